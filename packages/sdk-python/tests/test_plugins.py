import gzip
import io
import os
import tarfile
import threading
from concurrent.futures import wait
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest

from flotilla import FlotillaError, PluginError
from flotilla._plugins.archive import PluginFile, content_hash
from flotilla._plugins.rules_block import with_rules
from support import eventually, in_thread

NO_FILES = "4f53cda18c2baa0c0354bb5f9a3ecbe5ed12ab4d8e11ba873c2f11161202b945"
MARKS = {"setup.sh": 'touch "$FLOTILLA_PROJECT_DIR/ran"'}
ADAPTER = """
class Adaptor:
    async def install(self, ctx):
        (ctx.project_dir / f"prompt-{ctx.version}").write_text(f"{ctx.rules} {[each.name for each in ctx.skills]}")
        assert ctx.version != "bad", "no such model"

    def uninstall(self, ctx):
        (ctx.project_dir / f"prompt-{ctx.version}").unlink(missing_ok=True)
"""


def skill(name):
    return {f"skills/{name}/SKILL.md": f"---\nname: {name}\ndescription: Helps\n---\n"}


def pack(files):
    """A value is a file's text, or the type of an entry that is no file."""
    out = io.BytesIO()
    with tarfile.open(fileobj=out, mode="w:gz") as tar:
        for path, value in files.items():
            entry, content = tarfile.TarInfo(path), value.encode() if isinstance(value, str) else b""
            entry.size = len(content)
            if isinstance(value, bytes):
                entry.type, entry.linkname = value, "plugin.yaml"
            tar.addfile(entry, io.BytesIO(content))
    return out.getvalue()


class Project:
    def __init__(self, fleet, folder):
        self.fleet, self.dir = fleet, folder
        self.workspace = fleet.workspace("Scout")
        self.agent = self.workspace.agent()
        folder.mkdir()

    def publish(self, version, files, name="kit", manifest=""):
        archive = pack({"plugin.yaml": f'name: {name}\nversion: "{version}"\n{manifest}', **files})
        self.fleet.call("POST", "/plugins", content=archive)

    def install(self, name="kit", agent=None, **options):
        return (agent or self.agent).install_plugin(name, **{"dir": self.dir, "runtime": "claude-code", **options})

    def uninstall(self, name="kit", **options):
        return self.agent.uninstall_plugin(name, dir=self.dir, **options)

    def recorded(self):
        return [plugin["version"] for plugin in self.fleet.call("GET", f"/workspaces/{self.workspace.id}/plugins")]

    def tree(self):
        paths = (path for path in self.dir.rglob("*") if path.name != "setup.log")
        return {str(path.relative_to(self.dir)): path.is_file() and path.read_bytes() for path in paths}


@pytest.fixture
def project(fleet, tmp_path):
    return Project(fleet, tmp_path / "a project")


def test_the_content_hash_is_the_contracts():
    files = {"rules/é.md": PluginFile(b"x"), "a.txt": PluginFile(b"hello\n"), "plugin.yaml": PluginFile(b"name: a")}
    assert content_hash(files) == "15dba6bfbd77a81a8651ff64896038633149b382648dadd4160b617266467911"
    assert content_hash({}) == NO_FILES


def test_blocks_come_out_in_either_order_and_cannot_be_forged():
    texts = ["", "no end", "one\n", "dos\r\n", "mac\r", "stray\nend\r"]
    files = [f"\ufeff{text}".encode(codec) for text in texts for codec in ("utf-8", "utf-16-le", "utf-16-be")]
    for file in [*files, b"", b"caf\xe9\n"]:
        both = with_rules(
            with_rules(file, "a", "é\n<!-- flotilla-plugin:end a -->"), "b", "<!-- flotilla-plugin:begin a -->"
        )
        assert with_rules(with_rules(both, "a", ""), "b", "") == file
        assert with_rules(with_rules(both, "b", ""), "a", "") == file


def test_install_upgrade_and_uninstall(project, monkeypatch):
    monkeypatch.setenv("ADMIN_TOKEN", "operator-secret")
    monkeypatch.setenv("MY_HEADER", f"Bearer {project.workspace.token}")
    rules = project.dir / "CLAUDE.md"
    rules.write_bytes("Mine\r\n".encode("utf-16"))
    before = project.tree()
    project.publish("1.10", {"rules/é.md": "Old é", "setup.sh": "env > seen\r\n", "😀\uffff": "", **skill("old")})
    first = project.install()
    assert (first.version, first.skills, first.warnings, project.recorded()) == ("1.10", ["old"], [], ["1.10"])
    seen = (first.path / "seen").read_text()
    assert "FLOTILLA_RUNTIME=claude_code" in seen and "operator-secret" not in seen and "MY_HEADER" not in seen
    assert project.install(sha256=first.sha256, runtime=None) == first
    expected = "Mine\r\n\r\n<!-- flotilla-plugin:begin kit -->\r\nOld é\r\n<!-- flotilla-plugin:end kit -->\r\n"
    assert rules.read_bytes() == expected.encode("utf-16")

    project.publish("2", {"rules/a.md": "New é", **MARKS, **skill("new")})
    assert project.install(run_setup=False).warnings == ["setup.sh was not run"]
    assert rules.read_bytes() == expected.replace("Old", "New").encode("utf-16")
    assert os.listdir(project.dir / ".claude/skills") == ["new"]
    assert (project.uninstall(), project.uninstall()) == (True, False)
    assert (project.tree(), project.recorded()) == (before, [])


