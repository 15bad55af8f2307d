<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="it" sourcelanguage="en">
<context>
    <name>lg::BacktestTab</name>
    <message>
        <source>Run the back-test</source>
        <translation>Esegui il back-test</translation>
    </message>
    <message>
        <source>A back-test retrains the model on show as time goes by: three periods to train, one to validate, one to test. Nothing is stored.</source>
        <translation>Il back-test riaddestra il modello visualizzato con il passare del tempo: tre periodi di addestramento, uno di validazione, uno di test. Non viene salvato nulla.</translation>
    </message>
    <message>
        <source>One period</source>
        <translation>Un periodo</translation>
    </message>
    <message>
        <source>Back-test</source>
        <translation>Back-test</translation>
    </message>
    <message>
        <source>Scores under a moving threshold</source>
        <translation>Punteggi con soglia mobile</translation>
    </message>
    <message>
        <source>Try other filter speeds</source>
        <translation>Prova altre velocità del filtro</translation>
    </message>
</context>
<context>
    <name>lg::ChecksPage</name>
    <message>
        <source>Relaxed by %1: %2</source>
        <translation>Sospesa da %1: %2</translation>
    </message>
    <message>
        <source>In force</source>
        <translation>In vigore</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Segnale</translation>
    </message>
    <message>
        <source>The whole test</source>
        <translation>L&apos;intera prova</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Verifica</translation>
    </message>
    <message>
        <source>It asks for</source>
        <translation>Requisito</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Stato</translation>
    </message>
    <message>
        <source>Put it back into force</source>
        <translation>Rimetti in vigore</translation>
    </message>
    <message>
        <source>Relax this check</source>
        <translation>Sospendi la verifica</translation>
    </message>
    <message>
        <source>The check is in force again.</source>
        <translation>La verifica è di nuovo in vigore.</translation>
    </message>
    <message>
        <source>The check is relaxed.</source>
        <translation>La verifica è sospesa.</translation>
    </message>
    <message>
        <source>Sensor checks</source>
        <translation>Verifiche dei sensori</translation>
    </message>
    <message>
        <source>Why is it changed? This goes into the log.</source>
        <translation>Perché questa modifica? Il motivo va nel registro.</translation>
    </message>
</context>
<context>
    <name>lg::CompareTab</name>
    <message>
        <source>Detectors to compare</source>
        <translation>Rilevatori da confrontare</translation>
    </message>
    <message>
        <source>Train and compare</source>
        <translation>Addestra e confronta</translation>
    </message>
    <message>
        <source>Repeats</source>
        <translation>Ripetizioni</translation>
    </message>
    <message>
        <source>The stored models, on this dataset&apos;s labels.</source>
        <translation>I modelli salvati, sulle etichette di questo dataset.</translation>
    </message>
    <message>
        <source>Detector</source>
        <translation>Rilevatore</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Costo</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Lowest possible cost per 1,000</source>
        <translation>Costo minimo possibile per 1.000</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Confronto</translation>
    </message>
    <message>
        <source>Precision-recall curves</source>
        <translation>Curve precisione-richiamo</translation>
    </message>
    <message>
        <source>Ranking</source>
        <translation>Ordinamento</translation>
    </message>
    <message>
        <source>Real alarms</source>
        <translation>Allarmi reali</translation>
    </message>
    <message>
        <source>Caught</source>
        <translation>Rilevati</translation>
    </message>
    <message>
        <source>Balance</source>
        <translation>Equilibrio</translation>
    </message>
    <message>
        <source>Separation</source>
        <translation>Separazione</translation>
    </message>
    <message>
        <source>How well it puts the bad ones first (average precision)</source>
        <translation>Quanto bene mette per primi i casi difettosi (precisione media)</translation>
    </message>
    <message>
        <source>Alarms that are real, at the detector&apos;s own threshold (precision)</source>
        <translation>Allarmi reali, con la soglia propria del rilevatore (precisione)</translation>
    </message>
    <message>
        <source>Defects caught, at the detector&apos;s own threshold (recall)</source>
        <translation>Difetti rilevati, con la soglia propria del rilevatore (richiamo)</translation>
    </message>
    <message>
        <source>Those two in one figure (F1)</source>
        <translation>I due valori in un solo indice (F1)</translation>
    </message>
    <message>
        <source>The chance that a bad one scores higher than a good one (ROC AUC)</source>
        <translation>La probabilità che un caso difettoso abbia un punteggio più alto di uno buono (ROC AUC)</translation>
    </message>
</context>
<context>
    <name>lg::ContextBar</name>
    <message>
        <source>Your name</source>
        <translation>Il tuo nome</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Dati</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modello</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>%1, in service</source>
        <translation>%1, in servizio</translation>
    </message>
    <message>
        <source>Train a model…</source>
        <translation>Addestra modello…</translation>
    </message>
    <message>
        <source>Simulated data</source>
        <translation>Dati simulati</translation>
    </message>
    <message>
        <source>%1 for %2</source>
        <translation>%1 per %2</translation>
    </message>
    <message>
        <source>%1, trained on %2</source>
        <translation>%1, addestrato su %2</translation>
    </message>
    <message>
        <source>None in service</source>
        <translation>Nessuno in servizio</translation>
    </message>
</context>
<context>
    <name>lg::DriftNotice</name>
    <message>
        <source>Retrain…</source>
        <translation>Riaddestra…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Chiudi</translation>
    </message>
</context>
<context>
    <name>lg::ErrorBanner</name>
    <message>
        <source>Close</source>
        <translation>Chiudi</translation>
    </message>
</context>
<context>
    <name>lg::FaultRow</name>
    <message>
        <source>Record the fault</source>
        <translation>Registra il difetto</translation>
    </message>
    <message>
        <source>What is wrong with it?</source>
        <translation>Che difetto ha?</translation>
    </message>
    <message>
        <source>The fault of %1 is recorded.</source>
        <translation>Il difetto di %1 è registrato.</translation>
    </message>
    <message>
        <source>Fault code</source>
        <translation>Codice difetto</translation>
    </message>
    <message>
        <source>Count it as a bad label</source>
        <translation>Conta come etichetta di difettoso</translation>
    </message>
</context>
<context>
    <name>lg::FormDialog</name>
    <message>
        <source>Progress</source>
        <translation>Avanzamento</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Scegli…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annulla</translation>
    </message>
</context>
<context>
    <name>lg::GroupDialog</name>
    <message>
        <source>Flagged units in groups</source>
        <translation>Unità segnalate per gruppi</translation>
    </message>
    <message>
        <source>The units to label</source>
        <translation>Le unità da etichettare</translation>
    </message>
    <message>
        <source>Fault code</source>
        <translation>Codice difetto</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Chiudi</translation>
    </message>
    <message>
        <source>These units were flagged and have no label. Those in a group are off in the same way. Untick any that do not belong, and label the rest at once.</source>
        <translation>Queste unità sono state segnalate e non hanno etichetta. Quelle di un gruppo deviano allo stesso modo. Deselezionare quelle che non ne fanno parte ed etichettare le altre in una volta.</translation>
    </message>
    <message>
        <source>Looking for groups…</source>
        <translation>Ricerca dei gruppi…</translation>
    </message>
    <message>
        <source>No two flagged units without a label are alike.</source>
        <translation>Tra le unità segnalate senza etichetta non ce ne sono due simili.</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Unità</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Segnale</translation>
    </message>
    <message>
        <source>Likely fault</source>
        <translation>Difetto probabile</translation>
    </message>
    <message>
        <source>Others of the group</source>
        <translation>Altre del gruppo</translation>
    </message>
    <message>
        <source>Labelled with its group</source>
        <translation>Etichettata con il suo gruppo</translation>
    </message>
    <message>
        <source>Units labelled &quot;%1&quot;: %2.</source>
        <translation>Unità con l&apos;etichetta &quot;%1&quot;: %2.</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Gruppi</translation>
    </message>
    <message>
        <source>The curves of the group</source>
        <translation>Le curve del gruppo</translation>
    </message>
    <message>
        <source>Label them good</source>
        <translation>Etichetta come conformi</translation>
    </message>
    <message>
        <source>Label them bad</source>
        <translation>Etichetta come difettose</translation>
    </message>
</context>
<context>
    <name>lg::HealthCard</name>
    <message>
        <source>Health trend</source>
        <translation>Andamento dello stato</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Limite</translation>
    </message>
    <message>
        <source>Learn the new conditions…</source>
        <translation>Impara le nuove condizioni…</translation>
    </message>
</context>
<context>
    <name>lg::HeatMap</name>
    <message>
        <source>%1, then %2: %3</source>
        <translation>%1, poi %2: %3</translation>
    </message>
</context>
<context>
    <name>lg::HistoryCharts</name>
    <message>
        <source>The signal furthest off</source>
        <translation>Il segnale che devia di più</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Soglia</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Segnale</translation>
    </message>
    <message>
        <source>Signal with its expected band</source>
        <translation>Segnale con la banda attesa</translation>
    </message>
    <message>
        <source>Residual with its band</source>
        <translation>Residuo con la sua banda</translation>
    </message>
    <message>
        <source>Score with its threshold</source>
        <translation>Punteggio con la sua soglia</translation>
    </message>
    <message>
        <source>Whole history</source>
        <translation>Storico completo</translation>
    </message>
</context>
<context>
    <name>lg::HistoryOperatePage</name>
    <message>
        <source>No event is open.</source>
        <translation>Nessun evento aperto.</translation>
    </message>
    <message>
        <source>Open events, worst first: %1</source>
        <translation>Eventi aperti, dal peggiore: %1</translation>
    </message>
    <message>
        <source>Open events</source>
        <translation>Eventi aperti</translation>
    </message>
</context>
<context>
    <name>lg::HistoryReviewPage</name>
    <message>
        <source>All events</source>
        <translation>Tutti gli eventi</translation>
    </message>
    <message>
        <source>No label yet</source>
        <translation>Senza etichetta</translation>
    </message>
    <message>
        <source>No decision yet</source>
        <translation>Senza decisione</translation>
    </message>
    <message>
        <source>Nothing is labelled yet. Known faults let the Threshold page count misses and false alarms.</source>
        <translation>Non ci sono ancora etichette. Con i guasti noti, la pagina Soglia può contare guasti sfuggiti e falsi allarmi.</translation>
    </message>
    <message>
        <source>Select a stretch in which the machine ran well. The model is refitted to it as a new version; the old one is kept.</source>
        <translation>Selezionare un tratto in cui la macchina funzionava bene. Il modello viene riadattato su di esso come nuova versione; la precedente è conservata.</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 di %2</translation>
    </message>
    <message>
        <source>Train a model to find events.</source>
        <translation>Addestrare un modello per trovare gli eventi.</translation>
    </message>
    <message>
        <source>Labelled from</source>
        <translation>Etichettato dal</translation>
    </message>
    <message>
        <source>Lasts</source>
        <translation>Durata</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Etichetta</translation>
    </message>
    <message>
        <source>%1 is recalibrated. The version before it is kept.</source>
        <translation>%1 è stato ricalibrato. La versione precedente è conservata.</translation>
    </message>
    <message>
        <source>Choose an event, or drag over any stretch to label it.</source>
        <translation>Scegliere un evento o trascinare su un tratto per etichettarlo.</translation>
    </message>
    <message>
        <source>Choose an event. Drag to pan, turn the wheel to zoom, and drag with Shift to select a stretch.</source>
        <translation>Scegliere un evento. Trascinare per scorrere, girare la rotella per lo zoom, trascinare con Maiusc per selezionare un tratto.</translation>
    </message>
    <message>
        <source>Which events to show</source>
        <translation>Eventi da mostrare</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Eventi</translation>
    </message>
    <message>
        <source>Labelled stretches</source>
        <translation>Tratti etichettati</translation>
    </message>
    <message>
        <source>Recalibrate on this good stretch</source>
        <translation>Ricalibra su questo tratto buono</translation>
    </message>
    <message>
        <source>No event to show. An event is an alarm, or time in which the model could not watch.</source>
        <translation>Nessun evento da mostrare. Un evento è un allarme o un periodo in cui il modello non ha potuto sorvegliare.</translation>
    </message>
    <message>
        <source>%1, watched %2 of the time</source>
        <translation>%1, tempo sorvegliato: %2</translation>
    </message>
</context>
<context>
    <name>lg::HistoryThresholdPage</name>
    <message>
        <source>Events</source>
        <translation>Eventi</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Campioni</translation>
    </message>
    <message>
        <source>Count by</source>
        <translation>Conta per</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtro</translation>
    </message>
    <message>
        <source>Cost by events</source>
        <translation>Costo per eventi</translation>
    </message>
    <message>
        <source>Events at this threshold</source>
        <translation>Eventi con questa soglia</translation>
    </message>
</context>
<context>
    <name>lg::HoldingsDialog</name>
    <message>
        <source>Datasets and imports</source>
        <translation>Dataset e importazioni</translation>
    </message>
    <message>
        <source>No import is recorded. Live data is not listed here.</source>
        <translation>Nessuna importazione registrata. I dati live non sono elencati qui.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Chiudi</translation>
    </message>
    <message>
        <source>Datasets</source>
        <translation>Dataset</translation>
    </message>
    <message>
        <source>Imports</source>
        <translation>Importazioni</translation>
    </message>
    <message>
        <source>Nothing here deletes anything: each step can be taken back.</source>
        <translation>Qui non si elimina nulla: ogni passo si può annullare.</translation>
    </message>
    <message>
        <source>It is back.</source>
        <translation>È di nuovo disponibile.</translation>
    </message>
    <message>
        <source>It is retired. Its records stay.</source>
        <translation>È stato ritirato. Le sue voci restano.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Dati</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Stato</translation>
    </message>
    <message>
        <source>Retired</source>
        <translation>Ritirato</translation>
    </message>
    <message>
        <source>File</source>
        <translation>File</translation>
    </message>
    <message>
        <source>Dataset</source>
        <translation>Dataset</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Aggiunti</translation>
    </message>
    <message>
        <source>Person</source>
        <translation>Persona</translation>
    </message>
    <message>
        <source>Undone</source>
        <translation>Annullata</translation>
    </message>
    <message>
        <source>Bring back</source>
        <translation>Riattiva</translation>
    </message>
    <message>
        <source>Retire</source>
        <translation>Ritira</translation>
    </message>
    <message>
        <source>Undo this import</source>
        <translation>Annulla questa importazione</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>Rinomina…</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Ora</translation>
    </message>
</context>
<context>
    <name>lg::ImportDialog</name>
    <message>
        <source>Import %1</source>
        <translation>Importa %1</translation>
    </message>
    <message>
        <source>Import %1 files</source>
        <translation>Importa %1 file</translation>
    </message>
    <message>
        <source>A new name starts a dataset. An existing one is added to, with the choices made for it last time.</source>
        <translation>Un nome nuovo crea un dataset. A uno esistente i dati vengono aggiunti, con le scelte fatte l&apos;ultima volta.</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Scegli…</translation>
    </message>
    <message>
        <source>Workspace</source>
        <translation>Area di lavoro</translation>
    </message>
    <message>
        <source>Dataset</source>
        <translation>Dataset</translation>
    </message>
    <message>
        <source>Import report</source>
        <translation>Rapporto di importazione</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Avanzamento</translation>
    </message>
    <message>
        <source>How to read it</source>
        <translation>Come leggerlo</translation>
    </message>
    <message>
        <source>Preview of the first rows. %1</source>
        <translation>Anteprima delle prime righe. %1</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fine</translation>
    </message>
    <message>
        <source>Workspace file</source>
        <translation>File dell&apos;area di lavoro</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Anteprima</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Segnale</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importa</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annulla</translation>
    </message>
    <message>
        <source>Load a recipe…</source>
        <translation>Carica ricetta…</translation>
    </message>
    <message>
        <source>Save as a recipe…</source>
        <translation>Salva come ricetta…</translation>
    </message>
    <message>
        <source>Load a recipe</source>
        <translation>Carica ricetta</translation>
    </message>
    <message>
        <source>Recipes (*.recipe)</source>
        <translation>Ricette (*.recipe)</translation>
    </message>
    <message>
        <source>Save as a recipe</source>
        <translation>Salva come ricetta</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>%1 è stato salvato.</translation>
    </message>
</context>
<context>
    <name>lg::Keypad</name>
    <message>
        <source>Delete the last letter</source>
        <translation>Cancella l&apos;ultimo carattere</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Chiudi</translation>
    </message>
    <message>
        <source>Capital letters</source>
        <translation>Maiuscole</translation>
    </message>
    <message>
        <source>More letters</source>
        <translation>Altre lettere</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Spazio</translation>
    </message>
</context>
<context>
    <name>lg::LabelBar</name>
    <message>
        <source>Fault code (F)</source>
        <translation>Codice difetto (F)</translation>
    </message>
    <message>
        <source>%1 is labelled &quot;%2&quot;.</source>
        <translation>%1 ha l&apos;etichetta &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>Fault code</source>
        <translation>Codice difetto</translation>
    </message>
    <message>
        <source>Note (N)</source>
        <translation>Nota (N)</translation>
    </message>
    <message>
        <source>%1 units are labelled &quot;%2&quot;.</source>
        <translation>%1 unità hanno l&apos;etichetta &quot;%2&quot;.</translation>
    </message>
</context>
<context>
    <name>lg::LearningCard</name>
    <message>
        <source>Labels</source>
        <translation>Etichette</translation>
    </message>
    <message>
        <source>What labels have gained</source>
        <translation>Il guadagno dalle etichette</translation>
    </message>
    <message>
        <source>Refitting…</source>
        <translation>Riadattamento…</translation>
    </message>
    <message>
        <source>Once there are good and bad labels, a model learns from them in the background.</source>
        <translation>Appena ci sono etichette di buoni e difettosi, un modello impara da esse in background.</translation>
    </message>
    <message>
        <source>Learning curve</source>
        <translation>Curva di apprendimento</translation>
    </message>
    <message>
        <source>Accept the refitted model</source>
        <translation>Accetta il modello riadattato</translation>
    </message>
    <message>
        <source>Shows the refitted model beside the one in service. The line keeps its model until you switch.</source>
        <translation>Mostra il modello riadattato accanto a quello in servizio. La linea mantiene il suo modello finché non lo si cambia.</translation>
    </message>
    <message>
        <source>The refitted model is stored.</source>
        <translation>Il modello riadattato è salvato.</translation>
    </message>
</context>
<context>
    <name>lg::LimitForm</name>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Product type</source>
        <translation>Tipo di prodotto</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Segnale</translation>
    </message>
    <message>
        <source>Measurement</source>
        <translation>Misura</translation>
    </message>
    <message>
        <source>To (s)</source>
        <translation>A (s)</translation>
    </message>
    <message>
        <source>All products</source>
        <translation>Tutti i prodotti</translation>
    </message>
    <message>
        <source>At (s)</source>
        <translation>Istante (s)</translation>
    </message>
    <message>
        <source>From (s)</source>
        <translation>Da (s)</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Livello</translation>
    </message>
    <message>
        <source>Lower limit</source>
        <translation>Limite inferiore</translation>
    </message>
    <message>
        <source>Upper limit</source>
        <translation>Limite superiore</translation>
    </message>
    <message>
        <source>Such as &quot;Leak rate&quot;</source>
        <translation>Ad esempio &quot;Tasso di perdita&quot;</translation>
    </message>
    <message>
        <source>The start</source>
        <translation>L&apos;inizio</translation>
    </message>
    <message>
        <source>The end</source>
        <translation>La fine</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Nessuno</translation>
    </message>
</context>
<context>
    <name>lg::LimitsPage</name>
    <message>
        <source>No limit yet. A unit outside a limit fails, whatever the model says.</source>
        <translation>Ancora nessun limite. Un&apos;unità fuori limite non passa, qualunque cosa dica il modello.</translation>
    </message>
    <message>
        <source>New limit</source>
        <translation>Nuovo limite</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Applica</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Product type</source>
        <translation>Tipo di prodotto</translation>
    </message>
    <message>
        <source>All products</source>
        <translation>Tutti i prodotti</translation>
    </message>
    <message>
        <source>Must be</source>
        <translation>Deve essere</translation>
    </message>
    <message>
        <source>The limit %1 is set.</source>
        <translation>Il limite %1 è impostato.</translation>
    </message>
    <message>
        <source>The limit %1 is removed.</source>
        <translation>Il limite %1 è stato rimosso.</translation>
    </message>
    <message>
        <source>Say in a few words why the limit is changed, then try again.</source>
        <translation>Indicare in breve perché si cambia il limite, poi riprovare.</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Limiti</translation>
    </message>
    <message>
        <source>Curves to draw the stretch on</source>
        <translation>Curve su cui segnare il tratto</translation>
    </message>
    <message>
        <source>Spread of the measured values</source>
        <translation>Dispersione dei valori misurati</translation>
    </message>
    <message>
        <source>Why is it changed? This goes into the log.</source>
        <translation>Perché questa modifica? Il motivo va nel registro.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Rimuovi</translation>
    </message>
</context>
<context>
    <name>lg::LinePane</name>
    <message>
        <source>Did not pass at first</source>
        <translation>Non passate alla 1ª prova</translation>
    </message>
    <message>
        <source>No fault codes yet. They come from labels, and from scrapping or reworking.</source>
        <translation>Ancora nessun codice difetto. I codici provengono da etichette, scarti e rilavorazioni.</translation>
    </message>
    <message>
        <source>No test has failed in this period.</source>
        <translation>Nessuna prova con esito negativo in questo periodo.</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Linea</translation>
    </message>
    <message>
        <source>Yield</source>
        <translation>Resa</translation>
    </message>
    <message>
        <source>Faults and reasons</source>
        <translation>Difetti e motivi</translation>
    </message>
    <message>
        <source>Capability</source>
        <translation>Capacità</translation>
    </message>
    <message>
        <source>%1 of %2 units</source>
        <translation>%1 su %2 unità</translation>
    </message>
    <message>
        <source>Fault code</source>
        <translation>Codice difetto</translation>
    </message>
    <message>
        <source>Why tests did not pass</source>
        <translation>Perché le prove non passano</translation>
    </message>
    <message>
        <source>Fault codes</source>
        <translation>Codici difetto</translation>
    </message>
</context>
<context>
    <name>lg::LiveNotice</name>
    <message>
        <source>Nothing has arrived for %1. Check the tester and its connection.</source>
        <translation>Non arriva nulla da %1. Controllare il banco prova e il suo collegamento.</translation>
    </message>
    <message>
        <source>Live input is not running, so new data does not appear. Start it, or end it under Plant, Live input.</source>
        <translation>L&apos;acquisizione live è ferma, quindi i nuovi dati non compaiono. Avviarla o terminarla in Impianto, Acquisizione live.</translation>
    </message>
    <message>
        <source>The last delivery could not be used, and has no verdict. %1</source>
        <translation>Gli ultimi dati ricevuti non erano utilizzabili e non hanno esito. %1</translation>
    </message>
    <message>
        <source>● Live</source>
        <translation>● Live</translation>
    </message>
    <message>
        <source>○ Live input is disturbed</source>
        <translation>○ Acquisizione live disturbata</translation>
    </message>
</context>
<context>
    <name>lg::LogPage</name>
    <message>
        <source>All records</source>
        <translation>Tutte le voci</translation>
    </message>
    <message>
        <source>Decisions</source>
        <translation>Decisioni</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Etichette</translation>
    </message>
    <message>
        <source>Thresholds</source>
        <translation>Soglie</translation>
    </message>
    <message>
        <source>Trainings</source>
        <translation>Addestramenti</translation>
    </message>
    <message>
        <source>Changes of model</source>
        <translation>Cambi di modello</translation>
    </message>
    <message>
        <source>This dataset</source>
        <translation>Questo dataset</translation>
    </message>
    <message>
        <source>All datasets</source>
        <translation>Tutti i dataset</translation>
    </message>
    <message>
        <source>Nothing matches. Decisions, labels, thresholds and trainings appear here as they are recorded.</source>
        <translation>Nessun risultato. Decisioni, etichette, soglie e addestramenti compaiono qui man mano che vengono registrati.</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Esporta…</translation>
    </message>
    <message>
        <source>Records: %1</source>
        <translation>Voci: %1</translation>
    </message>
    <message>
        <source>The newest %1 records. Search to narrow them down; an export has them all.</source>
        <translation>Le %1 voci più recenti. Usare la ricerca per restringerle; l&apos;esportazione le contiene tutte.</translation>
    </message>
    <message>
        <source>Search units, people, notes and dates</source>
        <translation>Cerca unità, persone, note e date</translation>
    </message>
    <message>
        <source>Kind of record</source>
        <translation>Tipo di voce</translation>
    </message>
    <message>
        <source>Which datasets</source>
        <translation>Quali dataset</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Registro</translation>
    </message>
    <message>
        <source>Limits and checks</source>
        <translation>Limiti e verifiche</translation>
    </message>
    <message>
        <source>Imports, names and settings</source>
        <translation>Importazioni, nomi e impostazioni</translation>
    </message>
</context>
<context>
    <name>lg::MachinePane</name>
    <message>
        <source>Review its events</source>
        <translation>Rivedi gli eventi</translation>
    </message>
    <message>
        <source>Machines side by side</source>
        <translation>Macchine a confronto</translation>
    </message>
    <message>
        <source>What the model finds</source>
        <translation>Cosa rileva il modello</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Segnale</translation>
    </message>
</context>
<context>
    <name>lg::MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;File</translation>
    </message>
    <message>
        <source>&amp;Open workspace…</source>
        <translation>&amp;Apri area di lavoro…</translation>
    </message>
    <message>
        <source>Open the &amp;demo</source>
        <translation>Apri la &amp;demo</translation>
    </message>
    <message>
        <source>&amp;Import files…</source>
        <translation>&amp;Importa file…</translation>
    </message>
    <message>
        <source>Import &amp;labels…</source>
        <translation>Importa e&amp;tichette…</translation>
    </message>
    <message>
        <source>Export la&amp;bels…</source>
        <translation>Es&amp;porta etichette…</translation>
    </message>
    <message>
        <source>&amp;Export decisions…</source>
        <translation>Esporta de&amp;cisioni…</translation>
    </message>
    <message>
        <source>&amp;Report as PDF…</source>
        <translation>&amp;Rapporto in PDF…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Esci</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Modifica</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Annulla</translation>
    </message>
    <message>
        <source>Change &amp;name</source>
        <translation>Cambia &amp;nome</translation>
    </message>
    <message>
        <source>&amp;Train a model…</source>
        <translation>A&amp;ddestra modello…</translation>
    </message>
    <message>
        <source>&amp;Retrain on recent good data…</source>
        <translation>&amp;Riaddestra su dati buoni recenti…</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Visualizza</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>Tema &amp;scuro</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Lingua</translation>
    </message>
    <message>
        <source>&amp;Plant</source>
        <translation>&amp;Impianto</translation>
    </message>
    <message>
        <source>&amp;Live input…</source>
        <translation>Acquisizione &amp;live…</translation>
    </message>
    <message>
        <source>&amp;Sync now</source>
        <translation>&amp;Sincronizza ora</translation>
    </message>
    <message>
        <source>Sync s&amp;ettings…</source>
        <translation>&amp;Impostazioni di sincronizzazione…</translation>
    </message>
    <message>
        <source>Station &amp;mode on or off</source>
        <translation>Attiva/disattiva &amp;modalità postazione</translation>
    </message>
    <message>
        <source>Engineer&apos;s &amp;PIN…</source>
        <translation>&amp;PIN del tecnico…</translation>
    </message>
    <message>
        <source>L&amp;ock now</source>
        <translation>Bl&amp;occa ora</translation>
    </message>
    <message>
        <source>&amp;Back up…</source>
        <translation>Crea &amp;backup…</translation>
    </message>
    <message>
        <source>&amp;Restore a backup…</source>
        <translation>&amp;Ripristina un backup…</translation>
    </message>
    <message>
        <source>&amp;Check the workspace</source>
        <translation>&amp;Controlla l&apos;area di lavoro</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Aiuto</translation>
    </message>
    <message>
        <source>&amp;Shortcuts</source>
        <translation>&amp;Scorciatoie</translation>
    </message>
    <message>
        <source>&amp;About Linegauge</source>
        <translation>&amp;Informazioni su Linegauge</translation>
    </message>
    <message>
        <source>Open a workspace</source>
        <translation>Apri un&apos;area di lavoro</translation>
    </message>
    <message>
        <source>Import files</source>
        <translation>Importa file</translation>
    </message>
    <message>
        <source>Datasets and i&amp;mports…</source>
        <translation>Dataset e i&amp;mportazioni…</translation>
    </message>
    <message>
        <source>Scanning and rele&amp;asing…</source>
        <translation>Sc&amp;ansione e rilascio…</translation>
    </message>
    <message>
        <source>Sal&amp;vage a damaged workspace…</source>
        <translation>Rec&amp;upera un&apos;area di lavoro danneggiata…</translation>
    </message>
    <message>
        <source>Arch&amp;ive old samples…</source>
        <translation>Arc&amp;hivia i vecchi campioni…</translation>
    </message>
    <message>
        <source>&amp;Keyboard on the screen</source>
        <translation>&amp;Tastiera su schermo</translation>
    </message>
    <message>
        <source>&amp;Sound on a fail</source>
        <translation>S&amp;uono se non passa</translation>
    </message>
    <message>
        <source>Time &amp;zone and shifts…</source>
        <translation>&amp;Fuso orario e turni…</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manuale</translation>
    </message>
    <message>
        <source>&amp;Glossary</source>
        <translation>&amp;Glossario</translation>
    </message>
</context>
<context>
    <name>lg::ManualWindow</name>
    <message>
        <source>Find in this page</source>
        <translation>Cerca nella pagina</translation>
    </message>
    <message>
        <source>Manual (in English)</source>
        <translation>Manuale (in inglese)</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Pagine</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Chiudi</translation>
    </message>
</context>
<context>
    <name>lg::MeasurementTab</name>
    <message>
        <source>No measurement has limits. Set them on the Threshold page.</source>
        <translation>Nessuna misura ha limiti. Impostarli nella pagina Soglia.</translation>
    </message>
    <message>
        <source>Lower limit</source>
        <translation>Limite inferiore</translation>
    </message>
    <message>
        <source>Upper limit</source>
        <translation>Limite superiore</translation>
    </message>
    <message>
        <source>Capability</source>
        <translation>Capacità</translation>
    </message>
    <message>
        <source>Histogram</source>
        <translation>Istogramma</translation>
    </message>
    <message>
        <source>Each test, in order</source>
        <translation>Ogni prova, in ordine</translation>
    </message>
</context>
<context>
    <name>lg::ModelsPage</name>
    <message>
        <source>Train a model…</source>
        <translation>Addestra modello…</translation>
    </message>
    <message>
        <source>No model fits this dataset yet. Train one.</source>
        <translation>Non c&apos;è ancora un modello adatto a questo dataset. Addestrarne uno.</translation>
    </message>
    <message>
        <source>Go back to the model that was in service before.</source>
        <translation>Torna al modello che era in servizio prima.</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>Modelli</translation>
    </message>
    <message>
        <source>What training found</source>
        <translation>Risultati dell&apos;addestramento</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Confronta</translation>
    </message>
    <message>
        <source>Back-test</source>
        <translation>Back-test</translation>
    </message>
    <message>
        <source>Review with it</source>
        <translation>Usa in Revisione</translation>
    </message>
    <message>
        <source>Put into service…</source>
        <translation>Metti in servizio…</translation>
    </message>
    <message>
        <source>Go back</source>
        <translation>Torna indietro</translation>
    </message>
    <message>
        <source>What serves where</source>
        <translation>Cosa si usa e dove</translation>
    </message>
    <message>
        <source>%1 is in service. Put another model into service first.</source>
        <translation>%1 è in servizio. Mettere prima in servizio un altro modello.</translation>
    </message>
    <message>
        <source>It is back.</source>
        <translation>È di nuovo disponibile.</translation>
    </message>
    <message>
        <source>It is retired. Its records stay.</source>
        <translation>È stato ritirato. Le sue voci restano.</translation>
    </message>
    <message>
        <source>Bring back</source>
        <translation>Riattiva</translation>
    </message>
    <message>
        <source>Retire</source>
        <translation>Ritira</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>Rinomina…</translation>
    </message>
    <message>
        <source>Which model serves which product</source>
        <translation>Quale modello è in servizio per ogni prodotto</translation>
    </message>
    <message>
        <source>Modes</source>
        <translation>Modalità</translation>
    </message>
</context>
<context>
    <name>lg::ModesTab</name>
    <message>
        <source>Only the detector auto finds modes. Train a model with it.</source>
        <translation>Solo il rilevatore auto trova le modalità. Usarlo per addestrare un modello.</translation>
    </message>
    <message>
        <source>Empty if it is no fault</source>
        <translation>Vuoto se non è un difetto</translation>
    </message>
    <message>
        <source>A rare mode that has a name counts as normal.</source>
        <translation>Una modalità rara con un nome conta come normale.</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Applica</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Merge with</source>
        <translation>Unisci con</translation>
    </message>
    <message>
        <source>It is the fault</source>
        <translation>È il difetto</translation>
    </message>
    <message>
        <source>Train again</source>
        <translation>Riaddestra</translation>
    </message>
    <message>
        <source>These changes take effect when the model is trained again.</source>
        <translation>Queste modifiche hanno effetto quando si riaddestra il modello.</translation>
    </message>
    <message>
        <source>Each unit is judged against its own mode.</source>
        <translation>Ogni unità è valutata rispetto alla propria modalità.</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modalità</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Quota</translation>
    </message>
    <message>
        <source>Counts as</source>
        <translation>Conta come</translation>
    </message>
    <message>
        <source>No other</source>
        <translation>Nessun&apos;altra</translation>
    </message>
    <message>
        <source>Time into the test (s)</source>
        <translation>Tempo di prova (s)</translation>
    </message>
    <message>
        <source>The other modes</source>
        <translation>Le altre modalità</translation>
    </message>
    <message>
        <source>The mode is changed.</source>
        <translation>La modalità è stata modificata.</translation>
    </message>
    <message>
        <source>Modes</source>
        <translation>Modalità</translation>
    </message>
    <message>
        <source>Such as a recipe, load or direction</source>
        <translation>Ad esempio ricetta, carico o direzione</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Segnale</translation>
    </message>
    <message>
        <source>A typical curve of each mode</source>
        <translation>Una curva tipica per ogni modalità</translation>
    </message>
</context>
<context>
    <name>lg::NumberField</name>
    <message>
        <source>%1: &quot;%2&quot; is not a number. Type digits only.</source>
        <translation>%1: &quot;%2&quot; non è un numero. Digitare solo cifre.</translation>
    </message>
</context>
<context>
    <name>lg::OperatePanel</name>
    <message>
        <source>%1: %2, recorded for %3.</source>
        <translation>%1: %2, registrato a nome di %3.</translation>
    </message>
    <message>
        <source>Curve with its expected band</source>
        <translation>Curva con la banda attesa</translation>
    </message>
    <message>
        <source>Note (optional)</source>
        <translation>Nota (facoltativa)</translation>
    </message>
    <message>
        <source>There is no test of &quot;%1&quot;. Test the unit, or scan it again.</source>
        <translation>Non c&apos;è alcuna prova di &quot;%1&quot;. Provare l&apos;unità o scansionarla di nuovo.</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>Non trovata</translation>
    </message>
    <message>
        <source>Already decided: %1, by %2, %3</source>
        <translation>Già deciso: %1, da %2, %3</translation>
    </message>
</context>
<context>
    <name>lg::OutcomeTable</name>
    <message>
        <source>What the threshold does</source>
        <translation>Effetto della soglia</translation>
    </message>
    <message>
        <source>Estimated for all units</source>
        <translation>Stima per tutte le unità</translation>
    </message>
    <message>
        <source>What it does</source>
        <translation>Effetto</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nuova</translation>
    </message>
    <message>
        <source>95% range</source>
        <translation>Intervallo 95%</translation>
    </message>
    <message>
        <source>In force</source>
        <translation>In vigore</translation>
    </message>
