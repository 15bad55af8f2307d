<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>lg::BacktestTab</name>
    <message>
        <source>Run the back-test</source>
        <translation>Backtest starten</translation>
    </message>
    <message>
        <source>A back-test retrains the model on show as time goes by: three periods to train, one to validate, one to test. Nothing is stored.</source>
        <translation>Ein Backtest trainiert das angezeigte Modell im Zeitablauf immer wieder neu: drei Zeiträume zum Trainieren, einer zum Validieren, einer zum Testen. Es wird nichts gespeichert.</translation>
    </message>
    <message>
        <source>One period</source>
        <translation>Ein Zeitraum</translation>
    </message>
    <message>
        <source>Back-test</source>
        <translation>Backtest</translation>
    </message>
    <message>
        <source>Scores under a moving threshold</source>
        <translation>Scores bei gleitender Schwelle</translation>
    </message>
    <message>
        <source>Try other filter speeds</source>
        <translation>Andere Filtertempos testen</translation>
    </message>
</context>
<context>
    <name>lg::ChecksPage</name>
    <message>
        <source>Relaxed by %1: %2</source>
        <translation>Ausgesetzt von %1: %2</translation>
    </message>
    <message>
        <source>In force</source>
        <translation>Aktiv</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>The whole test</source>
        <translation>Die ganze Prüfung</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Kontrolle</translation>
    </message>
    <message>
        <source>It asks for</source>
        <translation>Anforderung</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Put it back into force</source>
        <translation>Wieder aktivieren</translation>
    </message>
    <message>
        <source>Relax this check</source>
        <translation>Kontrolle aussetzen</translation>
    </message>
    <message>
        <source>The check is in force again.</source>
        <translation>Die Kontrolle ist wieder aktiv.</translation>
    </message>
    <message>
        <source>The check is relaxed.</source>
        <translation>Die Kontrolle ist ausgesetzt.</translation>
    </message>
    <message>
        <source>Sensor checks</source>
        <translation>Sensorkontrollen</translation>
    </message>
    <message>
        <source>Why is it changed? This goes into the log.</source>
        <translation>Grund der Änderung? Er kommt ins Protokoll.</translation>
    </message>
</context>
<context>
    <name>lg::CompareTab</name>
    <message>
        <source>Detectors to compare</source>
        <translation>Detektoren im Vergleich</translation>
    </message>
    <message>
        <source>Train and compare</source>
        <translation>Trainieren, vergleichen</translation>
    </message>
    <message>
        <source>Repeats</source>
        <translation>Durchläufe</translation>
    </message>
    <message>
        <source>The stored models, on this dataset&apos;s labels.</source>
        <translation>Die gespeicherten Modelle, gemessen an den Labels dieses Datensatzes.</translation>
    </message>
    <message>
        <source>Detector</source>
        <translation>Detektor</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Lowest possible cost per 1,000</source>
        <translation>Minimale Kosten je 1000</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Precision-recall curves</source>
        <translation>Präzision-Recall-Kurven</translation>
    </message>
    <message>
        <source>Ranking</source>
        <translation>Rangfolge</translation>
    </message>
    <message>
        <source>Real alarms</source>
        <translation>Echte Alarme</translation>
    </message>
    <message>
        <source>Caught</source>
        <translation>Erkannt</translation>
    </message>
    <message>
        <source>Balance</source>
        <translation>Balance</translation>
    </message>
    <message>
        <source>Separation</source>
        <translation>Trennschärfe</translation>
    </message>
    <message>
        <source>How well it puts the bad ones first (average precision)</source>
        <translation>Wie gut die schlechten Fälle nach vorn sortiert werden (mittlere Präzision)</translation>
    </message>
    <message>
        <source>Alarms that are real, at the detector&apos;s own threshold (precision)</source>
        <translation>Anteil echter Alarme, bei der eigenen Schwelle des Detektors (Präzision)</translation>
    </message>
    <message>
        <source>Defects caught, at the detector&apos;s own threshold (recall)</source>
        <translation>Erkannte Fehler, bei der eigenen Schwelle des Detektors (Recall)</translation>
    </message>
    <message>
        <source>Those two in one figure (F1)</source>
        <translation>Beides in einer Kennzahl (F1)</translation>
    </message>
    <message>
        <source>The chance that a bad one scores higher than a good one (ROC AUC)</source>
        <translation>Die Wahrscheinlichkeit, dass ein schlechter Fall einen höheren Score hat als ein guter (ROC AUC)</translation>
    </message>
</context>
<context>
    <name>lg::ContextBar</name>
    <message>
        <source>Your name</source>
        <translation>Ihr Name</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Daten</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>%1, in service</source>
        <translation>%1, im Einsatz</translation>
    </message>
    <message>
        <source>Train a model…</source>
        <translation>Modell trainieren…</translation>
    </message>
    <message>
        <source>Simulated data</source>
        <translation>Simulierte Daten</translation>
    </message>
    <message>
        <source>%1 for %2</source>
        <translation>%1 für %2</translation>
    </message>
    <message>
        <source>%1, trained on %2</source>
        <translation>%1, trainiert mit %2</translation>
    </message>
    <message>
        <source>None in service</source>
        <translation>Keines im Einsatz</translation>
    </message>
</context>
<context>
    <name>lg::DriftNotice</name>
    <message>
        <source>Retrain…</source>
        <translation>Nachtrainieren…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
</context>
<context>
    <name>lg::ErrorBanner</name>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
</context>
<context>
    <name>lg::FaultRow</name>
    <message>
        <source>Record the fault</source>
        <translation>Fehler erfassen</translation>
    </message>
    <message>
        <source>What is wrong with it?</source>
        <translation>Welchen Fehler hat das Teil?</translation>
    </message>
    <message>
        <source>The fault of %1 is recorded.</source>
        <translation>Der Fehler von %1 ist erfasst.</translation>
    </message>
    <message>
        <source>Fault code</source>
        <translation>Fehlercode</translation>
    </message>
    <message>
        <source>Count it as a bad label</source>
        <translation>Als Schlecht-Label zählen</translation>
    </message>
</context>
<context>
    <name>lg::FormDialog</name>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
</context>
<context>
    <name>lg::GroupDialog</name>
    <message>
        <source>Flagged units in groups</source>
        <translation>Gemeldete Teile in Gruppen</translation>
    </message>
    <message>
        <source>The units to label</source>
        <translation>Die zu labelnden Teile</translation>
    </message>
    <message>
        <source>Fault code</source>
        <translation>Fehlercode</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>These units were flagged and have no label. Those in a group are off in the same way. Untick any that do not belong, and label the rest at once.</source>
        <translation>Diese Teile wurden gemeldet und haben kein Label. Die Teile einer Gruppe weichen auf dieselbe Art ab. Wählen Sie ab, was nicht dazugehört, und labeln Sie den Rest auf einmal.</translation>
    </message>
    <message>
        <source>Looking for groups…</source>
        <translation>Gruppen werden gesucht…</translation>
    </message>
    <message>
        <source>No two flagged units without a label are alike.</source>
        <translation>Unter den gemeldeten Teilen ohne Label gibt es keine zwei ähnlichen.</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Teile</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>Likely fault</source>
        <translation>Vermuteter Fehler</translation>
    </message>
    <message>
        <source>Others of the group</source>
        <translation>Andere der Gruppe</translation>
    </message>
    <message>
        <source>Labelled with its group</source>
        <translation>Mit seiner Gruppe gelabelt</translation>
    </message>
    <message>
        <source>Units labelled &quot;%1&quot;: %2.</source>
        <translation>Als „%1“ gelabelte Teile: %2.</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Gruppen</translation>
    </message>
    <message>
        <source>The curves of the group</source>
        <translation>Die Kurven der Gruppe</translation>
    </message>
    <message>
        <source>Label them good</source>
        <translation>Als gut labeln</translation>
    </message>
    <message>
        <source>Label them bad</source>
        <translation>Als schlecht labeln</translation>
    </message>
</context>
<context>
    <name>lg::HealthCard</name>
    <message>
        <source>Health trend</source>
        <translation>Zustandstrend</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Grenzwert</translation>
    </message>
    <message>
        <source>Learn the new conditions…</source>
        <translation>Neue Bedingungen lernen…</translation>
    </message>
</context>
<context>
    <name>lg::HeatMap</name>
    <message>
        <source>%1, then %2: %3</source>
        <translation>%1, dann %2: %3</translation>
    </message>
</context>
<context>
    <name>lg::HistoryCharts</name>
    <message>
        <source>The signal furthest off</source>
        <translation>Auffälligstes Signal</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Schwelle</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>Signal with its expected band</source>
        <translation>Signal mit Erwartungsband</translation>
    </message>
    <message>
        <source>Residual with its band</source>
        <translation>Residuum mit Band</translation>
    </message>
    <message>
        <source>Score with its threshold</source>
        <translation>Score mit Schwelle</translation>
    </message>
    <message>
        <source>Whole history</source>
        <translation>Gesamter Verlauf</translation>
    </message>
</context>
<context>
    <name>lg::HistoryOperatePage</name>
    <message>
        <source>No event is open.</source>
        <translation>Kein Ereignis ist offen.</translation>
    </message>
    <message>
        <source>Open events, worst first: %1</source>
        <translation>Offene Ereignisse, schwerste zuerst: %1</translation>
    </message>
    <message>
        <source>Open events</source>
        <translation>Offene Ereignisse</translation>
    </message>
</context>
<context>
    <name>lg::HistoryReviewPage</name>
    <message>
        <source>All events</source>
        <translation>Alle Ereignisse</translation>
    </message>
    <message>
        <source>No label yet</source>
        <translation>Noch kein Label</translation>
    </message>
    <message>
        <source>No decision yet</source>
        <translation>Nicht entschieden</translation>
    </message>
    <message>
        <source>Nothing is labelled yet. Known faults let the Threshold page count misses and false alarms.</source>
        <translation>Noch ist nichts gelabelt. Mit bekannten Störungen kann die Seite „Schwelle“ übersehene Fehler und Fehlalarme zählen.</translation>
    </message>
    <message>
        <source>Select a stretch in which the machine ran well. The model is refitted to it as a new version; the old one is kept.</source>
        <translation>Wählen Sie einen Abschnitt, in dem die Maschine gut lief. Das Modell wird als neue Version daran angepasst; die alte bleibt erhalten.</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>Train a model to find events.</source>
        <translation>Trainieren Sie ein Modell, um Ereignisse zu finden.</translation>
    </message>
    <message>
        <source>Labelled from</source>
        <translation>Gelabelt ab</translation>
    </message>
    <message>
        <source>Lasts</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Label</translation>
    </message>
    <message>
        <source>%1 is recalibrated. The version before it is kept.</source>
        <translation>%1 ist neu kalibriert. Die vorige Version bleibt erhalten.</translation>
    </message>
    <message>
        <source>Choose an event, or drag over any stretch to label it.</source>
        <translation>Wählen Sie ein Ereignis, oder ziehen Sie über einen Abschnitt, um ihn zu labeln.</translation>
    </message>
    <message>
        <source>Choose an event. Drag to pan, turn the wheel to zoom, and drag with Shift to select a stretch.</source>
        <translation>Wählen Sie ein Ereignis. Ziehen verschiebt, das Mausrad zoomt, Ziehen mit Umschalttaste wählt einen Abschnitt.</translation>
    </message>
    <message>
        <source>Which events to show</source>
        <translation>Angezeigte Ereignisse</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Ereignisse</translation>
    </message>
    <message>
        <source>Labelled stretches</source>
        <translation>Gelabelte Abschnitte</translation>
    </message>
    <message>
        <source>Recalibrate on this good stretch</source>
        <translation>An diesem Gut-Abschnitt kalibrieren</translation>
    </message>
    <message>
        <source>No event to show. An event is an alarm, or time in which the model could not watch.</source>
        <translation>Keine Ereignisse. Ein Ereignis ist ein Alarm oder Zeit, in der das Modell nicht überwachen konnte.</translation>
    </message>
    <message>
        <source>%1, watched %2 of the time</source>
        <translation>%1, %2 der Zeit überwacht</translation>
    </message>
</context>
<context>
    <name>lg::HistoryThresholdPage</name>
    <message>
        <source>Events</source>
        <translation>Ereignisse</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Messpunkte</translation>
    </message>
    <message>
        <source>Count by</source>
        <translation>Zählen nach</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Cost by events</source>
        <translation>Kosten nach Ereignissen</translation>
    </message>
    <message>
        <source>Events at this threshold</source>
        <translation>Ereignisse bei dieser Schwelle</translation>
    </message>
</context>
<context>
    <name>lg::HoldingsDialog</name>
    <message>
        <source>Datasets and imports</source>
        <translation>Datensätze und Importe</translation>
    </message>
    <message>
        <source>No import is recorded. Live data is not listed here.</source>
        <translation>Kein Import ist erfasst. Live-Daten stehen nicht in dieser Liste.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Datasets</source>
        <translation>Datensätze</translation>
    </message>
    <message>
        <source>Imports</source>
        <translation>Importe</translation>
    </message>
    <message>
        <source>Nothing here deletes anything: each step can be taken back.</source>
        <translation>Hier wird nichts gelöscht: Jeder Schritt lässt sich rückgängig machen.</translation>
    </message>
    <message>
        <source>It is back.</source>
        <translation>Zurückgeholt.</translation>
    </message>
    <message>
        <source>It is retired. Its records stay.</source>
        <translation>Stillgelegt. Die Einträge bleiben erhalten.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Daten</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Retired</source>
        <translation>Stillgelegt</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Dataset</source>
        <translation>Datensatz</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Hinzugefügt</translation>
    </message>
    <message>
        <source>Person</source>
        <translation>Person</translation>
    </message>
    <message>
        <source>Undone</source>
        <translation>Rückgängig gemacht</translation>
    </message>
    <message>
        <source>Bring back</source>
        <translation>Zurückholen</translation>
    </message>
    <message>
        <source>Retire</source>
        <translation>Stilllegen</translation>
    </message>
    <message>
        <source>Undo this import</source>
        <translation>Import rückgängig machen</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>Umbenennen…</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
</context>
<context>
    <name>lg::ImportDialog</name>
    <message>
        <source>Import %1</source>
        <translation>%1 importieren</translation>
    </message>
    <message>
        <source>Import %1 files</source>
        <translation>%1 Dateien importieren</translation>
    </message>
    <message>
        <source>A new name starts a dataset. An existing one is added to, with the choices made for it last time.</source>
        <translation>Ein neuer Name legt einen Datensatz an. Ein vorhandener wird ergänzt, mit den zuletzt dafür gewählten Einstellungen.</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>Workspace</source>
        <translation>Arbeitsbereich</translation>
    </message>
    <message>
        <source>Dataset</source>
        <translation>Datensatz</translation>
    </message>
    <message>
        <source>Import report</source>
        <translation>Importbericht</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>How to read it</source>
        <translation>Leseoptionen</translation>
    </message>
    <message>
        <source>Preview of the first rows. %1</source>
        <translation>Vorschau der ersten Zeilen. %1</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Workspace file</source>
        <translation>Arbeitsbereichsdatei</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Load a recipe…</source>
        <translation>Rezept laden…</translation>
    </message>
    <message>
        <source>Save as a recipe…</source>
        <translation>Als Rezept speichern…</translation>
    </message>
    <message>
        <source>Load a recipe</source>
        <translation>Rezept laden</translation>
    </message>
    <message>
        <source>Recipes (*.recipe)</source>
        <translation>Rezepte (*.recipe)</translation>
    </message>
    <message>
        <source>Save as a recipe</source>
        <translation>Als Rezept speichern</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>%1 ist gespeichert.</translation>
    </message>
</context>
<context>
    <name>lg::Keypad</name>
    <message>
        <source>Delete the last letter</source>
        <translation>Letztes Zeichen löschen</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Capital letters</source>
        <translation>Großbuchstaben</translation>
    </message>
    <message>
        <source>More letters</source>
        <translation>Weitere Zeichen</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Leer</translation>
    </message>
</context>
<context>
    <name>lg::LabelBar</name>
    <message>
        <source>Fault code (F)</source>
        <translation>Fehlercode (F)</translation>
    </message>
    <message>
        <source>%1 is labelled &quot;%2&quot;.</source>
        <translation>%1 ist als „%2“ gelabelt.</translation>
    </message>
    <message>
        <source>Fault code</source>
        <translation>Fehlercode</translation>
    </message>
    <message>
        <source>Note (N)</source>
        <translation>Notiz (N)</translation>
    </message>
    <message>
        <source>%1 units are labelled &quot;%2&quot;.</source>
        <translation>%1 Teile sind als „%2“ gelabelt.</translation>
    </message>
</context>
<context>
    <name>lg::LearningCard</name>
    <message>
        <source>Labels</source>
        <translation>Labels</translation>
    </message>
    <message>
        <source>What labels have gained</source>
        <translation>Nutzen der Labels</translation>
    </message>
    <message>
        <source>Refitting…</source>
        <translation>Wird angepasst…</translation>
    </message>
    <message>
        <source>Once there are good and bad labels, a model learns from them in the background.</source>
        <translation>Sobald es Gut- und Schlecht-Labels gibt, lernt ein Modell im Hintergrund daraus.</translation>
    </message>
    <message>
        <source>Learning curve</source>
        <translation>Lernkurve</translation>
    </message>
    <message>
        <source>Accept the refitted model</source>
        <translation>Neues Modell übernehmen</translation>
    </message>
    <message>
        <source>Shows the refitted model beside the one in service. The line keeps its model until you switch.</source>
        <translation>Zeigt das neue Modell neben dem im Einsatz. Die Linie behält ihr Modell, bis Sie wechseln.</translation>
    </message>
    <message>
        <source>The refitted model is stored.</source>
        <translation>Das neue Modell ist gespeichert.</translation>
    </message>
</context>
<context>
    <name>lg::LimitForm</name>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Product type</source>
        <translation>Produkttyp</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>Measurement</source>
        <translation>Messung</translation>
    </message>
    <message>
        <source>To (s)</source>
        <translation>Bis (s)</translation>
    </message>
    <message>
        <source>All products</source>
        <translation>Alle Produkte</translation>
    </message>
    <message>
        <source>At (s)</source>
        <translation>Bei (s)</translation>
    </message>
    <message>
        <source>From (s)</source>
        <translation>Von (s)</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Niveau</translation>
    </message>
    <message>
        <source>Lower limit</source>
        <translation>Unterer Grenzwert</translation>
    </message>
    <message>
        <source>Upper limit</source>
        <translation>Oberer Grenzwert</translation>
    </message>
    <message>
        <source>Such as &quot;Leak rate&quot;</source>
        <translation>Zum Beispiel „Leckrate“</translation>
    </message>
    <message>
        <source>The start</source>
        <translation>Anfang</translation>
    </message>
    <message>
        <source>The end</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keiner</translation>
    </message>
</context>
<context>
    <name>lg::LimitsPage</name>
    <message>
        <source>No limit yet. A unit outside a limit fails, whatever the model says.</source>
        <translation>Noch kein Grenzwert. Ein Teil außerhalb eines Grenzwerts ist n.i.O., egal was das Modell sagt.</translation>
    </message>
    <message>
        <source>New limit</source>
        <translation>Neuer Grenzwert</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Product type</source>
        <translation>Produkttyp</translation>
    </message>
    <message>
        <source>All products</source>
        <translation>Alle Produkte</translation>
    </message>
    <message>
        <source>Must be</source>
        <translation>Soll</translation>
    </message>
    <message>
        <source>The limit %1 is set.</source>
        <translation>Der Grenzwert %1 ist festgelegt.</translation>
    </message>
    <message>
        <source>The limit %1 is removed.</source>
        <translation>Der Grenzwert %1 ist entfernt.</translation>
    </message>
    <message>
        <source>Say in a few words why the limit is changed, then try again.</source>
        <translation>Begründen Sie kurz, warum der Grenzwert geändert wird, und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Grenzwerte</translation>
    </message>
    <message>
        <source>Curves to draw the stretch on</source>
        <translation>Kurven zum Markieren des Abschnitts</translation>
    </message>
    <message>
        <source>Spread of the measured values</source>
        <translation>Streuung der Messwerte</translation>
    </message>
    <message>
        <source>Why is it changed? This goes into the log.</source>
        <translation>Grund der Änderung? Er kommt ins Protokoll.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
</context>
<context>
    <name>lg::LinePane</name>
    <message>
        <source>Did not pass at first</source>
        <translation>Nicht auf Anhieb i.O.</translation>
    </message>
    <message>
        <source>No fault codes yet. They come from labels, and from scrapping or reworking.</source>
        <translation>Noch keine Fehlercodes. Sie stammen aus Labels sowie aus Ausschuss und Nacharbeit.</translation>
    </message>
    <message>
        <source>No test has failed in this period.</source>
        <translation>In diesem Zeitraum war keine Prüfung n.i.O.</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Linie</translation>
    </message>
    <message>
        <source>Yield</source>
        <translation>Ausbeute</translation>
    </message>
    <message>
        <source>Faults and reasons</source>
        <translation>Fehler und Gründe</translation>
    </message>
    <message>
        <source>Capability</source>
        <translation>Fähigkeit</translation>
    </message>
    <message>
        <source>%1 of %2 units</source>
        <translation>%1 von %2 Teilen</translation>
    </message>
    <message>
        <source>Fault code</source>
        <translation>Fehlercode</translation>
    </message>
    <message>
        <source>Why tests did not pass</source>
        <translation>Gründe für Nichtbestehen</translation>
    </message>
    <message>
        <source>Fault codes</source>
        <translation>Fehlercodes</translation>
    </message>
</context>
<context>
    <name>lg::LiveNotice</name>
    <message>
        <source>Nothing has arrived for %1. Check the tester and its connection.</source>
        <translation>Keine neuen Daten (Dauer: %1). Prüfen Sie das Prüfgerät und seine Verbindung.</translation>
    </message>
    <message>
        <source>Live input is not running, so new data does not appear. Start it, or end it under Plant, Live input.</source>
        <translation>Der Live-Eingang läuft nicht, daher erscheinen keine neuen Daten. Starten oder beenden Sie ihn unter Werk, Live-Eingang.</translation>
    </message>
    <message>
        <source>The last delivery could not be used, and has no verdict. %1</source>
        <translation>Die letzten Daten waren nicht verwendbar und haben keinen Befund. %1</translation>
    </message>
    <message>
        <source>● Live</source>
        <translation>● Live</translation>
    </message>
    <message>
        <source>○ Live input is disturbed</source>
        <translation>○ Live-Eingang gestört</translation>
    </message>
</context>
<context>
    <name>lg::LogPage</name>
    <message>
        <source>All records</source>
        <translation>Alle Einträge</translation>
    </message>
    <message>
        <source>Decisions</source>
        <translation>Entscheidungen</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Labels</translation>
    </message>
    <message>
        <source>Thresholds</source>
        <translation>Schwellen</translation>
    </message>
    <message>
        <source>Trainings</source>
        <translation>Trainings</translation>
    </message>
    <message>
        <source>Changes of model</source>
        <translation>Modellwechsel</translation>
    </message>
    <message>
        <source>This dataset</source>
        <translation>Dieser Datensatz</translation>
    </message>
    <message>
        <source>All datasets</source>
        <translation>Alle Datensätze</translation>
    </message>
    <message>
        <source>Nothing matches. Decisions, labels, thresholds and trainings appear here as they are recorded.</source>
        <translation>Keine Treffer. Entscheidungen, Labels, Schwellen und Trainings erscheinen hier, sobald sie erfasst sind.</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Records: %1</source>
        <translation>Einträge: %1</translation>
    </message>
    <message>
        <source>The newest %1 records. Search to narrow them down; an export has them all.</source>
        <translation>Die neuesten %1 Einträge. Grenzen Sie sie mit der Suche ein; ein Export enthält alle.</translation>
    </message>
    <message>
        <source>Search units, people, notes and dates</source>
        <translation>Teile, Personen, Notizen, Datum suchen</translation>
    </message>
    <message>
        <source>Kind of record</source>
        <translation>Art des Eintrags</translation>
    </message>
    <message>
        <source>Which datasets</source>
        <translation>Welche Datensätze</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Protokoll</translation>
    </message>
    <message>
        <source>Limits and checks</source>
        <translation>Grenzwerte und Kontrollen</translation>
    </message>
    <message>
        <source>Imports, names and settings</source>
        <translation>Importe, Namen und Einstellungen</translation>
    </message>
</context>
<context>
    <name>lg::MachinePane</name>
    <message>
        <source>Review its events</source>
        <translation>Ereignisse ansehen</translation>
    </message>
    <message>
        <source>Machines side by side</source>
        <translation>Maschinen im Vergleich</translation>
    </message>
    <message>
        <source>What the model finds</source>
        <translation>Was das Modell findet</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
</context>
<context>
    <name>lg::MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Open workspace…</source>
        <translation>Arbeitsbereich ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open the &amp;demo</source>
        <translation>&amp;Demo öffnen</translation>
    </message>
    <message>
        <source>&amp;Import files…</source>
        <translation>Dateien &amp;importieren…</translation>
    </message>
    <message>
        <source>Import &amp;labels…</source>
        <translation>&amp;Labels importieren…</translation>
    </message>
    <message>
        <source>Export la&amp;bels…</source>
        <translation>La&amp;bels exportieren…</translation>
    </message>
    <message>
        <source>&amp;Export decisions…</source>
        <translation>&amp;Entscheidungen exportieren…</translation>
    </message>
    <message>
        <source>&amp;Report as PDF…</source>
        <translation>Bericht als &amp;PDF…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>Bee&amp;nden</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>Change &amp;name</source>
        <translation>&amp;Namen ändern</translation>
    </message>
    <message>
        <source>&amp;Train a model…</source>
        <translation>Modell &amp;trainieren…</translation>
    </message>
    <message>
        <source>&amp;Retrain on recent good data…</source>
        <translation>Mit neuen &amp;Gut-Daten nachtrainieren…</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Dunkel</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>&amp;Plant</source>
        <translation>&amp;Werk</translation>
    </message>
    <message>
        <source>&amp;Live input…</source>
        <translation>&amp;Live-Eingang…</translation>
    </message>
    <message>
        <source>&amp;Sync now</source>
        <translation>&amp;Jetzt abgleichen</translation>
    </message>
    <message>
        <source>Sync s&amp;ettings…</source>
        <translation>Abgleich &amp;einrichten…</translation>
    </message>
    <message>
        <source>Station &amp;mode on or off</source>
        <translation>Stations&amp;modus ein/aus</translation>
    </message>
    <message>
        <source>Engineer&apos;s &amp;PIN…</source>
        <translation>Ingenieur-&amp;PIN…</translation>
    </message>
    <message>
        <source>L&amp;ock now</source>
        <translation>Jetzt spe&amp;rren</translation>
    </message>
    <message>
        <source>&amp;Back up…</source>
        <translation>&amp;Sichern…</translation>
    </message>
    <message>
        <source>&amp;Restore a backup…</source>
        <translation>Sicherung &amp;wiederherstellen…</translation>
    </message>
    <message>
        <source>&amp;Check the workspace</source>
        <translation>&amp;Arbeitsbereich prüfen</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Shortcuts</source>
        <translation>&amp;Tastenkürzel</translation>
    </message>
    <message>
        <source>&amp;About Linegauge</source>
        <translation>Über &amp;Linegauge</translation>
    </message>
    <message>
        <source>Open a workspace</source>
        <translation>Arbeitsbereich öffnen</translation>
    </message>
    <message>
        <source>Import files</source>
        <translation>Dateien importieren</translation>
    </message>
    <message>
        <source>Datasets and i&amp;mports…</source>
        <translation>Datensätze und I&amp;mporte…</translation>
    </message>
    <message>
        <source>Scanning and rele&amp;asing…</source>
        <translation>Scannen und &amp;Freigeben…</translation>
    </message>
    <message>
        <source>Sal&amp;vage a damaged workspace…</source>
        <translation>&amp;Beschädigten Arbeitsbereich retten…</translation>
    </message>
    <message>
        <source>Arch&amp;ive old samples…</source>
        <translation>Alte Messpunkte arc&amp;hivieren…</translation>
    </message>
    <message>
        <source>&amp;Keyboard on the screen</source>
        <translation>Bildschirm&amp;tastatur</translation>
    </message>
    <message>
        <source>&amp;Sound on a fail</source>
        <translation>T&amp;on bei n.i.O.</translation>
    </message>
    <message>
        <source>Time &amp;zone and shifts…</source>
        <translation>&amp;Zeitzone und Schichten…</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbuch</translation>
    </message>
    <message>
        <source>&amp;Glossary</source>
        <translation>&amp;Glossar</translation>
    </message>
</context>
<context>
    <name>lg::ManualWindow</name>
    <message>
        <source>Find in this page</source>
        <translation>Auf der Seite suchen</translation>
    </message>
    <message>
        <source>Manual (in English)</source>
        <translation>Handbuch (auf Englisch)</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Seiten</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
</context>
<context>
    <name>lg::MeasurementTab</name>
    <message>
        <source>No measurement has limits. Set them on the Threshold page.</source>
        <translation>Keine Messung hat Grenzwerte. Legen Sie sie auf der Seite „Schwelle“ fest.</translation>
    </message>
    <message>
        <source>Lower limit</source>
        <translation>Unterer Grenzwert</translation>
    </message>
    <message>
        <source>Upper limit</source>
        <translation>Oberer Grenzwert</translation>
    </message>
    <message>
        <source>Capability</source>
        <translation>Prozessfähigkeit</translation>
    </message>
    <message>
        <source>Histogram</source>
        <translation>Histogramm</translation>
    </message>
    <message>
        <source>Each test, in order</source>
        <translation>Prüfungen, der Reihe nach</translation>
    </message>
</context>
<context>
    <name>lg::ModelsPage</name>
    <message>
        <source>Train a model…</source>
        <translation>Modell trainieren…</translation>
    </message>
    <message>
        <source>No model fits this dataset yet. Train one.</source>
        <translation>Zu diesem Datensatz passt noch kein Modell. Trainieren Sie eines.</translation>
    </message>
    <message>
        <source>Go back to the model that was in service before.</source>
        <translation>Zurück zu dem Modell, das zuvor im Einsatz war.</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>Modelle</translation>
    </message>
    <message>
        <source>What training found</source>
        <translation>Trainingsergebnis</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleichen</translation>
    </message>
    <message>
        <source>Back-test</source>
        <translation>Backtest</translation>
    </message>
    <message>
        <source>Review with it</source>
        <translation>Damit analysieren</translation>
    </message>
    <message>
        <source>Put into service…</source>
        <translation>Einsetzen…</translation>
    </message>
    <message>
        <source>Go back</source>
        <translation>Zurückwechseln</translation>
    </message>
    <message>
        <source>What serves where</source>
        <translation>Was wo im Einsatz ist</translation>
    </message>
    <message>
        <source>%1 is in service. Put another model into service first.</source>
        <translation>%1 ist im Einsatz. Setzen Sie zuerst ein anderes Modell ein.</translation>
    </message>
    <message>
        <source>It is back.</source>
        <translation>Zurückgeholt.</translation>
    </message>
    <message>
        <source>It is retired. Its records stay.</source>
        <translation>Stillgelegt. Die Einträge bleiben erhalten.</translation>
    </message>
    <message>
        <source>Bring back</source>
        <translation>Zurückholen</translation>
    </message>
    <message>
        <source>Retire</source>
        <translation>Stilllegen</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>Umbenennen…</translation>
    </message>
    <message>
        <source>Which model serves which product</source>
        <translation>Welches Modell für welches Produkt im Einsatz ist</translation>
    </message>
    <message>
        <source>Modes</source>
        <translation>Betriebsarten</translation>
    </message>
</context>
<context>
    <name>lg::ModesTab</name>
    <message>
        <source>Only the detector auto finds modes. Train a model with it.</source>
        <translation>Nur der Detektor auto findet Betriebsarten. Trainieren Sie ein Modell damit.</translation>
    </message>
    <message>
        <source>Empty if it is no fault</source>
        <translation>Leer, wenn es kein Fehler ist</translation>
    </message>
    <message>
        <source>A rare mode that has a name counts as normal.</source>
        <translation>Eine seltene Betriebsart mit Namen gilt als normal.</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Merge with</source>
        <translation>Zusammenlegen mit</translation>
    </message>
    <message>
        <source>It is the fault</source>
        <translation>Ist der Fehler</translation>
    </message>
    <message>
        <source>Train again</source>
        <translation>Nachtrainieren</translation>
    </message>
    <message>
        <source>These changes take effect when the model is trained again.</source>
        <translation>Diese Änderungen gelten, sobald das Modell nachtrainiert wird.</translation>
    </message>
    <message>
        <source>Each unit is judged against its own mode.</source>
        <translation>Jedes Teil wird nach seiner eigenen Betriebsart bewertet.</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Betriebsart</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Anteil</translation>
    </message>
    <message>
        <source>Counts as</source>
        <translation>Gilt als</translation>
    </message>
    <message>
        <source>No other</source>
        <translation>Keiner anderen</translation>
    </message>
    <message>
        <source>Time into the test (s)</source>
        <translation>Zeit seit Prüfbeginn (s)</translation>
    </message>
    <message>
        <source>The other modes</source>
        <translation>Die anderen Betriebsarten</translation>
    </message>
    <message>
        <source>The mode is changed.</source>
        <translation>Die Betriebsart ist geändert.</translation>
    </message>
    <message>
        <source>Modes</source>
        <translation>Betriebsarten</translation>
    </message>
    <message>
        <source>Such as a recipe, load or direction</source>
        <translation>Etwa Rezept, Last oder Richtung</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>A typical curve of each mode</source>
        <translation>Eine typische Kurve je Betriebsart</translation>
    </message>
</context>
<context>
    <name>lg::NumberField</name>
    <message>
        <source>%1: &quot;%2&quot; is not a number. Type digits only.</source>
        <translation>%1: „%2“ ist keine Zahl. Geben Sie nur Ziffern ein.</translation>
    </message>
</context>
<context>
    <name>lg::OperatePanel</name>
    <message>
        <source>%1: %2, recorded for %3.</source>
        <translation>%1: %2, erfasst für %3.</translation>
    </message>
    <message>
        <source>Curve with its expected band</source>
        <translation>Kurve mit Erwartungsband</translation>
    </message>
    <message>
        <source>Note (optional)</source>
        <translation>Notiz (optional)</translation>
    </message>
    <message>
        <source>There is no test of &quot;%1&quot;. Test the unit, or scan it again.</source>
        <translation>Zu „%1“ gibt es keine Prüfung. Prüfen Sie das Teil, oder scannen Sie es erneut.</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>Nicht gefunden</translation>
    </message>
    <message>
        <source>Already decided: %1, by %2, %3</source>
        <translation>Bereits entschieden: %1, von %2, %3</translation>
    </message>
</context>
<context>
    <name>lg::OutcomeTable</name>
    <message>
        <source>What the threshold does</source>
        <translation>Wirkung der Schwelle</translation>
    </message>
    <message>
        <source>Estimated for all units</source>
        <translation>Geschätzt für alle Teile</translation>
    </message>
    <message>
        <source>What it does</source>
        <translation>Wirkung</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>95% range</source>
        <translation>95-%-Bereich</translation>
    </message>
    <message>
        <source>In force</source>
        <translation>Aktuell</translation>
    </message>
</context>
<context>
    <name>lg::OverviewPage</name>
    <message>
        <source>Never synced</source>
        <translation>Nie abgeglichen</translation>
    </message>
    <message>
        <source>Last sync: %1</source>
        <translation>Abgeglichen: %1</translation>
    </message>
    <message>
        <source>Lines and machines</source>
        <translation>Linien und Maschinen</translation>
    </message>
</context>
<context>
    <name>lg::PageHost</name>
    <message>
        <source>Operate</source>
        <translation>Betrieb</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Analyse</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Schwelle</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Labeln</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>Modelle</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Protokoll</translation>
    </message>
    <message>
        <source>No data yet</source>
        <translation>Noch keine Daten</translation>
    </message>
    <message>
        <source>Import test curves or a machine&apos;s history. You can also drop files on this window.</source>
        <translation>Importieren Sie Prüfkurven oder den Verlauf einer Maschine. Sie können Dateien auch in dieses Fenster ziehen.</translation>
    </message>
    <message>
        <source>Import files…</source>
        <translation>Dateien importieren…</translation>
    </message>
    <message>
        <source>No model yet</source>
        <translation>Noch kein Modell</translation>
    </message>
    <message>
        <source>A model learns what is normal in this data. It needs no labels to start.</source>
        <translation>Ein Modell lernt, was in diesen Daten normal ist. Für den Anfang braucht es keine Labels.</translation>
    </message>
    <message>
        <source>Train a model…</source>
        <translation>Modell trainieren…</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Übersicht</translation>
    </message>
</context>
<context>
    <name>lg::PeriodPicker</name>
    <message>
        <source>Clear periods</source>
        <translation>Auswahl löschen</translation>
    </message>
    <message>
        <source>Drag over the periods in which the machine was healthy.</source>
        <translation>Ziehen Sie über die Zeiträume, in denen die Maschine störungsfrei lief.</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>Training periods</source>
        <translation>Trainingszeiträume</translation>
    </message>
</context>
<context>
    <name>lg::Plot</name>
    <message>
        <source>Show everything</source>
        <translation>Alles anzeigen</translation>
    </message>
