"""The image viewer, against a IIIF server on loopback."""

import json
import re
from http.server import BaseHTTPRequestHandler
from io import BytesIO

import pytest
from PIL import Image, ImageDraw
from playwright.sync_api import expect

from tests.browsing import WIDTHS, audit, visiting
from tests.catalogues import TestCatalogue
from tests.records import marc21
from tests.servers import http_server, serving

expect.set_options(timeout=20_000)

SIZE = (1300, 1900)
LEAVES = ["1b", "2a", "2b"]
requested = []


def manifest(base, name):
    if name == "two":
        images = [
            {"@id": f"{base}/v2/{leaf}/full/full/0/default.jpg", "service": {"@id": f"{base}/v2/{leaf}"}}
            for leaf in LEAVES
        ]
        canvases = [
            {"label": leaf, "images": [{"resource": image}]}
            for leaf, image in zip(LEAVES, images, strict=True)
        ]
        return {"viewingDirection": "right-to-left", "sequences": [{"canvases": canvases}]}
    images = [
        {"id": f"{base}/v3/{leaf}/full/max/0/default.jpg", "service": [{"id": f"{base}/v3/{leaf}"}]}
        for leaf in LEAVES
    ]
    del images[1]["service"]  # a plain image
    images[2] = {"id": f"{base}/lost.jpg"}
    canvases = [
        {"label": {"none": [leaf]}, "items": [{"items": [{"body": image}]}]}
        for leaf, image in zip(LEAVES, images, strict=True)
    ]
    return {"items": canvases}


def tile(version, leaf, region, size):
    page = Image.new("RGB", SIZE, "#efe3c8")
    ImageDraw.Draw(page).ellipse((100, 100, 1200, 1800), outline="#8c2a1c", width=12)
    if region != "full":
        x, y, width, height = map(int, region.split(","))
        assert x + width <= SIZE[0] and y + height <= SIZE[1]
        page = page.crop((x, y, x + width, y + height))
    if size not in ("full", "max"):
        assert size.endswith(",") == (version == "2")
        width = int(size.split(",")[0])
        page = page.resize((width, -(-page.height * width // page.width)))
    data = BytesIO()
    page.save(data, "JPEG")
    return data.getvalue()


class Iiif(BaseHTTPRequestHandler):
    def do_GET(self):
        requested.append(self.path)
        if found := re.fullmatch(r"/iiif/(two|three|bare)/manifest", self.path):
            body = json.dumps(manifest(f"http://{self.headers['Host']}", found[1])).encode()
        elif found := re.fullmatch(r"/v(\d)/\w+/info.json", self.path):
            info = {
                "@context": f"http://iiif.io/api/image/{found[1]}/context.json",
                "width": SIZE[0],
                "height": SIZE[1],
            }
            body = json.dumps({**info, "tiles": [{"width": 512, "scaleFactors": [1, 2, 4]}]}).encode()
        elif found := re.fullmatch(r"/v(\d)/(\w+)/([^/]+)/([^/]+)/0/default.jpg", self.path):
            body = tile(*found.groups())
        else:
            return self.send_error(404)
        self.send_response(200)
        self.send_header("Access-Control-Allow-Origin", "*")
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *_):
        pass


@pytest.fixture(scope="module")
def portal(tmp_path_factory):
    catalogue = TestCatalogue(tmp_path_factory.mktemp("viewer"))
    with http_server(Iiif) as images:
        scripts = {"two": "gothic", "three": "gothic", "bare": "naskh", "lost": "naskh"}
        catalogue.add(
            *(
                marc21(
                    f"001 {name}",
                    "245 00 $aCodex",
                    f"500 ## $aScript: {script}.",
                    f"856 41 $u{images}/iiif/{name}/manifest",
                )
                for name, script in scripts.items()
            )
        )
        with serving(catalogue) as url:
            yield url


def opened(page, name, language="en"):
    requested.clear()
    page.goto(f"/record/main:{name}?lang={language}", wait_until="networkidle")
    assert requested == []
    page.click("[data-open]")


def next_is_on_the_left(page):
    expect(page.locator("[data-stage]")).to_be_visible()
    return (
        page.locator("[data-next]").bounding_box()["x"] < page.locator("[data-previous]").bounding_box()["x"]
    )


@pytest.mark.parametrize(("language", "device"), [("en", "desktop"), ("fa", "phone")])
def test_presentation_2_zooms_and_pages_right_to_left(chromium, portal, language, device):
    with visiting(chromium, portal, WIDTHS[device]) as page:
        opened(page, "two", language)
        expect(page.locator("img.leaflet-tile-loaded").first).to_be_visible()
        assert next_is_on_the_left(page)
        audit(page)
        for _ in range(3):
            page.click(".leaflet-control-zoom-in")
            page.wait_for_timeout(400)
        expect(page.locator("img[src*='/1b/512,512,512,512/512,/']")).to_be_visible()
        page.locator("[data-next]").press("ArrowLeft")
        expect(page.locator("img[src*='/2a/']").first).to_be_visible()
        expect(page.locator("[data-failure]")).to_be_hidden()


def test_presentation_3_with_tiles_a_plain_image_and_a_lost_one(chromium, portal):
    with visiting(chromium, portal, expected_errors=True) as page:
        opened(page, "three", "fa")
        expect(page.locator("img.leaflet-tile-loaded").first).to_be_visible()
        assert not next_is_on_the_left(page)
        page.click("[data-next]")
        expect(page.locator("img.leaflet-image-layer")).to_be_visible()
        expect(page.locator("[data-failure]")).to_be_hidden()
        page.select_option("[data-page]", label="2b")
        expect(page.locator("[data-failure]")).to_be_visible()


def test_the_script_gives_the_direction_where_the_manifest_does_not(chromium, portal):
    with visiting(chromium, portal) as page:
        opened(page, "bare")
        assert next_is_on_the_left(page)


def test_a_manifest_that_cannot_be_had_fails_politely(chromium, portal):
    with visiting(chromium, portal, expected_errors=True) as page:
        opened(page, "lost")
        expect(page.get_by_role("alert")).to_contain_text("could not be loaded")
        expect(page.locator("[data-open]")).to_be_enabled()