</context>
<context>
    <name>lg::OverviewPage</name>
    <message>
        <source>Never synced</source>
        <translation>Mai sincronizzato</translation>
    </message>
    <message>
        <source>Last sync: %1</source>
        <translation>Ultima sincr.: %1</translation>
    </message>
    <message>
        <source>Lines and machines</source>
        <translation>Linee e macchine</translation>
    </message>
</context>
<context>
    <name>lg::PageHost</name>
    <message>
        <source>Operate</source>
        <translation>Produzione</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Revisione</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Soglia</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Etichetta</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>Modelli</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Registro</translation>
    </message>
    <message>
        <source>No data yet</source>
        <translation>Ancora nessun dato</translation>
    </message>
    <message>
        <source>Import test curves or a machine&apos;s history. You can also drop files on this window.</source>
        <translation>Importare curve di prova o lo storico di una macchina. Si possono anche trascinare i file su questa finestra.</translation>
    </message>
    <message>
        <source>Import files…</source>
        <translation>Importa file…</translation>
    </message>
    <message>
        <source>No model yet</source>
        <translation>Ancora nessun modello</translation>
    </message>
    <message>
        <source>A model learns what is normal in this data. It needs no labels to start.</source>
        <translation>Un modello impara che cosa è normale in questi dati. Per iniziare non servono etichette.</translation>
    </message>
    <message>
        <source>Train a model…</source>
        <translation>Addestra modello…</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Panoramica</translation>
    </message>
</context>
<context>
    <name>lg::PeriodPicker</name>
    <message>
        <source>Clear periods</source>
        <translation>Azzera periodi</translation>
    </message>
    <message>
        <source>Drag over the periods in which the machine was healthy.</source>
        <translation>Trascinare sui periodi in cui la macchina funzionava bene.</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Segnale</translation>
    </message>
    <message>
        <source>Training periods</source>
        <translation>Periodi di addestramento</translation>
    </message>
</context>
<context>
    <name>lg::Plot</name>
    <message>
        <source>Show everything</source>
        <translation>Mostra tutto</translation>
    </message>
</context>
<context>
    <name>lg::RegisterTable</name>
    <message>
        <source>Registers</source>
        <translation>Registri</translation>
    </message>
    <message>
        <source>Name [unit]</source>
        <translation>Nome [unità]</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Area</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Indirizzo</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Factor</source>
        <translation>Fattore</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Offset</translation>
    </message>
    <message>
        <source>Value now</source>
        <translation>Valore ora</translation>
    </message>
    <message>
        <source>Counted from 0: register 40001 is holding register 0.</source>
        <translation>Si conta da 0: il registro 40001 è l&apos;holding register 0.</translation>
    </message>
</context>
<context>
    <name>lg::RivalCards</name>
    <message>
        <source>Which of these is right?</source>
        <translation>Qual è l&apos;opzione giusta?</translation>
    </message>
</context>
<context>
    <name>lg::RoomNotice</name>
    <message>
        <source>Archive…</source>
        <translation>Archivia…</translation>
    </message>
    <message>
        <source>Workspace: %1</source>
        <translation>Area di lavoro: %1</translation>
    </message>
    <message>
        <source>Free on its disk: %1</source>
        <translation>Spazio libero sul disco: %1</translation>
    </message>
</context>
<context>
    <name>lg::ServiceNotice</name>
    <message>
        <source>Show the models</source>
        <translation>Mostra i modelli</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Chiudi</translation>
    </message>
</context>
<context>
    <name>lg::Session</name>
    <message>
        <source>Enter your name at the top first. It is stored with everything that you record.</source>
        <translation>Inserire prima il proprio nome in alto. Viene salvato con tutto ciò che si registra.</translation>
    </message>
    <message>
        <source>Other work is still running. Wait for it, or cancel it at the bottom of the window.</source>
        <translation>È ancora in corso un&apos;altra operazione. Attendere o annullarla in fondo alla finestra.</translation>
    </message>
    <message>
        <source>Taken back: %1</source>
        <translation>Annullato: %1</translation>
    </message>
    <message>
        <source>There is nothing to undo.</source>
        <translation>Non c&apos;è nulla da annullare.</translation>
    </message>
</context>
<context>
    <name>lg::SettingsForm</name>
    <message>
        <source>Always</source>
        <translation>Sempre</translation>
    </message>
    <message>
        <source>%1 (found)</source>
        <translation>%1 (rilevato)</translation>
    </message>
</context>
<context>
    <name>lg::SignalGrid</name>
    <message>
        <source>All signals</source>
        <translation>Tutti i segnali</translation>
    </message>
    <message>
        <source>Curve with its expected band</source>
        <translation>Curva con la banda attesa</translation>
    </message>
</context>
<context>
    <name>lg::SimilarLine</name>
    <message>
        <source>Most like it:</source>
        <translation>Le più simili:</translation>
    </message>
</context>
<context>
    <name>lg::StartPage</name>
    <message>
        <source>Decide which units to pull from the line, and which machines to look at.</source>
        <translation>Decidere quali unità togliere dalla linea e quali macchine controllare.</translation>
    </message>
    <message>
        <source>Open the demo</source>
        <translation>Apri la demo</translation>
    </message>
    <message>
        <source>Import files…</source>
        <translation>Importa file…</translation>
    </message>
    <message>
        <source>Open a workspace…</source>
        <translation>Apri area di lavoro…</translation>
    </message>
    <message>
        <source>Try it</source>
        <translation>Provalo</translation>
    </message>
    <message>
        <source>Simulated vacuum tests and machines, with trained models.</source>
        <translation>Prove di vuoto e macchine simulate, con modelli addestrati.</translation>
    </message>
    <message>
        <source>Use your own data</source>
        <translation>Usa i tuoi dati</translation>
    </message>
    <message>
        <source>Test curves or histories from CSV, Excel, LabVIEW or a logger. You can also drop files here.</source>
        <translation>Curve di prova o storici da CSV, Excel, LabVIEW o da un logger. Si possono anche trascinare qui i file.</translation>
    </message>
    <message>
        <source>Carry on</source>
        <translation>Continua</translation>
    </message>
    <message>
        <source>A workspace is one file with data, models, labels and decisions.</source>
        <translation>Un&apos;area di lavoro è un unico file con dati, modelli, etichette e decisioni.</translation>
    </message>
    <message>
        <source>Recent workspaces</source>
        <translation>Aree di lavoro recenti</translation>
    </message>
</context>
<context>
    <name>lg::StatusArea</name>
    <message>
        <source>Progress</source>
        <translation>Avanzamento</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Annulla</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>In corso</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annulla</translation>
    </message>
</context>
<context>
    <name>lg::StepsBar</name>
    <message>
        <source>Steps to a model in service:</source>
        <translation>Passi per un modello in servizio:</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Chiudi</translation>
    </message>
</context>
<context>
    <name>lg::SyncControl</name>
    <message>
        <source>▲ Not synced</source>
        <translation>▲ Non sincronizzato</translation>
    </message>
    <message>
        <source>Synced at %1</source>
        <translation>Sincronizzato: %1</translation>
    </message>
    <message>
        <source>Sync</source>
        <translation>Sincronizzazione</translation>
    </message>
    <message>
        <source>Exchange units, labels, decisions, models and thresholds with another workspace file, or with the plant&apos;s PostgreSQL database. Nothing is overwritten or removed.</source>
        <translation>Scambia unità, etichette, decisioni, modelli e soglie con il file di un&apos;altra area di lavoro o con il database PostgreSQL dell&apos;impianto. Nulla viene sovrascritto o rimosso.</translation>
    </message>
    <message>
        <source>Sync now</source>
        <translation>Sincronizza ora</translation>
    </message>
    <message>
        <source>Workspace or database</source>
        <translation>Area di lavoro o database</translation>
    </message>
    <message>
        <source>Leave empty to keep the one that is remembered</source>
        <translation>Lasciare vuoto per mantenere quella memorizzata</translation>
    </message>
    <message>
        <source>Only on request</source>
        <translation>Solo su richiesta</translation>
    </message>
    <message>
        <source>Repeat every (s)</source>
        <translation>Ripeti ogni (s)</translation>
    </message>
    <message>
        <source>▲ Synced in part</source>
        <translation>▲ Sincronizzato in parte</translation>
    </message>
    <message>
        <source>Its password or PIN</source>
        <translation>Password o PIN</translation>
    </message>
    <message>
        <source>Create the other workspace anew if it is gone.</source>
        <translation>Ricrea l&apos;altra area di lavoro se non esiste più.</translation>
    </message>
</context>
<context>
    <name>lg::ThresholdPage</name>
    <message>
        <source>Threshold</source>
        <translation>Soglia</translation>
    </message>
    <message>
        <source>A false alarm</source>
        <translation>Falso allarme</translation>
    </message>
    <message>
        <source>A missed defect</source>
        <translation>Difetto sfuggito</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Valuta</translation>
    </message>
    <message>
        <source>Back to the one in force</source>
        <translation>Torna a quella in vigore</translation>
    </message>
    <message>
        <source>Flag more</source>
        <translation>Segnala più</translation>
    </message>
    <message>
        <source>Flag fewer</source>
        <translation>Segnala meno</translation>
    </message>
    <message>
        <source>Costs</source>
        <translation>Costi</translation>
    </message>
    <message>
        <source>Set it for me</source>
        <translation>Imposta per me</translation>
    </message>
    <message>
        <source>Say in a few words why the threshold is changed, then apply it.</source>
        <translation>Indicare in breve perché si cambia la soglia, poi applicarla.</translation>
    </message>
    <message>
        <source>The threshold of %1 is now %2.</source>
        <translation>La soglia di %1 ora è %2.</translation>
    </message>
    <message>
        <source>Histogram of scores</source>
        <translation>Istogramma dei punteggi</translation>
    </message>
    <message>
        <source>Precision-recall curve</source>
        <translation>Curva precisione-richiamo</translation>
    </message>
    <message>
        <source>Cost curve</source>
        <translation>Curva dei costi</translation>
    </message>
    <message>
        <source>Why is it changed? This goes into the log.</source>
        <translation>Perché viene cambiata? Il motivo va nel registro.</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Applica</translation>
    </message>
</context>
<context>
    <name>lg::ThresholdTabs</name>
    <message>
        <source>Threshold</source>
        <translation>Soglia</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Limiti</translation>
    </message>
    <message>
        <source>Sensor checks</source>
        <translation>Verifiche dei sensori</translation>
    </message>