</context>
<context>
    <name>lg::RegisterTable</name>
    <message>
        <source>Registers</source>
        <translation>Register</translation>
    </message>
    <message>
        <source>Name [unit]</source>
        <translation>Name [Einheit]</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Bereich</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Factor</source>
        <translation>Faktor</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Offset</translation>
    </message>
    <message>
        <source>Value now</source>
        <translation>Istwert</translation>
    </message>
    <message>
        <source>Counted from 0: register 40001 is holding register 0.</source>
        <translation>Ab 0 gezählt: Register 40001 ist Holding-Register 0.</translation>
    </message>
</context>
<context>
    <name>lg::RivalCards</name>
    <message>
        <source>Which of these is right?</source>
        <translation>Was davon ist richtig?</translation>
    </message>
</context>
<context>
    <name>lg::RoomNotice</name>
    <message>
        <source>Archive…</source>
        <translation>Archivieren…</translation>
    </message>
    <message>
        <source>Workspace: %1</source>
        <translation>Arbeitsbereich: %1</translation>
    </message>
    <message>
        <source>Free on its disk: %1</source>
        <translation>Frei auf dem Datenträger: %1</translation>
    </message>
</context>
<context>
    <name>lg::ServiceNotice</name>
    <message>
        <source>Show the models</source>
        <translation>Modelle anzeigen</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
</context>
<context>
    <name>lg::Session</name>
    <message>
        <source>Enter your name at the top first. It is stored with everything that you record.</source>
        <translation>Geben Sie zuerst oben Ihren Namen ein. Er wird mit allem gespeichert, was Sie erfassen.</translation>
    </message>
    <message>
        <source>Other work is still running. Wait for it, or cancel it at the bottom of the window.</source>
        <translation>Ein anderer Vorgang läuft noch. Warten Sie, oder brechen Sie ihn unten im Fenster ab.</translation>
    </message>
    <message>
        <source>Taken back: %1</source>
        <translation>Zurückgenommen: %1</translation>
    </message>
    <message>
        <source>There is nothing to undo.</source>
        <translation>Es gibt nichts rückgängig zu machen.</translation>
    </message>
</context>
<context>
    <name>lg::SettingsForm</name>
    <message>
        <source>Always</source>
        <translation>Immer</translation>
    </message>
    <message>
        <source>%1 (found)</source>
        <translation>%1 (erkannt)</translation>
    </message>
</context>
<context>
    <name>lg::SignalGrid</name>
    <message>
        <source>All signals</source>
        <translation>Alle Signale</translation>
    </message>
    <message>
        <source>Curve with its expected band</source>
        <translation>Kurve mit Erwartungsband</translation>
    </message>
</context>
<context>
    <name>lg::SimilarLine</name>
    <message>
        <source>Most like it:</source>
        <translation>Am ähnlichsten:</translation>
    </message>
</context>
<context>
    <name>lg::StartPage</name>
    <message>
        <source>Decide which units to pull from the line, and which machines to look at.</source>
        <translation>Entscheiden Sie, welche Teile Sie ausschleusen und nach welchen Maschinen Sie sehen.</translation>
    </message>
    <message>
        <source>Open the demo</source>
        <translation>Demo öffnen</translation>
    </message>
    <message>
        <source>Import files…</source>
        <translation>Dateien importieren…</translation>
    </message>
    <message>
        <source>Open a workspace…</source>
        <translation>Arbeitsbereich öffnen…</translation>
    </message>
    <message>
        <source>Try it</source>
        <translation>Ausprobieren</translation>
    </message>
    <message>
        <source>Simulated vacuum tests and machines, with trained models.</source>
        <translation>Simulierte Vakuumprüfungen und Maschinen, mit trainierten Modellen.</translation>
    </message>
    <message>
        <source>Use your own data</source>
        <translation>Eigene Daten nutzen</translation>
    </message>
    <message>
        <source>Test curves or histories from CSV, Excel, LabVIEW or a logger. You can also drop files here.</source>
        <translation>Prüfkurven oder Verläufe aus CSV, Excel, LabVIEW oder einem Logger. Sie können Dateien auch hierher ziehen.</translation>
    </message>
    <message>
        <source>Carry on</source>
        <translation>Weiterarbeiten</translation>
    </message>
    <message>
        <source>A workspace is one file with data, models, labels and decisions.</source>
        <translation>Ein Arbeitsbereich ist eine Datei mit Daten, Modellen, Labels und Entscheidungen.</translation>
    </message>
    <message>
        <source>Recent workspaces</source>
        <translation>Letzte Arbeitsbereiche</translation>
    </message>
</context>
<context>
    <name>lg::StatusArea</name>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>In Arbeit</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
</context>
<context>
    <name>lg::StepsBar</name>
    <message>
        <source>Steps to a model in service:</source>
        <translation>Schritte bis zum Modell im Einsatz:</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
</context>
<context>
    <name>lg::SyncControl</name>
    <message>
        <source>▲ Not synced</source>
        <translation>▲ Nicht abgeglichen</translation>
    </message>
    <message>
        <source>Synced at %1</source>
        <translation>Abgeglichen: %1</translation>
    </message>
    <message>
        <source>Sync</source>
        <translation>Abgleich</translation>
    </message>
    <message>
        <source>Exchange units, labels, decisions, models and thresholds with another workspace file, or with the plant&apos;s PostgreSQL database. Nothing is overwritten or removed.</source>
        <translation>Tauscht Teile, Labels, Entscheidungen, Modelle und Schwellen mit einer anderen Arbeitsbereichsdatei oder der PostgreSQL-Datenbank des Werks aus. Nichts wird überschrieben oder gelöscht.</translation>
    </message>
    <message>
        <source>Sync now</source>
        <translation>Jetzt abgleichen</translation>
    </message>
    <message>
        <source>Workspace or database</source>
        <translation>Arbeitsbereich oder Datenbank</translation>
    </message>
    <message>
        <source>Leave empty to keep the one that is remembered</source>
        <translation>Leer lassen, um das gespeicherte zu behalten</translation>
    </message>
    <message>
        <source>Only on request</source>
        <translation>Nur auf Anforderung</translation>
    </message>
    <message>
        <source>Repeat every (s)</source>
        <translation>Intervall (s)</translation>
    </message>
    <message>
        <source>▲ Synced in part</source>
        <translation>▲ Teilweise abgeglichen</translation>
    </message>
    <message>
        <source>Its password or PIN</source>
        <translation>Passwort oder PIN dazu</translation>
    </message>
    <message>
        <source>Create the other workspace anew if it is gone.</source>
        <translation>Den anderen Arbeitsbereich neu anlegen, falls er fehlt.</translation>
    </message>
</context>
<context>
    <name>lg::ThresholdPage</name>
    <message>
        <source>Threshold</source>
        <translation>Schwelle</translation>
    </message>
    <message>
        <source>A false alarm</source>
        <translation>Ein Fehlalarm</translation>
    </message>
    <message>
        <source>A missed defect</source>
        <translation>Übersehener Fehler</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Währung</translation>
    </message>
    <message>
        <source>Back to the one in force</source>
        <translation>Zurück zur aktuellen</translation>
    </message>
    <message>
        <source>Flag more</source>
        <translation>Mehr melden</translation>
    </message>
    <message>
        <source>Flag fewer</source>
        <translation>Weniger melden</translation>
    </message>
    <message>
        <source>Costs</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>Set it for me</source>
        <translation>Automatisch wählen</translation>
    </message>
    <message>
        <source>Say in a few words why the threshold is changed, then apply it.</source>
        <translation>Begründen Sie kurz, warum die Schwelle geändert wird, und übernehmen Sie sie dann.</translation>
    </message>
    <message>
        <source>The threshold of %1 is now %2.</source>
        <translation>Die Schwelle von %1 ist jetzt %2.</translation>
    </message>
    <message>
        <source>Histogram of scores</source>
        <translation>Histogramm der Scores</translation>
    </message>
    <message>
        <source>Precision-recall curve</source>
        <translation>Präzision-Recall-Kurve</translation>
    </message>
    <message>
        <source>Cost curve</source>
        <translation>Kostenkurve</translation>
    </message>
    <message>
        <source>Why is it changed? This goes into the log.</source>
        <translation>Grund der Änderung? Er kommt ins Protokoll.</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Übernehmen</translation>
    </message>
</context>
<context>
    <name>lg::ThresholdTabs</name>
    <message>
        <source>Threshold</source>
        <translation>Schwelle</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Grenzwerte</translation>
    </message>
    <message>
        <source>Sensor checks</source>
        <translation>Sensorkontrollen</translation>
    </message>
