# The English site. `python3 -m site_scripts build` builds it, then the Indonesian one from this same file.
site_name: Kolom Baja
site_description: Steel column design to SNI 1729 and AISC 360, with a calculator beside every provision.
copyright: No licensed engineer has reviewed this manual. The standard itself governs.
docs_dir: docs/en
strict: true

theme:
  name: material
  custom_dir: docs/theme
  language: en
  font: false
  icon:
    logo: material/pillar
  features: [navigation.footer, content.code.copy]
  palette:
    - media: "(prefers-color-scheme: light)"
      scheme: default
      primary: blue grey
      accent: indigo
      toggle: { icon: material/weather-night, name: Dark mode }
    - media: "(prefers-color-scheme: dark)"
      scheme: slate
      primary: blue grey
      accent: light blue
      toggle: { icon: material/weather-sunny, name: Light mode }

plugins:
  - search:
      lang: en

markdown_extensions:
  - admonition
  - attr_list
  - md_in_html
  - tables
  - pymdownx.details
  - pymdownx.superfences
  - toc: { permalink: true }

validation:
  omitted_files: warn
  absolute_links: relative_to_docs
  unrecognized_links: warn
  anchors: warn

nav:
  - index.md
  - using.md
  - conditions.md
  - batch.md
  - reports.md
  - saved.md
  - teaching.md
  - offline.md
  - sections.md
  - grades.md
  - Compression:
      - compression/index.md
      - compression/sni-2002.md
      - compression/ppbbg-1987.md
      - compression/asd-1989.md
      - compression/lrfd-1993.md
      - local-buckling.md
  - Shapes:
      - shapes/channels-and-tees.md
      - shapes/angles.md
      - shapes/hollow.md
      - shapes/king-cross.md
  - Built-up members:
      - built-up/index.md
      - built-up/battens.md
      - built-up/lacing.md
  - Beam-columns:
      - beam-column/index.md
      - beam-column/sni-2002.md
      - beam-column/ppbbg-1987.md
      - beam-column/asd-1989.md
  - Composite columns:
      - composite/index.md
      - composite/sni-2002.md
  - Beams:
      - flexure/index.md
      - flexure/sni-2002.md
      - flexure/ppbbg-1987.md
      - flexure/asd-1989.md
      - shear.md
      - deflection.md
      - capacity-design.md
  - Design aids:
      - aids/select.md
      - aids/compare.md
      - aids/code-changes.md
      - aids/design-chart.md
      - aids/design-table.md
      - aids/ready-made.md
      - aids/template/table.md # Stands for the pages that site_scripts/table_pages.py makes of it.
      - aids/lookup-tables.md
      - aids/omega.md
      - aids/stresses.md
  - Loads:
      - loads/gravity.md
      - loads/combinations.md
      - loads/seismic.md
  - Theory:
      - theory/buckling.md
      - theory/effective-length.md
      - theory/nonprismatic.md
      - theory/secant.md
      - theory/kern.md
      - theory/strut.md
  - Worked examples:
      - examples/index.md
      - examples/concepts.md
      - examples/lecture-notes.md
      - examples/dewobroto-2011.md
      - examples/karomi-2012.md
      - examples/maryanto-1996.md
      - examples/frame-thesis.md
  - Verification:
      - verification/index.md
      - verification/differences.md
      - verification/coverage.md
  - Reference:
      - reference/clauses.md
      - reference/notation.md
      - reference/glossary.md
      - reference/command-line.md
      - reference/python.md
      - reference/schedule.md
  - hosting.md
  - contributing.md

extra:
  generator: false
  to_root: ""
  alternate:
    - { name: English, lang: en, link: "" }
    - { name: Bahasa Indonesia, lang: id, link: id/ }
  # The Indonesian for each phrase of this file that a reader sees.
  indonesian:
    Steel column design to SNI 1729 and AISC 360, with a calculator beside every provision.: >-
      Desain kolom baja menurut SNI 1729 dan AISC 360, dengan kalkulator di samping setiap ketentuan.
    No licensed engineer has reviewed this manual. The standard itself governs.: >-
      Manual ini belum ditinjau oleh insinyur berlisensi. Yang berlaku adalah naskah standarnya.
    Dark mode: Mode gelap
    Light mode: Mode terang
    Compression: Batang tekan
    Theory: Teori
    Shapes: Bentuk penampang
    Built-up members: Batang tersusun
    Beam-columns: Balok-kolom
    Composite columns: Kolom komposit
    Beams: Balok
    Design aids: Alat bantu desain
    Loads: Beban
    Worked examples: Contoh soal
    Verification: Verifikasi
    Reference: Rujukan