</context>
<context>
    <name>lg::Tr</name>
    <message>
        <source>there are more tags than the limit of %1. Export fewer tags.</source>
        <translation>i tag superano il limite di %1. Esportare meno tag.</translation>
    </message>
    <message>
        <source>The option --%1 is required.</source>
        <translation>L&apos;opzione --%1 è obbligatoria.</translation>
    </message>
    <message>
        <source>--%1 needs a number, not &quot;%2&quot;.</source>
        <translation>--%1 richiede un numero, non &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>--%1 needs a whole number of 0 or more, not &quot;%2&quot;.</source>
        <translation>--%1 richiede un numero intero maggiore o uguale a 0, non &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>--set needs KEY=VALUE, not &quot;%1&quot;.</source>
        <translation>--set richiede CHIAVE=VALORE, non &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Engineer&apos;s PIN:</source>
        <translation>PIN del tecnico:</translation>
    </message>
    <message>
        <source>This needs the engineer&apos;s PIN. Give it on standard input or in LINEGAUGE_PIN.</source>
        <translation>Serve il PIN del tecnico. Fornirlo sullo standard input o in LINEGAUGE_PIN.</translation>
    </message>
    <message>
        <source>--%1 needs a time such as 2025-03-13T07:00:00Z, not &quot;%2&quot;.</source>
        <translation>--%1 richiede un orario come 2025-03-13T07:00:00Z, non &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>With several periods, each --from needs its --to.</source>
        <translation>Con più periodi, ogni --from richiede il suo --to.</translation>
    </message>
    <message>
        <source>--to lies before --from.</source>
        <translation>--to precede --from.</translation>
    </message>
    <message>
        <source>Give --from and --to only once here.</source>
        <translation>Qui indicare --from e --to una sola volta.</translation>
    </message>
    <message>
        <source>On a history, give the stretch with --from and --to.</source>
        <translation>Su uno storico, indicare il tratto con --from e --to.</translation>
    </message>
    <message>
        <source>The dataset.</source>
        <translation>Il dataset.</translation>
    </message>
    <message>
        <source>The machine, where the dataset has several.</source>
        <translation>La macchina, se il dataset ne ha più di una.</translation>
    </message>
    <message>
        <source>The model; NAME@2 is its second version.</source>
        <translation>Il modello; NOME@2 è la sua seconda versione.</translation>
    </message>
    <message>
        <source>The unit.</source>
        <translation>L&apos;unità.</translation>
    </message>
    <message>
        <source>Which of the unit&apos;s tests; by default the latest.</source>
        <translation>Quale prova dell&apos;unità; se omessa, l&apos;ultima.</translation>
    </message>
    <message>
        <source>The start: ISO 8601 (UTC unless it has an offset), or seconds.</source>
        <translation>L&apos;inizio: ISO 8601 (UTC se non ha un offset) o secondi.</translation>
    </message>
    <message>
        <source>The end, which is included.</source>
        <translation>La fine, inclusa.</translation>
    </message>
    <message>
        <source>The person to record.</source>
        <translation>La persona da registrare.</translation>
    </message>
    <message>
        <source>A note to record.</source>
        <translation>Una nota da registrare.</translation>
    </message>
    <message>
        <source>A setting; may be repeated.</source>
        <translation>Un&apos;impostazione; si può ripetere.</translation>
    </message>
    <message>
        <source>Only this product type.</source>
        <translation>Solo questo tipo di prodotto.</translation>
    </message>
    <message>
        <source>Fixes what is random.</source>
        <translation>Rende ripetibili le scelte casuali.</translation>
    </message>
    <message>
        <source>Print JSON.</source>
        <translation>Stampa in JSON.</translation>
    </message>
    <message>
        <source>The file to write.</source>
        <translation>Il file da scrivere.</translation>
    </message>
    <message>
        <source>Linegauge scores test curves and machine histories, and records the decisions taken on them.</source>
        <translation>Linegauge assegna un punteggio a curve di prova e storici di macchina e registra le decisioni prese.</translation>
    </message>
    <message>
        <source>Open the window. WS is a workspace file.</source>
        <translation>Apre la finestra. WS è il file di un&apos;area di lavoro.</translation>
    </message>
    <message>
        <source>Add --help to a subcommand for its options. Exit codes: 0 done, 1 failed, 2 wrong usage.</source>
        <translation>Aggiungere --help a un sottocomando per vederne le opzioni. Codici di uscita: 0 riuscito, 1 fallito, 2 uso errato.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Mostra questo aiuto.</translation>
    </message>
    <message>
        <source>Usage: %1</source>
        <translation>Uso: %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a subcommand or an option of Linegauge.</source>
        <translation>&quot;%1&quot; non è un sottocomando né un&apos;opzione di Linegauge.</translation>
    </message>
    <message>
        <source>See: %1</source>
        <translation>Vedere: %1</translation>
    </message>
    <message>
        <source>The output could not be written in full. Free some space and try again.</source>
        <translation>Impossibile scrivere tutto l&apos;output. Liberare spazio e riprovare.</translation>
    </message>
    <message>
        <source>The demo workspace is %1. All of its data is simulated.</source>
        <translation>L&apos;area di lavoro demo è %1. Tutti i suoi dati sono simulati.</translation>
    </message>
    <message>
        <source>Dataset &quot;%1&quot;, model &quot;%2&quot;:</source>
        <translation>Dataset &quot;%1&quot;, modello &quot;%2&quot;:</translation>
    </message>
    <message>
        <source>Signals:</source>
        <translation>Segnali:</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not known here. Use one of: %2.</source>
        <translation>&quot;%1&quot; non è riconosciuto qui. Usare uno tra: %2.</translation>
    </message>
    <message>
        <source>Create a workspace of simulated data, train on it and print the result.</source>
        <translation>Crea un&apos;area di lavoro con dati simulati, addestra su di essi e stampa il risultato.</translation>
    </message>
    <message>
        <source>Show how files would be read.</source>
        <translation>Mostra come verrebbero letti i file.</translation>
    </message>
    <message>
        <source>Print the data as clean CSV.</source>
        <translation>Stampa i dati come CSV pulito.</translation>
    </message>
    <message>
        <source>Add files to a dataset; creates the workspace and the dataset if need be.</source>
        <translation>Aggiunge file a un dataset; se occorre crea l&apos;area di lavoro e il dataset.</translation>
    </message>
    <message>
        <source>List what the workspace holds, as CSV.</source>
        <translation>Elenca il contenuto dell&apos;area di lavoro, in CSV.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a history and has no units. Use &quot;events&quot; to list what to label.</source>
        <translation>&quot;%1&quot; è uno storico e non ha unità. Usare &quot;events&quot; per elencare che cosa etichettare.</translation>
    </message>
    <message>
        <source>%1 is recalibrated. The version before it is kept.</source>
        <translation>%1 è stato ricalibrato. La versione precedente è conservata.</translation>
    </message>
    <message>
        <source>How many.</source>
        <translation>Quante.</translation>
    </message>
    <message>
        <source>Print the units to label next, one a line.</source>
        <translation>Stampa le prossime unità da etichettare, una per riga.</translation>
    </message>
    <message>
        <source>Add the reason, after a tab.</source>
        <translation>Aggiunge il motivo, dopo una tabulazione.</translation>
    </message>
    <message>
        <source>Retrain the model&apos;s detector as time goes by, and compare threshold rules and filters.</source>
        <translation>Riaddestra il rilevatore del modello con il passare del tempo e confronta regole di soglia e filtri.</translation>
    </message>
    <message>
        <source>The length of one period; by default a week.</source>
        <translation>La durata di un periodo; se omessa, una settimana.</translation>
    </message>
    <message>
        <source>Refit a hybrid model to a stretch of good running, as a new version.</source>
        <translation>Riadatta un modello hybrid a un tratto di buon funzionamento, come nuova versione.</translation>
    </message>
    <message>
        <source>Print the labelled units that are most like this one.</source>
        <translation>Stampa le unità etichettate più simili a questa.</translation>
    </message>
    <message>
        <source>Print the labels that differ and are not settled, and say how well labellers agree.</source>
        <translation>Stampa le etichette discordanti non risolte e indica quanto concorda chi etichetta.</translation>
    </message>
    <message>
        <source>Compare the stored models, or freshly trained detectors, on the same labels.</source>
        <translation>Confronta sulle stesse etichette i modelli salvati o rilevatori appena addestrati.</translation>
    </message>
    <message>
        <source>Names, each perhaps with settings as in binn:score=residual.</source>
        <translation>Nomi, eventualmente con impostazioni come in binn:score=residual.</translation>
    </message>
    <message>
        <source>How often to train each.</source>
        <translation>Quante volte addestrare ciascuno.</translation>
    </message>
    <message>
        <source>There is no display for the window. Use the subcommands instead; see linegauge --help.</source>
        <translation>Non c&apos;è un display per la finestra. Usare i sottocomandi; vedere linegauge --help.</translation>
    </message>
    <message>
        <source>Trained %1 with the detector %2. Its threshold is %3.</source>
        <translation>%1 addestrato con il rilevatore %2. La sua soglia è %3.</translation>
    </message>
    <message>
        <source>Unit %1: %2</source>
        <translation>Unità %1: %2</translation>
    </message>
    <message>
        <source>Only a history has events. For test curves, use &quot;score&quot;.</source>
        <translation>Solo uno storico ha eventi. Per le curve di prova usare &quot;score&quot;.</translation>
    </message>
    <message>
        <source>--from and --to pick a period of a history, and this dataset holds test curves.</source>
        <translation>--from e --to scelgono un periodo di uno storico, ma questo dataset contiene curve di prova.</translation>
    </message>
    <message>
        <source>Rules:</source>
        <translation>Regole:</translation>
    </message>
    <message>
        <source>%1 is in service for %2.</source>
        <translation>%1 è in servizio per %2.</translation>
    </message>
    <message>
        <source>Train a model, or a new version of it, with the labels there are now.</source>
        <translation>Addestra un modello, o una sua nuova versione, con le etichette attuali.</translation>
    </message>
    <message>
        <source>The method; see below.</source>
        <translation>Il metodo; vedere sotto.</translation>
    </message>
    <message>
        <source>The signal to predict.</source>
        <translation>Il segnale da prevedere.</translation>
    </message>
    <message>
        <source>The signals to read.</source>
        <translation>I segnali da leggere.</translation>
    </message>
    <message>
        <source>Print scores and flags as CSV.</source>
        <translation>Stampa punteggi e segnalazioni in CSV.</translation>
    </message>
    <message>
        <source>Set and print the model&apos;s threshold, from its training dataset or --dataset.</source>
        <translation>Imposta e stampa la soglia del modello, dal suo dataset di addestramento o da --dataset.</translation>
    </message>
    <message>
        <source>How to choose; see below.</source>
        <translation>Come scegliere; vedere sotto.</translation>
    </message>
    <message>
        <source>The cost of a false alarm.</source>
        <translation>Il costo di un falso allarme.</translation>
    </message>
    <message>
        <source>The cost of a miss.</source>
        <translation>Il costo di un difetto sfuggito.</translation>
    </message>
    <message>
        <source>Why it is changed.</source>
        <translation>Il motivo della modifica.</translation>
    </message>
    <message>
        <source>Compare the model&apos;s flags with the labels.</source>
        <translation>Confronta le segnalazioni del modello con le etichette.</translation>
    </message>
    <message>
        <source>Print a history&apos;s events as CSV.</source>
        <translation>Stampa gli eventi di uno storico in CSV.</translation>
    </message>
    <message>
        <source>Print a model&apos;s settings and what its training found.</source>
        <translation>Stampa le impostazioni di un modello e i risultati del suo addestramento.</translation>
    </message>
    <message>
        <source>Put a model, or an earlier version of it, into service.</source>
        <translation>Mette in servizio un modello o una sua versione precedente.</translation>
    </message>
    <message>
        <source>--once is for a folder; a broker always has more to come.</source>
        <translation>--once vale per una cartella; da un broker possono sempre arrivare altri dati.</translation>
    </message>
    <message>
        <source>Watching. Stop with Ctrl-C.</source>
        <translation>In ascolto. Interrompere con Ctrl-C.</translation>
    </message>
    <message>
        <source>%1 is trained, and waits for an engineer to put it into service.</source>
        <translation>%1 è addestrato e attende che un tecnico lo metta in servizio.</translation>
    </message>
    <message>
        <source>The PIN is removed.</source>
        <translation>Il PIN è stato rimosso.</translation>
    </message>
    <message>
        <source>New PIN:</source>
        <translation>Nuovo PIN:</translation>
    </message>
    <message>
        <source>The PIN is set.</source>
        <translation>Il PIN è impostato.</translation>
    </message>
    <message>
        <source>Password:</source>
        <translation>Password:</translation>
    </message>
    <message>
        <source>The password is kept in %1.</source>
        <translation>La password è conservata in %1.</translation>
    </message>
    <message>
        <source>The backup is %1.</source>
        <translation>Il backup è %1.</translation>
    </message>
    <message>
        <source>%1 is sound.</source>
        <translation>%1 è integro.</translation>
    </message>
    <message>
        <source>Store and score live data, and print each verdict as CSV.</source>
        <translation>Salva e valuta i dati live e stampa ogni esito in CSV.</translation>
    </message>
    <message>
        <source>Take what the folder holds, then stop.</source>
        <translation>Acquisisce il contenuto della cartella, poi termina.</translation>
    </message>
    <message>
        <source>Exchange records with another workspace or the plant&apos;s database; by default, the last one.</source>
        <translation>Scambia le voci con un&apos;altra area di lavoro o con il database dell&apos;impianto; se omesso, con l&apos;ultimo usato.</translation>
    </message>
    <message>
        <source>The workspace or database, as an option.</source>
        <translation>L&apos;area di lavoro o il database, come opzione.</translation>
    </message>
    <message>
        <source>Keep syncing at this interval, also through outages.</source>
        <translation>Continua a sincronizzare con questo intervallo, anche in caso di interruzioni.</translation>
    </message>
    <message>
        <source>Compare the latest scores with those of training, as CSV.</source>
        <translation>Confronta gli ultimi punteggi con quelli dell&apos;addestramento, in CSV.</translation>
    </message>
    <message>
        <source>Train a new version on recent good data, and print it beside the old one, which stays in service.</source>
        <translation>Addestra una nuova versione su dati buoni recenti e la stampa accanto alla precedente, che resta in servizio.</translation>
    </message>
    <message>
        <source>How many units or samples to retrain on; 0 works it out.</source>
        <translation>Su quante unità o campioni riaddestrare; con 0 il numero è automatico.</translation>
    </message>
    <message>
        <source>Go back to the model that was in service before.</source>
        <translation>Torna al modello che era in servizio prima.</translation>
    </message>
    <message>
        <source>Set the engineer&apos;s PIN, which is read from standard input.</source>
        <translation>Imposta il PIN del tecnico, letto dallo standard input.</translation>
    </message>
    <message>
        <source>Remove the PIN.</source>
        <translation>Rimuove il PIN.</translation>
    </message>
    <message>
        <source>Remember the password for a broker or database, which is read from standard input.</source>
        <translation>Memorizza la password di un broker o database, letta dallo standard input.</translation>
    </message>
    <message>
        <source>Write a copy of the workspace, also while it is in use.</source>
        <translation>Scrive una copia dell&apos;area di lavoro, anche mentre è in uso.</translation>
    </message>
    <message>
        <source>Put a backup in the workspace&apos;s place, and keep the replaced file.</source>
        <translation>Mette un backup al posto dell&apos;area di lavoro e conserva il file sostituito.</translation>
    </message>
    <message>
        <source>Read the whole workspace and report any damage.</source>
        <translation>Legge tutta l&apos;area di lavoro e segnala eventuali danni.</translation>
    </message>
    <message>
        <source>Give either --file, or --as with --unit or a stretch.</source>
        <translation>Indicare --file, oppure --as con --unit o un tratto.</translation>
    </message>
    <message>
        <source>Recorded: %1.</source>
        <translation>Registrato: %1.</translation>
    </message>
    <message>
        <source>Recorded: %1. The model&apos;s verdict: %2.</source>
        <translation>Registrato: %1. Esito del modello: %2.</translation>
    </message>
    <message>
        <source>Record labels from a file, or one for a unit or a stretch.</source>
        <translation>Registra le etichette da un file, oppure una per un&apos;unità o un tratto.</translation>
    </message>
    <message>
        <source>A table of unit,label or from,to,label.</source>
        <translation>Una tabella con unit,label o from,to,label.</translation>
    </message>
    <message>
        <source>The kind of fault.</source>
        <translation>Il tipo di difetto.</translation>
    </message>
    <message>
        <source>Rule on a disagreement between labellers.</source>
        <translation>Risolve un disaccordo tra chi ha etichettato.</translation>
    </message>
    <message>
        <source>Record a decision on a unit or a stretch, with the model&apos;s evidence.</source>
        <translation>Registra una decisione su un&apos;unità o un tratto, con i riscontri del modello.</translation>
    </message>
    <message>
        <source>Write the current labels, the current decisions or every record, as CSV or xlsx.</source>
        <translation>Scrive le etichette attuali, le decisioni attuali o tutte le voci, in CSV o xlsx.</translation>
    </message>
    <message>
        <source>Only rows with these words.</source>
        <translation>Solo le righe con queste parole.</translation>
    </message>
    <message>
        <source>The report is %1.</source>
        <translation>Il rapporto è %1.</translation>
    </message>
    <message>
        <source>Write a unit&apos;s record, or the summary of a period, as PDF.</source>
        <translation>Scrive in PDF la scheda di un&apos;unità o il riepilogo di un periodo.</translation>
    </message>
    <message>
        <source>Cancelled. Nothing was changed.</source>
        <translation>Annullato. Non è stato modificato nulla.</translation>
    </message>
    <message>
        <source>The computer ran out of memory. Close other programs or use less data.</source>
        <translation>Il computer ha esaurito la memoria. Chiudere altri programmi o usare meno dati.</translation>
    </message>
    <message>
        <source>Unexpected failure: %1. Please report it.</source>
        <translation>Errore imprevisto: %1. Si prega di segnalarlo.</translation>
    </message>
    <message>
        <source>Test curves</source>
        <translation>Curve di prova</translation>
    </message>
    <message>
        <source>Machine history</source>
        <translation>Storico macchina</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>Conforme</translation>
    </message>
    <message>
        <source>Bad</source>
        <translation>Difettoso</translation>
    </message>
    <message>
        <source>Unsure</source>
        <translation>Incerto</translation>
    </message>
    <message>
        <source>Withdrawn</source>
        <translation>Ritirata</translation>
    </message>
    <message>
        <source>Chosen by hand</source>
        <translation>Scelta a mano</translation>
    </message>
    <message>
        <source>Imported</source>
        <translation>Importata</translation>
    </message>
    <message>
        <source>Suggested</source>
        <translation>Suggerita</translation>
    </message>
    <message>
        <source>Drawn at random</source>
        <translation>Estratta a caso</translation>
    </message>
    <message>
        <source>Not scored</source>
        <translation>Non valutato</translation>
    </message>
    <message>
        <source>Pass</source>
        <translation>Passa</translation>
    </message>
    <message>
        <source>Check by hand</source>
        <translation>Da controllare</translation>
    </message>
    <message>
        <source>Fail</source>
        <translation>Non passa</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Rilascia</translation>
    </message>
    <message>
        <source>Retest</source>
        <translation>Riprova</translation>
    </message>
    <message>
        <source>Rework</source>
        <translation>Rilavora</translation>
    </message>
    <message>
        <source>Scrap</source>
        <translation>Scarta</translation>
    </message>
    <message>
        <source>Acknowledge</source>
        <translation>Prendi atto</translation>
    </message>
    <message>
        <source>Inspect</source>
        <translation>Ispeziona</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Ferma</translation>
    </message>
    <message>
        <source>Keep running</source>
        <translation>Prosegui</translation>
    </message>
    <message>
        <source>No filter</source>
        <translation>Nessun filtro</translation>
    </message>
    <message>
        <source>Smooth the score (pre)</source>
        <translation>Smussa il punteggio (pre)</translation>
    </message>
    <message>
        <source>Smooth the alarms (post)</source>
        <translation>Smussa gli allarmi (post)</translation>
    </message>
    <message>
        <source>%1 v%2</source>
        <translation>%1 v%2</translation>
    </message>
    <message>
        <source>%1 (test %2)</source>
        <translation>%1 (prova %2)</translation>
    </message>
    <message>
        <source>%1 has no signal &quot;%2&quot;. The nearest name is &quot;%3&quot;. Correct the name, or use data that has this signal.</source>
        <translation>%1 non ha il segnale &quot;%2&quot;. Il nome più simile è &quot;%3&quot;. Correggere il nome o usare dati che abbiano questo segnale.</translation>
    </message>
    <message>
        <source>Stored samples are damaged. Restore the workspace from a backup.</source>
        <translation>I campioni salvati sono danneggiati. Ripristinare l&apos;area di lavoro da un backup.</translation>
    </message>
    <message>
        <source>The setting %1 cannot be &quot;%2&quot;. Use one of: %3.</source>
        <translation>L&apos;impostazione %1 non può essere &quot;%2&quot;. Usare uno tra: %3.</translation>
    </message>
    <message>
        <source>The setting %1 cannot be &quot;%2&quot;. Use a whole number from %3 to %4.</source>
        <translation>L&apos;impostazione %1 non può essere &quot;%2&quot;. Usare un numero intero da %3 a %4.</translation>
    </message>
    <message>
        <source>The setting %1 cannot be &quot;%2&quot;. Use a number from %3 to %4.</source>
        <translation>L&apos;impostazione %1 non può essere &quot;%2&quot;. Usare un numero da %3 a %4.</translation>
    </message>
    <message>
        <source>There is no setting &quot;%1&quot; here. Use one of: %2.</source>
        <translation>Qui non esiste l&apos;impostazione &quot;%1&quot;. Usarne una tra: %2.</translation>
    </message>
    <message>
        <source>%1 days</source>
        <translation>%1 giorni</translation>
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
        <translation>da %1 a %2</translation>
    </message>
    <message>
        <source>at %1</source>
        <translation>a %1</translation>
    </message>
    <message>
        <source>%1 is too high %2: %3 where %4 is expected.</source>
        <translation>%1 è troppo alto %2: %3 invece del valore atteso %4.</translation>
    </message>
    <message>
        <source>%1 is too low %2: %3 where %4 is expected.</source>
        <translation>%1 è troppo basso %2: %3 invece del valore atteso %4.</translation>
    </message>
    <message>
        <source>The curve leaves the expected band in places, but its score is under the threshold.</source>
        <translation>La curva esce in alcuni punti dalla banda attesa, ma il punteggio è sotto la soglia.</translation>
    </message>
    <message>
        <source>The curve stays within the expected band.</source>
        <translation>La curva resta nella banda attesa.</translation>
    </message>
    <message>
        <source>The test took %1, where %2 is usual.</source>
        <translation>La prova è durata %1, mentre di solito dura %2.</translation>
    </message>
    <message>
        <source>The curve is as expected, but its score is over the threshold.</source>
        <translation>La curva è come atteso, ma il punteggio supera la soglia.</translation>
    </message>
    <message>
        <source>Both costs are zero, so every threshold is equally cheap. Enter what a false alarm and a miss cost.</source>
        <translation>Entrambi i costi sono zero, quindi tutte le soglie si equivalgono. Inserire il costo di un falso allarme e di un difetto sfuggito.</translation>
    </message>
    <message>
        <source>At these costs, checking by hand saves nothing.</source>
        <translation>Con questi costi il controllo manuale non fa risparmiare nulla.</translation>
    </message>
    <message>
        <source>False alarms cost nothing, so this threshold catches every labelled defect.</source>
        <translation>I falsi allarmi non costano nulla, quindi questa soglia rileva tutti i difetti etichettati.</translation>
    </message>
    <message>
        <source>Misses cost nothing, so this threshold raises no false alarm.</source>
        <translation>I difetti sfuggiti non costano nulla, quindi questa soglia non dà falsi allarmi.</translation>
    </message>
    <message>
        <source>Only a history has events. For test curves, use the rule &quot;cost&quot;.</source>
        <translation>Solo uno storico ha eventi. Per le curve di prova usare la regola &quot;cost&quot;.</translation>
    </message>
    <message>
        <source>Equal scores cannot be told apart, so only %1 are flagged.</source>
        <translation>I punteggi uguali non si possono distinguere, quindi le segnalazioni si fermano a %1.</translation>
    </message>
    <message>
        <source>Promising at most %1 false alarms takes %2 units labelled good, and there are %3. Label more, or allow more false alarms.</source>
        <translation>Per garantire al massimo %1 di falsi allarmi servono %2 unità etichettate come buone, e ce ne sono %3. Etichettarne altre o ammettere più falsi allarmi.</translation>
    </message>
    <message>
        <source>Lowest cost</source>
        <translation>Costo minimo</translation>
    </message>
    <message>
        <source>Lowest cost by events</source>
        <translation>Costo minimo per eventi</translation>
    </message>
    <message>
        <source>Best balance (F1)</source>
        <translation>Miglior equilibrio (F1)</translation>
    </message>
    <message>
        <source>Catch at least</source>
        <translation>Rileva almeno</translation>
    </message>
    <message>
        <source>False alarms at most</source>
        <translation>Falsi allarmi max</translation>
    </message>
    <message>
        <source>Inspect at most</source>
        <translation>Ispeziona al massimo</translation>
    </message>
    <message>
        <source>Far outside training (box)</source>
        <translation>Ben oltre l&apos;addestramento (box)</translation>
    </message>
    <message>
        <source>Above all training (max)</source>
        <translation>Sopra l&apos;addestramento (max)</translation>
    </message>
    <message>
        <source>Set by hand</source>
        <translation>Impostata a mano</translation>
    </message>
    <message>
        <source>The share of the labelled defects to catch (recall).</source>
        <translation>La quota dei difetti etichettati da rilevare (richiamo).</translation>
    </message>
    <message>
        <source>The share of good units that may be flagged (a conformal bound).</source>
        <translation>La quota di unità buone che può essere segnalata (limite di predizione conforme).</translation>
    </message>
    <message>
        <source>The share of all units that can be inspected.</source>
        <translation>La quota di tutte le unità che si può ispezionare.</translation>
    </message>
    <message>
        <source>Flags what lies above this percentile of the training scores.</source>
        <translation>Segnala ciò che supera questo percentile dei punteggi di addestramento.</translation>
    </message>
    <message>
        <source>The chance that a healthy sample is flagged.</source>
        <translation>La probabilità che un campione sano venga segnalato.</translation>
    </message>
    <message>
        <source>The threshold itself.</source>
        <translation>La soglia stessa.</translation>
    </message>
    <message>
        <source>Only bad ones are labelled, so false alarms cannot be counted. Label some good ones too.</source>
        <translation>Sono etichettati solo casi difettosi, quindi non si possono contare i falsi allarmi. Etichettarne anche alcuni buoni.</translation>
    </message>
    <message>
        <source>Nothing is labelled bad, so misses cannot be counted. Label some bad ones too.</source>
        <translation>Nulla è etichettato come difettoso, quindi non si possono contare i difetti sfuggiti. Etichettare anche alcuni casi difettosi.</translation>
    </message>
    <message>
        <source>Nothing is labelled yet, so the threshold goes by percentile. With good and bad labels you would see missed defects, false alarms and their cost.</source>
        <translation>Non ci sono ancora etichette, quindi la soglia segue il percentile. Con etichette di buoni e difettosi si vedrebbero difetti sfuggiti, falsi allarmi e il loro costo.</translation>
    </message>
    <message>
        <source>Nothing here could be scored, so there is no threshold to choose. Use a model that fits this data.</source>
        <translation>Qui non è stato possibile valutare nulla, quindi non c&apos;è una soglia da scegliere. Usare un modello adatto a questi dati.</translation>
    </message>
    <message>
        <source>The rule &quot;%1&quot; needs labels. %2</source>
        <translation>La regola &quot;%1&quot; richiede etichette. %2</translation>
    </message>
    <message>
        <source>All scores are equal, so no threshold can tell them apart.</source>
        <translation>Tutti i punteggi sono uguali, quindi nessuna soglia può distinguerli.</translation>
    </message>
    <message>
        <source>This detector gives no probabilities, so alpha was taken as a share of the training scores.</source>
        <translation>Questo rilevatore non dà probabilità, quindi alfa è stato inteso come quota dei punteggi di addestramento.</translation>
    </message>
    <message>
        <source>The stored model is damaged. Train it again, or restore the workspace from a backup.</source>
        <translation>Il modello salvato è danneggiato. Riaddestrarlo o ripristinare l&apos;area di lavoro da un backup.</translation>
    </message>
    <message>
        <source>The model comes from a newer version of Linegauge. Install the newer version.</source>
        <translation>Il modello proviene da una versione più recente di Linegauge. Installare la versione più recente.</translation>
    </message>
    <message>
        <source>Works on</source>
        <translation>Lavora su</translation>
    </message>
    <message>
        <source>Six statistics of each window, or the samples themselves.</source>
        <translation>Sei statistiche di ogni finestra, oppure i campioni stessi.</translation>
    </message>
    <message>
        <source>A baseline for signals that move together: flags what the main patterns cannot rebuild.</source>
        <translation>Un metodo di base per segnali che variano insieme: segnala ciò che gli andamenti principali non riescono a ricostruire.</translation>
    </message>
    <message>
        <source>Variance kept</source>
        <translation>Varianza mantenuta</translation>
    </message>
    <message>
        <source>The share of the variance that the main patterns explain.</source>
        <translation>La quota di varianza spiegata dagli andamenti principali.</translation>
    </message>
    <message>
        <source>A baseline for a few thousand examples: draws a frontier around the usual ones.</source>
        <translation>Un metodo di base per qualche migliaio di esempi: traccia un confine attorno a quelli abituali.</translation>
    </message>
    <message>
        <source>Share outside</source>
        <translation>Quota esterna</translation>
    </message>
    <message>
        <source>The share of the training data that may lie outside the frontier (nu).</source>
        <translation>La quota dei dati di addestramento che può restare fuori dal confine (nu).</translation>
    </message>
    <message>
        <source>A baseline for almost any data: flags what a few random cuts set apart.</source>
        <translation>Un metodo di base per quasi tutti i dati: segnala ciò che pochi tagli casuali riescono a isolare.</translation>
    </message>
    <message>
        <source>Trees</source>
        <translation>Alberi</translation>
    </message>
    <message>
        <source>More trees give steadier scores.</source>
        <translation>Più alberi danno punteggi più stabili.</translation>
    </message>
    <message>
        <source>A baseline for data with several normal states: flags what is lonelier than its neighbours.</source>
        <translation>Un metodo di base per dati con più stati normali: segnala ciò che è più isolato dei suoi vicini.</translation>
    </message>
    <message>
        <source>Neighbours</source>
        <translation>Vicini</translation>
    </message>
    <message>
        <source>How many neighbours to compare with.</source>
        <translation>Con quanti vicini fare il confronto.</translation>
    </message>
    <message>
        <source>A baseline for plenty of data: flags what a small neural network cannot rebuild.</source>
        <translation>Un metodo di base per molti dati: segnala ciò che una piccola rete neurale non riesce a ricostruire.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a condition. Write it as in &quot;Power &gt; 0 and Speed &gt;= 5&quot;.</source>
        <translation>&quot;%1&quot; non è una condizione. Scriverla come in &quot;Potenza &gt; 0 and Velocita &gt;= 5&quot;.</translation>
    </message>
    <message>
        <source>The history</source>
        <translation>Lo storico</translation>
    </message>
    <message>
        <source>Running time</source>
        <translation>Tempo di marcia</translation>
    </message>
    <message>
        <source>Idle time</source>
        <translation>Tempo di sosta</translation>
    </message>
    <message>
        <source>running, part %1</source>
        <translation>marcia, parte %1</translation>
    </message>
    <message>
        <source>idle, part %1</source>
        <translation>sosta, parte %1</translation>
    </message>
    <message>
        <source>time on</source>
        <translation>tempo in ON</translation>
    </message>
    <message>
        <source>The detector &quot;ensemble&quot; needs a target. Choose the signal to predict.</source>
        <translation>Il rilevatore &quot;ensemble&quot; richiede un obiettivo. Scegliere il segnale da prevedere.</translation>
    </message>
    <message>
        <source>The target &quot;%1&quot; is constant in the training period, so there is nothing to learn. Choose another target or period.</source>
        <translation>L&apos;obiettivo &quot;%1&quot; è costante nel periodo di addestramento, quindi non c&apos;è nulla da imparare. Scegliere un altro obiettivo o periodo.</translation>
    </message>
    <message>
        <source>Typical error (RMSE)</source>
        <translation>Errore tipico (RMSE)</translation>
    </message>
    <message>
        <source>Calibration curve</source>
        <translation>Curva di calibrazione</translation>
    </message>
    <message>
        <source>On blocks of time that the members had not seen. On the diagonal, the bands mean what they say.</source>
        <translation>Su blocchi di tempo che i membri non avevano visto. Sulla diagonale, le bande sono attendibili.</translation>
    </message>
    <message>
        <source>Predicted share below a value</source>
        <translation>Quota prevista sotto un valore</translation>
    </message>
    <message>
        <source>Observed share</source>
        <translation>Quota osservata</translation>
    </message>
    <message>
        <source>Wilson interval</source>
        <translation>Intervallo di Wilson</translation>
    </message>
    <message>
        <source>Ideal</source>
        <translation>Ideale</translation>
    </message>
    <message>
        <source>As trained</source>
        <translation>Come addestrato</translation>
    </message>
    <message>
        <source>Recalibrated</source>
        <translation>Ricalibrato</translation>
    </message>
    <message>
        <source>Fit on held-out time</source>
        <translation>Adattamento su periodi non visti</translation>
    </message>
    <message>
        <source>Lower is better.</source>
        <translation>Più basso è meglio.</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Indice</translation>
    </message>
    <message>
        <source>Calibration error</source>
        <translation>Errore di calibrazione</translation>
    </message>
    <message>
        <source>Negative log-likelihood (NLL)</source>
        <translation>Log-verosimiglianza negativa (NLL)</translation>
    </message>
    <message>
        <source>For one signal that follows from others, such as a bearing&apos;s temperature from load and weather: predicts it with a confidence band.</source>
        <translation>Per un segnale che dipende da altri, come la temperatura di un cuscinetto da carico e meteo: lo prevede con una banda di confidenza.</translation>
    </message>
    <message>
        <source>Alarm when it is</source>
        <translation>Allarme se è</translation>
    </message>
    <message>
        <source>Which side of the band means a fault.</source>
        <translation>Quale lato della banda indica un guasto.</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Punteggio</translation>
    </message>
    <message>
        <source>Loss</source>
        <translation>Perdita</translation>
    </message>
    <message>
        <source>NLL members predict a variance too; MSE members are the comparison.</source>
        <translation>I membri NLL prevedono anche una varianza; i membri MSE servono da confronto.</translation>
    </message>
    <message>
        <source>Recalibrate</source>
        <translation>Ricalibra</translation>
    </message>
    <message>
        <source>Fit the band to the errors on held-out time.</source>
        <translation>Adatta la banda agli errori su periodi non visti.</translation>
    </message>
    <message>
        <source>Members</source>
        <translation>Membri</translation>
    </message>
    <message>
        <source>How many networks make the ensemble.</source>
        <translation>Quante reti compongono l&apos;ensemble.</translation>
    </message>
    <message>
        <source>Dropout</source>
        <translation>Dropout</translation>
    </message>
    <message>
        <source>The share of channels dropped in each pass.</source>
        <translation>La quota di canali esclusi a ogni passata.</translation>
    </message>
    <message>
        <source>The detector &quot;sparse-ae&quot; needs the signal that marks running. Choose it with the setting &quot;running&quot;.</source>
        <translation>Il rilevatore &quot;sparse-ae&quot; richiede il segnale che indica la marcia. Sceglierlo con l&apos;impostazione &quot;running&quot;.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; marks %2 usable cycles in the training period, and at least %3 are needed. Choose a signal that switches between running and idle, or a longer period.</source>
        <translation>&quot;%1&quot; individua %2 cicli utilizzabili nel periodo di addestramento, ma ne servono almeno %3. Scegliere un segnale che alterni marcia e sosta, o un periodo più lungo.</translation>
    </message>
    <message>
        <source>The last cycle ran for %1 and was idle for %2.</source>
        <translation>L&apos;ultimo ciclo è stato in marcia per %1 e in sosta per %2.</translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation>Cicli</translation>
    </message>
    <message>
        <source>The machine runs while %1 is above %2.</source>
        <translation>La macchina è in marcia quando %1 è sopra %2.</translation>
    </message>
    <message>
        <source>The machine runs while %1 is below %2.</source>
        <translation>La macchina è in marcia quando %1 è sotto %2.</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Numero</translation>
    </message>
    <message>
        <source>Learnt from</source>
        <translation>Usati per imparare</translation>
    </message>
    <message>
        <source>Left out for a gap</source>
        <translation>Esclusi per una lacuna</translation>
    </message>
    <message>
        <source>Left out for a frozen sensor</source>
        <translation>Esclusi per un sensore bloccato</translation>
    </message>
    <message>
        <source>For machines that run and rest in turn, such as compressors and presses: judges each cycle as a whole.</source>
        <translation>Per macchine che alternano marcia e sosta, come compressori e presse: giudica ogni ciclo nel suo insieme.</translation>
    </message>
    <message>
        <source>Marks running</source>
        <translation>Segnale di marcia</translation>
    </message>
    <message>
        <source>The signal that shows when the machine runs.</source>
        <translation>Il segnale che indica quando la macchina è in marcia.</translation>
    </message>
    <message>
        <source>Runs when it is</source>
        <translation>In marcia se è</translation>
    </message>
    <message>
        <source>Whether that signal is high or low while the machine runs.</source>
        <translation>Se quel segnale è alto o basso mentre la macchina è in marcia.</translation>
    </message>
    <message>
        <source>Networks</source>
        <translation>Reti</translation>
    </message>
    <message>
        <source>One network reads the analogue signals, and one the digital.</source>
        <translation>Una rete legge i segnali analogici e una quelli digitali.</translation>
    </message>
    <message>
        <source>No signal changes its level in the training period, so there are no events to learn from. Choose a period in which the machine works.</source>
        <translation>Nessun segnale cambia livello nel periodo di addestramento, quindi non ci sono eventi da cui imparare. Scegliere un periodo in cui la macchina lavora.</translation>
    </message>
    <message>
        <source>%1 went on</source>
        <translation>%1 passato a ON</translation>
    </message>
    <message>
        <source>%1 went off</source>
        <translation>%1 passato a OFF</translation>
    </message>
    <message>
        <source>%1 before %2; training only saw the reverse.</source>
        <translation>%1 prima di %2; in addestramento si è visto solo il contrario.</translation>
    </message>
    <message>
        <source>%1 and then %2, which training never saw.</source>
        <translation>%1 e poi %2, cosa mai vista in addestramento.</translation>
    </message>
    <message>
        <source>How often an event of the row&apos;s signal is followed by one of the column&apos;s. %1 of the entries reach C_TH = %2; dots fall short of it.</source>
        <translation>Quanto spesso un evento del segnale della riga è seguito da uno di quello della colonna. Valori che raggiungono C_TH = %2: %1; i punti restano al di sotto.</translation>
    </message>
    <message>
        <source>Signal connection matrix</source>
        <translation>Matrice di connessione dei segnali</translation>
    </message>
    <message>
        <source>The detector &quot;structured-tdnn&quot; needs both healthy time and stretches labelled bad within the training period. Label some faults, or use structured-ae, which needs no labels.</source>
        <translation>Il rilevatore &quot;structured-tdnn&quot; richiede, nel periodo di addestramento, sia tratti sani sia tratti etichettati come difettosi. Etichettare alcuni guasti o usare structured-ae, che non richiede etichette.</translation>
    </message>
    <message>
        <source>Structure</source>
        <translation>Struttura</translation>
    </message>
    <message>
        <source>Weak connections stay cut (lasting), only start at zero as in the paper, or are left alone.</source>
        <translation>Le connessioni deboli restano tagliate (permanente), partono solo da zero come nell&apos;articolo, oppure restano invariate.</translation>
    </message>
    <message>
        <source>How often one signal&apos;s events must follow another&apos;s for the two to be connected.</source>
        <translation>Quanto spesso gli eventi di un segnale devono seguire quelli di un altro perché i due siano connessi.</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Livelli</translation>
    </message>
    <message>
        <source>Into how many levels an analogue signal is divided to find its events.</source>
        <translation>In quanti livelli si divide un segnale analogico per trovarne gli eventi.</translation>
    </message>
    <message>
        <source>Optimiser</source>
        <translation>Ottimizzatore</translation>
    </message>
    <message>
        <source>Adam also learns signals that seldom switch. The paper uses SGD with momentum.</source>
        <translation>Adam impara anche i segnali che commutano di rado. L&apos;articolo usa SGD con momento.</translation>
    </message>
    <message>
        <source>For PLC sequences of on/off signals: learns their order from healthy running, and needs no labels.</source>
        <translation>Per sequenze PLC di segnali on/off: ne impara l&apos;ordine dal funzionamento regolare e non richiede etichette.</translation>
    </message>
    <message>
        <source>For PLC sequences with labelled faults: learns to recognise those faults again.</source>
        <translation>Per sequenze PLC con guasti etichettati: impara a riconoscere quei guasti.</translation>
    </message>
    <message>
        <source>A baseline for PLC sequences: predicts each sample from the few before it.</source>
        <translation>Un metodo di base per sequenze PLC: prevede ogni campione dai pochi che lo precedono.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is both the target and an input, so the model would only copy it. Remove it from the inputs.</source>
        <translation>&quot;%1&quot; è sia l&apos;obiettivo sia un ingresso, quindi il modello si limiterebbe a copiarlo. Toglierlo dagli ingressi.</translation>
    </message>
    <message>
        <source>Left out, as most of their values in the training period are missing: %1.</source>
        <translation>Esclusi perché nel periodo di addestramento manca la maggior parte dei loro valori: %1.</translation>
    </message>
    <message>
        <source>%1 has no input with values in the training period. Choose other inputs or another period.</source>
        <translation>%1 non ha ingressi con valori nel periodo di addestramento. Scegliere altri ingressi o un altro periodo.</translation>
    </message>
    <message>
        <source>The dataset &quot;%1&quot;</source>
        <translation>Il dataset &quot;%1&quot;</translation>
    </message>
    <message>
        <source>Only a hybrid model can be recalibrated. Train this one again on the good stretch instead.</source>
        <translation>Si può ricalibrare solo un modello hybrid. Questo va invece riaddestrato sul tratto buono.</translation>
    </message>
    <message>
        <source>The training period is too short: it has %1 usable samples, and this detector needs %2. Choose a longer period, or loosen the condition.</source>
        <translation>Il periodo di addestramento è troppo breve: ha %1 campioni utilizzabili e questo rilevatore ne richiede %2. Scegliere un periodo più lungo o allentare la condizione.</translation>
    </message>
    <message>
        <source>Every signal is constant in the training period: the machine is in a single state, and there is nothing to learn. Choose a run that includes the start-up.</source>
        <translation>Tutti i segnali sono costanti nel periodo di addestramento: la macchina è in un solo stato e non c&apos;è nulla da imparare. Scegliere un periodo di marcia che includa l&apos;avviamento.</translation>
    </message>
    <message>
        <source>Only %1 samples of the training period are steady and healthy. Choose a run that goes on for longer after the start-up.</source>
        <translation>Solo %1 campioni del periodo di addestramento sono a regime e sani. Scegliere un periodo di marcia che prosegua più a lungo dopo l&apos;avviamento.</translation>
    </message>
    <message>
        <source>1. States of the run</source>
        <translation>1. Stati di funzionamento</translation>
    </message>
    <message>
        <source>First principal component</source>
        <translation>Prima componente principale</translation>
    </message>
    <message>
        <source>Second principal component</source>
        <translation>Seconda componente principale</translation>
    </message>
    <message>
        <source>Steady</source>
        <translation>A regime</translation>
    </message>
    <message>
        <source>Transient</source>
        <translation>Transitorio</translation>
    </message>
    <message>
        <source>Outlying</source>
        <translation>Isolato</translation>
    </message>
    <message>
        <source>Check that start-up and steady running are told apart. Signals used: %1.</source>
        <translation>Verificare che avviamento e marcia a regime siano distinti. Segnali usati: %1.</translation>
    </message>
    <message>
        <source>Against people&apos;s labels.</source>
        <translation>Rispetto alle etichette date dalle persone.</translation>
    </message>
    <message>
        <source>Against labels from clustering. This shows agreement with those, not accuracy.</source>
        <translation>Rispetto alle etichette del clustering. Indica la concordanza con queste, non l&apos;accuratezza.</translation>
    </message>
    <message>
        <source>2. Members and weights</source>
        <translation>2. Membri e pesi</translation>
    </message>
    <message>
        <source>On the validation fifth.</source>
        <translation>Sul quinto dei dati riservato alla validazione.</translation>
    </message>
    <message>
        <source>Member</source>
        <translation>Membro</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Peso</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Impostazioni</translation>
    </message>
    <message>
        <source>3. Confusion matrices</source>
        <translation>3. Matrici di confusione</translation>
    </message>
    <message>
        <source>On the test fifth.</source>
        <translation>Sul quinto dei dati riservato al test.</translation>
    </message>
    <message>
        <source>Caught</source>
        <translation>Rilevati</translation>
    </message>
    <message>
        <source>Missed</source>
        <translation>Sfuggiti</translation>
    </message>
    <message>
        <source>False</source>
        <translation>Falsi</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>Passati</translation>
    </message>
    <message>
        <source>Vote</source>
        <translation>Voto</translation>
    </message>
    <message>
        <source>For a machine with an acceptance run from start-up to steady state: three methods vote on every sample, and can be recalibrated on site.</source>
        <translation>Per una macchina con un collaudo dall&apos;avviamento al regime: tre metodi votano su ogni campione e si possono ricalibrare sul posto.</translation>
    </message>
    <message>
        <source>Who votes</source>
        <translation>Chi vota</translation>
    </message>
    <message>
        <source>All three members, or one alone for comparison.</source>
        <translation>Tutti e tre i membri, o uno solo per confronto.</translation>
    </message>
    <message>
        <source>%1 neighbours, %2 outside</source>
        <translation>%1 vicini, %2 all&apos;esterno</translation>
    </message>
    <message>
        <source>%1 epochs, batches of %2</source>
        <translation>%1 epoche, batch da %2</translation>
    </message>
    <message>
        <source>The signal &quot;%1&quot; was left out: most units have no values for it.</source>
        <translation>Il segnale &quot;%1&quot; è stato escluso: per la maggior parte delle unità non ha valori.</translation>
    </message>
    <message>
        <source>Training needs at least %1 usable units, and &quot;%2&quot; has %3. Import more. %4</source>
        <translation>L&apos;addestramento richiede almeno %1 unità utilizzabili e &quot;%2&quot; ne ha %3. Importarne altre. %4</translation>
    </message>
    <message>
        <source>Units left out of training: %1. %2</source>
        <translation>Unità escluse dall&apos;addestramento: %1. %2</translation>
    </message>
    <message>
        <source>The model &quot;%1&quot; was trained on another kind of data than &quot;%2&quot; holds. Choose another model.</source>
        <translation>Il modello &quot;%1&quot; è stato addestrato su un tipo di dati diverso da quello di &quot;%2&quot;. Scegliere un altro modello.</translation>
    </message>
    <message>
        <source>The curve</source>
        <translation>La curva</translation>
    </message>
    <message>
        <source>The curve is too short: it has %1 samples, and the model needs %2. Test the unit again.</source>
        <translation>La curva è troppo corta: ha %1 campioni e il modello ne richiede %2. Ripetere la prova dell&apos;unità.</translation>
    </message>
    <message>
        <source>The curve has no values for &quot;%1&quot;. Check the sensor and test the unit again.</source>
        <translation>La curva non ha valori per &quot;%1&quot;. Controllare il sensore e ripetere la prova dell&apos;unità.</translation>
    </message>
    <message>
        <source>The curve has values too extreme to score. Check the sensor and test the unit again.</source>
        <translation>La curva ha valori troppo estremi per essere valutata. Controllare il sensore e ripetere la prova dell&apos;unità.</translation>
    </message>
    <message>
        <source>More labels still pay.</source>
        <translation>Conviene ancora aggiungere etichette.</translation>
    </message>
    <message>
        <source>The last half of the labels gained little.</source>
        <translation>L&apos;ultima metà delle etichette ha reso poco.</translation>
    </message>
    <message>
        <source>Learning curve</source>
        <translation>Curva di apprendimento</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Etichette</translation>
    </message>
    <message>
        <source>For any test curves, and the one to start with: looks at shape, level and length, and learns from every label.</source>
        <translation>Per qualsiasi curva di prova, ed è quello da cui partire: considera forma, livello e durata e impara da ogni etichetta.</translation>
    </message>
    <message>
        <source>For vacuum and pressure tests: a small neural network predicts each sample and says how unsure it is.</source>
        <translation>Per prove di vuoto e di pressione: una piccola rete neurale prevede ogni campione e indica quanto è incerta.</translation>
    </message>
    <message>
        <source>The network&apos;s uncertainty, as published, or its squared error.</source>
        <translation>L&apos;incertezza della rete, come nella pubblicazione, o il suo errore quadratico.</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>Passate</translation>
    </message>
    <message>
        <source>Runs of the network for each window.</source>
        <translation>Esecuzioni della rete per ogni finestra.</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Scala</translation>
    </message>
    <message>
        <source>auto takes the logarithm of signals that span decades, such as vacuum pressures.</source>
        <translation>auto usa il logaritmo dei segnali che coprono più ordini di grandezza, come le pressioni di vuoto.</translation>
    </message>
    <message>
        <source>For test curves that should all look alike: a band around the typical curve, and a check of the length.</source>
        <translation>Per curve di prova che dovrebbero essere tutte simili: una banda attorno alla curva tipica e un controllo della durata.</translation>
    </message>
    <message>
        <source>Alignment</source>
        <translation>Allineamento</translation>
    </message>
    <message>
        <source>Compare curves second by second (time), or stretched to equal length. auto takes what gives the tighter band.</source>
        <translation>Confronta le curve secondo per secondo (time) o riscalate alla stessa durata. auto sceglie ciò che dà la banda più stretta.</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Obiettivo</translation>
    </message>
    <message>
        <source>The signal to predict from the others.</source>
        <translation>Il segnale da prevedere in base agli altri.</translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation>Alfa</translation>
    </message>
    <message>
        <source>Epochs</source>
        <translation>Epoche</translation>
    </message>
    <message>
        <source>Rounds through the training data.</source>
        <translation>Passaggi completi sui dati di addestramento.</translation>
    </message>
    <message>
        <source>Learning rate</source>
        <translation>Tasso di apprendimento</translation>
    </message>
    <message>
        <source>The size of each step in training.</source>
        <translation>L&apos;ampiezza di ogni passo dell&apos;addestramento.</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Finestra</translation>
    </message>
    <message>
        <source>How many past samples the model looks at.</source>
        <translation>Quanti campioni passati considera il modello.</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>Ingressi</translation>
    </message>
    <message>
        <source>The signals to read; all if none is chosen.</source>
        <translation>I segnali da leggere; tutti se non se ne sceglie nessuno.</translation>
    </message>
    <message>
        <source>Only when</source>
        <translation>Solo quando</translation>
    </message>
    <message>
        <source>A condition such as &quot;Power &gt; 0&quot;. Other samples are neither learnt from nor scored.</source>
        <translation>Una condizione come &quot;Potenza &gt; 0&quot;. Gli altri campioni non vengono né appresi né valutati.</translation>
    </message>
    <message>
        <source>There is no detector &quot;%1&quot; for this kind of data. Use one of: %2.</source>
        <translation>Non esiste un rilevatore &quot;%1&quot; per questo tipo di dati. Usarne uno tra: %2.</translation>
    </message>
    <message>
        <source>a quote is opened and never closed, so the file may be cut off. Export it again.</source>
        <translation>le virgolette sono aperte e mai chiuse, quindi il file potrebbe essere troncato. Esportarlo di nuovo.</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>Lettura di %1</translation>
    </message>
    <message>
        <source>%1 holds another kind of data or of time than %2. Import them into different datasets.</source>
        <translation>%1 contiene un tipo di dati o di tempo diverso da %2. Importarli in dataset distinti.</translation>
    </message>
    <message>
        <source>%1 has no rows of data. Export the data again, or choose another file.</source>
        <translation>%1 non ha righe di dati. Esportare di nuovo i dati o scegliere un altro file.</translation>
    </message>
    <message>
        <source>The text was read as %1. Use --encoding if letters look wrong.</source>
        <translation>Il testo è stato letto come %1. Usare --encoding se le lettere appaiono errate.</translation>
    </message>
    <message>
        <source>%1: many rows share a time but differ in value. If they belong to several machines or units, name that column with --unit-column. Otherwise use --repeats first or spread.</source>
        <translation>%1: molte righe hanno lo stesso tempo ma valori diversi. Se appartengono a più macchine o unità, indicare quella colonna con --unit-column. Altrimenti usare --repeats first o spread.</translation>
    </message>
    <message>
        <source>The tags were brought onto one grid of %1; a tag keeps its last value until it is overdue. Use --step for another grid.</source>
        <translation>I tag sono stati portati su un&apos;unica griglia di %1; un tag mantiene l&apos;ultimo valore finché non è scaduto. Usare --step per un&apos;altra griglia.</translation>
    </message>
    <message>
        <source>Rows left out because their time is repeated (the first one stands): %1.</source>
        <translation>Righe escluse perché il loro tempo è ripetuto (vale la prima): %1.</translation>
    </message>
    <message>
        <source>Repeated tests of a unit, all kept: %1.</source>
        <translation>Prove ripetute di un&apos;unità, tutte conservate: %1.</translation>
    </message>
    <message>
        <source>%1 has no column of labels. It needs the columns unit,label or from,to,label.</source>
        <translation>%1 non ha una colonna di etichette. Servono le colonne unit,label o from,to,label.</translation>
    </message>
    <message>
        <source>%1 does not fit this dataset. Test curves need the columns unit,label; a history needs from,to,label.</source>
        <translation>%1 non è adatto a questo dataset. Per le curve di prova servono le colonne unit,label; per uno storico from,to,label.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a label. Use 1, bad or NOK; 0, good or OK; or unsure.</source>
        <translation>&quot;%1&quot; non è un&apos;etichetta. Usare 1, bad o NOK; 0, good o OK; oppure unsure.</translation>
    </message>
    <message>
        <source>the stretch needs a start and an end that is not before it. Correct the times.</source>
        <translation>il tratto richiede un inizio e una fine che non lo preceda. Correggere i tempi.</translation>
    </message>
    <message>
        <source>the channels were sampled at different times. Save each rate in a file of its own.</source>
        <translation>i canali sono stati campionati in istanti diversi. Salvare ogni frequenza in un file a parte.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; holds verdicts, so it is no signal. To take it as labels, use --label-column.</source>
        <translation>&quot;%1&quot; contiene esiti, quindi non è un segnale. Per usarla come etichette, usare --label-column.</translation>
    </message>
    <message>
        <source>%1: a row per tag needs a tag, a time and a value. Name them with --tag-column, --time-column and --value-column.</source>
        <translation>%1: con una riga per tag servono un tag, un tempo e un valore. Indicarli con --tag-column, --time-column e --value-column.</translation>
    </message>
    <message>
        <source>Left out, as they hold no measurements: %1.</source>
        <translation>Escluse perché non contengono misure: %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in the column &quot;%2&quot; is not a number, and no other column holds numbers. Check the file, or its separator with --delimiter.</source>
        <translation>&quot;%1&quot; nella colonna &quot;%2&quot; non è un numero e nessun&apos;altra colonna contiene numeri. Controllare il file, o il suo separatore con --delimiter.</translation>
    </message>
    <message>
        <source>%1 has no column of measurements beside unit and time. Check the file, or its separator with --delimiter.</source>
        <translation>%1 non ha colonne di misure oltre a unità e tempo. Controllare il file, o il suo separatore con --delimiter.</translation>
    </message>
    <message>
        <source>%1 has no column that looks like a time. Name it with --time-column, or use --time-column none to count the rows. The columns are: %2.</source>
        <translation>%1 non ha una colonna che sembri un tempo. Indicarla con --time-column, o usare --time-column none per contare le righe. Le colonne sono: %2.</translation>
    </message>
    <message>
        <source>the mark in &quot;%1&quot; could set off decimals or thousands. Say which is the decimal mark with --decimal point or comma.</source>
        <translation>il segno in &quot;%1&quot; potrebbe separare i decimali o le migliaia. Indicare il separatore decimale con --decimal point o comma.</translation>
    </message>
    <message>
        <source>A row per sample</source>
        <translation>Una riga per campione</translation>
    </message>
    <message>
        <source>A row per unit</source>
        <translation>Una riga per unità</translation>
    </message>
    <message>
        <source>A column per unit</source>
        <translation>Una colonna per unità</translation>
    </message>
    <message>
        <source>A row per tag and time</source>
        <translation>Una riga per tag e tempo</translation>
    </message>
    <message>
        <source>Kind of data</source>
        <translation>Tipo di dati</translation>
    </message>
    <message>
        <source>Test curves of units, or a machine&apos;s history.</source>
        <translation>Curve di prova di unità o storico di una macchina.</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Disposizione</translation>
    </message>
    <message>
        <source>What a row of the file stands for.</source>
        <translation>Che cosa rappresenta una riga del file.</translation>
    </message>
    <message>
        <source>Unit or machine</source>
        <translation>Unità o macchina</translation>
    </message>
    <message>
        <source>The column that names the unit or the machine, or &quot;none&quot;.</source>
        <translation>La colonna con il nome dell&apos;unità o della macchina, oppure &quot;none&quot;.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>The time column, or &quot;none&quot; to count rows.</source>
        <translation>La colonna del tempo, oppure &quot;none&quot; per contare le righe.</translation>
    </message>
    <message>
        <source>A column of verdicts to take as labels.</source>
        <translation>Una colonna di esiti da usare come etichette.</translation>
    </message>
    <message>
        <source>Product type</source>
        <translation>Tipo di prodotto</translation>
    </message>
    <message>
        <source>The column with the product type.</source>
        <translation>La colonna con il tipo di prodotto.</translation>
    </message>
    <message>
        <source>Lot</source>
        <translation>Lotto</translation>
    </message>
    <message>
        <source>The column with the lot.</source>
        <translation>La colonna con il lotto.</translation>
    </message>
    <message>
        <source>Tag</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>With a row per tag: the column that names the signal.</source>
        <translation>Con una riga per tag: la colonna con il nome del segnale.</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valore</translation>
    </message>
    <message>
        <source>With a row per tag: the column with its value.</source>
        <translation>Con una riga per tag: la colonna con il suo valore.</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Escludi</translation>
    </message>
    <message>
        <source>Columns to leave out, separated by commas.</source>
        <translation>Colonne da escludere, separate da virgole.</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Fuso orario</translation>
    </message>
    <message>
        <source>For times with no offset, such as Europe/Berlin.</source>
        <translation>Per orari senza offset, ad esempio Europe/Rome.</translation>
    </message>
    <message>
        <source>Date order</source>
        <translation>Ordine della data</translation>
    </message>
    <message>
        <source>Whether day, month or year comes first.</source>
        <translation>Se viene prima il giorno, il mese o l&apos;anno.</translation>
    </message>
    <message>
        <source>Numbers as time</source>
        <translation>Numeri come tempo</translation>
    </message>
    <message>
        <source>What a number in the time column means.</source>
        <translation>Che cosa significa un numero nella colonna del tempo.</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Segno decimale</translation>
    </message>
    <message>
        <source>The mark before a number&apos;s fraction.</source>
        <translation>Il segno che precede i decimali di un numero.</translation>
    </message>
    <message>
        <source>Separator</source>
        <translation>Separatore</translation>
    </message>
    <message>
        <source>What stands between columns.</source>
        <translation>Ciò che separa le colonne.</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Codifica</translation>
    </message>
    <message>
        <source>The character set, such as windows-1250.</source>
        <translation>Il set di caratteri, ad esempio windows-1250.</translation>
    </message>
    <message>
        <source>Header line</source>
        <translation>Riga di intestazione</translation>
    </message>
    <message>
        <source>The number of the line with the column names, or &quot;none&quot;.</source>
        <translation>Il numero della riga con i nomi delle colonne, oppure &quot;none&quot;.</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Foglio</translation>
    </message>
    <message>
        <source>The name or number of a workbook&apos;s sheet.</source>
        <translation>Il nome o il numero di un foglio della cartella di lavoro.</translation>
    </message>
    <message>
        <source>Missing values</source>
        <translation>Valori mancanti</translation>
    </message>
    <message>
        <source>Repeated times</source>
        <translation>Tempi ripetuti</translation>
    </message>
    <message>
        <source>Keep the first row of each time, or spread the rows evenly up to the next time.</source>
        <translation>Tiene la prima riga di ogni tempo, o distribuisce le righe in modo uniforme fino al tempo successivo.</translation>
    </message>
    <message>
        <source>Time step (s)</source>
        <translation>Passo (s)</translation>
    </message>
    <message>
        <source>The grid for a row per tag, or the step where there is no time column. 0 works it out.</source>
        <translation>La griglia con una riga per tag, o il passo se manca la colonna del tempo. Con 0 è automatico.</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, riga %2: %3</translation>
    </message>
    <message>
        <source>Test curves. Tests: %1, signals: %2, rows read: %3.</source>
        <translation>Curve di prova. Prove: %1, segnali: %2, righe lette: %3.</translation>
    </message>
    <message>
        <source>A history from %1 to %2. Signals: %3, rows read: %4.</source>
        <translation>Uno storico da %1 a %2. Segnali: %3, righe lette: %4.</translation>
    </message>
    <message>
        <source>Machines: %1.</source>
        <translation>Macchine: %1.</translation>
    </message>
    <message>
        <source>%1: %2 (line %3).</source>
        <translation>%1: %2 (riga %3).</translation>
    </message>
    <message>
        <source>Rows left out as notes of the logger</source>
        <translation>Righe escluse come note del logger</translation>
    </message>
    <message>
        <source>the row names no unit. Fill in the column &quot;%1&quot;.</source>
        <translation>la riga non indica alcuna unità. Compilare la colonna &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Lines left out as a footer</source>
        <translation>Righe escluse come piè di pagina</translation>
    </message>
    <message>
        <source>Rows with the time of the row before</source>
        <translation>Righe con il tempo della riga precedente</translation>
    </message>
    <message>
        <source>Rows out of order, put in their place</source>
        <translation>Righe fuori ordine, rimesse al loro posto</translation>
    </message>
    <message>
        <source>Rows left out for having no time</source>
        <translation>Righe escluse perché senza tempo</translation>
    </message>
    <message>
        <source>Lines of text left out</source>
        <translation>Righe di testo escluse</translation>
    </message>
    <message>
        <source>the row holds no numbers. Correct or remove it.</source>
        <translation>la riga non contiene numeri. Correggerla o rimuoverla.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in the column &quot;%2&quot; is not a time. Correct it, or check --time-column and --date-order.</source>
        <translation>&quot;%1&quot; nella colonna &quot;%2&quot; non è un tempo. Correggerlo, o controllare --time-column e --date-order.</translation>
    </message>
    <message>
        <source>the last row is incomplete, so the file is cut off. Copy or export it again, or remove that line.</source>
        <translation>l&apos;ultima riga è incompleta, quindi il file è troncato. Copiarlo o esportarlo di nuovo, oppure rimuovere quella riga.</translation>
    </message>
    <message>
        <source>the row has %1 cells, but the table has %2 columns. Look for a stray separator, or decimal commas without quotes.</source>
        <translation>la riga ha %1 celle, ma la tabella ha %2 colonne. Cercare un separatore di troppo o virgole decimali senza virgolette.</translation>
    </message>
    <message>
        <source>Short rows, whose last values were taken as missing</source>
        <translation>Righe corte, i cui ultimi valori sono considerati mancanti</translation>
    </message>
    <message>
        <source>Text in &quot;%1&quot; was left out.</source>
        <translation>Il testo in &quot;%1&quot; è stato escluso.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in the column &quot;%2&quot; is not a number. Correct it, declare it with --missing, or leave the column out with --ignore.</source>
        <translation>&quot;%1&quot; nella colonna &quot;%2&quot; non è un numero. Correggerlo, dichiararlo con --missing o escludere la colonna con --ignore.</translation>
    </message>
    <message>
        <source>%1: the mark in &quot;%2&quot; could set off decimals or thousands. Say which is the decimal mark with --decimal point or comma.</source>
        <translation>%1: il segno in &quot;%2&quot; potrebbe separare i decimali o le migliaia. Indicare il separatore decimale con --decimal point o comma.</translation>
    </message>
    <message>
        <source>there are more columns than the limit of %1. Export fewer columns.</source>
        <translation>le colonne superano il limite di %1. Esportare meno colonne.</translation>
    </message>
    <message>
        <source>a cell is longer than the limit of %1 bytes. Check that this is a table and that its quotes are closed.</source>
        <translation>una cella supera il limite di %1 byte. Verificare che sia una tabella e che le virgolette siano chiuse.</translation>
    </message>
    <message>
        <source>%1 cannot be opened: %2. Check its name and permissions.</source>
        <translation>Impossibile aprire %1: %2. Controllare nome e permessi.</translation>
    </message>
    <message>
        <source>%1 has too many archives inside one another. Unpack it first.</source>
        <translation>%1 ha troppi archivi uno dentro l&apos;altro. Estrarlo prima.</translation>
    </message>
    <message>
        <source>%1 does not exist or is not a file. Check the name.</source>
        <translation>%1 non esiste o non è un file. Controllare il nome.</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 GB. Split it into smaller files.</source>
        <translation>%1 supera il limite di %2 GB. Dividerlo in file più piccoli.</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of 1 GB for workbooks and inner archives. Save it as CSV.</source>
        <translation>%1 supera il limite di 1 GB per cartelle di lavoro e archivi interni. Salvarlo come CSV.</translation>
    </message>
    <message>
        <source>The temporary folder %1 cannot take the data: %2. Free some space there.</source>
        <translation>La cartella temporanea %1 non può contenere i dati: %2. Liberarvi dello spazio.</translation>
    </message>
    <message>
        <source>Missing values: %1.</source>
        <translation>Valori mancanti: %1.</translation>
    </message>
    <message>
        <source>Constant signals: %1.</source>
        <translation>Segnali costanti: %1.</translation>
    </message>
    <message>
        <source>Binary signals: %1.</source>
        <translation>Segnali binari: %1.</translation>
    </message>
    <message>
        <source>Signals that seem frozen, with their longest run of equal samples: %1.</source>
        <translation>Segnali che sembrano bloccati, con la serie più lunga di campioni uguali: %1.</translation>
    </message>
    <message>
        <source>Gaps: %1. The longest lasts %2, from %3.</source>
        <translation>Lacune: %1. La più lunga dura %2, a partire da %3.</translation>
    </message>
    <message>
        <source>%1 has no text on line %2. Correct --header-line.</source>
        <translation>%1 non ha testo alla riga %2. Correggere --header-line.</translation>
    </message>
    <message>
        <source>%1 has no column &quot;%2&quot;. The nearest name is &quot;%3&quot;. Correct --%4.</source>
        <translation>%1 non ha la colonna &quot;%2&quot;. Il nome più simile è &quot;%3&quot;. Correggere --%4.</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2. Choose another place, or free some space.</source>
        <translation>Impossibile scrivere %1: %2. Scegliere un&apos;altra posizione o liberare spazio.</translation>
    </message>
    <message>
        <source>%1 would have more rows than Excel can hold. Export as CSV.</source>
        <translation>%1 avrebbe più righe di quante Excel ne possa contenere. Esportare in CSV.</translation>
    </message>
    <message>
        <source>%1 is a workspace or a database, and is not overwritten. Choose another name.</source>
        <translation>%1 è un&apos;area di lavoro o un database e non viene sovrascritto. Scegliere un altro nome.</translation>
    </message>
    <message>
        <source>The encoding &quot;%1&quot; is not known. Use a name such as windows-1252 or UTF-16.</source>
        <translation>La codifica &quot;%1&quot; è sconosciuta. Usare un nome come windows-1252 o UTF-16.</translation>
    </message>
    <message>
        <source>%1 is empty. Export the data again, or choose another file.</source>
        <translation>%1 è vuoto. Esportare di nuovo i dati o scegliere un altro file.</translation>
    </message>
    <message>
        <source>%1 is a binary file, not a table. Export the data as CSV or xlsx.</source>
        <translation>%1 è un file binario, non una tabella. Esportare i dati in CSV o xlsx.</translation>
    </message>
    <message>
        <source>The time zone &quot;%1&quot; is not known. Use a name such as Europe/Berlin, or UTC+01:00.</source>
        <translation>Il fuso orario &quot;%1&quot; è sconosciuto. Usare un nome come Europe/Rome, oppure UTC+01:00.</translation>
    </message>
    <message>
        <source>in &quot;%1&quot; the day or the month could come first, and no other date tells. Say which with --date-order dmy, mdy or ymd.</source>
        <translation>in &quot;%1&quot; potrebbe venire prima il giorno o il mese, e nessun&apos;altra data lo chiarisce. Indicarlo con --date-order dmy, mdy o ymd.</translation>
    </message>
    <message>
        <source>%1 does not exist in %2, where the clocks went forward. If the logger ignores summer time, give a fixed --time-zone such as UTC+01:00.</source>
        <translation>%1 non esiste in %2, dove gli orologi sono stati spostati avanti. Se il logger ignora l&apos;ora legale, indicare un --time-zone fisso come UTC+01:00.</translation>
    </message>
    <message>
        <source>the hour from %1 is repeated, as when summer time ends. Give the plant&apos;s zone with --time-zone, such as Europe/Berlin.</source>
        <translation>l&apos;ora a partire da %1 è ripetuta, come alla fine dell&apos;ora legale. Indicare il fuso dell&apos;impianto con --time-zone, ad esempio Europe/Rome.</translation>
    </message>
    <message>
        <source>The times name no zone and were taken as UTC. Use --time-zone if they are local.</source>
        <translation>Gli orari non indicano un fuso e sono stati intesi come UTC. Usare --time-zone se sono locali.</translation>
    </message>
    <message>
        <source>The times were read as Excel dates. Use --time-format if they are not.</source>
        <translation>I tempi sono stati letti come date di Excel. Usare --time-format se non lo sono.</translation>
    </message>
    <message>
        <source>%1 holds more than the limit of 1 GB of text. Save it as CSV.</source>
        <translation>%1 supera il limite di 1 GB di testo. Salvarlo come CSV.</translation>
    </message>
    <message>
        <source>%1 has no sheet &quot;%2&quot;. Choose one with --sheet: %3.</source>
        <translation>%1 non ha il foglio &quot;%2&quot;. Sceglierne uno con --sheet: %3.</translation>
    </message>
    <message>
        <source>%1 has tables on several sheets. Choose one with --sheet: %2.</source>
        <translation>%1 ha tabelle su più fogli. Sceglierne uno con --sheet: %2.</translation>
    </message>
    <message>
        <source>%1 is cut off, damaged or protected by a password. Copy or export it again.</source>
        <translation>%1 è troncato, danneggiato o protetto da password. Copiarlo o esportarlo di nuovo.</translation>
    </message>
    <message>
        <source>%1 unpacks to more than the limit of %2 GB, or of %3 times its size. Unpack and split it first.</source>
        <translation>%1, una volta estratto, supera il limite di %2 GB o di %3 volte la sua dimensione. Prima estrarlo e dividerlo.</translation>
    </message>
    <message>
        <source>The folder %1 cannot be read. Check its name, and the connection to it.</source>
        <translation>Impossibile leggere la cartella %1. Controllarne il nome e il collegamento.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be %2. Correct the sender.</source>
        <translation>&quot;%1&quot; deve contenere %2. Correggere il mittente.</translation>
    </message>
    <message>
        <source>text</source>
        <translation>testo</translation>
    </message>
    <message>
        <source>seconds, or ISO 8601 times</source>
        <translation>secondi o orari ISO 8601</translation>
    </message>
    <message>
        <source>one number or null for each time</source>
        <translation>un numero o null per ogni tempo</translation>
    </message>
    <message>
        <source>it is not JSON (%1, at byte %2). Correct the sender.</source>
        <translation>non è JSON (%1, al byte %2). Correggere il mittente.</translation>
    </message>
    <message>
        <source>it needs &quot;time&quot; and &quot;signals&quot;. Correct the sender.</source>
        <translation>servono &quot;time&quot; e &quot;signals&quot;. Correggere il mittente.</translation>
    </message>
    <message>
        <source>A message on %1</source>
        <translation>Un messaggio su %1</translation>
    </message>
    <message>
        <source>Retraining failed, and the model in service stays. %1</source>
        <translation>Il riaddestramento non è riuscito e resta il modello in servizio. %1</translation>
    </message>
    <message>
        <source>The message is kept as %1.</source>
        <translation>Il messaggio è conservato come %1.</translation>
    </message>
    <message>
        <source>Nothing has arrived for %1. Check the tester and its connection.</source>
        <translation>Non arriva nulla da %1. Controllare il banco prova e il suo collegamento.</translation>
    </message>
    <message>
        <source>The source can be reached again.</source>
        <translation>La sorgente è di nuovo raggiungibile.</translation>
    </message>
    <message>
        <source>Another program is already taking in live data for &quot;%1&quot;. Stop that one first.</source>
        <translation>Un altro programma sta già acquisendo dati live per &quot;%1&quot;. Fermare prima quello.</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Cartella</translation>
    </message>
    <message>
        <source>Take new and growing files from this folder and those in it.</source>
        <translation>Acquisisce i file nuovi e in crescita da questa cartella e dalle sue sottocartelle.</translation>
    </message>
    <message>
        <source>A test ends after (s)</source>
        <translation>Fine prova dopo (s)</translation>
    </message>
    <message>
        <source>A test that is written bit by bit is complete once it has not grown for this many seconds.</source>
        <translation>Una prova scritta un po&apos; alla volta è completa quando non cresce più per questo numero di secondi.</translation>
    </message>
    <message>
        <source>MQTT broker</source>
        <translation>Broker MQTT</translation>
    </message>
    <message>
        <source>mqtt://user@server:1883, or mqtts:// for TLS.</source>
        <translation>mqtt://user@server:1883, oppure mqtts:// per TLS.</translation>
    </message>
    <message>
        <source>Topic</source>
        <translation>Topic</translation>
    </message>
    <message>
        <source>The MQTT topic to take messages from; + and # are wildcards.</source>
        <translation>Il topic MQTT da cui ricevere i messaggi; + e # sono caratteri jolly.</translation>
    </message>
    <message>
        <source>Topic for verdicts</source>
        <translation>Topic per gli esiti</translation>
    </message>
    <message>
        <source>Publish each verdict under this MQTT topic.</source>
        <translation>Pubblica ogni esito su questo topic MQTT.</translation>
    </message>
    <message>
        <source>Certificate file</source>
        <translation>File del certificato</translation>
    </message>
    <message>
        <source>The authority that signed the broker&apos;s certificate, if the system does not know it.</source>
        <translation>L&apos;autorità che ha firmato il certificato del broker, se il sistema non la conosce.</translation>
    </message>
    <message>
        <source>Quiet after (s)</source>
        <translation>Inattivo dopo (s)</translation>
    </message>
    <message>
        <source>Warn when nothing has arrived for this many seconds.</source>
        <translation>Avvisa se non arriva nulla per questo numero di secondi.</translation>
    </message>
    <message>
        <source>Retrain every (h)</source>
        <translation>Riaddestra ogni (h)</translation>
    </message>
    <message>
        <source>Retrain on recent good data after this many hours; 0 for never.</source>
        <translation>Riaddestra su dati buoni recenti dopo questo numero di ore; 0 per mai.</translation>
    </message>
    <message>
        <source>Retrain on the last</source>
        <translation>Riaddestra sugli ultimi</translation>
    </message>
    <message>
        <source>Switch without asking</source>
        <translation>Cambia senza chiedere</translation>
    </message>
    <message>
        <source>Whether a retrained model goes into service at once, or waits for an engineer.</source>
        <translation>Se un modello riaddestrato entra subito in servizio o attende un tecnico.</translation>
    </message>
    <message>
        <source>The dataset needs a name.</source>
        <translation>Serve un nome per il dataset.</translation>
    </message>
    <message>
        <source>A certificate is only used with TLS. Start the address with mqtts://.</source>
        <translation>Un certificato si usa solo con TLS. Iniziare l&apos;indirizzo con mqtts://.</translation>
    </message>
    <message>
        <source>An MQTT broker and a topic go together. Give both.</source>
        <translation>Broker MQTT e topic vanno insieme. Indicarli entrambi.</translation>
    </message>
    <message>
        <source>The neural network module cannot be loaded: %1. Install Linegauge again, with LibTorch.</source>
        <translation>Impossibile caricare il modulo delle reti neurali: %1. Reinstallare Linegauge con LibTorch.</translation>
    </message>
    <message>
        <source>Training did not settle. Look for extreme values in the data, or lower the learning rate.</source>
        <translation>L&apos;addestramento non si è stabilizzato. Cercare valori estremi nei dati o ridurre il tasso di apprendimento.</translation>
    </message>
    <message>
        <source>The address cannot be read. Write it like this: %1</source>
        <translation>Impossibile leggere l&apos;indirizzo. Scriverlo così: %1</translation>
    </message>
    <message>
        <source>%1 has no dataset &quot;%2&quot;. Import it, or use one of: %3.</source>
        <translation>%1 non ha il dataset &quot;%2&quot;. Importarlo o usarne uno tra: %3.</translation>
    </message>
    <message>
        <source>Row %1 of the table %2 refers to something that is missing.</source>
        <translation>La riga %1 della tabella %2 rimanda a qualcosa che manca.</translation>
    </message>
    <message>
        <source>%1 cannot be replaced. Close other programs that use it, and check that you may write there.</source>
        <translation>Impossibile sostituire %1. Chiudere gli altri programmi che lo usano e verificare di avere il permesso di scrittura.</translation>
    </message>
    <message>
        <source>Current labels</source>
        <translation>Etichette attuali</translation>
    </message>
    <message>
        <source>Current decisions</source>
        <translation>Decisioni attuali</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Registro</translation>
    </message>
    <message>
        <source>There is no model &quot;%1&quot;, nor any other. Train one first.</source>
        <translation>Non esiste il modello &quot;%1&quot;, né alcun altro. Addestrarne prima uno.</translation>
    </message>
    <message>
        <source>There is no model &quot;%1&quot;. Train it, or use one of: %2.</source>
        <translation>Non esiste il modello &quot;%1&quot;. Addestrarlo o usarne uno tra: %2.</translation>
    </message>
    <message>
        <source>The database %1 was set up by a newer version of Linegauge. Install the newer version.</source>
        <translation>Il database %1 è stato creato da una versione più recente di Linegauge. Installare la versione più recente.</translation>
    </message>
    <message>
        <source>Qt&apos;s PostgreSQL driver is missing. Install the package libqt6sql6-psql.</source>
        <translation>Manca il driver PostgreSQL di Qt. Installare il pacchetto libqt6sql6-psql.</translation>
    </message>
    <message>
        <source>The database %1 cannot be reached: %2. Work goes on here, and the next sync catches up. Check the address, the password and the network.</source>
        <translation>Il database %1 non è raggiungibile: %2. Qui il lavoro prosegue e la prossima sincronizzazione recupererà. Controllare indirizzo, password e rete.</translation>
    </message>
    <message>
        <source>%1 is locked by another program. Nothing was changed. Close that program or wait, then try again.</source>
        <translation>%1 è bloccato da un altro programma. Non è stato modificato nulla. Chiudere quel programma o attendere, poi riprovare.</translation>
    </message>
    <message>
        <source>%1 or its folder is read-only. Nothing was changed. Ask for write permission, or work on a copy.</source>
        <translation>%1 o la sua cartella è di sola lettura. Non è stato modificato nulla. Chiedere il permesso di scrittura o lavorare su una copia.</translation>
    </message>
    <message>
        <source>The disk with %1 is full or failing. Nothing was changed. Free some space and try again.</source>
        <translation>Il disco con %1 è pieno o guasto. Non è stato modificato nulla. Liberare spazio e riprovare.</translation>
    </message>
    <message>
        <source>The database %1 reports: %2. Nothing was changed. Check it, or its connection, and try again.</source>
        <translation>Il database %1 segnala: %2. Non è stato modificato nulla. Controllare il database o la connessione e riprovare.</translation>
    </message>
    <message>
        <source>%1 is not a Linegauge workspace. Choose another file; data files are imported, not opened.</source>
        <translation>%1 non è un&apos;area di lavoro di Linegauge. Scegliere un altro file; i file di dati si importano, non si aprono.</translation>
    </message>
    <message>
        <source>The dataset &quot;%1&quot; holds one kind of data or unit of measure in %2 and another in %3. Import one of them under another name, into a new workspace.</source>
        <translation>Il dataset &quot;%1&quot; ha un tipo di dati o un&apos;unità di misura in %2 e un altro in %3. Importare uno dei due con un altro nome, in una nuova area di lavoro.</translation>
    </message>
    <message>
        <source>Records sent: %1. Records received: %2.</source>
        <translation>Voci inviate: %1. Voci ricevute: %2.</translation>
    </message>
    <message>
        <source>Name the workspace or the database to sync with.</source>
        <translation>Indicare l&apos;area di lavoro o il database con cui sincronizzare.</translation>
    </message>
    <message>
        <source>A workspace cannot be synced with itself. Name another one.</source>
        <translation>Un&apos;area di lavoro non si può sincronizzare con se stessa. Indicarne un&apos;altra.</translation>
    </message>
    <message>
        <source>Sending</source>
        <translation>Invio</translation>
    </message>
    <message>
        <source>Receiving</source>
        <translation>Ricezione</translation>
    </message>
    <message>
        <source>The workspace %1 does not exist. Check the name; importing data creates one.</source>
        <translation>L&apos;area di lavoro %1 non esiste. Controllare il nome; importando dei dati se ne crea una.</translation>
    </message>
    <message>
        <source>The workspace %1 cannot be opened. Check that its folder exists and that you may write there.</source>
        <translation>Impossibile aprire l&apos;area di lavoro %1. Verificare che la sua cartella esista e di avere il permesso di scrittura.</translation>
    </message>
    <message>
        <source>%1 comes from a newer version of Linegauge (format %2; this one reads up to %3). Install the newer version.</source>
        <translation>%1 proviene da una versione più recente di Linegauge (formato %2; questa legge fino al %3). Installare la versione più recente.</translation>
    </message>
    <message>
        <source>%1 exists already and is not overwritten. Choose another name.</source>
        <translation>%1 esiste già e non viene sovrascritto. Scegliere un altro nome.</translation>
    </message>
    <message>
        <source>A back-test needs a history of 5 to 1,000 periods, and this one has %1. Change the length of a period.</source>
        <translation>Un back-test richiede uno storico da 5 a 1.000 periodi e questo ne ha %1. Cambiare la durata del periodo.</translation>
    </message>
    <message>
        <source>Back-test</source>
        <translation>Back-test</translation>
    </message>
    <message>
        <source>Period %1 was skipped: %2</source>
        <translation>Il periodo %1 è stato saltato: %2</translation>
    </message>
    <message>
        <source>No period after the first four has any data.</source>
        <translation>Nessun periodo dopo i primi quattro contiene dati.</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regola</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtro</translation>
    </message>
    <message>
        <source>Warning (h)</source>
        <translation>Preavviso (h)</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Eventi</translation>
    </message>
    <message>
        <source>A back-test needs a history and a model whose detector and settings it can use. Train one first.</source>
        <translation>Un back-test richiede uno storico e un modello di cui usare rilevatore e impostazioni. Addestrarne prima uno.</translation>
    </message>
    <message>
        <source>Comparing needs labels, both good and bad. Label some first.</source>
        <translation>Per il confronto servono etichette, sia di buoni sia di difettosi. Assegnarne prima alcune.</translation>
    </message>
    <message>
        <source>On a history, detectors are compared on a model&apos;s training periods. Train one model first.</source>
        <translation>Su uno storico, i rilevatori si confrontano sui periodi di addestramento di un modello. Addestrare prima un modello.</translation>
    </message>
    <message>
        <source>A decision needs the name of the person who takes it.</source>
        <translation>Una decisione richiede il nome di chi la prende.</translation>
    </message>
    <message>
        <source>The PIN cannot be processed on this computer. Restart it and try again.</source>
        <translation>Impossibile elaborare il PIN su questo computer. Riavviarlo e riprovare.</translation>
    </message>
    <message>
        <source>A PIN needs at least %1 characters.</source>
        <translation>Il PIN deve avere almeno %1 caratteri.</translation>
    </message>
    <message>
        <source>Too many wrong PINs. Try again in %1.</source>
        <translation>Troppi PIN errati. Riprovare tra %1.</translation>
    </message>
    <message>
        <source>The PIN is wrong. Nothing was changed.</source>
        <translation>Il PIN è errato. Non è stato modificato nulla.</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Soglia</translation>
    </message>
    <message>
        <source>Share to inspect</source>
        <translation>Quota da ispezionare</translation>
    </message>
    <message>
        <source>Defects caught</source>
        <translation>Difetti rilevati</translation>
    </message>
    <message>
        <source>Defects missed</source>
        <translation>Difetti sfuggiti</translation>
    </message>
    <message>
        <source>False alarms</source>
        <translation>Falsi allarmi</translation>
    </message>
    <message>
        <source>Good and passed</source>
        <translation>Buoni e passati</translation>
    </message>
    <message>
        <source>Share of defects caught</source>
        <translation>Quota di difetti rilevati</translation>
    </message>
    <message>
        <source>Alarms that are real</source>
        <translation>Allarmi reali</translation>
    </message>
    <message>
        <source>Share of good ones flagged</source>
        <translation>Quota di buoni segnalati</translation>
    </message>
    <message>
        <source>Cost per 1,000</source>
        <translation>Costo per 1.000</translation>
    </message>
    <message>
        <source>Checked by hand</source>
        <translation>Controllati a mano</translation>
    </message>
    <message>
        <source>Scored</source>
        <translation>Valutati</translation>
    </message>
    <message>
        <source>Labelled good</source>
        <translation>Etichettati buoni</translation>
    </message>
    <message>
        <source>Labelled bad</source>
        <translation>Etichettati difettosi</translation>
    </message>
    <message>
        <source>Lowest possible cost per 1,000</source>
        <translation>Costo minimo possibile per 1.000</translation>
    </message>
    <message>
        <source>The data is simulated.</source>
        <translation>I dati sono simulati.</translation>
    </message>
    <message>
        <source>Conditions not seen in training</source>
        <translation>Condizioni non viste in addestramento</translation>
    </message>
    <message>
        <source>Events per month</source>
        <translation>Eventi al mese</translation>
    </message>
    <message>
        <source>False events</source>
        <translation>Falsi eventi</translation>
    </message>
    <message>
        <source>False alarms per month</source>
        <translation>Falsi allarmi al mese</translation>
    </message>
    <message>
        <source>Faults found</source>
        <translation>Guasti rilevati</translation>
    </message>
    <message>
        <source>Faults missed</source>
        <translation>Guasti sfuggiti</translation>
    </message>
    <message>
        <source>Delay to detection (median)</source>
        <translation>Ritardo di rilevamento (mediana)</translation>
    </message>
    <message>
        <source>Cost by events, in all</source>
        <translation>Costo per eventi, totale</translation>
    </message>
    <message>
        <source>Loading</source>
        <translation>Caricamento</translation>
    </message>
    <message>
        <source>Scoring</source>
        <translation>Valutazione</translation>
    </message>
    <message>
        <source>Nothing in this stretch could be scored.</source>
        <translation>In questo tratto non è stato possibile valutare nulla.</translation>
    </message>
    <message>
        <source>The conditions were not seen in training, so no fault is called here.</source>
        <translation>Le condizioni non sono state viste in addestramento, quindi qui non viene dichiarato alcun guasto.</translation>
    </message>
    <message>
        <source>The model raises no alarm in this stretch.</source>
        <translation>Il modello non dà allarmi in questo tratto.</translation>
    </message>
    <message>
        <source>The dataset &quot;%1&quot; holds another kind of data or of time than this file. Import it into a new dataset, or check --kind.</source>
        <translation>Il dataset &quot;%1&quot; contiene un tipo di dati o di tempo diverso da questo file. Importarlo in un nuovo dataset o controllare --kind.</translation>
    </message>
    <message>
        <source>The dataset &quot;%1&quot; is simulated. Import real data into a new dataset.</source>
        <translation>Il dataset &quot;%1&quot; è simulato. Importare i dati reali in un nuovo dataset.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is in %2 in the file, but in %3 in the dataset &quot;%4&quot;. Convert it, or import into a new dataset.</source>
        <translation>&quot;%1&quot; è in %2 nel file, ma in %3 nel dataset &quot;%4&quot;. Convertirlo o importare in un nuovo dataset.</translation>
    </message>
    <message>
        <source>Tests added to %1: %2. Already there: %3.</source>
        <translation>Prove aggiunte a %1: %2. Già presenti: %3.</translation>
    </message>
    <message>
        <source>Rows added to %1: %2. Already there: %3.</source>
        <translation>Righe aggiunte a %1: %2. Già presenti: %3.</translation>
    </message>
    <message>
        <source>Labels: %1.</source>
        <translation>Etichette: %1.</translation>
    </message>
    <message>
        <source>Checking</source>
        <translation>Verifica</translation>
    </message>
    <message>
        <source>Storing</source>
        <translation>Salvataggio</translation>
    </message>
    <message>
        <source>The dataset &quot;%1&quot; has no unit &quot;%2&quot;. Check the name, or import its test first.</source>
        <translation>Il dataset &quot;%1&quot; non ha l&apos;unità &quot;%2&quot;. Controllare il nome o importare prima la sua prova.</translation>
    </message>
    <message>
        <source>Labels recorded: %1. Already there: %2.</source>
        <translation>Etichette registrate: %1. Già presenti: %2.</translation>
    </message>
    <message>
        <source>the dataset &quot;%1&quot; has no unit &quot;%2&quot;.</source>
        <translation>il dataset &quot;%1&quot; non ha l&apos;unità &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>an earlier row gives the same unit or stretch another label. Remove one of the two.</source>
        <translation>una riga precedente dà un&apos;altra etichetta alla stessa unità o allo stesso tratto. Rimuovere una delle due.</translation>
    </message>
    <message>
        <source>%1 has no label for this dataset. Check the file and the dataset&apos;s name. %2</source>
        <translation>%1 non ha etichette per questo dataset. Controllare il file e il nome del dataset. %2</translation>
    </message>
    <message>
        <source>Rows left out: %1. The first is %2</source>
        <translation>Righe escluse: %1. La prima è %2</translation>
    </message>
    <message>
        <source>No model fits this dataset yet. Train one.</source>
        <translation>Non c&apos;è ancora un modello adatto a questo dataset. Addestrarne uno.</translation>
    </message>
    <message>
        <source>All of the recent data is under an alarm. Label what is healthy as good, or look further back.</source>
        <translation>Tutti i dati recenti sono in allarme. Etichettare come buono ciò che è sano, o risalire più indietro.</translation>
    </message>
    <message>
        <source>Drift in the last %1 units:</source>
        <translation>Deriva nelle ultime %1 unità:</translation>
    </message>
    <message>
        <source>Drift in the last %1 samples:</source>
        <translation>Deriva negli ultimi %1 campioni:</translation>
    </message>
    <message>
        <source>%1 are flagged, against %2 in training.</source>
        <translation>la quota segnalata è %1, contro %2 in addestramento.</translation>
    </message>
    <message>
        <source>scores run higher than in training.</source>
        <translation>i punteggi sono più alti che in addestramento.</translation>
    </message>
    <message>
        <source>scores run lower than in training.</source>
        <translation>i punteggi sono più bassi che in addestramento.</translation>
    </message>
    <message>
        <source>Rule out a real fault first, then retrain.</source>
        <translation>Escludere prima un guasto reale, poi riaddestrare.</translation>
    </message>
    <message>
        <source>Labels learnt from</source>
        <translation>Etichette apprese</translation>
    </message>
    <message>
        <source>Flagged recently</source>
        <translation>Segnalati di recente</translation>
    </message>
    <message>
        <source>No other model has been in service for %1.</source>
        <translation>Nessun altro modello è stato in servizio per %1.</translation>
    </message>
    <message>
        <source>The model is unsure of it</source>
        <translation>Il modello è incerto</translation>
    </message>
    <message>
        <source>Stands for many unlabelled ones</source>
        <translation>Ne rappresenta molte senza etichetta</translation>
    </message>
    <message>
        <source>Unusual, and unlike those labelled</source>
        <translation>Insolita e diversa dalle etichettate</translation>
    </message>
    <message>
        <source>At random, to keep figures honest</source>
        <translation>A caso, per stime attendibili</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>Prove</translation>
    </message>
    <message>
        <source>First-pass yield</source>
        <translation>Resa al primo passaggio</translation>
    </message>
    <message>
        <source>Flagged</source>
        <translation>Segnalate</translation>
    </message>
    <message>
        <source>Not decided</source>
        <translation>Senza decisione</translation>
    </message>
    <message>
        <source>Decision: %1</source>
        <translation>Decisione: %1</translation>
    </message>
    <message>
        <source>Known false alarms</source>
        <translation>Falsi allarmi noti</translation>
    </message>
    <message>
        <source>Known missed defects</source>
        <translation>Difetti sfuggiti noti</translation>
    </message>
    <message>
        <source>Cost of those</source>
        <translation>Costo di questi errori</translation>
    </message>
    <message>
        <source>Overrides of the model</source>
        <translation>Decisioni contrarie al modello</translation>
    </message>
    <message>
        <source>The rule &quot;%1&quot; takes no number.</source>
        <translation>La regola &quot;%1&quot; non accetta un numero.</translation>
    </message>
    <message>
        <source>The rule &quot;value&quot; needs the threshold: add --set value=NUMBER.</source>
        <translation>La regola &quot;value&quot; richiede la soglia: aggiungere --set value=NUMERO.</translation>
    </message>
    <message>
        <source>As the method prescribes</source>
        <translation>Come prescrive il metodo</translation>
    </message>
    <message>
        <source>The labelled units are mostly suspicious ones, so the share of defects caught is overstated. Label more of what the Label page suggests: its random picks correct this.</source>
        <translation>Le unità etichettate sono per lo più sospette, quindi la quota di difetti rilevati è sovrastimata. Etichettare altre unità suggerite dalla pagina Etichetta: le sue estrazioni casuali correggono la stima.</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Valuta</translation>
    </message>
    <message>
        <source>The currency of the costs.</source>
        <translation>La valuta dei costi.</translation>
    </message>
    <message>
        <source>Defect rate</source>
        <translation>Tasso di difetti</translation>
    </message>
    <message>
        <source>The plant&apos;s true share of bad units; 0 goes by the labels.</source>
        <translation>La quota reale di unità difettose dell&apos;impianto; con 0 si ricava dalle etichette.</translation>
    </message>
    <message>
        <source>The score from which units are checked by hand; &quot;auto&quot; with the rule cost, or &quot;none&quot;.</source>
        <translation>Il punteggio da cui le unità si controllano a mano; &quot;auto&quot; con la regola cost, oppure &quot;none&quot;.</translation>
    </message>
    <message>
        <source>A check</source>
        <translation>Controllo</translation>
    </message>
    <message>
        <source>The cost of checking one unit by hand.</source>
        <translation>Il costo del controllo manuale di un&apos;unità.</translation>
    </message>
    <message>
        <source>A low-pass filter on the score (pre) or on the flags (post).</source>
        <translation>Un filtro passa-basso sul punteggio (pre) o sulle segnalazioni (post).</translation>
    </message>
    <message>
        <source>Filter speed</source>
        <translation>Velocità filtro</translation>
    </message>
    <message>
        <source>The a in z += a (y - z). Smaller is smoother and slower.</source>
        <translation>La a in z += a (y - z). Più è piccola, più il filtro è dolce e lento.</translation>
    </message>
    <message>
        <source>Second threshold</source>
        <translation>Seconda soglia</translation>
    </message>
    <message>
        <source>On the filtered flags. If it is not given, labels choose it by F1.</source>
        <translation>Sulle segnalazioni filtrate. Se non è indicata, viene scelta dalle etichette in base a F1.</translation>
    </message>
    <message>
        <source>Join within</source>
        <translation>Unisci entro</translation>
    </message>
    <message>
        <source>Flags at most this many samples apart are one event.</source>
        <translation>Le segnalazioni distanti al massimo questo numero di campioni formano un solo evento.</translation>
    </message>
    <message>
        <source>A cost cannot be negative.</source>
        <translation>Un costo non può essere negativo.</translation>
    </message>
    <message>
        <source>The setting check cannot be &quot;%1&quot;. Use a score, &quot;none&quot;, or &quot;auto&quot; with the rule cost.</source>
        <translation>L&apos;impostazione check non può essere &quot;%1&quot;. Usare un punteggio, &quot;none&quot;, oppure &quot;auto&quot; con la regola cost.</translation>
    </message>
    <message>
        <source>The test curves in &quot;%1&quot; have no dates, so no period can be picked from them.</source>
        <translation>Le curve di prova in &quot;%1&quot; non hanno date, quindi non se ne può scegliere un periodo.</translation>
    </message>
    <message>
        <source>Training</source>
        <translation>Addestramento</translation>
    </message>
    <message>
        <source>The model needs a name, without &quot;@&quot;.</source>
        <translation>Serve un nome per il modello, senza &quot;@&quot;.</translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; belongs to a model for another kind of data. Choose another name.</source>
        <translation>Il nome &quot;%1&quot; appartiene a un modello per un altro tipo di dati. Scegliere un altro nome.</translation>
    </message>
    <message>
        <source>The backup %1 is damaged, so nothing was restored. Use an older one.</source>
        <translation>Il backup %1 è danneggiato, quindi non è stato ripristinato nulla. Usarne uno precedente.</translation>
    </message>
    <message>
        <source>The backup is restored.</source>
        <translation>Il backup è stato ripristinato.</translation>
    </message>
    <message>
        <source>The backup is restored. The file before it is kept as %1; sync with that to get back what was recorded after the backup.</source>
        <translation>Il backup è stato ripristinato. Il file precedente è conservato come %1; sincronizzare con esso per recuperare quanto registrato dopo il backup.</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>Tempo (s)</translation>
    </message>
    <message>
        <source>Copy picture</source>
        <translation>Copia immagine</translation>
    </message>
    <message>
        <source>Save picture…</source>
        <translation>Salva immagine…</translation>
    </message>
    <message>
        <source>Save picture</source>
        <translation>Salva immagine</translation>
    </message>
    <message>
        <source>Pictures (*.png)</source>
        <translation>Immagini (*.png)</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Inizio</translation>
    </message>
    <message>
        <source>Lasts</source>
        <translation>Durata</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Picco</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>Segnali</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Etichetta</translation>
    </message>
    <message>
        <source>Decision</source>
        <translation>Decisione</translation>
    </message>
    <message>
        <source>Train a model to see scores and events.</source>
        <translation>Addestrare un modello per vedere punteggi ed eventi.</translation>
    </message>
    <message>
        <source>Unfiltered</source>
        <translation>Non filtrato</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Evento</translation>
    </message>
    <message>
        <source>Not seen in training</source>
        <translation>Non visto in addestramento</translation>
    </message>
    <message>
        <source>Labelled unsure</source>
        <translation>Etichettati incerti</translation>
    </message>
    <message>
        <source>Timing diagram</source>
        <translation>Diagramma temporale</translation>
    </message>
    <message>
        <source>Measured ÷ expected</source>
        <translation>Misurato ÷ atteso</translation>
    </message>
    <message>
        <source>Measured − expected</source>
        <translation>Misurato − atteso</translation>
    </message>
    <message>
        <source>No model expects anything of this signal.</source>
        <translation>Nessun modello ha valori attesi per questo segnale.</translation>
    </message>
    <message>
        <source>95% band</source>
        <translation>Banda 95%</translation>
    </message>
    <message>
        <source>Residual</source>
        <translation>Residuo</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>Atteso</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Misurato</translation>
    </message>
    <message>
        <source>Time into the test (s)</source>
        <translation>Tempo di prova (s)</translation>
    </message>
    <message>
        <source>Score along the curve</source>
        <translation>Punteggio lungo la curva</translation>
    </message>
    <message>
        <source>All signals</source>
        <translation>Tutti i segnali</translation>
    </message>
    <message>
        <source>Typical good ones</source>
        <translation>Buone tipiche</translation>
    </message>
    <message>
        <source>Score %1, threshold %2</source>
        <translation>Punteggio %1, soglia %2</translation>
    </message>
    <message>
        <source>%1, chance of being bad %2</source>
        <translation>%1, probabilità di difetto %2</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unità</translation>
    </message>
    <message>
        <source>How unusual the unit is. Higher is worse.</source>
        <translation>Quanto è insolita l&apos;unità. Più alto è peggio.</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Esito</translation>
    </message>
    <message>
        <source>%1 (disputed)</source>
        <translation>%1 (contestato)</translation>
    </message>
    <message>
        <source>Workspaces (*.linegauge *.db *.sqlite);;All files (*)</source>
        <translation>Aree di lavoro (*.linegauge *.db *.sqlite);;Tutti i file (*)</translation>
    </message>
    <message>
        <source>Import labels…</source>
        <translation>Importa etichette…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Esporta…</translation>
    </message>
    <message>
        <source>Import labels</source>
        <translation>Importa etichette</translation>
    </message>
    <message>
        <source>Excel workbook (*.xlsx);;CSV (*.csv)</source>
        <translation>Cartella di lavoro Excel (*.xlsx);;CSV (*.csv)</translation>
    </message>
    <message>
        <source>Rows written to %1: %2.</source>
        <translation>Righe scritte in %1: %2.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Chiudi</translation>
    </message>
    <message>
        <source>Operate</source>
        <translation>Produzione</translation>
    </message>
    <message>
        <source>Label, Review</source>
        <translation>Etichetta, Revisione</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>Grafici</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Dove</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Tasti</translation>
    </message>
    <message>
        <source>What it does</source>
        <translation>Effetto</translation>
    </message>
    <message>
        <source>The four decisions, from left to right</source>
        <translation>Le quattro decisioni, da sinistra a destra</translation>
    </message>
    <message>
        <source>Good, bad, unsure</source>
        <translation>Conforme, difettoso, incerto</translation>
    </message>
    <message>
        <source>Write a note</source>
        <translation>Scrivi una nota</translation>
    </message>
    <message>
        <source>Move the slider</source>
        <translation>Sposta il cursore</translation>
    </message>
    <message>
        <source>Zoom in and out</source>
        <translation>Ingrandisci e riduci</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Scorri</translation>
    </message>
    <message>
        <source>Show everything</source>
        <translation>Mostra tutto</translation>
    </message>
    <message>
        <source>Copy or save the picture</source>
        <translation>Copia o salva l&apos;immagine</translation>
    </message>
    <message>
        <source>Shortcuts</source>
        <translation>Scorciatoie</translation>
    </message>
    <message>
        <source>Everything can be done by keyboard. Tab moves from one control to the next.</source>
        <translation>Si può fare tutto da tastiera. Tab passa da un controllo al successivo.</translation>
    </message>
    <message>
        <source>It is built on Qt, LibTorch and SQLite. Qt Charts is used under the GNU GPL, version 3.</source>
        <translation>È basato su Qt, LibTorch e SQLite. Qt Charts è usato secondo la GNU GPL, versione 3.</translation>
    </message>
    <message>
        <source>The German, Spanish and Italian texts are model-translated.</source>
        <translation>I testi in tedesco, spagnolo e italiano sono tradotti da un modello linguistico.</translation>
    </message>
    <message>
        <source>Log file: %1</source>
        <translation>File di log: %1</translation>
    </message>
    <message>
        <source>About Linegauge</source>
        <translation>Informazioni su Linegauge</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>Macchina</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatico</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Nessuno</translation>
    </message>
    <message>
        <source>Day, month, year</source>
        <translation>Giorno, mese, anno</translation>
    </message>
    <message>
        <source>Month, day, year</source>
        <translation>Mese, giorno, anno</translation>
    </message>
    <message>
        <source>Year, month, day</source>
        <translation>Anno, mese, giorno</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Secondi</translation>
    </message>
    <message>
        <source>Milliseconds</source>
        <translation>Millisecondi</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>Minuti</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Ore</translation>
    </message>
    <message>
        <source>Excel dates</source>
        <translation>Date di Excel</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punto</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Virgola</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>Punto e virgola</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>Tabulazione</translation>
    </message>
    <message>
        <source>Spaces</source>
        <translation>Spazi</translation>
    </message>
    <message>
        <source>Vertical bar</source>
        <translation>Barra verticale</translation>
    </message>
    <message>
        <source>Keep the first</source>
        <translation>Tieni la prima</translation>
    </message>
    <message>
        <source>Spread evenly</source>
        <translation>Distribuisci</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>Lineare</translation>
    </message>
    <message>
        <source>Logarithmic</source>
        <translation>Logaritmica</translation>
    </message>
    <message>
        <source>Second by second</source>
        <translation>Secondo per secondo</translation>
    </message>
    <message>
        <source>Stretched</source>
        <translation>Riscalato</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Sì</translation>
    </message>
    <message>
        <source>No</source>
        <translation>No</translation>
    </message>
    <message>
        <source>Too high</source>
        <translation>Troppo alto</translation>
    </message>
    <message>
        <source>Too low</source>
        <translation>Troppo basso</translation>
    </message>
    <message>
        <source>Too high or too low</source>
        <translation>Troppo alto o basso</translation>
    </message>
    <message>
        <source>Uncertainty-informed</source>
        <translation>Basato sull&apos;incertezza</translation>
    </message>
    <message>
        <source>Conventional</source>
        <translation>Convenzionale</translation>
    </message>
    <message>
        <source>Window statistics</source>
        <translation>Statistiche di finestra</translation>
    </message>
    <message>
        <source>Raw samples</source>
        <translation>Campioni grezzi</translation>
    </message>
    <message>
        <source>High</source>
        <translation>Alto</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>Basso</translation>
    </message>
    <message>
        <source>Analogue</source>
        <translation>Analogica</translation>
    </message>
    <message>
        <source>Digital</source>
        <translation>Digitale</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Tutti</translation>
    </message>
    <message>
        <source>Gradient descent</source>
        <translation>Discesa del gradiente</translation>
    </message>
    <message>
        <source>Lasting mask</source>
        <translation>Maschera permanente</translation>
    </message>
    <message>
        <source>Zero start</source>
        <translation>Partenza da zero</translation>
    </message>
    <message>
        <source>Uncertainty</source>
        <translation>Incertezza</translation>
    </message>
    <message>
        <source>Prediction error</source>
        <translation>Errore di previsione</translation>
    </message>
    <message>
        <source>Label: %1</source>
        <translation>Etichetta: %1</translation>
    </message>
    <message>
        <source>Threshold: %1</source>
        <translation>Soglia: %1</translation>
    </message>
    <message>
        <source>Trained: %1</source>
        <translation>Addestrato: %1</translation>
    </message>
    <message>
        <source>Made the current version</source>
        <translation>Reso versione attuale</translation>
    </message>
    <message>
        <source>Put into service</source>
        <translation>Metti in servizio</translation>
    </message>
    <message>
        <source>Person</source>
        <translation>Persona</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Voce</translation>
    </message>
    <message>
        <source>Unit or stretch</source>
        <translation>Unità o tratto</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modello</translation>
    </message>
    <message>
        <source>Costs</source>
        <translation>Costi</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Postazione</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>Of a false alarm and of a miss.</source>
        <translation>Di un falso allarme e di un difetto sfuggito.</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Dati</translation>
    </message>
    <message>
        <source>● In service</source>
        <translation>● In servizio</translation>
    </message>
    <message>
        <source>Current version</source>
        <translation>Versione attuale</translation>
    </message>
    <message>
        <source>Other version</source>
        <translation>Altra versione</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Stato</translation>
    </message>
    <message>
        <source>Detector</source>
        <translation>Rilevatore</translation>
    </message>
    <message>
        <source>Trained on</source>
        <translation>Addestrato su</translation>
    </message>
    <message>
        <source>Training took</source>
        <translation>Durata addestr.</translation>
    </message>
    <message>
        <source>Signals: %1</source>
        <translation>Segnali: %1</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Escluso</translation>
    </message>
    <message>
        <source>No period is marked, so all of it is used: %1 samples.</source>
        <translation>Nessun periodo è selezionato, quindi si usa tutto: %1 campioni.</translation>
    </message>
    <message>
        <source>Marked for training: %1 samples.</source>
        <translation>Selezionati per l&apos;addestramento: %1 campioni.</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>In marcia</translation>
    </message>
    <message>
        <source>Cycles found in all: %1. Zoom in to see the cuts.</source>
        <translation>Cicli trovati in totale: %1. Ingrandire per vedere i tagli.</translation>
    </message>
    <message>
        <source>No open event. Latest sample: %1</source>
        <translation>Nessun evento aperto. Ultimo campione: %1</translation>
    </message>
    <message>
        <source>✕ Alarm</source>
        <translation>✕ Allarme</translation>
    </message>
    <message>
        <source>✓ No alarm</source>
        <translation>✓ Nessun allarme</translation>
    </message>
    <message>
        <source>Live input</source>
        <translation>Acquisizione live</translation>
    </message>
    <message>
        <source>Choose the folder…</source>
        <translation>Scegli la cartella…</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Password</translation>
    </message>
    <message>
        <source>Warnings and retraining</source>
        <translation>Avvisi e riaddestramento</translation>
    </message>
    <message>
        <source>Leave empty to keep the one that is remembered</source>
        <translation>Lasciare vuoto per mantenere quella memorizzata</translation>
    </message>
    <message>
        <source>Take in and score new data whenever this workspace is open on this computer. Files are read as the dataset&apos;s last import was.</source>
        <translation>Acquisisce e valuta i nuovi dati ogni volta che quest&apos;area di lavoro è aperta su questo computer. I file vengono letti come nell&apos;ultima importazione del dataset.</translation>
    </message>
    <message>
        <source>Dataset</source>
        <translation>Dataset</translation>
    </message>
    <message>
        <source>End live input</source>
        <translation>Termina acquisizione</translation>
    </message>
    <message>
        <source>Engineer&apos;s PIN</source>
        <translation>PIN del tecnico</translation>
    </message>
    <message>
        <source>Only an engineer may change this. The PIN holds for five minutes, or until the name at the top changes.</source>
        <translation>Solo un tecnico può fare questa modifica. Il PIN vale per cinque minuti o finché non cambia il nome in alto.</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>Sblocca</translation>
    </message>
    <message>
        <source>PIN</source>
        <translation>PIN</translation>
    </message>
    <message>
        <source>Set the engineer&apos;s PIN</source>
        <translation>Imposta il PIN del tecnico</translation>
    </message>
    <message>
        <source>With a PIN, only an engineer can change models, thresholds and costs in this workspace. Operators still decide and label.</source>
        <translation>Con un PIN, solo un tecnico può modificare modelli, soglie e costi in quest&apos;area di lavoro. Gli operatori continuano a decidere ed etichettare.</translation>
    </message>
    <message>
        <source>Set the PIN</source>
        <translation>Imposta il PIN</translation>
    </message>
    <message>
        <source>New PIN</source>
        <translation>Nuovo PIN</translation>
    </message>
    <message>
        <source>Once more</source>
        <translation>Ripeti</translation>
    </message>
    <message>
        <source>The two PINs differ. Type them again.</source>
        <translation>I due PIN sono diversi. Digitarli di nuovo.</translation>
    </message>
    <message>
        <source>Use no PIN</source>
        <translation>Non usare PIN</translation>
    </message>
    <message>
        <source>Latest samples</source>
        <translation>Ultimi campioni</translation>
    </message>
    <message>
        <source>Latest units</source>
        <translation>Ultime unità</translation>
    </message>
    <message>
        <source>Score of %1</source>
        <translation>Punteggio di %1</translation>
    </message>
    <message>
        <source>Switch to %1?</source>
        <translation>Passare a %1?</translation>
    </message>
    <message>
        <source>Both models on the same data and labels. After a switch, &quot;Go back&quot; on the Models page restores the old one.</source>
        <translation>I due modelli sugli stessi dati ed etichette. Dopo il cambio, &quot;Torna indietro&quot; nella pagina Modelli ripristina il precedente.</translation>
    </message>
    <message>
        <source>Keep the old one</source>
        <translation>Tieni il precedente</translation>
    </message>
    <message>
        <source>Retrain on recent good data</source>
        <translation>Riaddestra su dati buoni recenti</translation>
    </message>
    <message>
        <source>The new version learns that the recent data is normal, except for what people have rejected. Make sure that the process is healthy. The old version stays in service until you switch.</source>
        <translation>La nuova versione impara che i dati recenti sono normali, tranne ciò che le persone hanno respinto. Assicurarsi che il processo funzioni bene. La versione precedente resta in servizio fino al cambio.</translation>
    </message>
    <message>
        <source>Retrain</source>
        <translation>Riaddestra</translation>
    </message>
    <message>
        <source>Back up</source>
        <translation>Crea backup</translation>
    </message>
    <message>
        <source>Restore a backup</source>
        <translation>Ripristina un backup</translation>
    </message>
    <message>
        <source>The backup is checked and takes the workspace&apos;s place. The file that it replaces is kept beside it.</source>
        <translation>Il backup viene verificato e prende il posto dell&apos;area di lavoro. Il file sostituito è conservato accanto.</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Ripristina</translation>
    </message>
    <message>
        <source>Only if the workspace has one</source>
        <translation>Solo se l&apos;area di lavoro ne ha uno</translation>
    </message>
    <message>
        <source>Workspace</source>
        <translation>Area di lavoro</translation>
    </message>
    <message>
        <source>Backup</source>
        <translation>Backup</translation>
    </message>
    <message>
        <source>Choose the workspace and its backup.</source>
        <translation>Scegliere l&apos;area di lavoro e il suo backup.</translation>
    </message>
    <message>
        <source>Tests, in order</source>
        <translation>Prove, in ordine</translation>
    </message>
    <message>
        <source>Control limits</source>
        <translation>Limiti di controllo</translation>
    </message>
    <message>
        <source>Trend of the flagged share</source>
        <translation>Andamento della quota segnalata</translation>
    </message>
    <message>
        <source>Fault code</source>
        <translation>Codice difetto</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Quota</translation>
    </message>
    <message>
        <source>Cumulative</source>
        <translation>Cumulata</translation>
    </message>
    <message>
        <source>No code</source>
        <translation>Senza codice</translation>
    </message>
    <message>
        <source>All products</source>
        <translation>Tutti i prodotti</translation>
    </message>
    <message>
        <source>Record of unit %1</source>
        <translation>Scheda dell&apos;unità %1</translation>
    </message>
    <message>
        <source>Decisions</source>
        <translation>Decisioni</translation>
    </message>
    <message>
        <source>The latest %1. An export of the decisions has them all.</source>
        <translation>Le ultime %1. L&apos;esportazione delle decisioni le contiene tutte.</translation>
    </message>
    <message>
        <source>Summary of a period</source>
        <translation>Riepilogo di un periodo</translation>
    </message>
    <message>
        <source>Fault codes</source>
        <translation>Codici difetto</translation>
    </message>
    <message>
        <source>Model and threshold in force</source>
        <translation>Modello e soglia in vigore</translation>
    </message>
    <message>
        <source>Summary of all data</source>
        <translation>Riepilogo di tutti i dati</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Rapporto</translation>
    </message>
    <message>
        <source>A PDF on %1.</source>
        <translation>Un PDF su %1.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Salva</translation>
    </message>
    <message>
        <source>Content</source>
        <translation>Contenuto</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Salva come</translation>
    </message>
    <message>
        <source>Spread of scores</source>
        <translation>Distribuzione dei punteggi</translation>
    </message>
    <message>
        <source>Defects caught (recall)</source>
        <translation>Difetti rilevati (richiamo)</translation>
    </message>
    <message>
        <source>Alarms that are real (precision)</source>
        <translation>Allarmi reali (precisione)</translation>
    </message>
    <message>
        <source>With good and bad labels, this shows how many alarms are real.</source>
        <translation>Con etichette di buoni e difettosi, qui si vede quanti allarmi sono reali.</translation>
    </message>
    <message>
        <source>With good and bad labels, this shows what each threshold costs.</source>
        <translation>Con etichette di buoni e difettosi, qui si vede quanto costa ogni soglia.</translation>
    </message>
    <message>
        <source>Simulated data</source>
        <translation>Dati simulati</translation>
    </message>
    <message>
        <source>Went into service</source>
        <translation>Messo in servizio</translation>
    </message>
    <message>
        <source>Start live input</source>
        <translation>Avvia</translation>
    </message>
    <message>
        <source>Groups above the three-sigma limit: %1 of %2.</source>
        <translation>Gruppi sopra il limite a tre sigma: %1 su %2.</translation>
    </message>
    <message>
        <source>on %1</source>
        <translation>il %1</translation>
    </message>
    <message>
        <source>The limit %1 is removed.</source>
        <translation>Il limite %1 è stato rimosso.</translation>
    </message>
    <message>
        <source>The limit %1 is set.</source>
        <translation>Il limite %1 è impostato.</translation>
    </message>
    <message>
        <source>The check is in force again.</source>
        <translation>La verifica è di nuovo in vigore.</translation>
    </message>
    <message>
        <source>The check is relaxed.</source>
        <translation>La verifica è sospesa.</translation>
    </message>
    <message>
        <source>The signal.</source>
        <translation>Il segnale.</translation>
    </message>
    <message>
        <source>Set a measurement on test curves, with its specification limits.</source>
        <translation>Imposta una misura sulle curve di prova, con i suoi limiti di specifica.</translation>
    </message>
    <message>
        <source>The name; a limit that has it already is replaced.</source>
        <translation>Il nome; un limite con lo stesso nome viene sostituito.</translation>
    </message>
    <message>
        <source>The start, in seconds into the test.</source>
        <translation>L&apos;inizio, in secondi dall&apos;avvio della prova.</translation>
    </message>
    <message>
        <source>The end, which is included; by default the test&apos;s.</source>
        <translation>La fine, inclusa; se omessa, quella della prova.</translation>
    </message>
    <message>
        <source>The level to reach.</source>
        <translation>Il livello da raggiungere.</translation>
    </message>
    <message>
        <source>The lowest value that passes.</source>
        <translation>Il valore più basso che passa.</translation>
    </message>
    <message>
        <source>The highest value that passes.</source>
        <translation>Il valore più alto che passa.</translation>
    </message>
    <message>
        <source>Only say what it would do to the stored tests.</source>
        <translation>Indica solo l&apos;effetto che avrebbe sulle prove salvate.</translation>
    </message>
    <message>
        <source>End the limit.</source>
        <translation>Rimuove il limite.</translation>
    </message>
    <message>
        <source>Print each test&apos;s measurements as CSV.</source>
        <translation>Stampa le misure di ogni prova in CSV.</translation>
    </message>
    <message>
        <source>Print what the model takes for usable data, as CSV.</source>
        <translation>Stampa in CSV quali dati il modello ritiene utilizzabili.</translation>
    </message>
    <message>
        <source>Do without one check of one signal.</source>
        <translation>Sospende una verifica di un segnale.</translation>
    </message>
    <message>
        <source>Put the check back into force.</source>
        <translation>Rimette in vigore la verifica.</translation>
    </message>
    <message>
        <source>Value at a time</source>
        <translation>Valore in un istante</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>Minimo</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Massimo</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Media</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Variazione</translation>
    </message>
    <message>
        <source>Slope (leak rate)</source>
        <translation>Pendenza (tasso di perdita)</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Area</translation>
    </message>
    <message>
        <source>Time to reach a level</source>
        <translation>Tempo per raggiungere un livello</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>Time for %1 to reach %2</source>
        <translation>Tempo in cui %1 raggiunge %2</translation>
    </message>
    <message>
        <source>%1, from %2 on</source>
        <translation>%1, da %2 in poi</translation>
    </message>
    <message>
        <source>%1, from %2 to %3</source>
        <translation>%1, da %2 a %3</translation>
    </message>
    <message>
        <source>at most %1</source>
        <translation>al massimo %1</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>almeno %1</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>tra %1 e %2</translation>
    </message>
    <message>
        <source>Plausible readings</source>
        <translation>Letture plausibili</translation>
    </message>
    <message>
        <source>Not frozen</source>
        <translation>Non bloccato</translation>
    </message>
    <message>
        <source>No readings missing</source>
        <translation>Nessuna lettura mancante</translation>
    </message>
    <message>
        <source>Usual length</source>
        <translation>Durata abituale</translation>
    </message>
    <message>
        <source>The test ends after %1, where %2 is usual: check that it ran to its end, then retest.</source>
        <translation>La prova termina dopo %1, di norma dopo %2: controllare che sia arrivata alla fine, poi ripeterla.</translation>
    </message>
    <message>
        <source>The test took %1, where %2 is usual: check the tester and its unit of time, then retest.</source>
        <translation>La prova è durata %1, di norma dura %2: controllare il banco prova e la sua unità di tempo, poi ripeterla.</translation>
    </message>
    <message>
        <source>%1 reads %2, far outside its usual range: check the sensor, then retest.</source>
        <translation>%1 segna %2, molto fuori dall&apos;intervallo abituale: controllare il sensore, poi ripetere la prova.</translation>
    </message>
    <message>
        <source>%1 jumps to %2 for one reading: check the sensor, then retest.</source>
        <translation>%1 salta a %2 per una sola lettura: controllare il sensore, poi ripetere la prova.</translation>
    </message>
    <message>
        <source>%1 reads %2 throughout: check the sensor, then retest.</source>
        <translation>%1 segna sempre %2: controllare il sensore, poi ripetere la prova.</translation>
    </message>
    <message>
        <source>%1 stays at %2 for %3: check the sensor, then retest.</source>
        <translation>%1 resta a %2 per %3: controllare il sensore, poi ripetere la prova.</translation>
    </message>
    <message>
        <source>%1 has only %2 of about %3 readings: check the sensor and its connection, then retest.</source>
        <translation>%1 ha solo %2 letture su circa %3: controllare il sensore e il suo collegamento, poi ripetere la prova.</translation>
    </message>
    <message>
        <source>%1 has no reading for %2: check the sensor and its connection, then retest.</source>
        <translation>%1 non ha letture per %2: controllare il sensore e il suo collegamento, poi ripetere la prova.</translation>
    </message>
    <message>
        <source>Also in doubt: %1.</source>
        <translation>In dubbio anche: %1.</translation>
    </message>
    <message>
        <source>No data was logged: check the logger and its connection.</source>
        <translation>Nessun dato registrato: controllare il logger e il suo collegamento.</translation>
    </message>
    <message>
        <source>Every signal repeats its last reading: check the logger, and whether the machine has stopped.</source>
        <translation>Ogni segnale ripete l&apos;ultima lettura: controllare il logger e se la macchina si è fermata.</translation>
    </message>
    <message>
        <source>%1 reads %2, far outside its usual range: check the sensor.</source>
        <translation>%1 segna %2, molto fuori dall&apos;intervallo abituale: controllare il sensore.</translation>
    </message>
    <message>
        <source>%1 has no readings: check the sensor and its connection.</source>
        <translation>%1 non ha letture: controllare il sensore e il suo collegamento.</translation>
    </message>
    <message>
        <source>%1 stays at %2: check the sensor.</source>
        <translation>%1 resta a %2: controllare il sensore.</translation>
    </message>
    <message>
        <source>The model finds nothing to score: check that the machine still cycles, and that its readings are complete.</source>
        <translation>Il modello non trova nulla da valutare: controllare che la macchina esegua ancora i cicli e che le letture siano complete.</translation>
    </message>
    <message>
        <source>No threshold catches more than %1: the rest lies where the model could not watch.</source>
        <translation>Nessuna soglia rileva più di %1: il resto si trova dove il modello non ha potuto sorvegliare.</translation>
    </message>
    <message>
        <source>%1 is %2; it must be %3.</source>
        <translation>%1 è %2; deve essere %3.</translation>
    </message>
    <message>
        <source>%1 cannot be measured on this curve (%2): check the test, then retest.</source>
        <translation>%1 non è misurabile su questa curva (%2): controllare la prova, poi ripeterla.</translation>
    </message>
    <message>
        <source>The score is over the threshold.</source>
        <translation>Il punteggio supera la soglia.</translation>
    </message>
    <message>
        <source>The score is close to the threshold.</source>
        <translation>Il punteggio è vicino alla soglia.</translation>
    </message>
    <message>
        <source>The last %1 tests were not of the usual length. Have the tester checked.</source>
        <translation>Le ultime %1 prove non avevano la durata abituale. Far controllare il banco prova.</translation>
    </message>
    <message>
        <source>The last %1 tests were not usable because of %2. Have the sensor checked.</source>
        <translation>Le ultime %1 prove non erano utilizzabili a causa di %2. Far controllare il sensore.</translation>
    </message>
    <message>
        <source>Watched</source>
        <translation>Sorvegliato</translation>
    </message>
    <message>
        <source>Outside a limit</source>
        <translation>Fuori limite</translation>
    </message>
    <message>
        <source>Not usable, counted apart</source>
        <translation>Non utilizzabili, contate a parte</translation>
    </message>
    <message>
        <source>Share of the time watched</source>
        <translation>Quota di tempo sorvegliato</translation>
    </message>
    <message>
        <source>Blind events</source>
        <translation>Eventi ciechi</translation>
    </message>
    <message>
        <source>Not checked: it counts</source>
        <translation>Non verificato: è un contatore</translation>
    </message>
    <message>
        <source>May rest only where %1 reads as it did then in training</source>
        <translation>Può restare fermo solo se %1 segna quanto segnava allora in addestramento</translation>
    </message>
    <message>
        <source>May stay at 0, as in training: a dead sensor is not seen</source>
        <translation>Può restare a 0, come in addestramento: un sensore guasto non viene rilevato</translation>
    </message>
    <message>
        <source>May stay at %1</source>
        <translation>Può restare fermo %1</translation>
    </message>
    <message>
        <source>Still for less than %1 of the test</source>
        <translation>Fermo per meno di %1 della prova</translation>
    </message>
    <message>
        <source>At least %1 of the usual readings</source>
        <translation>Almeno %1 delle letture abituali</translation>
    </message>
    <message>
        <source>Not checked: it may rest</source>
        <translation>Non verificato: può restare fermo</translation>
    </message>
    <message>
        <source>Still for less than %1</source>
        <translation>Fermo per meno di %1</translation>
    </message>
    <message>
        <source>Empty for less than %1</source>
        <translation>Senza letture per meno di %1</translation>
    </message>
    <message>
        <source>A history has no check of length. Choose another check.</source>
        <translation>Uno storico non ha la verifica della durata. Scegliere un&apos;altra verifica.</translation>
    </message>
    <message>
        <source>A check is relaxed for one signal at a time. Name the signal.</source>
        <translation>Una verifica si sospende per un segnale alla volta. Indicare il segnale.</translation>
    </message>
    <message>
        <source>Say why the check is relaxed. The reason goes into the log.</source>
        <translation>Indicare perché si sospende la verifica. Il motivo va nel registro.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a history. Limits are measured on test curves; choose such a dataset.</source>
        <translation>&quot;%1&quot; è uno storico. I limiti si misurano sulle curve di prova; scegliere un dataset di quel tipo.</translation>
    </message>
    <message>
        <source>Measuring</source>
        <translation>Misurazione</translation>
    </message>
    <message>
        <source>The stretch must begin at 0 s or later, and end after it begins. Times count from the start of the test.</source>
        <translation>Il tratto deve iniziare a 0 s o più tardi e finire dopo il suo inizio. I tempi si contano dall&apos;avvio della prova.</translation>
    </message>
    <message>
        <source>Give the level that the signal is to reach.</source>
        <translation>Indicare il livello che il segnale deve raggiungere.</translation>
    </message>
    <message>
        <source>The lower limit lies above the upper one. Swap them.</source>
        <translation>Il limite inferiore è maggiore di quello superiore. Scambiarli.</translation>
    </message>
    <message>
        <source>Stored tests outside the limit: %1 of %2.</source>
        <translation>Prove salvate fuori limite: %1 su %2.</translation>
    </message>
    <message>
        <source>The values run from %1 to %2; the median is %3.</source>
        <translation>I valori vanno da %1 a %2; la mediana è %3.</translation>
    </message>
    <message>
        <source>Cannot be measured, and so do not pass: %1.</source>
        <translation>Non misurabili, quindi non passano: %1.</translation>
    </message>
    <message>
        <source>Cannot be measured: %1.</source>
        <translation>Non misurabili: %1.</translation>
    </message>
    <message>
        <source>The limit needs a name other than &quot;unit&quot;.</source>
        <translation>Il limite richiede un nome diverso da &quot;unit&quot;.</translation>
    </message>
    <message>
        <source>The dataset &quot;%1&quot; has no limit &quot;%2&quot; for this product type. Check the name.</source>
        <translation>Il dataset &quot;%1&quot; non ha un limite &quot;%2&quot; per questo tipo di prodotto. Controllare il nome.</translation>
    </message>
    <message>
        <source>First-pass yield is the share of first usable tests that were released or, with no decision, passed. False alarms and misses are known only for units with a label or a decision. A decided unit counts with the verdict and costs that the person saw.</source>
        <translation>La resa al primo passaggio è la quota di prime prove utilizzabili rilasciate o, in assenza di decisione, superate. Falsi allarmi e difetti sfuggiti sono noti solo per le unità con un&apos;etichetta o una decisione. Un&apos;unità con decisione conta con l&apos;esito e i costi che la persona ha visto.</translation>
    </message>
    <message>
        <source>? Blind</source>
        <translation>? Cieco</translation>
    </message>
    <message>
        <source>The highest score in the event. Blind: the model could not watch.</source>
        <translation>Il punteggio più alto dell&apos;evento. Cieco: il modello non ha potuto sorvegliare.</translation>
    </message>
    <message>
        <source>Blind</source>
        <translation>Cieco</translation>
    </message>
    <message>
        <source>Limit: %1</source>
        <translation>Limite: %1</translation>
    </message>
    <message>
        <source>Check relaxed: %1</source>
        <translation>Verifica sospesa: %1</translation>
    </message>
    <message>
        <source>Check in force: %1</source>
        <translation>Verifica in vigore: %1</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Lower limit</source>
        <translation>Limite inferiore</translation>
    </message>
    <message>
        <source>Upper limit</source>
        <translation>Limite superiore</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Limiti</translation>
    </message>
    <message>
        <source>Limits and checks</source>
        <translation>Limiti e verifiche</translation>
    </message>
    <message>
        <source>Drag over the stretch to measure</source>
        <translation>Trascinare sul tratto da misurare</translation>
    </message>
    <message>
        <source>%1 was trained on %2.</source>
        <translation>%1 è stato addestrato su %2.</translation>
    </message>
    <message>
        <source>Give either --dataset or --model.</source>
        <translation>Indicare o --dataset o --model.</translation>
    </message>
    <message>
        <source>It is now called %1.</source>
        <translation>Ora si chiama %1.</translation>
    </message>
    <message>
        <source>It is retired. Its records stay.</source>
        <translation>È stato ritirato. Le sue voci restano.</translation>
    </message>
    <message>
        <source>It is back.</source>
        <translation>È di nuovo disponibile.</translation>
    </message>
    <message>
        <source>The settings are recorded.</source>
        <translation>Le impostazioni sono registrate.</translation>
    </message>
    <message>
        <source>Also what is retired.</source>
        <translation>Anche ciò che è ritirato.</translation>
    </message>
    <message>
        <source>Take an import back. Decisions on its data stay in the log.</source>
        <translation>Annulla un&apos;importazione. Le decisioni sui suoi dati restano nel registro.</translation>
    </message>
    <message>
        <source>The import&apos;s number in the list.</source>
        <translation>Il numero dell&apos;importazione nell&apos;elenco.</translation>
    </message>
    <message>
        <source>Bring it back.</source>
        <translation>Riattiva.</translation>
    </message>
    <message>
        <source>Give a dataset or a model another name.</source>
        <translation>Rinomina un dataset o un modello.</translation>
    </message>
    <message>
        <source>The new name.</source>
        <translation>Il nuovo nome.</translation>
    </message>
    <message>
        <source>Put a dataset or a model away.</source>
        <translation>Ritira un dataset o un modello.</translation>
    </message>
    <message>
        <source>Set how the Operate page reads codes and releases units.</source>
        <translation>Imposta come la pagina Produzione legge i codici e rilascia le unità.</translation>
    </message>
    <message>
        <source>It replaces %1 for %2; &quot;linegauge rollback&quot; goes back.</source>
        <translation>Sostituisce %1 per %2; &quot;linegauge rollback&quot; torna indietro.</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Attenzione: %1</translation>
    </message>
    <message>
        <source>PIN of %1:</source>
        <translation>PIN di %1:</translation>
    </message>
    <message>
        <source>Create the other workspace anew if it is gone.</source>
        <translation>Ricrea l&apos;altra area di lavoro se non esiste più.</translation>
    </message>
    <message>
        <source>Copy all that is sound in a damaged workspace, and list the rest.</source>
        <translation>Copia tutto ciò che è integro da un&apos;area di lavoro danneggiata ed elenca il resto.</translation>
    </message>
    <message>
        <source>With scrap or rework: label the unit bad as well.</source>
        <translation>Con scrap o rework: etichetta anche l&apos;unità come difettosa.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is in %2, but the model %3 knows it in %4, and one cannot be converted to the other for certain. Train a model on this data, or correct the unit.</source>
        <translation>&quot;%1&quot; è in %2, ma il modello %3 lo conosce in %4 e non c&apos;è una conversione certa. Addestrare un modello su questi dati o correggere l&apos;unità di misura.</translation>
    </message>
    <message>
        <source>Not all files have the same signals. A test is scored only if it has those of its model.</source>
        <translation>Non tutti i file hanno gli stessi segnali. Una prova è valutata solo se ha quelli del suo modello.</translation>
    </message>
    <message>
        <source>The pattern does not say where the unit&apos;s name is. Write it like this: PN*;SN{unit};*</source>
        <translation>Lo schema non indica dov&apos;è il nome dell&apos;unità. Scriverlo così: PN*;SN{unit};*</translation>
    </message>
    <message>
        <source>the temporary folder is full</source>
        <translation>la cartella temporanea è piena</translation>
    </message>
    <message>
        <source>The samples of the unit %1 in &quot;%2&quot;</source>
        <translation>I campioni dell&apos;unità %1 in &quot;%2&quot;</translation>
    </message>
    <message>
        <source>The samples of &quot;%2&quot; at %1</source>
        <translation>I campioni di &quot;%2&quot; in data %1</translation>
    </message>
    <message>
        <source>The model %1</source>
        <translation>Il modello %1</translation>
    </message>
    <message>
        <source>%1: damaged.</source>
        <translation>%1: dati danneggiati.</translation>
    </message>
    <message>
        <source>%1 refuses a record: %2. Nothing was changed.</source>
        <translation>%1 rifiuta una voce: %2. Non è stato modificato nulla.</translation>
    </message>
    <message>
        <source>%1 is damaged. Restore the last backup, or salvage what is sound.</source>
        <translation>%1 è danneggiato. Ripristinare l&apos;ultimo backup o recuperare ciò che è integro.</translation>
    </message>
    <message>
        <source>Rows %1 to %2 of the table %3</source>
        <translation>Righe da %1 a %2 della tabella %3</translation>
    </message>
    <message>
        <source>Rows from %1 on of the table %2</source>
        <translation>Righe da %1 in poi della tabella %2</translation>
    </message>
    <message>
        <source>Rows of the table %1 that are spoilt, or refer to something lost: %2</source>
        <translation>Righe della tabella %1 danneggiate o che rimandano a dati persi: %2</translation>
    </message>
    <message>
        <source>Copying</source>
        <translation>Copia in corso</translation>
    </message>
    <message>
        <source>%1 is damaged: %2. Restore the last backup, or salvage what is sound.</source>
        <translation>%1 è danneggiato: %2. Ripristinare l&apos;ultimo backup o recuperare ciò che è integro.</translation>
    </message>
    <message>
        <source>%1 is gone, though it was synced with before. Nothing was synced. Check that its drive or share is connected. If it is lost, choose to create it anew.</source>
        <translation>%1 non c&apos;è più, anche se era già stato sincronizzato. Non è stato sincronizzato nulla. Verificare che il disco o la cartella condivisa siano collegati. Se è andato perso, scegliere di ricrearlo.</translation>
    </message>
    <message>
        <source>it is damaged or lost in %1.</source>
        <translation>è danneggiata o persa in %1.</translation>
    </message>
    <message>
        <source>The record %1 of the table %2 was held back: %3</source>
        <translation>La voce %1 della tabella %2 è stata trattenuta: %3</translation>
    </message>
    <message>
        <source>Only scrapping or reworking a unit can count as a label.</source>
        <translation>Solo lo scarto o la rilavorazione di un&apos;unità può contare come etichetta.</translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; is taken. Choose another.</source>
        <translation>Il nome &quot;%1&quot; è già in uso. Sceglierne un altro.</translation>
    </message>
    <message>
        <source>There is no import %1. Take the number from the list of imports.</source>
        <translation>L&apos;importazione %1 non esiste. Prendere il numero dall&apos;elenco delle importazioni.</translation>
    </message>
    <message>
        <source>The import of %1 is back.</source>
        <translation>L&apos;importazione di %1 è riattivata.</translation>
    </message>
    <message>
        <source>The import of %1 is undone. Decisions on its data stay in the log.</source>
        <translation>L&apos;importazione di %1 è annullata. Le decisioni sui suoi dati restano nel registro.</translation>
    </message>
    <message>
        <source>Train again what may have learnt from it: %1.</source>
        <translation>Riaddestrare ciò che può aver imparato da quei dati: %1.</translation>
    </message>
    <message>
        <source>Where the unit is in a code</source>
        <translation>Dov&apos;è l&apos;unità in un codice</translation>
    </message>
    <message>
        <source>Such as PN*;SN{unit};* where * is anything. GS1 and ISO 15434 codes need no pattern.</source>
        <translation>Ad esempio PN*;SN{unit};* dove * è un testo qualsiasi. Per i codici GS1 e ISO 15434 non serve uno schema.</translation>
    </message>
    <message>
        <source>Releasing a unit that did not pass</source>
        <translation>Rilascio di un&apos;unità non passata</translation>
    </message>
    <message>
        <source>Whether it takes a reason, or the engineer&apos;s PIN as well.</source>
        <translation>Se basta un motivo o serve anche il PIN del tecnico.</translation>
    </message>
    <message>
        <source>%1 gives other values for times that &quot;%2&quot; or another of the files has already, first at %3. If it is from another machine, import it by itself under another dataset&apos;s name.</source>
        <translation>%1 dà altri valori per istanti già presenti in &quot;%2&quot; o in un altro dei file, a partire da %3. Se proviene da un&apos;altra macchina, importarlo da solo con un altro nome di dataset.</translation>
    </message>
    <message>
        <source>Left out, as other values are stored for their times: %1.</source>
        <translation>Escluse, perché per i loro istanti sono salvati altri valori: %1.</translation>
    </message>
    <message>
        <source>These choices would change how &quot;%1&quot; reads its files, which needs the engineer&apos;s PIN.</source>
        <translation>Queste scelte cambierebbero il modo in cui &quot;%1&quot; legge i suoi file: serve il PIN del tecnico.</translation>
    </message>
    <message>
        <source>To keep the values that came first, use --repeats first.</source>
        <translation>Per tenere i valori arrivati per primi, usare --repeats first.</translation>
    </message>
    <message>
        <source>It has learnt from %1 labels, against %2.</source>
        <translation>Ha imparato da %1 etichette, contro %2.</translation>
    </message>
    <message>
        <source>%1: %2, against %3.</source>
        <translation>%1: %2, contro %3.</translation>
    </message>
    <message>
        <source>%1 looks worse than %2.</source>
        <translation>%1 sembra peggiore di %2.</translation>
    </message>
    <message>
        <source>No model is in service for this unit. Ask the quality engineer to train or choose one for its product type.</source>
        <translation>Nessun modello è in servizio per questa unità. Chiedere al tecnico della qualità di addestrarne o sceglierne uno per il suo tipo di prodotto.</translation>
    </message>
    <message>
        <source>%1 is retired. Bring it back first.</source>
        <translation>%1 è ritirato. Riattivarlo prima.</translation>
    </message>
    <message>
        <source>No model: nothing passes</source>
        <translation>Nessun modello: non passa nulla</translation>
    </message>
    <message>
        <source>In service</source>
        <translation>In servizio</translation>
    </message>
    <message>
        <source>In conflict</source>
        <translation>In conflitto</translation>
    </message>
    <message>
        <source>Conflict for %1: this station keeps %2, and %3 has chosen %4. An engineer settles it by putting one of them into service.</source>
        <translation>Conflitto per %1: questa postazione mantiene %2 e %3 ha scelto %4. Un tecnico lo risolve mettendone uno in servizio.</translation>
    </message>
    <message>
        <source>%1 now serves %2, as %3 chose at %4.</source>
        <translation>%1 è ora in servizio per %2, come scelto da %3 alla postazione %4.</translation>
    </message>
    <message>
        <source>The model for %1 has been retired.</source>
        <translation>Il modello per %1 è stato ritirato.</translation>
    </message>
    <message>
        <source>Records held back: %1. All others are synced, and these are tried again next time.</source>
        <translation>Voci trattenute: %1. Tutte le altre sono sincronizzate; per queste si riprova la prossima volta.</translation>
    </message>
    <message>
        <source>%1 has a PIN, so it was sent data, labels and decisions, but no change of model, threshold or limit. Give its PIN to send those.</source>
        <translation>%1 ha un PIN, quindi ha ricevuto dati, etichette e decisioni, ma nessuna modifica di modello, soglia o limite. Fornire il suo PIN per inviarle.</translation>
    </message>
    <message>
        <source>The threshold could not follow &quot;%1&quot; as before, and is now as the method prescribes. Look it over.</source>
        <translation>La soglia non ha potuto seguire &quot;%1&quot; come prima e ora è come prescrive il metodo. Controllarla.</translation>
    </message>
    <message>
        <source>The unit has a later test, which is the one that counts.</source>
        <translation>L&apos;unità ha una prova successiva, ed è quella che conta.</translation>
    </message>
    <message>
        <source>Everything was sound, and is copied to %1.</source>
        <translation>Tutto era integro ed è stato copiato in %1.</translation>
    </message>
    <message>
        <source>What is sound is copied to %1. Sync it with a backup or another station, or import the files again, to get back what is lost:</source>
        <translation>Ciò che è integro è stato copiato in %1. Sincronizzarlo con un backup o un&apos;altra postazione, o importare di nuovo i file, per riavere ciò che è andato perso:</translation>
    </message>
    <message>
        <source>Rename %1</source>
        <translation>Rinomina %1</translation>
    </message>
    <message>
        <source>The new name reaches other stations by sync. Live input and scripts that use the old one keep working.</source>
        <translation>Il nuovo nome arriva alle altre postazioni con la sincronizzazione. L&apos;acquisizione live e gli script che usano il vecchio continuano a funzionare.</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Rinomina</translation>
    </message>
    <message>
        <source>Takes a reason</source>
        <translation>Richiede un motivo</translation>
    </message>
    <message>
        <source>Takes a reason and the PIN</source>
        <translation>Richiede un motivo e il PIN</translation>
    </message>
    <message>
        <source>Set: %1</source>
        <translation>Impostato: %1</translation>
    </message>
    <message>
        <source>Imported: %1</source>
        <translation>Importato: %1</translation>
    </message>
    <message>
        <source>Import undone: %1</source>
        <translation>Importazione annullata: %1</translation>
    </message>
    <message>
        <source>Retired</source>
        <translation>Ritirato</translation>
    </message>
    <message>
        <source>Chosen by</source>
        <translation>Scelto da</translation>
    </message>
    <message>
        <source>Release %1?</source>
        <translation>Rilasciare %1?</translation>
    </message>
    <message>
        <source>%1 has not passed. Pick or type why it is released all the same.</source>
        <translation>%1 non è passata. Scegliere o digitare perché viene rilasciata comunque.</translation>
    </message>
    <message>
        <source>Release %1</source>
        <translation>Rilascia %1</translation>
    </message>
    <message>
        <source>The reason</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>Checked by hand, and good</source>
        <translation>Controllata a mano, è buona</translation>
    </message>
    <message>
        <source>The test was at fault, not the unit</source>
        <translation>Errore della prova, non dell&apos;unità</translation>
    </message>
    <message>
        <source>Released under a concession</source>
        <translation>Rilasciata in deroga</translation>
    </message>
    <message>
        <source>Scanning and releasing</source>
        <translation>Scansione e rilascio</translation>
    </message>
    <message>
        <source>For %1, at every station. GS1 and ISO 15434 codes are read with no pattern; for others, write one such as PN*;SN{unit};* where * is anything.</source>
        <translation>Per %1, in ogni postazione. I codici GS1 e ISO 15434 si leggono senza schema; per gli altri, scriverne uno come PN*;SN{unit};* dove * è un testo qualsiasi.</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Applica</translation>
    </message>
    <message>
        <source>Type or paste a code to try it</source>
        <translation>Digita o incolla un codice per provarlo</translation>
    </message>
    <message>
        <source>Looks for: %1</source>
        <translation>Cerca: %1</translation>
    </message>
    <message>
        <source>Put into service all the same</source>
        <translation>Metti comunque in servizio</translation>
    </message>
    <message>
        <source>Salvage a damaged workspace</source>
        <translation>Recupera un&apos;area di lavoro danneggiata</translation>
    </message>
    <message>
        <source>All that is sound is copied into a new workspace, and the rest is listed. The damaged file stays as it is.</source>
        <translation>Tutto ciò che è integro viene copiato in una nuova area di lavoro e il resto viene elencato. Il file danneggiato resta com&apos;è.</translation>
    </message>
    <message>
        <source>Salvage</source>
        <translation>Recupera</translation>
    </message>
    <message>
        <source>New workspace</source>
        <translation>Nuova area di lavoro</translation>
    </message>
    <message>
        <source>Choose the damaged workspace, and a name for the new one.</source>
        <translation>Scegliere l&apos;area di lavoro danneggiata e un nome per quella nuova.</translation>
    </message>
    <message>
        <source>Other tests</source>
        <translation>Altre prove</translation>
    </message>
    <message>
        <source>%1 reads 0 throughout in many training units, so that is taken as normal. If its sensor was dead, label those units bad and train again.</source>
        <translation>%1 segna sempre 0 in molte unità di addestramento, quindi è considerato normale. Se il sensore era guasto, etichettare quelle unità come difettose e addestrare di nuovo.</translation>
    </message>
    <message>
        <source>No stored test has the product type &quot;%1&quot;, so the limit holds for none so far. Check its spelling.</source>
        <translation>Nessuna prova salvata ha il tipo di prodotto «%1», quindi per ora il limite non vale per nessuna. Controllare come è scritto.</translation>
    </message>
    <message>
        <source>Move old samples into a file that opens as a workspace. Labels, decisions and yields stay.</source>
        <translation>Sposta i vecchi campioni in un file che si apre come area di lavoro. Etichette, decisioni e rese restano.</translation>
    </message>
    <message>
        <source>The first time that stays: ISO 8601 (UTC unless it has an offset).</source>
        <translation>Il primo istante che resta: ISO 8601 (UTC, se non ha uno scostamento).</translation>
    </message>
    <message>
        <source>Keep labelled tests here too, so that new models learn from them.</source>
        <translation>Mantieni anche qui le prove etichettate, perché i nuovi modelli ne apprendano.</translation>
    </message>
    <message>
        <source>The samples of this test are archived. It keeps the verdict that it had then; open the archive to see the curve.</source>
        <translation>I campioni di questa prova sono archiviati. Mantiene l&apos;esito di allora; aprire l&apos;archivio per vedere la curva.</translation>
    </message>
    <message>
        <source>The file %1 cannot be written. Check that its folder exists and that you may write there.</source>
        <translation>Impossibile scrivere il file %1. Verificare che la cartella esista e che vi si possa scrivere.</translation>
    </message>
    <message>
        <source>The archive is %1.</source>
        <translation>L&apos;archivio è %1.</translation>
    </message>
    <message>
        <source>Archiving</source>
        <translation>Archiviazione in corso</translation>
    </message>
    <message>
        <source>Rows moved from %1: %2.</source>
        <translation>Righe spostate da %1: %2.</translation>
    </message>
    <message>
        <source>Tests whose samples were moved from %1: %2.</source>
        <translation>Prove i cui campioni sono stati spostati da %1: %2.</translation>
    </message>
    <message>
        <source>Labelled among them: %1. Their labels stay, but new models cannot learn from them.</source>
        <translation>Tra queste, etichettate: %1. Le etichette restano, ma i nuovi modelli non possono apprenderne.</translation>
    </message>
    <message>
        <source>Left as they are, since their times are no dates: %1.</source>
        <translation>Invariati, perché i loro tempi non sono date: %1.</translation>
    </message>
    <message>
        <source>The workspace has gone from %1 to %2.</source>
        <translation>L&apos;area di lavoro è passata da %1 a %2.</translation>
    </message>
    <message>
        <source>The workspace keeps its size for now, and fills the freed room before it grows again.</source>
        <translation>L&apos;area di lavoro mantiene per ora la sua dimensione e riempirà lo spazio liberato prima di crescere di nuovo.</translation>
    </message>
    <message>
        <source>The disk with the workspace has only %1 free. Once it is full, nothing more can be stored. Archive old samples to another disk, or free some space.</source>
        <translation>Sul disco dell&apos;area di lavoro restano solo %1 liberi. Quando sarà pieno non si potrà salvare più nulla. Archiviare i vecchi campioni su un altro disco o liberare spazio.</translation>
    </message>
    <message>
        <source>The records and samples in %1 are sound. Its indexes are checked only while no live input runs.</source>
        <translation>I record e i campioni in %1 sono integri. Gli indici vengono controllati solo quando non è attivo alcun ingresso dal vivo.</translation>
    </message>
    <message>
        <source>Trained on the model&apos;s periods and judged on the rest. Mean ± standard deviation.</source>
        <translation>Addestrati sui periodi del modello e valutati sul resto. Media ± deviazione standard.</translation>
    </message>
    <message>
        <source>Training has learnt how each signal behaves while its sensor works. Time that fails a check is a blind event. Relax a check only if the signal is right to behave so.</source>
        <translation>L&apos;addestramento ha imparato come si comporta ogni segnale quando il sensore funziona. Il tempo che non supera una verifica è un evento cieco. Sospendere una verifica solo se è corretto che il segnale si comporti così.</translation>
    </message>
    <message>
        <source>Usable</source>
        <translation>Utilizzabili</translation>
    </message>
    <message>
        <source>Trained on 70% of the units and judged on the rest. Mean ± standard deviation.</source>
        <translation>Addestrati sul 70% delle unità e valutati sul resto. Media ± deviazione standard.</translation>
    </message>
    <message>
        <source>Training has learnt what a usable test is. One that fails a check never passes, and nothing is learnt from it. Relax a check only if good tests are held back.</source>
        <translation>L&apos;addestramento ha imparato che cos&apos;è una prova utilizzabile. Quella che non supera una verifica non passa mai, e da essa non si impara nulla. Sospendere una verifica solo se vengono trattenute prove buone.</translation>
    </message>
    <message>
        <source>Tests that fail it</source>
        <translation>Prove che non la superano</translation>
    </message>
    <message>
        <source>This workspace has no samples of the test.</source>
        <translation>Quest&apos;area di lavoro non ha campioni della prova.</translation>
    </message>
    <message>
        <source>Archive old samples</source>
        <translation>Archivia i vecchi campioni</translation>
    </message>
    <message>
        <source>Curves and histories from before the day move into a file of their own, which opens as a workspace. Labels, decisions and yields stay here. The line can go on meanwhile.</source>
        <translation>Le curve e gli storici precedenti a quel giorno passano in un file a parte, che si apre come area di lavoro. Etichette, decisioni e rese restano qui. Nel frattempo la linea può continuare.</translation>
    </message>
    <message>
        <source>Archive</source>
        <translation>Archivia</translation>
    </message>
    <message>
        <source>Tests left out, as their samples are archived: %1.</source>
        <translation>Prove tralasciate perché i loro campioni sono archiviati: %1.</translation>
    </message>
    <message>
        <source>Modes are numbered from 1.</source>
        <translation>Le modalità sono numerate a partire da 1.</translation>
    </message>
    <message>
        <source>These changes take effect when the model is trained again.</source>
        <translation>Queste modifiche hanno effetto quando si riaddestra il modello.</translation>
    </message>
    <message>
        <source>Draw them all at random, to firm up the figures.</source>
        <translation>Le estrae tutte a caso, per stime più attendibili.</translation>
    </message>
    <message>
        <source>Print the flagged units that have no label, in groups that are alike.</source>
        <translation>Stampa le unità segnalate senza etichetta, raggruppate per somiglianza.</translation>
    </message>
    <message>
        <source>Print the kinds of normal that a model has found, or rule on one.</source>
        <translation>Stampa le modalità di funzionamento trovate da un modello, o decide su una di esse.</translation>
    </message>
    <message>
        <source>The number of the mode to change.</source>
        <translation>Il numero della modalità da modificare.</translation>
    </message>
    <message>
        <source>Its name. A rare mode that has one counts as normal.</source>
        <translation>Il suo nome. Una modalità rara con un nome conta come normale.</translation>
    </message>
    <message>
        <source>Call it this fault; an empty text takes that back.</source>
        <translation>La indica come questo difetto; un testo vuoto annulla la scelta.</translation>
    </message>
    <message>
        <source>Judge it as one with this mode.</source>
        <translation>La valuta insieme a questa modalità, come una sola.</translation>
    </message>
    <message>
        <source>It flags %1 of the units.</source>
        <translation>Segnala %1 delle unità.</translation>
    </message>
    <message>
        <source>There are labels enough now for costs to set the threshold. Give them with &quot;linegauge threshold --rule cost --cost-fp X --cost-fn Y&quot;.</source>
        <translation>Ora le etichette bastano per fissare la soglia in base ai costi. Indicarli con &quot;linegauge threshold --rule cost --cost-fp X --cost-fn Y&quot;.</translation>
    </message>
    <message>
        <source>It found %1 modes; &quot;linegauge modes&quot; lists them.</source>
        <translation>Ha trovato %1 modalità; &quot;linegauge modes&quot; le elenca.</translation>
    </message>
    <message>
        <source>Of test curves: do not look for causes and faults, which takes time.</source>
        <translation>Per le curve di prova: salta la ricerca di cause e difetti, che richiede tempo.</translation>
    </message>
    <message>
        <source>Mode %1</source>
        <translation>Modalità %1</translation>
    </message>
    <message>
        <source>%1 takes an unusual course %2.</source>
        <translation>%1 ha un andamento insolito %2.</translation>
    </message>
    <message>
        <source>%1 That is within the band, but does not fit the rest of the test.</source>
        <translation>%1 Rientra nella banda, ma non è coerente con il resto della prova.</translation>
    </message>
    <message>
        <source>Like no known fault.</source>
        <translation>Non somiglia a nessun difetto noto.</translation>
    </message>
    <message>
        <source>Probably %1 (%2).</source>
        <translation>Probabilmente %1 (%2).</translation>
    </message>
    <message>
        <source>Perhaps %1 (%2).</source>
        <translation>Forse %1 (%2).</translation>
    </message>
    <message>
        <source>Also off: %1.</source>
        <translation>Altri scostamenti: %1.</translation>
    </message>
    <message>
        <source>It resembles units labelled bad: %1.</source>
        <translation>Somiglia a unità etichettate come difettose: %1.</translation>
    </message>
    <message>
        <source>With %1 units labelled good, false alarms may well exceed %2. It takes %3 to be nine-tenths sure. Label more good units.</source>
        <translation>Con %1 unità etichettate come buone, i falsi allarmi possono facilmente superare %2. Ne servono %3 per essere sicuri al 90%. Etichettare altre unità buone.</translation>
    </message>
    <message>
        <source>The share of defects caught may be anywhere from %1 to %2, which is too wide to decide by. About %3 more labels on random units would narrow it.</source>
        <translation>La quota di difetti rilevati può andare da %1 a %2, un intervallo troppo ampio per decidere. Circa %3 etichette in più su unità a caso lo restringerebbero.</translation>
    </message>
    <message>
        <source>The counts are estimates for all units, the unlabelled ones too.</source>
        <translation>I conteggi sono stime per tutte le unità, anche quelle senza etichetta.</translation>
    </message>
    <message>
        <source>By the costs and the chance of being bad</source>
        <translation>In base ai costi e alla probabilità di difetto</translation>
    </message>
    <message>
        <source>Nobody has entered what a false alarm and a missed defect cost. Until then, costs are placeholders of 1 and 10, and do not move the threshold.</source>
        <translation>Nessuno ha inserito il costo di un falso allarme e di un difetto sfuggito. Nel frattempo i costi sono valori provvisori di 1 e 10 e non spostano la soglia.</translation>
    </message>
    <message>
        <source>%1 has no mode %2; it has %3. Only the detector auto finds modes.</source>
        <translation>%1 non ha la modalità %2; ne ha %3. Solo il rilevatore auto trova le modalità.</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normale</translation>
    </message>
    <message>
        <source>Rare: not taken as normal</source>
        <translation>Rara: non conta come normale</translation>
    </message>
    <message>
        <source>Fault: %1</source>
        <translation>Difetto: %1</translation>
    </message>
    <message>
        <source>No normal mode would be left. Name another mode first, or train on data with more good units.</source>
        <translation>Non resterebbe nessuna modalità normale. Dare prima un nome a un&apos;altra modalità o addestrare su dati con più unità buone.</translation>
    </message>
    <message>
        <source>A mode cannot be merged with itself. Choose another.</source>
        <translation>Una modalità non si può unire con se stessa. Sceglierne un&apos;altra.</translation>
    </message>
    <message>
        <source>The mode &quot;%1&quot; no longer stands apart in the training data. Look over the modes.</source>
        <translation>La modalità &quot;%1&quot; non si distingue più nei dati di addestramento. Controllare le modalità.</translation>
    </message>
    <message>
        <source>It runs like %1, which is rare.</source>
        <translation>Si comporta come %1, che è una modalità rara.</translation>
    </message>
    <message>
        <source>It runs like %1, which is a fault.</source>
        <translation>Si comporta come %1, che è un difetto.</translation>
    </message>
    <message>
        <source>Raises the score most</source>
        <translation>Alza di più il punteggio</translation>
    </message>
    <message>
        <source>The signal in the reason</source>
        <translation>Il segnale citato nel motivo</translation>
    </message>
    <message>
        <source>What do mistakes cost?</source>
        <translation>Quanto costano gli errori?</translation>
    </message>
    <message>
        <source>The model now knows enough to weigh a false alarm against a missed defect. Rough figures will do: only their ratio counts.</source>
        <translation>Ora il modello ne sa abbastanza per soppesare un falso allarme e un difetto sfuggito. Bastano cifre approssimative: conta solo il loro rapporto.</translation>
    </message>
    <message>
        <source>Use these costs</source>
        <translation>Usa questi costi</translation>
    </message>
    <message>
        <source>A false alarm</source>
        <translation>Falso allarme</translation>
    </message>
    <message>
        <source>A missed defect</source>
        <translation>Difetto sfuggito</translation>
    </message>
    <message>
        <source>At these costs it flags %1 of the units; without costs, %2.</source>
        <translation>Con questi costi segnala %1 delle unità; senza costi, %2.</translation>
    </message>
    <message>
        <source>Enter both costs. Without them it flags %1 of the units.</source>
        <translation>Inserire entrambi i costi. Senza di essi segnala %1 delle unità.</translation>
    </message>
    <message>
        <source>Not now</source>
        <translation>Non ora</translation>
    </message>
    <message>
        <source>It would flag %1 of the units.</source>
        <translation>Segnalerebbe %1 delle unità.</translation>
    </message>
    <message>
        <source>It would flag %1 of the units, against %2 now.</source>
        <translation>Segnalerebbe %1 delle unità, contro %2 di adesso.</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modalità</translation>
    </message>
    <message>
        <source>Likely fault</source>
        <translation>Difetto probabile</translation>
    </message>
    <message>
        <source>Try a range of constants for the filters.</source>
        <translation>Prova una serie di costanti per i filtri.</translation>
    </message>
    <message>
        <source>Take the thresholds from the training periods, not from validation.</source>
        <translation>Ricava le soglie dai periodi di addestramento, non dalla validazione.</translation>
    </message>
    <message>
        <source>Only a machine&apos;s history has a health trend. Choose such a dataset.</source>
        <translation>Solo lo storico di una macchina ha un andamento dello stato. Scegliere un dataset di quel tipo.</translation>
    </message>
    <message>
        <source>Print a machine&apos;s health trend, and when it may reach its limit.</source>
        <translation>Stampa l&apos;andamento dello stato di una macchina e quando potrebbe raggiungere il limite.</translation>
    </message>
    <message>
        <source>Of a history: keep the training periods, and add the time with new conditions, in which the machine was healthy.</source>
        <translation>Per uno storico: mantiene i periodi di addestramento e aggiunge il periodo con nuove condizioni, in cui la macchina funzionava bene.</translation>
    </message>
    <message>
        <source>Training has not seen these conditions, so a fault may go unnoticed. If the machine is healthy, extend the training with this time.</source>
        <translation>L&apos;addestramento non ha visto queste condizioni, quindi un guasto può sfuggire. Se la macchina funziona bene, estendere l&apos;addestramento con questo periodo.</translation>
    </message>
    <message>
        <source>Training has not seen these conditions (%1 reaches %2), so a fault may go unnoticed. Check that sensor; if all is healthy, extend the training with this time.</source>
        <translation>L&apos;addestramento non ha visto queste condizioni (%1 raggiunge %2), quindi un guasto può sfuggire. Controllare quel sensore; se è tutto a posto, estendere l&apos;addestramento con questo periodo.</translation>
    </message>
    <message>
        <source>Against the ensemble&apos;s band as recalibrated and widened, or just as published; one member&apos;s band; or the spread of all training errors.</source>
        <translation>Rispetto alla banda dell&apos;ensemble, ricalibrata e allargata oppure come pubblicata; alla banda di un solo membro; o alla dispersione di tutti gli errori di addestramento.</translation>
    </message>
    <message>
        <source>Taken as a counter, and read as its rate: %1.</source>
        <translation>Considerato un contatore e letto come velocità di incremento: %1.</translation>
    </message>
    <message>
        <source>Taken as an angle, and read as its place on the circle: %1.</source>
        <translation>Considerato un angolo e letto come posizione sul cerchio: %1.</translation>
    </message>
    <message>
        <source>How each signal is watched</source>
        <translation>Come è sorvegliato ogni segnale</translation>
    </message>
    <message>
        <source>Means over up to %1 are watched. Operating states found: %2.</source>
        <translation>Si sorvegliano medie su un massimo di %1. Stati di funzionamento trovati: %2.</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Segnale</translation>
    </message>
    <message>
        <source>Explained by the others</source>
        <translation>Spiegato dagli altri</translation>
    </message>
    <message>
        <source>By itself and against the others</source>
        <translation>Da solo e rispetto agli altri</translation>
    </message>
    <message>
        <source>By itself</source>
        <translation>Da solo</translation>
    </message>
    <message>
        <source>For any machine: watches all signals together, and names those behind each alarm.</source>
        <translation>Per qualsiasi macchina: sorveglia tutti i segnali insieme e indica quelli all&apos;origine di ogni allarme.</translation>
    </message>
    <message>
        <source>The detector &quot;predictor&quot; needs a target. Choose the signal to predict.</source>
        <translation>Il rilevatore &quot;predictor&quot; richiede un obiettivo. Scegliere il segnale da prevedere.</translation>
    </message>
    <message>
        <source>%1 of the training time is unlike the rest, and was left out of the limits. If that was a fault, label it bad and train again.</source>
        <translation>%1 del tempo di addestramento è diverso dal resto e non è stato usato per i limiti. Se era un guasto, etichettarlo come difettoso e addestrare di nuovo.</translation>
    </message>
    <message>
        <source>What raises an alarm</source>
        <translation>Cosa fa scattare un allarme</translation>
    </message>
    <message>
        <source>On blocks of time that it had not seen, the prediction was off by %1 on average. The longer a departure lasts, the smaller it may be.</source>
        <translation>Su blocchi di tempo che il modello non aveva visto, la previsione ha sbagliato in media di %1. Più a lungo dura uno scostamento, più basso è il suo limite.</translation>
    </message>
    <message>
        <source>Mean over</source>
        <translation>Media su</translation>
    </message>
    <message>
        <source>Typical limit</source>
        <translation>Limite tipico</translation>
    </message>
    <message>
        <source>For one signal that follows from others, such as a bearing&apos;s temperature: sees sudden faults and slow wear, also in a new season.</source>
        <translation>Per un segnale che dipende da altri, come la temperatura di un cuscinetto: rileva guasti improvvisi e usura lenta, anche in una nuova stagione.</translation>
    </message>
    <message>
        <source>The training period is too short to hold some of it out, so the threshold may raise many false alarms. Choose a longer period.</source>
        <translation>Il periodo di addestramento è troppo breve per tenerne da parte un tratto, quindi la soglia può dare molti falsi allarmi. Scegliere un periodo più lungo.</translation>
    </message>
    <message>
        <source>The training period has no start-up, so only its outliers served as anomalies. A run that includes the start-up gives better weights.</source>
        <translation>Il periodo di addestramento non contiene un avviamento, quindi come anomalie sono serviti solo i suoi valori isolati. Un periodo di marcia che includa l&apos;avviamento dà pesi migliori.</translation>
    </message>
    <message>
        <source>The members&apos; scores together, or the published vote, which has only a few values.</source>
        <translation>I punteggi dei membri insieme, o il voto come pubblicato, che ha solo pochi valori.</translation>
    </message>
    <message>
        <source>Counters and angles</source>
        <translation>Contatori e angoli</translation>
    </message>
    <message>
        <source>With a target, predicts it from the inputs (predictor). With none, watches all inputs together (monitor).</source>
        <translation>Con un obiettivo, lo prevede dagli ingressi (predictor). Senza, sorveglia tutti gli ingressi insieme (monitor).</translation>
    </message>
    <message>
        <source>Find counters and angles</source>
        <translation>Trova contatori e angoli</translation>
    </message>
    <message>
        <source>Read a counter as its rate, and an angle as its place on the circle.</source>
        <translation>Legge un contatore come velocità di incremento e un angolo come posizione sul cerchio.</translation>
    </message>
    <message>
        <source>Retraining is put off.</source>
        <translation>Il riaddestramento è rinviato.</translation>
    </message>
    <message>
        <source>%1 has been running too high: by %2 on average.</source>
        <translation>%1 è da tempo troppo alto: in media di %2.</translation>
    </message>
    <message>
        <source>%1 has been running too low: by %2 on average.</source>
        <translation>%1 è da tempo troppo basso: in media di %2.</translation>
    </message>
    <message>
        <source>Behind the start of the alarm: %1.</source>
        <translation>All&apos;origine dell&apos;allarme: %1.</translation>
    </message>
    <message>
        <source>There is too little recent data for a trend.</source>
        <translation>I dati recenti sono troppo pochi per un andamento.</translation>
    </message>
    <message>
        <source>In %1 the trend has moved by %2, to %3; the limit is %4.</source>
        <translation>In %1 l&apos;andamento è variato di %2, fino a %3; il limite è %4.</translation>
    </message>
    <message>
        <source>%1 is beyond its limit.</source>
        <translation>%1 è oltre il suo limite.</translation>
    </message>
    <message>
        <source>No clear trend towards the limit.</source>
        <translation>Nessun andamento chiaro verso il limite.</translation>
    </message>
    <message>
        <source>%1 is getting worse, and at this pace reaches its limit between %2 and %3.</source>
        <translation>%1 sta peggiorando e, a questo ritmo, raggiungerà il suo limite tra %2 e %3.</translation>
    </message>
    <message>
        <source>Share of the way to an alarm</source>
        <translation>Avvicinamento all&apos;allarme</translation>
    </message>
    <message>
        <source>There is nothing new to learn: training has seen these conditions. To teach the model that an alarm was false, label it good.</source>
        <translation>Non c&apos;è nulla di nuovo da imparare: l&apos;addestramento ha già visto queste condizioni. Per insegnare al modello che un allarme era falso, etichettarlo come buono.</translation>
    </message>
    <message>
        <source>By %1, %2 has moved towards its limit, and retraining would learn that as normal. Have the machine checked first.</source>
        <translation>Secondo %1, %2 si è avvicinato al suo limite, e il riaddestramento lo imparerebbe come normale. Far controllare prima la macchina.</translation>
    </message>
    <message>
        <source>Only the training of a history can be extended.</source>
        <translation>Si può estendere solo l&apos;addestramento di uno storico.</translation>
    </message>
    <message>
        <source>Learn the new conditions</source>
        <translation>Impara le nuove condizioni</translation>
    </message>
    <message>
        <source>From %1 to %2 the machine ran in ways that training has not seen. If it was healthy, a new version can learn that time too, and then sees smaller faults in it. Alarms stay out unless they are labelled good.</source>
        <translation>Da %1 a %2 la macchina ha funzionato in condizioni che l&apos;addestramento non ha visto. Se funzionava bene, una nuova versione può imparare anche quel periodo e rilevarvi così guasti più piccoli. Gli allarmi restano esclusi, a meno che siano etichettati come buoni.</translation>
    </message>
    <message>
        <source>It was healthy</source>
        <translation>Funzionava bene</translation>
    </message>
    <message>
        <source>Take reading options from this file.</source>
        <translation>Prende le opzioni di lettura da questo file.</translation>
    </message>
    <message>
        <source>Print the options that read a dataset&apos;s files, or save them for --recipe.</source>
        <translation>Stampa le opzioni di lettura dei file di un dataset, o le salva per --recipe.</translation>
    </message>
    <message>
        <source>%1 is cut off or damaged. Copy it again, or save it as xlsx or CSV.</source>
        <translation>%1 è troncato o danneggiato. Copiarlo di nuovo, o salvarlo come xlsx o CSV.</translation>
    </message>
    <message>
        <source>%1 holds no csv, tsv, txt, dat, json, lvm, tdms or Excel file. Choose another.</source>
        <translation>%1 non contiene file csv, tsv, txt, dat, json, lvm, tdms o Excel. Sceglierne un altro.</translation>
    </message>
    <message>
        <source>%1 is a binary file in the format %2, which cannot be read. Export it as CSV from the program that wrote it, or convert it (%3).</source>
        <translation>%1 è un file binario in formato %2, che non si può leggere. Esportarlo come CSV dal programma che lo ha scritto, o convertirlo (%3).</translation>
    </message>
    <message>
        <source>NUL bytes, as a power cut leaves them, were left out with any line that they cut short: %1 in %2.</source>
        <translation>I byte NUL, come quelli lasciati da un blackout, sono stati esclusi con le righe che troncavano: %1 in %2.</translation>
    </message>
    <message>
        <source>the array &quot;%1&quot; mixes samples of different shapes. Export it with one shape throughout.</source>
        <translation>l&apos;array &quot;%1&quot; mescola campioni di struttura diversa. Esportarlo con un&apos;unica struttura.</translation>
    </message>
    <message>
        <source>a sample has &quot;%1&quot; twice. Remove or rename one.</source>
        <translation>un campione ha &quot;%1&quot; due volte. Rimuoverne o rinominarne uno.</translation>
    </message>
    <message>
        <source>the rows of &quot;%1&quot; differ in length (%2 and %3). Export the file again.</source>
        <translation>le righe di &quot;%1&quot; hanno lunghezze diverse (%2 e %3). Esportare di nuovo il file.</translation>
    </message>
    <message>
        <source>The rows of &quot;%1&quot; were left out, as no list names their columns.</source>
        <translation>Le righe di &quot;%1&quot; sono state escluse perché nessun elenco dà un nome alle loro colonne.</translation>
    </message>
    <message>
        <source>%1 values</source>
        <translation>%1 valori</translation>
    </message>
    <message>
        <source>%1 curves</source>
        <translation>%1 curve</translation>
    </message>
    <message>
        <source>More of the JSON was left out or assumed than is listed here.</source>
        <translation>Nel JSON è stato escluso o presunto più di quanto elencato qui.</translation>
    </message>
    <message>
        <source>The numbers in &quot;%1&quot; were left out, as they fit no times in the file.</source>
        <translation>I numeri in &quot;%1&quot; sono stati esclusi perché non corrispondono ad alcun tempo del file.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was left out, as it first appears far into the file. To read it, put a record that has it near the start.</source>
        <translation>&quot;%1&quot; è stato escluso perché compare solo molto avanti nel file. Per leggerlo, mettere verso l&apos;inizio una voce che lo contiene.</translation>
    </message>
    <message>
        <source>in &quot;%1&quot; the day or the month could come first. Say which with --date-order dmy, mdy or ymd.</source>
        <translation>in &quot;%1&quot; può venire prima il giorno o il mese. Indicare quale con --date-order dmy, mdy o ymd.</translation>
    </message>
    <message>
        <source>The record on line %1 was left out, as it holds no curve.</source>
        <translation>La voce alla riga %1 è stata esclusa perché non contiene curve.</translation>
    </message>
    <message>
        <source>%1 holds no curves or samples that can be read. Export arrays of numbers with their times, or objects with a time and values. %2</source>
        <translation>%1 non contiene curve o campioni leggibili. Esportare array di numeri con i loro tempi, o oggetti con un tempo e dei valori. %2</translation>
    </message>
    <message>
        <source>The date was left out, as the steps are under 1 ms.</source>
        <translation>La data è stata esclusa perché i passi sono inferiori a 1 ms.</translation>
    </message>
    <message>
        <source>The dates were left out, as not all tests have one or --time-format asks for none.</source>
        <translation>Le date sono state escluse perché non tutte le prove ne hanno una o --time-format non le prevede.</translation>
    </message>
    <message>
        <source>this test has no date, though those before it have. Add one, or leave all out with --time-format seconds.</source>
        <translation>questa prova non ha una data, ma le precedenti sì. Aggiungerla, o escludere tutte le date con --time-format seconds.</translation>
    </message>
    <message>
        <source>this record names a machine, though those before it do not. Export each machine in a file of its own.</source>
        <translation>questa voce indica una macchina, ma le precedenti no. Esportare ogni macchina in un file a parte.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is in %2 here, but in &quot;%3&quot; elsewhere. Export all with the same unit.</source>
        <translation>&quot;%1&quot; qui è in %2, ma altrove in &quot;%3&quot;. Esportare tutto con la stessa unità di misura.</translation>
    </message>
    <message>
        <source>The times in &quot;%1&quot; were left out, as no signal goes with them.</source>
        <translation>I tempi in &quot;%1&quot; sono stati esclusi perché non vi corrisponde alcun segnale.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not known as a unit of time. Export the times in s or ms.</source>
        <translation>&quot;%1&quot; non è un&apos;unità di tempo nota. Esportare i tempi in s o ms.</translation>
    </message>
    <message>
        <source>The times are those of &quot;%1&quot;, and &quot;%2&quot; was left out.</source>
        <translation>I tempi sono quelli di &quot;%1&quot;, e &quot;%2&quot; è stato escluso.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in &quot;%2&quot; is not a time. Correct it, or name the times with --time-column.</source>
        <translation>&quot;%1&quot; in &quot;%2&quot; non è un tempo. Correggerlo, o indicare i tempi con --time-column.</translation>
    </message>
    <message>
        <source>The time from sample to sample was taken from &quot;%1&quot;, in %2.</source>
        <translation>Il tempo tra i campioni è stato preso da &quot;%1&quot;, in %2.</translation>
    </message>
    <message>
        <source>seconds unless --time-format is given</source>
        <translation>secondi, se non è indicato --time-format</translation>
    </message>
    <message>
        <source>The file gives no times, so the samples were counted. Name the times with --time-column, or give --step.</source>
        <translation>Il file non dà tempi, quindi i campioni sono stati contati. Indicare i tempi con --time-column, o usare --step.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has %2 values for %3 times, so they cannot be paired. Export the file again, or remove that array.</source>
        <translation>&quot;%1&quot; ha %2 valori per %3 tempi, quindi non si possono abbinare. Esportare di nuovo il file, o rimuovere quell&apos;array.</translation>
    </message>
    <message>
        <source>%1 MB</source>
        <translation>%1 MB</translation>
    </message>
    <message>
        <source>%1 different keys</source>
        <translation>%1 chiavi diverse</translation>
    </message>
    <message>
        <source>the JSON is nested deeper than the limit of %1 levels. Export it in a flatter form.</source>
        <translation>il JSON supera il limite di %1 livelli di annidamento. Esportarlo con meno livelli.</translation>
    </message>
    <message>
        <source>the JSON that starts here is incomplete, so the file is cut off. Copy or export it again, or remove that line.</source>
        <translation>il JSON che inizia qui è incompleto, quindi il file è troncato. Copiarlo o esportarlo di nuovo, oppure rimuovere quella riga.</translation>
    </message>
    <message>
        <source>the JSON that starts on line %1 is not valid at &quot;%2&quot;. Correct it, or export the file again.</source>
        <translation>il JSON che inizia alla riga %1 non è valido in &quot;%2&quot;. Correggerlo, o esportare di nuovo il file.</translation>
    </message>
    <message>
        <source>the JSON document or record is past the limit of %1. Export less at a time, or as JSON lines with one sample or test a line.</source>
        <translation>il documento o la voce JSON supera il limite di %1. Esportare meno dati alla volta, o come JSON lines con un campione o una prova per riga.</translation>
    </message>
    <message>
        <source>The codes in &quot;%1&quot; are not known, so all values were taken as good.</source>
        <translation>I codici in &quot;%1&quot; sono sconosciuti, quindi tutti i valori sono considerati buoni.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; numbers the samples, so it is no signal.</source>
        <translation>&quot;%1&quot; numera i campioni, quindi non è un segnale.</translation>
    </message>
    <message>
        <source>A list of curves was read as the steps of one test. If they are tests, give each a &quot;serial&quot;.</source>
        <translation>Un elenco di curve è stato letto come le fasi di una sola prova. Se sono prove, dare a ciascuna un &quot;serial&quot;.</translation>
    </message>
    <message>
        <source>The time starts again in a later step, which was put after the step before.</source>
        <translation>Il tempo ricomincia in una fase successiva, che è stata messa dopo la precedente.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; cannot be put together, as only one has dates as its times. Export each in a file of its own.</source>
        <translation>&quot;%1&quot; e &quot;%2&quot; non si possono unire perché solo uno ha date come tempi. Esportare ciascuno in un file a parte.</translation>
    </message>
    <message>
        <source>the row is not a list of %1 values, as those before it are. Correct or remove it.</source>
        <translation>la riga non è un elenco di %1 valori, come le precedenti. Correggerla o rimuoverla.</translation>
    </message>
    <message>
        <source>The date on line %1 was left out, as the samples have times of their own.</source>
        <translation>La data alla riga %1 è stata esclusa perché i campioni hanno tempi propri.</translation>
    </message>
    <message>
        <source>The record on line %1 is no sample, as it has no time and no values.</source>
        <translation>La voce alla riga %1 non è un campione perché non ha né tempo né valori.</translation>
    </message>
    <message>
        <source>joining the segments of different channels takes more than the limit of 1 GB. Save each group of channels in a file of its own.</source>
        <translation>l&apos;unione dei segmenti di canali diversi supera il limite di 1 GB. Salvare ogni gruppo di canali in un file a parte.</translation>
    </message>
    <message>
        <source>The name of the channel &quot;%1&quot; is taken, so it was read as &quot;%2&quot;.</source>
        <translation>Il nome del canale &quot;%1&quot; è già in uso, quindi è stato letto come &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>The times in %1 start again, so each run was read as a test of its own, numbered from &quot;%2-1&quot;.</source>
        <translation>I tempi in %1 ricominciano, quindi ogni serie è stata letta come una prova a sé, con numerazione da &quot;%2-1&quot;.</translation>
    </message>
    <message>
        <source>The times of &quot;%1&quot; do not set its tests apart, so one was read as &quot;%2&quot;.</source>
        <translation>I tempi di &quot;%1&quot; non distinguono le sue prove, quindi una è stata letta come &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>the line is neither a sample nor part of a header. Correct or remove it.</source>
        <translation>la riga non è né un campione né parte di un&apos;intestazione. Correggerla o rimuoverla.</translation>
    </message>
    <message>
        <source>the sample has no usable time, in its row or from X0 and Delta_X. Export the data again with a column of X values.</source>
        <translation>il campione non ha un tempo utilizzabile, né nella sua riga né da X0 e Delta_X. Esportare di nuovo i dati con una colonna di valori X.</translation>
    </message>
    <message>
        <source>%1 has no visible sheet. Show the sheet with the data and save the workbook again.</source>
        <translation>%1 non ha fogli visibili. Mostrare il foglio con i dati e salvare di nuovo la cartella di lavoro.</translation>
    </message>
    <message>
        <source>%1 is cut short, as after a crash. Its whole rows were read.</source>
        <translation>%1 è troncato, come dopo un arresto anomalo. Sono state lette le righe complete.</translation>
    </message>
    <message>
        <source>%1 is the index of a TDMS file and holds no values. Choose the .tdms file of the same name.</source>
        <translation>%1 è l&apos;indice di un file TDMS e non contiene valori. Scegliere il file .tdms con lo stesso nome.</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2. Split it into several files.</source>
        <translation>%1 supera il limite di %2. Dividerlo in più file.</translation>
    </message>
    <message>
        <source>the file became shorter while it was read. Wait until it is complete, and try again.</source>
        <translation>il file si è accorciato durante la lettura. Attendere che sia completo, poi riprovare.</translation>
    </message>
    <message>
        <source>%1, byte %2: %3</source>
        <translation>%1, byte %2: %3</translation>
    </message>
    <message>
        <source>%1, so the file is damaged. Copy or export it again.</source>
        <translation>%1, quindi il file è danneggiato. Copiarlo o esportarlo di nuovo.</translation>
    </message>
    <message>
        <source>there are more %1 than the limit of %2. Defragment the file in LabVIEW, or export a part of it.</source>
        <translation>il numero di %1 supera il limite di %2. Deframmentare il file in LabVIEW, o esportarne una parte.</translation>
    </message>
    <message>
        <source>no segment starts where one should</source>
        <translation>nessun segmento inizia dove dovrebbe</translation>
    </message>
    <message>
        <source>the TDMS version %1 is not known. Save the file as TDMS 2.0, or export it as CSV.</source>
        <translation>la versione TDMS %1 è sconosciuta. Salvare il file come TDMS 2.0, o esportarlo come CSV.</translation>
    </message>
    <message>
        <source>a segment is shorter than its metadata</source>
        <translation>un segmento è più corto dei suoi metadati</translation>
    </message>
    <message>
        <source>the metadata runs past its end</source>
        <translation>i metadati sono più lunghi di quanto indicato</translation>
    </message>
    <message>
        <source>bytes in a name</source>
        <translation>byte in un nome</translation>
    </message>
    <message>
        <source>bytes of names and properties</source>
        <translation>byte di nomi e proprietà</translation>
    </message>
    <message>
        <source>groups and channels</source>
        <translation>gruppi e canali</translation>
    </message>
    <message>
        <source>properties</source>
        <translation>proprietà</translation>
    </message>
    <message>
        <source>a name is that of no group or channel</source>
        <translation>un nome non appartiene ad alcun gruppo o canale</translation>
    </message>
    <message>
        <source>a channel refers to a layout that it was never given</source>
        <translation>un canale rimanda a una disposizione che non gli è mai stata data</translation>
    </message>
    <message>
        <source>values in a segment</source>
        <translation>valori in un segmento</translation>
    </message>
    <message>
        <source>bytes of text in a segment</source>
        <translation>byte di testo in un segmento</translation>
    </message>
    <message>
        <source>a channel is not a plain list of values</source>
        <translation>un canale non è un semplice elenco di valori</translation>
    </message>
    <message>
        <source>DAQmx scalers or buffers</source>
        <translation>scaler o buffer DAQmx</translation>
    </message>
    <message>
        <source>a DAQmx channel has no scaler</source>
        <translation>un canale DAQmx non ha uno scaler</translation>
    </message>
    <message>
        <source>bytes in a DAQmx sample</source>
        <translation>byte in un campione DAQmx</translation>
    </message>
    <message>
        <source>values of the type 0x%1 cannot be read. Save them as doubles, or export the file as CSV.</source>
        <translation>i valori di tipo 0x%1 non si possono leggere. Salvarli come double, o esportare il file come CSV.</translation>
    </message>
    <message>
        <source>changes of layout</source>
        <translation>cambi di disposizione</translation>
    </message>
    <message>
        <source>a segment&apos;s data does not fit its list of channels</source>
        <translation>i dati di un segmento non corrispondono al suo elenco di canali</translation>
    </message>
    <message>
        <source>unequal segments</source>
        <translation>segmenti disuguali</translation>
    </message>
    <message>
        <source>%1 is cut short before its first values. Copy it again, or choose another file.</source>
        <translation>%1 è troncato prima dei primi valori. Copiarlo di nuovo, o scegliere un altro file.</translation>
    </message>
    <message>
        <source>%1 has no channel that holds numbers. Choose another file.</source>
        <translation>%1 non ha canali con numeri. Scegliere un altro file.</translation>
    </message>
    <message>
        <source>%1 has no group &quot;%2&quot; that holds numbers. Choose one with --sheet: %3.</source>
        <translation>%1 non ha un gruppo &quot;%2&quot; con numeri. Sceglierne uno con --sheet: %3.</translation>
    </message>
    <message>
        <source>%1 has groups that do not make one table: %2. Choose one by its name or number, such as --sheet %3.</source>
        <translation>%1 ha gruppi che non formano un&apos;unica tabella: %2. Sceglierne uno per nome o numero, ad esempio --sheet %3.</translation>
    </message>
    <message>
        <source>%1: %2. Save the file with scaled values, or export it as CSV.</source>
        <translation>%1: %2. Salvare il file con valori scalati, o esportarlo come CSV.</translation>
    </message>
    <message>
        <source>the scale has no number for %1</source>
        <translation>la scala non ha un numero per %1</translation>
    </message>
    <message>
        <source>the scale has more numbers than the limit of %1</source>
        <translation>la scala supera il limite di %1 numeri</translation>
    </message>
    <message>
        <source>the scales form a loop, or a longer chain than the limit of %1</source>
        <translation>le scale formano un ciclo, o una catena più lunga del limite di %1</translation>
    </message>
    <message>
        <source>the scale&apos;s table is uneven or out of order</source>
        <translation>la tabella della scala è irregolare o non in ordine</translation>
    </message>
    <message>
        <source>a scale of the type &quot;%1&quot; cannot be worked out</source>
        <translation>una scala di tipo &quot;%1&quot; non si può calcolare</translation>
    </message>
    <message>
        <source>Left out, as they hold text or complex numbers: %1.</source>
        <translation>Esclusi perché contengono testo o numeri complessi: %1.</translation>
    </message>
    <message>
        <source>Left out, as they hold no values: %1.</source>
        <translation>Esclusi perché non contengono valori: %1.</translation>
    </message>
    <message>
        <source>The file has no scale for these, so they are as stored: %1.</source>
        <translation>Il file non ha una scala per questi, quindi restano come salvati: %1.</translation>
    </message>
    <message>
        <source>The timing or scale of these changed during the recording, and the last was used for all values: %1.</source>
        <translation>La base dei tempi o la scala di questi è cambiata durante la registrazione, e l&apos;ultima è stata usata per tutti i valori: %1.</translation>
    </message>
    <message>
        <source>%1, channel &quot;%2&quot;</source>
        <translation>%1, canale &quot;%2&quot;</translation>
    </message>
    <message>
        <source>%1: the scale does not say which stored values it takes. Save the file with scaled values, or export it as CSV.</source>
        <translation>%1: la scala non indica quali valori salvati usa. Salvare il file con valori scalati, o esportarlo come CSV.</translation>
    </message>
    <message>
        <source>%1 has more different rates and starts in a group than the limit of %2. Save each rate in a group of its own.</source>
        <translation>%1 supera il limite di %2 frequenze e inizi diversi in un gruppo. Salvare ogni frequenza in un gruppo a parte.</translation>
    </message>
    <message>
        <source>The file gives no times, so the rows were counted. Use --step for the time between them.</source>
        <translation>Il file non dà tempi, quindi le righe sono state contate. Usare --step per il tempo tra una e l&apos;altra.</translation>
    </message>
    <message>
        <source>Left out, as they have no timing: %1.</source>
        <translation>Esclusi perché senza base dei tempi: %1.</translation>
    </message>
    <message>
        <source>The axis of these is not in seconds, but was read as such: %1.</source>
        <translation>L&apos;asse di questi non è in secondi, ma è stato letto come tale: %1.</translation>
    </message>
    <message>
        <source>The times are seconds from the start, at %1 UTC.</source>
        <translation>I tempi sono secondi dall&apos;inizio (%1 UTC).</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was read as LabVIEW&apos;s seconds since 1904.</source>
        <translation>&quot;%1&quot; è stato letto come secondi di LabVIEW dal 1904.</translation>
    </message>
    <message>
        <source>the workbook has a document type (DTD), which is not read. Remove it, or save the data as CSV.</source>
        <translation>la cartella di lavoro ha un tipo di documento (DTD), che non viene letto. Rimuoverlo, o salvare i dati come CSV.</translation>
    </message>
    <message>
        <source>the workbook is cut off or damaged. Copy or export it again.</source>
        <translation>la cartella di lavoro è troncata o danneggiata. Copiarla o esportarla di nuovo.</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 MB for xls files. Save it as xlsx or CSV.</source>
        <translation>%1 supera il limite di %2 MB per i file xls. Salvarlo come xlsx o CSV.</translation>
    </message>
    <message>
        <source>%1 is no Excel workbook, but another kind of Office document. Export the data as CSV or xlsx.</source>
        <translation>%1 non è una cartella di lavoro Excel, ma un altro tipo di documento Office. Esportare i dati come CSV o xlsx.</translation>
    </message>
    <message>
        <source>%1 cannot be copied to the folder for temporary files: %2. Make room there, or save it as xlsx or CSV.</source>
        <translation>Impossibile copiare %1 nella cartella temporanea: %2. Liberare spazio lì, o salvarlo come xlsx o CSV.</translation>
    </message>
    <message>
        <source>%1 is in the format of Excel 4 or older. Open it in Excel and save it as xlsx or CSV.</source>
        <translation>%1 è nel formato di Excel 4 o precedente. Aprirlo in Excel e salvarlo come xlsx o CSV.</translation>
    </message>
    <message>
        <source>%1 spans more than the limit of 30 million cells for xls files. Save it as xlsx or CSV.</source>
        <translation>%1 supera il limite di 30 milioni di celle per i file xls. Salvarlo come xlsx o CSV.</translation>
    </message>
    <message>
        <source>%1 is protected by a password. Open it in Excel and save it without one.</source>
        <translation>%1 è protetto da password. Aprirlo in Excel e salvarlo senza password.</translation>
    </message>
    <message>
        <source>a cell refers to text that the workbook lacks. Export it again, or save it as CSV.</source>
        <translation>una cella rimanda a un testo che manca nella cartella di lavoro. Esportarla di nuovo, o salvarla come CSV.</translation>
    </message>
    <message>
        <source>Files passed over, as they are no data that can be read: %1 (%2).</source>
        <translation>File saltati perché non sono dati leggibili: %1 (%2).</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is in %2 in %3, but in %4 in an earlier file, and one cannot be converted to the other for certain. Import them into different datasets, or correct the unit.</source>
        <translation>&quot;%1&quot; è in %2 in %3, ma in %4 in un file precedente, e non c&apos;è una conversione certa. Importarli in dataset diversi o correggere l&apos;unità di misura.</translation>
    </message>
    <message>
        <source>%1 has no labels. Beside each unit or stretch, write 1, bad or NOK; 0, good or OK; or unsure.</source>
        <translation>%1 non ha etichette. Accanto a ogni unità o tratto, scrivere 1, bad o NOK; 0, good o OK; oppure unsure.</translation>
    </message>
    <message>
        <source>%1 was taken as a missing value (--missing none keeps it)</source>
        <translation>%1 è considerato un valore mancante (--missing none lo mantiene)</translation>
    </message>
    <message>
        <source>Messages of failure, taken as missing values</source>
        <translation>Messaggi di errore, considerati valori mancanti</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in the column &quot;%2&quot; looks like a time, but its form is not known. Export the times as 2025-03-13 07:00:00, or name another --time-column.</source>
        <translation>&quot;%1&quot; nella colonna &quot;%2&quot; sembra un tempo, ma il formato è sconosciuto. Esportare i tempi come 2025-03-13 07:00:00, o indicare un&apos;altra --time-column.</translation>
    </message>
    <message>
        <source>%1: by &quot;%2&quot;, nearly every row would be a machine of its own. Name the right column with --unit-column, or none.</source>
        <translation>%1: in base a &quot;%2&quot;, quasi ogni riga sarebbe una macchina a sé. Indicare con --unit-column la colonna giusta, oppure none.</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; holds readings such as &quot;%3&quot;, which are no plain numbers. Check --delimiter, or leave the column out with --ignore.</source>
        <translation>%1: &quot;%2&quot; contiene letture come &quot;%3&quot;, che non sono semplici numeri. Controllare --delimiter, o escludere la colonna con --ignore.</translation>
    </message>
    <message>
        <source>%1: the names of the signals would be numbers. Give the line with the names as --header-line, or none.</source>
        <translation>%1: i nomi dei segnali sarebbero numeri. Indicare con --header-line la riga dei nomi, oppure none.</translation>
    </message>
    <message>
        <source>To try: %1</source>
        <translation>Da provare: %1</translation>
    </message>
    <message>
        <source>Left out, as they hold names and values beside the table: %1.</source>
        <translation>Escluse perché contengono nomi e valori a lato della tabella: %1.</translation>
    </message>
    <message>
        <source>%1: the numbered columns could be channels of one recording, or units that were tested. Say which with --layout.</source>
        <translation>%1: le colonne numerate possono essere canali di una registrazione o unità provate. Indicare che cosa sono con --layout.</translation>
    </message>
    <message>
        <source>Values that the logger marks as bad, taken as missing</source>
        <translation>Valori che il logger segna come non validi, considerati mancanti</translation>
    </message>
    <message>
        <source>More words or numbers that mean &quot;no value&quot;, separated by commas. &quot;none&quot; keeps 9999 and the like as values.</source>
        <translation>Altre parole o numeri che significano &quot;nessun valore&quot;, separati da virgole. &quot;none&quot; mantiene 9999 e simili come valori.</translation>
    </message>
    <message>
        <source>Values of &quot;%1&quot; were converted from %2 to %3.</source>
        <translation>I valori di &quot;%1&quot; sono stati convertiti da %2 a %3.</translation>
    </message>
    <message>
        <source>%1 is no recipe that this release can read. Save it again at the station that has it.</source>
        <translation>%1 non è una ricetta leggibile da questa versione. Salvarla di nuovo nella postazione che la possiede.</translation>
    </message>
    <message>
        <source>Line %1, between the names and the data, was left out.</source>
        <translation>La riga %1, tra i nomi e i dati, è stata esclusa.</translation>
    </message>
    <message>
        <source>The table begins on line %1; what stands above it was left out.</source>
        <translation>La tabella inizia alla riga %1; ciò che sta sopra è stato escluso.</translation>
    </message>
    <message>
        <source>the times have minutes and seconds but no hour, as Excel saves them. Export the file again, or in Excel give the column the format hh:mm:ss.000 before saving.</source>
        <translation>i tempi hanno minuti e secondi ma non l&apos;ora, come li salva Excel. Esportare di nuovo il file, o in Excel dare alla colonna il formato hh:mm:ss.000 prima di salvare.</translation>
    </message>
    <message>
        <source>%1 gives its time zone as &quot;%2&quot;, which could mean several. Name it with --time-zone, such as America/Chicago or UTC+01:00.</source>
        <translation>%1 dà come fuso orario &quot;%2&quot;, che può indicarne diversi. Indicarlo con --time-zone, ad esempio America/Chicago o UTC+01:00.</translation>
    </message>
    <message>
        <source>Each row has a period, and was put at its start.</source>
        <translation>Ogni riga ha un periodo ed è stata messa al suo inizio.</translation>
    </message>
    <message>
        <source>The times have only minutes and seconds, so the hour is not known.</source>
        <translation>I tempi hanno solo minuti e secondi, quindi l&apos;ora non è nota.</translation>
    </message>
    <message>
        <source>%1 is passed over, as its name is not in UTF-8. Rename it, or mount the share with iocharset=utf8.</source>
        <translation>%1 viene saltato perché il suo nome non è in UTF-8. Rinominarlo, o montare la cartella condivisa con iocharset=utf8.</translation>
    </message>
    <message>
        <source>%1 is passed over, with all files like it, as it is no data that can be read.</source>
        <translation>%1 viene saltato, con tutti i file simili, perché non contiene dati leggibili.</translation>
    </message>
    <message>
        <source>If each file is the test of one unit, import them into a new dataset with --kind profiles.</source>
        <translation>Se ogni file è la prova di un&apos;unità, importarli in un nuovo dataset con --kind profiles.</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.dat *.log *.xlsx *.xls *.xml *.json *.jsonl *.lvm *.tdms *.gz *.zip);;All files (*)</source>
        <translation>Tabelle (*.csv *.tsv *.txt *.dat *.log *.xlsx *.xls *.xml *.json *.jsonl *.lvm *.tdms *.gz *.zip);;Tutti i file (*)</translation>
    </message>
    <message>
        <source>--preview is for --topic or --registers.</source>
        <translation>--preview vale per --topic o --registers.</translation>
    </message>
    <message>
        <source>Stored live input uses the model in service. Leave out --model.</source>
        <translation>L&apos;acquisizione live salvata usa il modello in servizio. Omettere --model.</translation>
    </message>
    <message>
        <source>The live input is stored for the station &quot;%1&quot;.</source>
        <translation>L&apos;acquisizione live è salvata per la postazione &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>--backup-every and --backups-kept must be above 0.</source>
        <translation>--backup-every e --backups-kept devono essere maggiori di 0.</translation>
    </message>
    <message>
        <source>Print what the topic or the registers would give, and stop.</source>
        <translation>Stampa ciò che fornirebbero il topic o i registri, poi esce.</translation>
    </message>
    <message>
        <source>Store these options for the window and the service, and stop. With no source, this ends the stored live input.</source>
        <translation>Salva queste opzioni per la finestra e il servizio, poi esce. Senza una sorgente, termina l&apos;acquisizione live salvata.</translation>
    </message>
    <message>
        <source>Run the stored live input and sync, and make backups, until stopped.</source>
        <translation>Esegue l&apos;acquisizione live e la sincronizzazione salvate e crea backup, finché non viene fermato.</translation>
    </message>
    <message>
        <source>Where to keep backups.</source>
        <translation>Dove conservare i backup.</translation>
    </message>
    <message>
        <source>The hours between backups; by default 24.</source>
        <translation>Le ore tra un backup e l&apos;altro; se omesso, 24.</translation>
    </message>
    <message>
        <source>How many to keep; by default 7.</source>
        <translation>Quanti conservarne; se omesso, 7.</translation>
    </message>
    <message>
        <source>The password is kept in the desktop&apos;s keychain.</source>
        <translation>La password è conservata nel portachiavi del desktop.</translation>
    </message>
    <message>
        <source>Sync once, and store the interval for the window and the service.</source>
        <translation>Sincronizza una volta e salva l&apos;intervallo per la finestra e il servizio.</translation>
    </message>
    <message>
        <source>Keep it in a file, for programs that run without a desktop.</source>
        <translation>La conserva in un file, per i programmi eseguiti senza desktop.</translation>
    </message>
    <message>
        <source>Give either --period, or --from and --to.</source>
        <translation>Indicare --period, oppure --from e --to.</translation>
    </message>
    <message>
        <source>This is for test curves, and the dataset is a machine&apos;s history.</source>
        <translation>Questo vale per le curve di prova, ma il dataset è lo storico di una macchina.</translation>
    </message>
    <message>
        <source>Print the first-pass yield of each group, with its control limits.</source>
        <translation>Stampa la resa al primo passaggio di ogni gruppo, con i suoi limiti di controllo.</translation>
    </message>
    <message>
        <source>Print Cp, Cpk, Pp and Ppk of each measurement that has limits.</source>
        <translation>Stampa Cp, Cpk, Pp e Ppk di ogni misura che ha dei limiti.</translation>
    </message>
    <message>
        <source>Set and print the plant&apos;s time zone and shifts.</source>
        <translation>Imposta e stampa il fuso orario e i turni dell&apos;impianto.</translation>
    </message>
    <message>
        <source>This shift</source>
        <translation>Questo turno</translation>
    </message>
    <message>
        <source>Last shift</source>
        <translation>Turno scorso</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Oggi</translation>
    </message>
    <message>
        <source>Yesterday</source>
        <translation>Ieri</translation>
    </message>
    <message>
        <source>7 days</source>
        <translation>7 giorni</translation>
    </message>
    <message>
        <source>30 days</source>
        <translation>30 giorni</translation>
    </message>
    <message>
        <source>All time</source>
        <translation>Da sempre</translation>
    </message>
    <message>
        <source>The shifts cannot be read. Give each a name and a start of its own, as in Early=06:00, Late=14:00, Night=22:00.</source>
        <translation>Impossibile leggere i turni. Dare a ciascuno un nome e un inizio propri, come in Mattina=06:00, Pomeriggio=14:00, Notte=22:00.</translation>
    </message>
    <message>
        <source>%1 and %2 agree on %3 of %4; beyond chance that is %5 of 1 (kappa).</source>
        <translation>%1 e %2 concordano in %3 casi su %4; al netto del caso, l&apos;accordo è %5 su 1 (kappa).</translation>
    </message>
    <message>
        <source>Beyond the control limits</source>
        <translation>Oltre i limiti di controllo</translation>
    </message>
    <message>
        <source>Two of three near a limit</source>
        <translation>Due su tre vicini a un limite</translation>
    </message>
    <message>
        <source>Four of five off centre</source>
        <translation>Quattro su cinque fuori centro</translation>
    </message>
    <message>
        <source>Eight in a row on one side</source>
        <translation>Otto di fila dallo stesso lato</translation>
    </message>
    <message>
        <source>Pass this % of training</source>
        <translation>% di addestramento che passa</translation>
    </message>
    <message>
        <source>Healthy samples flagged</source>
        <translation>Campioni sani segnalati</translation>
    </message>
    <message>
        <source>Balance (F1)</source>
        <translation>Equilibrio (F1)</translation>
    </message>
    <message>
        <source>Ranking (average precision) on labelled units that the model had not seen: %1, from %2 with no labels. %3</source>
        <translation>Ordinamento (precisione media) sulle unità etichettate che il modello non aveva visto: %1, contro %2 senza etichette. %3</translation>
    </message>
    <message>
        <source>Ranking (average precision)</source>
        <translation>Ordinamento (precisione media)</translation>
    </message>
    <message>
        <source>The machine %1 continues &quot;%2&quot;. Others get histories of their own.</source>
        <translation>La macchina %1 prosegue &quot;%2&quot;. Le altre avranno ciascuna il proprio storico.</translation>
    </message>
    <message>
        <source>The verdict on %1 came too late for the PLC, or was not taken in time, and is withdrawn.</source>
        <translation>L&apos;esito di %1 è arrivato troppo tardi per il PLC, o non è stato letto in tempo, ed è stato ritirato.</translation>
    </message>
    <message>
        <source>The PLC %1 refuses the address %2: %3. Check the area, and count addresses from 0: register 40001 is holding register 0.</source>
        <translation>Il PLC %1 rifiuta l&apos;indirizzo %2: %3. Controllare l&apos;area e contare gli indirizzi da 0: il registro 40001 è l&apos;holding register 0.</translation>
    </message>
    <message>
        <source>There is no connection to the PLC %1: %2. Linegauge keeps trying; check the address and the network.</source>
        <translation>Nessuna connessione al PLC %1: %2. Linegauge continua a provare; controllare indirizzo e rete.</translation>
    </message>
    <message>
        <source>Writing verdicts needs the address of the first register, from 0 to 65514.</source>
        <translation>Per scrivere gli esiti serve l&apos;indirizzo del primo registro, da 0 a 65514.</translation>
    </message>
    <message>
        <source>The PLC must be able to tell whose verdict it reads. Name the register with the unit&apos;s name; a counter of tests will do.</source>
        <translation>Il PLC deve poter capire a quale unità si riferisce l&apos;esito che legge. Indicare il registro con il nome dell&apos;unità; basta un contatore delle prove.</translation>
    </message>
    <message>
        <source>The verdict would be written over &quot;%1&quot;. Choose other registers for it.</source>
        <translation>L&apos;esito sovrascriverebbe &quot;%1&quot;. Scegliere altri registri per l&apos;esito.</translation>
    </message>
    <message>
        <source>The register &quot;%1&quot; cannot be read. It needs a name, an area (%2), an address from 0 to 65535, and a type (%3), as in Pressure [bar]=holding:100:int16:0.1.</source>
        <translation>Impossibile leggere il registro &quot;%1&quot;. Servono un nome, un&apos;area (%2), un indirizzo da 0 a 65535 e un tipo (%3), come in Pressione [bar]=holding:100:int16:0.1.</translation>
    </message>
    <message>
        <source>Two registers are named &quot;%1&quot;. Rename one.</source>
        <translation>Due registri si chiamano &quot;%1&quot;. Rinominarne uno.</translation>
    </message>
    <message>
        <source>No register is named &quot;%1&quot;. Add it to the registers.</source>
        <translation>Nessun registro si chiama &quot;%1&quot;. Aggiungerlo ai registri.</translation>
    </message>
    <message>
        <source>Tests from a PLC need a start signal. Name its register.</source>
        <translation>Le prove da un PLC richiedono un segnale di inizio. Indicarne il registro.</translation>
    </message>
    <message>
        <source>None of the registers is a measurement. Add one.</source>
        <translation>Nessuno dei registri è una misura. Aggiungerne una.</translation>
    </message>
    <message>
        <source>a part of the test was not seen. Test the unit again.</source>
        <translation>una parte della prova non è stata acquisita. Ripetere la prova sull&apos;unità.</translation>
    </message>
    <message>
        <source>the next test began before the end of this one was seen. Keep the signals on, and off, for longer than the time between two readings.</source>
        <translation>la prova successiva è iniziata prima che fosse rilevata la fine di questa. Tenere i segnali a ON, e a OFF, più a lungo del tempo tra due letture.</translation>
    </message>
    <message>
        <source>the test did not end within a million samples. Check the end signal.</source>
        <translation>la prova non è terminata entro un milione di campioni. Controllare il segnale di fine.</translation>
    </message>
    <message>
        <source>it does not name its unit. Correct the sender.</source>
        <translation>non indica la sua unità. Correggere il mittente.</translation>
    </message>
    <message>
        <source>the test has fewer than three samples. Read the registers more often.</source>
        <translation>la prova ha meno di tre campioni. Leggere i registri più spesso.</translation>
    </message>
    <message>
        <source>it has no date in &quot;%1&quot;. Correct the sender, or choose another field.</source>
        <translation>non ha una data in &quot;%1&quot;. Correggere il mittente o scegliere un altro campo.</translation>
    </message>
    <message>
        <source>To rename a signal, write OLD=NEW, not &quot;%1&quot;.</source>
        <translation>Per rinominare un segnale, scrivere VECCHIO=NUOVO, non &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>it is larger than the limit of %1 MB, and only its start is kept. Correct the sender, or raise the limit.</source>
        <translation>supera il limite di %1 MB e ne viene conservato solo l&apos;inizio. Correggere il mittente o alzare il limite.</translation>
    </message>
    <message>
        <source>it holds no numbers that can be read. Check the topic and the format.</source>
        <translation>non contiene numeri leggibili. Controllare il topic e il formato.</translation>
    </message>
    <message>
        <source>%1 has gone offline. Until it is back, nothing is watched there.</source>
        <translation>%1 è offline. Finché non torna online, lì non viene sorvegliato nulla.</translation>
    </message>
    <message>
        <source>it holds single values, but the dataset holds tests. Send each test whole, or take this topic into another dataset.</source>
        <translation>contiene valori singoli, ma il dataset contiene prove. Inviare ogni prova per intero o acquisire questo topic in un altro dataset.</translation>
    </message>
    <message>
        <source>The time in the messages of %1 has jumped back. Check the sender&apos;s clock.</source>
        <translation>L&apos;ora nei messaggi di %1 è tornata indietro. Controllare l&apos;orologio del mittente.</translation>
    </message>
    <message>
        <source>The broker does not seem to allow the topic %1, so the station&apos;s state is not published. Allow it, or choose another.</source>
        <translation>Il broker sembra non consentire il topic %1, quindi lo stato della postazione non viene pubblicato. Consentirlo o sceglierne un altro.</translation>
    </message>
    <message>
        <source>it has no &quot;%1&quot; to name its machine. Correct the sender, or choose another field.</source>
        <translation>manca &quot;%1&quot;, che ne indica la macchina. Correggere il mittente o scegliere un altro campo.</translation>
    </message>
    <message>
        <source>its time &quot;%1&quot; cannot be read for certain. Send ISO 8601 times, or give the date order.</source>
        <translation>la sua data &quot;%1&quot; non si può leggere con certezza. Inviare data e ora in ISO 8601 o indicare l&apos;ordine della data.</translation>
    </message>
    <message>
        <source>it is no Sparkplug B payload. Correct the sender.</source>
        <translation>non è un payload Sparkplug B. Correggere il mittente.</translation>
    </message>
    <message>
        <source>Taking in live data for &quot;%1&quot;.</source>
        <translation>Acquisizione live in corso per &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>No live input is stored for the station &quot;%1&quot; yet.</source>
        <translation>Non c&apos;è ancora un&apos;acquisizione live salvata per la postazione &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Another program takes in the live data for &quot;%1&quot;. This one stands by.</source>
        <translation>Un altro programma acquisisce i dati live per &quot;%1&quot;. Questo resta in attesa.</translation>
    </message>
    <message>
        <source>Station&apos;s certificate</source>
        <translation>Certificato postazione</translation>
    </message>
    <message>
        <source>A PEM file, for a broker that asks its clients for a certificate.</source>
        <translation>Un file PEM, per un broker che chiede un certificato ai suoi client.</translation>
    </message>
    <message>
        <source>Station&apos;s key</source>
        <translation>Chiave postazione</translation>
    </message>
    <message>
        <source>The PEM file with that certificate&apos;s key, not encrypted.</source>
        <translation>Il file PEM con la chiave di quel certificato, non cifrata.</translation>
    </message>
    <message>
        <source>Topic for the state</source>
        <translation>Topic per lo stato</translation>
    </message>
    <message>
        <source>Where the station says how it is doing, or &quot;none&quot;. With a topic for verdicts, the default is linegauge/STATION/DATASET/state.</source>
        <translation>Dove la postazione comunica il proprio stato, oppure &quot;none&quot;. Con un topic per gli esiti, il valore predefinito è linegauge/STATION/DATASET/state.</translation>
    </message>
    <message>
        <source>Client id</source>
        <translation>ID client</translation>
    </message>
    <message>
        <source>For a broker that allows only certain ids. No two stations may share one.</source>
        <translation>Per un broker che accetta solo certi ID. Due postazioni non possono avere lo stesso.</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>How the sender writes its messages.</source>
        <translation>Come il mittente scrive i suoi messaggi.</translation>
    </message>
    <message>
        <source>Machine&apos;s name from</source>
        <translation>Nome macchina da</translation>
    </message>
    <message>
        <source>The field or tag that names the machine, &quot;topic&quot; for what the wildcards stand for, or &quot;none&quot;.</source>
        <translation>Il campo o il tag che indica la macchina, &quot;topic&quot; per ciò che corrisponde ai caratteri jolly, oppure &quot;none&quot;.</translation>
    </message>
    <message>
        <source>This dataset&apos;s machine</source>
        <translation>Macchina del dataset</translation>
    </message>
    <message>
        <source>Of several machines, the one that continues a history which names none. By default, the first to send.</source>
        <translation>Tra più macchine, quella che prosegue uno storico che non ne indica nessuna. Se omessa, la prima che invia dati.</translation>
    </message>
    <message>
        <source>Time from</source>
        <translation>Data/ora da</translation>
    </message>
    <message>
        <source>The JSON field with the time, or &quot;none&quot; for the time of arrival.</source>
        <translation>Il campo JSON con data e ora, oppure &quot;none&quot; per l&apos;ora di arrivo.</translation>
    </message>
    <message>
        <source>Rename signals</source>
        <translation>Rinomina segnali</translation>
    </message>
    <message>
        <source>Pairs separated by commas, as in Tag1=Pressure [bar]. With nothing after the =, the signal is left out.</source>
        <translation>Coppie separate da virgole, come in Tag1=Pressione [bar]. Se dopo = non c&apos;è nulla, il segnale viene escluso.</translation>
    </message>
    <message>
        <source>A row every (s)</source>
        <translation>Una riga ogni (s)</translation>
    </message>
    <message>
        <source>Values that come one by one are gathered into rows at this step.</source>
        <translation>I valori che arrivano uno alla volta vengono raccolti in righe con questo passo.</translation>
    </message>
    <message>
        <source>A value holds for (s)</source>
        <translation>Un valore vale per (s)</translation>
    </message>
    <message>
        <source>After this many seconds without a new one, it counts as missing.</source>
        <translation>Dopo questi secondi senza un nuovo valore, conta come mancante.</translation>
    </message>
    <message>
        <source>Largest message (MB)</source>
        <translation>Messaggio max (MB)</translation>
    </message>
    <message>
        <source>A larger message is refused unread.</source>
        <translation>Un messaggio più grande viene rifiutato senza essere letto.</translation>
    </message>
    <message>
        <source>PLC</source>
        <translation>PLC</translation>
    </message>
    <message>
        <source>modbus://server:502/1, with the unit id at the end.</source>
        <translation>modbus://server:502/1, con l&apos;unit ID alla fine.</translation>
    </message>
    <message>
        <source>Registers</source>
        <translation>Registri</translation>
    </message>
    <message>
        <source>What to read, separated by commas: NAME=AREA:ADDRESS:TYPE:SCALE:OFFSET, as in Pressure [bar]=holding:100:int16:0.1.</source>
        <translation>Cosa leggere, con virgole come separatori: NOME=AREA:INDIRIZZO:TIPO:FATTORE:OFFSET, come in Pressione [bar]=holding:100:int16:0.1.</translation>
    </message>
    <message>
        <source>Word order</source>
        <translation>Ordine word</translation>
    </message>
    <message>
        <source>Which half of a value of several registers comes first.</source>
        <translation>Quale metà di un valore su più registri viene per prima.</translation>
    </message>
    <message>
        <source>Read every (s)</source>
        <translation>Leggi ogni (s)</translation>
    </message>
    <message>
        <source>The time from one sample to the next.</source>
        <translation>Il tempo tra un campione e il successivo.</translation>
    </message>
    <message>
        <source>Start signal</source>
        <translation>Segnale inizio</translation>
    </message>
    <message>
        <source>A test begins when this register comes on. Without it, the samples make a history.</source>
        <translation>Una prova inizia quando questo registro passa a ON. Senza di esso, i campioni formano uno storico.</translation>
    </message>
    <message>
        <source>End signal</source>
        <translation>Segnale fine</translation>
    </message>
    <message>
        <source>A test ends when this register comes on; by default, when the start signal goes off.</source>
        <translation>Una prova termina quando questo registro passa a ON; se omesso, quando il segnale di inizio passa a OFF.</translation>
    </message>
    <message>
        <source>Unit&apos;s name</source>
        <translation>Nome unità</translation>
    </message>
    <message>
        <source>The register with the unit&apos;s serial number. Without it, a test is named by its time.</source>
        <translation>Il registro con il numero di serie dell&apos;unità. Senza di esso, una prova prende il nome da data e ora.</translation>
    </message>
    <message>
        <source>The register with the product type.</source>
        <translation>Il registro con il tipo di prodotto.</translation>
    </message>
    <message>
        <source>Write verdicts to the PLC</source>
        <translation>Scrivi gli esiti nel PLC</translation>
    </message>
    <message>
        <source>The PLC&apos;s program must follow the handshake in the manual.</source>
        <translation>Il programma del PLC deve seguire l&apos;handshake descritto nel manuale.</translation>
    </message>
    <message>
        <source>First register</source>
        <translation>Primo registro</translation>
    </message>
    <message>
        <source>The address of the first of the handshake&apos;s 22 holding registers, counted from 0.</source>
        <translation>L&apos;indirizzo del primo dei 22 holding register dell&apos;handshake, contando da 0.</translation>
    </message>
    <message>
        <source>Withdraw a verdict after (s)</source>
        <translation>Ritira un esito dopo (s)</translation>
    </message>
    <message>
        <source>A verdict that the PLC has not taken by then is withdrawn.</source>
        <translation>Un esito che il PLC non ha letto entro questo tempo viene ritirato.</translation>
    </message>
    <message>
        <source>The station&apos;s certificate and its key go together. Give both.</source>
        <translation>Il certificato della postazione e la sua chiave vanno insieme. Indicarli entrambi.</translation>
    </message>
    <message>
        <source>Name a folder to watch, an MQTT broker and a topic, or a PLC and its registers.</source>
        <translation>Indicare una cartella da sorvegliare, un broker MQTT e un topic, oppure un PLC e i suoi registri.</translation>
    </message>
    <message>
        <source>A PLC needs its address, and registers to read or verdicts to write.</source>
        <translation>Per un PLC servono l&apos;indirizzo e dei registri da leggere o degli esiti da scrivere.</translation>
    </message>
    <message>
        <source>Writing to a PLC needs the engineer&apos;s PIN, and this workspace has none. Set one first.</source>
        <translation>Per scrivere in un PLC serve il PIN del tecnico, e quest&apos;area di lavoro non ne ha uno. Impostarlo prima.</translation>
    </message>
    <message>
        <source>An address must not hold a password, since it is stored and shown. Leave it out, and enter the password by itself.</source>
        <translation>Un indirizzo non deve contenere una password, perché viene salvato e mostrato. Ometterla e inserirla a parte.</translation>
    </message>
    <message>
        <source>The workspace has no data yet. Import some first.</source>
        <translation>L&apos;area di lavoro non ha ancora dati. Importarne prima alcuni.</translation>
    </message>
    <message>
        <source>Real alarms</source>
        <translation>Allarmi reali</translation>
    </message>
    <message>
        <source>Healthy time in alarm</source>
        <translation>Tempo sano in allarme</translation>
    </message>
    <message>
        <source>Trained</source>
        <translation>Addestrato</translation>
    </message>
    <message>
        <source>Not usable</source>
        <translation>Non utilizzabile</translation>
    </message>
    <message>
        <source>Not usable: %1</source>
        <translation>Non utilizzabile: %1</translation>
    </message>
    <message>
        <source>Above the threshold</source>
        <translation>Sopra la soglia</translation>
    </message>
    <message>
        <source>Close to the threshold</source>
        <translation>Vicino alla soglia</translation>
    </message>
    <message>
        <source>The yield has dropped</source>
        <translation>La resa è calata</translation>
    </message>
    <message>
        <source>Low yield in lot %1</source>
        <translation>Resa bassa nel lotto %1</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>Deriva</translation>
    </message>
    <message>
        <source>Decisions wait</source>
        <translation>Decisioni in attesa</translation>
    </message>
    <message>
        <source>In alarm</source>
        <translation>In allarme</translation>
    </message>
    <message>
        <source>Wear is beyond its limit</source>
        <translation>Usura oltre il limite</translation>
    </message>
    <message>
        <source>Wearing</source>
        <translation>Usura in atto</translation>
    </message>
    <message>
        <source>Open alarms</source>
        <translation>Allarmi aperti</translation>
    </message>
    <message>
        <source>Blind time</source>
        <translation>Tempo cieco</translation>
    </message>
    <message>
        <source>Live input is disturbed</source>
        <translation>Acquisizione live disturbata</translation>
    </message>
    <message>
        <source>No model in service</source>
        <translation>Nessun modello in servizio</translation>
    </message>
    <message>
        <source>Import data</source>
        <translation>Importa dati</translation>
    </message>
    <message>
        <source>Train a model</source>
        <translation>Addestra modello</translation>
    </message>
    <message>
        <source>Label some</source>
        <translation>Etichetta</translation>
    </message>
    <message>
        <source>Enter costs</source>
        <translation>Indica i costi</translation>
    </message>
    <message>
        <source>Set limits</source>
        <translation>Fissa limiti</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Turno</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Giorno</translation>
    </message>
    <message>
        <source>There are no samples from before %1 to archive. Choose a later time.</source>
        <translation>Non ci sono campioni precedenti a %1 da archiviare. Scegliere una data successiva.</translation>
    </message>
    <message>
        <source>There is no data in this period. Choose another one.</source>
        <translation>Non ci sono dati in questo periodo. Sceglierne un altro.</translation>
    </message>
    <message>
        <source>This unit was scrapped by %1, %2. It should not be on the line.</source>
        <translation>Questa unità è stata scartata da %1, %2. Non dovrebbe essere in linea.</translation>
    </message>
    <message>
        <source>Test %1, %2: %3</source>
        <translation>Prova %1, %2: %3</translation>
    </message>
    <message>
        <source>Other JSON, as from Node-RED</source>
        <translation>Altro JSON, ad es. da Node-RED</translation>
    </message>
    <message>
        <source>One value per topic</source>
        <translation>Un valore per topic</translation>
    </message>
    <message>
        <source>High word first</source>
        <translation>Prima la word alta</translation>
    </message>
    <message>
        <source>Low word first</source>
        <translation>Prima la word bassa</translation>
    </message>
    <message>
        <source>Holding register</source>
        <translation>Holding register</translation>
    </message>
    <message>
        <source>Input register</source>
        <translation>Input register</translation>
    </message>
    <message>
        <source>Coil</source>
        <translation>Coil</translation>
    </message>
    <message>
        <source>Discrete input</source>
        <translation>Discrete input</translation>
    </message>
    <message>
        <source>Noise alone (aleatoric)</source>
        <translation>Solo rumore (aleatorio)</translation>
    </message>
    <message>
        <source>With its own scatter (NLL)</source>
        <translation>Con dispersione propria (NLL)</translation>
    </message>
    <message>
        <source>Squared error (MSE)</source>
        <translation>Errore quadratico (MSE)</translation>
    </message>
    <message>
        <source>Machine or unit</source>
        <translation>Macchina o unità</translation>
    </message>
    <message>
        <source>Listen for messages</source>
        <translation>Ascolta i messaggi</translation>
    </message>
    <message>
        <source>What the messages give</source>
        <translation>Contenuto dei messaggi</translation>
    </message>
    <message>
        <source>Listen, to see how the messages are read.</source>
        <translation>Avviare l&apos;ascolto per vedere come vengono letti i messaggi.</translation>
    </message>
    <message>
        <source>Messages</source>
        <translation>Messaggi</translation>
    </message>
    <message>
        <source>Show the values</source>
        <translation>Mostra i valori</translation>
    </message>
    <message>
        <source>Verdicts to the PLC</source>
        <translation>Esiti al PLC</translation>
    </message>
    <message>
        <source>Linegauge then writes into the registers of the PLC named under Modbus. Agree on them with whoever programs it. The workspace must have a PIN.</source>
        <translation>Linegauge scrive allora nei registri del PLC indicato in Modbus. Concordarli con chi lo programma. L&apos;area di lavoro deve avere un PIN.</translation>
    </message>
    <message>
        <source>Test refused</source>
        <translation>Prova rifiutata</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Aperti</translation>
    </message>
    <message>
        <source>Overrides</source>
        <translation>Forzature</translation>
    </message>
    <message>
        <source>Cost of wrong verdicts</source>
        <translation>Costo degli esiti errati</translation>
    </message>
    <message>
        <source>Over the last quarter of the chart, from the middle one of the machines.</source>
        <translation>Scostamento dalla macchina mediana, nell&apos;ultimo quarto del grafico.</translation>
    </message>
    <message>
        <source>Under 1, the process does not fit; 1.33 is a usual demand.</source>
        <translation>Sotto 1 il processo non è capace; di solito si richiede 1,33.</translation>
    </message>
    <message>
        <source>As Cp, but to the nearer limit.</source>
        <translation>Come Cp, ma rispetto al limite più vicino.</translation>
    </message>
    <message>
        <source>As Pp, but to the nearer limit.</source>
        <translation>Come Pp, ma rispetto al limite più vicino.</translation>
    </message>
    <message>
        <source>Beyond the limit</source>
        <translation>Oltre il limite</translation>
    </message>
    <message>
        <source>Line or machine</source>
        <translation>Linea o macchina</translation>
    </message>
    <message>
        <source>Yield or wear</source>
        <translation>Resa o usura</translation>
    </message>
    <message>
        <source>Of a line, the first-pass yield. Of a machine, how far its health trend has come.</source>
        <translation>Per una linea, la resa al primo passaggio. Per una macchina, a che punto è arrivato l&apos;andamento del suo stato.</translation>
    </message>
    <message>
        <source>Units that have not passed, or events, with no decision yet.</source>
        <translation>Unità non passate, o eventi, ancora senza decisione.</translation>
    </message>
    <message>
        <source>Not judged</source>
        <translation>Senza esito</translation>
    </message>
    <message>
        <source>Last data</source>
        <translation>Ultimi dati</translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation>Richiede attenzione</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Non noto</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Unità</translation>
    </message>
    <message>
        <source>Yield</source>
        <translation>Resa</translation>
    </message>
    <message>
        <source>Main fault</source>
        <translation>Difetto princ.</translation>
    </message>
    <message>
        <source>Why tests did not pass</source>
        <translation>Perché le prove non passano</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>The worst %1 of %2.</source>
        <translation>I %1 peggiori su %2.</translation>
    </message>
    <message>
        <source>Capability</source>
        <translation>Capacità</translation>
    </message>
    <message>
        <source>Summary: %1</source>
        <translation>Riepilogo: %1</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Dal</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Al</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Prima del</translation>
    </message>
    <message>
        <source>Time zone and shifts</source>
        <translation>Fuso orario e turni</translation>
    </message>
    <message>
        <source>For the whole plant, at every station. A shift lasts until the next begins; one with no name is left out.</source>
        <translation>Per tutto l&apos;impianto, in ogni postazione. Un turno dura fino all&apos;inizio del successivo; quelli senza nome vengono ignorati.</translation>
    </message>
    <message>
        <source>That is no valid MQTT topic. A topic for verdicts cannot hold + or #.</source>
        <translation>Non è un topic MQTT valido. Un topic per gli esiti non può contenere + o #.</translation>
    </message>
    <message>
        <source>The certificate file %1 cannot be read. Check its name.</source>
        <translation>Impossibile leggere il file del certificato %1. Controllarne il nome.</translation>
    </message>
    <message>
        <source>it does not answer</source>
        <translation>non risponde</translation>
    </message>
    <message>
        <source>it does not allow this topic with QoS 1</source>
        <translation>non consente questo topic con QoS 1</translation>
    </message>
    <message>
        <source>There is no connection to the broker %1: %2. Linegauge keeps trying; check the address, the password and the network.</source>
        <translation>Nessuna connessione al broker %1: %2. Linegauge continua a provare; controllare indirizzo, password e rete.</translation>
    </message>
    <message>
        <source>The live input has ended.</source>
        <translation>L&apos;acquisizione live è terminata.</translation>
    </message>
    <message>
        <source>%1 may mean a missing value, but was kept so that its test does not pass (--missing can name it)</source>
        <translation>%1 può indicare un valore mancante, ma è stato mantenuto perché la sua prova non passi (si può dichiarare con --missing)</translation>
    </message>
    <message>
        <source>the registers for the unit&apos;s name are empty. Check their address.</source>
        <translation>i registri del nome dell&apos;unità sono vuoti. Controllare il loro indirizzo.</translation>
    </message>
    <message>
        <source>%1 has jumped beyond its limit. That is a sudden change, not slow wear.</source>
        <translation>%1 è balzato oltre il limite. È un cambiamento improvviso, non un&apos;usura lenta.</translation>
    </message>
    <message>
        <source>Sudden change</source>
        <translation>Cambiamento improvviso</translation>
    </message>
    <message>
        <source>Difference from the others</source>
        <translation>Dalle altre</translation>
    </message>
    <message>
        <source>Out of control</source>
        <translation>Fuori controllo</translation>
    </message>
    <message>
        <source>%1 of the limit</source>
        <translation>%1 del limite</translation>
    </message>
    <message>
        <source>How many times the scatter from test to test fits between the limits.</source>
        <translation>Quante volte la dispersione tra una prova e l&apos;altra sta tra i limiti.</translation>
    </message>
    <message>
        <source>How many times the scatter of the whole period fits between the limits.</source>
        <translation>Quante volte la dispersione dell&apos;intero periodo sta tra i limiti.</translation>
    </message>
    <message>
        <source>Units in order of arrival</source>
        <translation>Unità in ordine di arrivo</translation>
    </message>
    <message>
        <source>Trend of scores</source>
        <translation>Andamento dei punteggi</translation>
    </message>
    <message>
        <source>Train a model to see scores.</source>
        <translation>Addestrare un modello per vedere i punteggi.</translation>
    </message>
    <message>
        <source>Chance of being bad: %1</source>
        <translation>Probabilità di difetto: %1</translation>
    </message>
    <message>
        <source>Skip the unit</source>
        <translation>Salta l&apos;unità</translation>
    </message>
    <message>
        <source>Tests not judged</source>
        <translation>Prove senza esito</translation>
    </message>
    <message>
        <source>Of a line, refused tests, and undecided ones that are not scored or not usable. Of a machine, blind time.</source>
        <translation>Per una linea, le prove rifiutate e quelle senza decisione che non sono valutate o non sono utilizzabili. Per una macchina, il tempo cieco.</translation>
    </message>