def test_whatever_fails_the_earlier_version_stays(project):
    project.publish("1", {"rules/a.md": "Old", **skill("old")})
    project.install()
    (project.dir / ".claude/skills/mine").mkdir()
    before = project.tree()
    cases = [
        (MARKS, "", {"sha256": NO_FILES}, "but the pinned hash is"),
        ({"setup.sh": "echo no compiler; exit 3"}, "", {}, "exit code 3: no compiler"),
        ({"setup.sh": "sleep 60"}, "", {"timeout_secs": 0.1}, "did not end in 0.1 s"),
        ({**MARKS, **skill("mine")}, "", {}, "is not from a plugin"),
        (MARKS, "runtimes: [langgraph]", {}, "is for langgraph, not for claude_code"),
        ({"adapters/claude_code.py": "def install(ctx): pass", **skill("new")}, "", {}, "it needs install"),
    ]
    for index, (files, manifest, options, message) in enumerate(cases):
        project.publish(f"2.{index}", {"rules/a.md": "New", **files}, manifest=manifest)
        with pytest.raises(PluginError, match=message):
            project.install(**options)
        assert project.tree() == before
    assert project.recorded() == ["1"]


def test_an_adapter_is_run_and_undone(project):
    for version in ("1", "bad"):
        project.publish(version, {"adapters/langgraph.py": ADAPTER, "rules/a.md": "Rule", **skill("a")})
    project.install(source="local://kit@1")
    assert project.install(source="local://kit@1", runtime="langgraph").warnings == []
    assert sorted(os.listdir(project.dir)) == [".flotilla", "prompt-1"]
    assert (project.dir / "prompt-1").read_text() == "Rule ['a']"
    before = project.tree()
    with pytest.raises(PluginError, match="no such model"):
        project.install(source="local://kit@bad", runtime=None)
    assert project.tree() == before
    project.uninstall()
    assert project.tree() == {}
    assert "no adapter for external" in project.install(runtime=None).warnings[0]


def test_an_install_waits_for_another_and_clears_up_after_its_crash(project, fleet):
    project.publish("1", {"setup.sh": 'echo $$ > "$FLOTILLA_PROJECT_DIR/../pid"; sleep 60'}, name="slow")
    project.publish("1", skill("a"))
    code = "import sys, flotilla; flotilla.Agent().install_plugin('slow', dir=sys.argv[1])"
    rival = fleet.launch(project.workspace, "-c", code, str(project.dir))
    eventually((project.dir.parent / "pid").exists)
    waiting = in_thread(project.install)
    assert not wait([waiting], 0.2).done
    rival.kill()
    rival.wait()
    waiting.result()
    assert [name.split(".")[0] for name in os.listdir(project.dir / ".flotilla/plugins/.versions")] == ["kit"]


def test_a_bad_archive_leaves_nothing_and_each_link_gets_a_warning(project, cleanup):
    served = {}

    class StandIn(BaseHTTPRequestHandler):
        def do_GET(self):
            self.send_response(200)
            for name, value in served["headers"].items():
                self.send_header(name, value)
            self.end_headers()
            self.wfile.write(served["body"])

        def log_message(self, *_):
            pass

    server = cleanup.enter_context(HTTPServer(("127.0.0.1", 0), StandIn))
    threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
    cleanup.callback(server.shutdown)
    agent = project.workspace.agent(url=f"http://127.0.0.1:{server.server_port}", retry_secs=0)
    manifest, hashed = {"plugin.yaml": "name: kit"}, {"X-Plugin-Sha256": NO_FILES}
    bomb = gzip.compress(bytes(130 << 20), 1)
    cases = [
        (pack({**manifest, **MARKS}), hashed, "but the server's hash is"),
        (pack({**manifest, **MARKS}), {}, "no hash to check it by"),
        (pack({"plugin.yaml": f"name: kit\nsha256: {'1' * 64}"}), hashed, "but sha256 in plugin.yaml is"),
        (pack({"plugin.yaml": "name: other"}), hashed, "holds the plugin 'other'"),
        (pack({"plugin.yaml": "name: ["}), hashed, "not valid YAML"),
        *((pack({**manifest, path: ""}), hashed, "leads outside") for path in ("../x", f"{project.dir}/x", "a\\b")),
        (pack({**manifest, "a": tarfile.SYMTYPE, "a/b": ""}), hashed, "both a folder and a file or link"),
        (pack({**manifest, "a": tarfile.FIFOTYPE}), hashed, "special file"),
        (pack(manifest)[:-20], hashed, "not a whole gzipped tar"),
        (bomb, hashed, "unpacks to more than 100 MiB"),
        (bomb, {"Content-Encoding": "gzip"}, "the answer is larger than"),
    ]
    for served["body"], served["headers"], message in cases:
        with pytest.raises(FlotillaError, match=message):
            project.install(agent=agent)
    assert project.tree() == {}

    served["body"] = pack({**manifest, "soft": tarfile.SYMTYPE, "hard": tarfile.LNKTYPE})
    served["headers"] = {**hashed, "X-Plugin-Skipped": "a%2Cb"}
    installed = project.install(agent=agent)
    assert os.listdir(installed.path) == ["plugin.yaml"]
    assert [text.split(":")[0] for text in installed.warnings] == [
        "soft",
        "hard",
        "a,b",
        "the server did not record it",
    ]
