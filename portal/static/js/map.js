// Places of copying on an outline of the land. It needs no tile server, but uses one if it is set.

const element = document.getElementById("map");
const numerals = document.documentElement.dataset.numerals;

function text(content) {
  return Object.assign(document.createElement("bdi"), { textContent: content });
}

function addMarker(map, place, most) {
  const radius = 3 + Math.min(14, element.clientWidth / 50) * Math.sqrt(place.records / most);
  const marker = L.circleMarker(place.at, {
    radius,
    color: "#8c2a1c",
    weight: place.is_town ? 1 : 2,
    fillOpacity: place.is_town ? 0.55 : 0.04,
    className: "place",
  }).addTo(map);
  marker.bindTooltip(text(place.label), { permanent: true, direction: "right", offset: [radius - 4, 0], opacity: 1 });
  marker.on("click", () => location.assign(place.url));
  const title = document.createElementNS("http://www.w3.org/2000/svg", "title");
  title.textContent = `${place.label}: ${place.records.toLocaleString(numerals)}`;
  marker.getElement().append(title);
  marker.getElement().dataset.label = place.label;
  return marker;
}

// The larger place keeps its name where two would overlap; zooming in brings the other back.
function thinLabels(markers) {
  const taken = [];
  for (const label of markers.map((marker) => marker.getTooltip().getElement())) {
    const box = label.getBoundingClientRect();
    const crowded = taken.some((b) => box.left < b.right + 3 && b.left < box.right + 3 && box.top < b.bottom && b.top < box.bottom);
    label.classList.toggle("crowded", crowded);
    if (!crowded) taken.push(box);
  }
}

async function draw() {
  const { markers, land, tiles, credit, zoomIn, zoomOut } = element.dataset;
  const places = JSON.parse(markers).sort((one, other) => other.records - one.records);
  element.hidden = document.querySelector(".legend").hidden = false;
  const map = L.map(element, { minZoom: 1, maxZoom: tiles ? 14 : 9, zoomSnap: 0.25, zoomControl: false, scrollWheelZoom: false });
  L.control.zoom({ zoomInTitle: zoomIn, zoomOutTitle: zoomOut }).addTo(map);
  map.attributionControl.setPrefix(false).addAttribution(text(credit).outerHTML);
  map.fitBounds(places.map((place) => place.at), { padding: [40, 40], maxZoom: 6 });
  const drawn = places.map((place) => addMarker(map, place, Math.max(places[0].records, 20)));
  map.on("zoomend", () => requestAnimationFrame(() => thinLabels(drawn)));
  document.fonts.ready.then(() => thinLabels(drawn));
  if (tiles) {
    L.tileLayer(tiles).addTo(map);
    return;
  }
  const outline = await fetch(land).then((response) => response.json());
  const style = { color: "#b9ab8d", weight: 0.8, fillColor: "#f6efdf", fillOpacity: 1, className: "land" };
  L.geoJSON(outline, { style, interactive: false }).addTo(map).bringToBack();
}

if (element) draw();
