<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>lg::BacktestTab</name>
    <message>
        <source>Run the back-test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A back-test retrains the model on show as time goes by: three periods to train, one to validate, one to test. Nothing is stored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back-test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scores under a moving threshold</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lg::CompareTab</name>
    <message>
        <source>Detectors to compare</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Train and compare</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repeats</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stored models, on this dataset&apos;s labels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trained on the model&apos;s periods and judged on the rest. Mean ± standard deviation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trained on 70% of the units and judged on the rest. Mean ± standard deviation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Detector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Precision</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Average precision</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lowest possible cost per 1,000</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Precision-recall curves</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lg::ContextBar</name>
    <message>
        <source>Your name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By product type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, in service</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Train a model…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated data</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lg::DriftNotice</name>
    <message>
        <source>Retrain…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lg::ErrorBanner</name>
    <message>
        <source>Close</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lg::FormDialog</name>
    <message>
        <source>Progress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lg::HeatMap</name>
    <message>
        <source>%1, then %2: %3</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lg::HistoryCharts</name>
    <message>
        <source>The signal furthest off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signal with its expected band</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Residual with its band</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Score with its threshold</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lg::HistoryOperatePage</name>
    <message>
        <source>No event is open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open events, worst first: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open events</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lg::HistoryReviewPage</name>
    <message>
        <source>All events</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No label yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No decision yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing is labelled yet. Known faults let the Threshold page count misses and false alarms.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a stretch in which the machine ran well. The model is refitted to it as a new version; the old one is kept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No event to show. An event is a run of samples over the threshold.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Train a model to find events.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Labelled from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lasts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Label</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is recalibrated. The version before it is kept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose an event, or drag over any stretch to label it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose an event. Drag to pan, turn the wheel to zoom, and drag with Shift to select a stretch.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which events to show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Events</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Labelled stretches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recalibrate on this good stretch</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lg::HistoryThresholdPage</name>
    <message>
        <source>Events</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Samples</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Count by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost by events</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Events at this threshold</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lg::ImportDialog</name>
    <message>
        <source>Import %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import %1 files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A new name starts a dataset. An existing one is added to, with the choices made for it last time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Workspace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dataset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Progress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How to read it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preview of the first rows. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Done</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Workspace file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lg::LabelBar</name>
    <message>
        <source>Fault code (F)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is labelled &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fault code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note (N)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lg::LearningCard</name>
    <message>
        <source>Stores the refitted model as a new version and puts it into service. Until then, the line keeps its model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Labels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What labels have gained</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Refitting…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Once there are good and bad labels, a model learns from them in the background.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The refitted model is in service.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Learning curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accept the refitted model</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lg::LiveNotice</name>
    <message>
        <source>Nothing has arrived for %1. Check the tester and its connection.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Live input is not running, so new data does not appear. Start it, or end it under Plant, Live input.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The last delivery could not be used, and has no verdict. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>● Live</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>○ Live input is disturbed</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lg::LogPage</name>
    <message>
        <source>All records</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decisions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Labels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thresholds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trainings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changes of model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This dataset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All datasets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing matches. Decisions, labels, thresholds and trainings appear here as they are recorded.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Records: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The newest %1 records. Search to narrow them down; an export has them all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search units, people, notes and dates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kind of record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which datasets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Log</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lg::MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open workspace…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the &amp;demo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Import files…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import &amp;labels…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export la&amp;bels…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export decisions…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Report as PDF…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change &amp;name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Train a model…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Retrain on recent good data…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Plant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Live input…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Sync now</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sync s&amp;ettings…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station &amp;mode on or off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Engineer&apos;s &amp;PIN…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>L&amp;ock now</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Back up…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Restore a backup…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Check the workspace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Shortcuts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;About Linegauge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a workspace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import files</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lg::ModelsPage</name>
    <message>
        <source>Train a model…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No model fits this dataset yet. Train one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go back to the model that was in service before.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Models</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What training found</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back-test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Review with it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put into service…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go back</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lg::OperatePanel</name>
    <message>
        <source>Already decided: %1, by %2, %3 UTC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2, recorded for %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Curve with its expected band</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note (optional)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lg::OutcomeTable</name>
    <message>
        <source>What the threshold does</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estimated for all units</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What it does</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>95% range</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In force</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lg::PageHost</name>
    <message>
        <source>Operate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Review</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Label</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Models</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Log</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No data yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import test curves or a machine&apos;s history. You can also drop files on this window.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import files…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No model yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A model learns what is normal in this data. It needs no labels to start.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Train a model…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lg::PeriodPicker</name>
    <message>
        <source>Clear periods</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag over the periods in which the machine was healthy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Training periods</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lg::Plot</name>
    <message>
        <source>Show everything</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lg::Session</name>
    <message>
        <source>Enter your name at the top first. It is stored with everything that you record.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other work is still running. Wait for it, or cancel it at the bottom of the window.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Taken back: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lg::SettingsForm</name>
    <message>
        <source>Always</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (found)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lg::SimilarLine</name>
    <message>
        <source>Most like it:</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lg::StartPage</name>
    <message>
        <source>Decide which units to pull from the line, and which machines to look at.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the demo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import files…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a workspace…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated vacuum tests and machines, with trained models.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use your own data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test curves or histories from CSV, Excel, LabVIEW or a logger. You can also drop files here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Carry on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A workspace is one file with data, models, labels and decisions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recent workspaces</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lg::StatusArea</name>
    <message>
        <source>Progress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Working</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lg::SyncControl</name>
    <message>
        <source>▲ Not synced</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Synced at %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sync</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exchange units, labels, decisions, models and thresholds with another workspace file, or with the plant&apos;s PostgreSQL database. Nothing is overwritten or removed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sync now</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Workspace or database</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave empty to keep the one that is remembered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Password</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only on request</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repeat every (s)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lg::ThresholdPage</name>
    <message>
        <source>Threshold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A false alarm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A missed defect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Currency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back to the one in force</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flag more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flag fewer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Costs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set it for me</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Say in a few words why the threshold is changed, then apply it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The threshold of %1 is now %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Histogram of scores</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Precision-recall curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Why is it changed? This goes into the log.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lg::Tr</name>
    <message>
        <source>The option --%1 is required.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--%1 needs a number, not &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--%1 needs a whole number of 0 or more, not &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--set needs KEY=VALUE, not &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Engineer&apos;s PIN:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This needs the engineer&apos;s PIN. Give it on standard input or in LINEGAUGE_PIN.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--%1 needs a time such as 2025-03-13T07:00:00Z, not &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With several periods, each --from needs its --to.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--to lies before --from.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give --from and --to only once here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On a history, give the stretch with --from and --to.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The dataset.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The machine, where the dataset has several.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model; NAME@2 is its second version.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which of the unit&apos;s tests; by default the latest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The start: ISO 8601 (UTC unless it has an offset), or seconds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The end, which is included.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The person to record.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A note to record.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A setting; may be repeated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only this product type.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fixes what is random.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print JSON.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file to write.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Linegauge scores test curves and machine histories, and records the decisions taken on them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the window. WS is a workspace file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add --help to a subcommand for its options. Exit codes: 0 done, 1 failed, 2 wrong usage.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Usage: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a subcommand or an option of Linegauge.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>See: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The output could not be written in full. Free some space and try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The demo workspace is %1. All of its data is simulated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dataset &quot;%1&quot;, model &quot;%2&quot;:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signals:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not known here. Use one of: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Create a workspace of simulated data, train on it and print the result.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show how files would be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print the data as clean CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add files to a dataset; creates the workspace and the dataset if need be.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List what the workspace holds, as CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a history and has no units. Use &quot;events&quot; to list what to label.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is recalibrated. The version before it is kept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print the units to label next, one a line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add the reason, after a tab.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Retrain the model&apos;s detector as time goes by, and compare threshold rules and filters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The length of one period; by default a week.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Refit a hybrid model to a stretch of good running, as a new version.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print the labelled units that are most like this one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print the labels that differ and are not settled, and say how well labellers agree.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare the stored models, or freshly trained detectors, on the same labels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Names, each perhaps with settings as in binn:score=residual.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How often to train each.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no display for the window. Use the subcommands instead; see linegauge --help.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trained %1 with the detector %2. Its threshold is %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only a history has events. For test curves, use &quot;score&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--from and --to pick a period of a history, and this dataset holds test curves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is in service for %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Train a model, or a new version of it, with the labels there are now.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The method; see below.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The signal to predict.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The signals to read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print scores and flags as CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set and print the model&apos;s threshold, from its training dataset or --dataset.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How to choose; see below.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cost of a false alarm.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cost of a miss.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Why it is changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare the model&apos;s flags with the labels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print a history&apos;s events as CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print a model&apos;s settings and what its training found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put a model, or an earlier version of it, into service.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--once is for a folder; a broker always has more to come.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Watching. Stop with Ctrl-C.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is trained, and waits for an engineer to put it into service.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The PIN is removed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New PIN:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The PIN is set.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Password:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The password is kept in %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The backup is %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is sound.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Store and score live data, and print each verdict as CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take what the folder holds, then stop.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exchange records with another workspace or the plant&apos;s database; by default, the last one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The workspace or database, as an option.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep syncing at this interval, also through outages.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare the latest scores with those of training, as CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Train a new version on recent good data, and print it beside the old one, which stays in service.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many units or samples to retrain on; 0 works it out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go back to the model that was in service before.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set the engineer&apos;s PIN, which is read from standard input.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the PIN.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remember the password for a broker or database, which is read from standard input.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a copy of the workspace, also while it is in use.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put a backup in the workspace&apos;s place, and keep the replaced file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read the whole workspace and report any damage.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give either --file, or --as with --unit or a stretch.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recorded: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recorded: %1. The model&apos;s verdict: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record labels from a file, or one for a unit or a stretch.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A table of unit,label or from,to,label.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The kind of fault.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rule on a disagreement between labellers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record a decision on a unit or a stretch, with the model&apos;s evidence.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the current labels, the current decisions or every record, as CSV or xlsx.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only rows with these words.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The report is %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a unit&apos;s record, or the summary of a period, as PDF.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancelled. Nothing was changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The computer ran out of memory. Close other programs or use less data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unexpected failure: %1. Please report it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test curves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Machine history</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Good</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bad</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unsure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Withdrawn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chosen by hand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Imported</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Suggested</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drawn at random</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not scored</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pass</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check by hand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fail</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Release</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Retest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rework</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scrap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Acknowledge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inspect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep running</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No filter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Smooth the score (pre)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Smooth the alarms (post)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 v%2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (test %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no signal &quot;%2&quot;. The nearest name is &quot;%3&quot;. Correct the name, or use data that has this signal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stored samples are damaged. Restore the workspace from a backup.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The setting %1 cannot be &quot;%2&quot;. Use one of: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The setting %1 cannot be &quot;%2&quot;. Use a whole number from %3 to %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The setting %1 cannot be &quot;%2&quot;. Use a number from %3 to %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no setting &quot;%1&quot; here. Use one of: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 days</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 and %2 agree on %3 of %4 (kappa %5).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>from %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>at %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is too high %2: %3 where %4 is expected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is too low %2: %3 where %4 is expected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The curve leaves the expected band in places, but its score is under the threshold.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The curve stays within the expected band.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The curve is within its band, but its pattern is unusual. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The test took %1, where %2 is usual.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The curve is as expected, but its score is over the threshold.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Both costs are zero, so every threshold is equally cheap. Enter what a false alarm and a miss cost.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At these costs, checking by hand saves nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>False alarms cost nothing, so this threshold catches every labelled defect.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Misses cost nothing, so this threshold raises no false alarm.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only a history has events. For test curves, use the rule &quot;cost&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Equal scores cannot be told apart, so only %1 are flagged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Promising at most %1 false alarms takes %2 units labelled good, and there are %3. Label more, or allow more false alarms.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lowest cost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lowest cost by events</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Best balance (F1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Catch at least</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>False alarms at most</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inspect at most</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Percentile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Far outside training (box)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Above all training (max)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chance (alpha)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set by hand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share of the labelled defects to catch (recall).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share of good units that may be flagged (a conformal bound).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share of all units that can be inspected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flags what lies above this percentile of the training scores.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The chance that a healthy sample is flagged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The threshold itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only bad ones are labelled, so false alarms cannot be counted. Label some good ones too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing is labelled bad, so misses cannot be counted. Label some bad ones too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing is labelled yet, so the threshold goes by percentile. With good and bad labels you would see missed defects, false alarms and their cost.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing here could be scored, so there is no threshold to choose. Use a model that fits this data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rule &quot;%1&quot; needs labels. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All scores are equal, so no threshold can tell them apart.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This detector gives no probabilities, so alpha was taken as a share of the training scores.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stored model is damaged. Train it again, or restore the workspace from a backup.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model comes from a newer version of Linegauge. Install the newer version.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Works on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Six statistics of each window, or the samples themselves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A baseline for signals that move together: flags what the main patterns cannot rebuild.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Variance kept</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share of the variance that the main patterns explain.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A baseline for a few thousand examples: draws a frontier around the usual ones.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share outside</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share of the training data that may lie outside the frontier (nu).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A baseline for almost any data: flags what a few random cuts set apart.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trees</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More trees give steadier scores.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A baseline for data with several normal states: flags what is lonelier than its neighbours.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Neighbours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many neighbours to compare with.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A baseline for plenty of data: flags what a small neural network cannot rebuild.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a condition. Write it as in &quot;Power &gt; 0 and Speed &gt;= 5&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The history</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Running time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Idle time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>running, part %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>idle, part %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>time on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The detector &quot;ensemble&quot; needs a target. Choose the signal to predict.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The target &quot;%1&quot; is constant in the training period, so there is nothing to learn. Choose another target or period.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Typical error (RMSE)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calibration curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On blocks of time that the members had not seen. On the diagonal, the bands mean what they say.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Predicted share below a value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Observed share</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wilson interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ideal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As trained</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recalibrated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit on held-out time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lower is better.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calibration error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Negative log-likelihood (NLL)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For one signal that follows from others, such as a bearing&apos;s temperature from load and weather: predicts it with a confidence band.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alarm when it is</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which side of the band means a fault.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Score</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Against the ensemble&apos;s own band, one member&apos;s band, or the spread of all training errors.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loss</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NLL members predict a variance too; MSE members are the comparison.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recalibrate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit the band to the errors on held-out time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Members</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many networks make the ensemble.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dropout</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share of channels dropped in each pass.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For any machine in steady operation: watches all signals together, and names those behind each alarm.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The detector &quot;sparse-ae&quot; needs the signal that marks running. Choose it with the setting &quot;running&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; marks %2 usable cycles in the training period, and at least %3 are needed. Choose a signal that switches between running and idle, or a longer period.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The last cycle ran for %1 and was idle for %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The machine runs while %1 is above %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The machine runs while %1 is below %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Count</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Learnt from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out for a gap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out for a frozen sensor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For machines that run and rest in turn, such as compressors and presses: judges each cycle as a whole.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Marks running</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The signal that shows when the machine runs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Runs when it is</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether that signal is high or low while the machine runs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Networks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One network reads the analogue signals, and one the digital.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No signal changes its level in the training period, so there are no events to learn from. Choose a period in which the machine works.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 went on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 went off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 before %2; training only saw the reverse.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 and then %2, which training never saw.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How often an event of the row&apos;s signal is followed by one of the column&apos;s. %1 of the entries reach C_TH = %2; dots fall short of it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signal connection matrix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The detector &quot;structured-tdnn&quot; needs both healthy time and stretches labelled bad within the training period. Label some faults, or use structured-ae, which needs no labels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Structure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weak connections stay cut (lasting), only start at zero as in the paper, or are left alone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How often one signal&apos;s events must follow another&apos;s for the two to be connected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Levels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Into how many levels an analogue signal is divided to find its events.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Optimiser</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adam also learns signals that seldom switch. The paper uses SGD with momentum.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For PLC sequences of on/off signals: learns their order from healthy running, and needs no labels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For PLC sequences with labelled faults: learns to recognise those faults again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A baseline for PLC sequences: predicts each sample from the few before it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is both the target and an input, so the model would only copy it. Remove it from the inputs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out, as most of their values in the training period are missing: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no input with values in the training period. Choose other inputs or another period.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The dataset &quot;%1&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only a hybrid model can be recalibrated. Train this one again on the good stretch instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The training period is too short: it has %1 usable samples, and this detector needs %2. Choose a longer period, or loosen the condition.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every signal is constant in the training period: the machine is in a single state, and there is nothing to learn. Choose a run that includes the start-up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only %1 samples of the training period are steady and healthy. Choose a run that goes on for longer after the start-up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The machine is in a single state throughout the training period, so only its outliers served as anomalies. A run that includes the start-up gives better weights.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1. States of the run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First principal component</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Second principal component</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steady</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Transient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outlying</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that start-up and steady running are told apart. Signals used: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Against people&apos;s labels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Against labels from clustering. This shows agreement with those, not accuracy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>2. Members and weights</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On the validation fifth.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Member</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>F1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>3. Confusion matrices</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On the test fifth.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Caught</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Missed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>False</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Passed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vote</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For a machine with an acceptance run from start-up to steady state: three methods vote on every sample, and can be recalibrated on site.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Who votes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All three members, or one alone for comparison.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 neighbours, %2 outside</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 epochs, batches of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The signal &quot;%1&quot; was left out: most units have no values for it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Training needs at least %1 usable units, and &quot;%2&quot; has %3. Import more. %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Units left out of training: %1. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model &quot;%1&quot; was trained on another kind of data than &quot;%2&quot; holds. Choose another model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The curve is too short: it has %1 samples, and the model needs %2. Test the unit again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The curve has no values for &quot;%1&quot;. Check the sensor and test the unit again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The curve has values too extreme to score. Check the sensor and test the unit again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More labels still pay.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The last half of the labels gained little.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Learning curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Average precision on labelled units that the model had not seen: %1, from %2 with no labels. %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Labels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Average precision</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For any test curves, and the one to start with: looks at shape, level and length, and learns from every label.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For vacuum and pressure tests: a small neural network predicts each sample and says how unsure it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The network&apos;s uncertainty, as published, or its squared error.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Passes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Runs of the network for each window.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>auto takes the logarithm of signals that span decades, such as vacuum pressures.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For test curves that should all look alike: a band around the typical curve, and a check of the length.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alignment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare curves second by second (time), or stretched to equal length. auto takes what gives the tighter band.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Target</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The signal to predict from the others.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Epochs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rounds through the training data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Learning rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The size of each step in training.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many past samples the model looks at.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With a target, predicts it from the inputs (ensemble). With none, watches all inputs together (monitor).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The signals to read; all if none is chosen.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only when</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A condition such as &quot;Power &gt; 0&quot;. Other samples are neither learnt from nor scored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no detector &quot;%1&quot; for this kind of data. Use one of: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a quote is opened and never closed, so the file may be cut off. Export it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 holds another kind of data or of time than %2. Import them into different datasets.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no rows of data. Export the data again, or choose another file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The text was read as %1. Use --encoding if letters look wrong.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: many rows share a time but differ in value. If they belong to several machines or units, name that column with --unit-column. Otherwise use --repeats first or spread.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tags were brought onto one grid of %1; a tag keeps its last value until it is overdue. Use --step for another grid.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows left out because their time is repeated (the first one stands): %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repeated tests of a unit, all kept: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no column of labels. It needs the columns unit,label or from,to,label.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not fit this dataset. Test curves need the columns unit,label; a history needs from,to,label.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a label. Use 1, bad or NOK; 0, good or OK; or unsure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the stretch needs a start and an end that is not before it. Correct the times.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the channels were sampled at different times. Save each rate in a file of its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; holds verdicts, so it is no signal. To take it as labels, use --label-column.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: a row per tag needs a tag, a time and a value. Name them with --tag-column, --time-column and --value-column.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out, as they hold no measurements: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; in the column &quot;%2&quot; is not a number, and no other column holds numbers. Check the file, or its separator with --delimiter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no column of measurements beside unit and time. Check the file, or its separator with --delimiter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no column that looks like a time. Name it with --time-column, or use --time-column none to count the rows. The columns are: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the mark in &quot;%1&quot; could set off decimals or thousands. Say which is the decimal mark with --decimal point or comma.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A row per sample</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A row per unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A column per unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A row per tag and time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kind of data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test curves of units, or a machine&apos;s history.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Layout</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What a row of the file stands for.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit or machine</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The column that names the unit or the machine, or &quot;none&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time column, or &quot;none&quot; to count rows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A column of verdicts to take as labels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Product type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The column with the product type.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The column with the lot.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With a row per tag: the column that names the signal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With a row per tag: the column with its value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Columns to leave out, separated by commas.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For times with no offset, such as Europe/Berlin.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether day, month or year comes first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Numbers as time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What a number in the time column means.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mark before a number&apos;s fraction.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Separator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What stands between columns.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The character set, such as windows-1250.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Header line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The number of the line with the column names, or &quot;none&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name or number of a workbook&apos;s sheet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Missing values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More words or numbers that mean &quot;no value&quot;, separated by commas.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repeated times</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the first row of each time, or spread the rows evenly up to the next time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time step (s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The grid for a row per tag, or the step where there is no time column. 0 works it out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test curves. Tests: %1, signals: %2, rows read: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A history from %1 to %2. Signals: %3, rows read: %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Machines: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 (line %3).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows left out as notes of the logger</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the row names no unit. Fill in the column &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lines left out as a footer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows with the time of the row before</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows out of order, put in their place</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows left out for having no time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lines of text left out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the row holds no numbers. Correct or remove it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; in the column &quot;%2&quot; is not a time. Correct it, or check --time-column and --date-order.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the last row is incomplete, so the file is cut off. Copy or export it again, or remove that line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the row has %1 cells, but the table has %2 columns. Look for a stray separator, or decimal commas without quotes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Short rows, whose last values were taken as missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Text in &quot;%1&quot; was left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; in the column &quot;%2&quot; is not a number. Correct it, declare it with --missing, or leave the column out with --ignore.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: the mark in &quot;%2&quot; could set off decimals or thousands. Say which is the decimal mark with --decimal point or comma.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there are more columns than the limit of %1. Export fewer columns.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a cell is longer than the limit of %1 bytes. Check that this is a table and that its quotes are closed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be opened: %2. Check its name and permissions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 holds no csv, tsv, txt, dat, lvm or xlsx file. Choose another.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has too many archives inside one another. Unpack it first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not exist or is not a file. Check the name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 GB. Split it into smaller files.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is larger than the limit of 1 GB for workbooks and inner archives. Save it as CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The temporary folder %1 cannot take the data: %2. Free some space there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Missing values: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Constant signals: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Binary signals: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signals that seem frozen, with their longest run of equal samples: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gaps: %1. The longest lasts %2, from %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no text on line %2. Correct --header-line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no column &quot;%2&quot;. The nearest name is &quot;%3&quot;. Correct --%4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be written: %2. Choose another place, or free some space.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 would have more rows than Excel can hold. Export as CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is a workspace or a database, and is not overwritten. Choose another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is an old or protected Excel file. Save it as xlsx or CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The encoding &quot;%1&quot; is not known. Use a name such as windows-1252 or UTF-16.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is empty. Export the data again, or choose another file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is a binary file, not a table. Export the data as CSV or xlsx.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time zone &quot;%1&quot; is not known. Use a name such as Europe/Berlin, or UTC+01:00.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>in &quot;%1&quot; the day or the month could come first, and no other date tells. Say which with --date-order dmy, mdy or ymd.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not exist in %2, where the clocks went forward. If the logger ignores summer time, give a fixed --time-zone such as UTC+01:00.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the hour from %1 is repeated, as when summer time ends. Give the plant&apos;s zone with --time-zone, such as Europe/Berlin.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The times name no zone and were taken as UTC. Use --time-zone if they are local.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The times were read as Excel dates. Use --time-format if they are not.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 holds more than the limit of 1 GB of text. Save it as CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no sheet &quot;%2&quot;. Choose one with --sheet: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has tables on several sheets. Choose one with --sheet: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is cut off, damaged or protected by a password. Copy or export it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 unpacks to more than the limit of %2 GB, or of %3 times its size. Unpack and split it first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The folder %1 cannot be read. Check its name, and the connection to it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be %2. Correct the sender.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>seconds, or ISO 8601 times</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>one number or null for each time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is not JSON (%1, at byte %2). Correct the sender.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it needs &quot;time&quot; and &quot;signals&quot;. Correct the sender.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is no valid MQTT topic. A topic for verdicts cannot hold + or #.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The certificate file %1 cannot be read. Check its name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it does not allow this topic with QoS 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it does not answer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A message on %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no connection to the broker %1: %2. Linegauge keeps trying; check the address, the password and the network.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Retraining failed, and the model in service stays. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The message is kept as %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing has arrived for %1. Check the tester and its connection.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The source can be reached again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another program is already taking in live data for &quot;%1&quot;. Stop that one first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take new and growing files from this folder and those in it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A test ends after (s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A test that is written bit by bit is complete once it has not grown for this many seconds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>MQTT broker</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mqtt://user@server:1883, or mqtts:// for TLS.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Topic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The MQTT topic to take messages from; + and # are wildcards.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Topic for verdicts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Publish each verdict under this MQTT topic.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Certificate file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The authority that signed the broker&apos;s certificate, if the system does not know it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quiet after (s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warn when nothing has arrived for this many seconds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Retrain every (h)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Retrain on recent good data after this many hours; 0 for never.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Retrain on the last</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Switch without asking</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether a retrained model goes into service at once, or waits for an engineer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The dataset needs a name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A certificate is only used with TLS. Start the address with mqtts://.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name a folder to watch, or an MQTT broker and a topic.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An MQTT broker and a topic go together. Give both.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The neural network module cannot be loaded: %1. Install Linegauge again, with LibTorch.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Training did not settle. Look for extreme values in the data, or lower the learning rate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An address must not hold a password, since it is stored and shown. Enter the password in the window, or use &quot;linegauge password&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The address cannot be read. Write it like this: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The password cannot be kept in %1. Check that you may write there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no dataset &quot;%2&quot;. Import it, or use one of: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The samples in row %1 of the table %2 cannot be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1 of the table %2 refers to something that is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be replaced. Close other programs that use it, and check that you may write there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Current labels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Current decisions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Log</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no model &quot;%1&quot;, nor any other. Train one first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no model &quot;%1&quot;. Train it, or use one of: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database %1 was set up by a newer version of Linegauge. Install the newer version.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Qt&apos;s PostgreSQL driver is missing. Install the package libqt6sql6-psql.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database %1 cannot be reached: %2. Work goes on here, and the next sync catches up. Check the address, the password and the network.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is locked by another program. Nothing was changed. Close that program or wait, then try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 or its folder is read-only. Nothing was changed. Ask for write permission, or work on a copy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The disk with %1 is full or failing. Nothing was changed. Free some space and try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is damaged. Keep a copy of it, and restore the last backup.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database %1 reports: %2. Nothing was changed. Check it, or its connection, and try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a Linegauge workspace. Choose another file; data files are imported, not opened.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The dataset &quot;%1&quot; holds one kind of data or unit of measure in %2 and another in %3. Import one of them under another name, into a new workspace.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Records sent: %1. Records received: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name the workspace or the database to sync with.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A workspace cannot be synced with itself. Name another one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sending</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Receiving</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The workspace %1 does not exist. Check the name; importing data creates one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The workspace %1 cannot be opened. Check that its folder exists and that you may write there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 comes from a newer version of Linegauge (format %2; this one reads up to %3). Install the newer version.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 exists already and is not overwritten. Choose another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The backup %1 cannot be written. Check that its folder exists and that you may write there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A back-test needs a history of 5 to 1,000 periods, and this one has %1. Change the length of a period.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back-test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Period %1 was skipped: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No period after the first four has any data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Precision</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warning (h)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Events</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A back-test needs a history and a model whose detector and settings it can use. Train one first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparing needs labels, both good and bad. Label some first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On a history, detectors are compared on a model&apos;s training periods. Train one model first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A decision needs the name of the person who takes it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The PIN cannot be processed on this computer. Restart it and try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A PIN needs at least %1 characters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too many wrong PINs. Try again in %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The PIN is wrong. Nothing was changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share to inspect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Defects caught</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Defects missed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>False alarms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Good and passed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share of defects caught</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alarms that are real</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share of good ones flagged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost per 1,000</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checked by hand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scored</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Labelled good</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Labelled bad</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lowest possible cost per 1,000</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The counts are estimates for all units, from the labels drawn at random or the stated defect rate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data is simulated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Conditions not seen in training</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Events per month</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>False events</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>False alarms per month</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Faults found</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Faults missed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delay to detection (median)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost by events, in all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scoring</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing in this stretch could be scored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The conditions were not seen in training, so no fault is called here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model raises no alarm in this stretch.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Behaving unusually: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The dataset &quot;%1&quot; holds another kind of data or of time than this file. Import it into a new dataset, or check --kind.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The dataset &quot;%1&quot; is simulated. Import real data into a new dataset.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is in %2 in the file, but in %3 in the dataset &quot;%4&quot;. Convert it, or import into a new dataset.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tests added to %1: %2. Already there: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows added to %1: %2. Already there: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Labels: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checking</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Storing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The dataset &quot;%1&quot; has no unit &quot;%2&quot;. Check the name, or import its test first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Labels recorded: %1. Already there: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the dataset &quot;%1&quot; has no unit &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an earlier row gives the same unit or stretch another label. Remove one of the two.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no label for this dataset. Check the file and the dataset&apos;s name. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows left out: %1. The first is %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No model fits this dataset yet. Train one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All of the recent data is under an alarm. Label what is healthy as good, or look further back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drift in the last %1 units:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drift in the last %1 samples:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 are flagged, against %2 in training.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>scores run higher than in training.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>scores run lower than in training.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rule out a real fault first, then retrain.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trained (UTC)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Labels learnt from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flagged recently</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No other model has been in service for %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No model fits this unit. Ask the quality engineer to train one for its product type.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model is unsure of it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stands for many unlabelled ones</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unusual, and unlike those labelled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At random, to keep figures honest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tests</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First-pass yield</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flagged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not decided</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decision: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Known false alarms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Known missed defects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost of those</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First-pass yield is the share of first tests that were released or, with no decision, passed. False alarms and misses are known only for units with a label or a decision. A decided unit counts with the verdict and costs that the person saw.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overrides of the model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rule &quot;%1&quot; takes no number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rule &quot;value&quot; needs the threshold: add --set value=NUMBER.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the method prescribes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The labelled units are mostly suspicious ones, so the share of defects caught is overstated. Label more of what the Label page suggests: its random picks correct this.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Currency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The currency of the costs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Defect rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plant&apos;s true share of bad units; 0 goes by the labels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The score from which units are checked by hand; &quot;auto&quot; with the rule cost, or &quot;none&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A check</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cost of checking one unit by hand.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A low-pass filter on the score (pre) or on the flags (post).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter speed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The a in z += a (y - z). Smaller is smoother and slower.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Second threshold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On the filtered flags. If it is not given, labels choose it by F1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Join within</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flags at most this many samples apart are one event.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A cost cannot be negative.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The setting check cannot be &quot;%1&quot;. Use a score, &quot;none&quot;, or &quot;auto&quot; with the rule cost.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The test curves in &quot;%1&quot; have no dates, so no period can be picked from them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Training</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model needs a name, without &quot;@&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; belongs to a model for another kind of data. Choose another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The backup %1 is damaged, so nothing was restored. Use an older one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The backup is restored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The backup is restored. The file before it is kept as %1; sync with that to get back what was recorded after the backup.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time (UTC)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save picture…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pictures (*.png)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The picture cannot be written. Choose another place, or free some space.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start (UTC)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lasts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peak</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The highest score in the event.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Label</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decision</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Train a model to see scores and events.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unfiltered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Event</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not seen in training</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Labelled unsure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Timing diagram</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured ÷ expected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured − expected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No model expects anything of this signal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>95% band</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Residual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time into the test (s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Furthest off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Score along the curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All signals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Typical good ones</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The signal furthest off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Score %1, threshold %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, chance of being bad %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How unusual the unit is. Higher is worse.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (disputed)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Workspaces (*.linegauge *.db *.sqlite);;All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.dat *.log *.xlsx *.lvm *.gz *.zip);;All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import labels…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import labels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Excel workbook (*.xlsx);;CSV (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows written to %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Operate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Label, Review</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Charts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keys</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What it does</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The four decisions, from left to right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Good, bad, unsure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move the slider</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom in and out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show everything</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy or save the picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shortcuts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Everything can be done by keyboard. Tab moves from one control to the next.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is built on Qt, LibTorch and SQLite. Qt Charts is used under the GNU GPL, version 3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The German, Spanish and Italian texts are model-translated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Log file: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About Linegauge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Machine</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Day, month, year</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Month, day, year</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Year, month, day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Milliseconds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Excel dates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comma</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tab</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spaces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vertical bar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spread evenly</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Linear</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Logarithmic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Second by second</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stretched</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too high</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too low</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too high or too low</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Uncertainty-informed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Aleatoric</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Conventional</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Window statistics</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Raw samples</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>High</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Low</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Analogue</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Digital</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gradient descent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lasting mask</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zero start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Uncertainty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Prediction error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Label: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Threshold: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trained: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Made the current version</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put into service</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Person</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit or stretch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Costs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of a false alarm and of a miss.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>● In service</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Current version</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other version</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Status</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Detector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trained on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Training took</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signals: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No period is marked, so all of it is used: %1 samples.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Marked for training: %1 samples.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Running</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cycles found in all: %1. Zoom in to see the cuts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No open event. Latest sample: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>✕ Alarm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>✓ No alarm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Live input</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the folder…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Password</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warnings and retraining</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave empty to keep the one that is remembered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take in and score new data whenever this workspace is open on this computer. Files are read as the dataset&apos;s last import was.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dataset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End live input</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Engineer&apos;s PIN</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only an engineer may change this. The PIN holds for five minutes, or until the name at the top changes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PIN</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set the engineer&apos;s PIN</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With a PIN, only an engineer can change models, thresholds and costs in this workspace. Operators still decide and label.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set the PIN</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New PIN</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Once more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The two PINs differ. Type them again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use no PIN</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Latest samples</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Latest units</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Score of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Switch to %1?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Both models on the same data and labels. After a switch, &quot;Go back&quot; on the Models page restores the old one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the old one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Retrain on recent good data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The new version learns that the recent data is normal, except for what people have rejected. Make sure that the process is healthy. The old version stays in service until you switch.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Retrain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore a backup</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The backup is checked and takes the workspace&apos;s place. The file that it replaces is kept beside it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only if the workspace has one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Workspace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Backup</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the workspace and its backup.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tests, in order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Control limits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outside the limits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trend of the flagged share</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Groups outside the three-sigma limits: %1 of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fault code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cumulative</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All products</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record of unit %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decisions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The latest %1. An export of the decisions has them all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Summary of a period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fault codes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model and threshold in force</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Summary of all data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Summary of the last shift (8 h)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Summary of the last 24 h</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Summary of the last 7 days</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A PDF on %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Content</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From (UTC)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To (UTC)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save as</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Units in order of arrival</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trend of scores</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Train a model to see scores.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spread of scores</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Defects caught (recall)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alarms that are real (precision)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With good and bad labels, this shows how many alarms are real.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With good and bad labels, this shows what each threshold costs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no data in this period. Choose another one; times are in UTC.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated data</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lg::TrainDialog</name>
    <message>
        <source>Train a model on %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Under a name that is in use, training adds a version, which takes the old one&apos;s place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All products</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Product type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Detector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Progress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is trained.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Train</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lg::UnitLabelPage</name>
    <message>
        <source>Units that teach most</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a second opinion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settle disagreements</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hides the score, the verdict and other people&apos;s labels, so that they cannot sway you.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing is left to label here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Looking for units…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skip (S)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Disagreements to settle: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Labelled: %1 good, %2 bad, %3 unsure, of %4 units.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Why</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blind: judge by the curves alone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What to label</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Units to label</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit beside typical good ones</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Residual with its band</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lg::UnitOperatePage</name>
    <message>
        <source>No unit is waiting.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waiting, worst first: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Latest: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing to decide</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every unit has a decision. New units appear here by themselves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit not found</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no test of &quot;%1&quot;. Test the unit, or scan it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scan or type a unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waiting units</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lg::UnitReviewPage</name>
    <message>
        <source>All units</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flagged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No decision yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No label yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Labelled bad</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Labelled good</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Label contradicts verdict</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No unit matches. Change the search or the filter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All products</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All lots</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search units, fault codes and notes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which units to show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Product type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Units</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trend of scores</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Curve with its expected band</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Residual with its band</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Score along the curve</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lg::UnitThresholdPage</name>
    <message>
        <source>Check by hand from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As labelled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plant&apos;s true share of bad units, if you know it. Precision and cost are then worked out for that share.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Defect rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A check</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check doubtful ones by hand</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