</context>
<context>
    <name>lg::Tr</name>
    <message>
        <source>there are more tags than the limit of %1. Export fewer tags.</source>
        <translation>Es gibt mehr als die zulässigen %1 Tag-Namen. Exportieren Sie weniger Tag-Namen.</translation>
    </message>
    <message>
        <source>The option --%1 is required.</source>
        <translation>Die Option --%1 ist erforderlich.</translation>
    </message>
    <message>
        <source>--%1 needs a number, not &quot;%2&quot;.</source>
        <translation>--%1 braucht eine Zahl, nicht „%2“.</translation>
    </message>
    <message>
        <source>--%1 needs a whole number of 0 or more, not &quot;%2&quot;.</source>
        <translation>--%1 braucht eine ganze Zahl ab 0, nicht „%2“.</translation>
    </message>
    <message>
        <source>--set needs KEY=VALUE, not &quot;%1&quot;.</source>
        <translation>--set braucht KEY=VALUE, nicht „%1“.</translation>
    </message>
    <message>
        <source>Engineer&apos;s PIN:</source>
        <translation>Ingenieur-PIN:</translation>
    </message>
    <message>
        <source>This needs the engineer&apos;s PIN. Give it on standard input or in LINEGAUGE_PIN.</source>
        <translation>Dafür ist die Ingenieur-PIN nötig. Geben Sie sie über die Standardeingabe oder in LINEGAUGE_PIN an.</translation>
    </message>
    <message>
        <source>--%1 needs a time such as 2025-03-13T07:00:00Z, not &quot;%2&quot;.</source>
        <translation>--%1 braucht eine Zeit wie 2025-03-13T07:00:00Z, nicht „%2“.</translation>
    </message>
    <message>
        <source>With several periods, each --from needs its --to.</source>
        <translation>Bei mehreren Zeiträumen braucht jedes --from sein --to.</translation>
    </message>
    <message>
        <source>--to lies before --from.</source>
        <translation>--to liegt vor --from.</translation>
    </message>
    <message>
        <source>Give --from and --to only once here.</source>
        <translation>Geben Sie --from und --to hier nur einmal an.</translation>
    </message>
    <message>
        <source>On a history, give the stretch with --from and --to.</source>
        <translation>Geben Sie bei einem Verlauf den Abschnitt mit --from und --to an.</translation>
    </message>
    <message>
        <source>The dataset.</source>
        <translation>Der Datensatz.</translation>
    </message>
    <message>
        <source>The machine, where the dataset has several.</source>
        <translation>Die Maschine, falls der Datensatz mehrere hat.</translation>
    </message>
    <message>
        <source>The model; NAME@2 is its second version.</source>
        <translation>Das Modell; NAME@2 ist seine zweite Version.</translation>
    </message>
    <message>
        <source>The unit.</source>
        <translation>Das Teil.</translation>
    </message>
    <message>
        <source>Which of the unit&apos;s tests; by default the latest.</source>
        <translation>Welche Prüfung des Teils; ohne Angabe die letzte.</translation>
    </message>
    <message>
        <source>The start: ISO 8601 (UTC unless it has an offset), or seconds.</source>
        <translation>Der Beginn: ISO 8601 (UTC, falls ohne Zeitversatz) oder Sekunden.</translation>
    </message>
    <message>
        <source>The end, which is included.</source>
        <translation>Das Ende (einschließlich).</translation>
    </message>
    <message>
        <source>The person to record.</source>
        <translation>Die Person, die erfasst wird.</translation>
    </message>
    <message>
        <source>A note to record.</source>
        <translation>Eine Notiz, die erfasst wird.</translation>
    </message>
    <message>
        <source>A setting; may be repeated.</source>
        <translation>Eine Einstellung; mehrfach möglich.</translation>
    </message>
    <message>
        <source>Only this product type.</source>
        <translation>Nur dieser Produkttyp.</translation>
    </message>
    <message>
        <source>Fixes what is random.</source>
        <translation>Macht den Zufall wiederholbar.</translation>
    </message>
    <message>
        <source>Print JSON.</source>
        <translation>JSON ausgeben.</translation>
    </message>
    <message>
        <source>The file to write.</source>
        <translation>Die Ausgabedatei.</translation>
    </message>
    <message>
        <source>Linegauge scores test curves and machine histories, and records the decisions taken on them.</source>
        <translation>Linegauge bewertet Prüfkurven und Maschinenverläufe und erfasst die dazu getroffenen Entscheidungen.</translation>
    </message>
    <message>
        <source>Open the window. WS is a workspace file.</source>
        <translation>Das Fenster öffnen. WS ist eine Arbeitsbereichsdatei.</translation>
    </message>
    <message>
        <source>Add --help to a subcommand for its options. Exit codes: 0 done, 1 failed, 2 wrong usage.</source>
        <translation>--help nach einem Unterbefehl zeigt dessen Optionen. Exit-Codes: 0 fertig, 1 fehlgeschlagen, 2 falscher Aufruf.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Diese Hilfe anzeigen.</translation>
    </message>
    <message>
        <source>Usage: %1</source>
        <translation>Aufruf: %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a subcommand or an option of Linegauge.</source>
        <translation>„%1“ ist weder ein Unterbefehl noch eine Option von Linegauge.</translation>
    </message>
    <message>
        <source>See: %1</source>
        <translation>Siehe: %1</translation>
    </message>
    <message>
        <source>The output could not be written in full. Free some space and try again.</source>
        <translation>Die Ausgabe konnte nicht vollständig geschrieben werden. Geben Sie Speicherplatz frei und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>The demo workspace is %1. All of its data is simulated.</source>
        <translation>Der Demo-Arbeitsbereich ist %1. Alle seine Daten sind simuliert.</translation>
    </message>
    <message>
        <source>Dataset &quot;%1&quot;, model &quot;%2&quot;:</source>
        <translation>Datensatz „%1“, Modell „%2“:</translation>
    </message>
    <message>
        <source>Signals:</source>
        <translation>Signale:</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not known here. Use one of: %2.</source>
        <translation>„%1“ ist hier nicht bekannt. Möglich sind: %2.</translation>
    </message>
    <message>
        <source>Create a workspace of simulated data, train on it and print the result.</source>
        <translation>Einen Arbeitsbereich mit simulierten Daten anlegen, damit trainieren und das Ergebnis ausgeben.</translation>
    </message>
    <message>
        <source>Show how files would be read.</source>
        <translation>Zeigen, wie Dateien gelesen würden.</translation>
    </message>
    <message>
        <source>Print the data as clean CSV.</source>
        <translation>Die Daten als bereinigte CSV ausgeben.</translation>
    </message>
    <message>
        <source>Add files to a dataset; creates the workspace and the dataset if need be.</source>
        <translation>Dateien zu einem Datensatz hinzufügen; legt Arbeitsbereich und Datensatz bei Bedarf an.</translation>
    </message>
    <message>
        <source>List what the workspace holds, as CSV.</source>
        <translation>Den Inhalt des Arbeitsbereichs als CSV auflisten.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a history and has no units. Use &quot;events&quot; to list what to label.</source>
        <translation>„%1“ ist ein Verlauf und hat keine Teile. Mit „events“ sehen Sie, was zu labeln ist.</translation>
    </message>
    <message>
        <source>%1 is recalibrated. The version before it is kept.</source>
        <translation>%1 ist neu kalibriert. Die vorige Version bleibt erhalten.</translation>
    </message>
    <message>
        <source>How many.</source>
        <translation>Die Anzahl.</translation>
    </message>
    <message>
        <source>Print the units to label next, one a line.</source>
        <translation>Die als Nächstes zu labelnden Teile ausgeben, eines je Zeile.</translation>
    </message>
    <message>
        <source>Add the reason, after a tab.</source>
        <translation>Den Grund nach einem Tabulator anfügen.</translation>
    </message>
    <message>
        <source>Retrain the model&apos;s detector as time goes by, and compare threshold rules and filters.</source>
        <translation>Den Detektor des Modells im Zeitablauf nachtrainieren und Schwellenregeln und Filter vergleichen.</translation>
    </message>
    <message>
        <source>The length of one period; by default a week.</source>
        <translation>Die Länge eines Zeitraums; ohne Angabe eine Woche.</translation>
    </message>
    <message>
        <source>Refit a hybrid model to a stretch of good running, as a new version.</source>
        <translation>Ein Hybridmodell als neue Version an einen störungsfreien Abschnitt anpassen.</translation>
    </message>
    <message>
        <source>Print the labelled units that are most like this one.</source>
        <translation>Die gelabelten Teile ausgeben, die diesem am ähnlichsten sind.</translation>
    </message>
    <message>
        <source>Print the labels that differ and are not settled, and say how well labellers agree.</source>
        <translation>Die abweichenden, ungeklärten Labels ausgeben und zeigen, wie gut die Personen übereinstimmen.</translation>
    </message>
    <message>
        <source>Compare the stored models, or freshly trained detectors, on the same labels.</source>
        <translation>Die gespeicherten Modelle oder frisch trainierte Detektoren an denselben Labels vergleichen.</translation>
    </message>
    <message>
        <source>Names, each perhaps with settings as in binn:score=residual.</source>
        <translation>Namen, bei Bedarf mit Einstellungen wie in binn:score=residual.</translation>
    </message>
    <message>
        <source>How often to train each.</source>
        <translation>Wie oft jeder trainiert wird.</translation>
    </message>
    <message>
        <source>There is no display for the window. Use the subcommands instead; see linegauge --help.</source>
        <translation>Für das Fenster gibt es keinen Bildschirm. Verwenden Sie die Unterbefehle; siehe linegauge --help.</translation>
    </message>
    <message>
        <source>Trained %1 with the detector %2. Its threshold is %3.</source>
        <translation>%1 wurde mit dem Detektor %2 trainiert. Die Schwelle ist %3.</translation>
    </message>
    <message>
        <source>Unit %1: %2</source>
        <translation>Teil %1: %2</translation>
    </message>
    <message>
        <source>Only a history has events. For test curves, use &quot;score&quot;.</source>
        <translation>Nur ein Verlauf hat Ereignisse. Verwenden Sie für Prüfkurven „score“.</translation>
    </message>
    <message>
        <source>--from and --to pick a period of a history, and this dataset holds test curves.</source>
        <translation>--from und --to wählen einen Zeitraum eines Verlaufs, dieser Datensatz enthält aber Prüfkurven.</translation>
    </message>
    <message>
        <source>Rules:</source>
        <translation>Regeln:</translation>
    </message>
    <message>
        <source>%1 is in service for %2.</source>
        <translation>%1 ist für %2 im Einsatz.</translation>
    </message>
    <message>
        <source>Train a model, or a new version of it, with the labels there are now.</source>
        <translation>Ein Modell oder eine neue Version davon mit den vorhandenen Labels trainieren.</translation>
    </message>
    <message>
        <source>The method; see below.</source>
        <translation>Das Verfahren; siehe unten.</translation>
    </message>
    <message>
        <source>The signal to predict.</source>
        <translation>Das vorherzusagende Signal.</translation>
    </message>
    <message>
        <source>The signals to read.</source>
        <translation>Die zu lesenden Signale.</translation>
    </message>
    <message>
        <source>Print scores and flags as CSV.</source>
        <translation>Scores und Meldungen als CSV ausgeben.</translation>
    </message>
    <message>
        <source>Set and print the model&apos;s threshold, from its training dataset or --dataset.</source>
        <translation>Die Schwelle des Modells setzen und ausgeben, anhand seines Trainingsdatensatzes oder von --dataset.</translation>
    </message>
    <message>
        <source>How to choose; see below.</source>
        <translation>Wie gewählt wird; siehe unten.</translation>
    </message>
    <message>
        <source>The cost of a false alarm.</source>
        <translation>Die Kosten eines Fehlalarms.</translation>
    </message>
    <message>
        <source>The cost of a miss.</source>
        <translation>Die Kosten eines übersehenen Fehlers.</translation>
    </message>
    <message>
        <source>Why it is changed.</source>
        <translation>Der Grund der Änderung.</translation>
    </message>
    <message>
        <source>Compare the model&apos;s flags with the labels.</source>
        <translation>Die Meldungen des Modells mit den Labels vergleichen.</translation>
    </message>
    <message>
        <source>Print a history&apos;s events as CSV.</source>
        <translation>Die Ereignisse eines Verlaufs als CSV ausgeben.</translation>
    </message>
    <message>
        <source>Print a model&apos;s settings and what its training found.</source>
        <translation>Einstellungen und Trainingsergebnis eines Modells ausgeben.</translation>
    </message>
    <message>
        <source>Put a model, or an earlier version of it, into service.</source>
        <translation>Ein Modell oder eine frühere Version davon einsetzen.</translation>
    </message>
    <message>
        <source>--once is for a folder; a broker always has more to come.</source>
        <translation>--once gilt für Ordner; von einem Broker kommt immer noch mehr.</translation>
    </message>
    <message>
        <source>Watching. Stop with Ctrl-C.</source>
        <translation>Überwachung läuft. Beenden mit Strg+C.</translation>
    </message>
    <message>
        <source>%1 is trained, and waits for an engineer to put it into service.</source>
        <translation>%1 ist trainiert und wartet darauf, dass ein Ingenieur es einsetzt.</translation>
    </message>
    <message>
        <source>The PIN is removed.</source>
        <translation>Die PIN ist entfernt.</translation>
    </message>
    <message>
        <source>New PIN:</source>
        <translation>Neue PIN:</translation>
    </message>
    <message>
        <source>The PIN is set.</source>
        <translation>Die PIN ist festgelegt.</translation>
    </message>
    <message>
        <source>Password:</source>
        <translation>Passwort:</translation>
    </message>
    <message>
        <source>The password is kept in %1.</source>
        <translation>Das Passwort ist in %1 gespeichert.</translation>
    </message>
    <message>
        <source>The backup is %1.</source>
        <translation>Die Sicherung ist %1.</translation>
    </message>
    <message>
        <source>%1 is sound.</source>
        <translation>%1 ist in Ordnung.</translation>
    </message>
    <message>
        <source>Store and score live data, and print each verdict as CSV.</source>
        <translation>Live-Daten speichern und bewerten und jeden Befund als CSV ausgeben.</translation>
    </message>
    <message>
        <source>Take what the folder holds, then stop.</source>
        <translation>Den Inhalt des Ordners einlesen, dann beenden.</translation>
    </message>
    <message>
        <source>Exchange records with another workspace or the plant&apos;s database; by default, the last one.</source>
        <translation>Einträge mit einem anderen Arbeitsbereich oder der Werksdatenbank austauschen; ohne Angabe mit dem letzten Ziel.</translation>
    </message>
    <message>
        <source>The workspace or database, as an option.</source>
        <translation>Der Arbeitsbereich oder die Datenbank, als Option.</translation>
    </message>
    <message>
        <source>Keep syncing at this interval, also through outages.</source>
        <translation>In diesem Intervall weiter abgleichen, auch über Ausfälle hinweg.</translation>
    </message>
    <message>
        <source>Compare the latest scores with those of training, as CSV.</source>
        <translation>Die neuesten Scores mit denen des Trainings vergleichen, als CSV.</translation>
    </message>
    <message>
        <source>Train a new version on recent good data, and print it beside the old one, which stays in service.</source>
        <translation>Eine neue Version mit neuen Gut-Daten trainieren und neben der alten ausgeben, die im Einsatz bleibt.</translation>
    </message>
    <message>
        <source>How many units or samples to retrain on; 0 works it out.</source>
        <translation>Mit wie vielen Teilen oder Messpunkten nachtrainiert wird; bei 0 automatisch.</translation>
    </message>
    <message>
        <source>Go back to the model that was in service before.</source>
        <translation>Zurück zu dem Modell, das zuvor im Einsatz war.</translation>
    </message>
    <message>
        <source>Set the engineer&apos;s PIN, which is read from standard input.</source>
        <translation>Die Ingenieur-PIN festlegen; sie wird von der Standardeingabe gelesen.</translation>
    </message>
    <message>
        <source>Remove the PIN.</source>
        <translation>Die PIN entfernen.</translation>
    </message>
    <message>
        <source>Remember the password for a broker or database, which is read from standard input.</source>
        <translation>Das Passwort für einen Broker oder eine Datenbank speichern; es wird von der Standardeingabe gelesen.</translation>
    </message>
    <message>
        <source>Write a copy of the workspace, also while it is in use.</source>
        <translation>Eine Kopie des Arbeitsbereichs schreiben, auch während er benutzt wird.</translation>
    </message>
    <message>
        <source>Put a backup in the workspace&apos;s place, and keep the replaced file.</source>
        <translation>Den Arbeitsbereich durch eine Sicherung ersetzen und die ersetzte Datei aufbewahren.</translation>
    </message>
    <message>
        <source>Read the whole workspace and report any damage.</source>
        <translation>Den ganzen Arbeitsbereich lesen und Schäden melden.</translation>
    </message>
    <message>
        <source>Give either --file, or --as with --unit or a stretch.</source>
        <translation>Geben Sie entweder --file an oder --as mit --unit oder einem Abschnitt.</translation>
    </message>
    <message>
        <source>Recorded: %1.</source>
        <translation>Erfasst: %1.</translation>
    </message>
    <message>
        <source>Recorded: %1. The model&apos;s verdict: %2.</source>
        <translation>Erfasst: %1. Befund des Modells: %2</translation>
    </message>
    <message>
        <source>Record labels from a file, or one for a unit or a stretch.</source>
        <translation>Labels aus einer Datei erfassen, oder eines für ein Teil oder einen Abschnitt.</translation>
    </message>
    <message>
        <source>A table of unit,label or from,to,label.</source>
        <translation>Eine Tabelle mit unit,label oder from,to,label.</translation>
    </message>
    <message>
        <source>The kind of fault.</source>
        <translation>Die Fehlerart.</translation>
    </message>
    <message>
        <source>Rule on a disagreement between labellers.</source>
        <translation>Bei widersprüchlichen Labels entscheiden.</translation>
    </message>
    <message>
        <source>Record a decision on a unit or a stretch, with the model&apos;s evidence.</source>
        <translation>Eine Entscheidung zu einem Teil oder Abschnitt erfassen, mit den Belegen des Modells.</translation>
    </message>
    <message>
        <source>Write the current labels, the current decisions or every record, as CSV or xlsx.</source>
        <translation>Die aktuellen Labels, die aktuellen Entscheidungen oder alle Einträge als CSV oder xlsx schreiben.</translation>
    </message>
    <message>
        <source>Only rows with these words.</source>
        <translation>Nur Zeilen mit diesen Wörtern.</translation>
    </message>
    <message>
        <source>The report is %1.</source>
        <translation>Der Bericht ist %1.</translation>
    </message>
    <message>
        <source>Write a unit&apos;s record, or the summary of a period, as PDF.</source>
        <translation>Den Nachweis eines Teils oder die Übersicht eines Zeitraums als PDF schreiben.</translation>
    </message>
    <message>
        <source>Cancelled. Nothing was changed.</source>
        <translation>Abgebrochen. Es wurde nichts geändert.</translation>
    </message>
    <message>
        <source>The computer ran out of memory. Close other programs or use less data.</source>
        <translation>Der Arbeitsspeicher reicht nicht aus. Schließen Sie andere Programme oder verwenden Sie weniger Daten.</translation>
    </message>
    <message>
        <source>Unexpected failure: %1. Please report it.</source>
        <translation>Unerwarteter Fehler: %1. Bitte melden Sie ihn.</translation>
    </message>
    <message>
        <source>Test curves</source>
        <translation>Prüfkurven</translation>
    </message>
    <message>
        <source>Machine history</source>
        <translation>Maschinenverlauf</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>Gut</translation>
    </message>
    <message>
        <source>Bad</source>
        <translation>Schlecht</translation>
    </message>
    <message>
        <source>Unsure</source>
        <translation>Unsicher</translation>
    </message>
    <message>
        <source>Withdrawn</source>
        <translation>Zurückgezogen</translation>
    </message>
    <message>
        <source>Chosen by hand</source>
        <translation>Von Hand gewählt</translation>
    </message>
    <message>
        <source>Imported</source>
        <translation>Importiert</translation>
    </message>
    <message>
        <source>Suggested</source>
        <translation>Vorgeschlagen</translation>
    </message>
    <message>
        <source>Drawn at random</source>
        <translation>Zufällig gezogen</translation>
    </message>
    <message>
        <source>Not scored</source>
        <translation>Nicht bewertet</translation>
    </message>
    <message>
        <source>Pass</source>
        <translation>i.O.</translation>
    </message>
    <message>
        <source>Check by hand</source>
        <translation>Prüfen</translation>
    </message>
    <message>
        <source>Fail</source>
        <translation>n.i.O.</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Freigeben</translation>
    </message>
    <message>
        <source>Retest</source>
        <translation>Nachprüfen</translation>
    </message>
    <message>
        <source>Rework</source>
        <translation>Nacharbeit</translation>
    </message>
    <message>
        <source>Scrap</source>
        <translation>Ausschuss</translation>
    </message>
    <message>
        <source>Acknowledge</source>
        <translation>Quittieren</translation>
    </message>
    <message>
        <source>Inspect</source>
        <translation>Inspizieren</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Anhalten</translation>
    </message>
    <message>
        <source>Keep running</source>
        <translation>Weiterfahren</translation>
    </message>
    <message>
        <source>No filter</source>
        <translation>Kein Filter</translation>
    </message>
    <message>
        <source>Smooth the score (pre)</source>
        <translation>Score glätten (pre)</translation>
    </message>
    <message>
        <source>Smooth the alarms (post)</source>
        <translation>Alarme glätten (post)</translation>
    </message>
    <message>
        <source>%1 v%2</source>
        <translation>%1 v%2</translation>
    </message>
    <message>
        <source>%1 (test %2)</source>
        <translation>%1 (Prüfung %2)</translation>
    </message>
    <message>
        <source>%1 has no signal &quot;%2&quot;. The nearest name is &quot;%3&quot;. Correct the name, or use data that has this signal.</source>
        <translation>%1 hat kein Signal „%2“. Der ähnlichste Name ist „%3“. Korrigieren Sie den Namen, oder verwenden Sie Daten mit diesem Signal.</translation>
    </message>
    <message>
        <source>Stored samples are damaged. Restore the workspace from a backup.</source>
        <translation>Gespeicherte Messpunkte sind beschädigt. Stellen Sie den Arbeitsbereich aus einer Sicherung wieder her.</translation>
    </message>
    <message>
        <source>The setting %1 cannot be &quot;%2&quot;. Use one of: %3.</source>
        <translation>Die Einstellung %1 kann nicht „%2“ sein. Möglich sind: %3.</translation>
    </message>
    <message>
        <source>The setting %1 cannot be &quot;%2&quot;. Use a whole number from %3 to %4.</source>
        <translation>Die Einstellung %1 kann nicht „%2“ sein. Verwenden Sie eine ganze Zahl von %3 bis %4.</translation>
    </message>
    <message>
        <source>The setting %1 cannot be &quot;%2&quot;. Use a number from %3 to %4.</source>
        <translation>Die Einstellung %1 kann nicht „%2“ sein. Verwenden Sie eine Zahl von %3 bis %4.</translation>
    </message>
    <message>
        <source>There is no setting &quot;%1&quot; here. Use one of: %2.</source>
        <translation>Die Einstellung „%1“ gibt es hier nicht. Möglich sind: %2.</translation>
    </message>
    <message>
        <source>%1 days</source>
        <translation>%1 Tage</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 h</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>from %1 to %2</source>
        <translation>von %1 bis %2</translation>
    </message>
    <message>
        <source>at %1</source>
        <translation>bei %1</translation>
    </message>
    <message>
        <source>%1 is too high %2: %3 where %4 is expected.</source>
        <translation>%1 ist %2 zu hoch: %3 statt erwartet %4.</translation>
    </message>
    <message>
        <source>%1 is too low %2: %3 where %4 is expected.</source>
        <translation>%1 ist %2 zu niedrig: %3 statt erwartet %4.</translation>
    </message>
    <message>
        <source>The curve leaves the expected band in places, but its score is under the threshold.</source>
        <translation>Die Kurve verlässt stellenweise das Erwartungsband, ihr Score liegt aber unter der Schwelle.</translation>
    </message>
    <message>
        <source>The curve stays within the expected band.</source>
        <translation>Die Kurve bleibt im Erwartungsband.</translation>
    </message>
    <message>
        <source>The test took %1, where %2 is usual.</source>
        <translation>Die Prüfung dauerte %1, üblich sind %2.</translation>
    </message>
    <message>
        <source>The curve is as expected, but its score is over the threshold.</source>
        <translation>Die Kurve ist wie erwartet, ihr Score liegt aber über der Schwelle.</translation>
    </message>
    <message>
        <source>Both costs are zero, so every threshold is equally cheap. Enter what a false alarm and a miss cost.</source>
        <translation>Beide Kosten sind null, also ist jede Schwelle gleich günstig. Geben Sie ein, was ein Fehlalarm und ein übersehener Fehler kosten.</translation>
    </message>
    <message>
        <source>At these costs, checking by hand saves nothing.</source>
        <translation>Bei diesen Kosten spart die Handprüfung nichts.</translation>
    </message>
    <message>
        <source>False alarms cost nothing, so this threshold catches every labelled defect.</source>
        <translation>Fehlalarme kosten nichts, daher erkennt diese Schwelle jeden gelabelten Fehler.</translation>
    </message>
    <message>
        <source>Misses cost nothing, so this threshold raises no false alarm.</source>
        <translation>Übersehene Fehler kosten nichts, daher löst diese Schwelle keinen Fehlalarm aus.</translation>
    </message>
    <message>
        <source>Only a history has events. For test curves, use the rule &quot;cost&quot;.</source>
        <translation>Nur ein Verlauf hat Ereignisse. Verwenden Sie für Prüfkurven die Regel „cost“.</translation>
    </message>
    <message>
        <source>Equal scores cannot be told apart, so only %1 are flagged.</source>
        <translation>Gleiche Scores lassen sich nicht trennen, daher werden nur %1 gemeldet.</translation>
    </message>
    <message>
        <source>Promising at most %1 false alarms takes %2 units labelled good, and there are %3. Label more, or allow more false alarms.</source>
        <translation>Um höchstens %1 Fehlalarme zuzusichern, sind %2 als gut gelabelte Teile nötig; vorhanden sind %3. Labeln Sie mehr, oder lassen Sie mehr Fehlalarme zu.</translation>
    </message>
    <message>
        <source>Lowest cost</source>
        <translation>Geringste Kosten</translation>
    </message>
    <message>
        <source>Lowest cost by events</source>
        <translation>Geringste Ereigniskosten</translation>
    </message>
    <message>
        <source>Best balance (F1)</source>
        <translation>Beste Balance (F1)</translation>
    </message>
    <message>
        <source>Catch at least</source>
        <translation>Mindestens erkennen</translation>
    </message>
    <message>
        <source>False alarms at most</source>
        <translation>Fehlalarme höchstens</translation>
    </message>
    <message>
        <source>Inspect at most</source>
        <translation>Höchstens prüfen</translation>
    </message>
    <message>
        <source>Far outside training (box)</source>
        <translation>Weit über Training (box)</translation>
    </message>
    <message>
        <source>Above all training (max)</source>
        <translation>Über Trainingsmaximum (max)</translation>
    </message>
    <message>
        <source>Set by hand</source>
        <translation>Von Hand gesetzt</translation>
    </message>
    <message>
        <source>The share of the labelled defects to catch (recall).</source>
        <translation>Der Anteil der gelabelten Fehler, der erkannt werden soll (Recall).</translation>
    </message>
    <message>
        <source>The share of good units that may be flagged (a conformal bound).</source>
        <translation>Der Anteil der Gutteile, der gemeldet werden darf (eine konforme Schranke).</translation>
    </message>
    <message>
        <source>The share of all units that can be inspected.</source>
        <translation>Der Anteil aller Teile, der geprüft werden kann.</translation>
    </message>
    <message>
        <source>Flags what lies above this percentile of the training scores.</source>
        <translation>Meldet, was über diesem Perzentil der Trainings-Scores liegt.</translation>
    </message>
    <message>
        <source>The chance that a healthy sample is flagged.</source>
        <translation>Die Wahrscheinlichkeit, dass ein fehlerfreier Messpunkt gemeldet wird.</translation>
    </message>
    <message>
        <source>The threshold itself.</source>
        <translation>Die Schwelle selbst.</translation>
    </message>
    <message>
        <source>Only bad ones are labelled, so false alarms cannot be counted. Label some good ones too.</source>
        <translation>Es gibt nur Schlecht-Labels, daher lassen sich Fehlalarme nicht zählen. Labeln Sie auch einige gute Fälle.</translation>
    </message>
    <message>
        <source>Nothing is labelled bad, so misses cannot be counted. Label some bad ones too.</source>
        <translation>Nichts ist als schlecht gelabelt, daher lassen sich übersehene Fehler nicht zählen. Labeln Sie auch einige schlechte Fälle.</translation>
    </message>
    <message>
        <source>Nothing is labelled yet, so the threshold goes by percentile. With good and bad labels you would see missed defects, false alarms and their cost.</source>
        <translation>Noch ist nichts gelabelt, daher folgt die Schwelle dem Perzentil. Mit Gut- und Schlecht-Labels sähen Sie übersehene Fehler, Fehlalarme und deren Kosten.</translation>
    </message>
    <message>
        <source>Nothing here could be scored, so there is no threshold to choose. Use a model that fits this data.</source>
        <translation>Hier ließ sich nichts bewerten, daher ist keine Schwelle wählbar. Verwenden Sie ein Modell, das zu diesen Daten passt.</translation>
    </message>
    <message>
        <source>The rule &quot;%1&quot; needs labels. %2</source>
        <translation>Die Regel „%1“ braucht Labels. %2</translation>
    </message>
    <message>
        <source>All scores are equal, so no threshold can tell them apart.</source>
        <translation>Alle Scores sind gleich, daher kann keine Schwelle sie trennen.</translation>
    </message>
    <message>
        <source>This detector gives no probabilities, so alpha was taken as a share of the training scores.</source>
        <translation>Dieser Detektor liefert keine Wahrscheinlichkeiten, daher gilt Alpha als Anteil der Trainings-Scores.</translation>
    </message>
    <message>
        <source>The stored model is damaged. Train it again, or restore the workspace from a backup.</source>
        <translation>Das gespeicherte Modell ist beschädigt. Trainieren Sie es neu, oder stellen Sie den Arbeitsbereich aus einer Sicherung wieder her.</translation>
    </message>
    <message>
        <source>The model comes from a newer version of Linegauge. Install the newer version.</source>
        <translation>Das Modell stammt aus einer neueren Version von Linegauge. Installieren Sie die neuere Version.</translation>
    </message>
    <message>
        <source>Works on</source>
        <translation>Arbeitet mit</translation>
    </message>
    <message>
        <source>Six statistics of each window, or the samples themselves.</source>
        <translation>Sechs Kennwerte je Fenster oder die Messpunkte selbst.</translation>
    </message>
    <message>
        <source>A baseline for signals that move together: flags what the main patterns cannot rebuild.</source>
        <translation>Ein Basisverfahren für Signale, die sich gemeinsam ändern: meldet, was die Hauptmuster nicht nachbilden können.</translation>
    </message>
    <message>
        <source>Variance kept</source>
        <translation>Erklärte Varianz</translation>
    </message>
    <message>
        <source>The share of the variance that the main patterns explain.</source>
        <translation>Der Anteil der Varianz, den die Hauptmuster erklären.</translation>
    </message>
    <message>
        <source>A baseline for a few thousand examples: draws a frontier around the usual ones.</source>
        <translation>Ein Basisverfahren für einige tausend Beispiele: zieht eine Grenze um die üblichen.</translation>
    </message>
    <message>
        <source>Share outside</source>
        <translation>Anteil außerhalb</translation>
    </message>
    <message>
        <source>The share of the training data that may lie outside the frontier (nu).</source>
        <translation>Der Anteil der Trainingsdaten, der außerhalb der Grenze liegen darf (nu).</translation>
    </message>
    <message>
        <source>A baseline for almost any data: flags what a few random cuts set apart.</source>
        <translation>Ein Basisverfahren für fast alle Daten: meldet, was wenige zufällige Schnitte abtrennen.</translation>
    </message>
    <message>
        <source>Trees</source>
        <translation>Bäume</translation>
    </message>
    <message>
        <source>More trees give steadier scores.</source>
        <translation>Mehr Bäume ergeben stabilere Scores.</translation>
    </message>
    <message>
        <source>A baseline for data with several normal states: flags what is lonelier than its neighbours.</source>
        <translation>Ein Basisverfahren für Daten mit mehreren Normalzuständen: meldet, was isolierter liegt als seine Nachbarn.</translation>
    </message>
    <message>
        <source>Neighbours</source>
        <translation>Nachbarn</translation>
    </message>
    <message>
        <source>How many neighbours to compare with.</source>
        <translation>Mit wie vielen Nachbarn verglichen wird.</translation>
    </message>
    <message>
        <source>A baseline for plenty of data: flags what a small neural network cannot rebuild.</source>
        <translation>Ein Basisverfahren für große Datenmengen: meldet, was ein kleines neuronales Netz nicht nachbilden kann.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a condition. Write it as in &quot;Power &gt; 0 and Speed &gt;= 5&quot;.</source>
        <translation>„%1“ ist keine Bedingung. Schreiben Sie sie wie „Leistung &gt; 0 and Drehzahl &gt;= 5“.</translation>
    </message>
    <message>
        <source>The history</source>
        <translation>Der Verlauf</translation>
    </message>
    <message>
        <source>Running time</source>
        <translation>Laufzeit</translation>
    </message>
    <message>
        <source>Idle time</source>
        <translation>Stillstandszeit</translation>
    </message>
    <message>
        <source>running, part %1</source>
        <translation>Lauf, Phase %1</translation>
    </message>
    <message>
        <source>idle, part %1</source>
        <translation>Stillstand, Phase %1</translation>
    </message>
    <message>
        <source>time on</source>
        <translation>Einschaltdauer</translation>
    </message>
    <message>
        <source>The detector &quot;ensemble&quot; needs a target. Choose the signal to predict.</source>
        <translation>Der Detektor „ensemble“ braucht ein Zielsignal. Wählen Sie das vorherzusagende Signal.</translation>
    </message>
    <message>
        <source>The target &quot;%1&quot; is constant in the training period, so there is nothing to learn. Choose another target or period.</source>
        <translation>Das Zielsignal „%1“ ist im Trainingszeitraum konstant, daher gibt es nichts zu lernen. Wählen Sie ein anderes Zielsignal oder einen anderen Zeitraum.</translation>
    </message>
    <message>
        <source>Typical error (RMSE)</source>
        <translation>Typischer Fehler (RMSE)</translation>
    </message>
    <message>
        <source>Calibration curve</source>
        <translation>Kalibrierkurve</translation>
    </message>
    <message>
        <source>On blocks of time that the members had not seen. On the diagonal, the bands mean what they say.</source>
        <translation>An Zeitblöcken, die die Mitglieder nicht gesehen hatten. Auf der Diagonalen halten die Bänder, was sie versprechen.</translation>
    </message>
    <message>
        <source>Predicted share below a value</source>
        <translation>Vorhergesagter Anteil unter einem Wert</translation>
    </message>
    <message>
        <source>Observed share</source>
        <translation>Beobachteter Anteil</translation>
    </message>
    <message>
        <source>Wilson interval</source>
        <translation>Wilson-Intervall</translation>
    </message>
    <message>
        <source>Ideal</source>
        <translation>Ideal</translation>
    </message>
    <message>
        <source>As trained</source>
        <translation>Wie trainiert</translation>
    </message>
    <message>
        <source>Recalibrated</source>
        <translation>Neu kalibriert</translation>
    </message>
    <message>
        <source>Fit on held-out time</source>
        <translation>Güte an zurückgehaltenen Daten</translation>
    </message>
    <message>
        <source>Lower is better.</source>
        <translation>Kleiner ist besser.</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Kennzahl</translation>
    </message>
    <message>
        <source>Calibration error</source>
        <translation>Kalibrierfehler</translation>
    </message>
    <message>
        <source>Negative log-likelihood (NLL)</source>
        <translation>Negative Log-Likelihood (NLL)</translation>
    </message>
    <message>
        <source>For one signal that follows from others, such as a bearing&apos;s temperature from load and weather: predicts it with a confidence band.</source>
        <translation>Für ein Signal, das aus anderen folgt, etwa eine Lagertemperatur aus Last und Wetter: sagt es mit einem Vertrauensband vorher.</translation>
    </message>
    <message>
        <source>Alarm when it is</source>
        <translation>Alarm, wenn</translation>
    </message>
    <message>
        <source>Which side of the band means a fault.</source>
        <translation>Welche Seite des Bands eine Störung bedeutet.</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Score</translation>
    </message>
    <message>
        <source>Loss</source>
        <translation>Verlustfunktion</translation>
    </message>
    <message>
        <source>NLL members predict a variance too; MSE members are the comparison.</source>
        <translation>NLL-Mitglieder sagen auch eine Varianz vorher; MSE-Mitglieder dienen zum Vergleich.</translation>
    </message>
    <message>
        <source>Recalibrate</source>
        <translation>Neu kalibrieren</translation>
    </message>
    <message>
        <source>Fit the band to the errors on held-out time.</source>
        <translation>Das Band an die Fehler in zurückgehaltenen Zeiträumen anpassen.</translation>
    </message>
    <message>
        <source>Members</source>
        <translation>Mitglieder</translation>
    </message>
    <message>
        <source>How many networks make the ensemble.</source>
        <translation>Aus wie vielen Netzen das Ensemble besteht.</translation>
    </message>
    <message>
        <source>Dropout</source>
        <translation>Dropout</translation>
    </message>
    <message>
        <source>The share of channels dropped in each pass.</source>
        <translation>Der Anteil der Kanäle, der in jedem Durchlauf wegfällt.</translation>
    </message>
    <message>
        <source>The detector &quot;sparse-ae&quot; needs the signal that marks running. Choose it with the setting &quot;running&quot;.</source>
        <translation>Der Detektor „sparse-ae“ braucht das Signal, das den Lauf anzeigt. Wählen Sie es mit der Einstellung „running“.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; marks %2 usable cycles in the training period, and at least %3 are needed. Choose a signal that switches between running and idle, or a longer period.</source>
        <translation>„%1“ ergibt im Trainingszeitraum %2 brauchbare Zyklen, nötig sind mindestens %3. Wählen Sie ein Signal, das zwischen Lauf und Stillstand wechselt, oder einen längeren Zeitraum.</translation>
    </message>
    <message>
        <source>The last cycle ran for %1 and was idle for %2.</source>
        <translation>Der letzte Zyklus hatte %1 Lauf und %2 Stillstand.</translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation>Zyklen</translation>
    </message>
    <message>
        <source>The machine runs while %1 is above %2.</source>
        <translation>Die Maschine läuft, solange %1 über %2 liegt.</translation>
    </message>
    <message>
        <source>The machine runs while %1 is below %2.</source>
        <translation>Die Maschine läuft, solange %1 unter %2 liegt.</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Learnt from</source>
        <translation>Zum Lernen genutzt</translation>
    </message>
    <message>
        <source>Left out for a gap</source>
        <translation>Ausgelassen: Lücke</translation>
    </message>
    <message>
        <source>Left out for a frozen sensor</source>
        <translation>Ausgelassen: Sensor eingefroren</translation>
    </message>
    <message>
        <source>For machines that run and rest in turn, such as compressors and presses: judges each cycle as a whole.</source>
        <translation>Für Maschinen, die abwechselnd laufen und stehen, etwa Kompressoren und Pressen: bewertet jeden Zyklus als Ganzes.</translation>
    </message>
    <message>
        <source>Marks running</source>
        <translation>Laufsignal</translation>
    </message>
    <message>
        <source>The signal that shows when the machine runs.</source>
        <translation>Das Signal, das anzeigt, wann die Maschine läuft.</translation>
    </message>
    <message>
        <source>Runs when it is</source>
        <translation>Läuft, wenn</translation>
    </message>
    <message>
        <source>Whether that signal is high or low while the machine runs.</source>
        <translation>Ob dieses Signal hoch oder niedrig ist, während die Maschine läuft.</translation>
    </message>
    <message>
        <source>Networks</source>
        <translation>Netze</translation>
    </message>
    <message>
        <source>One network reads the analogue signals, and one the digital.</source>
        <translation>Ein Netz liest die analogen Signale, eines die digitalen.</translation>
    </message>
    <message>
        <source>No signal changes its level in the training period, so there are no events to learn from. Choose a period in which the machine works.</source>
        <translation>Kein Signal ändert im Trainingszeitraum seinen Pegel, daher gibt es keine Ereignisse zum Lernen. Wählen Sie einen Zeitraum, in dem die Maschine arbeitet.</translation>
    </message>
    <message>
        <source>%1 went on</source>
        <translation>%1 EIN</translation>
    </message>
    <message>
        <source>%1 went off</source>
        <translation>%1 AUS</translation>
    </message>
    <message>
        <source>%1 before %2; training only saw the reverse.</source>
        <translation>%1 vor %2; im Training kam es nur umgekehrt vor.</translation>
    </message>
    <message>
        <source>%1 and then %2, which training never saw.</source>
        <translation>%1 und dann %2; das kam im Training nie vor.</translation>
    </message>
    <message>
        <source>How often an event of the row&apos;s signal is followed by one of the column&apos;s. %1 of the entries reach C_TH = %2; dots fall short of it.</source>
        <translation>Wie oft auf ein Ereignis des Zeilensignals eines des Spaltensignals folgt. %1 der Einträge erreichen C_TH = %2; Punkte liegen darunter.</translation>
    </message>
    <message>
        <source>Signal connection matrix</source>
        <translation>Verbindungsmatrix der Signale</translation>
    </message>
    <message>
        <source>The detector &quot;structured-tdnn&quot; needs both healthy time and stretches labelled bad within the training period. Label some faults, or use structured-ae, which needs no labels.</source>
        <translation>Der Detektor „structured-tdnn“ braucht im Trainingszeitraum sowohl störungsfreie Zeit als auch als schlecht gelabelte Abschnitte. Labeln Sie einige Störungen, oder verwenden Sie structured-ae, das keine Labels braucht.</translation>
    </message>
    <message>
        <source>Structure</source>
        <translation>Struktur</translation>
    </message>
    <message>
        <source>Weak connections stay cut (lasting), only start at zero as in the paper, or are left alone.</source>
        <translation>Schwache Verbindungen bleiben getrennt (dauerhaft), starten nur bei null wie in der Veröffentlichung oder bleiben unverändert.</translation>
    </message>
    <message>
        <source>How often one signal&apos;s events must follow another&apos;s for the two to be connected.</source>
        <translation>Wie oft die Ereignisse eines Signals auf die eines anderen folgen müssen, damit beide als verbunden gelten.</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Stufen</translation>
    </message>
    <message>
        <source>Into how many levels an analogue signal is divided to find its events.</source>
        <translation>In wie viele Stufen ein analoges Signal geteilt wird, um seine Ereignisse zu finden.</translation>
    </message>
    <message>
        <source>Optimiser</source>
        <translation>Optimierer</translation>
    </message>
    <message>
        <source>Adam also learns signals that seldom switch. The paper uses SGD with momentum.</source>
        <translation>Adam lernt auch Signale, die selten schalten. Die Veröffentlichung verwendet SGD mit Momentum.</translation>
    </message>
    <message>
        <source>For PLC sequences of on/off signals: learns their order from healthy running, and needs no labels.</source>
        <translation>Für SPS-Abläufe mit Ein/Aus-Signalen: lernt deren Reihenfolge aus störungsfreiem Betrieb und braucht keine Labels.</translation>
    </message>
    <message>
        <source>For PLC sequences with labelled faults: learns to recognise those faults again.</source>
        <translation>Für SPS-Abläufe mit gelabelten Störungen: lernt, diese Störungen wiederzuerkennen.</translation>
    </message>
    <message>
        <source>A baseline for PLC sequences: predicts each sample from the few before it.</source>
        <translation>Ein Basisverfahren für SPS-Abläufe: sagt jeden Messpunkt aus den letzten davor vorher.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is both the target and an input, so the model would only copy it. Remove it from the inputs.</source>
        <translation>„%1“ ist Zielsignal und Eingang zugleich, das Modell würde es also nur kopieren. Entfernen Sie es aus den Eingängen.</translation>
    </message>
    <message>
        <source>Left out, as most of their values in the training period are missing: %1.</source>
        <translation>Ausgelassen, da im Trainingszeitraum die meisten Werte fehlen: %1.</translation>
    </message>
    <message>
        <source>%1 has no input with values in the training period. Choose other inputs or another period.</source>
        <translation>%1 hat im Trainingszeitraum keinen Eingang mit Werten. Wählen Sie andere Eingänge oder einen anderen Zeitraum.</translation>
    </message>
    <message>
        <source>The dataset &quot;%1&quot;</source>
        <translation>Der Datensatz „%1“</translation>
    </message>
    <message>
        <source>Only a hybrid model can be recalibrated. Train this one again on the good stretch instead.</source>
        <translation>Nur ein Hybridmodell lässt sich neu kalibrieren. Trainieren Sie dieses stattdessen mit dem guten Abschnitt neu.</translation>
    </message>
    <message>
        <source>The training period is too short: it has %1 usable samples, and this detector needs %2. Choose a longer period, or loosen the condition.</source>
        <translation>Der Trainingszeitraum ist zu kurz: Er hat %1 brauchbare Messpunkte, dieser Detektor braucht %2. Wählen Sie einen längeren Zeitraum, oder lockern Sie die Bedingung.</translation>
    </message>
    <message>
        <source>Every signal is constant in the training period: the machine is in a single state, and there is nothing to learn. Choose a run that includes the start-up.</source>
        <translation>Alle Signale sind im Trainingszeitraum konstant: Die Maschine ist in einem einzigen Zustand, es gibt nichts zu lernen. Wählen Sie einen Lauf, der das Anfahren enthält.</translation>
    </message>
    <message>
        <source>Only %1 samples of the training period are steady and healthy. Choose a run that goes on for longer after the start-up.</source>
        <translation>Nur %1 Messpunkte des Trainingszeitraums sind stationär und fehlerfrei. Wählen Sie einen Lauf, der nach dem Anfahren länger andauert.</translation>
    </message>
    <message>
        <source>1. States of the run</source>
        <translation>1. Zustände des Laufs</translation>
    </message>
    <message>
        <source>First principal component</source>
        <translation>Erste Hauptkomponente</translation>
    </message>
    <message>
        <source>Second principal component</source>
        <translation>Zweite Hauptkomponente</translation>
    </message>
    <message>
        <source>Steady</source>
        <translation>Stationär</translation>
    </message>
    <message>
        <source>Transient</source>
        <translation>Übergang</translation>
    </message>
    <message>
        <source>Outlying</source>
        <translation>Ausreißer</translation>
    </message>
    <message>
        <source>Check that start-up and steady running are told apart. Signals used: %1.</source>
        <translation>Prüfen Sie, ob Anfahren und stationärer Betrieb getrennt werden. Verwendete Signale: %1.</translation>
    </message>
    <message>
        <source>Against people&apos;s labels.</source>
        <translation>Gemessen an den Labels von Personen.</translation>
    </message>
    <message>
        <source>Against labels from clustering. This shows agreement with those, not accuracy.</source>
        <translation>Gemessen an Labels aus dem Clustering. Das zeigt die Übereinstimmung damit, nicht die Genauigkeit.</translation>
    </message>
    <message>
        <source>2. Members and weights</source>
        <translation>2. Mitglieder und Gewichte</translation>
    </message>
    <message>
        <source>On the validation fifth.</source>
        <translation>Am Validierungsfünftel.</translation>
    </message>
    <message>
        <source>Member</source>
        <translation>Mitglied</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>3. Confusion matrices</source>
        <translation>3. Konfusionsmatrizen</translation>
    </message>
    <message>
        <source>On the test fifth.</source>
        <translation>Am Testfünftel.</translation>
    </message>
    <message>
        <source>Caught</source>
        <translation>Erkannt</translation>
    </message>
    <message>
        <source>Missed</source>
        <translation>Übersehen</translation>
    </message>
    <message>
        <source>False</source>
        <translation>Fehlalarm</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>Bestanden</translation>
    </message>
    <message>
        <source>Vote</source>
        <translation>Abstimmung</translation>
    </message>
    <message>
        <source>For a machine with an acceptance run from start-up to steady state: three methods vote on every sample, and can be recalibrated on site.</source>
        <translation>Für eine Maschine mit Abnahmelauf vom Anfahren bis zum stationären Zustand: Drei Verfahren stimmen über jeden Messpunkt ab und lassen sich vor Ort neu kalibrieren.</translation>
    </message>
    <message>
        <source>Who votes</source>
        <translation>Wer abstimmt</translation>
    </message>
    <message>
        <source>All three members, or one alone for comparison.</source>
        <translation>Alle drei Mitglieder oder zum Vergleich eines allein.</translation>
    </message>
    <message>
        <source>%1 neighbours, %2 outside</source>
        <translation>%1 Nachbarn, %2 außerhalb</translation>
    </message>
    <message>
        <source>%1 epochs, batches of %2</source>
        <translation>%1 Epochen, Batchgröße %2</translation>
    </message>
    <message>
        <source>The signal &quot;%1&quot; was left out: most units have no values for it.</source>
        <translation>Das Signal „%1“ wurde ausgelassen: Die meisten Teile haben dafür keine Werte.</translation>
    </message>
    <message>
        <source>Training needs at least %1 usable units, and &quot;%2&quot; has %3. Import more. %4</source>
        <translation>Das Training braucht mindestens %1 brauchbare Teile, „%2“ hat %3. Importieren Sie mehr. %4</translation>
    </message>
    <message>
        <source>Units left out of training: %1. %2</source>
        <translation>Im Training ausgelassene Teile: %1. %2</translation>
    </message>
    <message>
        <source>The model &quot;%1&quot; was trained on another kind of data than &quot;%2&quot; holds. Choose another model.</source>
        <translation>Das Modell „%1“ wurde mit einer anderen Art von Daten trainiert, als „%2“ enthält. Wählen Sie ein anderes Modell.</translation>
    </message>
    <message>
        <source>The curve</source>
        <translation>Die Kurve</translation>
    </message>
    <message>
        <source>The curve is too short: it has %1 samples, and the model needs %2. Test the unit again.</source>
        <translation>Die Kurve ist zu kurz: Sie hat %1 Messpunkte, das Modell braucht %2. Prüfen Sie das Teil erneut.</translation>
    </message>
    <message>
        <source>The curve has no values for &quot;%1&quot;. Check the sensor and test the unit again.</source>
        <translation>Die Kurve hat keine Werte für „%1“. Kontrollieren Sie den Sensor und prüfen Sie das Teil erneut.</translation>
    </message>
    <message>
        <source>The curve has values too extreme to score. Check the sensor and test the unit again.</source>
        <translation>Die Werte der Kurve sind für eine Bewertung zu extrem. Kontrollieren Sie den Sensor und prüfen Sie das Teil erneut.</translation>
    </message>
    <message>
        <source>More labels still pay.</source>
        <translation>Weitere Labels lohnen sich noch.</translation>
    </message>
    <message>
        <source>The last half of the labels gained little.</source>
        <translation>Die zweite Hälfte der Labels brachte wenig.</translation>
    </message>
    <message>
        <source>Learning curve</source>
        <translation>Lernkurve</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Labels</translation>
    </message>
    <message>
        <source>For any test curves, and the one to start with: looks at shape, level and length, and learns from every label.</source>
        <translation>Für alle Prüfkurven, und die erste Wahl: betrachtet Form, Niveau und Länge und lernt aus jedem Label.</translation>
    </message>
    <message>
        <source>For vacuum and pressure tests: a small neural network predicts each sample and says how unsure it is.</source>
        <translation>Für Vakuum- und Druckprüfungen: Ein kleines neuronales Netz sagt jeden Messpunkt vorher und gibt an, wie unsicher es ist.</translation>
    </message>
    <message>
        <source>The network&apos;s uncertainty, as published, or its squared error.</source>
        <translation>Die Unsicherheit des Netzes, wie veröffentlicht, oder sein quadratischer Fehler.</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>Durchläufe</translation>
    </message>
    <message>
        <source>Runs of the network for each window.</source>
        <translation>Durchläufe des Netzes je Fenster.</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Skala</translation>
    </message>
    <message>
        <source>auto takes the logarithm of signals that span decades, such as vacuum pressures.</source>
        <translation>auto logarithmiert Signale, die mehrere Zehnerpotenzen umfassen, etwa Vakuumdrücke.</translation>
    </message>
    <message>
        <source>For test curves that should all look alike: a band around the typical curve, and a check of the length.</source>
        <translation>Für Prüfkurven, die alle gleich aussehen sollen: ein Band um die typische Kurve und eine Kontrolle der Länge.</translation>
    </message>
    <message>
        <source>Alignment</source>
        <translation>Ausrichtung</translation>
    </message>
    <message>
        <source>Compare curves second by second (time), or stretched to equal length. auto takes what gives the tighter band.</source>
        <translation>Kurven Sekunde für Sekunde (time) oder auf gleiche Länge gestreckt vergleichen. auto wählt, was das engere Band ergibt.</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Zielsignal</translation>
    </message>
    <message>
        <source>The signal to predict from the others.</source>
        <translation>Das Signal, das aus den anderen vorhergesagt wird.</translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation>Alpha</translation>
    </message>
    <message>
        <source>Epochs</source>
        <translation>Epochen</translation>
    </message>
    <message>
        <source>Rounds through the training data.</source>
        <translation>Durchgänge durch die Trainingsdaten.</translation>
    </message>
    <message>
        <source>Learning rate</source>
        <translation>Lernrate</translation>
    </message>
    <message>
        <source>The size of each step in training.</source>
        <translation>Die Schrittweite im Training.</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Fenster</translation>
    </message>
    <message>
        <source>How many past samples the model looks at.</source>
        <translation>Wie viele vergangene Messpunkte das Modell betrachtet.</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>Eingänge</translation>
    </message>
    <message>
        <source>The signals to read; all if none is chosen.</source>
        <translation>Die zu lesenden Signale; ohne Auswahl alle.</translation>
    </message>
    <message>
        <source>Only when</source>
        <translation>Nur wenn</translation>
    </message>
    <message>
        <source>A condition such as &quot;Power &gt; 0&quot;. Other samples are neither learnt from nor scored.</source>
        <translation>Eine Bedingung wie „Leistung &gt; 0“. Andere Messpunkte werden weder gelernt noch bewertet.</translation>
    </message>
    <message>
        <source>There is no detector &quot;%1&quot; for this kind of data. Use one of: %2.</source>
        <translation>Für diese Art von Daten gibt es keinen Detektor „%1“. Möglich sind: %2.</translation>
    </message>
    <message>
        <source>a quote is opened and never closed, so the file may be cut off. Export it again.</source>
        <translation>Ein Anführungszeichen wird nicht geschlossen, die Datei ist vielleicht abgeschnitten. Exportieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>%1 wird gelesen</translation>
    </message>
    <message>
        <source>%1 holds another kind of data or of time than %2. Import them into different datasets.</source>
        <translation>%1 enthält eine andere Art von Daten oder Zeitangaben als %2. Importieren Sie sie in getrennte Datensätze.</translation>
    </message>
    <message>
        <source>%1 has no rows of data. Export the data again, or choose another file.</source>
        <translation>%1 hat keine Datenzeilen. Exportieren Sie die Daten erneut, oder wählen Sie eine andere Datei.</translation>
    </message>
    <message>
        <source>The text was read as %1. Use --encoding if letters look wrong.</source>
        <translation>Der Text wurde als %1 gelesen. Verwenden Sie --encoding, falls Buchstaben falsch aussehen.</translation>
    </message>
    <message>
        <source>%1: many rows share a time but differ in value. If they belong to several machines or units, name that column with --unit-column. Otherwise use --repeats first or spread.</source>
        <translation>%1: Viele Zeilen haben dieselbe Zeit, aber andere Werte. Gehören sie zu mehreren Maschinen oder Teilen, geben Sie diese Spalte mit --unit-column an. Verwenden Sie sonst --repeats first oder spread.</translation>
    </message>
    <message>
        <source>The tags were brought onto one grid of %1; a tag keeps its last value until it is overdue. Use --step for another grid.</source>
        <translation>Die Tags wurden auf ein gemeinsames Raster (%1) gebracht; ein Tag behält seinen letzten Wert, bis der nächste überfällig ist. Mit --step wählen Sie ein anderes Raster.</translation>
    </message>
    <message>
        <source>Rows left out because their time is repeated (the first one stands): %1.</source>
        <translation>Wegen wiederholter Zeit ausgelassene Zeilen (die erste gilt): %1.</translation>
    </message>
    <message>
        <source>Repeated tests of a unit, all kept: %1.</source>
        <translation>Wiederholte Prüfungen eines Teils, alle behalten: %1.</translation>
    </message>
    <message>
        <source>%1 has no column of labels. It needs the columns unit,label or from,to,label.</source>
        <translation>%1 hat keine Label-Spalte. Nötig sind die Spalten unit,label oder from,to,label.</translation>
    </message>
    <message>
        <source>%1 does not fit this dataset. Test curves need the columns unit,label; a history needs from,to,label.</source>
        <translation>%1 passt nicht zu diesem Datensatz. Prüfkurven brauchen die Spalten unit,label; ein Verlauf braucht from,to,label.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a label. Use 1, bad or NOK; 0, good or OK; or unsure.</source>
        <translation>„%1“ ist kein Label. Verwenden Sie 1, bad oder NOK; 0, good oder OK; oder unsure.</translation>
    </message>
    <message>
        <source>the stretch needs a start and an end that is not before it. Correct the times.</source>
        <translation>Der Abschnitt braucht einen Beginn und ein Ende, das nicht davor liegt. Korrigieren Sie die Zeiten.</translation>
    </message>
    <message>
        <source>the channels were sampled at different times. Save each rate in a file of its own.</source>
        <translation>Die Kanäle wurden zu verschiedenen Zeiten abgetastet. Speichern Sie jede Abtastrate in einer eigenen Datei.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; holds verdicts, so it is no signal. To take it as labels, use --label-column.</source>
        <translation>„%1“ enthält Befunde und ist daher kein Signal. Mit --label-column übernehmen Sie sie als Labels.</translation>
    </message>
    <message>
        <source>%1: a row per tag needs a tag, a time and a value. Name them with --tag-column, --time-column and --value-column.</source>
        <translation>%1: Bei einer Zeile je Tag-Name sind Tag-Name, Zeit und Wert nötig. Geben Sie sie mit --tag-column, --time-column und --value-column an.</translation>
    </message>
    <message>
        <source>Left out, as they hold no measurements: %1.</source>
        <translation>Ausgelassen, da ohne Messwerte: %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in the column &quot;%2&quot; is not a number, and no other column holds numbers. Check the file, or its separator with --delimiter.</source>
        <translation>„%1“ in der Spalte „%2“ ist keine Zahl, und keine andere Spalte enthält Zahlen. Prüfen Sie die Datei oder ihr Trennzeichen mit --delimiter.</translation>
    </message>
    <message>
        <source>%1 has no column of measurements beside unit and time. Check the file, or its separator with --delimiter.</source>
        <translation>%1 hat neben Teil und Zeit keine Spalte mit Messwerten. Prüfen Sie die Datei oder ihr Trennzeichen mit --delimiter.</translation>
    </message>
    <message>
        <source>%1 has no column that looks like a time. Name it with --time-column, or use --time-column none to count the rows. The columns are: %2.</source>
        <translation>%1 hat keine Spalte, die nach einer Zeit aussieht. Geben Sie sie mit --time-column an, oder zählen Sie mit --time-column none die Zeilen. Die Spalten sind: %2.</translation>
    </message>
    <message>
        <source>the mark in &quot;%1&quot; could set off decimals or thousands. Say which is the decimal mark with --decimal point or comma.</source>
        <translation>Das Zeichen in „%1“ kann Dezimalstellen oder Tausender abtrennen. Geben Sie das Dezimalzeichen mit --decimal point oder comma an.</translation>
    </message>
    <message>
        <source>A row per sample</source>
        <translation>Eine Zeile je Messpunkt</translation>
    </message>
    <message>
        <source>A row per unit</source>
        <translation>Eine Zeile je Teil</translation>
    </message>
    <message>
        <source>A column per unit</source>
        <translation>Eine Spalte je Teil</translation>
    </message>
    <message>
        <source>A row per tag and time</source>
        <translation>Eine Zeile je Tag-Name und Zeit</translation>
    </message>
    <message>
        <source>Kind of data</source>
        <translation>Art der Daten</translation>
    </message>
    <message>
        <source>Test curves of units, or a machine&apos;s history.</source>
        <translation>Prüfkurven von Teilen oder der Verlauf einer Maschine.</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Aufbau</translation>
    </message>
    <message>
        <source>What a row of the file stands for.</source>
        <translation>Wofür eine Zeile der Datei steht.</translation>
    </message>
    <message>
        <source>Unit or machine</source>
        <translation>Teil oder Maschine</translation>
    </message>
    <message>
        <source>The column that names the unit or the machine, or &quot;none&quot;.</source>
        <translation>Die Spalte, die das Teil oder die Maschine nennt, oder „none“.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>The time column, or &quot;none&quot; to count rows.</source>
        <translation>Die Zeitspalte, oder „none“, um Zeilen zu zählen.</translation>
    </message>
    <message>
        <source>A column of verdicts to take as labels.</source>
        <translation>Eine Spalte mit Befunden, die als Labels übernommen werden.</translation>
    </message>
    <message>
        <source>Product type</source>
        <translation>Produkttyp</translation>
    </message>
    <message>
        <source>The column with the product type.</source>
        <translation>Die Spalte mit dem Produkttyp.</translation>
    </message>
    <message>
        <source>Lot</source>
        <translation>Los</translation>
    </message>
    <message>
        <source>The column with the lot.</source>
        <translation>Die Spalte mit dem Los.</translation>
    </message>
    <message>
        <source>Tag</source>
        <translation>Tag-Name</translation>
    </message>
    <message>
        <source>With a row per tag: the column that names the signal.</source>
        <translation>Bei einer Zeile je Tag-Name: die Spalte, die das Signal nennt.</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>With a row per tag: the column with its value.</source>
        <translation>Bei einer Zeile je Tag-Name: die Spalte mit dem Wert.</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Auslassen</translation>
    </message>
    <message>
        <source>Columns to leave out, separated by commas.</source>
        <translation>Auszulassende Spalten, durch Kommas getrennt.</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Zeitzone</translation>
    </message>
    <message>
        <source>For times with no offset, such as Europe/Berlin.</source>
        <translation>Für Zeiten ohne Zeitversatz, etwa Europe/Berlin.</translation>
    </message>
    <message>
        <source>Date order</source>
        <translation>Datumsfolge</translation>
    </message>
    <message>
        <source>Whether day, month or year comes first.</source>
        <translation>Ob Tag, Monat oder Jahr zuerst steht.</translation>
    </message>
    <message>
        <source>Numbers as time</source>
        <translation>Zahlen als Zeit</translation>
    </message>
    <message>
        <source>What a number in the time column means.</source>
        <translation>Was eine Zahl in der Zeitspalte bedeutet.</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Dezimalzeichen</translation>
    </message>
    <message>
        <source>The mark before a number&apos;s fraction.</source>
        <translation>Das Zeichen vor den Nachkommastellen.</translation>
    </message>
    <message>
        <source>Separator</source>
        <translation>Trennzeichen</translation>
    </message>
    <message>
        <source>What stands between columns.</source>
        <translation>Was zwischen den Spalten steht.</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Kodierung</translation>
    </message>
    <message>
        <source>The character set, such as windows-1250.</source>
        <translation>Der Zeichensatz, etwa windows-1250.</translation>
    </message>
    <message>
        <source>Header line</source>
        <translation>Kopfzeile</translation>
    </message>
    <message>
        <source>The number of the line with the column names, or &quot;none&quot;.</source>
        <translation>Die Nummer der Zeile mit den Spaltennamen, oder „none“.</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Blatt</translation>
    </message>
    <message>
        <source>The name or number of a workbook&apos;s sheet.</source>
        <translation>Name oder Nummer des Blatts einer Arbeitsmappe.</translation>
    </message>
    <message>
        <source>Missing values</source>
        <translation>Fehlende Werte</translation>
    </message>
    <message>
        <source>Repeated times</source>
        <translation>Doppelte Zeiten</translation>
    </message>
    <message>
        <source>Keep the first row of each time, or spread the rows evenly up to the next time.</source>
        <translation>Je Zeit die erste Zeile behalten oder die Zeilen gleichmäßig bis zur nächsten Zeit verteilen.</translation>
    </message>
    <message>
        <source>Time step (s)</source>
        <translation>Zeitschritt (s)</translation>
    </message>
    <message>
        <source>The grid for a row per tag, or the step where there is no time column. 0 works it out.</source>
        <translation>Das Raster bei einer Zeile je Tag-Name oder der Schritt, wenn es keine Zeitspalte gibt. Bei 0 automatisch.</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, Zeile %2: %3</translation>
    </message>
    <message>
        <source>Test curves. Tests: %1, signals: %2, rows read: %3.</source>
        <translation>Prüfkurven. Prüfungen: %1, Signale: %2, gelesene Zeilen: %3.</translation>
    </message>
    <message>
        <source>A history from %1 to %2. Signals: %3, rows read: %4.</source>
        <translation>Ein Verlauf von %1 bis %2. Signale: %3, gelesene Zeilen: %4.</translation>
    </message>
    <message>
        <source>Machines: %1.</source>
        <translation>Maschinen: %1.</translation>
    </message>
    <message>
        <source>%1: %2 (line %3).</source>
        <translation>%1: %2 (Zeile %3).</translation>
    </message>
    <message>
        <source>Rows left out as notes of the logger</source>
        <translation>Als Logger-Notizen ausgelassene Zeilen</translation>
    </message>
    <message>
        <source>the row names no unit. Fill in the column &quot;%1&quot;.</source>
        <translation>Die Zeile nennt kein Teil. Füllen Sie die Spalte „%1“ aus.</translation>
    </message>
    <message>
        <source>Lines left out as a footer</source>
        <translation>Als Fußtext ausgelassene Zeilen</translation>
    </message>
    <message>
        <source>Rows with the time of the row before</source>
        <translation>Zeilen mit der Zeit der vorigen Zeile</translation>
    </message>
    <message>
        <source>Rows out of order, put in their place</source>
        <translation>Zeilen in falscher Reihenfolge, neu einsortiert</translation>
    </message>
    <message>
        <source>Rows left out for having no time</source>
        <translation>Wegen fehlender Zeit ausgelassene Zeilen</translation>
    </message>
    <message>
        <source>Lines of text left out</source>
        <translation>Ausgelassene Textzeilen</translation>
    </message>
    <message>
        <source>the row holds no numbers. Correct or remove it.</source>
        <translation>Die Zeile enthält keine Zahlen. Korrigieren oder entfernen Sie sie.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in the column &quot;%2&quot; is not a time. Correct it, or check --time-column and --date-order.</source>
        <translation>„%1“ in der Spalte „%2“ ist keine Zeit. Korrigieren Sie den Wert, oder prüfen Sie --time-column und --date-order.</translation>
    </message>
    <message>
        <source>the last row is incomplete, so the file is cut off. Copy or export it again, or remove that line.</source>
        <translation>Die letzte Zeile ist unvollständig, die Datei ist also abgeschnitten. Kopieren oder exportieren Sie sie erneut, oder entfernen Sie diese Zeile.</translation>
    </message>
    <message>
        <source>the row has %1 cells, but the table has %2 columns. Look for a stray separator, or decimal commas without quotes.</source>
        <translation>Die Zeile hat %1 Zellen, die Tabelle aber %2 Spalten. Suchen Sie nach einem überzähligen Trennzeichen oder nach Dezimalkommas ohne Anführungszeichen.</translation>
    </message>
    <message>
        <source>Short rows, whose last values were taken as missing</source>
        <translation>Kurze Zeilen, deren letzte Werte als fehlend gelten</translation>
    </message>
    <message>
        <source>Text in &quot;%1&quot; was left out.</source>
        <translation>Text in „%1“ wurde ausgelassen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in the column &quot;%2&quot; is not a number. Correct it, declare it with --missing, or leave the column out with --ignore.</source>
        <translation>„%1“ in der Spalte „%2“ ist keine Zahl. Korrigieren Sie den Wert, geben Sie ihn mit --missing an, oder lassen Sie die Spalte mit --ignore aus.</translation>
    </message>
    <message>
        <source>%1: the mark in &quot;%2&quot; could set off decimals or thousands. Say which is the decimal mark with --decimal point or comma.</source>
        <translation>%1: Das Zeichen in „%2“ kann Dezimalstellen oder Tausender abtrennen. Geben Sie das Dezimalzeichen mit --decimal point oder comma an.</translation>
    </message>
    <message>
        <source>there are more columns than the limit of %1. Export fewer columns.</source>
        <translation>Es gibt mehr als die zulässigen %1 Spalten. Exportieren Sie weniger Spalten.</translation>
    </message>
    <message>
        <source>a cell is longer than the limit of %1 bytes. Check that this is a table and that its quotes are closed.</source>
        <translation>Eine Zelle ist länger als die zulässigen %1 Bytes. Prüfen Sie, ob dies eine Tabelle ist und alle Anführungszeichen geschlossen sind.</translation>
    </message>
    <message>
        <source>%1 cannot be opened: %2. Check its name and permissions.</source>
        <translation>%1 kann nicht geöffnet werden: %2. Prüfen Sie Namen und Zugriffsrechte.</translation>
    </message>
    <message>
        <source>%1 has too many archives inside one another. Unpack it first.</source>
        <translation>%1 enthält zu viele verschachtelte Archive. Entpacken Sie die Datei zuerst.</translation>
    </message>
    <message>
        <source>%1 does not exist or is not a file. Check the name.</source>
        <translation>%1 existiert nicht oder ist keine Datei. Prüfen Sie den Namen.</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 GB. Split it into smaller files.</source>
        <translation>%1 ist größer als die zulässigen %2 GB. Teilen Sie die Datei in kleinere auf.</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of 1 GB for workbooks and inner archives. Save it as CSV.</source>
        <translation>%1 überschreitet die Grenze von 1 GB für Arbeitsmappen und innere Archive. Speichern Sie die Datei als CSV.</translation>
    </message>
    <message>
        <source>The temporary folder %1 cannot take the data: %2. Free some space there.</source>
        <translation>Der temporäre Ordner %1 kann die Daten nicht aufnehmen: %2. Geben Sie dort Speicherplatz frei.</translation>
    </message>
    <message>
        <source>Missing values: %1.</source>
        <translation>Fehlende Werte: %1.</translation>
    </message>
    <message>
        <source>Constant signals: %1.</source>
        <translation>Konstante Signale: %1.</translation>
    </message>
    <message>
        <source>Binary signals: %1.</source>
        <translation>Binäre Signale: %1.</translation>
    </message>
    <message>
        <source>Signals that seem frozen, with their longest run of equal samples: %1.</source>
        <translation>Signale, die eingefroren wirken, mit ihrer längsten Folge gleicher Werte: %1.</translation>
    </message>
    <message>
        <source>Gaps: %1. The longest lasts %2, from %3.</source>
        <translation>Lücken: %1. Die längste dauert %2, ab %3.</translation>
    </message>
    <message>
        <source>%1 has no text on line %2. Correct --header-line.</source>
        <translation>%1 hat in Zeile %2 keinen Text. Korrigieren Sie --header-line.</translation>
    </message>
    <message>
        <source>%1 has no column &quot;%2&quot;. The nearest name is &quot;%3&quot;. Correct --%4.</source>
        <translation>%1 hat keine Spalte „%2“. Der ähnlichste Name ist „%3“. Korrigieren Sie --%4.</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2. Choose another place, or free some space.</source>
        <translation>%1 kann nicht geschrieben werden: %2. Wählen Sie einen anderen Ort, oder geben Sie Speicherplatz frei.</translation>
    </message>
    <message>
        <source>%1 would have more rows than Excel can hold. Export as CSV.</source>
        <translation>%1 hätte mehr Zeilen, als Excel fassen kann. Exportieren Sie als CSV.</translation>
    </message>
    <message>
        <source>%1 is a workspace or a database, and is not overwritten. Choose another name.</source>
        <translation>%1 ist ein Arbeitsbereich oder eine Datenbank und wird nicht überschrieben. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>The encoding &quot;%1&quot; is not known. Use a name such as windows-1252 or UTF-16.</source>
        <translation>Die Kodierung „%1“ ist unbekannt. Verwenden Sie einen Namen wie windows-1252 oder UTF-16.</translation>
    </message>
    <message>
        <source>%1 is empty. Export the data again, or choose another file.</source>
        <translation>%1 ist leer. Exportieren Sie die Daten erneut, oder wählen Sie eine andere Datei.</translation>
    </message>
    <message>
        <source>%1 is a binary file, not a table. Export the data as CSV or xlsx.</source>
        <translation>%1 ist eine Binärdatei, keine Tabelle. Exportieren Sie die Daten als CSV oder xlsx.</translation>
    </message>
    <message>
        <source>The time zone &quot;%1&quot; is not known. Use a name such as Europe/Berlin, or UTC+01:00.</source>
        <translation>Die Zeitzone „%1“ ist unbekannt. Verwenden Sie einen Namen wie Europe/Berlin oder UTC+01:00.</translation>
    </message>
    <message>
        <source>in &quot;%1&quot; the day or the month could come first, and no other date tells. Say which with --date-order dmy, mdy or ymd.</source>
        <translation>In „%1“ kann der Tag oder der Monat zuerst stehen, und kein anderes Datum klärt das. Geben Sie die Folge mit --date-order dmy, mdy oder ymd an.</translation>
    </message>
    <message>
        <source>%1 does not exist in %2, where the clocks went forward. If the logger ignores summer time, give a fixed --time-zone such as UTC+01:00.</source>
        <translation>%1 gibt es in %2 nicht, da die Uhren vorgestellt wurden. Kennt der Logger keine Sommerzeit, geben Sie eine feste --time-zone wie UTC+01:00 an.</translation>
    </message>
    <message>
        <source>the hour from %1 is repeated, as when summer time ends. Give the plant&apos;s zone with --time-zone, such as Europe/Berlin.</source>
        <translation>Die Stunde ab %1 kommt doppelt vor, wie am Ende der Sommerzeit. Geben Sie die Zeitzone des Werks mit --time-zone an, etwa Europe/Berlin.</translation>
    </message>
    <message>
        <source>The times name no zone and were taken as UTC. Use --time-zone if they are local.</source>
        <translation>Die Zeiten nennen keine Zeitzone und wurden als UTC gelesen. Verwenden Sie --time-zone, falls es Ortszeiten sind.</translation>
    </message>
    <message>
        <source>The times were read as Excel dates. Use --time-format if they are not.</source>
        <translation>Die Zeiten wurden als Excel-Datumswerte gelesen. Verwenden Sie --time-format, falls das nicht stimmt.</translation>
    </message>
    <message>
        <source>%1 holds more than the limit of 1 GB of text. Save it as CSV.</source>
        <translation>%1 überschreitet die Grenze von 1 GB Text. Speichern Sie die Datei als CSV.</translation>
    </message>
    <message>
        <source>%1 has no sheet &quot;%2&quot;. Choose one with --sheet: %3.</source>
        <translation>%1 hat kein Blatt „%2“. Wählen Sie eines mit --sheet: %3.</translation>
    </message>
    <message>
        <source>%1 has tables on several sheets. Choose one with --sheet: %2.</source>
        <translation>%1 hat Tabellen auf mehreren Blättern. Wählen Sie eines mit --sheet: %2.</translation>
    </message>
    <message>
        <source>%1 is cut off, damaged or protected by a password. Copy or export it again.</source>
        <translation>%1 ist abgeschnitten, beschädigt oder passwortgeschützt. Kopieren oder exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>%1 unpacks to more than the limit of %2 GB, or of %3 times its size. Unpack and split it first.</source>
        <translation>%1 überschreitet entpackt die Grenze von %2 GB oder das %3-Fache der eigenen Größe. Entpacken und teilen Sie die Datei zuerst.</translation>
    </message>
    <message>
        <source>The folder %1 cannot be read. Check its name, and the connection to it.</source>
        <translation>Der Ordner %1 kann nicht gelesen werden. Prüfen Sie den Namen und die Verbindung dorthin.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be %2. Correct the sender.</source>
        <translation>„%1“ muss Folgendes enthalten: %2. Korrigieren Sie den Sender.</translation>
    </message>
    <message>
        <source>text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>seconds, or ISO 8601 times</source>
        <translation>Sekunden oder Zeiten nach ISO 8601</translation>
    </message>
    <message>
        <source>one number or null for each time</source>
        <translation>eine Zahl oder null für jede Zeit</translation>
    </message>
    <message>
        <source>it is not JSON (%1, at byte %2). Correct the sender.</source>
        <translation>Das ist kein JSON (%1, bei Byte %2). Korrigieren Sie den Sender.</translation>
    </message>
    <message>
        <source>it needs &quot;time&quot; and &quot;signals&quot;. Correct the sender.</source>
        <translation>„time“ und „signals“ sind erforderlich. Korrigieren Sie den Sender.</translation>
    </message>
    <message>
        <source>A message on %1</source>
        <translation>Eine Nachricht auf %1</translation>
    </message>
    <message>
        <source>Retraining failed, and the model in service stays. %1</source>
        <translation>Das Nachtrainieren ist fehlgeschlagen; das bisherige Modell bleibt im Einsatz. %1</translation>
    </message>
    <message>
        <source>The message is kept as %1.</source>
        <translation>Die Nachricht wird als %1 aufbewahrt.</translation>
    </message>
    <message>
        <source>Nothing has arrived for %1. Check the tester and its connection.</source>
        <translation>Keine neuen Daten (Dauer: %1). Prüfen Sie das Prüfgerät und seine Verbindung.</translation>
    </message>
    <message>
        <source>The source can be reached again.</source>
        <translation>Die Quelle ist wieder erreichbar.</translation>
    </message>
    <message>
        <source>Another program is already taking in live data for &quot;%1&quot;. Stop that one first.</source>
        <translation>Ein anderes Programm empfängt bereits Live-Daten für „%1“. Beenden Sie es zuerst.</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Ordner</translation>
    </message>
    <message>
        <source>Take new and growing files from this folder and those in it.</source>
        <translation>Neue und wachsende Dateien aus diesem Ordner und seinen Unterordnern einlesen.</translation>
    </message>
    <message>
        <source>A test ends after (s)</source>
        <translation>Prüfung endet nach (s)</translation>
    </message>
    <message>
        <source>A test that is written bit by bit is complete once it has not grown for this many seconds.</source>
        <translation>Eine nach und nach geschriebene Prüfung gilt als fertig, wenn sie so viele Sekunden nicht gewachsen ist.</translation>
    </message>
    <message>
        <source>MQTT broker</source>
        <translation>MQTT-Broker</translation>
    </message>
    <message>
        <source>mqtt://user@server:1883, or mqtts:// for TLS.</source>
        <translation>mqtt://user@server:1883, oder mqtts:// für TLS.</translation>
    </message>
    <message>
        <source>Topic</source>
        <translation>Topic</translation>
    </message>
    <message>
        <source>The MQTT topic to take messages from; + and # are wildcards.</source>
        <translation>Das MQTT-Topic, von dem Nachrichten empfangen werden; + und # sind Platzhalter.</translation>
    </message>
    <message>
        <source>Topic for verdicts</source>
        <translation>Topic für Befunde</translation>
    </message>
    <message>
        <source>Publish each verdict under this MQTT topic.</source>
        <translation>Jeden Befund unter diesem MQTT-Topic veröffentlichen.</translation>
    </message>
    <message>
        <source>Certificate file</source>
        <translation>Zertifikatsdatei</translation>
    </message>
    <message>
        <source>The authority that signed the broker&apos;s certificate, if the system does not know it.</source>
        <translation>Die Stelle, die das Zertifikat des Brokers signiert hat, falls das System sie nicht kennt.</translation>
    </message>
    <message>
        <source>Quiet after (s)</source>
        <translation>Warnen nach (s)</translation>
    </message>
    <message>
        <source>Warn when nothing has arrived for this many seconds.</source>
        <translation>Warnen, wenn so viele Sekunden lang nichts angekommen ist.</translation>
    </message>
    <message>
        <source>Retrain every (h)</source>
        <translation>Nachtrainieren alle (h)</translation>
    </message>
    <message>
        <source>Retrain on recent good data after this many hours; 0 for never.</source>
        <translation>Nach so vielen Stunden mit neuen Gut-Daten nachtrainieren; 0 für nie.</translation>
    </message>
    <message>
        <source>Retrain on the last</source>
        <translation>Mit den letzten</translation>
    </message>
    <message>
        <source>Switch without asking</source>
        <translation>Ohne Rückfrage wechseln</translation>
    </message>
    <message>
        <source>Whether a retrained model goes into service at once, or waits for an engineer.</source>
        <translation>Ob ein nachtrainiertes Modell sofort eingesetzt wird oder auf einen Ingenieur wartet.</translation>
    </message>
    <message>
        <source>The dataset needs a name.</source>
        <translation>Der Datensatz braucht einen Namen.</translation>
    </message>
    <message>
        <source>A certificate is only used with TLS. Start the address with mqtts://.</source>
        <translation>Ein Zertifikat wird nur mit TLS verwendet. Beginnen Sie die Adresse mit mqtts://.</translation>
    </message>
    <message>
        <source>An MQTT broker and a topic go together. Give both.</source>
        <translation>MQTT-Broker und Topic gehören zusammen. Geben Sie beide an.</translation>
    </message>
    <message>
        <source>The neural network module cannot be loaded: %1. Install Linegauge again, with LibTorch.</source>
        <translation>Das Modul für neuronale Netze kann nicht geladen werden: %1. Installieren Sie Linegauge erneut, mit LibTorch.</translation>
    </message>
    <message>
        <source>Training did not settle. Look for extreme values in the data, or lower the learning rate.</source>
        <translation>Das Training hat sich nicht stabilisiert. Suchen Sie in den Daten nach Extremwerten, oder senken Sie die Lernrate.</translation>
    </message>
    <message>
        <source>The address cannot be read. Write it like this: %1</source>
        <translation>Die Adresse ist nicht lesbar. Schreiben Sie sie so: %1</translation>
    </message>
    <message>
        <source>%1 has no dataset &quot;%2&quot;. Import it, or use one of: %3.</source>
        <translation>%1 hat keinen Datensatz „%2“. Importieren Sie ihn, oder verwenden Sie einen von diesen: %3.</translation>
    </message>
    <message>
        <source>Row %1 of the table %2 refers to something that is missing.</source>
        <translation>Zeile %1 der Tabelle %2 verweist auf etwas, das fehlt.</translation>
    </message>
    <message>
        <source>%1 cannot be replaced. Close other programs that use it, and check that you may write there.</source>
        <translation>%1 kann nicht ersetzt werden. Schließen Sie andere Programme, die die Datei verwenden, und prüfen Sie, ob Sie dort schreiben dürfen.</translation>
    </message>
    <message>
        <source>Current labels</source>
        <translation>Aktuelle Labels</translation>
    </message>
    <message>
        <source>Current decisions</source>
        <translation>Aktuelle Entscheidungen</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Protokoll</translation>
    </message>
    <message>
        <source>There is no model &quot;%1&quot;, nor any other. Train one first.</source>
        <translation>Es gibt kein Modell „%1“ und auch kein anderes. Trainieren Sie zuerst eines.</translation>
    </message>
    <message>
        <source>There is no model &quot;%1&quot;. Train it, or use one of: %2.</source>
        <translation>Es gibt kein Modell „%1“. Trainieren Sie es, oder verwenden Sie eines von diesen: %2.</translation>
    </message>
    <message>
        <source>The database %1 was set up by a newer version of Linegauge. Install the newer version.</source>
        <translation>Die Datenbank %1 wurde von einer neueren Version von Linegauge eingerichtet. Installieren Sie die neuere Version.</translation>
    </message>
    <message>
        <source>Qt&apos;s PostgreSQL driver is missing. Install the package libqt6sql6-psql.</source>
        <translation>Der PostgreSQL-Treiber von Qt fehlt. Installieren Sie das Paket libqt6sql6-psql.</translation>
    </message>
    <message>
        <source>The database %1 cannot be reached: %2. Work goes on here, and the next sync catches up. Check the address, the password and the network.</source>
        <translation>Die Datenbank %1 ist nicht erreichbar: %2. Die Arbeit geht hier weiter, der nächste Abgleich holt alles nach. Prüfen Sie Adresse, Passwort und Netzwerk.</translation>
    </message>
    <message>
        <source>%1 is locked by another program. Nothing was changed. Close that program or wait, then try again.</source>
        <translation>%1 ist durch ein anderes Programm gesperrt. Es wurde nichts geändert. Schließen Sie das Programm oder warten Sie, und versuchen Sie es dann erneut.</translation>
    </message>
    <message>
        <source>%1 or its folder is read-only. Nothing was changed. Ask for write permission, or work on a copy.</source>
        <translation>%1 oder der zugehörige Ordner ist schreibgeschützt. Es wurde nichts geändert. Bitten Sie um Schreibrechte, oder arbeiten Sie mit einer Kopie.</translation>
    </message>
    <message>
        <source>The disk with %1 is full or failing. Nothing was changed. Free some space and try again.</source>
        <translation>Der Datenträger mit %1 ist voll oder defekt. Es wurde nichts geändert. Geben Sie Speicherplatz frei und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>The database %1 reports: %2. Nothing was changed. Check it, or its connection, and try again.</source>
        <translation>Die Datenbank %1 meldet: %2. Es wurde nichts geändert. Prüfen Sie die Datenbank oder die Verbindung, und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>%1 is not a Linegauge workspace. Choose another file; data files are imported, not opened.</source>
        <translation>%1 ist kein Linegauge-Arbeitsbereich. Wählen Sie eine andere Datei; Messdateien werden importiert, nicht geöffnet.</translation>
    </message>
    <message>
        <source>The dataset &quot;%1&quot; holds one kind of data or unit of measure in %2 and another in %3. Import one of them under another name, into a new workspace.</source>
        <translation>Der Datensatz „%1“ hat in %2 eine andere Datenart oder Maßeinheit als in %3. Importieren Sie einen der beiden unter anderem Namen in einen neuen Arbeitsbereich.</translation>
    </message>
    <message>
        <source>Records sent: %1. Records received: %2.</source>
        <translation>Gesendete Einträge: %1. Empfangene Einträge: %2.</translation>
    </message>
    <message>
        <source>Name the workspace or the database to sync with.</source>
        <translation>Geben Sie den Arbeitsbereich oder die Datenbank für den Abgleich an.</translation>
    </message>
    <message>
        <source>A workspace cannot be synced with itself. Name another one.</source>
        <translation>Ein Arbeitsbereich kann nicht mit sich selbst abgeglichen werden. Geben Sie einen anderen an.</translation>
    </message>
    <message>
        <source>Sending</source>
        <translation>Senden</translation>
    </message>
    <message>
        <source>Receiving</source>
        <translation>Empfangen</translation>
    </message>
    <message>
        <source>The workspace %1 does not exist. Check the name; importing data creates one.</source>
        <translation>Der Arbeitsbereich %1 existiert nicht. Prüfen Sie den Namen; ein Datenimport legt einen an.</translation>
    </message>
    <message>
        <source>The workspace %1 cannot be opened. Check that its folder exists and that you may write there.</source>
        <translation>Der Arbeitsbereich %1 kann nicht geöffnet werden. Prüfen Sie, ob der Ordner existiert und Sie dort schreiben dürfen.</translation>
    </message>
    <message>
        <source>%1 comes from a newer version of Linegauge (format %2; this one reads up to %3). Install the newer version.</source>
        <translation>%1 stammt aus einer neueren Version von Linegauge (Format %2; diese liest bis %3). Installieren Sie die neuere Version.</translation>
    </message>
    <message>
        <source>%1 exists already and is not overwritten. Choose another name.</source>
        <translation>%1 existiert bereits und wird nicht überschrieben. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>A back-test needs a history of 5 to 1,000 periods, and this one has %1. Change the length of a period.</source>
        <translation>Ein Backtest braucht einen Verlauf mit 5 bis 1000 Zeiträumen, dieser hat %1. Ändern Sie die Länge eines Zeitraums.</translation>
    </message>
    <message>
        <source>Back-test</source>
        <translation>Backtest</translation>
    </message>
    <message>
        <source>Period %1 was skipped: %2</source>
        <translation>Zeitraum %1 wurde übersprungen: %2</translation>
    </message>
    <message>
        <source>No period after the first four has any data.</source>
        <translation>Nach den ersten vier Zeiträumen enthält keiner Daten.</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regel</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Warning (h)</source>
        <translation>Vorwarnung (h)</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Ereignisse</translation>
    </message>
    <message>
        <source>A back-test needs a history and a model whose detector and settings it can use. Train one first.</source>
        <translation>Ein Backtest braucht einen Verlauf und ein Modell, dessen Detektor und Einstellungen er verwenden kann. Trainieren Sie zuerst eines.</translation>
    </message>
    <message>
        <source>Comparing needs labels, both good and bad. Label some first.</source>
        <translation>Ein Vergleich braucht Gut- und Schlecht-Labels. Vergeben Sie zuerst einige.</translation>
    </message>
    <message>
        <source>On a history, detectors are compared on a model&apos;s training periods. Train one model first.</source>
        <translation>Bei einem Verlauf werden Detektoren anhand der Trainingszeiträume eines Modells verglichen. Trainieren Sie zuerst ein Modell.</translation>
    </message>
    <message>
        <source>A decision needs the name of the person who takes it.</source>
        <translation>Eine Entscheidung braucht den Namen der Person, die sie trifft.</translation>
    </message>
    <message>
        <source>The PIN cannot be processed on this computer. Restart it and try again.</source>
        <translation>Die PIN kann auf diesem Computer nicht verarbeitet werden. Starten Sie ihn neu und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>A PIN needs at least %1 characters.</source>
        <translation>Eine PIN braucht mindestens %1 Zeichen.</translation>
    </message>
    <message>
        <source>Too many wrong PINs. Try again in %1.</source>
        <translation>Zu viele falsche PINs. Versuchen Sie es in %1 erneut.</translation>
    </message>
    <message>
        <source>The PIN is wrong. Nothing was changed.</source>
        <translation>Die PIN ist falsch. Es wurde nichts geändert.</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Schwelle</translation>
    </message>
    <message>
        <source>Share to inspect</source>
        <translation>Zu prüfender Anteil</translation>
    </message>
    <message>
        <source>Defects caught</source>
        <translation>Erkannte Fehler</translation>
    </message>
    <message>
        <source>Defects missed</source>
        <translation>Übersehene Fehler</translation>
    </message>
    <message>
        <source>False alarms</source>
        <translation>Fehlalarme</translation>
    </message>
    <message>
        <source>Good and passed</source>
        <translation>Gut und bestanden</translation>
    </message>
    <message>
        <source>Share of defects caught</source>
        <translation>Anteil erkannter Fehler</translation>
    </message>
    <message>
        <source>Alarms that are real</source>
        <translation>Echte Alarme</translation>
    </message>
    <message>
        <source>Share of good ones flagged</source>
        <translation>Anteil gemeldeter Guter</translation>
    </message>
    <message>
        <source>Cost per 1,000</source>
        <translation>Kosten je 1000</translation>
    </message>
    <message>
        <source>Checked by hand</source>
        <translation>Von Hand geprüft</translation>
    </message>
    <message>
        <source>Scored</source>
        <translation>Bewertet</translation>
    </message>
    <message>
        <source>Labelled good</source>
        <translation>Gut gelabelt</translation>
    </message>
    <message>
        <source>Labelled bad</source>
        <translation>Schlecht gelabelt</translation>
    </message>
    <message>
        <source>Lowest possible cost per 1,000</source>
        <translation>Minimale Kosten je 1000</translation>
    </message>
    <message>
        <source>The data is simulated.</source>
        <translation>Die Daten sind simuliert.</translation>
    </message>
    <message>
        <source>Conditions not seen in training</source>
        <translation>Nicht trainierte Bedingungen</translation>
    </message>
    <message>
        <source>Events per month</source>
        <translation>Ereignisse je Monat</translation>
    </message>
    <message>
        <source>False events</source>
        <translation>Falsche Ereignisse</translation>
    </message>
    <message>
        <source>False alarms per month</source>
        <translation>Fehlalarme je Monat</translation>
    </message>
    <message>
        <source>Faults found</source>
        <translation>Erkannte Störungen</translation>
    </message>
    <message>
        <source>Faults missed</source>
        <translation>Übersehene Störungen</translation>
    </message>
    <message>
        <source>Delay to detection (median)</source>
        <translation>Zeit bis Erkennung (Median)</translation>
    </message>
    <message>
        <source>Cost by events, in all</source>
        <translation>Ereigniskosten gesamt</translation>
    </message>
    <message>
        <source>Loading</source>
        <translation>Laden</translation>
    </message>
    <message>
        <source>Scoring</source>
        <translation>Bewerten</translation>
    </message>
    <message>
        <source>Nothing in this stretch could be scored.</source>
        <translation>In diesem Abschnitt ließ sich nichts bewerten.</translation>
    </message>
    <message>
        <source>The conditions were not seen in training, so no fault is called here.</source>
        <translation>Diese Bedingungen kamen im Training nicht vor, daher wird hier keine Störung gemeldet.</translation>
    </message>
    <message>
        <source>The model raises no alarm in this stretch.</source>
        <translation>Das Modell löst in diesem Abschnitt keinen Alarm aus.</translation>
    </message>
    <message>
        <source>The dataset &quot;%1&quot; holds another kind of data or of time than this file. Import it into a new dataset, or check --kind.</source>
        <translation>Der Datensatz „%1“ enthält eine andere Art von Daten oder Zeitangaben als diese Datei. Importieren Sie sie in einen neuen Datensatz, oder prüfen Sie --kind.</translation>
    </message>
    <message>
        <source>The dataset &quot;%1&quot; is simulated. Import real data into a new dataset.</source>
        <translation>Der Datensatz „%1“ ist simuliert. Importieren Sie echte Daten in einen neuen Datensatz.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is in %2 in the file, but in %3 in the dataset &quot;%4&quot;. Convert it, or import into a new dataset.</source>
        <translation>„%1“ ist in der Datei in %2 angegeben, im Datensatz „%4“ aber in %3. Rechnen Sie um, oder importieren Sie in einen neuen Datensatz.</translation>
    </message>
    <message>
        <source>Tests added to %1: %2. Already there: %3.</source>
        <translation>Zu %1 hinzugefügte Prüfungen: %2. Bereits vorhanden: %3.</translation>
    </message>
    <message>
        <source>Rows added to %1: %2. Already there: %3.</source>
        <translation>Zu %1 hinzugefügte Zeilen: %2. Bereits vorhanden: %3.</translation>
    </message>
    <message>
        <source>Labels: %1.</source>
        <translation>Labels: %1.</translation>
    </message>
    <message>
        <source>Checking</source>
        <translation>Überprüfen</translation>
    </message>
    <message>
        <source>Storing</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>The dataset &quot;%1&quot; has no unit &quot;%2&quot;. Check the name, or import its test first.</source>
        <translation>Der Datensatz „%1“ hat kein Teil „%2“. Prüfen Sie den Namen, oder importieren Sie zuerst die Prüfung des Teils.</translation>
    </message>
    <message>
        <source>Labels recorded: %1. Already there: %2.</source>
        <translation>Erfasste Labels: %1. Bereits vorhanden: %2.</translation>
    </message>
    <message>
        <source>the dataset &quot;%1&quot; has no unit &quot;%2&quot;.</source>
        <translation>Der Datensatz „%1“ hat kein Teil „%2“.</translation>
    </message>
    <message>
        <source>an earlier row gives the same unit or stretch another label. Remove one of the two.</source>
        <translation>Eine frühere Zeile gibt demselben Teil oder Abschnitt ein anderes Label. Entfernen Sie eine der beiden.</translation>
    </message>
    <message>
        <source>%1 has no label for this dataset. Check the file and the dataset&apos;s name. %2</source>
        <translation>%1 hat kein Label für diesen Datensatz. Prüfen Sie die Datei und den Namen des Datensatzes. %2</translation>
    </message>
    <message>
        <source>Rows left out: %1. The first is %2</source>
        <translation>Ausgelassene Zeilen: %1. Die erste ist %2</translation>
    </message>
    <message>
        <source>No model fits this dataset yet. Train one.</source>
        <translation>Zu diesem Datensatz passt noch kein Modell. Trainieren Sie eines.</translation>
    </message>
    <message>
        <source>All of the recent data is under an alarm. Label what is healthy as good, or look further back.</source>
        <translation>Alle neuen Daten stehen unter Alarm. Labeln Sie Fehlerfreies als gut, oder gehen Sie weiter zurück.</translation>
    </message>
    <message>
        <source>Drift in the last %1 units:</source>
        <translation>Drift in den letzten %1 Teilen:</translation>
    </message>
    <message>
        <source>Drift in the last %1 samples:</source>
        <translation>Drift in den letzten %1 Messpunkten:</translation>
    </message>
    <message>
        <source>%1 are flagged, against %2 in training.</source>
        <translation>%1 werden gemeldet, gegenüber %2 im Training.</translation>
    </message>
    <message>
        <source>scores run higher than in training.</source>
        <translation>Die Scores liegen höher als im Training.</translation>
    </message>
    <message>
        <source>scores run lower than in training.</source>
        <translation>Die Scores liegen niedriger als im Training.</translation>
    </message>
    <message>
        <source>Rule out a real fault first, then retrain.</source>
        <translation>Schließen Sie erst einen echten Fehler aus, und trainieren Sie dann nach.</translation>
    </message>
    <message>
        <source>Labels learnt from</source>
        <translation>Gelernte Labels</translation>
    </message>
    <message>
        <source>Flagged recently</source>
        <translation>Zuletzt gemeldet</translation>
    </message>
    <message>
        <source>No other model has been in service for %1.</source>
        <translation>Für %1 war noch kein anderes Modell im Einsatz.</translation>
    </message>
    <message>
        <source>The model is unsure of it</source>
        <translation>Das Modell ist unsicher</translation>
    </message>
    <message>
        <source>Stands for many unlabelled ones</source>
        <translation>Steht für viele ohne Label</translation>
    </message>
    <message>
        <source>Unusual, and unlike those labelled</source>
        <translation>Auffällig, anders als gelabelte</translation>
    </message>
    <message>
        <source>At random, to keep figures honest</source>
        <translation>Zufällig, für ehrliche Zahlen</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>Prüfungen</translation>
    </message>
    <message>
        <source>First-pass yield</source>
        <translation>Erstausbeute</translation>
    </message>
    <message>
        <source>Flagged</source>
        <translation>Gemeldet</translation>
    </message>
    <message>
        <source>Not decided</source>
        <translation>Nicht entschieden</translation>
    </message>
    <message>
        <source>Decision: %1</source>
        <translation>Entscheidung: %1</translation>
    </message>
    <message>
        <source>Known false alarms</source>
        <translation>Bekannte Fehlalarme</translation>
    </message>
    <message>
        <source>Known missed defects</source>
        <translation>Bekannte übersehene Fehler</translation>
    </message>
    <message>
        <source>Cost of those</source>
        <translation>Kosten dafür</translation>
    </message>
    <message>
        <source>Overrides of the model</source>
        <translation>Entscheidungen gegen das Modell</translation>
    </message>
    <message>
        <source>The rule &quot;%1&quot; takes no number.</source>
        <translation>Die Regel „%1“ erwartet keine Zahl.</translation>
    </message>
    <message>
        <source>The rule &quot;value&quot; needs the threshold: add --set value=NUMBER.</source>
        <translation>Die Regel „value“ braucht die Schwelle: Ergänzen Sie --set value=ZAHL.</translation>
    </message>
    <message>
        <source>As the method prescribes</source>
        <translation>Wie vom Verfahren vorgegeben</translation>
    </message>
    <message>
        <source>The labelled units are mostly suspicious ones, so the share of defects caught is overstated. Label more of what the Label page suggests: its random picks correct this.</source>
        <translation>Gelabelt sind vor allem verdächtige Teile, daher ist der Anteil erkannter Fehler zu hoch angesetzt. Labeln Sie mehr Vorschläge der Seite „Labeln“: Deren Zufallsauswahl gleicht das aus.</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Währung</translation>
    </message>
    <message>
        <source>The currency of the costs.</source>
        <translation>Die Währung der Kosten.</translation>
    </message>
    <message>
        <source>Defect rate</source>
        <translation>Fehlerquote</translation>
    </message>
    <message>
        <source>The plant&apos;s true share of bad units; 0 goes by the labels.</source>
        <translation>Der tatsächliche Anteil schlechter Teile im Werk; bei 0 gelten die Labels.</translation>
    </message>
    <message>
        <source>The score from which units are checked by hand; &quot;auto&quot; with the rule cost, or &quot;none&quot;.</source>
        <translation>Der Score, ab dem Teile von Hand geprüft werden; „auto“ mit der Regel cost, oder „none“.</translation>
    </message>
    <message>
        <source>A check</source>
        <translation>Handprüfung</translation>
    </message>
    <message>
        <source>The cost of checking one unit by hand.</source>
        <translation>Die Kosten für die Handprüfung eines Teils.</translation>
    </message>
    <message>
        <source>A low-pass filter on the score (pre) or on the flags (post).</source>
        <translation>Ein Tiefpassfilter für den Score (pre) oder die Meldungen (post).</translation>
    </message>
    <message>
        <source>Filter speed</source>
        <translation>Filtertempo</translation>
    </message>
    <message>
        <source>The a in z += a (y - z). Smaller is smoother and slower.</source>
        <translation>Das a in z += a (y - z). Kleiner ist glatter und träger.</translation>
    </message>
    <message>
        <source>Second threshold</source>
        <translation>Zweite Schwelle</translation>
    </message>
    <message>
        <source>On the filtered flags. If it is not given, labels choose it by F1.</source>
        <translation>Für die gefilterten Meldungen. Ohne Angabe wird sie anhand der Labels nach F1 gewählt.</translation>
    </message>
    <message>
        <source>Join within</source>
        <translation>Verbinden bis</translation>
    </message>
    <message>
        <source>Flags at most this many samples apart are one event.</source>
        <translation>Meldungen mit höchstens so vielen Messpunkten Abstand sind ein Ereignis.</translation>
    </message>
    <message>
        <source>A cost cannot be negative.</source>
        <translation>Kosten können nicht negativ sein.</translation>
    </message>
    <message>
        <source>The setting check cannot be &quot;%1&quot;. Use a score, &quot;none&quot;, or &quot;auto&quot; with the rule cost.</source>
        <translation>Die Einstellung check kann nicht „%1“ sein. Verwenden Sie einen Score, „none“ oder „auto“ mit der Regel cost.</translation>
    </message>
    <message>
        <source>The test curves in &quot;%1&quot; have no dates, so no period can be picked from them.</source>
        <translation>Die Prüfkurven in „%1“ haben kein Datum, daher lässt sich kein Zeitraum daraus wählen.</translation>
    </message>
    <message>
        <source>Training</source>
        <translation>Training</translation>
    </message>
    <message>
        <source>The model needs a name, without &quot;@&quot;.</source>
        <translation>Das Modell braucht einen Namen, ohne „@“.</translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; belongs to a model for another kind of data. Choose another name.</source>
        <translation>Der Name „%1“ gehört zu einem Modell für eine andere Art von Daten. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>The backup %1 is damaged, so nothing was restored. Use an older one.</source>
        <translation>Die Sicherung %1 ist beschädigt, daher wurde nichts wiederhergestellt. Verwenden Sie eine ältere.</translation>
    </message>
    <message>
        <source>The backup is restored.</source>
        <translation>Die Sicherung ist wiederhergestellt.</translation>
    </message>
    <message>
        <source>The backup is restored. The file before it is kept as %1; sync with that to get back what was recorded after the backup.</source>
        <translation>Die Sicherung ist wiederhergestellt. Die vorige Datei bleibt als %1 erhalten; gleichen Sie mit ihr ab, um zurückzuholen, was nach der Sicherung erfasst wurde.</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>Zeit (s)</translation>
    </message>
    <message>
        <source>Copy picture</source>
        <translation>Bild kopieren</translation>
    </message>
    <message>
        <source>Save picture…</source>
        <translation>Bild speichern…</translation>
    </message>
    <message>
        <source>Save picture</source>
        <translation>Bild speichern</translation>
    </message>
    <message>
        <source>Pictures (*.png)</source>
        <translation>Bilder (*.png)</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Lasts</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Spitze</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>Signale</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Label</translation>
    </message>
    <message>
        <source>Decision</source>
        <translation>Entscheidung</translation>
    </message>
    <message>
        <source>Train a model to see scores and events.</source>
        <translation>Trainieren Sie ein Modell, um Scores und Ereignisse zu sehen.</translation>
    </message>
    <message>
        <source>Unfiltered</source>
        <translation>Ungefiltert</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Ereignis</translation>
    </message>
    <message>
        <source>Not seen in training</source>
        <translation>Nicht trainiert</translation>
    </message>
    <message>
        <source>Labelled unsure</source>
        <translation>Unsicher gelabelt</translation>
    </message>
    <message>
        <source>Timing diagram</source>
        <translation>Zeitdiagramm</translation>
    </message>
    <message>
        <source>Measured ÷ expected</source>
        <translation>Gemessen ÷ erwartet</translation>
    </message>
    <message>
        <source>Measured − expected</source>
        <translation>Gemessen − erwartet</translation>
    </message>
    <message>
        <source>No model expects anything of this signal.</source>
        <translation>Kein Modell hat einen Erwartungswert für dieses Signal.</translation>
    </message>
    <message>
        <source>95% band</source>
        <translation>95-%-Band</translation>
    </message>
    <message>
        <source>Residual</source>
        <translation>Residuum</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>Erwartet</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Gemessen</translation>
    </message>
    <message>
        <source>Time into the test (s)</source>
        <translation>Zeit seit Prüfbeginn (s)</translation>
    </message>
    <message>
        <source>Score along the curve</source>
        <translation>Score entlang der Kurve</translation>
    </message>
    <message>
        <source>All signals</source>
        <translation>Alle Signale</translation>
    </message>
    <message>
        <source>Typical good ones</source>
        <translation>Typische Gutteile</translation>
    </message>
    <message>
        <source>Score %1, threshold %2</source>
        <translation>Score %1, Schwelle %2</translation>
    </message>
    <message>
        <source>%1, chance of being bad %2</source>
        <translation>%1, Fehlerwahrscheinlichkeit %2</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Teil</translation>
    </message>
    <message>
        <source>How unusual the unit is. Higher is worse.</source>
        <translation>Wie ungewöhnlich das Teil ist. Höher ist schlechter.</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Befund</translation>
    </message>
    <message>
        <source>%1 (disputed)</source>
        <translation>%1 (strittig)</translation>
    </message>
    <message>
        <source>Workspaces (*.linegauge *.db *.sqlite);;All files (*)</source>
        <translation>Arbeitsbereiche (*.linegauge *.db *.sqlite);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Import labels…</source>
        <translation>Labels importieren…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Import labels</source>
        <translation>Labels importieren</translation>
    </message>
    <message>
        <source>Excel workbook (*.xlsx);;CSV (*.csv)</source>
        <translation>Excel-Arbeitsmappe (*.xlsx);;CSV (*.csv)</translation>
    </message>
    <message>
        <source>Rows written to %1: %2.</source>
        <translation>In %1 geschriebene Zeilen: %2.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Operate</source>
        <translation>Betrieb</translation>
    </message>
    <message>
        <source>Label, Review</source>
        <translation>Labeln, Analyse</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>Diagramme</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Wo</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Tasten</translation>
    </message>
    <message>
        <source>What it does</source>
        <translation>Wirkung</translation>
    </message>
    <message>
        <source>The four decisions, from left to right</source>
        <translation>Die vier Entscheidungen, von links nach rechts</translation>
    </message>
    <message>
        <source>Good, bad, unsure</source>
        <translation>Gut, schlecht, unsicher</translation>
    </message>
    <message>
        <source>Write a note</source>
        <translation>Notiz schreiben</translation>
    </message>
    <message>
        <source>Move the slider</source>
        <translation>Regler bewegen</translation>
    </message>
    <message>
        <source>Zoom in and out</source>
        <translation>Vergrößern und verkleinern</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Verschieben</translation>
    </message>
    <message>
        <source>Show everything</source>
        <translation>Alles anzeigen</translation>
    </message>
    <message>
        <source>Copy or save the picture</source>
        <translation>Bild kopieren oder speichern</translation>
    </message>
    <message>
        <source>Shortcuts</source>
        <translation>Tastenkürzel</translation>
    </message>
    <message>
        <source>Everything can be done by keyboard. Tab moves from one control to the next.</source>
        <translation>Alles lässt sich mit der Tastatur bedienen. Tab springt zum nächsten Bedienelement.</translation>
    </message>
    <message>
        <source>It is built on Qt, LibTorch and SQLite. Qt Charts is used under the GNU GPL, version 3.</source>
        <translation>Es basiert auf Qt, LibTorch und SQLite. Qt Charts wird unter der GNU GPL, Version 3, verwendet.</translation>
    </message>
    <message>
        <source>The German, Spanish and Italian texts are model-translated.</source>
        <translation>Die deutschen, spanischen und italienischen Texte wurden von einem Sprachmodell übersetzt.</translation>
    </message>
    <message>
        <source>Log file: %1</source>
        <translation>Logdatei: %1</translation>
    </message>
    <message>
        <source>About Linegauge</source>
        <translation>Über Linegauge</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>Maschine</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Day, month, year</source>
        <translation>Tag, Monat, Jahr</translation>
    </message>
    <message>
        <source>Month, day, year</source>
        <translation>Monat, Tag, Jahr</translation>
    </message>
    <message>
        <source>Year, month, day</source>
        <translation>Jahr, Monat, Tag</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>Milliseconds</source>
        <translation>Millisekunden</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>Minuten</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Stunden</translation>
    </message>
    <message>
        <source>Excel dates</source>
        <translation>Excel-Datum</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Komma</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>Semikolon</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>Tabulator</translation>
    </message>
    <message>
        <source>Spaces</source>
        <translation>Leerzeichen</translation>
    </message>
    <message>
        <source>Vertical bar</source>
        <translation>Senkrechter Strich</translation>
    </message>
    <message>
        <source>Keep the first</source>
        <translation>Erste behalten</translation>
    </message>
    <message>
        <source>Spread evenly</source>
        <translation>Gleichmäßig verteilen</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>Linear</translation>
    </message>
    <message>
        <source>Logarithmic</source>
        <translation>Logarithmisch</translation>
    </message>
    <message>
        <source>Second by second</source>
        <translation>Sekunde für Sekunde</translation>
    </message>
    <message>
        <source>Stretched</source>
        <translation>Gestreckt</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>Too high</source>
        <translation>Zu hoch</translation>
    </message>
    <message>
        <source>Too low</source>
        <translation>Zu niedrig</translation>
    </message>
    <message>
        <source>Too high or too low</source>
        <translation>Zu hoch oder zu niedrig</translation>
    </message>
    <message>
        <source>Uncertainty-informed</source>
        <translation>Mit Unsicherheit</translation>
    </message>
    <message>
        <source>Conventional</source>
        <translation>Konventionell</translation>
    </message>
    <message>
        <source>Window statistics</source>
        <translation>Fensterkennwerte</translation>
    </message>
    <message>
        <source>Raw samples</source>
        <translation>Rohwerte</translation>
    </message>
    <message>
        <source>High</source>
        <translation>Hoch</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>Niedrig</translation>
    </message>
    <message>
        <source>Analogue</source>
        <translation>Analog</translation>
    </message>
    <message>
        <source>Digital</source>
        <translation>Digital</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Gradient descent</source>
        <translation>Gradientenabstieg</translation>
    </message>
    <message>
        <source>Lasting mask</source>
        <translation>Dauerhafte Maske</translation>
    </message>
    <message>
        <source>Zero start</source>
        <translation>Start bei null</translation>
    </message>
    <message>
        <source>Uncertainty</source>
        <translation>Unsicherheit</translation>
    </message>
    <message>
        <source>Prediction error</source>
        <translation>Vorhersagefehler</translation>
    </message>
    <message>
        <source>Label: %1</source>
        <translation>Label: %1</translation>
    </message>
    <message>
        <source>Threshold: %1</source>
        <translation>Schwelle: %1</translation>
    </message>
    <message>
        <source>Trained: %1</source>
        <translation>Trainiert: %1</translation>
    </message>
    <message>
        <source>Made the current version</source>
        <translation>Zur aktuellen Version gemacht</translation>
    </message>
    <message>
        <source>Put into service</source>
        <translation>Einsetzen</translation>
    </message>
    <message>
        <source>Person</source>
        <translation>Person</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Eintrag</translation>
    </message>
    <message>
        <source>Unit or stretch</source>
        <translation>Teil oder Abschnitt</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Costs</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Station</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>Of a false alarm and of a miss.</source>
        <translation>Für einen Fehlalarm und einen übersehenen Fehler.</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Daten</translation>
    </message>
    <message>
        <source>● In service</source>
        <translation>● Im Einsatz</translation>
    </message>
    <message>
        <source>Current version</source>
        <translation>Aktuelle Version</translation>
    </message>
    <message>
        <source>Other version</source>
        <translation>Andere Version</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Detector</source>
        <translation>Detektor</translation>
    </message>
    <message>
        <source>Trained on</source>
        <translation>Trainiert mit</translation>
    </message>
    <message>
        <source>Training took</source>
        <translation>Trainingsdauer</translation>
    </message>
    <message>
        <source>Signals: %1</source>
        <translation>Signale: %1</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Ausgelassen</translation>
    </message>
    <message>
        <source>No period is marked, so all of it is used: %1 samples.</source>
        <translation>Kein Zeitraum ist markiert, daher wird alles verwendet: %1 Messpunkte.</translation>
    </message>
    <message>
        <source>Marked for training: %1 samples.</source>
        <translation>Für das Training markiert: %1 Messpunkte.</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>Läuft</translation>
    </message>
    <message>
        <source>Cycles found in all: %1. Zoom in to see the cuts.</source>
        <translation>Gefundene Zyklen insgesamt: %1. Zoomen Sie hinein, um die Grenzen zu sehen.</translation>
    </message>
    <message>
        <source>No open event. Latest sample: %1</source>
        <translation>Kein offenes Ereignis. Letzter Messpunkt: %1</translation>
    </message>
    <message>
        <source>✕ Alarm</source>
        <translation>✕ Alarm</translation>
    </message>
    <message>
        <source>✓ No alarm</source>
        <translation>✓ Kein Alarm</translation>
    </message>
    <message>
        <source>Live input</source>
        <translation>Live-Eingang</translation>
    </message>
    <message>
        <source>Choose the folder…</source>
        <translation>Ordner wählen…</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Passwort</translation>
    </message>
    <message>
        <source>Warnings and retraining</source>
        <translation>Warnungen und Nachtraining</translation>
    </message>
    <message>
        <source>Leave empty to keep the one that is remembered</source>
        <translation>Leer lassen, um das gespeicherte zu behalten</translation>
    </message>
    <message>
        <source>Take in and score new data whenever this workspace is open on this computer. Files are read as the dataset&apos;s last import was.</source>
        <translation>Neue Daten einlesen und bewerten, solange dieser Arbeitsbereich auf diesem Computer geöffnet ist. Dateien werden wie beim letzten Import des Datensatzes gelesen.</translation>
    </message>
    <message>
        <source>Dataset</source>
        <translation>Datensatz</translation>
    </message>
    <message>
        <source>End live input</source>
        <translation>Live-Eingang beenden</translation>
    </message>
    <message>
        <source>Engineer&apos;s PIN</source>
        <translation>Ingenieur-PIN</translation>
    </message>
    <message>
        <source>Only an engineer may change this. The PIN holds for five minutes, or until the name at the top changes.</source>
        <translation>Das darf nur ein Ingenieur ändern. Die PIN gilt fünf Minuten oder bis sich der Name oben ändert.</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>Entsperren</translation>
    </message>
    <message>
        <source>PIN</source>
        <translation>PIN</translation>
    </message>
    <message>
        <source>Set the engineer&apos;s PIN</source>
        <translation>Ingenieur-PIN festlegen</translation>
    </message>
    <message>
        <source>With a PIN, only an engineer can change models, thresholds and costs in this workspace. Operators still decide and label.</source>
        <translation>Mit einer PIN kann nur ein Ingenieur Modelle, Schwellen und Kosten in diesem Arbeitsbereich ändern. Bediener entscheiden und labeln weiterhin.</translation>
    </message>
    <message>
        <source>Set the PIN</source>
        <translation>PIN festlegen</translation>
    </message>
    <message>
        <source>New PIN</source>
        <translation>Neue PIN</translation>
    </message>
    <message>
        <source>Once more</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>The two PINs differ. Type them again.</source>
        <translation>Die beiden PINs stimmen nicht überein. Geben Sie sie erneut ein.</translation>
    </message>
    <message>
        <source>Use no PIN</source>
        <translation>Ohne PIN</translation>
    </message>
    <message>
        <source>Latest samples</source>
        <translation>Letzte Messpunkte</translation>
    </message>
    <message>
        <source>Latest units</source>
        <translation>Letzte Teile</translation>
    </message>
    <message>
        <source>Score of %1</source>
        <translation>Score von %1</translation>
    </message>
    <message>
        <source>Switch to %1?</source>
        <translation>Zu %1 wechseln?</translation>
    </message>
    <message>
        <source>Both models on the same data and labels. After a switch, &quot;Go back&quot; on the Models page restores the old one.</source>
        <translation>Beide Modelle mit denselben Daten und Labels. Nach einem Wechsel holt „Zurückwechseln“ auf der Seite „Modelle“ das alte zurück.</translation>
    </message>
    <message>
        <source>Keep the old one</source>
        <translation>Altes behalten</translation>
    </message>
    <message>
        <source>Retrain on recent good data</source>
        <translation>Mit neuen Gut-Daten nachtrainieren</translation>
    </message>
    <message>
        <source>The new version learns that the recent data is normal, except for what people have rejected. Make sure that the process is healthy. The old version stays in service until you switch.</source>
        <translation>Die neue Version lernt die neuen Daten als normal, außer dem, was Personen beanstandet haben. Stellen Sie sicher, dass der Prozess fehlerfrei läuft. Die alte Version bleibt im Einsatz, bis Sie wechseln.</translation>
    </message>
    <message>
        <source>Retrain</source>
        <translation>Nachtrainieren</translation>
    </message>
    <message>
        <source>Back up</source>
        <translation>Sichern</translation>
    </message>
    <message>
        <source>Restore a backup</source>
        <translation>Sicherung wiederherstellen</translation>
    </message>
    <message>
        <source>The backup is checked and takes the workspace&apos;s place. The file that it replaces is kept beside it.</source>
        <translation>Die Sicherung wird geprüft und ersetzt den Arbeitsbereich. Die ersetzte Datei wird daneben aufbewahrt.</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Only if the workspace has one</source>
        <translation>Nur wenn der Arbeitsbereich eine hat</translation>
    </message>
    <message>
        <source>Workspace</source>
        <translation>Arbeitsbereich</translation>
    </message>
    <message>
        <source>Backup</source>
        <translation>Sicherung</translation>
    </message>
    <message>
        <source>Choose the workspace and its backup.</source>
        <translation>Wählen Sie den Arbeitsbereich und seine Sicherung.</translation>
    </message>
    <message>
        <source>Tests, in order</source>
        <translation>Prüfungen, der Reihe nach</translation>
    </message>
    <message>
        <source>Control limits</source>
        <translation>Eingriffsgrenzen</translation>
    </message>
    <message>
        <source>Trend of the flagged share</source>
        <translation>Trend des gemeldeten Anteils</translation>
    </message>
    <message>
        <source>Fault code</source>
        <translation>Fehlercode</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Anteil</translation>
    </message>
    <message>
        <source>Cumulative</source>
        <translation>Kumuliert</translation>
    </message>
    <message>
        <source>No code</source>
        <translation>Kein Code</translation>
    </message>
    <message>
        <source>All products</source>
        <translation>Alle Produkte</translation>
    </message>
    <message>
        <source>Record of unit %1</source>
        <translation>Nachweis für Teil %1</translation>
    </message>
    <message>
        <source>Decisions</source>
        <translation>Entscheidungen</translation>
    </message>
    <message>
        <source>The latest %1. An export of the decisions has them all.</source>
        <translation>Die letzten %1. Ein Export der Entscheidungen enthält alle.</translation>
    </message>
    <message>
        <source>Summary of a period</source>
        <translation>Übersicht eines Zeitraums</translation>
    </message>
    <message>
        <source>Fault codes</source>
        <translation>Fehlercodes</translation>
    </message>
    <message>
        <source>Model and threshold in force</source>
        <translation>Geltendes Modell und Schwelle</translation>
    </message>
    <message>
        <source>Summary of all data</source>
        <translation>Übersicht aller Daten</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>A PDF on %1.</source>
        <translation>Ein PDF zu %1.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Content</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Speichern unter</translation>
    </message>
    <message>
        <source>Spread of scores</source>
        <translation>Verteilung der Scores</translation>
    </message>
    <message>
        <source>Defects caught (recall)</source>
        <translation>Erkannte Fehler (Recall)</translation>
    </message>
    <message>
        <source>Alarms that are real (precision)</source>
        <translation>Echte Alarme (Präzision)</translation>
    </message>
    <message>
        <source>With good and bad labels, this shows how many alarms are real.</source>
        <translation>Mit Gut- und Schlecht-Labels sehen Sie hier, wie viele Alarme echt sind.</translation>
    </message>
    <message>
        <source>With good and bad labels, this shows what each threshold costs.</source>
        <translation>Mit Gut- und Schlecht-Labels sehen Sie hier, was jede Schwelle kostet.</translation>
    </message>
    <message>
        <source>Simulated data</source>
        <translation>Simulierte Daten</translation>
    </message>
    <message>
        <source>Went into service</source>
        <translation>In Einsatz genommen</translation>
    </message>
    <message>
        <source>Start live input</source>
        <translation>Live-Eingang starten</translation>
    </message>
    <message>
        <source>Groups above the three-sigma limit: %1 of %2.</source>
        <translation>Gruppen über der Drei-Sigma-Grenze: %1 von %2.</translation>
    </message>
    <message>
        <source>on %1</source>
        <translation>am %1</translation>
    </message>
    <message>
        <source>The limit %1 is removed.</source>
        <translation>Der Grenzwert %1 ist entfernt.</translation>
    </message>
    <message>
        <source>The limit %1 is set.</source>
        <translation>Der Grenzwert %1 ist festgelegt.</translation>
    </message>
    <message>
        <source>The check is in force again.</source>
        <translation>Die Kontrolle ist wieder aktiv.</translation>
    </message>
    <message>
        <source>The check is relaxed.</source>
        <translation>Die Kontrolle ist ausgesetzt.</translation>
    </message>
    <message>
        <source>The signal.</source>
        <translation>Das Signal.</translation>
    </message>
    <message>
        <source>Set a measurement on test curves, with its specification limits.</source>
        <translation>Eine Messung an Prüfkurven festlegen, mit ihren Grenzwerten.</translation>
    </message>
    <message>
        <source>The name; a limit that has it already is replaced.</source>
        <translation>Der Name; ein gleichnamiger Grenzwert wird ersetzt.</translation>
    </message>
    <message>
        <source>The start, in seconds into the test.</source>
        <translation>Der Anfang, in Sekunden ab Prüfbeginn.</translation>
    </message>
    <message>
        <source>The end, which is included; by default the test&apos;s.</source>
        <translation>Das Ende (einschließlich); ohne Angabe das der Prüfung.</translation>
    </message>
    <message>
        <source>The level to reach.</source>
        <translation>Das zu erreichende Niveau.</translation>
    </message>
    <message>
        <source>The lowest value that passes.</source>
        <translation>Der kleinste Wert, der i.O. ist.</translation>
    </message>
    <message>
        <source>The highest value that passes.</source>
        <translation>Der größte Wert, der i.O. ist.</translation>
    </message>
    <message>
        <source>Only say what it would do to the stored tests.</source>
        <translation>Nur die Wirkung auf die gespeicherten Prüfungen zeigen.</translation>
    </message>
    <message>
        <source>End the limit.</source>
        <translation>Den Grenzwert aufheben.</translation>
    </message>
    <message>
        <source>Print each test&apos;s measurements as CSV.</source>
        <translation>Die Messwerte jeder Prüfung als CSV ausgeben.</translation>
    </message>
    <message>
        <source>Print what the model takes for usable data, as CSV.</source>
        <translation>Als CSV ausgeben, welche Daten für das Modell verwendbar sind.</translation>
    </message>
    <message>
        <source>Do without one check of one signal.</source>
        <translation>Eine Kontrolle eines Signals aussetzen.</translation>
    </message>
    <message>
        <source>Put the check back into force.</source>
        <translation>Die Kontrolle wieder aktivieren.</translation>
    </message>
    <message>
        <source>Value at a time</source>
        <translation>Wert zu einem Zeitpunkt</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittelwert</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Änderung</translation>
    </message>
    <message>
        <source>Slope (leak rate)</source>
        <translation>Steigung (Leckrate)</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Fläche</translation>
    </message>
    <message>
        <source>Time to reach a level</source>
        <translation>Zeit bis zu einem Niveau</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 bei %2</translation>
    </message>
    <message>
        <source>Time for %1 to reach %2</source>
        <translation>Zeit, bis %1 den Wert %2 erreicht</translation>
    </message>
    <message>
        <source>%1, from %2 on</source>
        <translation>%1, ab %2</translation>
    </message>
    <message>
        <source>%1, from %2 to %3</source>
        <translation>%1, von %2 bis %3</translation>
    </message>
    <message>
        <source>at most %1</source>
        <translation>höchstens %1</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>mindestens %1</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>Plausible readings</source>
        <translation>Plausible Messwerte</translation>
    </message>
    <message>
        <source>Not frozen</source>
        <translation>Nicht eingefroren</translation>
    </message>
    <message>
        <source>No readings missing</source>
        <translation>Keine fehlenden Messwerte</translation>
    </message>
    <message>
        <source>Usual length</source>
        <translation>Übliche Dauer</translation>
    </message>
    <message>
        <source>The test ends after %1, where %2 is usual: check that it ran to its end, then retest.</source>
        <translation>Die Prüfung endet nach %1 statt wie üblich nach %2: Kontrollieren, ob sie bis zum Ende lief, dann nachprüfen.</translation>
    </message>
    <message>
        <source>The test took %1, where %2 is usual: check the tester and its unit of time, then retest.</source>
        <translation>Die Prüfung dauerte %1 statt wie üblich %2: Prüfgerät und dessen Zeiteinheit kontrollieren, dann nachprüfen.</translation>
    </message>
    <message>
        <source>%1 reads %2, far outside its usual range: check the sensor, then retest.</source>
        <translation>%1 zeigt %2, weit außerhalb des üblichen Bereichs: Sensor kontrollieren, dann nachprüfen.</translation>
    </message>
    <message>
        <source>%1 jumps to %2 for one reading: check the sensor, then retest.</source>
        <translation>%1 springt für einen Messwert auf %2: Sensor kontrollieren, dann nachprüfen.</translation>
    </message>
    <message>
        <source>%1 reads %2 throughout: check the sensor, then retest.</source>
        <translation>%1 zeigt durchgehend %2: Sensor kontrollieren, dann nachprüfen.</translation>
    </message>
    <message>
        <source>%1 stays at %2 for %3: check the sensor, then retest.</source>
        <translation>%1 bleibt %3 lang bei %2: Sensor kontrollieren, dann nachprüfen.</translation>
    </message>
    <message>
        <source>%1 has only %2 of about %3 readings: check the sensor and its connection, then retest.</source>
        <translation>%1 hat nur %2 von etwa %3 Messwerten: Sensor und Anschluss kontrollieren, dann nachprüfen.</translation>
    </message>
    <message>
        <source>%1 has no reading for %2: check the sensor and its connection, then retest.</source>
        <translation>%1 hat %2 lang keinen Messwert: Sensor und Anschluss kontrollieren, dann nachprüfen.</translation>
    </message>
    <message>
        <source>Also in doubt: %1.</source>
        <translation>Ebenfalls fraglich: %1.</translation>
    </message>
    <message>
        <source>No data was logged: check the logger and its connection.</source>
        <translation>Es wurden keine Daten aufgezeichnet: Logger und Verbindung kontrollieren.</translation>
    </message>
    <message>
        <source>Every signal repeats its last reading: check the logger, and whether the machine has stopped.</source>
        <translation>Jedes Signal wiederholt seinen letzten Messwert: Logger kontrollieren und nachsehen, ob die Maschine steht.</translation>
    </message>
    <message>
        <source>%1 reads %2, far outside its usual range: check the sensor.</source>
        <translation>%1 zeigt %2, weit außerhalb des üblichen Bereichs: Sensor kontrollieren.</translation>
    </message>
    <message>
        <source>%1 has no readings: check the sensor and its connection.</source>
        <translation>%1 hat keine Messwerte: Sensor und Anschluss kontrollieren.</translation>
    </message>
    <message>
        <source>%1 stays at %2: check the sensor.</source>
        <translation>%1 bleibt bei %2: Sensor kontrollieren.</translation>
    </message>
    <message>
        <source>The model finds nothing to score: check that the machine still cycles, and that its readings are complete.</source>
        <translation>Das Modell findet nichts zu bewerten: Kontrollieren, ob die Maschine noch Zyklen fährt und ihre Messwerte vollständig sind.</translation>
    </message>
    <message>
        <source>No threshold catches more than %1: the rest lies where the model could not watch.</source>
        <translation>Keine Schwelle erkennt mehr als %1: Der Rest liegt dort, wo das Modell nicht überwachen konnte.</translation>
    </message>
    <message>
        <source>%1 is %2; it must be %3.</source>
        <translation>%1 beträgt %2; Soll: %3.</translation>
    </message>
    <message>
        <source>%1 cannot be measured on this curve (%2): check the test, then retest.</source>
        <translation>%1 ist an dieser Kurve nicht messbar (%2): Prüfung kontrollieren, dann nachprüfen.</translation>
    </message>
    <message>
        <source>The score is over the threshold.</source>
        <translation>Der Score liegt über der Schwelle.</translation>
    </message>
    <message>
        <source>The score is close to the threshold.</source>
        <translation>Der Score liegt nahe an der Schwelle.</translation>
    </message>
    <message>
        <source>The last %1 tests were not of the usual length. Have the tester checked.</source>
        <translation>Die letzten %1 Prüfungen hatten nicht die übliche Dauer. Lassen Sie das Prüfgerät kontrollieren.</translation>
    </message>
    <message>
        <source>The last %1 tests were not usable because of %2. Have the sensor checked.</source>
        <translation>Die letzten %1 Prüfungen waren wegen %2 nicht verwendbar. Lassen Sie den Sensor kontrollieren.</translation>
    </message>
    <message>
        <source>Watched</source>
        <translation>Überwacht</translation>
    </message>
    <message>
        <source>Outside a limit</source>
        <translation>Grenzwert verletzt</translation>
    </message>
    <message>
        <source>Not usable, counted apart</source>
        <translation>Nicht verwendbar, getrennt gezählt</translation>
    </message>
    <message>
        <source>Share of the time watched</source>
        <translation>Anteil der überwachten Zeit</translation>
    </message>
    <message>
        <source>Blind events</source>
        <translation>Blind-Ereignisse</translation>
    </message>
    <message>
        <source>Not checked: it counts</source>
        <translation>Nicht kontrolliert: ist ein Zähler</translation>
    </message>
    <message>
        <source>May rest only where %1 reads as it did then in training</source>
        <translation>Darf nur stillstehen, wenn %1 dasselbe zeigt wie dabei im Training</translation>
    </message>
    <message>
        <source>May stay at 0, as in training: a dead sensor is not seen</source>
        <translation>Darf wie im Training bei 0 bleiben: Ein Sensorausfall wird nicht erkannt</translation>
    </message>
    <message>
        <source>May stay at %1</source>
        <translation>Darf bei %1 stehen bleiben</translation>
    </message>
    <message>
        <source>Still for less than %1 of the test</source>
        <translation>Unverändert für weniger als %1 der Prüfung</translation>
    </message>
    <message>
        <source>At least %1 of the usual readings</source>
        <translation>Mindestens %1 der üblichen Messwerte</translation>
    </message>
    <message>
        <source>Not checked: it may rest</source>
        <translation>Nicht kontrolliert: darf stillstehen</translation>
    </message>
    <message>
        <source>Still for less than %1</source>
        <translation>Unverändert für weniger als %1</translation>
    </message>
    <message>
        <source>Empty for less than %1</source>
        <translation>Ohne Messwerte für weniger als %1</translation>
    </message>
    <message>
        <source>A history has no check of length. Choose another check.</source>
        <translation>Bei einem Verlauf wird die Dauer nicht kontrolliert. Wählen Sie eine andere Kontrolle.</translation>
    </message>
    <message>
        <source>A check is relaxed for one signal at a time. Name the signal.</source>
        <translation>Eine Kontrolle wird jeweils für ein Signal ausgesetzt. Geben Sie das Signal an.</translation>
    </message>
    <message>
        <source>Say why the check is relaxed. The reason goes into the log.</source>
        <translation>Begründen Sie, warum die Kontrolle ausgesetzt wird. Der Grund kommt ins Protokoll.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a history. Limits are measured on test curves; choose such a dataset.</source>
        <translation>„%1“ ist ein Verlauf. Grenzwerte gelten für Prüfkurven; wählen Sie einen solchen Datensatz.</translation>
    </message>
    <message>
        <source>Measuring</source>
        <translation>Messen</translation>
    </message>
    <message>
        <source>The stretch must begin at 0 s or later, and end after it begins. Times count from the start of the test.</source>
        <translation>Der Abschnitt muss bei 0 s oder später beginnen und nach seinem Anfang enden. Die Zeiten zählen ab Prüfbeginn.</translation>
    </message>
    <message>
        <source>Give the level that the signal is to reach.</source>
        <translation>Geben Sie das Niveau an, das das Signal erreichen soll.</translation>
    </message>
    <message>
        <source>The lower limit lies above the upper one. Swap them.</source>
        <translation>Der untere Grenzwert liegt über dem oberen. Vertauschen Sie beide.</translation>
    </message>
    <message>
        <source>Stored tests outside the limit: %1 of %2.</source>
        <translation>Gespeicherte Prüfungen außerhalb des Grenzwerts: %1 von %2.</translation>
    </message>
    <message>
        <source>The values run from %1 to %2; the median is %3.</source>
        <translation>Die Werte reichen von %1 bis %2; der Median ist %3.</translation>
    </message>
    <message>
        <source>Cannot be measured, and so do not pass: %1.</source>
        <translation>Nicht messbar und daher nicht bestanden: %1.</translation>
    </message>
    <message>
        <source>Cannot be measured: %1.</source>
        <translation>Nicht messbar: %1.</translation>
    </message>
    <message>
        <source>The limit needs a name other than &quot;unit&quot;.</source>
        <translation>Der Grenzwert braucht einen anderen Namen als „unit“.</translation>
    </message>
    <message>
        <source>The dataset &quot;%1&quot; has no limit &quot;%2&quot; for this product type. Check the name.</source>
        <translation>Der Datensatz „%1“ hat für diesen Produkttyp keinen Grenzwert „%2“. Prüfen Sie den Namen.</translation>
    </message>
    <message>
        <source>First-pass yield is the share of first usable tests that were released or, with no decision, passed. False alarms and misses are known only for units with a label or a decision. A decided unit counts with the verdict and costs that the person saw.</source>
        <translation>Die Erstausbeute ist der Anteil der ersten verwendbaren Prüfungen, die freigegeben wurden oder ohne Entscheidung i.O. waren. Fehlalarme und übersehene Fehler sind nur bei Teilen mit Label oder Entscheidung bekannt. Ein entschiedenes Teil zählt mit dem Befund und den Kosten, die die Person gesehen hat.</translation>
    </message>
    <message>
        <source>? Blind</source>
        <translation>? Blind</translation>
    </message>
    <message>
        <source>The highest score in the event. Blind: the model could not watch.</source>
        <translation>Der höchste Score im Ereignis. Blind: Das Modell konnte nicht überwachen.</translation>
    </message>
    <message>
        <source>Blind</source>
        <translation>Blind</translation>
    </message>
    <message>
        <source>Limit: %1</source>
        <translation>Grenzwert: %1</translation>
    </message>
    <message>
        <source>Check relaxed: %1</source>
        <translation>Kontrolle ausgesetzt: %1</translation>
    </message>
    <message>
        <source>Check in force: %1</source>
        <translation>Kontrolle aktiv: %1</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Lower limit</source>
        <translation>Unterer Grenzwert</translation>
    </message>
    <message>
        <source>Upper limit</source>
        <translation>Oberer Grenzwert</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Grenzwerte</translation>
    </message>
    <message>
        <source>Limits and checks</source>
        <translation>Grenzwerte und Kontrollen</translation>
    </message>
    <message>
        <source>Drag over the stretch to measure</source>
        <translation>Ziehen Sie über den zu messenden Abschnitt</translation>
    </message>
    <message>
        <source>%1 was trained on %2.</source>
        <translation>%1 wurde mit %2 trainiert.</translation>
    </message>
    <message>
        <source>Give either --dataset or --model.</source>
        <translation>Geben Sie entweder --dataset oder --model an.</translation>
    </message>
    <message>
        <source>It is now called %1.</source>
        <translation>Der Name ist jetzt %1.</translation>
    </message>
    <message>
        <source>It is retired. Its records stay.</source>
        <translation>Stillgelegt. Die Einträge bleiben erhalten.</translation>
    </message>
    <message>
        <source>It is back.</source>
        <translation>Zurückgeholt.</translation>
    </message>
    <message>
        <source>The settings are recorded.</source>
        <translation>Die Einstellungen sind erfasst.</translation>
    </message>
    <message>
        <source>Also what is retired.</source>
        <translation>Auch Stillgelegtes.</translation>
    </message>
    <message>
        <source>Take an import back. Decisions on its data stay in the log.</source>
        <translation>Einen Import rückgängig machen. Entscheidungen zu seinen Daten bleiben im Protokoll.</translation>
    </message>
    <message>
        <source>The import&apos;s number in the list.</source>
        <translation>Die Nummer des Imports in der Liste.</translation>
    </message>
    <message>
        <source>Bring it back.</source>
        <translation>Wieder zurückholen.</translation>
    </message>
    <message>
        <source>Give a dataset or a model another name.</source>
        <translation>Einen Datensatz oder ein Modell umbenennen.</translation>
    </message>
    <message>
        <source>The new name.</source>
        <translation>Der neue Name.</translation>
    </message>
    <message>
        <source>Put a dataset or a model away.</source>
        <translation>Einen Datensatz oder ein Modell stilllegen.</translation>
    </message>
    <message>
        <source>Set how the Operate page reads codes and releases units.</source>
        <translation>Festlegen, wie die Seite „Betrieb“ Codes liest und Teile freigibt.</translation>
    </message>
    <message>
        <source>It replaces %1 for %2; &quot;linegauge rollback&quot; goes back.</source>
        <translation>Es ersetzt %1 für %2; zurück geht es mit „linegauge rollback“.</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Warnung: %1</translation>
    </message>
    <message>
        <source>PIN of %1:</source>
        <translation>PIN von %1:</translation>
    </message>
    <message>
        <source>Create the other workspace anew if it is gone.</source>
        <translation>Den anderen Arbeitsbereich neu anlegen, falls er fehlt.</translation>
    </message>
    <message>
        <source>Copy all that is sound in a damaged workspace, and list the rest.</source>
        <translation>Alles Intakte aus einem beschädigten Arbeitsbereich kopieren und den Rest auflisten.</translation>
    </message>
    <message>
        <source>With scrap or rework: label the unit bad as well.</source>
        <translation>Bei scrap oder rework: das Teil auch als schlecht labeln.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is in %2, but the model %3 knows it in %4, and one cannot be converted to the other for certain. Train a model on this data, or correct the unit.</source>
        <translation>„%1“ liegt in %2 vor, das Modell %3 kennt es aber in %4, und eine sichere Umrechnung ist nicht möglich. Trainieren Sie ein Modell mit diesen Daten, oder korrigieren Sie die Einheit.</translation>
    </message>
    <message>
        <source>Not all files have the same signals. A test is scored only if it has those of its model.</source>
        <translation>Nicht alle Dateien haben dieselben Signale. Eine Prüfung wird nur bewertet, wenn sie die Signale ihres Modells hat.</translation>
    </message>
    <message>
        <source>The pattern does not say where the unit&apos;s name is. Write it like this: PN*;SN{unit};*</source>
        <translation>Das Muster gibt nicht an, wo der Name des Teils steht. Schreiben Sie es so: PN*;SN{unit};*</translation>
    </message>
    <message>
        <source>the temporary folder is full</source>
        <translation>der temporäre Ordner ist voll</translation>
    </message>
    <message>
        <source>The samples of the unit %1 in &quot;%2&quot;</source>
        <translation>Die Messpunkte des Teils %1 in „%2“</translation>
    </message>
    <message>
        <source>The samples of &quot;%2&quot; at %1</source>
        <translation>Die Messpunkte von „%2“ bei %1</translation>
    </message>
    <message>
        <source>The model %1</source>
        <translation>Das Modell %1</translation>
    </message>
    <message>
        <source>%1: damaged.</source>
        <translation>%1: beschädigt.</translation>
    </message>
    <message>
        <source>%1 refuses a record: %2. Nothing was changed.</source>
        <translation>%1 lehnt einen Eintrag ab: %2. Es wurde nichts geändert.</translation>
    </message>
    <message>
        <source>%1 is damaged. Restore the last backup, or salvage what is sound.</source>
        <translation>%1 ist beschädigt. Stellen Sie die letzte Sicherung wieder her, oder retten Sie, was intakt ist.</translation>
    </message>
    <message>
        <source>Rows %1 to %2 of the table %3</source>
        <translation>Zeilen %1 bis %2 der Tabelle %3</translation>
    </message>
    <message>
        <source>Rows from %1 on of the table %2</source>
        <translation>Zeilen ab %1 der Tabelle %2</translation>
    </message>
    <message>
        <source>Rows of the table %1 that are spoilt, or refer to something lost: %2</source>
        <translation>Zeilen der Tabelle %1, die beschädigt sind oder auf Verlorenes verweisen: %2</translation>
    </message>
    <message>
        <source>Copying</source>
        <translation>Wird kopiert</translation>
    </message>
    <message>
        <source>%1 is damaged: %2. Restore the last backup, or salvage what is sound.</source>
        <translation>%1 ist beschädigt: %2. Stellen Sie die letzte Sicherung wieder her, oder retten Sie, was intakt ist.</translation>
    </message>
    <message>
        <source>%1 is gone, though it was synced with before. Nothing was synced. Check that its drive or share is connected. If it is lost, choose to create it anew.</source>
        <translation>%1 fehlt, obwohl damit schon abgeglichen wurde. Es wurde nichts abgeglichen. Prüfen Sie, ob das Laufwerk oder die Netzwerkfreigabe verbunden ist. Ist die Datei verloren, lassen Sie sie neu anlegen.</translation>
    </message>
    <message>
        <source>it is damaged or lost in %1.</source>
        <translation>Er ist in %1 beschädigt oder verloren.</translation>
    </message>
    <message>
        <source>The record %1 of the table %2 was held back: %3</source>
        <translation>Der Eintrag %1 der Tabelle %2 wurde zurückgehalten: %3</translation>
    </message>
    <message>
        <source>Only scrapping or reworking a unit can count as a label.</source>
        <translation>Nur Ausschuss oder Nacharbeit kann als Label zählen.</translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; is taken. Choose another.</source>
        <translation>Der Name „%1“ ist vergeben. Wählen Sie einen anderen.</translation>
    </message>
    <message>
        <source>There is no import %1. Take the number from the list of imports.</source>
        <translation>Es gibt keinen Import %1. Entnehmen Sie die Nummer der Liste der Importe.</translation>
    </message>
    <message>
        <source>The import of %1 is back.</source>
        <translation>Der Import von %1 ist zurückgeholt.</translation>
    </message>
    <message>
        <source>The import of %1 is undone. Decisions on its data stay in the log.</source>
        <translation>Der Import von %1 ist rückgängig gemacht. Entscheidungen zu seinen Daten bleiben im Protokoll.</translation>
    </message>
    <message>
        <source>Train again what may have learnt from it: %1.</source>
        <translation>Trainieren Sie neu, was daraus gelernt haben kann: %1.</translation>
    </message>
    <message>
        <source>Where the unit is in a code</source>
        <translation>Wo das Teil im Code steht</translation>
    </message>
    <message>
        <source>Such as PN*;SN{unit};* where * is anything. GS1 and ISO 15434 codes need no pattern.</source>
        <translation>Etwa PN*;SN{unit};* wobei * für Beliebiges steht. Codes nach GS1 und ISO 15434 brauchen kein Muster.</translation>
    </message>
    <message>
        <source>Releasing a unit that did not pass</source>
        <translation>Freigabe eines Teils, das nicht bestanden hat</translation>
    </message>
    <message>
        <source>Whether it takes a reason, or the engineer&apos;s PIN as well.</source>
        <translation>Ob ein Grund genügt oder auch die Ingenieur-PIN nötig ist.</translation>
    </message>
    <message>
        <source>%1 gives other values for times that &quot;%2&quot; or another of the files has already, first at %3. If it is from another machine, import it by itself under another dataset&apos;s name.</source>
        <translation>%1 enthält andere Werte für Zeiten, die „%2“ oder eine andere der Dateien schon hat, erstmals bei %3. Stammt die Datei von einer anderen Maschine, importieren Sie sie einzeln unter einem anderen Datensatznamen.</translation>
    </message>
    <message>
        <source>Left out, as other values are stored for their times: %1.</source>
        <translation>Ausgelassen, da für ihre Zeiten andere Werte gespeichert sind: %1.</translation>
    </message>
    <message>
        <source>These choices would change how &quot;%1&quot; reads its files, which needs the engineer&apos;s PIN.</source>
        <translation>Diese Auswahl würde ändern, wie „%1“ seine Dateien liest. Dafür ist die Ingenieur-PIN nötig.</translation>
    </message>
    <message>
        <source>To keep the values that came first, use --repeats first.</source>
        <translation>Mit --repeats first bleiben die ersten Werte erhalten.</translation>
    </message>
    <message>
        <source>It has learnt from %1 labels, against %2.</source>
        <translation>Es hat aus %1 Labels gelernt, gegenüber %2.</translation>
    </message>
    <message>
        <source>%1: %2, against %3.</source>
        <translation>%1: %2, gegenüber %3.</translation>
    </message>
    <message>
        <source>%1 looks worse than %2.</source>
        <translation>%1 scheint schlechter als %2.</translation>
    </message>
    <message>
        <source>No model is in service for this unit. Ask the quality engineer to train or choose one for its product type.</source>
        <translation>Für dieses Teil ist kein Modell im Einsatz. Bitten Sie den Qualitätsingenieur, eines für diesen Produkttyp zu trainieren oder zu wählen.</translation>
    </message>
    <message>
        <source>%1 is retired. Bring it back first.</source>
        <translation>%1 ist stillgelegt. Bitte zuerst zurückholen.</translation>
    </message>
    <message>
        <source>No model: nothing passes</source>
        <translation>Kein Modell: nichts ist i.O.</translation>
    </message>
    <message>
        <source>In service</source>
        <translation>Im Einsatz</translation>
    </message>
    <message>
        <source>In conflict</source>
        <translation>Im Konflikt</translation>
    </message>
    <message>
        <source>Conflict for %1: this station keeps %2, and %3 has chosen %4. An engineer settles it by putting one of them into service.</source>
        <translation>Konflikt bei %1: Diese Station behält %2, und %3 hat %4 gewählt. Ein Ingenieur klärt das, indem er eines davon einsetzt.</translation>
    </message>
    <message>
        <source>%1 now serves %2, as %3 chose at %4.</source>
        <translation>%1 ist jetzt für %2 im Einsatz, gewählt von %3 an Station %4.</translation>
    </message>
    <message>
        <source>The model for %1 has been retired.</source>
        <translation>Das Modell für %1 wurde stillgelegt.</translation>
    </message>
    <message>
        <source>Records held back: %1. All others are synced, and these are tried again next time.</source>
        <translation>Zurückgehaltene Einträge: %1. Alle anderen sind abgeglichen; diese werden beim nächsten Mal erneut versucht.</translation>
    </message>
    <message>
        <source>%1 has a PIN, so it was sent data, labels and decisions, but no change of model, threshold or limit. Give its PIN to send those.</source>
        <translation>%1 hat eine PIN und erhielt daher Daten, Labels und Entscheidungen, aber keine Änderung an Modell, Schwelle oder Grenzwert. Geben Sie die dortige PIN an, um auch diese zu senden.</translation>
    </message>
    <message>
        <source>The threshold could not follow &quot;%1&quot; as before, and is now as the method prescribes. Look it over.</source>
        <translation>Die Schwelle konnte nicht wie bisher „%1“ folgen und ist jetzt wie vom Verfahren vorgegeben. Bitte prüfen.</translation>
    </message>
    <message>
        <source>The unit has a later test, which is the one that counts.</source>
        <translation>Das Teil hat eine spätere Prüfung, und diese zählt.</translation>
    </message>
    <message>
        <source>Everything was sound, and is copied to %1.</source>
        <translation>Alles war intakt und ist nach %1 kopiert.</translation>
    </message>
    <message>
        <source>What is sound is copied to %1. Sync it with a backup or another station, or import the files again, to get back what is lost:</source>
        <translation>Was intakt ist, wurde nach %1 kopiert. Gleichen Sie die Kopie mit einer Sicherung oder einer anderen Station ab, oder importieren Sie die Dateien erneut, um das Verlorene zurückzuholen:</translation>
    </message>
    <message>
        <source>Rename %1</source>
        <translation>%1 umbenennen</translation>
    </message>
    <message>
        <source>The new name reaches other stations by sync. Live input and scripts that use the old one keep working.</source>
        <translation>Andere Stationen erhalten den neuen Namen beim Abgleich. Live-Eingang und Skripte mit dem alten Namen funktionieren weiter.</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>Takes a reason</source>
        <translation>Nur mit Grund</translation>
    </message>
    <message>
        <source>Takes a reason and the PIN</source>
        <translation>Nur mit Grund und PIN</translation>
    </message>
    <message>
        <source>Set: %1</source>
        <translation>Eingestellt: %1</translation>
    </message>
    <message>
        <source>Imported: %1</source>
        <translation>Importiert: %1</translation>
    </message>
    <message>
        <source>Import undone: %1</source>
        <translation>Import rückgängig gemacht: %1</translation>
    </message>
    <message>
        <source>Retired</source>
        <translation>Stillgelegt</translation>
    </message>
    <message>
        <source>Chosen by</source>
        <translation>Gewählt von</translation>
    </message>
    <message>
        <source>Release %1?</source>
        <translation>%1 freigeben?</translation>
    </message>
    <message>
        <source>%1 has not passed. Pick or type why it is released all the same.</source>
        <translation>%1 hat nicht bestanden. Wählen oder schreiben Sie, warum das Teil trotzdem freigegeben wird.</translation>
    </message>
    <message>
        <source>Release %1</source>
        <translation>%1 freigeben</translation>
    </message>
    <message>
        <source>The reason</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>Checked by hand, and good</source>
        <translation>Von Hand geprüft und gut</translation>
    </message>
    <message>
        <source>The test was at fault, not the unit</source>
        <translation>Fehler der Prüfung, nicht des Teils</translation>
    </message>
    <message>
        <source>Released under a concession</source>
        <translation>Mit Sonderfreigabe freigegeben</translation>
    </message>
    <message>
        <source>Scanning and releasing</source>
        <translation>Scannen und Freigeben</translation>
    </message>
    <message>
        <source>For %1, at every station. GS1 and ISO 15434 codes are read with no pattern; for others, write one such as PN*;SN{unit};* where * is anything.</source>
        <translation>Für %1, an jeder Station. Codes nach GS1 und ISO 15434 werden ohne Muster gelesen; für andere schreiben Sie eines wie PN*;SN{unit};* wobei * für Beliebiges steht.</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>Type or paste a code to try it</source>
        <translation>Code zum Testen eingeben oder einfügen</translation>
    </message>
    <message>
        <source>Looks for: %1</source>
        <translation>Sucht nach: %1</translation>
    </message>
    <message>
        <source>Put into service all the same</source>
        <translation>Trotzdem einsetzen</translation>
    </message>
    <message>
        <source>Salvage a damaged workspace</source>
        <translation>Beschädigten Arbeitsbereich retten</translation>
    </message>
    <message>
        <source>All that is sound is copied into a new workspace, and the rest is listed. The damaged file stays as it is.</source>
        <translation>Alles Intakte wird in einen neuen Arbeitsbereich kopiert, der Rest wird aufgelistet. Die beschädigte Datei bleibt unverändert.</translation>
    </message>
    <message>
        <source>Salvage</source>
        <translation>Retten</translation>
    </message>
    <message>
        <source>New workspace</source>
        <translation>Neuer Arbeitsbereich</translation>
    </message>
    <message>
        <source>Choose the damaged workspace, and a name for the new one.</source>
        <translation>Wählen Sie den beschädigten Arbeitsbereich und einen Namen für den neuen.</translation>
    </message>
    <message>
        <source>Other tests</source>
        <translation>Weitere Prüfungen</translation>
    </message>
    <message>
        <source>%1 reads 0 throughout in many training units, so that is taken as normal. If its sensor was dead, label those units bad and train again.</source>
        <translation>%1 zeigt bei vielen Trainingsteilen durchgehend 0; das gilt deshalb als normal. Wenn der Sensor ausgefallen war, labeln Sie diese Teile als schlecht und trainieren Sie erneut.</translation>
    </message>
    <message>
        <source>No stored test has the product type &quot;%1&quot;, so the limit holds for none so far. Check its spelling.</source>
        <translation>Keine gespeicherte Prüfung hat den Produkttyp „%1“; der Grenzwert gilt also bisher für keine. Prüfen Sie die Schreibweise.</translation>
    </message>
    <message>
        <source>Move old samples into a file that opens as a workspace. Labels, decisions and yields stay.</source>
        <translation>Verschiebt alte Messpunkte in eine Datei, die sich als Arbeitsbereich öffnen lässt. Labels, Entscheidungen und Ausbeuten bleiben.</translation>
    </message>
    <message>
        <source>The first time that stays: ISO 8601 (UTC unless it has an offset).</source>
        <translation>Der erste Zeitpunkt, der bleibt: ISO 8601 (UTC, wenn kein Versatz angegeben ist).</translation>
    </message>
    <message>
        <source>Keep labelled tests here too, so that new models learn from them.</source>
        <translation>Prüfungen mit Label auch hier behalten, damit neue Modelle aus ihnen lernen.</translation>
    </message>
    <message>
        <source>The samples of this test are archived. It keeps the verdict that it had then; open the archive to see the curve.</source>
        <translation>Die Messpunkte dieser Prüfung sind archiviert. Sie behält ihren damaligen Befund; öffnen Sie das Archiv, um die Kurve zu sehen.</translation>
    </message>
    <message>
        <source>The file %1 cannot be written. Check that its folder exists and that you may write there.</source>
        <translation>Die Datei %1 kann nicht geschrieben werden. Prüfen Sie, ob ihr Ordner existiert und ob Sie dort schreiben dürfen.</translation>
    </message>
    <message>
        <source>The archive is %1.</source>
        <translation>Das Archiv ist %1.</translation>
    </message>
    <message>
        <source>Archiving</source>
        <translation>Wird archiviert</translation>
    </message>
    <message>
        <source>Rows moved from %1: %2.</source>
        <translation>Aus %1 verschobene Zeilen: %2.</translation>
    </message>
    <message>
        <source>Tests whose samples were moved from %1: %2.</source>
        <translation>Prüfungen, deren Messpunkte aus %1 verschoben wurden: %2.</translation>
    </message>
    <message>
        <source>Labelled among them: %1. Their labels stay, but new models cannot learn from them.</source>
        <translation>Davon mit Label: %1. Ihre Labels bleiben, aber neue Modelle können nicht aus ihnen lernen.</translation>
    </message>
    <message>
        <source>Left as they are, since their times are no dates: %1.</source>
        <translation>Unverändert, da ihre Zeiten keine Datumsangaben sind: %1.</translation>
    </message>
    <message>
        <source>The workspace has gone from %1 to %2.</source>
        <translation>Die Größe des Arbeitsbereichs ging von %1 auf %2.</translation>
    </message>
    <message>
        <source>The workspace keeps its size for now, and fills the freed room before it grows again.</source>
        <translation>Der Arbeitsbereich behält vorerst seine Größe und füllt den frei gewordenen Platz, bevor er wieder wächst.</translation>
    </message>
    <message>
        <source>The disk with the workspace has only %1 free. Once it is full, nothing more can be stored. Archive old samples to another disk, or free some space.</source>
        <translation>Auf dem Datenträger des Arbeitsbereichs sind nur noch %1 frei. Ist er voll, kann nichts mehr gespeichert werden. Archivieren Sie alte Messpunkte auf einen anderen Datenträger, oder schaffen Sie Platz.</translation>
    </message>
    <message>
        <source>The records and samples in %1 are sound. Its indexes are checked only while no live input runs.</source>
        <translation>Die Einträge und Messpunkte in %1 sind intakt. Die Indizes werden nur geprüft, wenn keine Live-Daten eingehen.</translation>
    </message>
    <message>
        <source>Trained on the model&apos;s periods and judged on the rest. Mean ± standard deviation.</source>
        <translation>Mit den Zeiträumen des Modells trainiert, am Rest bewertet. Mittelwert ± Standardabweichung.</translation>
    </message>
    <message>
        <source>Training has learnt how each signal behaves while its sensor works. Time that fails a check is a blind event. Relax a check only if the signal is right to behave so.</source>
        <translation>Das Training hat gelernt, wie sich jedes Signal bei intaktem Sensor verhält. Zeit, die eine Kontrolle nicht besteht, ist ein Blind-Ereignis. Setzen Sie eine Kontrolle nur aus, wenn sich das Signal zu Recht so verhält.</translation>
    </message>
    <message>
        <source>Usable</source>
        <translation>Verwendbar</translation>
    </message>
    <message>
        <source>Trained on 70% of the units and judged on the rest. Mean ± standard deviation.</source>
        <translation>Mit 70 % der Teile trainiert, am Rest bewertet. Mittelwert ± Standardabweichung.</translation>
    </message>
    <message>
        <source>Training has learnt what a usable test is. One that fails a check never passes, and nothing is learnt from it. Relax a check only if good tests are held back.</source>
        <translation>Das Training hat gelernt, was eine verwendbare Prüfung ist. Besteht sie eine Kontrolle nicht, ist sie nie i.O., und aus ihr wird nichts gelernt. Setzen Sie eine Kontrolle nur aus, wenn gute Prüfungen zurückgehalten werden.</translation>
    </message>
    <message>
        <source>Tests that fail it</source>
        <translation>Nicht bestandene Prüfungen</translation>
    </message>
    <message>
        <source>This workspace has no samples of the test.</source>
        <translation>Dieser Arbeitsbereich hat keine Messpunkte der Prüfung.</translation>
    </message>
    <message>
        <source>Archive old samples</source>
        <translation>Alte Messpunkte archivieren</translation>
    </message>
    <message>
        <source>Curves and histories from before the day move into a file of their own, which opens as a workspace. Labels, decisions and yields stay here. The line can go on meanwhile.</source>
        <translation>Kurven und Verläufe vor diesem Tag kommen in eine eigene Datei, die sich als Arbeitsbereich öffnen lässt. Labels, Entscheidungen und Ausbeuten bleiben hier. Die Linie kann währenddessen weiterlaufen.</translation>
    </message>
    <message>
        <source>Archive</source>
        <translation>Archivieren</translation>
    </message>
    <message>
        <source>Tests left out, as their samples are archived: %1.</source>
        <translation>Ausgelassene Prüfungen, da ihre Messpunkte archiviert sind: %1.</translation>
    </message>
    <message>
        <source>Modes are numbered from 1.</source>
        <translation>Betriebsarten sind ab 1 nummeriert.</translation>
    </message>
    <message>
        <source>These changes take effect when the model is trained again.</source>
        <translation>Diese Änderungen gelten, sobald das Modell nachtrainiert wird.</translation>
    </message>
    <message>
        <source>Draw them all at random, to firm up the figures.</source>
        <translation>Alle zufällig ziehen, um die Zahlen abzusichern.</translation>
    </message>
    <message>
        <source>Print the flagged units that have no label, in groups that are alike.</source>
        <translation>Die gemeldeten Teile ohne Label ausgeben, nach Ähnlichkeit gruppiert.</translation>
    </message>
    <message>
        <source>Print the kinds of normal that a model has found, or rule on one.</source>
        <translation>Die Betriebsarten ausgeben, die ein Modell gefunden hat, oder über eine entscheiden.</translation>
    </message>
    <message>
        <source>The number of the mode to change.</source>
        <translation>Die Nummer der zu ändernden Betriebsart.</translation>
    </message>
    <message>
        <source>Its name. A rare mode that has one counts as normal.</source>
        <translation>Ihr Name. Eine seltene Betriebsart mit Namen gilt als normal.</translation>
    </message>
    <message>
        <source>Call it this fault; an empty text takes that back.</source>
        <translation>Sie als diesen Fehler einstufen; ein leerer Text nimmt das zurück.</translation>
    </message>
    <message>
        <source>Judge it as one with this mode.</source>
        <translation>Sie mit dieser Betriebsart zusammen als eine bewerten.</translation>
    </message>
    <message>
        <source>It flags %1 of the units.</source>
        <translation>Es meldet %1 der Teile.</translation>
    </message>
    <message>
        <source>There are labels enough now for costs to set the threshold. Give them with &quot;linegauge threshold --rule cost --cost-fp X --cost-fn Y&quot;.</source>
        <translation>Es gibt jetzt genug Labels, um die Schwelle nach Kosten festzulegen. Geben Sie die Kosten mit „linegauge threshold --rule cost --cost-fp X --cost-fn Y“ an.</translation>
    </message>
    <message>
        <source>It found %1 modes; &quot;linegauge modes&quot; lists them.</source>
        <translation>Es hat %1 Betriebsarten gefunden; „linegauge modes“ listet sie auf.</translation>
    </message>
    <message>
        <source>Of test curves: do not look for causes and faults, which takes time.</source>
        <translation>Bei Prüfkurven: die zeitaufwendige Suche nach Ursachen und Fehlern auslassen.</translation>
    </message>
    <message>
        <source>Mode %1</source>
        <translation>Betriebsart %1</translation>
    </message>
    <message>
        <source>%1 takes an unusual course %2.</source>
        <translation>%1 verläuft %2 ungewöhnlich.</translation>
    </message>
    <message>
        <source>%1 That is within the band, but does not fit the rest of the test.</source>
        <translation>%1 Das liegt im Band, passt aber nicht zum Rest der Prüfung.</translation>
    </message>
    <message>
        <source>Like no known fault.</source>
        <translation>Ähnelt keinem bekannten Fehler.</translation>
    </message>
    <message>
        <source>Probably %1 (%2).</source>
        <translation>Wahrscheinlich %1 (%2).</translation>
    </message>
    <message>
        <source>Perhaps %1 (%2).</source>
        <translation>Vielleicht %1 (%2).</translation>
    </message>
    <message>
        <source>Also off: %1.</source>
        <translation>Ebenfalls auffällig: %1.</translation>
    </message>
    <message>
        <source>It resembles units labelled bad: %1.</source>
        <translation>Es ähnelt als schlecht gelabelten Teilen: %1.</translation>
    </message>
    <message>
        <source>With %1 units labelled good, false alarms may well exceed %2. It takes %3 to be nine-tenths sure. Label more good units.</source>
        <translation>Bei %1 als gut gelabelten Teilen können die Fehlalarme durchaus über %2 liegen. Für 90 % Sicherheit sind %3 nötig. Labeln Sie mehr Gutteile.</translation>
    </message>
    <message>
        <source>The share of defects caught may be anywhere from %1 to %2, which is too wide to decide by. About %3 more labels on random units would narrow it.</source>
        <translation>Der Anteil erkannter Fehler kann zwischen %1 und %2 liegen; das ist zu ungenau für eine Entscheidung. Etwa %3 weitere Labels an zufällig gezogenen Teilen würden ihn eingrenzen.</translation>
    </message>
    <message>
        <source>The counts are estimates for all units, the unlabelled ones too.</source>
        <translation>Die Zahlen sind Schätzungen für alle Teile, auch die ohne Label.</translation>
    </message>
    <message>
        <source>By the costs and the chance of being bad</source>
        <translation>Nach Kosten und Fehlerwahrscheinlichkeit</translation>
    </message>
    <message>
        <source>Nobody has entered what a false alarm and a missed defect cost. Until then, costs are placeholders of 1 and 10, and do not move the threshold.</source>
        <translation>Niemand hat eingegeben, was ein Fehlalarm und ein übersehener Fehler kosten. Bis dahin stehen 1 und 10 als Platzhalter; sie verschieben die Schwelle nicht.</translation>
    </message>
    <message>
        <source>%1 has no mode %2; it has %3. Only the detector auto finds modes.</source>
        <translation>%1 hat keine Betriebsart %2; es hat %3. Nur der Detektor auto findet Betriebsarten.</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Rare: not taken as normal</source>
        <translation>Selten: gilt nicht als normal</translation>
    </message>
    <message>
        <source>Fault: %1</source>
        <translation>Fehler: %1</translation>
    </message>
    <message>
        <source>No normal mode would be left. Name another mode first, or train on data with more good units.</source>
        <translation>Es bliebe keine normale Betriebsart übrig. Benennen Sie zuerst eine andere, oder trainieren Sie mit Daten, die mehr Gutteile enthalten.</translation>
    </message>
    <message>
        <source>A mode cannot be merged with itself. Choose another.</source>
        <translation>Eine Betriebsart lässt sich nicht mit sich selbst zusammenlegen. Wählen Sie eine andere.</translation>
    </message>
    <message>
        <source>The mode &quot;%1&quot; no longer stands apart in the training data. Look over the modes.</source>
        <translation>Die Betriebsart „%1“ hebt sich in den Trainingsdaten nicht mehr ab. Prüfen Sie die Betriebsarten.</translation>
    </message>
    <message>
        <source>It runs like %1, which is rare.</source>
        <translation>Es verläuft wie %1; das kommt selten vor.</translation>
    </message>
    <message>
        <source>It runs like %1, which is a fault.</source>
        <translation>Es verläuft wie %1; das ist ein Fehler.</translation>
    </message>
    <message>
        <source>Raises the score most</source>
        <translation>Erhöht den Score am meisten</translation>
    </message>
    <message>
        <source>The signal in the reason</source>
        <translation>Das im Grund genannte Signal</translation>
    </message>
    <message>
        <source>What do mistakes cost?</source>
        <translation>Was kosten Fehlentscheidungen?</translation>
    </message>
    <message>
        <source>The model now knows enough to weigh a false alarm against a missed defect. Rough figures will do: only their ratio counts.</source>
        <translation>Das Modell weiß jetzt genug, um einen Fehlalarm gegen einen übersehenen Fehler abzuwägen. Grobe Zahlen genügen: Nur ihr Verhältnis zählt.</translation>
    </message>
    <message>
        <source>Use these costs</source>
        <translation>Diese Kosten verwenden</translation>
    </message>
    <message>
        <source>A false alarm</source>
        <translation>Ein Fehlalarm</translation>
    </message>
    <message>
        <source>A missed defect</source>
        <translation>Übersehener Fehler</translation>
    </message>
    <message>
        <source>At these costs it flags %1 of the units; without costs, %2.</source>
        <translation>Mit diesen Kosten meldet es %1 der Teile, ohne Kosten %2.</translation>
    </message>
    <message>
        <source>Enter both costs. Without them it flags %1 of the units.</source>
        <translation>Geben Sie beide Kosten ein. Ohne sie meldet es %1 der Teile.</translation>
    </message>
    <message>
        <source>Not now</source>
        <translation>Nicht jetzt</translation>
    </message>
    <message>
        <source>It would flag %1 of the units.</source>
        <translation>Es würde %1 der Teile melden.</translation>
    </message>
    <message>
        <source>It would flag %1 of the units, against %2 now.</source>
        <translation>Es würde %1 der Teile melden, statt derzeit %2.</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Betriebsart</translation>
    </message>
    <message>
        <source>Likely fault</source>
        <translation>Vermuteter Fehler</translation>
    </message>
    <message>
        <source>Try a range of constants for the filters.</source>
        <translation>Eine Reihe von Konstanten für die Filter testen.</translation>
    </message>
    <message>
        <source>Take the thresholds from the training periods, not from validation.</source>
        <translation>Die Schwellen aus den Trainingszeiträumen bestimmen, nicht aus der Validierung.</translation>
    </message>
    <message>
        <source>Only a machine&apos;s history has a health trend. Choose such a dataset.</source>
        <translation>Nur der Verlauf einer Maschine hat einen Zustandstrend. Wählen Sie einen solchen Datensatz.</translation>
    </message>
    <message>
        <source>Print a machine&apos;s health trend, and when it may reach its limit.</source>
        <translation>Den Zustandstrend einer Maschine ausgeben, und wann er den Grenzwert erreichen könnte.</translation>
    </message>
    <message>
        <source>Of a history: keep the training periods, and add the time with new conditions, in which the machine was healthy.</source>
        <translation>Bei einem Verlauf: die Trainingszeiträume behalten und die Zeit mit neuen Bedingungen hinzufügen, in der die Maschine störungsfrei lief.</translation>
    </message>
    <message>
        <source>Training has not seen these conditions, so a fault may go unnoticed. If the machine is healthy, extend the training with this time.</source>
        <translation>Diese Bedingungen kamen im Training nicht vor, daher kann eine Störung unbemerkt bleiben. Läuft die Maschine störungsfrei, erweitern Sie das Training um diesen Zeitraum.</translation>
    </message>
    <message>
        <source>Training has not seen these conditions (%1 reaches %2), so a fault may go unnoticed. Check that sensor; if all is healthy, extend the training with this time.</source>
        <translation>Diese Bedingungen kamen im Training nicht vor (%1 erreicht %2), daher kann eine Störung unbemerkt bleiben. Kontrollieren Sie diesen Sensor; ist alles in Ordnung, erweitern Sie das Training um diesen Zeitraum.</translation>
    </message>
    <message>
        <source>Against the ensemble&apos;s band as recalibrated and widened, or just as published; one member&apos;s band; or the spread of all training errors.</source>
        <translation>Gemessen am Band des Ensembles, neu kalibriert und verbreitert oder wie veröffentlicht; am Band eines Mitglieds; oder an der Streuung aller Trainingsfehler.</translation>
    </message>
    <message>
        <source>Taken as a counter, and read as its rate: %1.</source>
        <translation>Als Zähler erkannt und als Zuwachs pro Zeit gelesen: %1.</translation>
    </message>
    <message>
        <source>Taken as an angle, and read as its place on the circle: %1.</source>
        <translation>Als Winkel erkannt und als Lage auf dem Kreis gelesen: %1.</translation>
    </message>
    <message>
        <source>How each signal is watched</source>
        <translation>Wie jedes Signal überwacht wird</translation>
    </message>
    <message>
        <source>Means over up to %1 are watched. Operating states found: %2.</source>
        <translation>Überwacht werden Mittelwerte über bis zu %1. Gefundene Betriebszustände: %2.</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>Explained by the others</source>
        <translation>Durch die anderen erklärt</translation>
    </message>
    <message>
        <source>By itself and against the others</source>
        <translation>Einzeln und im Vergleich zu den anderen</translation>
    </message>
    <message>
        <source>By itself</source>
        <translation>Einzeln</translation>
    </message>
    <message>
        <source>For any machine: watches all signals together, and names those behind each alarm.</source>
        <translation>Für jede Maschine: überwacht alle Signale gemeinsam und nennt zu jedem Alarm die auslösenden.</translation>
    </message>
    <message>
        <source>The detector &quot;predictor&quot; needs a target. Choose the signal to predict.</source>
        <translation>Der Detektor „predictor“ braucht ein Zielsignal. Wählen Sie das vorherzusagende Signal.</translation>
    </message>
    <message>
        <source>%1 of the training time is unlike the rest, and was left out of the limits. If that was a fault, label it bad and train again.</source>
        <translation>%1 der Trainingszeit weichen vom Rest ab und wurden für die Grenzwerte nicht verwendet. War das eine Störung, labeln Sie sie als schlecht und trainieren Sie erneut.</translation>
    </message>
    <message>
        <source>What raises an alarm</source>
        <translation>Was einen Alarm auslöst</translation>
    </message>
    <message>
        <source>On blocks of time that it had not seen, the prediction was off by %1 on average. The longer a departure lasts, the smaller it may be.</source>
        <translation>Bei Zeitblöcken, die das Modell nicht gesehen hatte, lag die Vorhersage im Mittel um %1 daneben. Je länger eine Abweichung dauert, desto kleiner ist ihr Grenzwert.</translation>
    </message>
    <message>
        <source>Mean over</source>
        <translation>Mittelwert über</translation>
    </message>
    <message>
        <source>Typical limit</source>
        <translation>Typischer Grenzwert</translation>
    </message>
    <message>
        <source>For one signal that follows from others, such as a bearing&apos;s temperature: sees sudden faults and slow wear, also in a new season.</source>
        <translation>Für ein Signal, das aus anderen folgt, etwa eine Lagertemperatur: erkennt plötzliche Störungen und langsamen Verschleiß, auch in einer neuen Jahreszeit.</translation>
    </message>
    <message>
        <source>The training period is too short to hold some of it out, so the threshold may raise many false alarms. Choose a longer period.</source>
        <translation>Der Trainingszeitraum ist zu kurz, um einen Teil davon zurückzuhalten, daher kann die Schwelle viele Fehlalarme auslösen. Wählen Sie einen längeren Zeitraum.</translation>
    </message>
    <message>
        <source>The training period has no start-up, so only its outliers served as anomalies. A run that includes the start-up gives better weights.</source>
        <translation>Der Trainingszeitraum enthält kein Anfahren, daher dienten nur Ausreißer als Anomalien. Ein Lauf mit Anfahren ergibt bessere Gewichte.</translation>
    </message>
    <message>
        <source>The members&apos; scores together, or the published vote, which has only a few values.</source>
        <translation>Die Scores der Mitglieder zusammen oder die Abstimmung wie veröffentlicht, die nur wenige Werte hat.</translation>
    </message>
    <message>
        <source>Counters and angles</source>
        <translation>Zähler und Winkel</translation>
    </message>
    <message>
        <source>With a target, predicts it from the inputs (predictor). With none, watches all inputs together (monitor).</source>
        <translation>Mit Zielsignal: sagt es aus den Eingängen vorher (predictor). Ohne: überwacht alle Eingänge gemeinsam (monitor).</translation>
    </message>
    <message>
        <source>Find counters and angles</source>
        <translation>Zähler und Winkel erkennen</translation>
    </message>
    <message>
        <source>Read a counter as its rate, and an angle as its place on the circle.</source>
        <translation>Einen Zähler als Zuwachs pro Zeit lesen und einen Winkel als Lage auf dem Kreis.</translation>
    </message>
    <message>
        <source>Retraining is put off.</source>
        <translation>Das Nachtrainieren wird aufgeschoben.</translation>
    </message>
    <message>
        <source>%1 has been running too high: by %2 on average.</source>
        <translation>%1 liegt anhaltend zu hoch: im Mittel um %2.</translation>
    </message>
    <message>
        <source>%1 has been running too low: by %2 on average.</source>
        <translation>%1 liegt anhaltend zu niedrig: im Mittel um %2.</translation>
    </message>
    <message>
        <source>Behind the start of the alarm: %1.</source>
        <translation>Auslöser zu Beginn des Alarms: %1.</translation>
    </message>
    <message>
        <source>There is too little recent data for a trend.</source>
        <translation>Für einen Trend gibt es zu wenige neue Daten.</translation>
    </message>
    <message>
        <source>In %1 the trend has moved by %2, to %3; the limit is %4.</source>
        <translation>Der Trend hat sich um %2 auf %3 verändert (Dauer: %1); der Grenzwert ist %4.</translation>
    </message>
    <message>
        <source>%1 is beyond its limit.</source>
        <translation>%1 liegt außerhalb des Grenzwerts.</translation>
    </message>
    <message>
        <source>No clear trend towards the limit.</source>
        <translation>Kein klarer Trend zum Grenzwert.</translation>
    </message>
    <message>
        <source>%1 is getting worse, and at this pace reaches its limit between %2 and %3.</source>
        <translation>%1 verschlechtert sich und erreicht bei diesem Tempo den Grenzwert zwischen %2 und %3.</translation>
    </message>
    <message>
        <source>Share of the way to an alarm</source>
        <translation>Anteil des Wegs zum Alarm</translation>
    </message>
    <message>
        <source>There is nothing new to learn: training has seen these conditions. To teach the model that an alarm was false, label it good.</source>
        <translation>Es gibt nichts Neues zu lernen: Diese Bedingungen kamen im Training vor. Damit das Modell einen Alarm als Fehlalarm lernt, labeln Sie ihn als gut.</translation>
    </message>
    <message>
        <source>By %1, %2 has moved towards its limit, and retraining would learn that as normal. Have the machine checked first.</source>
        <translation>Laut %1 hat sich %2 dem Grenzwert genähert, und das Nachtrainieren würde das als normal lernen. Lassen Sie zuerst die Maschine kontrollieren.</translation>
    </message>
    <message>
        <source>Only the training of a history can be extended.</source>
        <translation>Das Training lässt sich nur bei einem Verlauf erweitern.</translation>
    </message>
    <message>
        <source>Learn the new conditions</source>
        <translation>Neue Bedingungen lernen</translation>
    </message>
    <message>
        <source>From %1 to %2 the machine ran in ways that training has not seen. If it was healthy, a new version can learn that time too, and then sees smaller faults in it. Alarms stay out unless they are labelled good.</source>
        <translation>Von %1 bis %2 lief die Maschine unter Bedingungen, die im Training nicht vorkamen. Lief sie störungsfrei, kann eine neue Version auch diesen Zeitraum lernen und erkennt darin dann kleinere Störungen. Alarme bleiben ausgenommen, außer sie sind als gut gelabelt.</translation>
    </message>
    <message>
        <source>It was healthy</source>
        <translation>Sie lief störungsfrei</translation>
    </message>
    <message>
        <source>Take reading options from this file.</source>
        <translation>Die Leseoptionen aus dieser Datei übernehmen.</translation>
    </message>
    <message>
        <source>Print the options that read a dataset&apos;s files, or save them for --recipe.</source>
        <translation>Die Leseoptionen für die Dateien eines Datensatzes ausgeben oder für --recipe speichern.</translation>
    </message>
    <message>
        <source>%1 is cut off or damaged. Copy it again, or save it as xlsx or CSV.</source>
        <translation>%1 ist abgeschnitten oder beschädigt. Kopieren Sie die Datei erneut, oder speichern Sie sie als xlsx oder CSV.</translation>
    </message>
    <message>
        <source>%1 holds no csv, tsv, txt, dat, json, lvm, tdms or Excel file. Choose another.</source>
        <translation>%1 enthält keine csv-, tsv-, txt-, dat-, json-, lvm-, tdms- oder Excel-Datei. Wählen Sie etwas anderes.</translation>
    </message>
    <message>
        <source>%1 is a binary file in the format %2, which cannot be read. Export it as CSV from the program that wrote it, or convert it (%3).</source>
        <translation>%1 ist eine Binärdatei im Format %2, das nicht gelesen werden kann. Exportieren Sie sie als CSV aus dem Programm, das sie geschrieben hat, oder wandeln Sie sie um (%3).</translation>
    </message>
    <message>
        <source>NUL bytes, as a power cut leaves them, were left out with any line that they cut short: %1 in %2.</source>
        <translation>NUL-Bytes, wie nach einem Stromausfall, wurden samt den dadurch abgeschnittenen Zeilen ausgelassen: %1 in %2.</translation>
    </message>
    <message>
        <source>the array &quot;%1&quot; mixes samples of different shapes. Export it with one shape throughout.</source>
        <translation>Das Array „%1“ mischt Messpunkte mit verschiedenem Aufbau. Exportieren Sie es mit einheitlichem Aufbau.</translation>
    </message>
    <message>
        <source>a sample has &quot;%1&quot; twice. Remove or rename one.</source>
        <translation>Ein Messpunkt enthält „%1“ zweimal. Entfernen Sie eines davon, oder benennen Sie es um.</translation>
    </message>
    <message>
        <source>the rows of &quot;%1&quot; differ in length (%2 and %3). Export the file again.</source>
        <translation>Die Zeilen von „%1“ sind verschieden lang (%2 und %3). Exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>The rows of &quot;%1&quot; were left out, as no list names their columns.</source>
        <translation>Die Zeilen von „%1“ wurden ausgelassen, da keine Liste ihre Spalten benennt.</translation>
    </message>
    <message>
        <source>%1 values</source>
        <translation>%1 Werte</translation>
    </message>
    <message>
        <source>%1 curves</source>
        <translation>%1 Kurven</translation>
    </message>
    <message>
        <source>More of the JSON was left out or assumed than is listed here.</source>
        <translation>Im JSON wurde mehr ausgelassen oder angenommen, als hier steht.</translation>
    </message>
    <message>
        <source>The numbers in &quot;%1&quot; were left out, as they fit no times in the file.</source>
        <translation>Die Zahlen in „%1“ wurden ausgelassen, da sie zu keinen Zeiten in der Datei passen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was left out, as it first appears far into the file. To read it, put a record that has it near the start.</source>
        <translation>„%1“ wurde ausgelassen, da es erst weit hinten in der Datei vorkommt. Damit es gelesen wird, setzen Sie einen Eintrag, der es enthält, an den Anfang.</translation>
    </message>
    <message>
        <source>in &quot;%1&quot; the day or the month could come first. Say which with --date-order dmy, mdy or ymd.</source>
        <translation>In „%1“ kann der Tag oder der Monat zuerst stehen. Geben Sie die Reihenfolge mit --date-order dmy, mdy oder ymd an.</translation>
    </message>
    <message>
        <source>The record on line %1 was left out, as it holds no curve.</source>
        <translation>Der Eintrag in Zeile %1 wurde ausgelassen, da er keine Kurve enthält.</translation>
    </message>
    <message>
        <source>%1 holds no curves or samples that can be read. Export arrays of numbers with their times, or objects with a time and values. %2</source>
        <translation>%1 enthält keine lesbaren Kurven oder Messpunkte. Exportieren Sie Zahlen-Arrays mit ihren Zeiten oder Objekte mit Zeit und Werten. %2</translation>
    </message>
    <message>
        <source>The date was left out, as the steps are under 1 ms.</source>
        <translation>Das Datum wurde ausgelassen, da die Zeitschritte unter 1 ms liegen.</translation>
    </message>
    <message>
        <source>The dates were left out, as not all tests have one or --time-format asks for none.</source>
        <translation>Die Datumsangaben wurden ausgelassen, da nicht jede Prüfung eine hat oder --time-format keine vorsieht.</translation>
    </message>
    <message>
        <source>this test has no date, though those before it have. Add one, or leave all out with --time-format seconds.</source>
        <translation>Diese Prüfung hat kein Datum, die vorigen aber schon. Ergänzen Sie es, oder lassen Sie mit --time-format seconds alle Datumsangaben aus.</translation>
    </message>
    <message>
        <source>this record names a machine, though those before it do not. Export each machine in a file of its own.</source>
        <translation>Dieser Eintrag nennt eine Maschine, die vorigen aber nicht. Exportieren Sie jede Maschine in eine eigene Datei.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is in %2 here, but in &quot;%3&quot; elsewhere. Export all with the same unit.</source>
        <translation>„%1“ liegt hier in %2 vor, an anderer Stelle aber in „%3“. Exportieren Sie alles in derselben Einheit.</translation>
    </message>
    <message>
        <source>The times in &quot;%1&quot; were left out, as no signal goes with them.</source>
        <translation>Die Zeiten in „%1“ wurden ausgelassen, da kein Signal dazugehört.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not known as a unit of time. Export the times in s or ms.</source>
        <translation>„%1“ ist keine bekannte Zeiteinheit. Exportieren Sie die Zeiten in s oder ms.</translation>
    </message>
    <message>
        <source>The times are those of &quot;%1&quot;, and &quot;%2&quot; was left out.</source>
        <translation>Die Zeiten stammen aus „%1“; „%2“ wurde ausgelassen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in &quot;%2&quot; is not a time. Correct it, or name the times with --time-column.</source>
        <translation>„%1“ in „%2“ ist keine Zeit. Korrigieren Sie den Wert, oder geben Sie die Zeiten mit --time-column an.</translation>
    </message>
    <message>
        <source>The time from sample to sample was taken from &quot;%1&quot;, in %2.</source>
        <translation>Die Zeit zwischen den Messpunkten stammt aus „%1“, in %2.</translation>
    </message>
    <message>
        <source>seconds unless --time-format is given</source>
        <translation>Sekunden, sofern --time-format nicht angegeben ist</translation>
    </message>
    <message>
        <source>The file gives no times, so the samples were counted. Name the times with --time-column, or give --step.</source>
        <translation>Die Datei enthält keine Zeiten, daher wurden die Messpunkte gezählt. Geben Sie die Zeiten mit --time-column an, oder verwenden Sie --step.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has %2 values for %3 times, so they cannot be paired. Export the file again, or remove that array.</source>
        <translation>„%1“ hat %2 Werte für %3 Zeiten; sie lassen sich nicht zuordnen. Exportieren Sie die Datei erneut, oder entfernen Sie dieses Array.</translation>
    </message>
    <message>
        <source>%1 MB</source>
        <translation>%1 MB</translation>
    </message>
    <message>
        <source>%1 different keys</source>
        <translation>%1 verschiedene Schlüssel</translation>
    </message>
    <message>
        <source>the JSON is nested deeper than the limit of %1 levels. Export it in a flatter form.</source>
        <translation>Das JSON ist tiefer verschachtelt als die zulässigen %1 Ebenen. Exportieren Sie es in flacherer Form.</translation>
    </message>
    <message>
        <source>the JSON that starts here is incomplete, so the file is cut off. Copy or export it again, or remove that line.</source>
        <translation>Das hier beginnende JSON ist unvollständig, die Datei ist also abgeschnitten. Kopieren oder exportieren Sie sie erneut, oder entfernen Sie diese Zeile.</translation>
    </message>
    <message>
        <source>the JSON that starts on line %1 is not valid at &quot;%2&quot;. Correct it, or export the file again.</source>
        <translation>Das JSON ab Zeile %1 ist bei „%2“ ungültig. Korrigieren Sie es, oder exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>the JSON document or record is past the limit of %1. Export less at a time, or as JSON lines with one sample or test a line.</source>
        <translation>Das JSON-Dokument oder der Eintrag überschreitet die Grenze (%1). Exportieren Sie weniger auf einmal, oder als JSON lines mit einem Messpunkt oder einer Prüfung je Zeile.</translation>
    </message>
    <message>
        <source>The codes in &quot;%1&quot; are not known, so all values were taken as good.</source>
        <translation>Die Codes in „%1“ sind unbekannt, daher gelten alle Werte als gut.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; numbers the samples, so it is no signal.</source>
        <translation>„%1“ nummeriert die Messpunkte und ist daher kein Signal.</translation>
    </message>
    <message>
        <source>A list of curves was read as the steps of one test. If they are tests, give each a &quot;serial&quot;.</source>
        <translation>Eine Liste von Kurven wurde als Schritte einer Prüfung gelesen. Sind es einzelne Prüfungen, geben Sie jeder ein Feld „serial“.</translation>
    </message>
    <message>
        <source>The time starts again in a later step, which was put after the step before.</source>
        <translation>Die Zeit beginnt in einem späteren Schritt von vorn; er wurde an den vorigen angehängt.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; cannot be put together, as only one has dates as its times. Export each in a file of its own.</source>
        <translation>„%1“ und „%2“ lassen sich nicht zusammenführen, da nur eines Zeiten mit Datum hat. Exportieren Sie jedes in eine eigene Datei.</translation>
    </message>
    <message>
        <source>the row is not a list of %1 values, as those before it are. Correct or remove it.</source>
        <translation>Die Zeile ist keine Liste mit %1 Werten wie die vorigen. Korrigieren oder entfernen Sie sie.</translation>
    </message>
    <message>
        <source>The date on line %1 was left out, as the samples have times of their own.</source>
        <translation>Das Datum in Zeile %1 wurde ausgelassen, da die Messpunkte eigene Zeiten haben.</translation>
    </message>
    <message>
        <source>The record on line %1 is no sample, as it has no time and no values.</source>
        <translation>Der Eintrag in Zeile %1 ist kein Messpunkt, da er weder Zeit noch Werte hat.</translation>
    </message>
    <message>
        <source>joining the segments of different channels takes more than the limit of 1 GB. Save each group of channels in a file of its own.</source>
        <translation>Das Zusammenfügen der Segmente verschiedener Kanäle überschreitet die Grenze von 1 GB. Speichern Sie jede Kanalgruppe in einer eigenen Datei.</translation>
    </message>
    <message>
        <source>The name of the channel &quot;%1&quot; is taken, so it was read as &quot;%2&quot;.</source>
        <translation>Der Kanalname „%1“ ist vergeben, daher wurde der Kanal als „%2“ gelesen.</translation>
    </message>
    <message>
        <source>The times in %1 start again, so each run was read as a test of its own, numbered from &quot;%2-1&quot;.</source>
        <translation>Die Zeiten in %1 beginnen von vorn, daher wurde jeder Lauf als eigene Prüfung gelesen, nummeriert ab „%2-1“.</translation>
    </message>
    <message>
        <source>The times of &quot;%1&quot; do not set its tests apart, so one was read as &quot;%2&quot;.</source>
        <translation>Die Prüfungen von „%1“ lassen sich nicht an den Zeiten unterscheiden, daher wurde eine als „%2“ gelesen.</translation>
    </message>
    <message>
        <source>the line is neither a sample nor part of a header. Correct or remove it.</source>
        <translation>Die Zeile ist weder ein Messpunkt noch eine Kopfzeile. Korrigieren oder entfernen Sie sie.</translation>
    </message>
    <message>
        <source>the sample has no usable time, in its row or from X0 and Delta_X. Export the data again with a column of X values.</source>
        <translation>Der Messpunkt hat keine verwendbare Zeit, weder in seiner Zeile noch aus X0 und Delta_X. Exportieren Sie die Daten erneut mit einer Spalte für X-Werte.</translation>
    </message>
    <message>
        <source>%1 has no visible sheet. Show the sheet with the data and save the workbook again.</source>
        <translation>%1 hat kein sichtbares Blatt. Blenden Sie das Blatt mit den Daten ein, und speichern Sie die Arbeitsmappe erneut.</translation>
    </message>
    <message>
        <source>%1 is cut short, as after a crash. Its whole rows were read.</source>
        <translation>%1 ist abgeschnitten, wie nach einem Absturz. Die vollständigen Zeilen wurden gelesen.</translation>
    </message>
    <message>
        <source>%1 is the index of a TDMS file and holds no values. Choose the .tdms file of the same name.</source>
        <translation>%1 ist der Index einer TDMS-Datei und enthält keine Werte. Wählen Sie die gleichnamige .tdms-Datei.</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2. Split it into several files.</source>
        <translation>%1 ist größer als die zulässigen %2. Teilen Sie die Datei in mehrere auf.</translation>
    </message>
    <message>
        <source>the file became shorter while it was read. Wait until it is complete, and try again.</source>
        <translation>Die Datei wurde beim Lesen kürzer. Warten Sie, bis sie vollständig ist, und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>%1, byte %2: %3</source>
        <translation>%1, Byte %2: %3</translation>
    </message>
    <message>
        <source>%1, so the file is damaged. Copy or export it again.</source>
        <translation>%1, die Datei ist also beschädigt. Kopieren oder exportieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>there are more %1 than the limit of %2. Defragment the file in LabVIEW, or export a part of it.</source>
        <translation>Es gibt mehr %1 als die zulässigen %2. Defragmentieren Sie die Datei in LabVIEW, oder exportieren Sie einen Teil davon.</translation>
    </message>
    <message>
        <source>no segment starts where one should</source>
        <translation>An der erwarteten Stelle beginnt kein Segment</translation>
    </message>
    <message>
        <source>the TDMS version %1 is not known. Save the file as TDMS 2.0, or export it as CSV.</source>
        <translation>Die TDMS-Version %1 ist unbekannt. Speichern Sie die Datei als TDMS 2.0, oder exportieren Sie sie als CSV.</translation>
    </message>
    <message>
        <source>a segment is shorter than its metadata</source>
        <translation>Ein Segment ist kürzer als seine Metadaten</translation>
    </message>
    <message>
        <source>the metadata runs past its end</source>
        <translation>Die Metadaten sind länger als angegeben</translation>
    </message>
    <message>
        <source>bytes in a name</source>
        <translation>Bytes in einem Namen</translation>
    </message>
    <message>
        <source>bytes of names and properties</source>
        <translation>Bytes für Namen und Eigenschaften</translation>
    </message>
    <message>
        <source>groups and channels</source>
        <translation>Gruppen und Kanäle</translation>
    </message>
    <message>
        <source>properties</source>
        <translation>Eigenschaften</translation>
    </message>
    <message>
        <source>a name is that of no group or channel</source>
        <translation>Ein Name gehört zu keiner Gruppe und keinem Kanal</translation>
    </message>
    <message>
        <source>a channel refers to a layout that it was never given</source>
        <translation>Ein Kanal verweist auf einen Aufbau, der für ihn nie festgelegt wurde</translation>
    </message>
    <message>
        <source>values in a segment</source>
        <translation>Werte in einem Segment</translation>
    </message>
    <message>
        <source>bytes of text in a segment</source>
        <translation>Bytes Text in einem Segment</translation>
    </message>
    <message>
        <source>a channel is not a plain list of values</source>
        <translation>Ein Kanal ist keine einfache Liste von Werten</translation>
    </message>
    <message>
        <source>DAQmx scalers or buffers</source>
        <translation>DAQmx-Skalierer oder -Puffer</translation>
    </message>
    <message>
        <source>a DAQmx channel has no scaler</source>
        <translation>Ein DAQmx-Kanal hat keinen Skalierer</translation>
    </message>
    <message>
        <source>bytes in a DAQmx sample</source>
        <translation>Bytes in einem DAQmx-Messpunkt</translation>
    </message>
    <message>
        <source>values of the type 0x%1 cannot be read. Save them as doubles, or export the file as CSV.</source>
        <translation>Werte vom Typ 0x%1 können nicht gelesen werden. Speichern Sie sie als Double, oder exportieren Sie die Datei als CSV.</translation>
    </message>
    <message>
        <source>changes of layout</source>
        <translation>Änderungen des Aufbaus</translation>
    </message>
    <message>
        <source>a segment&apos;s data does not fit its list of channels</source>
        <translation>Die Daten eines Segments passen nicht zu seiner Kanalliste</translation>
    </message>
    <message>
        <source>unequal segments</source>
        <translation>ungleiche Segmente</translation>
    </message>
    <message>
        <source>%1 is cut short before its first values. Copy it again, or choose another file.</source>
        <translation>%1 ist vor den ersten Werten abgeschnitten. Kopieren Sie die Datei erneut, oder wählen Sie eine andere.</translation>
    </message>
    <message>
        <source>%1 has no channel that holds numbers. Choose another file.</source>
        <translation>%1 hat keinen Kanal mit Zahlen. Wählen Sie eine andere Datei.</translation>
    </message>
    <message>
        <source>%1 has no group &quot;%2&quot; that holds numbers. Choose one with --sheet: %3.</source>
        <translation>%1 hat keine Gruppe „%2“ mit Zahlen. Wählen Sie eine mit --sheet: %3.</translation>
    </message>
    <message>
        <source>%1 has groups that do not make one table: %2. Choose one by its name or number, such as --sheet %3.</source>
        <translation>%1 hat Gruppen, die keine gemeinsame Tabelle ergeben: %2. Wählen Sie eine mit Name oder Nummer, etwa --sheet %3.</translation>
    </message>
    <message>
        <source>%1: %2. Save the file with scaled values, or export it as CSV.</source>
        <translation>%1: %2. Speichern Sie die Datei mit skalierten Werten, oder exportieren Sie sie als CSV.</translation>
    </message>
    <message>
        <source>the scale has no number for %1</source>
        <translation>Die Skalierung hat keine Zahl für %1</translation>
    </message>
    <message>
        <source>the scale has more numbers than the limit of %1</source>
        <translation>Die Skalierung hat mehr als die zulässigen %1 Zahlen</translation>
    </message>
    <message>
        <source>the scales form a loop, or a longer chain than the limit of %1</source>
        <translation>Die Skalierungen bilden eine Schleife oder eine Kette mit mehr als den zulässigen %1 Gliedern</translation>
    </message>
    <message>
        <source>the scale&apos;s table is uneven or out of order</source>
        <translation>Die Tabelle der Skalierung hat ungleich lange Spalten oder ist nicht sortiert</translation>
    </message>
    <message>
        <source>a scale of the type &quot;%1&quot; cannot be worked out</source>
        <translation>Eine Skalierung vom Typ „%1“ lässt sich nicht berechnen</translation>
    </message>
    <message>
        <source>Left out, as they hold text or complex numbers: %1.</source>
        <translation>Ausgelassen, da sie Text oder komplexe Zahlen enthalten: %1.</translation>
    </message>
    <message>
        <source>Left out, as they hold no values: %1.</source>
        <translation>Ausgelassen, da ohne Werte: %1.</translation>
    </message>
    <message>
        <source>The file has no scale for these, so they are as stored: %1.</source>
        <translation>Für diese hat die Datei keine Skalierung, sie bleiben daher wie gespeichert: %1.</translation>
    </message>
    <message>
        <source>The timing or scale of these changed during the recording, and the last was used for all values: %1.</source>
        <translation>Bei diesen änderte sich während der Aufzeichnung die Zeitbasis oder Skalierung; die letzte gilt für alle Werte: %1.</translation>
    </message>
    <message>
        <source>%1, channel &quot;%2&quot;</source>
        <translation>%1, Kanal „%2“</translation>
    </message>
    <message>
        <source>%1: the scale does not say which stored values it takes. Save the file with scaled values, or export it as CSV.</source>
        <translation>%1: Die Skalierung gibt nicht an, für welche gespeicherten Werte sie gilt. Speichern Sie die Datei mit skalierten Werten, oder exportieren Sie sie als CSV.</translation>
    </message>
    <message>
        <source>%1 has more different rates and starts in a group than the limit of %2. Save each rate in a group of its own.</source>
        <translation>%1 hat in einer Gruppe mehr als die zulässigen %2 verschiedenen Abtastraten und Startzeiten. Speichern Sie jede Abtastrate in einer eigenen Gruppe.</translation>
    </message>
    <message>
        <source>The file gives no times, so the rows were counted. Use --step for the time between them.</source>
        <translation>Die Datei enthält keine Zeiten, daher wurden die Zeilen gezählt. Geben Sie die Zeit dazwischen mit --step an.</translation>
    </message>
    <message>
        <source>Left out, as they have no timing: %1.</source>
        <translation>Ausgelassen, da ohne Zeitbasis: %1.</translation>
    </message>
    <message>
        <source>The axis of these is not in seconds, but was read as such: %1.</source>
        <translation>Die Achse ist bei diesen nicht in Sekunden, wurde aber so gelesen: %1.</translation>
    </message>
    <message>
        <source>The times are seconds from the start, at %1 UTC.</source>
        <translation>Die Zeiten sind Sekunden ab dem Start (%1 UTC).</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was read as LabVIEW&apos;s seconds since 1904.</source>
        <translation>„%1“ wurde als LabVIEW-Sekunden seit 1904 gelesen.</translation>
    </message>
    <message>
        <source>the workbook has a document type (DTD), which is not read. Remove it, or save the data as CSV.</source>
        <translation>Die Arbeitsmappe hat einen Dokumenttyp (DTD), der nicht gelesen wird. Entfernen Sie ihn, oder speichern Sie die Daten als CSV.</translation>
    </message>
    <message>
        <source>the workbook is cut off or damaged. Copy or export it again.</source>
        <translation>Die Arbeitsmappe ist abgeschnitten oder beschädigt. Kopieren oder exportieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 MB for xls files. Save it as xlsx or CSV.</source>
        <translation>%1 überschreitet die Grenze von %2 MB für xls-Dateien. Speichern Sie die Datei als xlsx oder CSV.</translation>
    </message>
    <message>
        <source>%1 is no Excel workbook, but another kind of Office document. Export the data as CSV or xlsx.</source>
        <translation>%1 ist keine Excel-Arbeitsmappe, sondern ein anderes Office-Dokument. Exportieren Sie die Daten als CSV oder xlsx.</translation>
    </message>
    <message>
        <source>%1 cannot be copied to the folder for temporary files: %2. Make room there, or save it as xlsx or CSV.</source>
        <translation>%1 kann nicht in den temporären Ordner kopiert werden: %2. Schaffen Sie dort Platz, oder speichern Sie die Datei als xlsx oder CSV.</translation>
    </message>
    <message>
        <source>%1 is in the format of Excel 4 or older. Open it in Excel and save it as xlsx or CSV.</source>
        <translation>%1 hat das Format von Excel 4 oder älter. Öffnen Sie die Datei in Excel, und speichern Sie sie als xlsx oder CSV.</translation>
    </message>
    <message>
        <source>%1 spans more than the limit of 30 million cells for xls files. Save it as xlsx or CSV.</source>
        <translation>%1 überschreitet die Grenze von 30 Millionen Zellen für xls-Dateien. Speichern Sie die Datei als xlsx oder CSV.</translation>
    </message>
    <message>
        <source>%1 is protected by a password. Open it in Excel and save it without one.</source>
        <translation>%1 ist passwortgeschützt. Öffnen Sie die Datei in Excel, und speichern Sie sie ohne Passwort.</translation>
    </message>
    <message>
        <source>a cell refers to text that the workbook lacks. Export it again, or save it as CSV.</source>
        <translation>Eine Zelle verweist auf Text, der in der Arbeitsmappe fehlt. Exportieren Sie die Mappe erneut, oder speichern Sie sie als CSV.</translation>
    </message>
    <message>
        <source>Files passed over, as they are no data that can be read: %1 (%2).</source>
        <translation>Übersprungene Dateien, da ohne lesbare Daten: %1 (%2).</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is in %2 in %3, but in %4 in an earlier file, and one cannot be converted to the other for certain. Import them into different datasets, or correct the unit.</source>
        <translation>„%1“ liegt in %3 in %2 vor, in einer früheren Datei aber in %4, und eine sichere Umrechnung ist nicht möglich. Importieren Sie die Dateien in verschiedene Datensätze, oder korrigieren Sie die Einheit.</translation>
    </message>
    <message>
        <source>%1 has no labels. Beside each unit or stretch, write 1, bad or NOK; 0, good or OK; or unsure.</source>
        <translation>%1 enthält keine Labels. Schreiben Sie neben jedes Teil oder jeden Abschnitt 1, bad oder NOK; 0, good oder OK; oder unsure.</translation>
    </message>
    <message>
        <source>%1 was taken as a missing value (--missing none keeps it)</source>
        <translation>%1 gilt als fehlender Wert (mit --missing none bleibt er erhalten)</translation>
    </message>
    <message>
        <source>Messages of failure, taken as missing values</source>
        <translation>Fehlermeldungen, die als fehlende Werte gelten</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in the column &quot;%2&quot; looks like a time, but its form is not known. Export the times as 2025-03-13 07:00:00, or name another --time-column.</source>
        <translation>„%1“ in der Spalte „%2“ sieht nach einer Zeit aus, aber das Format ist unbekannt. Exportieren Sie die Zeiten in der Form 2025-03-13 07:00:00, oder geben Sie eine andere --time-column an.</translation>
    </message>
    <message>
        <source>%1: by &quot;%2&quot;, nearly every row would be a machine of its own. Name the right column with --unit-column, or none.</source>
        <translation>%1: Nach „%2“ wäre fast jede Zeile eine eigene Maschine. Geben Sie mit --unit-column die richtige Spalte oder none an.</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; holds readings such as &quot;%3&quot;, which are no plain numbers. Check --delimiter, or leave the column out with --ignore.</source>
        <translation>%1: „%2“ enthält Messwerte wie „%3“, die keine reinen Zahlen sind. Prüfen Sie --delimiter, oder lassen Sie die Spalte mit --ignore aus.</translation>
    </message>
    <message>
        <source>%1: the names of the signals would be numbers. Give the line with the names as --header-line, or none.</source>
        <translation>%1: Die Namen der Signale wären Zahlen. Geben Sie mit --header-line die Zeile mit den Namen oder none an.</translation>
    </message>
    <message>
        <source>To try: %1</source>
        <translation>Versuchen Sie: %1</translation>
    </message>
    <message>
        <source>Left out, as they hold names and values beside the table: %1.</source>
        <translation>Ausgelassen, da sie Namen und Werte neben der Tabelle enthalten: %1.</translation>
    </message>
    <message>
        <source>%1: the numbered columns could be channels of one recording, or units that were tested. Say which with --layout.</source>
        <translation>%1: Die nummerierten Spalten können Kanäle einer Aufzeichnung oder geprüfte Teile sein. Geben Sie mit --layout an, was zutrifft.</translation>
    </message>
    <message>
        <source>Values that the logger marks as bad, taken as missing</source>
        <translation>Vom Logger als schlecht markierte Werte, die als fehlend gelten</translation>
    </message>
    <message>
        <source>More words or numbers that mean &quot;no value&quot;, separated by commas. &quot;none&quot; keeps 9999 and the like as values.</source>
        <translation>Weitere Wörter oder Zahlen, die „kein Wert“ bedeuten, durch Kommas getrennt. Mit „none“ bleiben 9999 und Ähnliches als Werte erhalten.</translation>
    </message>
    <message>
        <source>Values of &quot;%1&quot; were converted from %2 to %3.</source>
        <translation>Werte von „%1“ wurden von %2 in %3 umgerechnet.</translation>
    </message>
    <message>
        <source>%1 is no recipe that this release can read. Save it again at the station that has it.</source>
        <translation>%1 ist kein Rezept, das diese Version lesen kann. Speichern Sie es erneut an der Station, die es hat.</translation>
    </message>
    <message>
        <source>Line %1, between the names and the data, was left out.</source>
        <translation>Zeile %1 zwischen den Namen und den Daten wurde ausgelassen.</translation>
    </message>
    <message>
        <source>The table begins on line %1; what stands above it was left out.</source>
        <translation>Die Tabelle beginnt in Zeile %1; was darüber steht, wurde ausgelassen.</translation>
    </message>
    <message>
        <source>the times have minutes and seconds but no hour, as Excel saves them. Export the file again, or in Excel give the column the format hh:mm:ss.000 before saving.</source>
        <translation>Die Zeiten haben Minuten und Sekunden, aber keine Stunde, so wie Excel sie speichert. Exportieren Sie die Datei erneut, oder geben Sie der Spalte in Excel vor dem Speichern das Format hh:mm:ss.000.</translation>
    </message>
    <message>
        <source>%1 gives its time zone as &quot;%2&quot;, which could mean several. Name it with --time-zone, such as America/Chicago or UTC+01:00.</source>
        <translation>%1 nennt als Zeitzone „%2“; das ist nicht eindeutig. Geben Sie sie mit --time-zone an, etwa America/Chicago oder UTC+01:00.</translation>
    </message>
    <message>
        <source>Each row has a period, and was put at its start.</source>
        <translation>Jede Zeile hat einen Zeitraum und wurde auf dessen Anfang gelegt.</translation>
    </message>
    <message>
        <source>The times have only minutes and seconds, so the hour is not known.</source>
        <translation>Die Zeiten haben nur Minuten und Sekunden, die Stunde ist daher unbekannt.</translation>
    </message>
    <message>
        <source>%1 is passed over, as its name is not in UTF-8. Rename it, or mount the share with iocharset=utf8.</source>
        <translation>%1 wird übersprungen, da der Name nicht in UTF-8 ist. Benennen Sie die Datei um, oder binden Sie die Netzwerkfreigabe mit iocharset=utf8 ein.</translation>
    </message>
    <message>
        <source>%1 is passed over, with all files like it, as it is no data that can be read.</source>
        <translation>%1 wird wie alle Dateien dieser Art übersprungen, da es keine lesbaren Daten sind.</translation>
    </message>
    <message>
        <source>If each file is the test of one unit, import them into a new dataset with --kind profiles.</source>
        <translation>Ist jede Datei die Prüfung eines Teils, importieren Sie die Dateien mit --kind profiles in einen neuen Datensatz.</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.dat *.log *.xlsx *.xls *.xml *.json *.jsonl *.lvm *.tdms *.gz *.zip);;All files (*)</source>
        <translation>Tabellen (*.csv *.tsv *.txt *.dat *.log *.xlsx *.xls *.xml *.json *.jsonl *.lvm *.tdms *.gz *.zip);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>--preview is for --topic or --registers.</source>
        <translation>--preview gilt nur für --topic oder --registers.</translation>
    </message>
    <message>
        <source>Stored live input uses the model in service. Leave out --model.</source>
        <translation>Ein gespeicherter Live-Eingang nutzt das Modell im Einsatz. Lassen Sie --model weg.</translation>
    </message>
    <message>
        <source>The live input is stored for the station &quot;%1&quot;.</source>
        <translation>Der Live-Eingang ist für die Station „%1“ gespeichert.</translation>
    </message>
    <message>
        <source>--backup-every and --backups-kept must be above 0.</source>
        <translation>--backup-every und --backups-kept müssen größer als 0 sein.</translation>
    </message>
    <message>
        <source>Print what the topic or the registers would give, and stop.</source>
        <translation>Ausgeben, was das Topic oder die Register liefern würden, und beenden.</translation>
    </message>
    <message>
        <source>Store these options for the window and the service, and stop. With no source, this ends the stored live input.</source>
        <translation>Diese Optionen für das Fenster und den Dienst speichern und beenden. Ohne Quelle endet damit der gespeicherte Live-Eingang.</translation>
    </message>
    <message>
        <source>Run the stored live input and sync, and make backups, until stopped.</source>
        <translation>Den gespeicherten Live-Eingang und Abgleich ausführen und Sicherungen anlegen, bis das Programm beendet wird.</translation>
    </message>
    <message>
        <source>Where to keep backups.</source>
        <translation>Wo die Sicherungen abgelegt werden.</translation>
    </message>
    <message>
        <source>The hours between backups; by default 24.</source>
        <translation>Die Stunden zwischen zwei Sicherungen; ohne Angabe 24.</translation>
    </message>
    <message>
        <source>How many to keep; by default 7.</source>
        <translation>Wie viele aufbewahrt werden; ohne Angabe 7.</translation>
    </message>
    <message>
        <source>The password is kept in the desktop&apos;s keychain.</source>
        <translation>Das Passwort ist im Schlüsselbund des Desktops gespeichert.</translation>
    </message>
    <message>
        <source>Sync once, and store the interval for the window and the service.</source>
        <translation>Einmal abgleichen und das Intervall für das Fenster und den Dienst speichern.</translation>
    </message>
    <message>
        <source>Keep it in a file, for programs that run without a desktop.</source>
        <translation>In einer Datei speichern, für Programme, die ohne Desktop laufen.</translation>
    </message>
    <message>
        <source>Give either --period, or --from and --to.</source>
        <translation>Geben Sie entweder --period an oder --from und --to.</translation>
    </message>
    <message>
        <source>This is for test curves, and the dataset is a machine&apos;s history.</source>
        <translation>Das gilt nur für Prüfkurven, der Datensatz ist aber ein Maschinenverlauf.</translation>
    </message>
    <message>
        <source>Print the first-pass yield of each group, with its control limits.</source>
        <translation>Die Erstausbeute jeder Gruppe mit ihren Eingriffsgrenzen ausgeben.</translation>
    </message>
    <message>
        <source>Print Cp, Cpk, Pp and Ppk of each measurement that has limits.</source>
        <translation>Cp, Cpk, Pp und Ppk jeder Messung ausgeben, die Grenzwerte hat.</translation>
    </message>
    <message>
        <source>Set and print the plant&apos;s time zone and shifts.</source>
        <translation>Zeitzone und Schichten des Werks festlegen und ausgeben.</translation>
    </message>
    <message>
        <source>This shift</source>
        <translation>Diese Schicht</translation>
    </message>
    <message>
        <source>Last shift</source>
        <translation>Vorschicht</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Heute</translation>
    </message>
    <message>
        <source>Yesterday</source>
        <translation>Gestern</translation>
    </message>
    <message>
        <source>7 days</source>
        <translation>7 Tage</translation>
    </message>
    <message>
        <source>30 days</source>
        <translation>30 Tage</translation>
    </message>
    <message>
        <source>All time</source>
        <translation>Gesamt</translation>
    </message>
    <message>
        <source>The shifts cannot be read. Give each a name and a start of its own, as in Early=06:00, Late=14:00, Night=22:00.</source>
        <translation>Die Schichten sind nicht lesbar. Geben Sie jeder einen eigenen Namen und Beginn, etwa Früh=06:00, Spät=14:00, Nacht=22:00.</translation>
    </message>
    <message>
        <source>%1 and %2 agree on %3 of %4; beyond chance that is %5 of 1 (kappa).</source>
        <translation>%1 und %2 stimmen bei %3 von %4 überein; zufallsbereinigt ist das %5 von 1 (Kappa).</translation>
    </message>
    <message>
        <source>Beyond the control limits</source>
        <translation>Eingriffsgrenze verletzt</translation>
    </message>
    <message>
        <source>Two of three near a limit</source>
        <translation>Zwei von drei nahe einer Grenze</translation>
    </message>
    <message>
        <source>Four of five off centre</source>
        <translation>Vier von fünf außermittig</translation>
    </message>
    <message>
        <source>Eight in a row on one side</source>
        <translation>Acht in Folge auf einer Seite</translation>
    </message>
    <message>
        <source>Pass this % of training</source>
        <translation>So viel % des Trainings i.O.</translation>
    </message>
    <message>
        <source>Healthy samples flagged</source>
        <translation>Fehlalarme je Messpunkt</translation>
    </message>
    <message>
        <source>Balance (F1)</source>
        <translation>Balance (F1)</translation>
    </message>
    <message>
        <source>Ranking (average precision) on labelled units that the model had not seen: %1, from %2 with no labels. %3</source>
        <translation>Rangfolge (mittlere Präzision) an gelabelten Teilen, die das Modell nicht kannte: %1, gegenüber %2 ohne Labels. %3</translation>
    </message>
    <message>
        <source>Ranking (average precision)</source>
        <translation>Rangfolge (mittlere Präzision)</translation>
    </message>
    <message>
        <source>The machine %1 continues &quot;%2&quot;. Others get histories of their own.</source>
        <translation>Die Maschine %1 setzt „%2“ fort. Andere erhalten eigene Verläufe.</translation>
    </message>
    <message>
        <source>The verdict on %1 came too late for the PLC, or was not taken in time, and is withdrawn.</source>
        <translation>Der Befund zu %1 kam für die SPS zu spät oder wurde nicht rechtzeitig übernommen und ist zurückgezogen.</translation>
    </message>
    <message>
        <source>The PLC %1 refuses the address %2: %3. Check the area, and count addresses from 0: register 40001 is holding register 0.</source>
        <translation>Die SPS %1 lehnt die Adresse %2 ab: %3. Prüfen Sie den Bereich, und zählen Sie Adressen ab 0: Register 40001 ist Holding-Register 0.</translation>
    </message>
    <message>
        <source>There is no connection to the PLC %1: %2. Linegauge keeps trying; check the address and the network.</source>
        <translation>Keine Verbindung zur SPS %1: %2. Linegauge versucht es weiter; prüfen Sie Adresse und Netzwerk.</translation>
    </message>
    <message>
        <source>Writing verdicts needs the address of the first register, from 0 to 65514.</source>
        <translation>Zum Schreiben von Befunden ist die Adresse des ersten Registers nötig, von 0 bis 65514.</translation>
    </message>
    <message>
        <source>The PLC must be able to tell whose verdict it reads. Name the register with the unit&apos;s name; a counter of tests will do.</source>
        <translation>Die SPS muss erkennen können, zu welchem Teil ein Befund gehört. Geben Sie das Register mit dem Namen des Teils an; ein Prüfungszähler genügt.</translation>
    </message>
    <message>
        <source>The verdict would be written over &quot;%1&quot;. Choose other registers for it.</source>
        <translation>Der Befund würde „%1“ überschreiben. Wählen Sie andere Register für ihn.</translation>
    </message>
    <message>
        <source>The register &quot;%1&quot; cannot be read. It needs a name, an area (%2), an address from 0 to 65535, and a type (%3), as in Pressure [bar]=holding:100:int16:0.1.</source>
        <translation>Das Register „%1“ ist nicht lesbar. Es braucht einen Namen, einen Bereich (%2), eine Adresse von 0 bis 65535 und einen Typ (%3), etwa Druck [bar]=holding:100:int16:0.1.</translation>
    </message>
    <message>
        <source>Two registers are named &quot;%1&quot;. Rename one.</source>
        <translation>Zwei Register heißen „%1“. Benennen Sie eines um.</translation>
    </message>
    <message>
        <source>No register is named &quot;%1&quot;. Add it to the registers.</source>
        <translation>Kein Register heißt „%1“. Fügen Sie es zu den Registern hinzu.</translation>
    </message>
    <message>
        <source>Tests from a PLC need a start signal. Name its register.</source>
        <translation>Prüfungen aus einer SPS brauchen ein Startsignal. Geben Sie dessen Register an.</translation>
    </message>
    <message>
        <source>None of the registers is a measurement. Add one.</source>
        <translation>Keines der Register ist ein Messwert. Fügen Sie einen hinzu.</translation>
    </message>
    <message>
        <source>a part of the test was not seen. Test the unit again.</source>
        <translation>Die Prüfung wurde nicht vollständig erfasst. Prüfen Sie das Teil erneut.</translation>
    </message>
    <message>
        <source>the next test began before the end of this one was seen. Keep the signals on, and off, for longer than the time between two readings.</source>
        <translation>Die nächste Prüfung begann, bevor das Ende dieser erkannt wurde. Die Signale müssen jeweils länger ein- und ausgeschaltet bleiben als die Zeit zwischen zwei Abfragen.</translation>
    </message>
    <message>
        <source>the test did not end within a million samples. Check the end signal.</source>
        <translation>Die Prüfung war nach einer Million Messpunkten nicht zu Ende. Kontrollieren Sie das Endsignal.</translation>
    </message>
    <message>
        <source>it does not name its unit. Correct the sender.</source>
        <translation>Sie nennt kein Teil. Korrigieren Sie den Sender.</translation>
    </message>
    <message>
        <source>the test has fewer than three samples. Read the registers more often.</source>
        <translation>Die Prüfung hat weniger als drei Messpunkte. Fragen Sie die Register häufiger ab.</translation>
    </message>
    <message>
        <source>it has no date in &quot;%1&quot;. Correct the sender, or choose another field.</source>
        <translation>In „%1“ steht kein Datum. Korrigieren Sie den Sender, oder wählen Sie ein anderes Feld.</translation>
    </message>
    <message>
        <source>To rename a signal, write OLD=NEW, not &quot;%1&quot;.</source>
        <translation>Um ein Signal umzubenennen, schreiben Sie ALT=NEU, nicht „%1“.</translation>
    </message>
    <message>
        <source>it is larger than the limit of %1 MB, and only its start is kept. Correct the sender, or raise the limit.</source>
        <translation>Die Höchstgröße von %1 MB ist überschritten; nur der Anfang wird aufbewahrt. Korrigieren Sie den Sender, oder erhöhen Sie die Höchstgröße.</translation>
    </message>
    <message>
        <source>it holds no numbers that can be read. Check the topic and the format.</source>
        <translation>Sie enthält keine lesbaren Zahlen. Prüfen Sie Topic und Format.</translation>
    </message>
    <message>
        <source>%1 has gone offline. Until it is back, nothing is watched there.</source>
        <translation>%1 ist offline. Bis zur Rückkehr wird dort nichts überwacht.</translation>
    </message>
    <message>
        <source>it holds single values, but the dataset holds tests. Send each test whole, or take this topic into another dataset.</source>
        <translation>Sie enthält Einzelwerte, der Datensatz aber Prüfungen. Senden Sie jede Prüfung am Stück, oder leiten Sie dieses Topic in einen anderen Datensatz.</translation>
    </message>
    <message>
        <source>The time in the messages of %1 has jumped back. Check the sender&apos;s clock.</source>
        <translation>Die Zeit in den Nachrichten von %1 ist zurückgesprungen. Prüfen Sie die Uhr des Senders.</translation>
    </message>
    <message>
        <source>The broker does not seem to allow the topic %1, so the station&apos;s state is not published. Allow it, or choose another.</source>
        <translation>Der Broker erlaubt das Topic %1 offenbar nicht, daher wird der Status der Station nicht veröffentlicht. Erlauben Sie es, oder wählen Sie ein anderes.</translation>
    </message>
    <message>
        <source>it has no &quot;%1&quot; to name its machine. Correct the sender, or choose another field.</source>
        <translation>Es fehlt „%1“ für den Namen der Maschine. Korrigieren Sie den Sender, oder wählen Sie ein anderes Feld.</translation>
    </message>
    <message>
        <source>its time &quot;%1&quot; cannot be read for certain. Send ISO 8601 times, or give the date order.</source>
        <translation>Die Zeit „%1“ ist nicht eindeutig lesbar. Senden Sie Zeiten nach ISO 8601, oder geben Sie die Datumsfolge an.</translation>
    </message>
    <message>
        <source>it is no Sparkplug B payload. Correct the sender.</source>
        <translation>Das ist keine Payload nach Sparkplug B. Korrigieren Sie den Sender.</translation>
    </message>
    <message>
        <source>Taking in live data for &quot;%1&quot;.</source>
        <translation>Live-Daten für „%1“ werden empfangen.</translation>
    </message>
    <message>
        <source>No live input is stored for the station &quot;%1&quot; yet.</source>
        <translation>Für die Station „%1“ ist noch kein Live-Eingang gespeichert.</translation>
    </message>
    <message>
        <source>Another program takes in the live data for &quot;%1&quot;. This one stands by.</source>
        <translation>Ein anderes Programm empfängt die Live-Daten für „%1“. Dieses bleibt in Bereitschaft.</translation>
    </message>
    <message>
        <source>Station&apos;s certificate</source>
        <translation>Stationszertifikat</translation>
    </message>
    <message>
        <source>A PEM file, for a broker that asks its clients for a certificate.</source>
        <translation>Eine PEM-Datei, falls der Broker von seinen Clients ein Zertifikat verlangt.</translation>
    </message>
    <message>
        <source>Station&apos;s key</source>
        <translation>Stationsschlüssel</translation>
    </message>
    <message>
        <source>The PEM file with that certificate&apos;s key, not encrypted.</source>
        <translation>Die PEM-Datei mit dem Schlüssel dieses Zertifikats, unverschlüsselt.</translation>
    </message>
    <message>
        <source>Topic for the state</source>
        <translation>Topic für den Status</translation>
    </message>
    <message>
        <source>Where the station says how it is doing, or &quot;none&quot;. With a topic for verdicts, the default is linegauge/STATION/DATASET/state.</source>
        <translation>Wohin die Station ihren Status meldet, oder „none“. Mit einem Topic für Befunde gilt ohne Angabe linegauge/STATION/DATENSATZ/state.</translation>
    </message>
    <message>
        <source>Client id</source>
        <translation>Client-ID</translation>
    </message>
    <message>
        <source>For a broker that allows only certain ids. No two stations may share one.</source>
        <translation>Für einen Broker, der nur bestimmte IDs zulässt. Jede Station braucht ihre eigene.</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>How the sender writes its messages.</source>
        <translation>Wie der Sender seine Nachrichten schreibt.</translation>
    </message>
    <message>
        <source>Machine&apos;s name from</source>
        <translation>Maschinenname aus</translation>
    </message>
    <message>
        <source>The field or tag that names the machine, &quot;topic&quot; for what the wildcards stand for, or &quot;none&quot;.</source>
        <translation>Das Feld oder Tag, das die Maschine nennt, „topic“ für das, wofür die Platzhalter stehen, oder „none“.</translation>
    </message>
    <message>
        <source>This dataset&apos;s machine</source>
        <translation>Maschine des Datensatzes</translation>
    </message>
    <message>
        <source>Of several machines, the one that continues a history which names none. By default, the first to send.</source>
        <translation>Bei mehreren Maschinen diejenige, die einen Verlauf ohne Maschinennamen fortsetzt. Ohne Angabe die erste, die sendet.</translation>
    </message>
    <message>
        <source>Time from</source>
        <translation>Zeit aus</translation>
    </message>
    <message>
        <source>The JSON field with the time, or &quot;none&quot; for the time of arrival.</source>
        <translation>Das JSON-Feld mit der Zeit, oder „none“ für die Empfangszeit.</translation>
    </message>
    <message>
        <source>Rename signals</source>
        <translation>Signale umbenennen</translation>
    </message>
    <message>
        <source>Pairs separated by commas, as in Tag1=Pressure [bar]. With nothing after the =, the signal is left out.</source>
        <translation>Durch Kommas getrennte Paare, etwa Tag1=Druck [bar]. Steht nach dem = nichts, wird das Signal ausgelassen.</translation>
    </message>
    <message>
        <source>A row every (s)</source>
        <translation>Zeile alle (s)</translation>
    </message>
    <message>
        <source>Values that come one by one are gathered into rows at this step.</source>
        <translation>Einzeln eintreffende Werte werden in diesem Takt zu Zeilen zusammengefasst.</translation>
    </message>
    <message>
        <source>A value holds for (s)</source>
        <translation>Ein Wert gilt für (s)</translation>
    </message>
    <message>
        <source>After this many seconds without a new one, it counts as missing.</source>
        <translation>Kommt so viele Sekunden lang kein neuer, gilt er als fehlend.</translation>
    </message>
    <message>
        <source>Largest message (MB)</source>
        <translation>Größte Nachricht (MB)</translation>
    </message>
    <message>
        <source>A larger message is refused unread.</source>
        <translation>Eine größere Nachricht wird ungelesen abgelehnt.</translation>
    </message>
    <message>
        <source>PLC</source>
        <translation>SPS</translation>
    </message>
    <message>
        <source>modbus://server:502/1, with the unit id at the end.</source>
        <translation>modbus://server:502/1, mit der Unit-ID am Ende.</translation>
    </message>
    <message>
        <source>Registers</source>
        <translation>Register</translation>
    </message>
    <message>
        <source>What to read, separated by commas: NAME=AREA:ADDRESS:TYPE:SCALE:OFFSET, as in Pressure [bar]=holding:100:int16:0.1.</source>
        <translation>Was gelesen wird, durch Kommas getrennt: NAME=BEREICH:ADRESSE:TYP:FAKTOR:OFFSET, etwa Druck [bar]=holding:100:int16:0.1.</translation>
    </message>
    <message>
        <source>Word order</source>
        <translation>Wortfolge</translation>
    </message>
    <message>
        <source>Which half of a value of several registers comes first.</source>
        <translation>Welche Hälfte eines Werts aus mehreren Registern zuerst kommt.</translation>
    </message>
    <message>
        <source>Read every (s)</source>
        <translation>Abfrage alle (s)</translation>
    </message>
    <message>
        <source>The time from one sample to the next.</source>
        <translation>Die Zeit von einem Messpunkt zum nächsten.</translation>
    </message>
    <message>
        <source>Start signal</source>
        <translation>Startsignal</translation>
    </message>
    <message>
        <source>A test begins when this register comes on. Without it, the samples make a history.</source>
        <translation>Eine Prüfung beginnt, wenn dieses Register auf EIN geht. Ohne Startsignal bilden die Messpunkte einen Verlauf.</translation>
    </message>
    <message>
        <source>End signal</source>
        <translation>Endsignal</translation>
    </message>
    <message>
        <source>A test ends when this register comes on; by default, when the start signal goes off.</source>
        <translation>Eine Prüfung endet, wenn dieses Register auf EIN geht; ohne Angabe, wenn das Startsignal auf AUS geht.</translation>
    </message>
    <message>
        <source>Unit&apos;s name</source>
        <translation>Teilename</translation>
    </message>
    <message>
        <source>The register with the unit&apos;s serial number. Without it, a test is named by its time.</source>
        <translation>Das Register mit der Seriennummer des Teils. Ohne Angabe wird eine Prüfung nach ihrer Zeit benannt.</translation>
    </message>
    <message>
        <source>The register with the product type.</source>
        <translation>Das Register mit dem Produkttyp.</translation>
    </message>
    <message>
        <source>Write verdicts to the PLC</source>
        <translation>Befunde in die SPS schreiben</translation>
    </message>
    <message>
        <source>The PLC&apos;s program must follow the handshake in the manual.</source>
        <translation>Das SPS-Programm muss den Handshake aus dem Handbuch einhalten.</translation>
    </message>
    <message>
        <source>First register</source>
        <translation>Erstes Register</translation>
    </message>
    <message>
        <source>The address of the first of the handshake&apos;s 22 holding registers, counted from 0.</source>
        <translation>Die Adresse des ersten der 22 Holding-Register des Handshakes, ab 0 gezählt.</translation>
    </message>
    <message>
        <source>Withdraw a verdict after (s)</source>
        <translation>Befund zurückziehen nach (s)</translation>
    </message>
    <message>
        <source>A verdict that the PLC has not taken by then is withdrawn.</source>
        <translation>Ein Befund, den die SPS bis dahin nicht übernommen hat, wird zurückgezogen.</translation>
    </message>
    <message>
        <source>The station&apos;s certificate and its key go together. Give both.</source>
        <translation>Zertifikat und Schlüssel der Station gehören zusammen. Geben Sie beide an.</translation>
    </message>
    <message>
        <source>Name a folder to watch, an MQTT broker and a topic, or a PLC and its registers.</source>
        <translation>Geben Sie einen zu überwachenden Ordner an, einen MQTT-Broker und ein Topic oder eine SPS und ihre Register.</translation>
    </message>
    <message>
        <source>A PLC needs its address, and registers to read or verdicts to write.</source>
        <translation>Eine SPS braucht ihre Adresse sowie zu lesende Register oder zu schreibende Befunde.</translation>
    </message>
    <message>
        <source>Writing to a PLC needs the engineer&apos;s PIN, and this workspace has none. Set one first.</source>
        <translation>Zum Schreiben in eine SPS ist die Ingenieur-PIN nötig, dieser Arbeitsbereich hat aber keine. Legen Sie zuerst eine fest.</translation>
    </message>
    <message>
        <source>An address must not hold a password, since it is stored and shown. Leave it out, and enter the password by itself.</source>
        <translation>Eine Adresse darf kein Passwort enthalten, da sie gespeichert und angezeigt wird. Lassen Sie es weg, und geben Sie das Passwort separat ein.</translation>
    </message>
    <message>
        <source>The workspace has no data yet. Import some first.</source>
        <translation>Der Arbeitsbereich hat noch keine Daten. Importieren Sie zuerst welche.</translation>
    </message>
    <message>
        <source>Real alarms</source>
        <translation>Echte Alarme</translation>
    </message>
    <message>
        <source>Healthy time in alarm</source>
        <translation>Störungsfreie Zeit im Alarm</translation>
    </message>
    <message>
        <source>Trained</source>
        <translation>Trainiert</translation>
    </message>
    <message>
        <source>Not usable</source>
        <translation>Nicht verwendbar</translation>
    </message>
    <message>
        <source>Not usable: %1</source>
        <translation>Nicht verwendbar: %1</translation>
    </message>
    <message>
        <source>Above the threshold</source>
        <translation>Über der Schwelle</translation>
    </message>
    <message>
        <source>Close to the threshold</source>
        <translation>Nahe der Schwelle</translation>
    </message>
    <message>
        <source>The yield has dropped</source>
        <translation>Ausbeute ist gesunken</translation>
    </message>
    <message>
        <source>Low yield in lot %1</source>
        <translation>Geringe Ausbeute: Los %1</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>Drift</translation>
    </message>
    <message>
        <source>Decisions wait</source>
        <translation>Entscheidung offen</translation>
    </message>
    <message>
        <source>In alarm</source>
        <translation>Im Alarm</translation>
    </message>
    <message>
        <source>Wear is beyond its limit</source>
        <translation>Verschleiß über Grenzwert</translation>
    </message>
    <message>
        <source>Wearing</source>
        <translation>Verschleiß</translation>
    </message>
    <message>
        <source>Open alarms</source>
        <translation>Offene Alarme</translation>
    </message>
    <message>
        <source>Blind time</source>
        <translation>Blindzeit</translation>
    </message>
    <message>
        <source>Live input is disturbed</source>
        <translation>Live-Eingang gestört</translation>
    </message>
    <message>
        <source>No model in service</source>
        <translation>Kein Modell im Einsatz</translation>
    </message>
    <message>
        <source>Import data</source>
        <translation>Daten einlesen</translation>
    </message>
    <message>
        <source>Train a model</source>
        <translation>Modell trainieren</translation>
    </message>
    <message>
        <source>Label some</source>
        <translation>Einige labeln</translation>
    </message>
    <message>
        <source>Enter costs</source>
        <translation>Kosten angeben</translation>
    </message>
    <message>
        <source>Set limits</source>
        <translation>Grenzwerte</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Schicht</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>There are no samples from before %1 to archive. Choose a later time.</source>
        <translation>Vor %1 gibt es keine Messpunkte zum Archivieren. Wählen Sie einen späteren Zeitpunkt.</translation>
    </message>
    <message>
        <source>There is no data in this period. Choose another one.</source>
        <translation>In diesem Zeitraum gibt es keine Daten. Wählen Sie einen anderen.</translation>
    </message>
    <message>
        <source>This unit was scrapped by %1, %2. It should not be on the line.</source>
        <translation>Dieses Teil wurde von %1 zum Ausschuss erklärt, %2. Es gehört nicht auf die Linie.</translation>
    </message>
    <message>
        <source>Test %1, %2: %3</source>
        <translation>Prüfung %1, %2: %3</translation>
    </message>
    <message>
        <source>Other JSON, as from Node-RED</source>
        <translation>Anderes JSON, etwa aus Node-RED</translation>
    </message>
    <message>
        <source>One value per topic</source>
        <translation>Ein Wert je Topic</translation>
    </message>
    <message>
        <source>High word first</source>
        <translation>High-Word zuerst</translation>
    </message>
    <message>
        <source>Low word first</source>
        <translation>Low-Word zuerst</translation>
    </message>
    <message>
        <source>Holding register</source>
        <translation>Holding-Register</translation>
    </message>
    <message>
        <source>Input register</source>
        <translation>Input-Register</translation>
    </message>
    <message>
        <source>Coil</source>
        <translation>Coil</translation>
    </message>
    <message>
        <source>Discrete input</source>
        <translation>Diskreter Eingang</translation>
    </message>
    <message>
        <source>Noise alone (aleatoric)</source>
        <translation>Nur Rauschen (aleatorisch)</translation>
    </message>
    <message>
        <source>With its own scatter (NLL)</source>
        <translation>Mit eigener Streuung (NLL)</translation>
    </message>
    <message>
        <source>Squared error (MSE)</source>
        <translation>Fehlerquadrat (MSE)</translation>
    </message>
    <message>
        <source>Machine or unit</source>
        <translation>Maschine oder Teil</translation>
    </message>
    <message>
        <source>Listen for messages</source>
        <translation>Nachrichten mitlesen</translation>
    </message>
    <message>
        <source>What the messages give</source>
        <translation>Inhalt der Nachrichten</translation>
    </message>
    <message>
        <source>Listen, to see how the messages are read.</source>
        <translation>Lesen Sie mit, um zu sehen, wie die Nachrichten ausgewertet werden.</translation>
    </message>
    <message>
        <source>Messages</source>
        <translation>Nachrichten</translation>
    </message>
    <message>
        <source>Show the values</source>
        <translation>Werte anzeigen</translation>
    </message>
    <message>
        <source>Verdicts to the PLC</source>
        <translation>Befunde an die SPS</translation>
    </message>
    <message>
        <source>Linegauge then writes into the registers of the PLC named under Modbus. Agree on them with whoever programs it. The workspace must have a PIN.</source>
        <translation>Linegauge schreibt dann in die Register der SPS, die unter Modbus angegeben ist. Stimmen Sie die Register mit der Person ab, die die SPS programmiert. Der Arbeitsbereich muss eine PIN haben.</translation>
    </message>
    <message>
        <source>Test refused</source>
        <translation>Prüfung abgelehnt</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Offen</translation>
    </message>
    <message>
        <source>Overrides</source>
        <translation>Überstimmt</translation>
    </message>
    <message>
        <source>Cost of wrong verdicts</source>
        <translation>Kosten falscher Befunde</translation>
    </message>
    <message>
        <source>Over the last quarter of the chart, from the middle one of the machines.</source>
        <translation>Abweichung vom Median der Maschinen, im letzten Viertel des Diagramms.</translation>
    </message>
    <message>
        <source>Under 1, the process does not fit; 1.33 is a usual demand.</source>
        <translation>Unter 1 ist der Prozess nicht fähig; üblich ist eine Forderung von 1,33.</translation>
    </message>
    <message>
        <source>As Cp, but to the nearer limit.</source>
        <translation>Wie Cp, aber bezogen auf den näheren Grenzwert.</translation>
    </message>
    <message>
        <source>As Pp, but to the nearer limit.</source>
        <translation>Wie Pp, aber bezogen auf den näheren Grenzwert.</translation>
    </message>
    <message>
        <source>Beyond the limit</source>
        <translation>Über dem Grenzwert</translation>
    </message>
    <message>
        <source>Line or machine</source>
        <translation>Linie/Maschine</translation>
    </message>
    <message>
        <source>Yield or wear</source>
        <translation>Ausbeute/Verschleiß</translation>
    </message>
    <message>
        <source>Of a line, the first-pass yield. Of a machine, how far its health trend has come.</source>
        <translation>Bei einer Linie die Erstausbeute. Bei einer Maschine, wie weit ihr Zustandstrend fortgeschritten ist.</translation>
    </message>
    <message>
        <source>Units that have not passed, or events, with no decision yet.</source>
        <translation>Nicht bestandene Teile oder Ereignisse, über die noch nicht entschieden ist.</translation>
    </message>
    <message>
        <source>Not judged</source>
        <translation>Nicht beurteilt</translation>
    </message>
    <message>
        <source>Last data</source>
        <translation>Letzte Daten</translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation>Handlungsbedarf</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Teile</translation>
    </message>
    <message>
        <source>Yield</source>
        <translation>Ausbeute</translation>
    </message>
    <message>
        <source>Main fault</source>
        <translation>Hauptfehler</translation>
    </message>
    <message>
        <source>Why tests did not pass</source>
        <translation>Gründe für Nichtbestehen</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>The worst %1 of %2.</source>
        <translation>Die schlechtesten %1 von %2.</translation>
    </message>
    <message>
        <source>Capability</source>
        <translation>Prozessfähigkeit</translation>
    </message>
    <message>
        <source>Summary: %1</source>
        <translation>Übersicht: %1</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Vor</translation>
    </message>
    <message>
        <source>Time zone and shifts</source>
        <translation>Zeitzone und Schichten</translation>
    </message>
    <message>
        <source>For the whole plant, at every station. A shift lasts until the next begins; one with no name is left out.</source>
        <translation>Für das ganze Werk, an jeder Station. Eine Schicht dauert bis zum Beginn der nächsten; eine ohne Namen wird ausgelassen.</translation>
    </message>
    <message>
        <source>That is no valid MQTT topic. A topic for verdicts cannot hold + or #.</source>
        <translation>Das ist kein gültiges MQTT-Topic. Ein Topic für Befunde darf weder + noch # enthalten.</translation>
    </message>
    <message>
        <source>The certificate file %1 cannot be read. Check its name.</source>
        <translation>Die Zertifikatsdatei %1 kann nicht gelesen werden. Prüfen Sie den Namen.</translation>
    </message>
    <message>
        <source>it does not answer</source>
        <translation>Er antwortet nicht</translation>
    </message>
    <message>
        <source>it does not allow this topic with QoS 1</source>
        <translation>Er erlaubt dieses Topic nicht mit QoS 1</translation>
    </message>
    <message>
        <source>There is no connection to the broker %1: %2. Linegauge keeps trying; check the address, the password and the network.</source>
        <translation>Keine Verbindung zum Broker %1: %2. Linegauge versucht es weiter; prüfen Sie Adresse, Passwort und Netzwerk.</translation>
    </message>
    <message>
        <source>The live input has ended.</source>
        <translation>Der Live-Eingang ist beendet.</translation>
    </message>
    <message>
        <source>%1 may mean a missing value, but was kept so that its test does not pass (--missing can name it)</source>
        <translation>%1 kann einen fehlenden Wert bedeuten, wurde aber beibehalten, damit die Prüfung nicht besteht (mit --missing lässt er sich angeben)</translation>
    </message>
    <message>
        <source>the registers for the unit&apos;s name are empty. Check their address.</source>
        <translation>die Register für den Namen des Teils sind leer. Prüfen Sie ihre Adresse.</translation>
    </message>
    <message>
        <source>%1 has jumped beyond its limit. That is a sudden change, not slow wear.</source>
        <translation>%1 ist über die Grenze gesprungen. Das ist eine plötzliche Änderung, kein langsamer Verschleiß.</translation>
    </message>
    <message>
        <source>Sudden change</source>
        <translation>Plötzliche Änderung</translation>
    </message>
    <message>
        <source>Difference from the others</source>
        <translation>Abweichung</translation>
    </message>
    <message>
        <source>Out of control</source>
        <translation>Außer Kontrolle</translation>
    </message>
    <message>
        <source>%1 of the limit</source>
        <translation>%1 ausgeschöpft</translation>
    </message>
    <message>
        <source>How many times the scatter from test to test fits between the limits.</source>
        <translation>Wie oft die Streuung von Prüfung zu Prüfung zwischen die Grenzwerte passt.</translation>
    </message>
    <message>
        <source>How many times the scatter of the whole period fits between the limits.</source>
        <translation>Wie oft die Streuung des ganzen Zeitraums zwischen die Grenzwerte passt.</translation>
    </message>
    <message>
        <source>Units in order of arrival</source>
        <translation>Teile nach Eingang</translation>
    </message>
    <message>
        <source>Trend of scores</source>
        <translation>Trend der Scores</translation>
    </message>
    <message>
        <source>Train a model to see scores.</source>
        <translation>Trainieren Sie ein Modell, um Scores zu sehen.</translation>
    </message>
    <message>
        <source>Chance of being bad: %1</source>
        <translation>Fehlerwahrscheinlichkeit: %1</translation>
    </message>
    <message>
        <source>Skip the unit</source>
        <translation>Das Teil überspringen</translation>
    </message>
    <message>
        <source>Tests not judged</source>
        <translation>Nicht beurteilte Prüfungen</translation>
    </message>
    <message>
        <source>Of a line, refused tests, and undecided ones that are not scored or not usable. Of a machine, blind time.</source>
        <translation>Bei einer Linie abgelehnte Prüfungen sowie noch nicht entschiedene, die nicht bewertet oder nicht verwendbar sind. Bei einer Maschine die Blindzeit.</translation>
    </message>