</context>
<context>
    <name>lg::TrainDialog</name>
    <message>
        <source>Train a model on %1</source>
        <translation>Addestra un modello su %1</translation>
    </message>
    <message>
        <source>All products</source>
        <translation>Tutti i prodotti</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Product type</source>
        <translation>Tipo di prodotto</translation>
    </message>
    <message>
        <source>Detector</source>
        <translation>Rilevatore</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Avanzamento</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annulla</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Impostazioni</translation>
    </message>
    <message>
        <source>%1 is trained.</source>
        <translation>%1 è addestrato.</translation>
    </message>
    <message>
        <source>Train</source>
        <translation>Addestra</translation>
    </message>
    <message>
        <source>Under a name that is in use, training adds a version. You see it beside the one in service before it takes that one&apos;s place.</source>
        <translation>Con un nome già in uso, l&apos;addestramento aggiunge una versione. La si vede accanto a quella in servizio prima che ne prenda il posto.</translation>
    </message>
    <message>
        <source>There are labels enough now for costs to set the threshold. Enter them on the Threshold page.</source>
        <translation>Ora le etichette bastano per fissare la soglia in base ai costi. Inserirli nella pagina Soglia.</translation>
    </message>
</context>
<context>
    <name>lg::UnitFilterBar</name>
    <message>
        <source>All units</source>
        <translation>Tutte le unità</translation>
    </message>
    <message>
        <source>Flagged</source>
        <translation>Segnalate</translation>
    </message>
    <message>
        <source>No decision yet</source>
        <translation>Senza decisione</translation>
    </message>
    <message>
        <source>No label yet</source>
        <translation>Senza etichetta</translation>
    </message>
    <message>
        <source>Labelled bad</source>
        <translation>Etichettate difettose</translation>
    </message>
    <message>
        <source>Labelled good</source>
        <translation>Etichettate conformi</translation>
    </message>
    <message>
        <source>Label contradicts verdict</source>
        <translation>Etichetta contraria all&apos;esito</translation>
    </message>
    <message>
        <source>Not usable</source>
        <translation>Non utilizzabili</translation>
    </message>
    <message>
        <source>Outside a limit</source>
        <translation>Fuori limite</translation>
    </message>
    <message>
        <source>Show all units again</source>
        <translation>Mostra tutte le unità</translation>
    </message>
    <message>
        <source>All products</source>
        <translation>Tutti i prodotti</translation>
    </message>
    <message>
        <source>All lots</source>
        <translation>Tutti i lotti</translation>
    </message>
    <message>
        <source>All faults</source>
        <translation>Tutti i difetti</translation>
    </message>
    <message>
        <source>Search units, fault codes and notes</source>
        <translation>Cerca unità, codici difetto e note</translation>
    </message>
    <message>
        <source>Which units to show</source>
        <translation>Unità da mostrare</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Periodo</translation>
    </message>
    <message>
        <source>Product type</source>
        <translation>Tipo di prodotto</translation>
    </message>
    <message>
        <source>Lot</source>
        <translation>Lotto</translation>
    </message>
    <message>
        <source>Fault code</source>
        <translation>Codice difetto</translation>
    </message>
