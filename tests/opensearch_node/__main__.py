"""`make opensearch`: one node for development, until Ctrl-C."""

from contextlib import suppress

from tests.opensearch_node import HERE, Node, missing_tools

if missing := missing_tools():
    raise SystemExit(f"OpenSearch needs {' and '.join(missing)} on the PATH.")
node = Node(HERE / "target" / "development", ["-Xmx2g"]).start().wait()
print(
    f"OpenSearch is running (Ctrl-C stops it). To use it:\nexport NUSKHA_OPENSEARCH_URL={node.url}",
    flush=True,
)
with suppress(KeyboardInterrupt):
    node.process.wait()