</context>
<context>
    <name>lg::TrainDialog</name>
    <message>
        <source>Train a model on %1</source>
        <translation>Modell mit %1 trainieren</translation>
    </message>
    <message>
        <source>All products</source>
        <translation>Alle Produkte</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Product type</source>
        <translation>Produkttyp</translation>
    </message>
    <message>
        <source>Detector</source>
        <translation>Detektor</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>%1 is trained.</source>
        <translation>%1 ist trainiert.</translation>
    </message>
    <message>
        <source>Train</source>
        <translation>Trainieren</translation>
    </message>
    <message>
        <source>Under a name that is in use, training adds a version. You see it beside the one in service before it takes that one&apos;s place.</source>
        <translation>Unter einem vergebenen Namen legt das Training eine neue Version an. Sie sehen sie neben der im Einsatz, bevor sie diese ersetzt.</translation>
    </message>
    <message>
        <source>There are labels enough now for costs to set the threshold. Enter them on the Threshold page.</source>
        <translation>Es gibt jetzt genug Labels, um die Schwelle nach Kosten festzulegen. Geben Sie die Kosten auf der Seite „Schwelle“ ein.</translation>
    </message>
</context>
<context>
    <name>lg::UnitFilterBar</name>
    <message>
        <source>All units</source>
        <translation>Alle Teile</translation>
    </message>
    <message>
        <source>Flagged</source>
        <translation>Gemeldet</translation>
    </message>
    <message>
        <source>No decision yet</source>
        <translation>Nicht entschieden</translation>
    </message>
    <message>
        <source>No label yet</source>
        <translation>Noch kein Label</translation>
    </message>
    <message>
        <source>Labelled bad</source>
        <translation>Schlecht gelabelt</translation>
    </message>
    <message>
        <source>Labelled good</source>
        <translation>Gut gelabelt</translation>
    </message>
    <message>
        <source>Label contradicts verdict</source>
        <translation>Label widerspricht Befund</translation>
    </message>
    <message>
        <source>Not usable</source>
        <translation>Nicht verwendbar</translation>
    </message>
    <message>
        <source>Outside a limit</source>
        <translation>Grenzwert verletzt</translation>
    </message>
    <message>
        <source>Show all units again</source>
        <translation>Wieder alle Teile anzeigen</translation>
    </message>
    <message>
        <source>All products</source>
        <translation>Alle Produkte</translation>
    </message>
    <message>
        <source>All lots</source>
        <translation>Alle Lose</translation>
    </message>
    <message>
        <source>All faults</source>
        <translation>Alle Fehler</translation>
    </message>
    <message>
        <source>Search units, fault codes and notes</source>
        <translation>Teile, Fehlercodes, Notizen suchen</translation>
    </message>
    <message>
        <source>Which units to show</source>
        <translation>Angezeigte Teile</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeitraum</translation>
    </message>
    <message>
        <source>Product type</source>
        <translation>Produkttyp</translation>
    </message>
    <message>
        <source>Lot</source>
        <translation>Los</translation>
    </message>
    <message>
        <source>Fault code</source>
        <translation>Fehlercode</translation>
    </message>