</context>
<context>
    <name>lg::UnitLabelPage</name>
    <message>
        <source>Units that teach most</source>
        <translation>Unità più istruttive</translation>
    </message>
    <message>
        <source>Give a second opinion</source>
        <translation>Dai un secondo parere</translation>
    </message>
    <message>
        <source>Settle disagreements</source>
        <translation>Risolvi i disaccordi</translation>
    </message>
    <message>
        <source>Hides the score, the verdict and other people&apos;s labels, so that they cannot sway you.</source>
        <translation>Nasconde il punteggio, l&apos;esito e le etichette degli altri, perché non influenzino il giudizio.</translation>
    </message>
    <message>
        <source>Nothing is left to label here.</source>
        <translation>Qui non resta nulla da etichettare.</translation>
    </message>
    <message>
        <source>Looking for units…</source>
        <translation>Ricerca delle unità…</translation>
    </message>
    <message>
        <source>Skip (S)</source>
        <translation>Salta (S)</translation>
    </message>
    <message>
        <source>Disagreements to settle: %1.</source>
        <translation>Disaccordi da risolvere: %1.</translation>
    </message>
    <message>
        <source>Labelled: %1 good, %2 bad, %3 unsure, of %4 units.</source>
        <translation>Etichettate: %1 buone, %2 difettose, %3 incerte, su %4 unità.</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Prossime</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Perché</translation>
    </message>
    <message>
        <source>Blind: judge by the curves alone.</source>
        <translation>Alla cieca: giudicare solo dalle curve.</translation>
    </message>
    <message>
        <source>What to label</source>
        <translation>Cosa etichettare</translation>
    </message>
    <message>
        <source>Blind</source>
        <translation>Alla cieca</translation>
    </message>
    <message>
        <source>Units to label</source>
        <translation>Unità da etichettare</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Segnale</translation>
    </message>
    <message>
        <source>The unit beside typical good ones</source>
        <translation>L&apos;unità accanto a unità buone tipiche</translation>
    </message>
    <message>
        <source>Residual with its band</source>
        <translation>Residuo con la sua banda</translation>
    </message>
    <message>
        <source>Random units, for sure figures</source>
        <translation>Unità a caso, per stime attendibili</translation>
    </message>
    <message>
        <source>Flagged units in groups…</source>
        <translation>Unità segnalate per gruppi…</translation>
    </message>
    <message>
        <source>Typical good ones</source>
        <translation>Buone tipiche</translation>
    </message>
