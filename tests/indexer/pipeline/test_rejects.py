from indexer.pipeline.rejects import Rejects


def test_two_runs_in_one_second_keep_their_rejects_apart(tmp_path):
    assert Rejects(tmp_path, "main").reasons_path != Rejects(tmp_path, "main").reasons_path
