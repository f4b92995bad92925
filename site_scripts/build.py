"""Build the site: English at the root, Indonesian under id/, and what both share under kolom/."""

import json
import logging
import shutil
from collections.abc import Mapping
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from mkdocs.commands.build import build as build_with_mkdocs
from mkdocs.config import load_config

from calc.contents import ENTRIES
from calc.core.text import LANGUAGES, Language
from calc.report.sheet_html import stylesheet
from calc.web.picker import picker_options
from site_scripts import pages
from site_scripts.bundle import add_assets
from site_scripts.content_policy import remove_inline_code
from site_scripts.markdown import ManualExtension
from site_scripts.offline import add_licence, add_manifest, add_service_worker
from site_scripts.paths import DOCS, ROOT, SITE
from site_scripts.runtime import add_runtime

FOLDERS: dict[Language, str] = {"en": "", "id": "id/"}


def _translated(setting: Any, phrases: Mapping[str, str]) -> Any:
    if isinstance(setting, dict):
        return {phrases.get(key, key): _translated(value, phrases) for key, value in setting.items()}
    if isinstance(setting, list):
        return [_translated(item, phrases) for item in setting]
    return phrases.get(setting, setting)


def _build_language(lang: Language, markdown: Path, site: Path) -> None:
    settings = pages.settings()
    if lang == "id":
        settings = _translated(settings, settings["extra"]["indonesian"])
        settings["extra"]["to_root"] = "../"
        # There is no Indonesian stemmer, and the English one would only mangle the words.
        settings["plugins"] = [{"search": {"lang": "en", "pipeline": ["trimmer"]}}]
    settings["extra"]["modules"] = {name: entry.module for name, entry in ENTRIES.items()}
    settings["theme"] |= {"language": lang, "custom_dir": str(DOCS / "theme")}
    settings |= {"docs_dir": str(markdown), "site_dir": str(site / FOLDERS[lang])}
    config = load_config(str(ROOT / "mkdocs.yml"), **settings)
    config.markdown_extensions.append(ManualExtension(lang))  # type: ignore[arg-type]
    # The theme's page for a wrong address has absolute links, which break under a sub-path.
    config.theme.static_templates.difference_update({"404.html", "sitemap.xml"})
    config.plugins.on_startup(command="build", dirty=False)
    try:
        build_with_mkdocs(config)
    finally:
        config.plugins.on_shutdown()
    theme_assets = site / FOLDERS[lang] / "assets"
    shutil.rmtree(theme_assets / "javascripts" / "lunr")
    for source_map in theme_assets.rglob("*.map"):
        source_map.unlink()
    (theme_assets / "images" / "favicon.png").unlink()
    remove_inline_code(site / FOLDERS[lang])
    add_manifest(site / FOLDERS[lang], lang, settings)


def _write_json(path: Path, data: object) -> None:
    path.write_text(json.dumps(data, ensure_ascii=False, separators=(",", ":")), encoding="utf-8")


def build(site: Path = SITE) -> None:
    pages.require_complete()
    for lang in LANGUAGES:
        with TemporaryDirectory() as markdown:
            pages.write_out(lang, Path(markdown))
            _build_language(lang, Path(markdown), site)
    shared = site / "kolom"
    add_assets(shared, add_runtime(site))
    (shared / "sheet.css").write_text(stylesheet(), encoding="utf-8")
    for lang in LANGUAGES:
        _write_json(shared / f"sections-{lang}.json", picker_options(lang))
    addresses = {
        name: {lang: folder + pages.address(source) for lang, folder in FOLDERS.items()}
        for name, source in pages.calculator_sources().items()
    }
    _write_json(site / "calculators.json", addresses)
    add_licence(site)
    add_service_worker(site)  # Last: it records every file as it now is.


def main(into: str | None = None) -> int:
    logging.basicConfig(level=logging.WARNING, format="%(levelname)s: %(message)s")
    site = Path(into).resolve() if into else SITE
    if site.exists() and any(site.iterdir()) and site != SITE and not (site / "assets" / "javascripts").exists():
        raise SystemExit(f"{site} is not empty and holds no earlier build. A build would erase it.")
    build(site)
    print(f"Built {site}", flush=True)
    return 0
