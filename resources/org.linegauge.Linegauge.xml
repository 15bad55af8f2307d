<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-linegauge">
    <comment>Linegauge workspace</comment>
    <comment xml:lang="de">Linegauge-Arbeitsbereich</comment>
    <comment xml:lang="es">Espacio de trabajo de Linegauge</comment>
    <comment xml:lang="it">Area di lavoro di Linegauge</comment>
    <sub-class-of type="application/vnd.sqlite3"/>
    <icon name="org.linegauge.Linegauge"/>
    <glob pattern="*.linegauge"/>
    <magic priority="60">
      <match type="string" offset="0" value="SQLite format 3">
        <match type="string" offset="68" value="LnGg"/>
      </match>
    </magic>
  </mime-type>
</mime-info>