</context>
<context>
    <name>lg::UnitLabelPage</name>
    <message>
        <source>Units that teach most</source>
        <translation>Lehrreichste Teile</translation>
    </message>
    <message>
        <source>Give a second opinion</source>
        <translation>Zweitmeinung abgeben</translation>
    </message>
    <message>
        <source>Settle disagreements</source>
        <translation>Widersprüche klären</translation>
    </message>
    <message>
        <source>Hides the score, the verdict and other people&apos;s labels, so that they cannot sway you.</source>
        <translation>Blendet Score, Befund und die Labels anderer aus, damit sie Sie nicht beeinflussen.</translation>
    </message>
    <message>
        <source>Nothing is left to label here.</source>
        <translation>Hier ist nichts mehr zu labeln.</translation>
    </message>
    <message>
        <source>Looking for units…</source>
        <translation>Teile werden gesucht…</translation>
    </message>
    <message>
        <source>Skip (S)</source>
        <translation>Weiter (S)</translation>
    </message>
    <message>
        <source>Disagreements to settle: %1.</source>
        <translation>Zu klärende Widersprüche: %1.</translation>
    </message>
    <message>
        <source>Labelled: %1 good, %2 bad, %3 unsure, of %4 units.</source>
        <translation>Gelabelt: %1 gut, %2 schlecht, %3 unsicher, von %4 Teilen.</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Nächste</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>Blind: judge by the curves alone.</source>
        <translation>Blind: nur nach den Kurven urteilen.</translation>
    </message>
    <message>
        <source>What to label</source>
        <translation>Was gelabelt wird</translation>
    </message>
    <message>
        <source>Blind</source>
        <translation>Blind</translation>
    </message>
    <message>
        <source>Units to label</source>
        <translation>Zu labelnde Teile</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>The unit beside typical good ones</source>
        <translation>Das Teil neben typischen Gutteilen</translation>
    </message>
    <message>
        <source>Residual with its band</source>
        <translation>Residuum mit Band</translation>
    </message>
    <message>
        <source>Random units, for sure figures</source>
        <translation>Zufällige Teile, für sichere Zahlen</translation>
    </message>
    <message>
        <source>Flagged units in groups…</source>
        <translation>Gemeldete Teile in Gruppen…</translation>
    </message>
    <message>
        <source>Typical good ones</source>
        <translation>Typische Gutteile</translation>
    </message>
