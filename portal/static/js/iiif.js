// Reads a IIIF manifest, Presentation 2 or 3, into a list of pages.

const all = (value) => [value ?? []].flat();
const idOf = (resource) => resource?.id ?? resource?.["@id"];
const web = (address) => (/^https?:\/\//i.test(address ?? "") ? address : undefined);

function labelOf(label) {
  const [first] = all(label);
  if (first === undefined || typeof first !== "object") return first;
  return first["@value"] ?? all(first[document.documentElement.lang] ?? Object.values(first)[0])[0];
}

function pageOf(canvas) {
  const annotation = canvas.images?.[0] ?? canvas.items?.[0]?.items?.[0];
  let [image] = all(annotation?.resource ?? annotation?.body);
  image = image?.default ?? image?.items?.[0] ?? image; // a choice of images
  const service = all(image?.service).map(idOf).find(web);
  return { label: labelOf(canvas.label), image: web(idOf(image)), service: service?.replace(/\/(info\.json)?$/, "") };
}

export async function fetchJson(address) {
  const response = await fetch(address, { signal: AbortSignal.timeout(20000) });
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return response.json();
}

export async function readManifest(address) {
  const manifest = await fetchJson(address);
  const sequence = manifest.sequences?.[0];
  const pages = (sequence?.canvases ?? manifest.items ?? []).map(pageOf).filter((page) => page.image || page.service);
  if (!pages.length) throw new Error("The manifest has no images");
  return { pages, direction: sequence?.viewingDirection ?? manifest.viewingDirection };
}

// The address of one tile, in the canonical form that even a static (level 0) image server answers.
export function tileAddress(service, info, tiling, scale, column, row) {
  const [spanX, spanY] = [tiling.width * scale, (tiling.height ?? tiling.width) * scale];
  const [x, y] = [column * spanX, row * spanY];
  const [width, height] = [Math.min(spanX, info.width - x), Math.min(spanY, info.height - y)];
  const region = width === info.width && height === info.height ? "full" : `${x},${y},${width},${height}`;
  const isVersion3 = all(info["@context"]).some((context) => String(context).includes("/image/3/"));
  const size = `${Math.ceil(width / scale)},${isVersion3 ? Math.ceil(height / scale) : ""}`;
  return `${service}/${region}/${size}/0/default.jpg`;
}
