<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.linegauge.Linegauge</id>
  <name>Linegauge</name>
  <summary>Decide which units to pull from the line</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-only</project_license>
  <description>
    <p>
      Linegauge scores test curves and SCADA histories and shows why a unit or a machine looks
      wrong. It sets the threshold by the costs of false alarms and misses, learns from the labels
      that people give, and keeps every decision in one SQLite file.
    </p>
  </description>
  <launchable type="desktop-id">org.linegauge.Linegauge.desktop</launchable>
  <provides>
    <binary>linegauge</binary>
    <mediatype>application/x-linegauge</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="0.1.0" date="2026-12-20"/>
  </releases>
</component>