</context>
<context>
    <name>lg::UnitOperatePage</name>
    <message>
        <source>No unit is waiting.</source>
        <translation>Nessuna unità in attesa.</translation>
    </message>
    <message>
        <source>Waiting, worst first: %1</source>
        <translation>In attesa, dalla peggiore: %1</translation>
    </message>
    <message>
        <source>Latest: %1</source>
        <translation>Ultima: %1</translation>
    </message>
    <message>
        <source>Nothing to decide</source>
        <translation>Nulla da decidere</translation>
    </message>
    <message>
        <source>Every unit has a decision. New units appear here by themselves.</source>
        <translation>Ogni unità ha una decisione. Le nuove unità compaiono qui da sole.</translation>
    </message>
    <message>
        <source>Scan or type a unit</source>
        <translation>Scansiona o digita un&apos;unità</translation>
    </message>
    <message>
        <source>Waiting units</source>
        <translation>Unità in attesa</translation>
    </message>
</context>
<context>
    <name>lg::UnitReviewPage</name>
    <message>
        <source>No unit matches. Change the search or the filter.</source>
        <translation>Nessuna unità corrisponde. Cambiare la ricerca o il filtro.</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 di %2</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Soglia</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Unità</translation>
    </message>
    <message>
        <source>Trend of scores</source>
        <translation>Andamento dei punteggi</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Segnale</translation>
    </message>
    <message>
        <source>Curve with its expected band</source>
        <translation>Curva con la banda attesa</translation>
    </message>
    <message>
        <source>Residual with its band</source>
        <translation>Residuo con la sua banda</translation>
    </message>
    <message>
        <source>Score along the curve</source>
        <translation>Punteggio lungo la curva</translation>
    </message>
    <message>
        <source>%1 units are selected, and a label goes to all of them.</source>
        <translation>Sono selezionate %1 unità: l&apos;etichetta vale per tutte.</translation>
    </message>
    <message>
        <source>Selected</source>
        <translation>Selezionate</translation>
    </message>
    <message>
        <source>All signals</source>
        <translation>Tutti i segnali</translation>
    </message>
</context>
<context>
    <name>lg::UnitThresholdPage</name>
    <message>
        <source>Check by hand from</source>
        <translation>Controllo manuale da</translation>
    </message>
    <message>
        <source>As labelled</source>
        <translation>Dalle etichette</translation>
    </message>
    <message>
        <source>The plant&apos;s true share of bad units, if you know it. Precision and cost are then worked out for that share.</source>
        <translation>La quota reale di unità difettose dell&apos;impianto, se è nota. Precisione e costo vengono allora calcolati per quella quota.</translation>
    </message>
    <message>
        <source>Defect rate</source>
        <translation>Tasso di difetti</translation>
    </message>
    <message>
        <source>A check</source>
        <translation>Controllo</translation>
    </message>
    <message>
        <source>Check doubtful ones by hand</source>
        <translation>Controlla a mano le dubbie</translation>
    </message>
    <message>
        <source>Label random units</source>
        <translation>Etichetta unità a caso</translation>
    </message>
</context>
<context>
    <name>lg::YieldTab</name>
    <message>
        <source>By</source>
        <translation>Per</translation>
    </message>
    <message>
        <source>First-pass yield</source>
        <translation>Resa al primo passaggio</translation>
    </message>
</context>
</TS>