</context>
<context>
    <name>lg::UnitOperatePage</name>
    <message>
        <source>No unit is waiting.</source>
        <translation>Kein Teil wartet.</translation>
    </message>
    <message>
        <source>Waiting, worst first: %1</source>
        <translation>Wartend, schlechteste zuerst: %1</translation>
    </message>
    <message>
        <source>Latest: %1</source>
        <translation>Zuletzt: %1</translation>
    </message>
    <message>
        <source>Nothing to decide</source>
        <translation>Nichts zu entscheiden</translation>
    </message>
    <message>
        <source>Every unit has a decision. New units appear here by themselves.</source>
        <translation>Alle Teile sind entschieden. Neue Teile erscheinen hier von selbst.</translation>
    </message>
    <message>
        <source>Scan or type a unit</source>
        <translation>Teil scannen oder eingeben</translation>
    </message>
    <message>
        <source>Waiting units</source>
        <translation>Wartende Teile</translation>
    </message>
</context>
<context>
    <name>lg::UnitReviewPage</name>
    <message>
        <source>No unit matches. Change the search or the filter.</source>
        <translation>Kein Teil passt. Ändern Sie die Suche oder den Filter.</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Schwelle</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Teile</translation>
    </message>
    <message>
        <source>Trend of scores</source>
        <translation>Trend der Scores</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>Curve with its expected band</source>
        <translation>Kurve mit Erwartungsband</translation>
    </message>
    <message>
        <source>Residual with its band</source>
        <translation>Residuum mit Band</translation>
    </message>
    <message>
        <source>Score along the curve</source>
        <translation>Score entlang der Kurve</translation>
    </message>
    <message>
        <source>%1 units are selected, and a label goes to all of them.</source>
        <translation>%1 Teile sind ausgewählt; ein Label gilt für alle.</translation>
    </message>
    <message>
        <source>Selected</source>
        <translation>Ausgewählt</translation>
    </message>
    <message>
        <source>All signals</source>
        <translation>Alle Signale</translation>
    </message>
</context>
<context>
    <name>lg::UnitThresholdPage</name>
    <message>
        <source>Check by hand from</source>
        <translation>Handprüfung ab</translation>
    </message>
    <message>
        <source>As labelled</source>
        <translation>Laut Labels</translation>
    </message>
    <message>
        <source>The plant&apos;s true share of bad units, if you know it. Precision and cost are then worked out for that share.</source>
        <translation>Der tatsächliche Anteil schlechter Teile im Werk, falls bekannt. Präzision und Kosten werden dann für diesen Anteil berechnet.</translation>
    </message>
    <message>
        <source>Defect rate</source>
        <translation>Fehlerquote</translation>
    </message>
    <message>
        <source>A check</source>
        <translation>Handprüfung</translation>
    </message>
    <message>
        <source>Check doubtful ones by hand</source>
        <translation>Zweifelsfälle von Hand prüfen</translation>
    </message>
    <message>
        <source>Label random units</source>
        <translation>Zufällige Teile labeln</translation>
    </message>
</context>
<context>
    <name>lg::YieldTab</name>
    <message>
        <source>By</source>
        <translation>Je</translation>
    </message>
    <message>
        <source>First-pass yield</source>
        <translation>Erstausbeute</translation>
    </message>
</context>
</TS>
