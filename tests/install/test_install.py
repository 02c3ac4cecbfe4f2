"""The installed tree and the Debian package, used from outside the checkout."""
import shutil
import subprocess
from pathlib import Path

import pytest

from program import BUILD, DEMO, environment

OUTSIDE = Path(__file__).parent / "outside"


def output(*command, **options):
    options.setdefault("env", environment())
    result = subprocess.run(list(map(str, command)), capture_output=True, text=True, **options)
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


@pytest.fixture(scope="module")
def prefix(tmp_path_factory):
    """Installed in one place and moved to another, so that no path can have been built in."""
    folder = tmp_path_factory.mktemp("installed")
    output("cmake", "--install", BUILD, "--prefix", folder / "first")
    return (folder / "first").rename(folder / "moved")


def expect_a_working_program(prefix):
    program = prefix / "bin" / "dwinemu"
    output(program, "--headless", "--script", "-", input='expect-text "21.5"')
    assert str(prefix) in output(program, "attach", "/dev/null", "--", "printenv", "LD_PRELOAD")
    for part in ("man1/dwinemu.1", "completions/dwinemu", "applications/dwinemu.desktop", "notices/unifont.txt"):
        assert list(prefix.rglob(part)), part


def test_the_program_runs_the_demo_and_does_not_link_sdl(prefix):
    expect_a_working_program(prefix)
    assert "SDL" not in output("readelf", "--dynamic", prefix / "bin" / "dwinemu")


def test_the_libraries_show_exactly_the_functions_of_the_header(prefix):
    header = (prefix / "include" / "dwinemu.h").read_text()
    declared = {word.split("(")[0].lstrip("*") for word in header.split() if word.lstrip("*").startswith("dwinemu_")
                and "(" in word}
    for library, flag in (("libdwinemu.so", "--dynamic"), ("libdwinemu.a", "--extern-only")):
        listing = output("nm", flag, "--defined-only", "--format=just-symbols", next(prefix.rglob(library)))
        assert set(listing.split()) == declared


def test_an_outside_cmake_project_links_either_library(prefix):
    shutil.copytree(OUTSIDE, "outside")
    output("cmake", "-S", "outside", "-B", "built", f"-DCMAKE_PREFIX_PATH={prefix}")
    output("cmake", "--build", "built")
    assert output("built/with_shared", DEMO) == output("built/with_static", DEMO) == "1"


def test_pkg_config_gives_working_flags(prefix):
    folder = next(prefix.rglob("dwinemu.pc")).parent
    flags = output("pkg-config", "--cflags", "--libs", "dwinemu", env=environment(PKG_CONFIG_PATH=folder)).split()
    output("cc", "-std=c99", "-Wall", "-Wpedantic", "-Werror", OUTSIDE / "user.c", *flags, "-o", "user")
    assert output("./user", DEMO, env=environment(LD_LIBRARY_PATH=folder.parent)) == "1"


def test_bash_completes_options(prefix):
    completion = next(prefix.rglob("completions/dwinemu"))
    typed = f'source {completion}; COMP_WORDS=({prefix}/bin/dwinemu check --j); COMP_CWORD=2; _dwinemu'
    assert output("bash", "-c", typed + '; echo "${COMPREPLY[@]}"') == "--json\n"


def test_the_debian_package_holds_it_all_and_names_its_needs(tmp_path):
    if not shutil.which("dpkg-shlibdeps"):
        pytest.skip("this is not Debian")
    output("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", tmp_path)
    package = next(tmp_path.glob("dwinemu_*.deb"))
    assert "libjansson" in output("dpkg-deb", "--field", package, "Depends")
    output("dpkg-deb", "--extract", package, "unpacked")
    expect_a_working_program(tmp_path / "unpacked" / "usr")
