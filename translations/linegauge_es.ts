<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>lg::BacktestTab</name>
    <message>
        <source>Run the back-test</source>
        <translation>Ejecutar la prueba</translation>
    </message>
    <message>
        <source>A back-test retrains the model on show as time goes by: three periods to train, one to validate, one to test. Nothing is stored.</source>
        <translation>Una prueba retrospectiva reentrena el modelo mostrado a medida que pasa el tiempo: tres periodos para entrenar, uno para validar y uno para probar. No se guarda nada.</translation>
    </message>
    <message>
        <source>One period</source>
        <translation>Un periodo</translation>
    </message>
    <message>
        <source>Back-test</source>
        <translation>Prueba retrospectiva</translation>
    </message>
    <message>
        <source>Scores under a moving threshold</source>
        <translation>Puntuaciones con un umbral móvil</translation>
    </message>
    <message>
        <source>Try other filter speeds</source>
        <translation>Probar otra rapidez del filtro</translation>
    </message>
</context>
<context>
    <name>lg::ChecksPage</name>
    <message>
        <source>Relaxed by %1: %2</source>
        <translation>Suspendida por %1: %2</translation>
    </message>
    <message>
        <source>In force</source>
        <translation>Vigente</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Señal</translation>
    </message>
    <message>
        <source>The whole test</source>
        <translation>Todo el ensayo</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Comprobación</translation>
    </message>
    <message>
        <source>It asks for</source>
        <translation>Requisito</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Put it back into force</source>
        <translation>Reactivarla</translation>
    </message>
    <message>
        <source>Relax this check</source>
        <translation>Suspender comprobación</translation>
    </message>
    <message>
        <source>The check is in force again.</source>
        <translation>La comprobación vuelve a estar vigente.</translation>
    </message>
    <message>
        <source>The check is relaxed.</source>
        <translation>La comprobación está suspendida.</translation>
    </message>
    <message>
        <source>Sensor checks</source>
        <translation>Comprobación de sensores</translation>
    </message>
    <message>
        <source>Why is it changed? This goes into the log.</source>
        <translation>¿Por qué se cambia? Queda en el registro.</translation>
    </message>
</context>
<context>
    <name>lg::CompareTab</name>
    <message>
        <source>Detectors to compare</source>
        <translation>Detectores a comparar</translation>
    </message>
    <message>
        <source>Train and compare</source>
        <translation>Entrenar y comparar</translation>
    </message>
    <message>
        <source>Repeats</source>
        <translation>Repeticiones</translation>
    </message>
    <message>
        <source>The stored models, on this dataset&apos;s labels.</source>
        <translation>Los modelos guardados, con las etiquetas de este conjunto de datos.</translation>
    </message>
    <message>
        <source>Detector</source>
        <translation>Detector</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Coste</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tiempo</translation>
    </message>
    <message>
        <source>Lowest possible cost per 1,000</source>
        <translation>Menor coste posible por 1000</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Comparación</translation>
    </message>
    <message>
        <source>Precision-recall curves</source>
        <translation>Curvas de precisión-sensibilidad</translation>
    </message>
    <message>
        <source>Ranking</source>
        <translation>Ordenación</translation>
    </message>
    <message>
        <source>Real alarms</source>
        <translation>Alarmas reales</translation>
    </message>
    <message>
        <source>Caught</source>
        <translation>Detectadas</translation>
    </message>
    <message>
        <source>Balance</source>
        <translation>Equilibrio</translation>
    </message>
    <message>
        <source>Separation</source>
        <translation>Separación</translation>
    </message>
    <message>
        <source>How well it puts the bad ones first (average precision)</source>
        <translation>En qué medida pone las malas primero (precisión media)</translation>
    </message>
    <message>
        <source>Alarms that are real, at the detector&apos;s own threshold (precision)</source>
        <translation>Alarmas que son reales, con el umbral propio del detector (precisión)</translation>
    </message>
    <message>
        <source>Defects caught, at the detector&apos;s own threshold (recall)</source>
        <translation>Defectos detectados, con el umbral propio del detector (sensibilidad)</translation>
    </message>
    <message>
        <source>Those two in one figure (F1)</source>
        <translation>Las dos anteriores en una sola cifra (F1)</translation>
    </message>
    <message>
        <source>The chance that a bad one scores higher than a good one (ROC AUC)</source>
        <translation>La probabilidad de que una mala puntúe más alto que una buena (ROC AUC)</translation>
    </message>
</context>
<context>
    <name>lg::ContextBar</name>
    <message>
        <source>Your name</source>
        <translation>Su nombre</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Datos</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>%1, in service</source>
        <translation>%1, en servicio</translation>
    </message>
    <message>
        <source>Train a model…</source>
        <translation>Entrenar modelo…</translation>
    </message>
    <message>
        <source>Simulated data</source>
        <translation>Datos simulados</translation>
    </message>
    <message>
        <source>%1 for %2</source>
        <translation>%1 para %2</translation>
    </message>
    <message>
        <source>%1, trained on %2</source>
        <translation>%1, entrenado con %2</translation>
    </message>
    <message>
        <source>None in service</source>
        <translation>Ninguno en servicio</translation>
    </message>
</context>
<context>
    <name>lg::DriftNotice</name>
    <message>
        <source>Retrain…</source>
        <translation>Reentrenar…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
</context>
<context>
    <name>lg::ErrorBanner</name>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
</context>
<context>
    <name>lg::FaultRow</name>
    <message>
        <source>Record the fault</source>
        <translation>Registrar el fallo</translation>
    </message>
    <message>
        <source>What is wrong with it?</source>
        <translation>¿Qué fallo tiene?</translation>
    </message>
    <message>
        <source>The fault of %1 is recorded.</source>
        <translation>Se ha registrado el fallo de %1.</translation>
    </message>
    <message>
        <source>Fault code</source>
        <translation>Código de fallo</translation>
    </message>
    <message>
        <source>Count it as a bad label</source>
        <translation>Contar como etiqueta de mala</translation>
    </message>
</context>
<context>
    <name>lg::FormDialog</name>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Elegir…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
</context>
<context>
    <name>lg::GroupDialog</name>
    <message>
        <source>Flagged units in groups</source>
        <translation>Unidades señaladas por grupos</translation>
    </message>
    <message>
        <source>The units to label</source>
        <translation>Unidades que etiquetar</translation>
    </message>
    <message>
        <source>Fault code</source>
        <translation>Código de fallo</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>These units were flagged and have no label. Those in a group are off in the same way. Untick any that do not belong, and label the rest at once.</source>
        <translation>Estas unidades se señalaron y no tienen etiqueta. Las de un mismo grupo se desvían de la misma forma. Desmarque las que no encajen y etiquete el resto de una vez.</translation>
    </message>
    <message>
        <source>Looking for groups…</source>
        <translation>Buscando grupos…</translation>
    </message>
    <message>
        <source>No two flagged units without a label are alike.</source>
        <translation>No hay dos unidades señaladas sin etiqueta que se parezcan.</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Unidades</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Señal</translation>
    </message>
    <message>
        <source>Likely fault</source>
        <translation>Fallo probable</translation>
    </message>
    <message>
        <source>Others of the group</source>
        <translation>Otras del grupo</translation>
    </message>
    <message>
        <source>Labelled with its group</source>
        <translation>Etiquetada con su grupo</translation>
    </message>
    <message>
        <source>Units labelled &quot;%1&quot;: %2.</source>
        <translation>Unidades con la etiqueta &quot;%1&quot;: %2.</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Grupos</translation>
    </message>
    <message>
        <source>The curves of the group</source>
        <translation>Las curvas del grupo</translation>
    </message>
    <message>
        <source>Label them good</source>
        <translation>Etiquetar como conformes</translation>
    </message>
    <message>
        <source>Label them bad</source>
        <translation>Etiquetar como defectuosas</translation>
    </message>
</context>
<context>
    <name>lg::HealthCard</name>
    <message>
        <source>Health trend</source>
        <translation>Tendencia del estado</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Límite</translation>
    </message>
    <message>
        <source>Learn the new conditions…</source>
        <translation>Aprender las condiciones nuevas…</translation>
    </message>
</context>
<context>
    <name>lg::HeatMap</name>
    <message>
        <source>%1, then %2: %3</source>
        <translation>%1, luego %2: %3</translation>
    </message>
</context>
<context>
    <name>lg::HistoryCharts</name>
    <message>
        <source>The signal furthest off</source>
        <translation>La señal más desviada</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Umbral</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Señal</translation>
    </message>
    <message>
        <source>Signal with its expected band</source>
        <translation>Señal con su banda esperada</translation>
    </message>
    <message>
        <source>Residual with its band</source>
        <translation>Residuo con su banda</translation>
    </message>
    <message>
        <source>Score with its threshold</source>
        <translation>Puntuación con su umbral</translation>
    </message>
    <message>
        <source>Whole history</source>
        <translation>Historial completo</translation>
    </message>
</context>
<context>
    <name>lg::HistoryOperatePage</name>
    <message>
        <source>No event is open.</source>
        <translation>No hay eventos abiertos.</translation>
    </message>
    <message>
        <source>Open events, worst first: %1</source>
        <translation>Eventos abiertos, peores primero: %1</translation>
    </message>
    <message>
        <source>Open events</source>
        <translation>Eventos abiertos</translation>
    </message>
</context>
<context>
    <name>lg::HistoryReviewPage</name>
    <message>
        <source>All events</source>
        <translation>Todos los eventos</translation>
    </message>
    <message>
        <source>No label yet</source>
        <translation>Aún sin etiqueta</translation>
    </message>
    <message>
        <source>No decision yet</source>
        <translation>Aún sin decisión</translation>
    </message>
    <message>
        <source>Nothing is labelled yet. Known faults let the Threshold page count misses and false alarms.</source>
        <translation>Aún no hay nada etiquetado. Con fallos conocidos, la página Umbral puede contar los no detectados y las falsas alarmas.</translation>
    </message>
    <message>
        <source>Select a stretch in which the machine ran well. The model is refitted to it as a new version; the old one is kept.</source>
        <translation>Seleccione un tramo en el que la máquina funcionó bien. El modelo se reajusta a él como versión nueva; la anterior se conserva.</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>Train a model to find events.</source>
        <translation>Entrene un modelo para encontrar eventos.</translation>
    </message>
    <message>
        <source>Labelled from</source>
        <translation>Etiquetado desde</translation>
    </message>
    <message>
        <source>Lasts</source>
        <translation>Dura</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Etiqueta</translation>
    </message>
    <message>
        <source>%1 is recalibrated. The version before it is kept.</source>
        <translation>Se ha recalibrado %1. La versión anterior se conserva.</translation>
    </message>
    <message>
        <source>Choose an event, or drag over any stretch to label it.</source>
        <translation>Elija un evento o arrastre sobre cualquier tramo para etiquetarlo.</translation>
    </message>
    <message>
        <source>Choose an event. Drag to pan, turn the wheel to zoom, and drag with Shift to select a stretch.</source>
        <translation>Elija un evento. Arrastre para desplazar, gire la rueda para ampliar y arrastre con Mayús para seleccionar un tramo.</translation>
    </message>
    <message>
        <source>Which events to show</source>
        <translation>Qué eventos mostrar</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Eventos</translation>
    </message>
    <message>
        <source>Labelled stretches</source>
        <translation>Tramos etiquetados</translation>
    </message>
    <message>
        <source>Recalibrate on this good stretch</source>
        <translation>Recalibrar con este tramo bueno</translation>
    </message>
    <message>
        <source>No event to show. An event is an alarm, or time in which the model could not watch.</source>
        <translation>No hay eventos que mostrar. Un evento es una alarma o un tiempo en que el modelo no pudo vigilar.</translation>
    </message>
    <message>
        <source>%1, watched %2 of the time</source>
        <translation>%1, vigilado el %2 del tiempo</translation>
    </message>
</context>
<context>
    <name>lg::HistoryThresholdPage</name>
    <message>
        <source>Events</source>
        <translation>Eventos</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Muestras</translation>
    </message>
    <message>
        <source>Count by</source>
        <translation>Contar por</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtro</translation>
    </message>
    <message>
        <source>Cost by events</source>
        <translation>Coste por eventos</translation>
    </message>
    <message>
        <source>Events at this threshold</source>
        <translation>Eventos con este umbral</translation>
    </message>
</context>
<context>
    <name>lg::HoldingsDialog</name>
    <message>
        <source>Datasets and imports</source>
        <translation>Conjuntos de datos e importaciones</translation>
    </message>
    <message>
        <source>No import is recorded. Live data is not listed here.</source>
        <translation>No hay importaciones registradas. Los datos en vivo no aparecen aquí.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Datasets</source>
        <translation>Conjuntos de datos</translation>
    </message>
    <message>
        <source>Imports</source>
        <translation>Importaciones</translation>
    </message>
    <message>
        <source>Nothing here deletes anything: each step can be taken back.</source>
        <translation>Aquí no se borra nada: cada paso se puede deshacer.</translation>
    </message>
    <message>
        <source>It is back.</source>
        <translation>Se ha recuperado.</translation>
    </message>
    <message>
        <source>It is retired. Its records stay.</source>
        <translation>Se ha retirado. Sus registros se conservan.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Datos</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Retired</source>
        <translation>Retirado</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Archivo</translation>
    </message>
    <message>
        <source>Dataset</source>
        <translation>Conjunto de datos</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Añadidos</translation>
    </message>
    <message>
        <source>Person</source>
        <translation>Persona</translation>
    </message>
    <message>
        <source>Undone</source>
        <translation>Deshecha</translation>
    </message>
    <message>
        <source>Bring back</source>
        <translation>Recuperar</translation>
    </message>
    <message>
        <source>Retire</source>
        <translation>Retirar</translation>
    </message>
    <message>
        <source>Undo this import</source>
        <translation>Deshacer esta importación</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>Renombrar…</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Fecha</translation>
    </message>
</context>
<context>
    <name>lg::ImportDialog</name>
    <message>
        <source>Import %1</source>
        <translation>Importar %1</translation>
    </message>
    <message>
        <source>Import %1 files</source>
        <translation>Importar %1 archivos</translation>
    </message>
    <message>
        <source>A new name starts a dataset. An existing one is added to, with the choices made for it last time.</source>
        <translation>Un nombre nuevo crea un conjunto de datos. Si ya existe, se le añaden los datos con las opciones de la última vez.</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Elegir…</translation>
    </message>
    <message>
        <source>Workspace</source>
        <translation>Espacio de trabajo</translation>
    </message>
    <message>
        <source>Dataset</source>
        <translation>Conjunto de datos</translation>
    </message>
    <message>
        <source>Import report</source>
        <translation>Informe de importación</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
    <message>
        <source>How to read it</source>
        <translation>Cómo leerlo</translation>
    </message>
    <message>
        <source>Preview of the first rows. %1</source>
        <translation>Vista previa de las primeras filas. %1</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Listo</translation>
    </message>
    <message>
        <source>Workspace file</source>
        <translation>Archivo del espacio de trabajo</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Señal</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Load a recipe…</source>
        <translation>Cargar receta…</translation>
    </message>
    <message>
        <source>Save as a recipe…</source>
        <translation>Guardar como receta…</translation>
    </message>
    <message>
        <source>Load a recipe</source>
        <translation>Cargar receta</translation>
    </message>
    <message>
        <source>Recipes (*.recipe)</source>
        <translation>Recetas (*.recipe)</translation>
    </message>
    <message>
        <source>Save as a recipe</source>
        <translation>Guardar como receta</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>Se ha guardado %1.</translation>
    </message>
</context>
<context>
    <name>lg::Keypad</name>
    <message>
        <source>Delete the last letter</source>
        <translation>Borrar la última letra</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Capital letters</source>
        <translation>Mayúsculas</translation>
    </message>
    <message>
        <source>More letters</source>
        <translation>Más letras</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Espacio</translation>
    </message>
</context>
<context>
    <name>lg::LabelBar</name>
    <message>
        <source>Fault code (F)</source>
        <translation>Cód. de fallo (F)</translation>
    </message>
    <message>
        <source>%1 is labelled &quot;%2&quot;.</source>
        <translation>%1 tiene la etiqueta &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>Fault code</source>
        <translation>Código de fallo</translation>
    </message>
    <message>
        <source>Note (N)</source>
        <translation>Nota (N)</translation>
    </message>
    <message>
        <source>%1 units are labelled &quot;%2&quot;.</source>
        <translation>%1 unidades tienen la etiqueta &quot;%2&quot;.</translation>
    </message>
</context>
<context>
    <name>lg::LearningCard</name>
    <message>
        <source>Labels</source>
        <translation>Etiquetas</translation>
    </message>
    <message>
        <source>What labels have gained</source>
        <translation>Qué han aportado las etiquetas</translation>
    </message>
    <message>
        <source>Refitting…</source>
        <translation>Reajustando…</translation>
    </message>
    <message>
        <source>Once there are good and bad labels, a model learns from them in the background.</source>
        <translation>En cuanto haya etiquetas de buenas y malas, un modelo aprende de ellas en segundo plano.</translation>
    </message>
    <message>
        <source>Learning curve</source>
        <translation>Curva de aprendizaje</translation>
    </message>
    <message>
        <source>Accept the refitted model</source>
        <translation>Aceptar el modelo reajustado</translation>
    </message>
    <message>
        <source>Shows the refitted model beside the one in service. The line keeps its model until you switch.</source>
        <translation>Muestra el modelo reajustado junto al que está en servicio. La línea conserva su modelo hasta que usted lo cambie.</translation>
    </message>
    <message>
        <source>The refitted model is stored.</source>
        <translation>Se ha guardado el modelo reajustado.</translation>
    </message>
</context>
<context>
    <name>lg::LimitForm</name>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Product type</source>
        <translation>Tipo de producto</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Señal</translation>
    </message>
    <message>
        <source>Measurement</source>
        <translation>Medición</translation>
    </message>
    <message>
        <source>To (s)</source>
        <translation>Hasta (s)</translation>
    </message>
    <message>
        <source>All products</source>
        <translation>Todos los productos</translation>
    </message>
    <message>
        <source>At (s)</source>
        <translation>En (s)</translation>
    </message>
    <message>
        <source>From (s)</source>
        <translation>Desde (s)</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Nivel</translation>
    </message>
    <message>
        <source>Lower limit</source>
        <translation>Límite inferior</translation>
    </message>
    <message>
        <source>Upper limit</source>
        <translation>Límite superior</translation>
    </message>
    <message>
        <source>Such as &quot;Leak rate&quot;</source>
        <translation>Por ejemplo, &quot;Tasa de fuga&quot;</translation>
    </message>
    <message>
        <source>The start</source>
        <translation>El inicio</translation>
    </message>
    <message>
        <source>The end</source>
        <translation>El final</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
</context>
<context>
    <name>lg::LimitsPage</name>
    <message>
        <source>No limit yet. A unit outside a limit fails, whatever the model says.</source>
        <translation>Aún no hay límites. Una unidad fuera de un límite no pasa, diga lo que diga el modelo.</translation>
    </message>
    <message>
        <source>New limit</source>
        <translation>Nuevo límite</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Aplicar</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Product type</source>
        <translation>Tipo de producto</translation>
    </message>
    <message>
        <source>All products</source>
        <translation>Todos los productos</translation>
    </message>
    <message>
        <source>Must be</source>
        <translation>Debe ser</translation>
    </message>
    <message>
        <source>The limit %1 is set.</source>
        <translation>Se ha establecido el límite %1.</translation>
    </message>
    <message>
        <source>The limit %1 is removed.</source>
        <translation>Se ha quitado el límite %1.</translation>
    </message>
    <message>
        <source>Say in a few words why the limit is changed, then try again.</source>
        <translation>Indique en pocas palabras por qué cambia el límite y vuelva a intentarlo.</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Límites</translation>
    </message>
    <message>
        <source>Curves to draw the stretch on</source>
        <translation>Curvas en las que marcar el tramo</translation>
    </message>
    <message>
        <source>Spread of the measured values</source>
        <translation>Dispersión de los valores medidos</translation>
    </message>
    <message>
        <source>Why is it changed? This goes into the log.</source>
        <translation>¿Por qué se cambia? Queda en el registro.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
</context>
<context>
    <name>lg::LinePane</name>
    <message>
        <source>Did not pass at first</source>
        <translation>No pasaron a la primera</translation>
    </message>
    <message>
        <source>No fault codes yet. They come from labels, and from scrapping or reworking.</source>
        <translation>Aún no hay códigos de fallo. Se registran al etiquetar, desechar o retrabajar.</translation>
    </message>
    <message>
        <source>No test has failed in this period.</source>
        <translation>Ningún ensayo ha fallado en este periodo.</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Línea</translation>
    </message>
    <message>
        <source>Yield</source>
        <translation>Rendimiento</translation>
    </message>
    <message>
        <source>Faults and reasons</source>
        <translation>Fallos y motivos</translation>
    </message>
    <message>
        <source>Capability</source>
        <translation>Capacidad</translation>
    </message>
    <message>
        <source>%1 of %2 units</source>
        <translation>%1 de %2 unidades</translation>
    </message>
    <message>
        <source>Fault code</source>
        <translation>Código de fallo</translation>
    </message>
    <message>
        <source>Why tests did not pass</source>
        <translation>Por qué no pasan los ensayos</translation>
    </message>
    <message>
        <source>Fault codes</source>
        <translation>Códigos de fallo</translation>
    </message>
</context>
<context>
    <name>lg::LiveNotice</name>
    <message>
        <source>Nothing has arrived for %1. Check the tester and its connection.</source>
        <translation>No llega nada desde hace %1. Revise el equipo de ensayo y su conexión.</translation>
    </message>
    <message>
        <source>Live input is not running, so new data does not appear. Start it, or end it under Plant, Live input.</source>
        <translation>La entrada en vivo no está en marcha, así que no aparecen datos nuevos. Iníciela o finalícela en Planta, Entrada en vivo.</translation>
    </message>
    <message>
        <source>The last delivery could not be used, and has no verdict. %1</source>
        <translation>El último envío no se pudo usar y no tiene veredicto. %1</translation>
    </message>
    <message>
        <source>● Live</source>
        <translation>● En vivo</translation>
    </message>
    <message>
        <source>○ Live input is disturbed</source>
        <translation>○ Entrada en vivo con fallos</translation>
    </message>
</context>
<context>
    <name>lg::LogPage</name>
    <message>
        <source>All records</source>
        <translation>Todos los registros</translation>
    </message>
    <message>
        <source>Decisions</source>
        <translation>Decisiones</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Etiquetas</translation>
    </message>
    <message>
        <source>Thresholds</source>
        <translation>Umbrales</translation>
    </message>
    <message>
        <source>Trainings</source>
        <translation>Entrenamientos</translation>
    </message>
    <message>
        <source>Changes of model</source>
        <translation>Cambios de modelo</translation>
    </message>
    <message>
        <source>This dataset</source>
        <translation>Este conjunto</translation>
    </message>
    <message>
        <source>All datasets</source>
        <translation>Todos los conjuntos</translation>
    </message>
    <message>
        <source>Nothing matches. Decisions, labels, thresholds and trainings appear here as they are recorded.</source>
        <translation>No hay coincidencias. Las decisiones, etiquetas, umbrales y entrenamientos aparecen aquí a medida que se registran.</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>Records: %1</source>
        <translation>Registros: %1</translation>
    </message>
    <message>
        <source>The newest %1 records. Search to narrow them down; an export has them all.</source>
        <translation>Los %1 registros más recientes. Busque para acotarlos; la exportación los incluye todos.</translation>
    </message>
    <message>
        <source>Search units, people, notes and dates</source>
        <translation>Buscar unidades, personas, notas y fechas</translation>
    </message>
    <message>
        <source>Kind of record</source>
        <translation>Tipo de registro</translation>
    </message>
    <message>
        <source>Which datasets</source>
        <translation>Qué conjuntos de datos</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Registro</translation>
    </message>
    <message>
        <source>Limits and checks</source>
        <translation>Límites y comprobaciones</translation>
    </message>
    <message>
        <source>Imports, names and settings</source>
        <translation>Importaciones, nombres y ajustes</translation>
    </message>
</context>
<context>
    <name>lg::MachinePane</name>
    <message>
        <source>Review its events</source>
        <translation>Revisar sus eventos</translation>
    </message>
    <message>
        <source>Machines side by side</source>
        <translation>Comparación de máquinas</translation>
    </message>
    <message>
        <source>What the model finds</source>
        <translation>Qué detecta el modelo</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Señal</translation>
    </message>
</context>
<context>
    <name>lg::MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;Open workspace…</source>
        <translation>&amp;Abrir espacio de trabajo…</translation>
    </message>
    <message>
        <source>Open the &amp;demo</source>
        <translation>Abrir la &amp;demo</translation>
    </message>
    <message>
        <source>&amp;Import files…</source>
        <translation>&amp;Importar archivos…</translation>
    </message>
    <message>
        <source>Import &amp;labels…</source>
        <translation>Importar e&amp;tiquetas…</translation>
    </message>
    <message>
        <source>Export la&amp;bels…</source>
        <translation>E&amp;xportar etiquetas…</translation>
    </message>
    <message>
        <source>&amp;Export decisions…</source>
        <translation>&amp;Exportar decisiones…</translation>
    </message>
    <message>
        <source>&amp;Report as PDF…</source>
        <translation>Informe en &amp;PDF…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>Change &amp;name</source>
        <translation>Cambiar &amp;nombre</translation>
    </message>
    <message>
        <source>&amp;Train a model…</source>
        <translation>&amp;Entrenar modelo…</translation>
    </message>
    <message>
        <source>&amp;Retrain on recent good data…</source>
        <translation>&amp;Reentrenar con datos buenos recientes…</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Oscuro</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>&amp;Plant</source>
        <translation>&amp;Planta</translation>
    </message>
    <message>
        <source>&amp;Live input…</source>
        <translation>&amp;Entrada en vivo…</translation>
    </message>
    <message>
        <source>&amp;Sync now</source>
        <translation>&amp;Sincronizar ahora</translation>
    </message>
    <message>
        <source>Sync s&amp;ettings…</source>
        <translation>&amp;Ajustes de sincronización…</translation>
    </message>
    <message>
        <source>Station &amp;mode on or off</source>
        <translation>Activar o desactivar &amp;modo estación</translation>
    </message>
    <message>
        <source>Engineer&apos;s &amp;PIN…</source>
        <translation>&amp;PIN del ingeniero…</translation>
    </message>
    <message>
        <source>L&amp;ock now</source>
        <translation>&amp;Bloquear ahora</translation>
    </message>
    <message>
        <source>&amp;Back up…</source>
        <translation>&amp;Copia de seguridad…</translation>
    </message>
    <message>
        <source>&amp;Restore a backup…</source>
        <translation>&amp;Restaurar una copia…</translation>
    </message>
    <message>
        <source>&amp;Check the workspace</source>
        <translation>C&amp;omprobar el espacio de trabajo</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>&amp;Shortcuts</source>
        <translation>A&amp;tajos de teclado</translation>
    </message>
    <message>
        <source>&amp;About Linegauge</source>
        <translation>&amp;Acerca de Linegauge</translation>
    </message>
    <message>
        <source>Open a workspace</source>
        <translation>Abrir un espacio de trabajo</translation>
    </message>
    <message>
        <source>Import files</source>
        <translation>Importar archivos</translation>
    </message>
    <message>
        <source>Datasets and i&amp;mports…</source>
        <translation>&amp;Conjuntos de datos e importaciones…</translation>
    </message>
    <message>
        <source>Scanning and rele&amp;asing…</source>
        <translation>Escaneo y &amp;liberación…</translation>
    </message>
    <message>
        <source>Sal&amp;vage a damaged workspace…</source>
        <translation>Rescatar un espacio de trabajo &amp;dañado…</translation>
    </message>
    <message>
        <source>Arch&amp;ive old samples…</source>
        <translation>Arc&amp;hivar muestras antiguas…</translation>
    </message>
    <message>
        <source>&amp;Keyboard on the screen</source>
        <translation>&amp;Teclado en pantalla</translation>
    </message>
    <message>
        <source>&amp;Sound on a fail</source>
        <translation>&amp;Sonido si no pasa</translation>
    </message>
    <message>
        <source>Time &amp;zone and shifts…</source>
        <translation>&amp;Zona horaria y turnos…</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manual</translation>
    </message>
    <message>
        <source>&amp;Glossary</source>
        <translation>&amp;Glosario</translation>
    </message>
</context>
<context>
    <name>lg::ManualWindow</name>
    <message>
        <source>Find in this page</source>
        <translation>Buscar en esta página</translation>
    </message>
    <message>
        <source>Manual (in English)</source>
        <translation>Manual (en inglés)</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Páginas</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
</context>
<context>
    <name>lg::MeasurementTab</name>
    <message>
        <source>No measurement has limits. Set them on the Threshold page.</source>
        <translation>Ninguna medición tiene límites. Fíjelos en la página Umbral.</translation>
    </message>
    <message>
        <source>Lower limit</source>
        <translation>Límite inferior</translation>
    </message>
    <message>
        <source>Upper limit</source>
        <translation>Límite superior</translation>
    </message>
    <message>
        <source>Capability</source>
        <translation>Capacidad</translation>
    </message>
    <message>
        <source>Histogram</source>
        <translation>Histograma</translation>
    </message>
    <message>
        <source>Each test, in order</source>
        <translation>Cada ensayo, en orden</translation>
    </message>
</context>
<context>
    <name>lg::ModelsPage</name>
    <message>
        <source>Train a model…</source>
        <translation>Entrenar modelo…</translation>
    </message>
    <message>
        <source>No model fits this dataset yet. Train one.</source>
        <translation>Aún no hay modelo para este conjunto de datos. Entrene uno.</translation>
    </message>
    <message>
        <source>Go back to the model that was in service before.</source>
        <translation>Volver al modelo que estaba en servicio antes.</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>Modelos</translation>
    </message>
    <message>
        <source>What training found</source>
        <translation>Resultado del entrenamiento</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>Back-test</source>
        <translation>Prueba retrospectiva</translation>
    </message>
    <message>
        <source>Review with it</source>
        <translation>Revisar con él</translation>
    </message>
    <message>
        <source>Put into service…</source>
        <translation>Poner en servicio…</translation>
    </message>
    <message>
        <source>Go back</source>
        <translation>Revertir</translation>
    </message>
    <message>
        <source>What serves where</source>
        <translation>Qué se usa dónde</translation>
    </message>
    <message>
        <source>%1 is in service. Put another model into service first.</source>
        <translation>%1 está en servicio. Ponga antes otro modelo en servicio.</translation>
    </message>
    <message>
        <source>It is back.</source>
        <translation>Se ha recuperado.</translation>
    </message>
    <message>
        <source>It is retired. Its records stay.</source>
        <translation>Se ha retirado. Sus registros se conservan.</translation>
    </message>
    <message>
        <source>Bring back</source>
        <translation>Recuperar</translation>
    </message>
    <message>
        <source>Retire</source>
        <translation>Retirar</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>Renombrar…</translation>
    </message>
    <message>
        <source>Which model serves which product</source>
        <translation>Qué modelo está en servicio para cada producto</translation>
    </message>
    <message>
        <source>Modes</source>
        <translation>Modos</translation>
    </message>
</context>
<context>
    <name>lg::ModesTab</name>
    <message>
        <source>Only the detector auto finds modes. Train a model with it.</source>
        <translation>Solo el detector auto encuentra modos. Entrene un modelo con él.</translation>
    </message>
    <message>
        <source>Empty if it is no fault</source>
        <translation>Vacío si no es un fallo</translation>
    </message>
    <message>
        <source>A rare mode that has a name counts as normal.</source>
        <translation>Un modo poco frecuente con nombre cuenta como normal.</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Aplicar</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Merge with</source>
        <translation>Unir con</translation>
    </message>
    <message>
        <source>It is the fault</source>
        <translation>Es el fallo</translation>
    </message>
    <message>
        <source>Train again</source>
        <translation>Reentrenar</translation>
    </message>
    <message>
        <source>These changes take effect when the model is trained again.</source>
        <translation>Estos cambios se aplican al reentrenar el modelo.</translation>
    </message>
    <message>
        <source>Each unit is judged against its own mode.</source>
        <translation>Cada unidad se evalúa según su propio modo.</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modo</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Proporción</translation>
    </message>
    <message>
        <source>Counts as</source>
        <translation>Cuenta como</translation>
    </message>
    <message>
        <source>No other</source>
        <translation>Ningún otro</translation>
    </message>
    <message>
        <source>Time into the test (s)</source>
        <translation>Tiempo de ensayo (s)</translation>
    </message>
    <message>
        <source>The other modes</source>
        <translation>Los demás modos</translation>
    </message>
    <message>
        <source>The mode is changed.</source>
        <translation>Se ha modificado el modo.</translation>
    </message>
    <message>
        <source>Modes</source>
        <translation>Modos</translation>
    </message>
    <message>
        <source>Such as a recipe, load or direction</source>
        <translation>Por ejemplo, receta, carga o sentido</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Señal</translation>
    </message>
    <message>
        <source>A typical curve of each mode</source>
        <translation>Una curva típica de cada modo</translation>
    </message>
</context>
<context>
    <name>lg::NumberField</name>
    <message>
        <source>%1: &quot;%2&quot; is not a number. Type digits only.</source>
        <translation>%1: &quot;%2&quot; no es un número. Escriba solo cifras.</translation>
    </message>
</context>
<context>
    <name>lg::OperatePanel</name>
    <message>
        <source>%1: %2, recorded for %3.</source>
        <translation>%1: %2, registrado a nombre de %3.</translation>
    </message>
    <message>
        <source>Curve with its expected band</source>
        <translation>Curva con su banda esperada</translation>
    </message>
    <message>
        <source>Note (optional)</source>
        <translation>Nota (opcional)</translation>
    </message>
    <message>
        <source>There is no test of &quot;%1&quot;. Test the unit, or scan it again.</source>
        <translation>No hay ningún ensayo de &quot;%1&quot;. Ensaye la unidad o vuelva a escanearla.</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>No encontrada</translation>
    </message>
    <message>
        <source>Already decided: %1, by %2, %3</source>
        <translation>Ya decidido: %1, por %2, %3</translation>
    </message>
</context>
<context>
    <name>lg::OutcomeTable</name>
    <message>
        <source>What the threshold does</source>
        <translation>Efecto del umbral</translation>
    </message>
    <message>
        <source>Estimated for all units</source>
        <translation>Estimado para todas las unidades</translation>
    </message>
    <message>
        <source>What it does</source>
        <translation>Qué hace</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nuevo</translation>
    </message>
    <message>
        <source>95% range</source>
        <translation>Rango del 95%</translation>
    </message>
    <message>
        <source>In force</source>
        <translation>Vigente</translation>
    </message>
</context>
<context>
    <name>lg::OverviewPage</name>
    <message>
        <source>Never synced</source>
        <translation>Nunca sincronizado</translation>
    </message>
    <message>
        <source>Last sync: %1</source>
        <translation>Última sincr.: %1</translation>
    </message>
    <message>
        <source>Lines and machines</source>
        <translation>Líneas y máquinas</translation>
    </message>
</context>
<context>
    <name>lg::PageHost</name>
    <message>
        <source>Operate</source>
        <translation>Operar</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Revisar</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Umbral</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Etiquetar</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>Modelos</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Registro</translation>
    </message>
    <message>
        <source>No data yet</source>
        <translation>Aún no hay datos</translation>
    </message>
    <message>
        <source>Import test curves or a machine&apos;s history. You can also drop files on this window.</source>
        <translation>Importe curvas de ensayo o el histórico de una máquina. También puede soltar archivos en esta ventana.</translation>
    </message>
    <message>
        <source>Import files…</source>
        <translation>Importar archivos…</translation>
    </message>
    <message>
        <source>No model yet</source>
        <translation>Aún no hay modelo</translation>
    </message>
    <message>
        <source>A model learns what is normal in this data. It needs no labels to start.</source>
        <translation>Un modelo aprende qué es normal en estos datos. No necesita etiquetas para empezar.</translation>
    </message>
    <message>
        <source>Train a model…</source>
        <translation>Entrenar modelo…</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Resumen</translation>
    </message>
</context>
<context>
    <name>lg::PeriodPicker</name>
    <message>
        <source>Clear periods</source>
        <translation>Borrar periodos</translation>
    </message>
    <message>
        <source>Drag over the periods in which the machine was healthy.</source>
        <translation>Arrastre sobre los periodos en los que la máquina estaba en buen estado.</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Señal</translation>
    </message>
    <message>
        <source>Training periods</source>
        <translation>Periodos de entrenamiento</translation>
    </message>
</context>
<context>
    <name>lg::Plot</name>
    <message>
        <source>Show everything</source>
        <translation>Mostrar todo</translation>
    </message>
</context>
<context>
    <name>lg::RegisterTable</name>
    <message>
        <source>Registers</source>
        <translation>Registros</translation>
    </message>
    <message>
        <source>Name [unit]</source>
        <translation>Nombre [unidad]</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Área</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Dirección</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Factor</source>
        <translation>Factor</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Offset</translation>
    </message>
    <message>
        <source>Value now</source>
        <translation>Valor actual</translation>
    </message>
    <message>
        <source>Counted from 0: register 40001 is holding register 0.</source>
        <translation>Se cuenta desde 0: el registro 40001 es el registro holding 0.</translation>
    </message>
</context>
<context>
    <name>lg::RivalCards</name>
    <message>
        <source>Which of these is right?</source>
        <translation>¿Cuál es la opción correcta?</translation>
    </message>
</context>
<context>
    <name>lg::RoomNotice</name>
    <message>
        <source>Archive…</source>
        <translation>Archivar…</translation>
    </message>
    <message>
        <source>Workspace: %1</source>
        <translation>Espacio de trabajo: %1</translation>
    </message>
    <message>
        <source>Free on its disk: %1</source>
        <translation>Libre en su disco: %1</translation>
    </message>
</context>
<context>
    <name>lg::ServiceNotice</name>
    <message>
        <source>Show the models</source>
        <translation>Mostrar los modelos</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
</context>
<context>
    <name>lg::Session</name>
    <message>
        <source>Enter your name at the top first. It is stored with everything that you record.</source>
        <translation>Primero escriba su nombre arriba. Se guarda con todo lo que usted registra.</translation>
    </message>
    <message>
        <source>Other work is still running. Wait for it, or cancel it at the bottom of the window.</source>
        <translation>Hay otra tarea en curso. Espere a que termine o cancélela en la parte inferior de la ventana.</translation>
    </message>
    <message>
        <source>Taken back: %1</source>
        <translation>Deshecho: %1</translation>
    </message>
    <message>
        <source>There is nothing to undo.</source>
        <translation>No hay nada que deshacer.</translation>
    </message>
</context>
<context>
    <name>lg::SettingsForm</name>
    <message>
        <source>Always</source>
        <translation>Siempre</translation>
    </message>
    <message>
        <source>%1 (found)</source>
        <translation>%1 (detectado)</translation>
    </message>
</context>
<context>
    <name>lg::SignalGrid</name>
    <message>
        <source>All signals</source>
        <translation>Todas las señales</translation>
    </message>
    <message>
        <source>Curve with its expected band</source>
        <translation>Curva con su banda esperada</translation>
    </message>
</context>
<context>
    <name>lg::SimilarLine</name>
    <message>
        <source>Most like it:</source>
        <translation>Más parecidas:</translation>
    </message>
</context>
<context>
    <name>lg::StartPage</name>
    <message>
        <source>Decide which units to pull from the line, and which machines to look at.</source>
        <translation>Decida qué unidades retirar de la línea y qué máquinas revisar.</translation>
    </message>
    <message>
        <source>Open the demo</source>
        <translation>Abrir la demo</translation>
    </message>
    <message>
        <source>Import files…</source>
        <translation>Importar archivos…</translation>
    </message>
    <message>
        <source>Open a workspace…</source>
        <translation>Abrir espacio de trabajo…</translation>
    </message>
    <message>
        <source>Try it</source>
        <translation>Pruébelo</translation>
    </message>
    <message>
        <source>Simulated vacuum tests and machines, with trained models.</source>
        <translation>Ensayos de vacío y máquinas simulados, con modelos entrenados.</translation>
    </message>
    <message>
        <source>Use your own data</source>
        <translation>Use sus propios datos</translation>
    </message>
    <message>
        <source>Test curves or histories from CSV, Excel, LabVIEW or a logger. You can also drop files here.</source>
        <translation>Curvas de ensayo o históricos de CSV, Excel, LabVIEW o un registrador. También puede soltar archivos aquí.</translation>
    </message>
    <message>
        <source>Carry on</source>
        <translation>Continúe</translation>
    </message>
    <message>
        <source>A workspace is one file with data, models, labels and decisions.</source>
        <translation>Un espacio de trabajo es un solo archivo con datos, modelos, etiquetas y decisiones.</translation>
    </message>
    <message>
        <source>Recent workspaces</source>
        <translation>Espacios de trabajo recientes</translation>
    </message>
</context>
<context>
    <name>lg::StatusArea</name>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Deshacer</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>Procesando</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
</context>
<context>
    <name>lg::StepsBar</name>
    <message>
        <source>Steps to a model in service:</source>
        <translation>Pasos para un modelo en servicio:</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
</context>
<context>
    <name>lg::SyncControl</name>
    <message>
        <source>▲ Not synced</source>
        <translation>▲ Sin sincronizar</translation>
    </message>
    <message>
        <source>Synced at %1</source>
        <translation>Sincronizado: %1</translation>
    </message>
    <message>
        <source>Sync</source>
        <translation>Sincronización</translation>
    </message>
    <message>
        <source>Exchange units, labels, decisions, models and thresholds with another workspace file, or with the plant&apos;s PostgreSQL database. Nothing is overwritten or removed.</source>
        <translation>Intercambie unidades, etiquetas, decisiones, modelos y umbrales con otro espacio de trabajo o con la base de datos PostgreSQL de la planta. No se sobrescribe ni se elimina nada.</translation>
    </message>
    <message>
        <source>Sync now</source>
        <translation>Sincronizar</translation>
    </message>
    <message>
        <source>Workspace or database</source>
        <translation>Espacio o base de datos</translation>
    </message>
    <message>
        <source>Leave empty to keep the one that is remembered</source>
        <translation>Déjela vacía para conservar la guardada</translation>
    </message>
    <message>
        <source>Only on request</source>
        <translation>Solo a petición</translation>
    </message>
    <message>
        <source>Repeat every (s)</source>
        <translation>Repetir cada (s)</translation>
    </message>
    <message>
        <source>▲ Synced in part</source>
        <translation>▲ Sincronizado en parte</translation>
    </message>
    <message>
        <source>Its password or PIN</source>
        <translation>Su contraseña o PIN</translation>
    </message>
    <message>
        <source>Create the other workspace anew if it is gone.</source>
        <translation>Crear de nuevo el otro espacio de trabajo si ya no existe.</translation>
    </message>
</context>
<context>
    <name>lg::ThresholdPage</name>
    <message>
        <source>Threshold</source>
        <translation>Umbral</translation>
    </message>
    <message>
        <source>A false alarm</source>
        <translation>Falsa alarma</translation>
    </message>
    <message>
        <source>A missed defect</source>
        <translation>Defecto no detectado</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Moneda</translation>
    </message>
    <message>
        <source>Back to the one in force</source>
        <translation>Volver al vigente</translation>
    </message>
    <message>
        <source>Flag more</source>
        <translation>Señalar más</translation>
    </message>
    <message>
        <source>Flag fewer</source>
        <translation>Señalar menos</translation>
    </message>
    <message>
        <source>Costs</source>
        <translation>Costes</translation>
    </message>
    <message>
        <source>Set it for me</source>
        <translation>Ajuste automático</translation>
    </message>
    <message>
        <source>Say in a few words why the threshold is changed, then apply it.</source>
        <translation>Indique en pocas palabras por qué cambia el umbral y luego aplíquelo.</translation>
    </message>
    <message>
        <source>The threshold of %1 is now %2.</source>
        <translation>El umbral de %1 es ahora %2.</translation>
    </message>
    <message>
        <source>Histogram of scores</source>
        <translation>Histograma de puntuaciones</translation>
    </message>
    <message>
        <source>Precision-recall curve</source>
        <translation>Curva de precisión-sensibilidad</translation>
    </message>
    <message>
        <source>Cost curve</source>
        <translation>Curva de coste</translation>
    </message>
    <message>
        <source>Why is it changed? This goes into the log.</source>
        <translation>¿Por qué se cambia? Queda en el registro.</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Aplicar</translation>
    </message>
</context>
<context>
    <name>lg::ThresholdTabs</name>
    <message>
        <source>Threshold</source>
        <translation>Umbral</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Límites</translation>
    </message>
    <message>
        <source>Sensor checks</source>
        <translation>Comprobación de sensores</translation>
    </message>
</context>
<context>
    <name>lg::Tr</name>
    <message>
        <source>there are more tags than the limit of %1. Export fewer tags.</source>
        <translation>hay más tags que el límite de %1. Exporte menos tags.</translation>
    </message>
    <message>
        <source>The option --%1 is required.</source>
        <translation>La opción --%1 es obligatoria.</translation>
    </message>
    <message>
        <source>--%1 needs a number, not &quot;%2&quot;.</source>
        <translation>--%1 necesita un número, no &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>--%1 needs a whole number of 0 or more, not &quot;%2&quot;.</source>
        <translation>--%1 necesita un número entero igual o mayor que 0, no &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>--set needs KEY=VALUE, not &quot;%1&quot;.</source>
        <translation>--set necesita KEY=VALUE, no &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Engineer&apos;s PIN:</source>
        <translation>PIN del ingeniero:</translation>
    </message>
    <message>
        <source>This needs the engineer&apos;s PIN. Give it on standard input or in LINEGAUGE_PIN.</source>
        <translation>Esto requiere el PIN del ingeniero. Indíquelo por la entrada estándar o en LINEGAUGE_PIN.</translation>
    </message>
    <message>
        <source>--%1 needs a time such as 2025-03-13T07:00:00Z, not &quot;%2&quot;.</source>
        <translation>--%1 necesita una fecha y hora como 2025-03-13T07:00:00Z, no &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>With several periods, each --from needs its --to.</source>
        <translation>Con varios periodos, cada --from necesita su --to.</translation>
    </message>
    <message>
        <source>--to lies before --from.</source>
        <translation>--to es anterior a --from.</translation>
    </message>
    <message>
        <source>Give --from and --to only once here.</source>
        <translation>Aquí indique --from y --to una sola vez.</translation>
    </message>
    <message>
        <source>On a history, give the stretch with --from and --to.</source>
        <translation>En un histórico, indique el tramo con --from y --to.</translation>
    </message>
    <message>
        <source>The dataset.</source>
        <translation>El conjunto de datos.</translation>
    </message>
    <message>
        <source>The machine, where the dataset has several.</source>
        <translation>La máquina, si el conjunto de datos tiene varias.</translation>
    </message>
    <message>
        <source>The model; NAME@2 is its second version.</source>
        <translation>El modelo; NAME@2 es su segunda versión.</translation>
    </message>
    <message>
        <source>The unit.</source>
        <translation>La unidad.</translation>
    </message>
    <message>
        <source>Which of the unit&apos;s tests; by default the latest.</source>
        <translation>Cuál de los ensayos de la unidad; por defecto, el último.</translation>
    </message>
    <message>
        <source>The start: ISO 8601 (UTC unless it has an offset), or seconds.</source>
        <translation>El inicio: ISO 8601 (UTC si no lleva desfase) o segundos.</translation>
    </message>
    <message>
        <source>The end, which is included.</source>
        <translation>El final, que se incluye.</translation>
    </message>
    <message>
        <source>The person to record.</source>
        <translation>La persona que se registra.</translation>
    </message>
    <message>
        <source>A note to record.</source>
        <translation>Una nota para registrar.</translation>
    </message>
    <message>
        <source>A setting; may be repeated.</source>
        <translation>Un ajuste; puede repetirse.</translation>
    </message>
    <message>
        <source>Only this product type.</source>
        <translation>Solo este tipo de producto.</translation>
    </message>
    <message>
        <source>Fixes what is random.</source>
        <translation>Fija lo que es aleatorio.</translation>
    </message>
    <message>
        <source>Print JSON.</source>
        <translation>Mostrar en JSON.</translation>
    </message>
    <message>
        <source>The file to write.</source>
        <translation>El archivo que se escribe.</translation>
    </message>
    <message>
        <source>Linegauge scores test curves and machine histories, and records the decisions taken on them.</source>
        <translation>Linegauge puntúa curvas de ensayo e históricos de máquinas, y registra las decisiones que se toman sobre ellos.</translation>
    </message>
    <message>
        <source>Open the window. WS is a workspace file.</source>
        <translation>Abrir la ventana. WS es un archivo de espacio de trabajo.</translation>
    </message>
    <message>
        <source>Add --help to a subcommand for its options. Exit codes: 0 done, 1 failed, 2 wrong usage.</source>
        <translation>Añada --help a un subcomando para ver sus opciones. Códigos de salida: 0 correcto, 1 error, 2 uso incorrecto.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Mostrar esta ayuda.</translation>
    </message>
    <message>
        <source>Usage: %1</source>
        <translation>Uso: %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a subcommand or an option of Linegauge.</source>
        <translation>&quot;%1&quot; no es un subcomando ni una opción de Linegauge.</translation>
    </message>
    <message>
        <source>See: %1</source>
        <translation>Consulte: %1</translation>
    </message>
    <message>
        <source>The output could not be written in full. Free some space and try again.</source>
        <translation>No se pudo escribir toda la salida. Libere espacio e inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>The demo workspace is %1. All of its data is simulated.</source>
        <translation>El espacio de trabajo de la demo es %1. Todos sus datos son simulados.</translation>
    </message>
    <message>
        <source>Dataset &quot;%1&quot;, model &quot;%2&quot;:</source>
        <translation>Conjunto de datos &quot;%1&quot;, modelo &quot;%2&quot;:</translation>
    </message>
    <message>
        <source>Signals:</source>
        <translation>Señales:</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not known here. Use one of: %2.</source>
        <translation>&quot;%1&quot; no se reconoce aquí. Use uno de estos: %2.</translation>
    </message>
    <message>
        <source>Create a workspace of simulated data, train on it and print the result.</source>
        <translation>Crear un espacio de trabajo con datos simulados, entrenar con ellos y mostrar el resultado.</translation>
    </message>
    <message>
        <source>Show how files would be read.</source>
        <translation>Mostrar cómo se leerían los archivos.</translation>
    </message>
    <message>
        <source>Print the data as clean CSV.</source>
        <translation>Mostrar los datos como CSV limpio.</translation>
    </message>
    <message>
        <source>Add files to a dataset; creates the workspace and the dataset if need be.</source>
        <translation>Añadir archivos a un conjunto de datos; crea el espacio de trabajo y el conjunto si hace falta.</translation>
    </message>
    <message>
        <source>List what the workspace holds, as CSV.</source>
        <translation>Listar el contenido del espacio de trabajo, como CSV.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a history and has no units. Use &quot;events&quot; to list what to label.</source>
        <translation>&quot;%1&quot; es un histórico y no tiene unidades. Use &quot;events&quot; para listar qué etiquetar.</translation>
    </message>
    <message>
        <source>%1 is recalibrated. The version before it is kept.</source>
        <translation>Se ha recalibrado %1. La versión anterior se conserva.</translation>
    </message>
    <message>
        <source>How many.</source>
        <translation>Cuántas.</translation>
    </message>
    <message>
        <source>Print the units to label next, one a line.</source>
        <translation>Mostrar las próximas unidades que etiquetar, una por línea.</translation>
    </message>
    <message>
        <source>Add the reason, after a tab.</source>
        <translation>Añadir el motivo, tras un tabulador.</translation>
    </message>
    <message>
        <source>Retrain the model&apos;s detector as time goes by, and compare threshold rules and filters.</source>
        <translation>Reentrenar el detector del modelo a medida que pasa el tiempo, y comparar reglas de umbral y filtros.</translation>
    </message>
    <message>
        <source>The length of one period; by default a week.</source>
        <translation>La duración de un periodo; por defecto, una semana.</translation>
    </message>
    <message>
        <source>Refit a hybrid model to a stretch of good running, as a new version.</source>
        <translation>Reajustar un modelo hybrid a un tramo de buen funcionamiento, como versión nueva.</translation>
    </message>
    <message>
        <source>Print the labelled units that are most like this one.</source>
        <translation>Mostrar las unidades etiquetadas más parecidas a esta.</translation>
    </message>
    <message>
        <source>Print the labels that differ and are not settled, and say how well labellers agree.</source>
        <translation>Mostrar las etiquetas que discrepan y siguen sin resolver, e indicar cuánto coinciden quienes etiquetan.</translation>
    </message>
    <message>
        <source>Compare the stored models, or freshly trained detectors, on the same labels.</source>
        <translation>Comparar los modelos guardados, o detectores recién entrenados, con las mismas etiquetas.</translation>
    </message>
    <message>
        <source>Names, each perhaps with settings as in binn:score=residual.</source>
        <translation>Nombres, cada uno con ajustes opcionales, como en binn:score=residual.</translation>
    </message>
    <message>
        <source>How often to train each.</source>
        <translation>Cuántas veces entrenar cada uno.</translation>
    </message>
    <message>
        <source>There is no display for the window. Use the subcommands instead; see linegauge --help.</source>
        <translation>No hay pantalla para la ventana. Use los subcomandos; consulte linegauge --help.</translation>
    </message>
    <message>
        <source>Trained %1 with the detector %2. Its threshold is %3.</source>
        <translation>Se ha entrenado %1 con el detector %2. Su umbral es %3.</translation>
    </message>
    <message>
        <source>Unit %1: %2</source>
        <translation>Unidad %1: %2</translation>
    </message>
    <message>
        <source>Only a history has events. For test curves, use &quot;score&quot;.</source>
        <translation>Solo un histórico tiene eventos. Para curvas de ensayo, use &quot;score&quot;.</translation>
    </message>
    <message>
        <source>--from and --to pick a period of a history, and this dataset holds test curves.</source>
        <translation>--from y --to eligen un periodo de un histórico, y este conjunto de datos contiene curvas de ensayo.</translation>
    </message>
    <message>
        <source>Rules:</source>
        <translation>Reglas:</translation>
    </message>
    <message>
        <source>%1 is in service for %2.</source>
        <translation>%1 está en servicio para %2.</translation>
    </message>
    <message>
        <source>Train a model, or a new version of it, with the labels there are now.</source>
        <translation>Entrenar un modelo, o una versión nueva, con las etiquetas que hay ahora.</translation>
    </message>
    <message>
        <source>The method; see below.</source>
        <translation>El método; véase más abajo.</translation>
    </message>
    <message>
        <source>The signal to predict.</source>
        <translation>La señal que se predice.</translation>
    </message>
    <message>
        <source>The signals to read.</source>
        <translation>Las señales que se leen.</translation>
    </message>
    <message>
        <source>Print scores and flags as CSV.</source>
        <translation>Mostrar las puntuaciones y lo señalado, como CSV.</translation>
    </message>
    <message>
        <source>Set and print the model&apos;s threshold, from its training dataset or --dataset.</source>
        <translation>Fijar y mostrar el umbral del modelo, a partir de su conjunto de entrenamiento o de --dataset.</translation>
    </message>
    <message>
        <source>How to choose; see below.</source>
        <translation>Cómo elegirlo; véase más abajo.</translation>
    </message>
    <message>
        <source>The cost of a false alarm.</source>
        <translation>El coste de una falsa alarma.</translation>
    </message>
    <message>
        <source>The cost of a miss.</source>
        <translation>El coste de un defecto no detectado.</translation>
    </message>
    <message>
        <source>Why it is changed.</source>
        <translation>Por qué se cambia.</translation>
    </message>
    <message>
        <source>Compare the model&apos;s flags with the labels.</source>
        <translation>Comparar lo que señala el modelo con las etiquetas.</translation>
    </message>
    <message>
        <source>Print a history&apos;s events as CSV.</source>
        <translation>Mostrar los eventos de un histórico como CSV.</translation>
    </message>
    <message>
        <source>Print a model&apos;s settings and what its training found.</source>
        <translation>Mostrar los ajustes de un modelo y el resultado de su entrenamiento.</translation>
    </message>
    <message>
        <source>Put a model, or an earlier version of it, into service.</source>
        <translation>Poner en servicio un modelo, o una versión anterior.</translation>
    </message>
    <message>
        <source>--once is for a folder; a broker always has more to come.</source>
        <translation>--once es para una carpeta; de un bróker siempre llegan más datos.</translation>
    </message>
    <message>
        <source>Watching. Stop with Ctrl-C.</source>
        <translation>Vigilando. Para detenerlo, pulse Ctrl-C.</translation>
    </message>
    <message>
        <source>%1 is trained, and waits for an engineer to put it into service.</source>
        <translation>%1 está entrenado y espera a que un ingeniero lo ponga en servicio.</translation>
    </message>
    <message>
        <source>The PIN is removed.</source>
        <translation>Se ha quitado el PIN.</translation>
    </message>
    <message>
        <source>New PIN:</source>
        <translation>PIN nuevo:</translation>
    </message>
    <message>
        <source>The PIN is set.</source>
        <translation>Se ha establecido el PIN.</translation>
    </message>
    <message>
        <source>Password:</source>
        <translation>Contraseña:</translation>
    </message>
    <message>
        <source>The password is kept in %1.</source>
        <translation>La contraseña se guarda en %1.</translation>
    </message>
    <message>
        <source>The backup is %1.</source>
        <translation>La copia de seguridad es %1.</translation>
    </message>
    <message>
        <source>%1 is sound.</source>
        <translation>%1 está en buen estado.</translation>
    </message>
    <message>
        <source>Store and score live data, and print each verdict as CSV.</source>
        <translation>Guardar y puntuar datos en vivo, y mostrar cada veredicto como CSV.</translation>
    </message>
    <message>
        <source>Take what the folder holds, then stop.</source>
        <translation>Tomar lo que contiene la carpeta y terminar.</translation>
    </message>
    <message>
        <source>Exchange records with another workspace or the plant&apos;s database; by default, the last one.</source>
        <translation>Intercambiar registros con otro espacio de trabajo o con la base de datos de la planta; por defecto, el último usado.</translation>
    </message>
    <message>
        <source>The workspace or database, as an option.</source>
        <translation>El espacio de trabajo o la base de datos, como opción.</translation>
    </message>
    <message>
        <source>Keep syncing at this interval, also through outages.</source>
        <translation>Seguir sincronizando con este intervalo, aunque haya cortes.</translation>
    </message>
    <message>
        <source>Compare the latest scores with those of training, as CSV.</source>
        <translation>Comparar las últimas puntuaciones con las del entrenamiento, como CSV.</translation>
    </message>
    <message>
        <source>Train a new version on recent good data, and print it beside the old one, which stays in service.</source>
        <translation>Entrenar una versión nueva con datos buenos recientes y mostrarla junto a la anterior, que sigue en servicio.</translation>
    </message>
    <message>
        <source>How many units or samples to retrain on; 0 works it out.</source>
        <translation>Con cuántas unidades o muestras reentrenar; con 0 se calcula solo.</translation>
    </message>
    <message>
        <source>Go back to the model that was in service before.</source>
        <translation>Volver al modelo que estaba en servicio antes.</translation>
    </message>
    <message>
        <source>Set the engineer&apos;s PIN, which is read from standard input.</source>
        <translation>Establecer el PIN del ingeniero, que se lee de la entrada estándar.</translation>
    </message>
    <message>
        <source>Remove the PIN.</source>
        <translation>Quitar el PIN.</translation>
    </message>
    <message>
        <source>Remember the password for a broker or database, which is read from standard input.</source>
        <translation>Recordar la contraseña de un bróker o una base de datos, que se lee de la entrada estándar.</translation>
    </message>
    <message>
        <source>Write a copy of the workspace, also while it is in use.</source>
        <translation>Escribir una copia del espacio de trabajo, incluso mientras está en uso.</translation>
    </message>
    <message>
        <source>Put a backup in the workspace&apos;s place, and keep the replaced file.</source>
        <translation>Poner una copia de seguridad en lugar del espacio de trabajo y conservar el archivo sustituido.</translation>
    </message>
    <message>
        <source>Read the whole workspace and report any damage.</source>
        <translation>Leer todo el espacio de trabajo e informar de cualquier daño.</translation>
    </message>
    <message>
        <source>Give either --file, or --as with --unit or a stretch.</source>
        <translation>Indique --file, o bien --as con --unit o un tramo.</translation>
    </message>
    <message>
        <source>Recorded: %1.</source>
        <translation>Registrado: %1.</translation>
    </message>
    <message>
        <source>Recorded: %1. The model&apos;s verdict: %2.</source>
        <translation>Registrado: %1. Veredicto del modelo: %2.</translation>
    </message>
    <message>
        <source>Record labels from a file, or one for a unit or a stretch.</source>
        <translation>Registrar etiquetas desde un archivo, o una para una unidad o un tramo.</translation>
    </message>
    <message>
        <source>A table of unit,label or from,to,label.</source>
        <translation>Una tabla de unit,label o from,to,label.</translation>
    </message>
    <message>
        <source>The kind of fault.</source>
        <translation>El tipo de fallo.</translation>
    </message>
    <message>
        <source>Rule on a disagreement between labellers.</source>
        <translation>Resolver un desacuerdo entre quienes etiquetan.</translation>
    </message>
    <message>
        <source>Record a decision on a unit or a stretch, with the model&apos;s evidence.</source>
        <translation>Registrar una decisión sobre una unidad o un tramo, con la evidencia del modelo.</translation>
    </message>
    <message>
        <source>Write the current labels, the current decisions or every record, as CSV or xlsx.</source>
        <translation>Escribir las etiquetas actuales, las decisiones actuales o todos los registros, como CSV o xlsx.</translation>
    </message>
    <message>
        <source>Only rows with these words.</source>
        <translation>Solo las filas con estas palabras.</translation>
    </message>
    <message>
        <source>The report is %1.</source>
        <translation>El informe es %1.</translation>
    </message>
    <message>
        <source>Write a unit&apos;s record, or the summary of a period, as PDF.</source>
        <translation>Escribir la ficha de una unidad, o el resumen de un periodo, en PDF.</translation>
    </message>
    <message>
        <source>Cancelled. Nothing was changed.</source>
        <translation>Cancelado. No se ha cambiado nada.</translation>
    </message>
    <message>
        <source>The computer ran out of memory. Close other programs or use less data.</source>
        <translation>El equipo se ha quedado sin memoria. Cierre otros programas o use menos datos.</translation>
    </message>
    <message>
        <source>Unexpected failure: %1. Please report it.</source>
        <translation>Error inesperado: %1. Por favor, notifíquelo.</translation>
    </message>
    <message>
        <source>Test curves</source>
        <translation>Curvas de ensayo</translation>
    </message>
    <message>
        <source>Machine history</source>
        <translation>Histórico de máquina</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>Conforme</translation>
    </message>
    <message>
        <source>Bad</source>
        <translation>Defectuosa</translation>
    </message>
    <message>
        <source>Unsure</source>
        <translation>Dudosa</translation>
    </message>
    <message>
        <source>Withdrawn</source>
        <translation>Anulada</translation>
    </message>
    <message>
        <source>Chosen by hand</source>
        <translation>Elegida a mano</translation>
    </message>
    <message>
        <source>Imported</source>
        <translation>Importada</translation>
    </message>
    <message>
        <source>Suggested</source>
        <translation>Sugerida</translation>
    </message>
    <message>
        <source>Drawn at random</source>
        <translation>Elegida al azar</translation>
    </message>
    <message>
        <source>Not scored</source>
        <translation>Sin puntuar</translation>
    </message>
    <message>
        <source>Pass</source>
        <translation>Pasa</translation>
    </message>
    <message>
        <source>Check by hand</source>
        <translation>Revisar a mano</translation>
    </message>
    <message>
        <source>Fail</source>
        <translation>No pasa</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Liberar</translation>
    </message>
    <message>
        <source>Retest</source>
        <translation>Reensayar</translation>
    </message>
    <message>
        <source>Rework</source>
        <translation>Retrabajar</translation>
    </message>
    <message>
        <source>Scrap</source>
        <translation>Desechar</translation>
    </message>
    <message>
        <source>Acknowledge</source>
        <translation>Reconocer</translation>
    </message>
    <message>
        <source>Inspect</source>
        <translation>Inspeccionar</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Parar</translation>
    </message>
    <message>
        <source>Keep running</source>
        <translation>Continuar</translation>
    </message>
    <message>
        <source>No filter</source>
        <translation>Sin filtro</translation>
    </message>
    <message>
        <source>Smooth the score (pre)</source>
        <translation>Suavizar puntuación (pre)</translation>
    </message>
    <message>
        <source>Smooth the alarms (post)</source>
        <translation>Suavizar alarmas (post)</translation>
    </message>
    <message>
        <source>%1 v%2</source>
        <translation>%1 v%2</translation>
    </message>
    <message>
        <source>%1 (test %2)</source>
        <translation>%1 (ensayo %2)</translation>
    </message>
    <message>
        <source>%1 has no signal &quot;%2&quot;. The nearest name is &quot;%3&quot;. Correct the name, or use data that has this signal.</source>
        <translation>%1 no tiene la señal &quot;%2&quot;. El nombre más parecido es &quot;%3&quot;. Corrija el nombre o use datos que tengan esta señal.</translation>
    </message>
    <message>
        <source>Stored samples are damaged. Restore the workspace from a backup.</source>
        <translation>Las muestras guardadas están dañadas. Restaure el espacio de trabajo desde una copia de seguridad.</translation>
    </message>
    <message>
        <source>The setting %1 cannot be &quot;%2&quot;. Use one of: %3.</source>
        <translation>El ajuste %1 no puede ser &quot;%2&quot;. Use uno de estos: %3.</translation>
    </message>
    <message>
        <source>The setting %1 cannot be &quot;%2&quot;. Use a whole number from %3 to %4.</source>
        <translation>El ajuste %1 no puede ser &quot;%2&quot;. Use un número entero de %3 a %4.</translation>
    </message>
    <message>
        <source>The setting %1 cannot be &quot;%2&quot;. Use a number from %3 to %4.</source>
        <translation>El ajuste %1 no puede ser &quot;%2&quot;. Use un número de %3 a %4.</translation>
    </message>
    <message>
        <source>There is no setting &quot;%1&quot; here. Use one of: %2.</source>
        <translation>Aquí no existe el ajuste &quot;%1&quot;. Use uno de estos: %2.</translation>
    </message>
    <message>
        <source>%1 days</source>
        <translation>%1 días</translation>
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
        <translation>de %1 a %2</translation>
    </message>
    <message>
        <source>at %1</source>
        <translation>en el instante %1</translation>
    </message>
    <message>
        <source>%1 is too high %2: %3 where %4 is expected.</source>
        <translation>%1 tiene un valor demasiado alto %2: %3 cuando se espera %4.</translation>
    </message>
    <message>
        <source>%1 is too low %2: %3 where %4 is expected.</source>
        <translation>%1 tiene un valor demasiado bajo %2: %3 cuando se espera %4.</translation>
    </message>
    <message>
        <source>The curve leaves the expected band in places, but its score is under the threshold.</source>
        <translation>La curva se sale de la banda esperada en algunos puntos, pero su puntuación está por debajo del umbral.</translation>
    </message>
    <message>
        <source>The curve stays within the expected band.</source>
        <translation>La curva se mantiene dentro de la banda esperada.</translation>
    </message>
    <message>
        <source>The test took %1, where %2 is usual.</source>
        <translation>El ensayo duró %1, cuando lo habitual es %2.</translation>
    </message>
    <message>
        <source>The curve is as expected, but its score is over the threshold.</source>
        <translation>La curva es la esperada, pero su puntuación supera el umbral.</translation>
    </message>
    <message>
        <source>Both costs are zero, so every threshold is equally cheap. Enter what a false alarm and a miss cost.</source>
        <translation>Ambos costes son cero, así que todos los umbrales cuestan lo mismo. Indique cuánto cuestan una falsa alarma y un defecto no detectado.</translation>
    </message>
    <message>
        <source>At these costs, checking by hand saves nothing.</source>
        <translation>Con estos costes, revisar a mano no ahorra nada.</translation>
    </message>
    <message>
        <source>False alarms cost nothing, so this threshold catches every labelled defect.</source>
        <translation>Las falsas alarmas no cuestan nada, así que este umbral detecta todos los defectos etiquetados.</translation>
    </message>
    <message>
        <source>Misses cost nothing, so this threshold raises no false alarm.</source>
        <translation>Los defectos no detectados no cuestan nada, así que este umbral no da ninguna falsa alarma.</translation>
    </message>
    <message>
        <source>Only a history has events. For test curves, use the rule &quot;cost&quot;.</source>
        <translation>Solo un histórico tiene eventos. Para curvas de ensayo, use la regla &quot;cost&quot;.</translation>
    </message>
    <message>
        <source>Equal scores cannot be told apart, so only %1 are flagged.</source>
        <translation>Las puntuaciones iguales no se pueden distinguir, así que solo se señala el %1.</translation>
    </message>
    <message>
        <source>Promising at most %1 false alarms takes %2 units labelled good, and there are %3. Label more, or allow more false alarms.</source>
        <translation>Para garantizar como máximo %1 de falsas alarmas hacen falta %2 unidades etiquetadas como buenas, y hay %3. Etiquete más o admita más falsas alarmas.</translation>
    </message>
    <message>
        <source>Lowest cost</source>
        <translation>Menor coste</translation>
    </message>
    <message>
        <source>Lowest cost by events</source>
        <translation>Menor coste por eventos</translation>
    </message>
    <message>
        <source>Best balance (F1)</source>
        <translation>Mejor equilibrio (F1)</translation>
    </message>
    <message>
        <source>Catch at least</source>
        <translation>Detectar al menos</translation>
    </message>
    <message>
        <source>False alarms at most</source>
        <translation>Falsas alarmas, máx.</translation>
    </message>
    <message>
        <source>Inspect at most</source>
        <translation>Inspeccionar, máx.</translation>
    </message>
    <message>
        <source>Far outside training (box)</source>
        <translation>Lejos de lo entrenado (box)</translation>
    </message>
    <message>
        <source>Above all training (max)</source>
        <translation>Supera lo entrenado (max)</translation>
    </message>
    <message>
        <source>Set by hand</source>
        <translation>Fijado a mano</translation>
    </message>
    <message>
        <source>The share of the labelled defects to catch (recall).</source>
        <translation>La proporción de los defectos etiquetados que hay que detectar (sensibilidad).</translation>
    </message>
    <message>
        <source>The share of good units that may be flagged (a conformal bound).</source>
        <translation>La proporción de unidades buenas que se pueden señalar (una cota conformal).</translation>
    </message>
    <message>
        <source>The share of all units that can be inspected.</source>
        <translation>La proporción del total de unidades que se puede inspeccionar.</translation>
    </message>
    <message>
        <source>Flags what lies above this percentile of the training scores.</source>
        <translation>Señala lo que supera este percentil de las puntuaciones del entrenamiento.</translation>
    </message>
    <message>
        <source>The chance that a healthy sample is flagged.</source>
        <translation>La probabilidad de que se señale una muestra normal.</translation>
    </message>
    <message>
        <source>The threshold itself.</source>
        <translation>El propio umbral.</translation>
    </message>
    <message>
        <source>Only bad ones are labelled, so false alarms cannot be counted. Label some good ones too.</source>
        <translation>Solo hay etiquetas de malas, así que no se pueden contar las falsas alarmas. Etiquete también algunas buenas.</translation>
    </message>
    <message>
        <source>Nothing is labelled bad, so misses cannot be counted. Label some bad ones too.</source>
        <translation>No hay etiquetas de malas, así que no se pueden contar los defectos no detectados. Etiquete también algunas malas.</translation>
    </message>
    <message>
        <source>Nothing is labelled yet, so the threshold goes by percentile. With good and bad labels you would see missed defects, false alarms and their cost.</source>
        <translation>Aún no hay nada etiquetado, así que el umbral se fija por percentil. Con etiquetas de buenas y malas vería los defectos no detectados, las falsas alarmas y su coste.</translation>
    </message>
    <message>
        <source>Nothing here could be scored, so there is no threshold to choose. Use a model that fits this data.</source>
        <translation>Aquí no se pudo puntuar nada, así que no hay umbral que elegir. Use un modelo adecuado para estos datos.</translation>
    </message>
    <message>
        <source>The rule &quot;%1&quot; needs labels. %2</source>
        <translation>La regla &quot;%1&quot; necesita etiquetas. %2</translation>
    </message>
    <message>
        <source>All scores are equal, so no threshold can tell them apart.</source>
        <translation>Todas las puntuaciones son iguales, así que ningún umbral puede distinguirlas.</translation>
    </message>
    <message>
        <source>This detector gives no probabilities, so alpha was taken as a share of the training scores.</source>
        <translation>Este detector no da probabilidades, así que alfa se tomó como una proporción de las puntuaciones del entrenamiento.</translation>
    </message>
    <message>
        <source>The stored model is damaged. Train it again, or restore the workspace from a backup.</source>
        <translation>El modelo guardado está dañado. Vuelva a entrenarlo o restaure el espacio de trabajo desde una copia de seguridad.</translation>
    </message>
    <message>
        <source>The model comes from a newer version of Linegauge. Install the newer version.</source>
        <translation>El modelo procede de una versión más reciente de Linegauge. Instale esa versión.</translation>
    </message>
    <message>
        <source>Works on</source>
        <translation>Trabaja con</translation>
    </message>
    <message>
        <source>Six statistics of each window, or the samples themselves.</source>
        <translation>Seis estadísticos de cada ventana, o las propias muestras.</translation>
    </message>
    <message>
        <source>A baseline for signals that move together: flags what the main patterns cannot rebuild.</source>
        <translation>Método de referencia para señales que varían juntas: señala lo que los patrones principales no pueden reconstruir.</translation>
    </message>
    <message>
        <source>Variance kept</source>
        <translation>Varianza retenida</translation>
    </message>
    <message>
        <source>The share of the variance that the main patterns explain.</source>
        <translation>La proporción de la varianza que explican los patrones principales.</translation>
    </message>
    <message>
        <source>A baseline for a few thousand examples: draws a frontier around the usual ones.</source>
        <translation>Método de referencia para unos miles de ejemplos: traza una frontera alrededor de los habituales.</translation>
    </message>
    <message>
        <source>Share outside</source>
        <translation>Proporción fuera</translation>
    </message>
    <message>
        <source>The share of the training data that may lie outside the frontier (nu).</source>
        <translation>La proporción de los datos de entrenamiento que puede quedar fuera de la frontera (nu).</translation>
    </message>
    <message>
        <source>A baseline for almost any data: flags what a few random cuts set apart.</source>
        <translation>Método de referencia para casi cualquier dato: señala lo que queda aislado con unos pocos cortes al azar.</translation>
    </message>
    <message>
        <source>Trees</source>
        <translation>Árboles</translation>
    </message>
    <message>
        <source>More trees give steadier scores.</source>
        <translation>Más árboles dan puntuaciones más estables.</translation>
    </message>
    <message>
        <source>A baseline for data with several normal states: flags what is lonelier than its neighbours.</source>
        <translation>Método de referencia para datos con varios estados normales: señala lo que está más aislado que sus vecinos.</translation>
    </message>
    <message>
        <source>Neighbours</source>
        <translation>Vecinos</translation>
    </message>
    <message>
        <source>How many neighbours to compare with.</source>
        <translation>Con cuántos vecinos comparar.</translation>
    </message>
    <message>
        <source>A baseline for plenty of data: flags what a small neural network cannot rebuild.</source>
        <translation>Método de referencia para datos abundantes: señala lo que una pequeña red neuronal no puede reconstruir.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a condition. Write it as in &quot;Power &gt; 0 and Speed &gt;= 5&quot;.</source>
        <translation>&quot;%1&quot; no es una condición. Escríbala como en &quot;Potencia &gt; 0 and Velocidad &gt;= 5&quot;.</translation>
    </message>
    <message>
        <source>The history</source>
        <translation>El histórico</translation>
    </message>
    <message>
        <source>Running time</source>
        <translation>Tiempo en marcha</translation>
    </message>
    <message>
        <source>Idle time</source>
        <translation>Tiempo en reposo</translation>
    </message>
    <message>
        <source>running, part %1</source>
        <translation>en marcha, parte %1</translation>
    </message>
    <message>
        <source>idle, part %1</source>
        <translation>en reposo, parte %1</translation>
    </message>
    <message>
        <source>time on</source>
        <translation>tiempo activa</translation>
    </message>
    <message>
        <source>The detector &quot;ensemble&quot; needs a target. Choose the signal to predict.</source>
        <translation>El detector &quot;ensemble&quot; necesita un objetivo. Elija la señal que debe predecir.</translation>
    </message>
    <message>
        <source>The target &quot;%1&quot; is constant in the training period, so there is nothing to learn. Choose another target or period.</source>
        <translation>El objetivo &quot;%1&quot; es constante en el periodo de entrenamiento, así que no hay nada que aprender. Elija otro objetivo u otro periodo.</translation>
    </message>
    <message>
        <source>Typical error (RMSE)</source>
        <translation>Error típico (RMSE)</translation>
    </message>
    <message>
        <source>Calibration curve</source>
        <translation>Curva de calibración</translation>
    </message>
    <message>
        <source>On blocks of time that the members had not seen. On the diagonal, the bands mean what they say.</source>
        <translation>Con bloques de tiempo que los miembros no habían visto. Sobre la diagonal, las bandas cumplen lo que indican.</translation>
    </message>
    <message>
        <source>Predicted share below a value</source>
        <translation>Proporción prevista bajo un valor</translation>
    </message>
    <message>
        <source>Observed share</source>
        <translation>Proporción observada</translation>
    </message>
    <message>
        <source>Wilson interval</source>
        <translation>Intervalo de Wilson</translation>
    </message>
    <message>
        <source>Ideal</source>
        <translation>Ideal</translation>
    </message>
    <message>
        <source>As trained</source>
        <translation>Sin recalibrar</translation>
    </message>
    <message>
        <source>Recalibrated</source>
        <translation>Recalibrado</translation>
    </message>
    <message>
        <source>Fit on held-out time</source>
        <translation>Ajuste en el tiempo reservado</translation>
    </message>
    <message>
        <source>Lower is better.</source>
        <translation>Cuanto menor, mejor.</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Medida</translation>
    </message>
    <message>
        <source>Calibration error</source>
        <translation>Error de calibración</translation>
    </message>
    <message>
        <source>Negative log-likelihood (NLL)</source>
        <translation>Log-verosimilitud negativa (NLL)</translation>
    </message>
    <message>
        <source>For one signal that follows from others, such as a bearing&apos;s temperature from load and weather: predicts it with a confidence band.</source>
        <translation>Para una señal que depende de otras, como la temperatura de un rodamiento según la carga y el clima: la predice con una banda de confianza.</translation>
    </message>
    <message>
        <source>Alarm when it is</source>
        <translation>Alarma si está</translation>
    </message>
    <message>
        <source>Which side of the band means a fault.</source>
        <translation>Qué lado de la banda indica un fallo.</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Puntuación</translation>
    </message>
    <message>
        <source>Loss</source>
        <translation>Pérdida</translation>
    </message>
    <message>
        <source>NLL members predict a variance too; MSE members are the comparison.</source>
        <translation>Los miembros NLL predicen también una varianza; los miembros MSE sirven de comparación.</translation>
    </message>
    <message>
        <source>Recalibrate</source>
        <translation>Recalibrar</translation>
    </message>
    <message>
        <source>Fit the band to the errors on held-out time.</source>
        <translation>Ajustar la banda a los errores del tiempo reservado.</translation>
    </message>
    <message>
        <source>Members</source>
        <translation>Miembros</translation>
    </message>
    <message>
        <source>How many networks make the ensemble.</source>
        <translation>Cuántas redes forman el ensamble.</translation>
    </message>
    <message>
        <source>Dropout</source>
        <translation>Dropout</translation>
    </message>
    <message>
        <source>The share of channels dropped in each pass.</source>
        <translation>La proporción de canales que se descartan en cada pasada.</translation>
    </message>
    <message>
        <source>The detector &quot;sparse-ae&quot; needs the signal that marks running. Choose it with the setting &quot;running&quot;.</source>
        <translation>El detector &quot;sparse-ae&quot; necesita la señal que indica la marcha. Elíjala con el ajuste &quot;running&quot;.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; marks %2 usable cycles in the training period, and at least %3 are needed. Choose a signal that switches between running and idle, or a longer period.</source>
        <translation>&quot;%1&quot; marca %2 ciclos útiles en el periodo de entrenamiento, y hacen falta al menos %3. Elija una señal que alterne entre marcha y reposo, o un periodo más largo.</translation>
    </message>
    <message>
        <source>The last cycle ran for %1 and was idle for %2.</source>
        <translation>El último ciclo estuvo %1 en marcha y %2 en reposo.</translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation>Ciclos</translation>
    </message>
    <message>
        <source>The machine runs while %1 is above %2.</source>
        <translation>La máquina está en marcha mientras %1 está por encima de %2.</translation>
    </message>
    <message>
        <source>The machine runs while %1 is below %2.</source>
        <translation>La máquina está en marcha mientras %1 está por debajo de %2.</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Cantidad</translation>
    </message>
    <message>
        <source>Learnt from</source>
        <translation>Usados para aprender</translation>
    </message>
    <message>
        <source>Left out for a gap</source>
        <translation>Omitidos por un hueco</translation>
    </message>
    <message>
        <source>Left out for a frozen sensor</source>
        <translation>Omitidos por un sensor congelado</translation>
    </message>
    <message>
        <source>For machines that run and rest in turn, such as compressors and presses: judges each cycle as a whole.</source>
        <translation>Para máquinas que alternan marcha y reposo, como compresores y prensas: evalúa cada ciclo en su conjunto.</translation>
    </message>
    <message>
        <source>Marks running</source>
        <translation>Indica marcha</translation>
    </message>
    <message>
        <source>The signal that shows when the machine runs.</source>
        <translation>La señal que muestra cuándo está en marcha la máquina.</translation>
    </message>
    <message>
        <source>Runs when it is</source>
        <translation>En marcha si está</translation>
    </message>
    <message>
        <source>Whether that signal is high or low while the machine runs.</source>
        <translation>Si esa señal está alta o baja mientras la máquina está en marcha.</translation>
    </message>
    <message>
        <source>Networks</source>
        <translation>Redes</translation>
    </message>
    <message>
        <source>One network reads the analogue signals, and one the digital.</source>
        <translation>Una red lee las señales analógicas y otra las digitales.</translation>
    </message>
    <message>
        <source>No signal changes its level in the training period, so there are no events to learn from. Choose a period in which the machine works.</source>
        <translation>Ninguna señal cambia de nivel en el periodo de entrenamiento, así que no hay eventos de los que aprender. Elija un periodo en el que la máquina trabaje.</translation>
    </message>
    <message>
        <source>%1 went on</source>
        <translation>%1 se activó</translation>
    </message>
    <message>
        <source>%1 went off</source>
        <translation>%1 se desactivó</translation>
    </message>
    <message>
        <source>%1 before %2; training only saw the reverse.</source>
        <translation>%1 y después %2; en el entrenamiento solo ocurrió al revés.</translation>
    </message>
    <message>
        <source>%1 and then %2, which training never saw.</source>
        <translation>%1 y después %2, algo que nunca ocurrió en el entrenamiento.</translation>
    </message>
    <message>
        <source>How often an event of the row&apos;s signal is followed by one of the column&apos;s. %1 of the entries reach C_TH = %2; dots fall short of it.</source>
        <translation>Con qué frecuencia a un evento de la señal de la fila le sigue uno de la señal de la columna. El %1 de las casillas alcanza C_TH = %2; los puntos no llegan.</translation>
    </message>
    <message>
        <source>Signal connection matrix</source>
        <translation>Matriz de conexión de señales</translation>
    </message>
    <message>
        <source>The detector &quot;structured-tdnn&quot; needs both healthy time and stretches labelled bad within the training period. Label some faults, or use structured-ae, which needs no labels.</source>
        <translation>El detector &quot;structured-tdnn&quot; necesita, dentro del periodo de entrenamiento, tiempo sin fallos y tramos etiquetados como malos. Etiquete algunos fallos o use structured-ae, que no necesita etiquetas.</translation>
    </message>
    <message>
        <source>Structure</source>
        <translation>Estructura</translation>
    </message>
    <message>
        <source>Weak connections stay cut (lasting), only start at zero as in the paper, or are left alone.</source>
        <translation>Las conexiones débiles quedan cortadas (lasting), solo empiezan en cero como en el artículo, o no se tocan.</translation>
    </message>
    <message>
        <source>How often one signal&apos;s events must follow another&apos;s for the two to be connected.</source>
        <translation>Con qué frecuencia los eventos de una señal deben seguir a los de otra para que ambas se conecten.</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Niveles</translation>
    </message>
    <message>
        <source>Into how many levels an analogue signal is divided to find its events.</source>
        <translation>En cuántos niveles se divide una señal analógica para hallar sus eventos.</translation>
    </message>
    <message>
        <source>Optimiser</source>
        <translation>Optimizador</translation>
    </message>
    <message>
        <source>Adam also learns signals that seldom switch. The paper uses SGD with momentum.</source>
        <translation>Adam aprende también las señales que rara vez conmutan. El artículo usa SGD con momento.</translation>
    </message>
    <message>
        <source>For PLC sequences of on/off signals: learns their order from healthy running, and needs no labels.</source>
        <translation>Para secuencias de PLC con señales todo/nada: aprende su orden del funcionamiento normal y no necesita etiquetas.</translation>
    </message>
    <message>
        <source>For PLC sequences with labelled faults: learns to recognise those faults again.</source>
        <translation>Para secuencias de PLC con fallos etiquetados: aprende a reconocer de nuevo esos fallos.</translation>
    </message>
    <message>
        <source>A baseline for PLC sequences: predicts each sample from the few before it.</source>
        <translation>Método de referencia para secuencias de PLC: predice cada muestra a partir de las inmediatamente anteriores.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is both the target and an input, so the model would only copy it. Remove it from the inputs.</source>
        <translation>&quot;%1&quot; es a la vez el objetivo y una entrada, así que el modelo solo la copiaría. Quítela de las entradas.</translation>
    </message>
    <message>
        <source>Left out, as most of their values in the training period are missing: %1.</source>
        <translation>Omitidas porque falta la mayoría de sus valores en el periodo de entrenamiento: %1.</translation>
    </message>
    <message>
        <source>%1 has no input with values in the training period. Choose other inputs or another period.</source>
        <translation>%1 no tiene ninguna entrada con valores en el periodo de entrenamiento. Elija otras entradas u otro periodo.</translation>
    </message>
    <message>
        <source>The dataset &quot;%1&quot;</source>
        <translation>El conjunto de datos &quot;%1&quot;</translation>
    </message>
    <message>
        <source>Only a hybrid model can be recalibrated. Train this one again on the good stretch instead.</source>
        <translation>Solo se puede recalibrar un modelo hybrid. En su lugar, vuelva a entrenar este con el tramo bueno.</translation>
    </message>
    <message>
        <source>The training period is too short: it has %1 usable samples, and this detector needs %2. Choose a longer period, or loosen the condition.</source>
        <translation>El periodo de entrenamiento es demasiado corto: tiene %1 muestras útiles y este detector necesita %2. Elija un periodo más largo o relaje la condición.</translation>
    </message>
    <message>
        <source>Every signal is constant in the training period: the machine is in a single state, and there is nothing to learn. Choose a run that includes the start-up.</source>
        <translation>Todas las señales son constantes en el periodo de entrenamiento: la máquina está en un único estado y no hay nada que aprender. Elija una marcha que incluya el arranque.</translation>
    </message>
    <message>
        <source>Only %1 samples of the training period are steady and healthy. Choose a run that goes on for longer after the start-up.</source>
        <translation>Solo %1 muestras del periodo de entrenamiento son estables y sin fallos. Elija una marcha que dure más tras el arranque.</translation>
    </message>
    <message>
        <source>1. States of the run</source>
        <translation>1. Estados de la marcha</translation>
    </message>
    <message>
        <source>First principal component</source>
        <translation>Primera componente principal</translation>
    </message>
    <message>
        <source>Second principal component</source>
        <translation>Segunda componente principal</translation>
    </message>
    <message>
        <source>Steady</source>
        <translation>Estable</translation>
    </message>
    <message>
        <source>Transient</source>
        <translation>Transitorio</translation>
    </message>
    <message>
        <source>Outlying</source>
        <translation>Atípico</translation>
    </message>
    <message>
        <source>Check that start-up and steady running are told apart. Signals used: %1.</source>
        <translation>Compruebe que se distinguen el arranque y el régimen estable. Señales usadas: %1.</translation>
    </message>
    <message>
        <source>Against people&apos;s labels.</source>
        <translation>Frente a las etiquetas de las personas.</translation>
    </message>
    <message>
        <source>Against labels from clustering. This shows agreement with those, not accuracy.</source>
        <translation>Frente a etiquetas obtenidas por agrupamiento. Esto muestra la concordancia con ellas, no la exactitud.</translation>
    </message>
    <message>
        <source>2. Members and weights</source>
        <translation>2. Miembros y pesos</translation>
    </message>
    <message>
        <source>On the validation fifth.</source>
        <translation>Con la quinta parte de validación.</translation>
    </message>
    <message>
        <source>Member</source>
        <translation>Miembro</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Peso</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Ajustes</translation>
    </message>
    <message>
        <source>3. Confusion matrices</source>
        <translation>3. Matrices de confusión</translation>
    </message>
    <message>
        <source>On the test fifth.</source>
        <translation>Con la quinta parte de prueba.</translation>
    </message>
    <message>
        <source>Caught</source>
        <translation>Detectadas</translation>
    </message>
    <message>
        <source>Missed</source>
        <translation>No detectadas</translation>
    </message>
    <message>
        <source>False</source>
        <translation>Falsas</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>Pasan</translation>
    </message>
    <message>
        <source>Vote</source>
        <translation>Votación</translation>
    </message>
    <message>
        <source>For a machine with an acceptance run from start-up to steady state: three methods vote on every sample, and can be recalibrated on site.</source>
        <translation>Para una máquina con una marcha de aceptación desde el arranque hasta el régimen estable: tres métodos votan en cada muestra y pueden recalibrarse in situ.</translation>
    </message>
    <message>
        <source>Who votes</source>
        <translation>Quién vota</translation>
    </message>
    <message>
        <source>All three members, or one alone for comparison.</source>
        <translation>Los tres miembros, o uno solo para comparar.</translation>
    </message>
    <message>
        <source>%1 neighbours, %2 outside</source>
        <translation>%1 vecinos, %2 fuera</translation>
    </message>
    <message>
        <source>%1 epochs, batches of %2</source>
        <translation>%1 épocas, bloques de %2</translation>
    </message>
    <message>
        <source>The signal &quot;%1&quot; was left out: most units have no values for it.</source>
        <translation>Se omitió la señal &quot;%1&quot;: la mayoría de las unidades no tienen valores para ella.</translation>
    </message>
    <message>
        <source>Training needs at least %1 usable units, and &quot;%2&quot; has %3. Import more. %4</source>
        <translation>El entrenamiento necesita al menos %1 unidades útiles, y &quot;%2&quot; tiene %3. Importe más. %4</translation>
    </message>
    <message>
        <source>Units left out of training: %1. %2</source>
        <translation>Unidades omitidas del entrenamiento: %1. %2</translation>
    </message>
    <message>
        <source>The model &quot;%1&quot; was trained on another kind of data than &quot;%2&quot; holds. Choose another model.</source>
        <translation>El modelo &quot;%1&quot; se entrenó con un tipo de datos distinto del que contiene &quot;%2&quot;. Elija otro modelo.</translation>
    </message>
    <message>
        <source>The curve</source>
        <translation>La curva</translation>
    </message>
    <message>
        <source>The curve is too short: it has %1 samples, and the model needs %2. Test the unit again.</source>
        <translation>La curva es demasiado corta: tiene %1 muestras y el modelo necesita %2. Vuelva a ensayar la unidad.</translation>
    </message>
    <message>
        <source>The curve has no values for &quot;%1&quot;. Check the sensor and test the unit again.</source>
        <translation>La curva no tiene valores de &quot;%1&quot;. Revise el sensor y vuelva a ensayar la unidad.</translation>
    </message>
    <message>
        <source>The curve has values too extreme to score. Check the sensor and test the unit again.</source>
        <translation>La curva tiene valores demasiado extremos para puntuarla. Revise el sensor y vuelva a ensayar la unidad.</translation>
    </message>
    <message>
        <source>More labels still pay.</source>
        <translation>Aún compensa etiquetar más.</translation>
    </message>
    <message>
        <source>The last half of the labels gained little.</source>
        <translation>La última mitad de las etiquetas aportó poco.</translation>
    </message>
    <message>
        <source>Learning curve</source>
        <translation>Curva de aprendizaje</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Etiquetas</translation>
    </message>
    <message>
        <source>For any test curves, and the one to start with: looks at shape, level and length, and learns from every label.</source>
        <translation>Para cualquier curva de ensayo, y el indicado para empezar: examina forma, nivel y duración, y aprende de cada etiqueta.</translation>
    </message>
    <message>
        <source>For vacuum and pressure tests: a small neural network predicts each sample and says how unsure it is.</source>
        <translation>Para ensayos de vacío y de presión: una pequeña red neuronal predice cada muestra e indica su incertidumbre.</translation>
    </message>
    <message>
        <source>The network&apos;s uncertainty, as published, or its squared error.</source>
        <translation>La incertidumbre de la red, como en la publicación, o su error cuadrático.</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>Pasadas</translation>
    </message>
    <message>
        <source>Runs of the network for each window.</source>
        <translation>Ejecuciones de la red por cada ventana.</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Escala</translation>
    </message>
    <message>
        <source>auto takes the logarithm of signals that span decades, such as vacuum pressures.</source>
        <translation>auto toma el logaritmo de las señales que abarcan varios órdenes de magnitud, como las presiones de vacío.</translation>
    </message>
    <message>
        <source>For test curves that should all look alike: a band around the typical curve, and a check of the length.</source>
        <translation>Para curvas de ensayo que deberían ser todas parecidas: una banda alrededor de la curva típica y un control de la duración.</translation>
    </message>
    <message>
        <source>Alignment</source>
        <translation>Alineación</translation>
    </message>
    <message>
        <source>Compare curves second by second (time), or stretched to equal length. auto takes what gives the tighter band.</source>
        <translation>Comparar las curvas segundo a segundo (time) o estiradas a la misma duración. auto toma lo que dé la banda más estrecha.</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Objetivo</translation>
    </message>
    <message>
        <source>The signal to predict from the others.</source>
        <translation>La señal que se predice a partir de las demás.</translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation>Alfa</translation>
    </message>
    <message>
        <source>Epochs</source>
        <translation>Épocas</translation>
    </message>
    <message>
        <source>Rounds through the training data.</source>
        <translation>Recorridos por los datos de entrenamiento.</translation>
    </message>
    <message>
        <source>Learning rate</source>
        <translation>Tasa de aprendizaje</translation>
    </message>
    <message>
        <source>The size of each step in training.</source>
        <translation>El tamaño de cada paso del entrenamiento.</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Ventana</translation>
    </message>
    <message>
        <source>How many past samples the model looks at.</source>
        <translation>Cuántas muestras anteriores examina el modelo.</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>Entradas</translation>
    </message>
    <message>
        <source>The signals to read; all if none is chosen.</source>
        <translation>Las señales que se leen; todas si no se elige ninguna.</translation>
    </message>
    <message>
        <source>Only when</source>
        <translation>Solo cuando</translation>
    </message>
    <message>
        <source>A condition such as &quot;Power &gt; 0&quot;. Other samples are neither learnt from nor scored.</source>
        <translation>Una condición como &quot;Potencia &gt; 0&quot;. Las demás muestras no se usan para aprender ni se puntúan.</translation>
    </message>
    <message>
        <source>There is no detector &quot;%1&quot; for this kind of data. Use one of: %2.</source>
        <translation>No existe el detector &quot;%1&quot; para este tipo de datos. Use uno de estos: %2.</translation>
    </message>
    <message>
        <source>a quote is opened and never closed, so the file may be cut off. Export it again.</source>
        <translation>se abren comillas que no se cierran, así que el archivo puede estar cortado. Vuelva a exportarlo.</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>Leyendo %1</translation>
    </message>
    <message>
        <source>%1 holds another kind of data or of time than %2. Import them into different datasets.</source>
        <translation>%1 contiene otro tipo de datos o de tiempo que %2. Impórtelos en conjuntos de datos distintos.</translation>
    </message>
    <message>
        <source>%1 has no rows of data. Export the data again, or choose another file.</source>
        <translation>%1 no tiene filas de datos. Vuelva a exportar los datos o elija otro archivo.</translation>
    </message>
    <message>
        <source>The text was read as %1. Use --encoding if letters look wrong.</source>
        <translation>El texto se leyó como %1. Use --encoding si las letras se ven mal.</translation>
    </message>
    <message>
        <source>%1: many rows share a time but differ in value. If they belong to several machines or units, name that column with --unit-column. Otherwise use --repeats first or spread.</source>
        <translation>%1: muchas filas tienen el mismo tiempo pero distinto valor. Si son de varias máquinas o unidades, indique esa columna con --unit-column. Si no, use --repeats first o spread.</translation>
    </message>
    <message>
        <source>The tags were brought onto one grid of %1; a tag keeps its last value until it is overdue. Use --step for another grid.</source>
        <translation>Los tags se llevaron a un paso de tiempo común de %1; cada tag conserva su último valor hasta que caduca. Use --step para otro paso.</translation>
    </message>
    <message>
        <source>Rows left out because their time is repeated (the first one stands): %1.</source>
        <translation>Filas omitidas porque su tiempo se repite (vale la primera): %1.</translation>
    </message>
    <message>
        <source>Repeated tests of a unit, all kept: %1.</source>
        <translation>Ensayos repetidos de una unidad, todos conservados: %1.</translation>
    </message>
    <message>
        <source>%1 has no column of labels. It needs the columns unit,label or from,to,label.</source>
        <translation>%1 no tiene columna de etiquetas. Necesita las columnas unit,label o from,to,label.</translation>
    </message>
    <message>
        <source>%1 does not fit this dataset. Test curves need the columns unit,label; a history needs from,to,label.</source>
        <translation>%1 no corresponde a este conjunto de datos. Las curvas de ensayo necesitan las columnas unit,label; un histórico necesita from,to,label.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a label. Use 1, bad or NOK; 0, good or OK; or unsure.</source>
        <translation>&quot;%1&quot; no es una etiqueta. Use 1, bad o NOK; 0, good u OK; o unsure.</translation>
    </message>
    <message>
        <source>the stretch needs a start and an end that is not before it. Correct the times.</source>
        <translation>el tramo necesita un inicio y un final que no sea anterior a él. Corrija los tiempos.</translation>
    </message>
    <message>
        <source>the channels were sampled at different times. Save each rate in a file of its own.</source>
        <translation>los canales se muestrearon en instantes distintos. Guarde cada frecuencia en su propio archivo.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; holds verdicts, so it is no signal. To take it as labels, use --label-column.</source>
        <translation>&quot;%1&quot; contiene veredictos, así que no es una señal. Para tomarla como etiquetas, use --label-column.</translation>
    </message>
    <message>
        <source>%1: a row per tag needs a tag, a time and a value. Name them with --tag-column, --time-column and --value-column.</source>
        <translation>%1: con una fila por tag hacen falta un tag, un tiempo y un valor. Indíquelos con --tag-column, --time-column y --value-column.</translation>
    </message>
    <message>
        <source>Left out, as they hold no measurements: %1.</source>
        <translation>Omitidas porque no contienen mediciones: %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in the column &quot;%2&quot; is not a number, and no other column holds numbers. Check the file, or its separator with --delimiter.</source>
        <translation>&quot;%1&quot; en la columna &quot;%2&quot; no es un número, y ninguna otra columna contiene números. Revise el archivo, o su separador con --delimiter.</translation>
    </message>
    <message>
        <source>%1 has no column of measurements beside unit and time. Check the file, or its separator with --delimiter.</source>
        <translation>%1 no tiene ninguna columna de mediciones aparte de unidad y tiempo. Revise el archivo, o su separador con --delimiter.</translation>
    </message>
    <message>
        <source>%1 has no column that looks like a time. Name it with --time-column, or use --time-column none to count the rows. The columns are: %2.</source>
        <translation>%1 no tiene ninguna columna que parezca de tiempo. Indíquela con --time-column, o use --time-column none para contar las filas. Las columnas son: %2.</translation>
    </message>
    <message>
        <source>the mark in &quot;%1&quot; could set off decimals or thousands. Say which is the decimal mark with --decimal point or comma.</source>
        <translation>el signo de &quot;%1&quot; podría separar decimales o miles. Indique cuál es el signo decimal con --decimal point o comma.</translation>
    </message>
    <message>
        <source>A row per sample</source>
        <translation>Una fila por muestra</translation>
    </message>
    <message>
        <source>A row per unit</source>
        <translation>Una fila por unidad</translation>
    </message>
    <message>
        <source>A column per unit</source>
        <translation>Una columna por unidad</translation>
    </message>
    <message>
        <source>A row per tag and time</source>
        <translation>Una fila por tag y tiempo</translation>
    </message>
    <message>
        <source>Kind of data</source>
        <translation>Tipo de datos</translation>
    </message>
    <message>
        <source>Test curves of units, or a machine&apos;s history.</source>
        <translation>Curvas de ensayo de unidades, o el histórico de una máquina.</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Disposición</translation>
    </message>
    <message>
        <source>What a row of the file stands for.</source>
        <translation>Qué representa una fila del archivo.</translation>
    </message>
    <message>
        <source>Unit or machine</source>
        <translation>Unidad o máquina</translation>
    </message>
    <message>
        <source>The column that names the unit or the machine, or &quot;none&quot;.</source>
        <translation>La columna que identifica la unidad o la máquina, o &quot;none&quot;.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tiempo</translation>
    </message>
    <message>
        <source>The time column, or &quot;none&quot; to count rows.</source>
        <translation>La columna de tiempo, o &quot;none&quot; para contar filas.</translation>
    </message>
    <message>
        <source>A column of verdicts to take as labels.</source>
        <translation>Una columna de veredictos que se toman como etiquetas.</translation>
    </message>
    <message>
        <source>Product type</source>
        <translation>Tipo de producto</translation>
    </message>
    <message>
        <source>The column with the product type.</source>
        <translation>La columna con el tipo de producto.</translation>
    </message>
    <message>
        <source>Lot</source>
        <translation>Lote</translation>
    </message>
    <message>
        <source>The column with the lot.</source>
        <translation>La columna con el lote.</translation>
    </message>
    <message>
        <source>Tag</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>With a row per tag: the column that names the signal.</source>
        <translation>Con una fila por tag: la columna que identifica la señal.</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>With a row per tag: the column with its value.</source>
        <translation>Con una fila por tag: la columna con su valor.</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Omitir</translation>
    </message>
    <message>
        <source>Columns to leave out, separated by commas.</source>
        <translation>Columnas que se omiten, separadas por comas.</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Zona horaria</translation>
    </message>
    <message>
        <source>For times with no offset, such as Europe/Berlin.</source>
        <translation>Para horas sin desfase; por ejemplo, Europe/Berlin.</translation>
    </message>
    <message>
        <source>Date order</source>
        <translation>Orden de fecha</translation>
    </message>
    <message>
        <source>Whether day, month or year comes first.</source>
        <translation>Si va primero el día, el mes o el año.</translation>
    </message>
    <message>
        <source>Numbers as time</source>
        <translation>Tiempo numérico</translation>
    </message>
    <message>
        <source>What a number in the time column means.</source>
        <translation>Qué significa un número en la columna de tiempo.</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Signo decimal</translation>
    </message>
    <message>
        <source>The mark before a number&apos;s fraction.</source>
        <translation>El signo que precede a los decimales de un número.</translation>
    </message>
    <message>
        <source>Separator</source>
        <translation>Separador</translation>
    </message>
    <message>
        <source>What stands between columns.</source>
        <translation>Lo que separa las columnas.</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Codificación</translation>
    </message>
    <message>
        <source>The character set, such as windows-1250.</source>
        <translation>El juego de caracteres, como windows-1250.</translation>
    </message>
    <message>
        <source>Header line</source>
        <translation>Línea de cabecera</translation>
    </message>
    <message>
        <source>The number of the line with the column names, or &quot;none&quot;.</source>
        <translation>El número de la línea con los nombres de las columnas, o &quot;none&quot;.</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Hoja</translation>
    </message>
    <message>
        <source>The name or number of a workbook&apos;s sheet.</source>
        <translation>El nombre o el número de una hoja del libro.</translation>
    </message>
    <message>
        <source>Missing values</source>
        <translation>Valores ausentes</translation>
    </message>
    <message>
        <source>Repeated times</source>
        <translation>Tiempos repetidos</translation>
    </message>
    <message>
        <source>Keep the first row of each time, or spread the rows evenly up to the next time.</source>
        <translation>Conservar la primera fila de cada tiempo, o repartir las filas por igual hasta el tiempo siguiente.</translation>
    </message>
    <message>
        <source>Time step (s)</source>
        <translation>Paso de tiempo (s)</translation>
    </message>
    <message>
        <source>The grid for a row per tag, or the step where there is no time column. 0 works it out.</source>
        <translation>El paso común con una fila por tag, o el paso si no hay columna de tiempo. Con 0 se calcula solo.</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, línea %2: %3</translation>
    </message>
    <message>
        <source>Test curves. Tests: %1, signals: %2, rows read: %3.</source>
        <translation>Curvas de ensayo. Ensayos: %1, señales: %2, filas leídas: %3.</translation>
    </message>
    <message>
        <source>A history from %1 to %2. Signals: %3, rows read: %4.</source>
        <translation>Un histórico de %1 a %2. Señales: %3, filas leídas: %4.</translation>
    </message>
    <message>
        <source>Machines: %1.</source>
        <translation>Máquinas: %1.</translation>
    </message>
    <message>
        <source>%1: %2 (line %3).</source>
        <translation>%1: %2 (línea %3).</translation>
    </message>
    <message>
        <source>Rows left out as notes of the logger</source>
        <translation>Filas omitidas por ser notas del registrador</translation>
    </message>
    <message>
        <source>the row names no unit. Fill in the column &quot;%1&quot;.</source>
        <translation>la fila no indica ninguna unidad. Rellene la columna &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Lines left out as a footer</source>
        <translation>Líneas omitidas por ser un pie de tabla</translation>
    </message>
    <message>
        <source>Rows with the time of the row before</source>
        <translation>Filas con el tiempo de la fila anterior</translation>
    </message>
    <message>
        <source>Rows out of order, put in their place</source>
        <translation>Filas desordenadas, puestas en su sitio</translation>
    </message>
    <message>
        <source>Rows left out for having no time</source>
        <translation>Filas omitidas por no tener tiempo</translation>
    </message>
    <message>
        <source>Lines of text left out</source>
        <translation>Líneas de texto omitidas</translation>
    </message>
    <message>
        <source>the row holds no numbers. Correct or remove it.</source>
        <translation>la fila no contiene números. Corríjala o elimínela.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in the column &quot;%2&quot; is not a time. Correct it, or check --time-column and --date-order.</source>
        <translation>&quot;%1&quot; en la columna &quot;%2&quot; no es un tiempo. Corríjalo, o revise --time-column y --date-order.</translation>
    </message>
    <message>
        <source>the last row is incomplete, so the file is cut off. Copy or export it again, or remove that line.</source>
        <translation>la última fila está incompleta, así que el archivo está cortado. Vuelva a copiarlo o exportarlo, o elimine esa línea.</translation>
    </message>
    <message>
        <source>the row has %1 cells, but the table has %2 columns. Look for a stray separator, or decimal commas without quotes.</source>
        <translation>la fila tiene %1 celdas, pero la tabla tiene %2 columnas. Busque un separador de más, o comas decimales sin comillas.</translation>
    </message>
    <message>
        <source>Short rows, whose last values were taken as missing</source>
        <translation>Filas cortas, cuyos últimos valores se tomaron como ausentes</translation>
    </message>
    <message>
        <source>Text in &quot;%1&quot; was left out.</source>
        <translation>Se omitió el texto de &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in the column &quot;%2&quot; is not a number. Correct it, declare it with --missing, or leave the column out with --ignore.</source>
        <translation>&quot;%1&quot; en la columna &quot;%2&quot; no es un número. Corríjalo, declárelo con --missing u omita la columna con --ignore.</translation>
    </message>
    <message>
        <source>%1: the mark in &quot;%2&quot; could set off decimals or thousands. Say which is the decimal mark with --decimal point or comma.</source>
        <translation>%1: el signo de &quot;%2&quot; podría separar decimales o miles. Indique cuál es el signo decimal con --decimal point o comma.</translation>
    </message>
    <message>
        <source>there are more columns than the limit of %1. Export fewer columns.</source>
        <translation>hay más columnas que el límite de %1. Exporte menos columnas.</translation>
    </message>
    <message>
        <source>a cell is longer than the limit of %1 bytes. Check that this is a table and that its quotes are closed.</source>
        <translation>una celda supera el límite de %1 bytes. Compruebe que es una tabla y que sus comillas están cerradas.</translation>
    </message>
    <message>
        <source>%1 cannot be opened: %2. Check its name and permissions.</source>
        <translation>No se puede abrir %1: %2. Revise su nombre y sus permisos.</translation>
    </message>
    <message>
        <source>%1 has too many archives inside one another. Unpack it first.</source>
        <translation>%1 tiene demasiados archivos comprimidos unos dentro de otros. Descomprímalo primero.</translation>
    </message>
    <message>
        <source>%1 does not exist or is not a file. Check the name.</source>
        <translation>%1 no existe o no es un archivo. Revise el nombre.</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 GB. Split it into smaller files.</source>
        <translation>%1 supera el límite de %2 GB. Divídalo en archivos más pequeños.</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of 1 GB for workbooks and inner archives. Save it as CSV.</source>
        <translation>%1 supera el límite de 1 GB para libros de Excel y archivos comprimidos internos. Guárdelo como CSV.</translation>
    </message>
    <message>
        <source>The temporary folder %1 cannot take the data: %2. Free some space there.</source>
        <translation>La carpeta temporal %1 no admite los datos: %2. Libere espacio en ella.</translation>
    </message>
    <message>
        <source>Missing values: %1.</source>
        <translation>Valores ausentes: %1.</translation>
    </message>
    <message>
        <source>Constant signals: %1.</source>
        <translation>Señales constantes: %1.</translation>
    </message>
    <message>
        <source>Binary signals: %1.</source>
        <translation>Señales binarias: %1.</translation>
    </message>
    <message>
        <source>Signals that seem frozen, with their longest run of equal samples: %1.</source>
        <translation>Señales que parecen congeladas, con su serie más larga de muestras iguales: %1.</translation>
    </message>
    <message>
        <source>Gaps: %1. The longest lasts %2, from %3.</source>
        <translation>Huecos: %1. El más largo dura %2, desde %3.</translation>
    </message>
    <message>
        <source>%1 has no text on line %2. Correct --header-line.</source>
        <translation>%1 no tiene texto en la línea %2. Corrija --header-line.</translation>
    </message>
    <message>
        <source>%1 has no column &quot;%2&quot;. The nearest name is &quot;%3&quot;. Correct --%4.</source>
        <translation>%1 no tiene la columna &quot;%2&quot;. El nombre más parecido es &quot;%3&quot;. Corrija --%4.</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2. Choose another place, or free some space.</source>
        <translation>No se puede escribir %1: %2. Elija otra ubicación o libere espacio.</translation>
    </message>
    <message>
        <source>%1 would have more rows than Excel can hold. Export as CSV.</source>
        <translation>%1 tendría más filas de las que admite Excel. Exporte como CSV.</translation>
    </message>
    <message>
        <source>%1 is a workspace or a database, and is not overwritten. Choose another name.</source>
        <translation>%1 es un espacio de trabajo o una base de datos, y no se sobrescribe. Elija otro nombre.</translation>
    </message>
    <message>
        <source>The encoding &quot;%1&quot; is not known. Use a name such as windows-1252 or UTF-16.</source>
        <translation>No se reconoce la codificación &quot;%1&quot;. Use un nombre como windows-1252 o UTF-16.</translation>
    </message>
    <message>
        <source>%1 is empty. Export the data again, or choose another file.</source>
        <translation>%1 está vacío. Vuelva a exportar los datos o elija otro archivo.</translation>
    </message>
    <message>
        <source>%1 is a binary file, not a table. Export the data as CSV or xlsx.</source>
        <translation>%1 es un archivo binario, no una tabla. Exporte los datos como CSV o xlsx.</translation>
    </message>
    <message>
        <source>The time zone &quot;%1&quot; is not known. Use a name such as Europe/Berlin, or UTC+01:00.</source>
        <translation>No se reconoce la zona horaria &quot;%1&quot;. Use un nombre como Europe/Berlin, o UTC+01:00.</translation>
    </message>
    <message>
        <source>in &quot;%1&quot; the day or the month could come first, and no other date tells. Say which with --date-order dmy, mdy or ymd.</source>
        <translation>en &quot;%1&quot; podría ir primero el día o el mes, y ninguna otra fecha lo aclara. Indíquelo con --date-order dmy, mdy o ymd.</translation>
    </message>
    <message>
        <source>%1 does not exist in %2, where the clocks went forward. If the logger ignores summer time, give a fixed --time-zone such as UTC+01:00.</source>
        <translation>%1 no existe en %2, donde se adelantó la hora. Si el registrador ignora el horario de verano, indique una --time-zone fija, como UTC+01:00.</translation>
    </message>
    <message>
        <source>the hour from %1 is repeated, as when summer time ends. Give the plant&apos;s zone with --time-zone, such as Europe/Berlin.</source>
        <translation>la hora que empieza en %1 se repite, como al terminar el horario de verano. Indique la zona de la planta con --time-zone, como Europe/Berlin.</translation>
    </message>
    <message>
        <source>The times name no zone and were taken as UTC. Use --time-zone if they are local.</source>
        <translation>Las horas no indican zona y se tomaron como UTC. Use --time-zone si son locales.</translation>
    </message>
    <message>
        <source>The times were read as Excel dates. Use --time-format if they are not.</source>
        <translation>Los tiempos se leyeron como fechas de Excel. Use --time-format si no lo son.</translation>
    </message>
    <message>
        <source>%1 holds more than the limit of 1 GB of text. Save it as CSV.</source>
        <translation>%1 supera el límite de 1 GB de texto. Guárdelo como CSV.</translation>
    </message>
    <message>
        <source>%1 has no sheet &quot;%2&quot;. Choose one with --sheet: %3.</source>
        <translation>%1 no tiene la hoja &quot;%2&quot;. Elija una con --sheet: %3.</translation>
    </message>
    <message>
        <source>%1 has tables on several sheets. Choose one with --sheet: %2.</source>
        <translation>%1 tiene tablas en varias hojas. Elija una con --sheet: %2.</translation>
    </message>
    <message>
        <source>%1 is cut off, damaged or protected by a password. Copy or export it again.</source>
        <translation>%1 está cortado, dañado o protegido con contraseña. Vuelva a copiarlo o exportarlo.</translation>
    </message>
    <message>
        <source>%1 unpacks to more than the limit of %2 GB, or of %3 times its size. Unpack and split it first.</source>
        <translation>Al descomprimirse, %1 supera el límite de %2 GB o de %3 veces su tamaño. Descomprímalo y divídalo primero.</translation>
    </message>
    <message>
        <source>The folder %1 cannot be read. Check its name, and the connection to it.</source>
        <translation>No se puede leer la carpeta %1. Revise su nombre y la conexión con ella.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be %2. Correct the sender.</source>
        <translation>&quot;%1&quot; debe ser %2. Corrija el emisor.</translation>
    </message>
    <message>
        <source>text</source>
        <translation>texto</translation>
    </message>
    <message>
        <source>seconds, or ISO 8601 times</source>
        <translation>segundos, o fechas y horas ISO 8601</translation>
    </message>
    <message>
        <source>one number or null for each time</source>
        <translation>un número o null por cada tiempo</translation>
    </message>
    <message>
        <source>it is not JSON (%1, at byte %2). Correct the sender.</source>
        <translation>no es JSON (%1, en el byte %2). Corrija el emisor.</translation>
    </message>
    <message>
        <source>it needs &quot;time&quot; and &quot;signals&quot;. Correct the sender.</source>
        <translation>necesita &quot;time&quot; y &quot;signals&quot;. Corrija el emisor.</translation>
    </message>
    <message>
        <source>A message on %1</source>
        <translation>Un mensaje en %1</translation>
    </message>
    <message>
        <source>Retraining failed, and the model in service stays. %1</source>
        <translation>El reentrenamiento falló y se mantiene el modelo en servicio. %1</translation>
    </message>
    <message>
        <source>The message is kept as %1.</source>
        <translation>El mensaje se conserva como %1.</translation>
    </message>
    <message>
        <source>Nothing has arrived for %1. Check the tester and its connection.</source>
        <translation>No llega nada desde hace %1. Revise el equipo de ensayo y su conexión.</translation>
    </message>
    <message>
        <source>The source can be reached again.</source>
        <translation>La fuente vuelve a estar accesible.</translation>
    </message>
    <message>
        <source>Another program is already taking in live data for &quot;%1&quot;. Stop that one first.</source>
        <translation>Otro programa ya está recibiendo datos en vivo para &quot;%1&quot;. Deténgalo primero.</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Carpeta</translation>
    </message>
    <message>
        <source>Take new and growing files from this folder and those in it.</source>
        <translation>Tomar los archivos nuevos y los que crecen de esta carpeta y sus subcarpetas.</translation>
    </message>
    <message>
        <source>A test ends after (s)</source>
        <translation>Fin de ensayo tras (s)</translation>
    </message>
    <message>
        <source>A test that is written bit by bit is complete once it has not grown for this many seconds.</source>
        <translation>Un ensayo que se escribe poco a poco está completo cuando lleva estos segundos sin crecer.</translation>
    </message>
    <message>
        <source>MQTT broker</source>
        <translation>Bróker MQTT</translation>
    </message>
    <message>
        <source>mqtt://user@server:1883, or mqtts:// for TLS.</source>
        <translation>mqtt://usuario@servidor:1883, o mqtts:// para TLS.</translation>
    </message>
    <message>
        <source>Topic</source>
        <translation>Tema</translation>
    </message>
    <message>
        <source>The MQTT topic to take messages from; + and # are wildcards.</source>
        <translation>El tema (topic) MQTT del que se toman los mensajes; + y # son comodines.</translation>
    </message>
    <message>
        <source>Topic for verdicts</source>
        <translation>Tema de veredictos</translation>
    </message>
    <message>
        <source>Publish each verdict under this MQTT topic.</source>
        <translation>Publicar cada veredicto en este tema MQTT.</translation>
    </message>
    <message>
        <source>Certificate file</source>
        <translation>Certificado</translation>
    </message>
    <message>
        <source>The authority that signed the broker&apos;s certificate, if the system does not know it.</source>
        <translation>La autoridad que firmó el certificado del bróker, si el sistema no la conoce.</translation>
    </message>
    <message>
        <source>Quiet after (s)</source>
        <translation>Sin datos tras (s)</translation>
    </message>
    <message>
        <source>Warn when nothing has arrived for this many seconds.</source>
        <translation>Avisar si no llega nada durante estos segundos.</translation>
    </message>
    <message>
        <source>Retrain every (h)</source>
        <translation>Reentrenar cada (h)</translation>
    </message>
    <message>
        <source>Retrain on recent good data after this many hours; 0 for never.</source>
        <translation>Reentrenar con datos buenos recientes tras estas horas; 0 para nunca.</translation>
    </message>
    <message>
        <source>Retrain on the last</source>
        <translation>Reentrenar con últimas</translation>
    </message>
    <message>
        <source>Switch without asking</source>
        <translation>Cambiar sin preguntar</translation>
    </message>
    <message>
        <source>Whether a retrained model goes into service at once, or waits for an engineer.</source>
        <translation>Si un modelo reentrenado entra en servicio de inmediato o espera a un ingeniero.</translation>
    </message>
    <message>
        <source>The dataset needs a name.</source>
        <translation>El conjunto de datos necesita un nombre.</translation>
    </message>
    <message>
        <source>A certificate is only used with TLS. Start the address with mqtts://.</source>
        <translation>Un certificado solo se usa con TLS. Empiece la dirección con mqtts://.</translation>
    </message>
    <message>
        <source>An MQTT broker and a topic go together. Give both.</source>
        <translation>El bróker MQTT y el tema van juntos. Indique ambos.</translation>
    </message>
    <message>
        <source>The neural network module cannot be loaded: %1. Install Linegauge again, with LibTorch.</source>
        <translation>No se puede cargar el módulo de redes neuronales: %1. Vuelva a instalar Linegauge, con LibTorch.</translation>
    </message>
    <message>
        <source>Training did not settle. Look for extreme values in the data, or lower the learning rate.</source>
        <translation>El entrenamiento no se estabilizó. Busque valores extremos en los datos o reduzca la tasa de aprendizaje.</translation>
    </message>
    <message>
        <source>The address cannot be read. Write it like this: %1</source>
        <translation>No se entiende la dirección. Escríbala así: %1</translation>
    </message>
    <message>
        <source>%1 has no dataset &quot;%2&quot;. Import it, or use one of: %3.</source>
        <translation>%1 no tiene el conjunto de datos &quot;%2&quot;. Impórtelo o use uno de estos: %3.</translation>
    </message>
    <message>
        <source>Row %1 of the table %2 refers to something that is missing.</source>
        <translation>La fila %1 de la tabla %2 hace referencia a algo que falta.</translation>
    </message>
    <message>
        <source>%1 cannot be replaced. Close other programs that use it, and check that you may write there.</source>
        <translation>No se puede sustituir %1. Cierre los demás programas que lo usen y compruebe que tiene permiso para escribir ahí.</translation>
    </message>
    <message>
        <source>Current labels</source>
        <translation>Etiquetas actuales</translation>
    </message>
    <message>
        <source>Current decisions</source>
        <translation>Decisiones actuales</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Registro</translation>
    </message>
    <message>
        <source>There is no model &quot;%1&quot;, nor any other. Train one first.</source>
        <translation>No existe el modelo &quot;%1&quot;, ni ningún otro. Entrene uno primero.</translation>
    </message>
    <message>
        <source>There is no model &quot;%1&quot;. Train it, or use one of: %2.</source>
        <translation>No existe el modelo &quot;%1&quot;. Entrénelo o use uno de estos: %2.</translation>
    </message>
    <message>
        <source>The database %1 was set up by a newer version of Linegauge. Install the newer version.</source>
        <translation>La base de datos %1 se creó con una versión más reciente de Linegauge. Instale esa versión.</translation>
    </message>
    <message>
        <source>Qt&apos;s PostgreSQL driver is missing. Install the package libqt6sql6-psql.</source>
        <translation>Falta el controlador PostgreSQL de Qt. Instale el paquete libqt6sql6-psql.</translation>
    </message>
    <message>
        <source>The database %1 cannot be reached: %2. Work goes on here, and the next sync catches up. Check the address, the password and the network.</source>
        <translation>No se puede acceder a la base de datos %1: %2. Aquí se sigue trabajando, y la próxima sincronización lo pondrá al día. Revise la dirección, la contraseña y la red.</translation>
    </message>
    <message>
        <source>%1 is locked by another program. Nothing was changed. Close that program or wait, then try again.</source>
        <translation>Otro programa tiene bloqueado %1. No se ha cambiado nada. Cierre ese programa o espere, e inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>%1 or its folder is read-only. Nothing was changed. Ask for write permission, or work on a copy.</source>
        <translation>%1 o su carpeta es de solo lectura. No se ha cambiado nada. Pida permiso de escritura o trabaje con una copia.</translation>
    </message>
    <message>
        <source>The disk with %1 is full or failing. Nothing was changed. Free some space and try again.</source>
        <translation>El disco que contiene %1 está lleno o falla. No se ha cambiado nada. Libere espacio e inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>The database %1 reports: %2. Nothing was changed. Check it, or its connection, and try again.</source>
        <translation>La base de datos %1 informa: %2. No se ha cambiado nada. Revísela, o revise su conexión, e inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>%1 is not a Linegauge workspace. Choose another file; data files are imported, not opened.</source>
        <translation>%1 no es un espacio de trabajo de Linegauge. Elija otro archivo; los archivos de datos se importan, no se abren.</translation>
    </message>
    <message>
        <source>The dataset &quot;%1&quot; holds one kind of data or unit of measure in %2 and another in %3. Import one of them under another name, into a new workspace.</source>
        <translation>El conjunto de datos &quot;%1&quot; tiene un tipo de datos o una unidad de medida en %2 y otro distinto en %3. Importe uno de ellos con otro nombre, en un espacio de trabajo nuevo.</translation>
    </message>
    <message>
        <source>Records sent: %1. Records received: %2.</source>
        <translation>Registros enviados: %1. Registros recibidos: %2.</translation>
    </message>
    <message>
        <source>Name the workspace or the database to sync with.</source>
        <translation>Indique el espacio de trabajo o la base de datos con que sincronizar.</translation>
    </message>
    <message>
        <source>A workspace cannot be synced with itself. Name another one.</source>
        <translation>Un espacio de trabajo no puede sincronizarse consigo mismo. Indique otro.</translation>
    </message>
    <message>
        <source>Sending</source>
        <translation>Enviando</translation>
    </message>
    <message>
        <source>Receiving</source>
        <translation>Recibiendo</translation>
    </message>
    <message>
        <source>The workspace %1 does not exist. Check the name; importing data creates one.</source>
        <translation>El espacio de trabajo %1 no existe. Revise el nombre; al importar datos se crea uno.</translation>
    </message>
    <message>
        <source>The workspace %1 cannot be opened. Check that its folder exists and that you may write there.</source>
        <translation>No se puede abrir el espacio de trabajo %1. Compruebe que su carpeta existe y que tiene permiso para escribir en ella.</translation>
    </message>
    <message>
        <source>%1 comes from a newer version of Linegauge (format %2; this one reads up to %3). Install the newer version.</source>
        <translation>%1 procede de una versión más reciente de Linegauge (formato %2; esta lee hasta el %3). Instale la versión más reciente.</translation>
    </message>
    <message>
        <source>%1 exists already and is not overwritten. Choose another name.</source>
        <translation>%1 ya existe y no se sobrescribe. Elija otro nombre.</translation>
    </message>
    <message>
        <source>A back-test needs a history of 5 to 1,000 periods, and this one has %1. Change the length of a period.</source>
        <translation>Una prueba retrospectiva necesita un histórico de 5 a 1000 periodos, y este tiene %1. Cambie la duración del periodo.</translation>
    </message>
    <message>
        <source>Back-test</source>
        <translation>Prueba retrospectiva</translation>
    </message>
    <message>
        <source>Period %1 was skipped: %2</source>
        <translation>Se omitió el periodo %1: %2</translation>
    </message>
    <message>
        <source>No period after the first four has any data.</source>
        <translation>Ningún periodo posterior a los cuatro primeros tiene datos.</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regla</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtro</translation>
    </message>
    <message>
        <source>Warning (h)</source>
        <translation>Preaviso (h)</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Eventos</translation>
    </message>
    <message>
        <source>A back-test needs a history and a model whose detector and settings it can use. Train one first.</source>
        <translation>Una prueba retrospectiva necesita un histórico y un modelo del que tomar el detector y los ajustes. Entrene uno primero.</translation>
    </message>
    <message>
        <source>Comparing needs labels, both good and bad. Label some first.</source>
        <translation>Para comparar hacen falta etiquetas de buenas y de malas. Etiquete algunas primero.</translation>
    </message>
    <message>
        <source>On a history, detectors are compared on a model&apos;s training periods. Train one model first.</source>
        <translation>En un histórico, los detectores se comparan con los periodos de entrenamiento de un modelo. Entrene primero un modelo.</translation>
    </message>
    <message>
        <source>A decision needs the name of the person who takes it.</source>
        <translation>Una decisión necesita el nombre de la persona que la toma.</translation>
    </message>
    <message>
        <source>The PIN cannot be processed on this computer. Restart it and try again.</source>
        <translation>No se puede procesar el PIN en este equipo. Reinícielo e inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>A PIN needs at least %1 characters.</source>
        <translation>Un PIN necesita al menos %1 caracteres.</translation>
    </message>
    <message>
        <source>Too many wrong PINs. Try again in %1.</source>
        <translation>Demasiados PIN incorrectos. Inténtelo de nuevo dentro de %1.</translation>
    </message>
    <message>
        <source>The PIN is wrong. Nothing was changed.</source>
        <translation>El PIN es incorrecto. No se ha cambiado nada.</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Umbral</translation>
    </message>
    <message>
        <source>Share to inspect</source>
        <translation>Parte a inspeccionar</translation>
    </message>
    <message>
        <source>Defects caught</source>
        <translation>Defectos detectados</translation>
    </message>
    <message>
        <source>Defects missed</source>
        <translation>Defectos no detectados</translation>
    </message>
    <message>
        <source>False alarms</source>
        <translation>Falsas alarmas</translation>
    </message>
    <message>
        <source>Good and passed</source>
        <translation>Buenas que pasan</translation>
    </message>
    <message>
        <source>Share of defects caught</source>
        <translation>Tasa de detección</translation>
    </message>
    <message>
        <source>Alarms that are real</source>
        <translation>Alarmas reales</translation>
    </message>
    <message>
        <source>Share of good ones flagged</source>
        <translation>Tasa de buenas señaladas</translation>
    </message>
    <message>
        <source>Cost per 1,000</source>
        <translation>Coste por 1000</translation>
    </message>
    <message>
        <source>Checked by hand</source>
        <translation>Revisadas a mano</translation>
    </message>
    <message>
        <source>Scored</source>
        <translation>Puntuadas</translation>
    </message>
    <message>
        <source>Labelled good</source>
        <translation>Con etiqueta buena</translation>
    </message>
    <message>
        <source>Labelled bad</source>
        <translation>Con etiqueta mala</translation>
    </message>
    <message>
        <source>Lowest possible cost per 1,000</source>
        <translation>Menor coste posible por 1000</translation>
    </message>
    <message>
        <source>The data is simulated.</source>
        <translation>Los datos son simulados.</translation>
    </message>
    <message>
        <source>Conditions not seen in training</source>
        <translation>Condiciones no vistas al entrenar</translation>
    </message>
    <message>
        <source>Events per month</source>
        <translation>Eventos al mes</translation>
    </message>
    <message>
        <source>False events</source>
        <translation>Eventos falsos</translation>
    </message>
    <message>
        <source>False alarms per month</source>
        <translation>Falsas alarmas al mes</translation>
    </message>
    <message>
        <source>Faults found</source>
        <translation>Fallos detectados</translation>
    </message>
    <message>
        <source>Faults missed</source>
        <translation>Fallos no detectados</translation>
    </message>
    <message>
        <source>Delay to detection (median)</source>
        <translation>Retardo de detección (mediana)</translation>
    </message>
    <message>
        <source>Cost by events, in all</source>
        <translation>Coste total por eventos</translation>
    </message>
    <message>
        <source>Loading</source>
        <translation>Cargando</translation>
    </message>
    <message>
        <source>Scoring</source>
        <translation>Puntuando</translation>
    </message>
    <message>
        <source>Nothing in this stretch could be scored.</source>
        <translation>No se pudo puntuar nada en este tramo.</translation>
    </message>
    <message>
        <source>The conditions were not seen in training, so no fault is called here.</source>
        <translation>Estas condiciones no se vieron en el entrenamiento, así que aquí no se declara ningún fallo.</translation>
    </message>
    <message>
        <source>The model raises no alarm in this stretch.</source>
        <translation>El modelo no da ninguna alarma en este tramo.</translation>
    </message>
    <message>
        <source>The dataset &quot;%1&quot; holds another kind of data or of time than this file. Import it into a new dataset, or check --kind.</source>
        <translation>El conjunto de datos &quot;%1&quot; contiene otro tipo de datos o de tiempo que este archivo. Impórtelo en un conjunto nuevo o revise --kind.</translation>
    </message>
    <message>
        <source>The dataset &quot;%1&quot; is simulated. Import real data into a new dataset.</source>
        <translation>El conjunto de datos &quot;%1&quot; es simulado. Importe los datos reales en un conjunto nuevo.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is in %2 in the file, but in %3 in the dataset &quot;%4&quot;. Convert it, or import into a new dataset.</source>
        <translation>&quot;%1&quot; está en %2 en el archivo, pero en %3 en el conjunto de datos &quot;%4&quot;. Conviértala o importe en un conjunto nuevo.</translation>
    </message>
    <message>
        <source>Tests added to %1: %2. Already there: %3.</source>
        <translation>Ensayos añadidos a %1: %2. Ya existentes: %3.</translation>
    </message>
    <message>
        <source>Rows added to %1: %2. Already there: %3.</source>
        <translation>Filas añadidas a %1: %2. Ya existentes: %3.</translation>
    </message>
    <message>
        <source>Labels: %1.</source>
        <translation>Etiquetas: %1.</translation>
    </message>
    <message>
        <source>Checking</source>
        <translation>Comprobando</translation>
    </message>
    <message>
        <source>Storing</source>
        <translation>Guardando</translation>
    </message>
    <message>
        <source>The dataset &quot;%1&quot; has no unit &quot;%2&quot;. Check the name, or import its test first.</source>
        <translation>El conjunto de datos &quot;%1&quot; no tiene la unidad &quot;%2&quot;. Revise el nombre o importe primero su ensayo.</translation>
    </message>
    <message>
        <source>Labels recorded: %1. Already there: %2.</source>
        <translation>Etiquetas registradas: %1. Ya existentes: %2.</translation>
    </message>
    <message>
        <source>the dataset &quot;%1&quot; has no unit &quot;%2&quot;.</source>
        <translation>el conjunto de datos &quot;%1&quot; no tiene la unidad &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>an earlier row gives the same unit or stretch another label. Remove one of the two.</source>
        <translation>una fila anterior da otra etiqueta a la misma unidad o tramo. Elimine una de las dos.</translation>
    </message>
    <message>
        <source>%1 has no label for this dataset. Check the file and the dataset&apos;s name. %2</source>
        <translation>%1 no tiene ninguna etiqueta para este conjunto de datos. Revise el archivo y el nombre del conjunto. %2</translation>
    </message>
    <message>
        <source>Rows left out: %1. The first is %2</source>
        <translation>Filas omitidas: %1. La primera es %2</translation>
    </message>
    <message>
        <source>No model fits this dataset yet. Train one.</source>
        <translation>Aún no hay modelo para este conjunto de datos. Entrene uno.</translation>
    </message>
    <message>
        <source>All of the recent data is under an alarm. Label what is healthy as good, or look further back.</source>
        <translation>Todos los datos recientes están en alarma. Etiquete como bueno lo que esté bien, o abarque datos más antiguos.</translation>
    </message>
    <message>
        <source>Drift in the last %1 units:</source>
        <translation>Deriva en las últimas %1 unidades:</translation>
    </message>
    <message>
        <source>Drift in the last %1 samples:</source>
        <translation>Deriva en las últimas %1 muestras:</translation>
    </message>
    <message>
        <source>%1 are flagged, against %2 in training.</source>
        <translation>se señala el %1, frente al %2 en el entrenamiento.</translation>
    </message>
    <message>
        <source>scores run higher than in training.</source>
        <translation>las puntuaciones son más altas que en el entrenamiento.</translation>
    </message>
    <message>
        <source>scores run lower than in training.</source>
        <translation>las puntuaciones son más bajas que en el entrenamiento.</translation>
    </message>
    <message>
        <source>Rule out a real fault first, then retrain.</source>
        <translation>Descarte primero un fallo real y luego reentrene.</translation>
    </message>
    <message>
        <source>Labels learnt from</source>
        <translation>Etiquetas aprendidas</translation>
    </message>
    <message>
        <source>Flagged recently</source>
        <translation>Señaladas recientes</translation>
    </message>
    <message>
        <source>No other model has been in service for %1.</source>
        <translation>Ningún otro modelo ha estado en servicio para %1.</translation>
    </message>
    <message>
        <source>The model is unsure of it</source>
        <translation>El modelo duda de ella</translation>
    </message>
    <message>
        <source>Stands for many unlabelled ones</source>
        <translation>Representa a muchas sin etiqueta</translation>
    </message>
    <message>
        <source>Unusual, and unlike those labelled</source>
        <translation>Inusual y distinta de las etiquetadas</translation>
    </message>
    <message>
        <source>At random, to keep figures honest</source>
        <translation>Al azar, para no sesgar las cifras</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>Ensayos</translation>
    </message>
    <message>
        <source>First-pass yield</source>
        <translation>Rendimiento a la primera</translation>
    </message>
    <message>
        <source>Flagged</source>
        <translation>Señaladas</translation>
    </message>
    <message>
        <source>Not decided</source>
        <translation>Sin decidir</translation>
    </message>
    <message>
        <source>Decision: %1</source>
        <translation>Decisión: %1</translation>
    </message>
    <message>
        <source>Known false alarms</source>
        <translation>Falsas alarmas conocidas</translation>
    </message>
    <message>
        <source>Known missed defects</source>
        <translation>No detectados conocidos</translation>
    </message>
    <message>
        <source>Cost of those</source>
        <translation>Coste de ambos</translation>
    </message>
    <message>
        <source>Overrides of the model</source>
        <translation>Decisiones contrarias al modelo</translation>
    </message>
    <message>
        <source>The rule &quot;%1&quot; takes no number.</source>
        <translation>La regla &quot;%1&quot; no admite ningún número.</translation>
    </message>
    <message>
        <source>The rule &quot;value&quot; needs the threshold: add --set value=NUMBER.</source>
        <translation>La regla &quot;value&quot; necesita el umbral: añada --set value=NÚMERO.</translation>
    </message>
    <message>
        <source>As the method prescribes</source>
        <translation>Según indica el método</translation>
    </message>
    <message>
        <source>The labelled units are mostly suspicious ones, so the share of defects caught is overstated. Label more of what the Label page suggests: its random picks correct this.</source>
        <translation>Las unidades etiquetadas son sobre todo sospechosas, así que la tasa de detección está sobrestimada. Etiquete más de las que sugiere la página Etiqueta: sus elecciones al azar lo corrigen.</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Moneda</translation>
    </message>
    <message>
        <source>The currency of the costs.</source>
        <translation>La moneda de los costes.</translation>
    </message>
    <message>
        <source>Defect rate</source>
        <translation>Tasa de defectos</translation>
    </message>
    <message>
        <source>The plant&apos;s true share of bad units; 0 goes by the labels.</source>
        <translation>La proporción real de unidades malas en la planta; con 0 se toma de las etiquetas.</translation>
    </message>
    <message>
        <source>The score from which units are checked by hand; &quot;auto&quot; with the rule cost, or &quot;none&quot;.</source>
        <translation>La puntuación a partir de la cual las unidades se revisan a mano; &quot;auto&quot; con la regla cost, o &quot;none&quot;.</translation>
    </message>
    <message>
        <source>A check</source>
        <translation>Revisión</translation>
    </message>
    <message>
        <source>The cost of checking one unit by hand.</source>
        <translation>El coste de revisar una unidad a mano.</translation>
    </message>
    <message>
        <source>A low-pass filter on the score (pre) or on the flags (post).</source>
        <translation>Un filtro paso bajo sobre la puntuación (pre) o sobre las alarmas (post).</translation>
    </message>
    <message>
        <source>Filter speed</source>
        <translation>Rapidez del filtro</translation>
    </message>
    <message>
        <source>The a in z += a (y - z). Smaller is smoother and slower.</source>
        <translation>La a de z += a (y - z). Cuanto menor, más suave y más lento.</translation>
    </message>
    <message>
        <source>Second threshold</source>
        <translation>Segundo umbral</translation>
    </message>
    <message>
        <source>On the filtered flags. If it is not given, labels choose it by F1.</source>
        <translation>Sobre las alarmas filtradas. Si no se indica, se elige por F1 con las etiquetas.</translation>
    </message>
    <message>
        <source>Join within</source>
        <translation>Unir hasta</translation>
    </message>
    <message>
        <source>Flags at most this many samples apart are one event.</source>
        <translation>Las alarmas separadas como máximo por estas muestras forman un solo evento.</translation>
    </message>
    <message>
        <source>A cost cannot be negative.</source>
        <translation>Un coste no puede ser negativo.</translation>
    </message>
    <message>
        <source>The setting check cannot be &quot;%1&quot;. Use a score, &quot;none&quot;, or &quot;auto&quot; with the rule cost.</source>
        <translation>El ajuste check no puede ser &quot;%1&quot;. Use una puntuación, &quot;none&quot;, o &quot;auto&quot; con la regla cost.</translation>
    </message>
    <message>
        <source>The test curves in &quot;%1&quot; have no dates, so no period can be picked from them.</source>
        <translation>Las curvas de ensayo de &quot;%1&quot; no tienen fechas, así que no se puede elegir un periodo.</translation>
    </message>
    <message>
        <source>Training</source>
        <translation>Entrenamiento</translation>
    </message>
    <message>
        <source>The model needs a name, without &quot;@&quot;.</source>
        <translation>El modelo necesita un nombre, sin &quot;@&quot;.</translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; belongs to a model for another kind of data. Choose another name.</source>
        <translation>El nombre &quot;%1&quot; pertenece a un modelo para otro tipo de datos. Elija otro nombre.</translation>
    </message>
    <message>
        <source>The backup %1 is damaged, so nothing was restored. Use an older one.</source>
        <translation>La copia de seguridad %1 está dañada, así que no se ha restaurado nada. Use una anterior.</translation>
    </message>
    <message>
        <source>The backup is restored.</source>
        <translation>Se ha restaurado la copia de seguridad.</translation>
    </message>
    <message>
        <source>The backup is restored. The file before it is kept as %1; sync with that to get back what was recorded after the backup.</source>
        <translation>Se ha restaurado la copia de seguridad. El archivo anterior se conserva como %1; sincronice con él para recuperar lo registrado después de la copia.</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>Tiempo (s)</translation>
    </message>
    <message>
        <source>Copy picture</source>
        <translation>Copiar imagen</translation>
    </message>
    <message>
        <source>Save picture…</source>
        <translation>Guardar imagen…</translation>
    </message>
    <message>
        <source>Save picture</source>
        <translation>Guardar imagen</translation>
    </message>
    <message>
        <source>Pictures (*.png)</source>
        <translation>Imágenes (*.png)</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>Lasts</source>
        <translation>Dura</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Pico</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>Señales</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Etiqueta</translation>
    </message>
    <message>
        <source>Decision</source>
        <translation>Decisión</translation>
    </message>
    <message>
        <source>Train a model to see scores and events.</source>
        <translation>Entrene un modelo para ver puntuaciones y eventos.</translation>
    </message>
    <message>
        <source>Unfiltered</source>
        <translation>Sin filtrar</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Evento</translation>
    </message>
    <message>
        <source>Not seen in training</source>
        <translation>No visto al entrenar</translation>
    </message>
    <message>
        <source>Labelled unsure</source>
        <translation>Con etiqueta dudosa</translation>
    </message>
    <message>
        <source>Timing diagram</source>
        <translation>Cronograma</translation>
    </message>
    <message>
        <source>Measured ÷ expected</source>
        <translation>Medido ÷ esperado</translation>
    </message>
    <message>
        <source>Measured − expected</source>
        <translation>Medido − esperado</translation>
    </message>
    <message>
        <source>No model expects anything of this signal.</source>
        <translation>Ningún modelo predice esta señal.</translation>
    </message>
    <message>
        <source>95% band</source>
        <translation>Banda del 95%</translation>
    </message>
    <message>
        <source>Residual</source>
        <translation>Residuo</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>Esperado</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Medido</translation>
    </message>
    <message>
        <source>Time into the test (s)</source>
        <translation>Tiempo de ensayo (s)</translation>
    </message>
    <message>
        <source>Score along the curve</source>
        <translation>Puntuación a lo largo de la curva</translation>
    </message>
    <message>
        <source>All signals</source>
        <translation>Todas las señales</translation>
    </message>
    <message>
        <source>Typical good ones</source>
        <translation>Buenas típicas</translation>
    </message>
    <message>
        <source>Score %1, threshold %2</source>
        <translation>Puntuación %1, umbral %2</translation>
    </message>
    <message>
        <source>%1, chance of being bad %2</source>
        <translation>%1, probabilidad de ser mala %2</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unidad</translation>
    </message>
    <message>
        <source>How unusual the unit is. Higher is worse.</source>
        <translation>Lo inusual que es la unidad. Cuanto más alta, peor.</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Veredicto</translation>
    </message>
    <message>
        <source>%1 (disputed)</source>
        <translation>%1 (en disputa)</translation>
    </message>
    <message>
        <source>Workspaces (*.linegauge *.db *.sqlite);;All files (*)</source>
        <translation>Espacios de trabajo (*.linegauge *.db *.sqlite);;Todos los archivos (*)</translation>
    </message>
    <message>
        <source>Import labels…</source>
        <translation>Importar etiquetas…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>Import labels</source>
        <translation>Importar etiquetas</translation>
    </message>
    <message>
        <source>Excel workbook (*.xlsx);;CSV (*.csv)</source>
        <translation>Libro de Excel (*.xlsx);;CSV (*.csv)</translation>
    </message>
    <message>
        <source>Rows written to %1: %2.</source>
        <translation>Filas escritas en %1: %2.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Operate</source>
        <translation>Operar</translation>
    </message>
    <message>
        <source>Label, Review</source>
        <translation>Etiqueta, Revisar</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>Gráficos</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Dónde</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Teclas</translation>
    </message>
    <message>
        <source>What it does</source>
        <translation>Qué hace</translation>
    </message>
    <message>
        <source>The four decisions, from left to right</source>
        <translation>Las cuatro decisiones, de izquierda a derecha</translation>
    </message>
    <message>
        <source>Good, bad, unsure</source>
        <translation>Conforme, defectuosa, dudosa</translation>
    </message>
    <message>
        <source>Write a note</source>
        <translation>Escribir una nota</translation>
    </message>
    <message>
        <source>Move the slider</source>
        <translation>Mover el deslizador</translation>
    </message>
    <message>
        <source>Zoom in and out</source>
        <translation>Acercar y alejar</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Desplazar</translation>
    </message>
    <message>
        <source>Show everything</source>
        <translation>Mostrar todo</translation>
    </message>
    <message>
        <source>Copy or save the picture</source>
        <translation>Copiar o guardar la imagen</translation>
    </message>
    <message>
        <source>Shortcuts</source>
        <translation>Atajos de teclado</translation>
    </message>
    <message>
        <source>Everything can be done by keyboard. Tab moves from one control to the next.</source>
        <translation>Todo puede hacerse con el teclado. Tab pasa de un control al siguiente.</translation>
    </message>
    <message>
        <source>It is built on Qt, LibTorch and SQLite. Qt Charts is used under the GNU GPL, version 3.</source>
        <translation>Se basa en Qt, LibTorch y SQLite. Qt Charts se usa bajo la GNU GPL, versión 3.</translation>
    </message>
    <message>
        <source>The German, Spanish and Italian texts are model-translated.</source>
        <translation>Los textos en alemán, español e italiano están traducidos por un modelo de lenguaje.</translation>
    </message>
    <message>
        <source>Log file: %1</source>
        <translation>Archivo de registro: %1</translation>
    </message>
    <message>
        <source>About Linegauge</source>
        <translation>Acerca de Linegauge</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>Máquina</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>Day, month, year</source>
        <translation>Día, mes, año</translation>
    </message>
    <message>
        <source>Month, day, year</source>
        <translation>Mes, día, año</translation>
    </message>
    <message>
        <source>Year, month, day</source>
        <translation>Año, mes, día</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Segundos</translation>
    </message>
    <message>
        <source>Milliseconds</source>
        <translation>Milisegundos</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>Minutos</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Horas</translation>
    </message>
    <message>
        <source>Excel dates</source>
        <translation>Fechas de Excel</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punto</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Coma</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>Punto y coma</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>Tabulador</translation>
    </message>
    <message>
        <source>Spaces</source>
        <translation>Espacios</translation>
    </message>
    <message>
        <source>Vertical bar</source>
        <translation>Barra vertical</translation>
    </message>
    <message>
        <source>Keep the first</source>
        <translation>Conservar la primera</translation>
    </message>
    <message>
        <source>Spread evenly</source>
        <translation>Repartir por igual</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>Lineal</translation>
    </message>
    <message>
        <source>Logarithmic</source>
        <translation>Logarítmica</translation>
    </message>
    <message>
        <source>Second by second</source>
        <translation>Segundo a segundo</translation>
    </message>
    <message>
        <source>Stretched</source>
        <translation>Estiradas</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Sí</translation>
    </message>
    <message>
        <source>No</source>
        <translation>No</translation>
    </message>
    <message>
        <source>Too high</source>
        <translation>Demasiado alta</translation>
    </message>
    <message>
        <source>Too low</source>
        <translation>Demasiado baja</translation>
    </message>
    <message>
        <source>Too high or too low</source>
        <translation>Demasiado alta o baja</translation>
    </message>
    <message>
        <source>Uncertainty-informed</source>
        <translation>Según la incertidumbre</translation>
    </message>
    <message>
        <source>Conventional</source>
        <translation>Convencional</translation>
    </message>
    <message>
        <source>Window statistics</source>
        <translation>Estadísticos de ventana</translation>
    </message>
    <message>
        <source>Raw samples</source>
        <translation>Muestras en bruto</translation>
    </message>
    <message>
        <source>High</source>
        <translation>Alta</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>Baja</translation>
    </message>
    <message>
        <source>Analogue</source>
        <translation>Analógica</translation>
    </message>
    <message>
        <source>Digital</source>
        <translation>Digital</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todas</translation>
    </message>
    <message>
        <source>Gradient descent</source>
        <translation>Descenso de gradiente</translation>
    </message>
    <message>
        <source>Lasting mask</source>
        <translation>Máscara permanente</translation>
    </message>
    <message>
        <source>Zero start</source>
        <translation>Inicio en cero</translation>
    </message>
    <message>
        <source>Uncertainty</source>
        <translation>Incertidumbre</translation>
    </message>
    <message>
        <source>Prediction error</source>
        <translation>Error de predicción</translation>
    </message>
    <message>
        <source>Label: %1</source>
        <translation>Etiqueta: %1</translation>
    </message>
    <message>
        <source>Threshold: %1</source>
        <translation>Umbral: %1</translation>
    </message>
    <message>
        <source>Trained: %1</source>
        <translation>Entrenado: %1</translation>
    </message>
    <message>
        <source>Made the current version</source>
        <translation>Pasa a ser la versión actual</translation>
    </message>
    <message>
        <source>Put into service</source>
        <translation>Puesto en servicio</translation>
    </message>
    <message>
        <source>Person</source>
        <translation>Persona</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Registro</translation>
    </message>
    <message>
        <source>Unit or stretch</source>
        <translation>Unidad o tramo</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>Costs</source>
        <translation>Costes</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Estación</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>Of a false alarm and of a miss.</source>
        <translation>De una falsa alarma y de un defecto no detectado.</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Datos</translation>
    </message>
    <message>
        <source>● In service</source>
        <translation>● En servicio</translation>
    </message>
    <message>
        <source>Current version</source>
        <translation>Versión actual</translation>
    </message>
    <message>
        <source>Other version</source>
        <translation>Otra versión</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Detector</source>
        <translation>Detector</translation>
    </message>
    <message>
        <source>Trained on</source>
        <translation>Entrenado con</translation>
    </message>
    <message>
        <source>Training took</source>
        <translation>Tardó en entrenar</translation>
    </message>
    <message>
        <source>Signals: %1</source>
        <translation>Señales: %1</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Omitido</translation>
    </message>
    <message>
        <source>No period is marked, so all of it is used: %1 samples.</source>
        <translation>No hay ningún periodo marcado, así que se usa todo: %1 muestras.</translation>
    </message>
    <message>
        <source>Marked for training: %1 samples.</source>
        <translation>Marcado para entrenar: %1 muestras.</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>En marcha</translation>
    </message>
    <message>
        <source>Cycles found in all: %1. Zoom in to see the cuts.</source>
        <translation>Ciclos encontrados en total: %1. Amplíe para ver los cortes.</translation>
    </message>
    <message>
        <source>No open event. Latest sample: %1</source>
        <translation>Ningún evento abierto. Última muestra: %1</translation>
    </message>
    <message>
        <source>✕ Alarm</source>
        <translation>✕ Alarma</translation>
    </message>
    <message>
        <source>✓ No alarm</source>
        <translation>✓ Sin alarma</translation>
    </message>
    <message>
        <source>Live input</source>
        <translation>Entrada en vivo</translation>
    </message>
    <message>
        <source>Choose the folder…</source>
        <translation>Elegir la carpeta…</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Contraseña</translation>
    </message>
    <message>
        <source>Warnings and retraining</source>
        <translation>Avisos y reentrenamiento</translation>
    </message>
    <message>
        <source>Leave empty to keep the one that is remembered</source>
        <translation>Déjela vacía para conservar la guardada</translation>
    </message>
    <message>
        <source>Take in and score new data whenever this workspace is open on this computer. Files are read as the dataset&apos;s last import was.</source>
        <translation>Recibir y puntuar datos nuevos siempre que este espacio de trabajo esté abierto en este equipo. Los archivos se leen igual que en la última importación del conjunto de datos.</translation>
    </message>
    <message>
        <source>Dataset</source>
        <translation>Conjunto de datos</translation>
    </message>
    <message>
        <source>End live input</source>
        <translation>Finalizar entrada</translation>
    </message>
    <message>
        <source>Engineer&apos;s PIN</source>
        <translation>PIN del ingeniero</translation>
    </message>
    <message>
        <source>Only an engineer may change this. The PIN holds for five minutes, or until the name at the top changes.</source>
        <translation>Solo un ingeniero puede cambiar esto. El PIN vale durante cinco minutos, o hasta que cambie el nombre de arriba.</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>Desbloquear</translation>
    </message>
    <message>
        <source>PIN</source>
        <translation>PIN</translation>
    </message>
    <message>
        <source>Set the engineer&apos;s PIN</source>
        <translation>Establecer el PIN del ingeniero</translation>
    </message>
    <message>
        <source>With a PIN, only an engineer can change models, thresholds and costs in this workspace. Operators still decide and label.</source>
        <translation>Con un PIN, solo un ingeniero puede cambiar modelos, umbrales y costes en este espacio de trabajo. Los operarios siguen decidiendo y etiquetando.</translation>
    </message>
    <message>
        <source>Set the PIN</source>
        <translation>Establecer PIN</translation>
    </message>
    <message>
        <source>New PIN</source>
        <translation>PIN nuevo</translation>
    </message>
    <message>
        <source>Once more</source>
        <translation>Repítalo</translation>
    </message>
    <message>
        <source>The two PINs differ. Type them again.</source>
        <translation>Los dos PIN no coinciden. Escríbalos de nuevo.</translation>
    </message>
    <message>
        <source>Use no PIN</source>
        <translation>No usar PIN</translation>
    </message>
    <message>
        <source>Latest samples</source>
        <translation>Últimas muestras</translation>
    </message>
    <message>
        <source>Latest units</source>
        <translation>Últimas unidades</translation>
    </message>
    <message>
        <source>Score of %1</source>
        <translation>Puntuación de %1</translation>
    </message>
    <message>
        <source>Switch to %1?</source>
        <translation>¿Cambiar a %1?</translation>
    </message>
    <message>
        <source>Both models on the same data and labels. After a switch, &quot;Go back&quot; on the Models page restores the old one.</source>
        <translation>Ambos modelos con los mismos datos y etiquetas. Tras el cambio, &quot;Revertir&quot; en la página Modelos restaura el anterior.</translation>
    </message>
    <message>
        <source>Keep the old one</source>
        <translation>Mantener el anterior</translation>
    </message>
    <message>
        <source>Retrain on recent good data</source>
        <translation>Reentrenar con datos buenos recientes</translation>
    </message>
    <message>
        <source>The new version learns that the recent data is normal, except for what people have rejected. Make sure that the process is healthy. The old version stays in service until you switch.</source>
        <translation>La versión nueva aprende que los datos recientes son normales, salvo lo que las personas han rechazado. Asegúrese de que el proceso funciona bien. La versión anterior sigue en servicio hasta que usted la cambie.</translation>
    </message>
    <message>
        <source>Retrain</source>
        <translation>Reentrenar</translation>
    </message>
    <message>
        <source>Back up</source>
        <translation>Hacer copia de seguridad</translation>
    </message>
    <message>
        <source>Restore a backup</source>
        <translation>Restaurar una copia de seguridad</translation>
    </message>
    <message>
        <source>The backup is checked and takes the workspace&apos;s place. The file that it replaces is kept beside it.</source>
        <translation>La copia de seguridad se comprueba y ocupa el lugar del espacio de trabajo. El archivo sustituido se conserva a su lado.</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Restaurar</translation>
    </message>
    <message>
        <source>Only if the workspace has one</source>
        <translation>Solo si el espacio de trabajo lo tiene</translation>
    </message>
    <message>
        <source>Workspace</source>
        <translation>Espacio de trabajo</translation>
    </message>
    <message>
        <source>Backup</source>
        <translation>Copia de seguridad</translation>
    </message>
    <message>
        <source>Choose the workspace and its backup.</source>
        <translation>Elija el espacio de trabajo y su copia de seguridad.</translation>
    </message>
    <message>
        <source>Tests, in order</source>
        <translation>Ensayos, en orden</translation>
    </message>
    <message>
        <source>Control limits</source>
        <translation>Límites de control</translation>
    </message>
    <message>
        <source>Trend of the flagged share</source>
        <translation>Tendencia de la tasa de señaladas</translation>
    </message>
    <message>
        <source>Fault code</source>
        <translation>Código de fallo</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Proporción</translation>
    </message>
    <message>
        <source>Cumulative</source>
        <translation>Acumulado</translation>
    </message>
    <message>
        <source>No code</source>
        <translation>Sin código</translation>
    </message>
    <message>
        <source>All products</source>
        <translation>Todos los productos</translation>
    </message>
    <message>
        <source>Record of unit %1</source>
        <translation>Ficha de la unidad %1</translation>
    </message>
    <message>
        <source>Decisions</source>
        <translation>Decisiones</translation>
    </message>
    <message>
        <source>The latest %1. An export of the decisions has them all.</source>
        <translation>Las últimas %1. La exportación de las decisiones las incluye todas.</translation>
    </message>
    <message>
        <source>Summary of a period</source>
        <translation>Resumen de un periodo</translation>
    </message>
    <message>
        <source>Fault codes</source>
        <translation>Códigos de fallo</translation>
    </message>
    <message>
        <source>Model and threshold in force</source>
        <translation>Modelo y umbral vigentes</translation>
    </message>
    <message>
        <source>Summary of all data</source>
        <translation>Resumen de todos los datos</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Informe</translation>
    </message>
    <message>
        <source>A PDF on %1.</source>
        <translation>Un PDF sobre %1.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Content</source>
        <translation>Contenido</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Guardar como</translation>
    </message>
    <message>
        <source>Spread of scores</source>
        <translation>Reparto de puntuaciones</translation>
    </message>
    <message>
        <source>Defects caught (recall)</source>
        <translation>Detectados (sensibilidad)</translation>
    </message>
    <message>
        <source>Alarms that are real (precision)</source>
        <translation>Alarmas reales (precisión)</translation>
    </message>
    <message>
        <source>With good and bad labels, this shows how many alarms are real.</source>
        <translation>Con etiquetas de buenas y malas, aquí se ve cuántas alarmas son reales.</translation>
    </message>
    <message>
        <source>With good and bad labels, this shows what each threshold costs.</source>
        <translation>Con etiquetas de buenas y malas, aquí se ve cuánto cuesta cada umbral.</translation>
    </message>
    <message>
        <source>Simulated data</source>
        <translation>Datos simulados</translation>
    </message>
    <message>
        <source>Went into service</source>
        <translation>Puesto en servicio</translation>
    </message>
    <message>
        <source>Start live input</source>
        <translation>Iniciar</translation>
    </message>
    <message>
        <source>Groups above the three-sigma limit: %1 of %2.</source>
        <translation>Grupos por encima del límite de tres sigmas: %1 de %2.</translation>
    </message>
    <message>
        <source>on %1</source>
        <translation>el %1</translation>
    </message>
    <message>
        <source>The limit %1 is removed.</source>
        <translation>Se ha quitado el límite %1.</translation>
    </message>
    <message>
        <source>The limit %1 is set.</source>
        <translation>Se ha establecido el límite %1.</translation>
    </message>
    <message>
        <source>The check is in force again.</source>
        <translation>La comprobación vuelve a estar vigente.</translation>
    </message>
    <message>
        <source>The check is relaxed.</source>
        <translation>La comprobación está suspendida.</translation>
    </message>
    <message>
        <source>The signal.</source>
        <translation>La señal.</translation>
    </message>
    <message>
        <source>Set a measurement on test curves, with its specification limits.</source>
        <translation>Definir una medición en curvas de ensayo, con sus límites de especificación.</translation>
    </message>
    <message>
        <source>The name; a limit that has it already is replaced.</source>
        <translation>El nombre; si ya lo tiene un límite, este se sustituye.</translation>
    </message>
    <message>
        <source>The start, in seconds into the test.</source>
        <translation>El inicio, en segundos desde el comienzo del ensayo.</translation>
    </message>
    <message>
        <source>The end, which is included; by default the test&apos;s.</source>
        <translation>El final, incluido; por defecto, el del ensayo.</translation>
    </message>
    <message>
        <source>The level to reach.</source>
        <translation>El nivel que alcanzar.</translation>
    </message>
    <message>
        <source>The lowest value that passes.</source>
        <translation>El valor más bajo que pasa.</translation>
    </message>
    <message>
        <source>The highest value that passes.</source>
        <translation>El valor más alto que pasa.</translation>
    </message>
    <message>
        <source>Only say what it would do to the stored tests.</source>
        <translation>Solo indicar qué efecto tendría en los ensayos guardados.</translation>
    </message>
    <message>
        <source>End the limit.</source>
        <translation>Quitar el límite.</translation>
    </message>
    <message>
        <source>Print each test&apos;s measurements as CSV.</source>
        <translation>Mostrar las mediciones de cada ensayo como CSV.</translation>
    </message>
    <message>
        <source>Print what the model takes for usable data, as CSV.</source>
        <translation>Mostrar qué datos considera utilizables el modelo, como CSV.</translation>
    </message>
    <message>
        <source>Do without one check of one signal.</source>
        <translation>Suspender una comprobación de una señal.</translation>
    </message>
    <message>
        <source>Put the check back into force.</source>
        <translation>Reactivar la comprobación.</translation>
    </message>
    <message>
        <source>Value at a time</source>
        <translation>Valor en un instante</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>Mínimo</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Máximo</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Media</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Variación</translation>
    </message>
    <message>
        <source>Slope (leak rate)</source>
        <translation>Pendiente (tasa de fuga)</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Área</translation>
    </message>
    <message>
        <source>Time to reach a level</source>
        <translation>Tiempo hasta un nivel</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 en el instante %2</translation>
    </message>
    <message>
        <source>Time for %1 to reach %2</source>
        <translation>Tiempo hasta que %1 alcanza %2</translation>
    </message>
    <message>
        <source>%1, from %2 on</source>
        <translation>%1, a partir de %2</translation>
    </message>
    <message>
        <source>%1, from %2 to %3</source>
        <translation>%1, de %2 a %3</translation>
    </message>
    <message>
        <source>at most %1</source>
        <translation>como máximo %1</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>al menos %1</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>entre %1 y %2</translation>
    </message>
    <message>
        <source>Plausible readings</source>
        <translation>Lecturas plausibles</translation>
    </message>
    <message>
        <source>Not frozen</source>
        <translation>Sin congelarse</translation>
    </message>
    <message>
        <source>No readings missing</source>
        <translation>No faltan lecturas</translation>
    </message>
    <message>
        <source>Usual length</source>
        <translation>Duración habitual</translation>
    </message>
    <message>
        <source>The test ends after %1, where %2 is usual: check that it ran to its end, then retest.</source>
        <translation>El ensayo termina tras %1, y lo habitual es %2: compruebe que llegó al final y reensaye.</translation>
    </message>
    <message>
        <source>The test took %1, where %2 is usual: check the tester and its unit of time, then retest.</source>
        <translation>El ensayo duró %1, y lo habitual es %2: revise el equipo de ensayo y su unidad de tiempo, y reensaye.</translation>
    </message>
    <message>
        <source>%1 reads %2, far outside its usual range: check the sensor, then retest.</source>
        <translation>%1 marca %2, muy fuera de su rango habitual: revise el sensor y reensaye.</translation>
    </message>
    <message>
        <source>%1 jumps to %2 for one reading: check the sensor, then retest.</source>
        <translation>%1 salta a %2 en una sola lectura: revise el sensor y reensaye.</translation>
    </message>
    <message>
        <source>%1 reads %2 throughout: check the sensor, then retest.</source>
        <translation>%1 marca %2 todo el tiempo: revise el sensor y reensaye.</translation>
    </message>
    <message>
        <source>%1 stays at %2 for %3: check the sensor, then retest.</source>
        <translation>%1 se queda en %2 durante %3: revise el sensor y reensaye.</translation>
    </message>
    <message>
        <source>%1 has only %2 of about %3 readings: check the sensor and its connection, then retest.</source>
        <translation>%1 solo tiene %2 de unas %3 lecturas: revise el sensor y su conexión, y reensaye.</translation>
    </message>
    <message>
        <source>%1 has no reading for %2: check the sensor and its connection, then retest.</source>
        <translation>%1 no tiene lecturas durante %2: revise el sensor y su conexión, y reensaye.</translation>
    </message>
    <message>
        <source>Also in doubt: %1.</source>
        <translation>También en duda: %1.</translation>
    </message>
    <message>
        <source>No data was logged: check the logger and its connection.</source>
        <translation>No se registraron datos: revise el registrador y su conexión.</translation>
    </message>
    <message>
        <source>Every signal repeats its last reading: check the logger, and whether the machine has stopped.</source>
        <translation>Todas las señales repiten su última lectura: revise el registrador y compruebe si la máquina se ha parado.</translation>
    </message>
    <message>
        <source>%1 reads %2, far outside its usual range: check the sensor.</source>
        <translation>%1 marca %2, muy fuera de su rango habitual: revise el sensor.</translation>
    </message>
    <message>
        <source>%1 has no readings: check the sensor and its connection.</source>
        <translation>%1 no tiene lecturas: revise el sensor y su conexión.</translation>
    </message>
    <message>
        <source>%1 stays at %2: check the sensor.</source>
        <translation>%1 se queda en %2: revise el sensor.</translation>
    </message>
    <message>
        <source>The model finds nothing to score: check that the machine still cycles, and that its readings are complete.</source>
        <translation>El modelo no encuentra nada que puntuar: compruebe que la máquina sigue haciendo ciclos y que sus lecturas están completas.</translation>
    </message>
    <message>
        <source>No threshold catches more than %1: the rest lies where the model could not watch.</source>
        <translation>Ningún umbral detecta más del %1: el resto está donde el modelo no pudo vigilar.</translation>
    </message>
    <message>
        <source>%1 is %2; it must be %3.</source>
        <translation>%1 es %2; debe ser %3.</translation>
    </message>
    <message>
        <source>%1 cannot be measured on this curve (%2): check the test, then retest.</source>
        <translation>%1 no se puede medir en esta curva (%2): revise el ensayo y repítalo.</translation>
    </message>
    <message>
        <source>The score is over the threshold.</source>
        <translation>La puntuación supera el umbral.</translation>
    </message>
    <message>
        <source>The score is close to the threshold.</source>
        <translation>La puntuación está cerca del umbral.</translation>
    </message>
    <message>
        <source>The last %1 tests were not of the usual length. Have the tester checked.</source>
        <translation>Los últimos %1 ensayos no tuvieron la duración habitual. Haga revisar el equipo de ensayo.</translation>
    </message>
    <message>
        <source>The last %1 tests were not usable because of %2. Have the sensor checked.</source>
        <translation>Los últimos %1 ensayos no fueron utilizables a causa de %2. Haga revisar el sensor.</translation>
    </message>
    <message>
        <source>Watched</source>
        <translation>Vigilado</translation>
    </message>
    <message>
        <source>Outside a limit</source>
        <translation>Fuera de límite</translation>
    </message>
    <message>
        <source>Not usable, counted apart</source>
        <translation>No utilizables, contados aparte</translation>
    </message>
    <message>
        <source>Share of the time watched</source>
        <translation>Proporción del tiempo vigilado</translation>
    </message>
    <message>
        <source>Blind events</source>
        <translation>Eventos a ciegas</translation>
    </message>
    <message>
        <source>Not checked: it counts</source>
        <translation>No se comprueba: es un contador</translation>
    </message>
    <message>
        <source>May rest only where %1 reads as it did then in training</source>
        <translation>Solo puede quedarse fija si %1 marca lo mismo que entonces en el entrenamiento</translation>
    </message>
    <message>
        <source>May stay at 0, as in training: a dead sensor is not seen</source>
        <translation>Puede quedarse en 0, como en el entrenamiento: no se detecta un sensor averiado</translation>
    </message>
    <message>
        <source>May stay at %1</source>
        <translation>Puede quedarse fija %1</translation>
    </message>
    <message>
        <source>Still for less than %1 of the test</source>
        <translation>Fija durante menos del %1 del ensayo</translation>
    </message>
    <message>
        <source>At least %1 of the usual readings</source>
        <translation>Al menos el %1 de las lecturas habituales</translation>
    </message>
    <message>
        <source>Not checked: it may rest</source>
        <translation>No se comprueba: puede quedarse fija</translation>
    </message>
    <message>
        <source>Still for less than %1</source>
        <translation>Fija durante menos de %1</translation>
    </message>
    <message>
        <source>Empty for less than %1</source>
        <translation>Sin lecturas durante menos de %1</translation>
    </message>
    <message>
        <source>A history has no check of length. Choose another check.</source>
        <translation>Un histórico no tiene comprobación de duración. Elija otra comprobación.</translation>
    </message>
    <message>
        <source>A check is relaxed for one signal at a time. Name the signal.</source>
        <translation>Una comprobación se suspende para una sola señal cada vez. Indique la señal.</translation>
    </message>
    <message>
        <source>Say why the check is relaxed. The reason goes into the log.</source>
        <translation>Indique por qué se suspende la comprobación. El motivo queda en el registro.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a history. Limits are measured on test curves; choose such a dataset.</source>
        <translation>&quot;%1&quot; es un histórico. Los límites se miden en curvas de ensayo; elija un conjunto de datos de ese tipo.</translation>
    </message>
    <message>
        <source>Measuring</source>
        <translation>Midiendo</translation>
    </message>
    <message>
        <source>The stretch must begin at 0 s or later, and end after it begins. Times count from the start of the test.</source>
        <translation>El tramo debe empezar en 0 s o más tarde, y terminar después de su inicio. Los tiempos cuentan desde el comienzo del ensayo.</translation>
    </message>
    <message>
        <source>Give the level that the signal is to reach.</source>
        <translation>Indique el nivel que debe alcanzar la señal.</translation>
    </message>
    <message>
        <source>The lower limit lies above the upper one. Swap them.</source>
        <translation>El límite inferior está por encima del superior. Intercámbielos.</translation>
    </message>
    <message>
        <source>Stored tests outside the limit: %1 of %2.</source>
        <translation>Ensayos guardados fuera del límite: %1 de %2.</translation>
    </message>
    <message>
        <source>The values run from %1 to %2; the median is %3.</source>
        <translation>Los valores van de %1 a %2; la mediana es %3.</translation>
    </message>
    <message>
        <source>Cannot be measured, and so do not pass: %1.</source>
        <translation>No se pueden medir, así que no pasan: %1.</translation>
    </message>
    <message>
        <source>Cannot be measured: %1.</source>
        <translation>No se pueden medir: %1.</translation>
    </message>
    <message>
        <source>The limit needs a name other than &quot;unit&quot;.</source>
        <translation>El límite necesita un nombre distinto de &quot;unit&quot;.</translation>
    </message>
    <message>
        <source>The dataset &quot;%1&quot; has no limit &quot;%2&quot; for this product type. Check the name.</source>
        <translation>El conjunto de datos &quot;%1&quot; no tiene el límite &quot;%2&quot; para este tipo de producto. Revise el nombre.</translation>
    </message>
    <message>
        <source>First-pass yield is the share of first usable tests that were released or, with no decision, passed. False alarms and misses are known only for units with a label or a decision. A decided unit counts with the verdict and costs that the person saw.</source>
        <translation>El rendimiento a la primera es la proporción de primeros ensayos utilizables que se liberaron o que, sin decisión, pasaron. Las falsas alarmas y los defectos no detectados solo se conocen en las unidades con etiqueta o decisión. Una unidad decidida cuenta con el veredicto y los costes que vio la persona.</translation>
    </message>
    <message>
        <source>? Blind</source>
        <translation>? A ciegas</translation>
    </message>
    <message>
        <source>The highest score in the event. Blind: the model could not watch.</source>
        <translation>La puntuación más alta del evento. A ciegas: el modelo no pudo vigilar.</translation>
    </message>
    <message>
        <source>Blind</source>
        <translation>A ciegas</translation>
    </message>
    <message>
        <source>Limit: %1</source>
        <translation>Límite: %1</translation>
    </message>
    <message>
        <source>Check relaxed: %1</source>
        <translation>Comprobación suspendida: %1</translation>
    </message>
    <message>
        <source>Check in force: %1</source>
        <translation>Comprobación vigente: %1</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Lower limit</source>
        <translation>Límite inferior</translation>
    </message>
    <message>
        <source>Upper limit</source>
        <translation>Límite superior</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Límites</translation>
    </message>
    <message>
        <source>Limits and checks</source>
        <translation>Límites y comprobaciones</translation>
    </message>
    <message>
        <source>Drag over the stretch to measure</source>
        <translation>Arrastre sobre el tramo que desea medir</translation>
    </message>
    <message>
        <source>%1 was trained on %2.</source>
        <translation>%1 se entrenó con %2.</translation>
    </message>
    <message>
        <source>Give either --dataset or --model.</source>
        <translation>Indique --dataset o --model, solo uno.</translation>
    </message>
    <message>
        <source>It is now called %1.</source>
        <translation>Ahora se llama %1.</translation>
    </message>
    <message>
        <source>It is retired. Its records stay.</source>
        <translation>Se ha retirado. Sus registros se conservan.</translation>
    </message>
    <message>
        <source>It is back.</source>
        <translation>Se ha recuperado.</translation>
    </message>
    <message>
        <source>The settings are recorded.</source>
        <translation>Se han registrado los ajustes.</translation>
    </message>
    <message>
        <source>Also what is retired.</source>
        <translation>También lo retirado.</translation>
    </message>
    <message>
        <source>Take an import back. Decisions on its data stay in the log.</source>
        <translation>Deshacer una importación. Las decisiones sobre sus datos quedan en el registro.</translation>
    </message>
    <message>
        <source>The import&apos;s number in the list.</source>
        <translation>El número de la importación en la lista.</translation>
    </message>
    <message>
        <source>Bring it back.</source>
        <translation>Recuperar.</translation>
    </message>
    <message>
        <source>Give a dataset or a model another name.</source>
        <translation>Renombrar un conjunto de datos o un modelo.</translation>
    </message>
    <message>
        <source>The new name.</source>
        <translation>El nombre nuevo.</translation>
    </message>
    <message>
        <source>Put a dataset or a model away.</source>
        <translation>Retirar un conjunto de datos o un modelo.</translation>
    </message>
    <message>
        <source>Set how the Operate page reads codes and releases units.</source>
        <translation>Establecer cómo la página Operar lee códigos y libera unidades.</translation>
    </message>
    <message>
        <source>It replaces %1 for %2; &quot;linegauge rollback&quot; goes back.</source>
        <translation>Sustituye a %1 para %2; &quot;linegauge rollback&quot; vuelve atrás.</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Aviso: %1</translation>
    </message>
    <message>
        <source>PIN of %1:</source>
        <translation>PIN de %1:</translation>
    </message>
    <message>
        <source>Create the other workspace anew if it is gone.</source>
        <translation>Crear de nuevo el otro espacio de trabajo si ya no existe.</translation>
    </message>
    <message>
        <source>Copy all that is sound in a damaged workspace, and list the rest.</source>
        <translation>Copiar todo lo intacto de un espacio de trabajo dañado y listar el resto.</translation>
    </message>
    <message>
        <source>With scrap or rework: label the unit bad as well.</source>
        <translation>Con scrap o rework: etiquetar además la unidad como mala.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is in %2, but the model %3 knows it in %4, and one cannot be converted to the other for certain. Train a model on this data, or correct the unit.</source>
        <translation>&quot;%1&quot; está en %2, pero el modelo %3 la conoce en %4, y no hay una conversión segura. Entrene un modelo con estos datos o corrija la unidad de medida.</translation>
    </message>
    <message>
        <source>Not all files have the same signals. A test is scored only if it has those of its model.</source>
        <translation>No todos los archivos tienen las mismas señales. Un ensayo solo se puntúa si tiene las de su modelo.</translation>
    </message>
    <message>
        <source>The pattern does not say where the unit&apos;s name is. Write it like this: PN*;SN{unit};*</source>
        <translation>El patrón no indica dónde está el nombre de la unidad. Escríbalo así: PN*;SN{unit};*</translation>
    </message>
    <message>
        <source>the temporary folder is full</source>
        <translation>la carpeta temporal está llena</translation>
    </message>
    <message>
        <source>The samples of the unit %1 in &quot;%2&quot;</source>
        <translation>Las muestras de la unidad %1 en &quot;%2&quot;</translation>
    </message>
    <message>
        <source>The samples of &quot;%2&quot; at %1</source>
        <translation>Las muestras de &quot;%2&quot; en %1</translation>
    </message>
    <message>
        <source>The model %1</source>
        <translation>El modelo %1</translation>
    </message>
    <message>
        <source>%1: damaged.</source>
        <translation>%1: datos dañados.</translation>
    </message>
    <message>
        <source>%1 refuses a record: %2. Nothing was changed.</source>
        <translation>%1 rechaza un registro: %2. No se ha cambiado nada.</translation>
    </message>
    <message>
        <source>%1 is damaged. Restore the last backup, or salvage what is sound.</source>
        <translation>%1 está dañado. Restaure la última copia de seguridad o rescate lo que esté intacto.</translation>
    </message>
    <message>
        <source>Rows %1 to %2 of the table %3</source>
        <translation>Filas %1 a %2 de la tabla %3</translation>
    </message>
    <message>
        <source>Rows from %1 on of the table %2</source>
        <translation>Filas desde la %1 de la tabla %2</translation>
    </message>
    <message>
        <source>Rows of the table %1 that are spoilt, or refer to something lost: %2</source>
        <translation>Filas de la tabla %1 dañadas o que remiten a algo perdido: %2</translation>
    </message>
    <message>
        <source>Copying</source>
        <translation>Copiando</translation>
    </message>
    <message>
        <source>%1 is damaged: %2. Restore the last backup, or salvage what is sound.</source>
        <translation>%1 está dañado: %2. Restaure la última copia de seguridad o rescate lo que esté intacto.</translation>
    </message>
    <message>
        <source>%1 is gone, though it was synced with before. Nothing was synced. Check that its drive or share is connected. If it is lost, choose to create it anew.</source>
        <translation>%1 ya no está, aunque antes se sincronizó con él. No se ha sincronizado nada. Compruebe que su disco o carpeta compartida está conectado. Si se ha perdido, elija crearlo de nuevo.</translation>
    </message>
    <message>
        <source>it is damaged or lost in %1.</source>
        <translation>está dañado o se ha perdido en %1.</translation>
    </message>
    <message>
        <source>The record %1 of the table %2 was held back: %3</source>
        <translation>Se ha retenido el registro %1 de la tabla %2: %3</translation>
    </message>
    <message>
        <source>Only scrapping or reworking a unit can count as a label.</source>
        <translation>Solo desechar o retrabajar una unidad puede contar como etiqueta.</translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; is taken. Choose another.</source>
        <translation>El nombre &quot;%1&quot; ya está en uso. Elija otro.</translation>
    </message>
    <message>
        <source>There is no import %1. Take the number from the list of imports.</source>
        <translation>No existe la importación %1. Tome el número de la lista de importaciones.</translation>
    </message>
    <message>
        <source>The import of %1 is back.</source>
        <translation>Se ha recuperado la importación de %1.</translation>
    </message>
    <message>
        <source>The import of %1 is undone. Decisions on its data stay in the log.</source>
        <translation>Se ha deshecho la importación de %1. Las decisiones sobre sus datos quedan en el registro.</translation>
    </message>
    <message>
        <source>Train again what may have learnt from it: %1.</source>
        <translation>Vuelva a entrenar lo que pueda haber aprendido de ella: %1.</translation>
    </message>
    <message>
        <source>Where the unit is in a code</source>
        <translation>Dónde está la unidad en un código</translation>
    </message>
    <message>
        <source>Such as PN*;SN{unit};* where * is anything. GS1 and ISO 15434 codes need no pattern.</source>
        <translation>Por ejemplo, PN*;SN{unit};* donde * es cualquier texto. Los códigos GS1 e ISO 15434 no necesitan patrón.</translation>
    </message>
    <message>
        <source>Releasing a unit that did not pass</source>
        <translation>Liberar una unidad que no ha pasado</translation>
    </message>
    <message>
        <source>Whether it takes a reason, or the engineer&apos;s PIN as well.</source>
        <translation>Si requiere un motivo, o también el PIN del ingeniero.</translation>
    </message>
    <message>
        <source>%1 gives other values for times that &quot;%2&quot; or another of the files has already, first at %3. If it is from another machine, import it by itself under another dataset&apos;s name.</source>
        <translation>%1 da otros valores para instantes que ya están en &quot;%2&quot; o en otro de los archivos, el primero en %3. Si es de otra máquina, impórtelo por separado con otro nombre de conjunto de datos.</translation>
    </message>
    <message>
        <source>Left out, as other values are stored for their times: %1.</source>
        <translation>Omitidas, porque hay otros valores guardados para sus instantes: %1.</translation>
    </message>
    <message>
        <source>These choices would change how &quot;%1&quot; reads its files, which needs the engineer&apos;s PIN.</source>
        <translation>Estas opciones cambiarían cómo &quot;%1&quot; lee sus archivos, lo que requiere el PIN del ingeniero.</translation>
    </message>
    <message>
        <source>To keep the values that came first, use --repeats first.</source>
        <translation>Para conservar los valores que llegaron primero, use --repeats first.</translation>
    </message>
    <message>
        <source>It has learnt from %1 labels, against %2.</source>
        <translation>Ha aprendido de %1 etiquetas, frente a %2.</translation>
    </message>
    <message>
        <source>%1: %2, against %3.</source>
        <translation>%1: %2, frente a %3.</translation>
    </message>
    <message>
        <source>%1 looks worse than %2.</source>
        <translation>%1 parece peor que %2.</translation>
    </message>
    <message>
        <source>No model is in service for this unit. Ask the quality engineer to train or choose one for its product type.</source>
        <translation>No hay ningún modelo en servicio para esta unidad. Pida al ingeniero de calidad que entrene o elija uno para su tipo de producto.</translation>
    </message>
    <message>
        <source>%1 is retired. Bring it back first.</source>
        <translation>%1 está retirado. Recupérelo primero.</translation>
    </message>
    <message>
        <source>No model: nothing passes</source>
        <translation>Sin modelo: ninguna pasa</translation>
    </message>
    <message>
        <source>In service</source>
        <translation>En servicio</translation>
    </message>
    <message>
        <source>In conflict</source>
        <translation>En conflicto</translation>
    </message>
    <message>
        <source>Conflict for %1: this station keeps %2, and %3 has chosen %4. An engineer settles it by putting one of them into service.</source>
        <translation>Conflicto en %1: esta estación conserva %2 y %3 ha elegido %4. Un ingeniero lo resuelve poniendo uno de ellos en servicio.</translation>
    </message>
    <message>
        <source>%1 now serves %2, as %3 chose at %4.</source>
        <translation>%1 está ahora en servicio para %2, según eligió %3 en %4.</translation>
    </message>
    <message>
        <source>The model for %1 has been retired.</source>
        <translation>Se ha retirado el modelo para %1.</translation>
    </message>
    <message>
        <source>Records held back: %1. All others are synced, and these are tried again next time.</source>
        <translation>Registros retenidos: %1. Los demás están sincronizados, y estos se reintentarán la próxima vez.</translation>
    </message>
    <message>
        <source>%1 has a PIN, so it was sent data, labels and decisions, but no change of model, threshold or limit. Give its PIN to send those.</source>
        <translation>%1 tiene PIN, así que se le enviaron datos, etiquetas y decisiones, pero ningún cambio de modelo, umbral o límite. Indique su PIN para enviarlos.</translation>
    </message>
    <message>
        <source>The threshold could not follow &quot;%1&quot; as before, and is now as the method prescribes. Look it over.</source>
        <translation>El umbral no ha podido seguir &quot;%1&quot; como antes, y ahora es el que indica el método. Revíselo.</translation>
    </message>
    <message>
        <source>The unit has a later test, which is the one that counts.</source>
        <translation>La unidad tiene un ensayo posterior, que es el que cuenta.</translation>
    </message>
    <message>
        <source>Everything was sound, and is copied to %1.</source>
        <translation>Todo estaba intacto y se ha copiado a %1.</translation>
    </message>
    <message>
        <source>What is sound is copied to %1. Sync it with a backup or another station, or import the files again, to get back what is lost:</source>
        <translation>Lo intacto se ha copiado a %1. Sincronícelo con una copia de seguridad u otra estación, o vuelva a importar los archivos, para recuperar lo perdido:</translation>
    </message>
    <message>
        <source>Rename %1</source>
        <translation>Renombrar %1</translation>
    </message>
    <message>
        <source>The new name reaches other stations by sync. Live input and scripts that use the old one keep working.</source>
        <translation>El nombre nuevo llega a otras estaciones al sincronizar. La entrada en vivo y los scripts que usan el anterior siguen funcionando.</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renombrar</translation>
    </message>
    <message>
        <source>Takes a reason</source>
        <translation>Requiere un motivo</translation>
    </message>
    <message>
        <source>Takes a reason and the PIN</source>
        <translation>Requiere un motivo y el PIN</translation>
    </message>
    <message>
        <source>Set: %1</source>
        <translation>Establecido: %1</translation>
    </message>
    <message>
        <source>Imported: %1</source>
        <translation>Importado: %1</translation>
    </message>
    <message>
        <source>Import undone: %1</source>
        <translation>Importación deshecha: %1</translation>
    </message>
    <message>
        <source>Retired</source>
        <translation>Retirado</translation>
    </message>
    <message>
        <source>Chosen by</source>
        <translation>Elegido por</translation>
    </message>
    <message>
        <source>Release %1?</source>
        <translation>¿Liberar %1?</translation>
    </message>
    <message>
        <source>%1 has not passed. Pick or type why it is released all the same.</source>
        <translation>%1 no ha pasado. Elija o escriba por qué se libera de todos modos.</translation>
    </message>
    <message>
        <source>Release %1</source>
        <translation>Liberar %1</translation>
    </message>
    <message>
        <source>The reason</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>Checked by hand, and good</source>
        <translation>Comprobada a mano, y buena</translation>
    </message>
    <message>
        <source>The test was at fault, not the unit</source>
        <translation>Falló el ensayo, no la unidad</translation>
    </message>
    <message>
        <source>Released under a concession</source>
        <translation>Liberada bajo concesión</translation>
    </message>
    <message>
        <source>Scanning and releasing</source>
        <translation>Escaneo y liberación</translation>
    </message>
    <message>
        <source>For %1, at every station. GS1 and ISO 15434 codes are read with no pattern; for others, write one such as PN*;SN{unit};* where * is anything.</source>
        <translation>Para %1, en todas las estaciones. Los códigos GS1 e ISO 15434 se leen sin patrón; para otros, escriba uno como PN*;SN{unit};* donde * es cualquier texto.</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Aplicar</translation>
    </message>
    <message>
        <source>Type or paste a code to try it</source>
        <translation>Escriba o pegue un código para probarlo</translation>
    </message>
    <message>
        <source>Looks for: %1</source>
        <translation>Busca: %1</translation>
    </message>
    <message>
        <source>Put into service all the same</source>
        <translation>Poner en servicio de todos modos</translation>
    </message>
    <message>
        <source>Salvage a damaged workspace</source>
        <translation>Rescatar un espacio de trabajo dañado</translation>
    </message>
    <message>
        <source>All that is sound is copied into a new workspace, and the rest is listed. The damaged file stays as it is.</source>
        <translation>Todo lo intacto se copia a un espacio de trabajo nuevo y el resto se lista. El archivo dañado queda como está.</translation>
    </message>
    <message>
        <source>Salvage</source>
        <translation>Rescatar</translation>
    </message>
    <message>
        <source>New workspace</source>
        <translation>Espacio de trabajo nuevo</translation>
    </message>
    <message>
        <source>Choose the damaged workspace, and a name for the new one.</source>
        <translation>Elija el espacio de trabajo dañado y un nombre para el nuevo.</translation>
    </message>
    <message>
        <source>Other tests</source>
        <translation>Otros ensayos</translation>
    </message>
    <message>
        <source>%1 reads 0 throughout in many training units, so that is taken as normal. If its sensor was dead, label those units bad and train again.</source>
        <translation>%1 marca 0 todo el tiempo en muchas unidades de entrenamiento, así que se toma como normal. Si su sensor estaba averiado, etiquete esas unidades como malas y vuelva a entrenar.</translation>
    </message>
    <message>
        <source>No stored test has the product type &quot;%1&quot;, so the limit holds for none so far. Check its spelling.</source>
        <translation>Ninguna prueba guardada tiene el tipo de producto «%1», así que el límite aún no se aplica a ninguna. Compruebe cómo está escrito.</translation>
    </message>
    <message>
        <source>Move old samples into a file that opens as a workspace. Labels, decisions and yields stay.</source>
        <translation>Mueve las muestras antiguas a un archivo que se abre como espacio de trabajo. Las etiquetas, las decisiones y los rendimientos se conservan.</translation>
    </message>
    <message>
        <source>The first time that stays: ISO 8601 (UTC unless it has an offset).</source>
        <translation>El primer instante que se conserva: ISO 8601 (UTC salvo que tenga desfase).</translation>
    </message>
    <message>
        <source>Keep labelled tests here too, so that new models learn from them.</source>
        <translation>Conservar también aquí los ensayos etiquetados, para que los modelos nuevos aprendan de ellos.</translation>
    </message>
    <message>
        <source>The samples of this test are archived. It keeps the verdict that it had then; open the archive to see the curve.</source>
        <translation>Las muestras de este ensayo están archivadas. Conserva el veredicto que tenía entonces; abra el archivo histórico para ver la curva.</translation>
    </message>
    <message>
        <source>The file %1 cannot be written. Check that its folder exists and that you may write there.</source>
        <translation>No se puede escribir el archivo %1. Compruebe que su carpeta existe y que puede escribir en ella.</translation>
    </message>
    <message>
        <source>The archive is %1.</source>
        <translation>El archivo histórico es %1.</translation>
    </message>
    <message>
        <source>Archiving</source>
        <translation>Archivando</translation>
    </message>
    <message>
        <source>Rows moved from %1: %2.</source>
        <translation>Filas movidas de %1: %2.</translation>
    </message>
    <message>
        <source>Tests whose samples were moved from %1: %2.</source>
        <translation>Ensayos cuyas muestras se movieron de %1: %2.</translation>
    </message>
    <message>
        <source>Labelled among them: %1. Their labels stay, but new models cannot learn from them.</source>
        <translation>Etiquetados entre ellos: %1. Sus etiquetas se conservan, pero los modelos nuevos no pueden aprender de ellos.</translation>
    </message>
    <message>
        <source>Left as they are, since their times are no dates: %1.</source>
        <translation>Sin cambios, porque sus tiempos no son fechas: %1.</translation>
    </message>
    <message>
        <source>The workspace has gone from %1 to %2.</source>
        <translation>El espacio de trabajo ha pasado de %1 a %2.</translation>
    </message>
    <message>
        <source>The workspace keeps its size for now, and fills the freed room before it grows again.</source>
        <translation>El espacio de trabajo mantiene su tamaño por ahora y llenará el sitio liberado antes de volver a crecer.</translation>
    </message>
    <message>
        <source>The disk with the workspace has only %1 free. Once it is full, nothing more can be stored. Archive old samples to another disk, or free some space.</source>
        <translation>Al disco del espacio de trabajo solo le quedan %1 libres. Cuando se llene no se podrá guardar nada más. Archive muestras antiguas en otro disco o libere espacio.</translation>
    </message>
    <message>
        <source>The records and samples in %1 are sound. Its indexes are checked only while no live input runs.</source>
        <translation>Los registros y las muestras de %1 están intactos. Sus índices solo se comprueban cuando no hay entrada en vivo.</translation>
    </message>
    <message>
        <source>Trained on the model&apos;s periods and judged on the rest. Mean ± standard deviation.</source>
        <translation>Entrenados con los periodos del modelo y evaluados con el resto. Media ± desviación estándar.</translation>
    </message>
    <message>
        <source>Training has learnt how each signal behaves while its sensor works. Time that fails a check is a blind event. Relax a check only if the signal is right to behave so.</source>
        <translation>El entrenamiento ha aprendido cómo se comporta cada señal cuando su sensor funciona. El tiempo que no supera una comprobación es un evento a ciegas. Suspenda una comprobación solo si es correcto que la señal se comporte así.</translation>
    </message>
    <message>
        <source>Usable</source>
        <translation>Utilizables</translation>
    </message>
    <message>
        <source>Trained on 70% of the units and judged on the rest. Mean ± standard deviation.</source>
        <translation>Entrenados con el 70% de las unidades y evaluados con el resto. Media ± desviación estándar.</translation>
    </message>
    <message>
        <source>Training has learnt what a usable test is. One that fails a check never passes, and nothing is learnt from it. Relax a check only if good tests are held back.</source>
        <translation>El entrenamiento ha aprendido qué es un ensayo utilizable. El que no supera una comprobación nunca pasa, y no se aprende nada de él. Suspenda una comprobación solo si se retienen ensayos buenos.</translation>
    </message>
    <message>
        <source>Tests that fail it</source>
        <translation>Ensayos que no la superan</translation>
    </message>
    <message>
        <source>This workspace has no samples of the test.</source>
        <translation>Este espacio de trabajo no tiene muestras del ensayo.</translation>
    </message>
    <message>
        <source>Archive old samples</source>
        <translation>Archivar muestras antiguas</translation>
    </message>
    <message>
        <source>Curves and histories from before the day move into a file of their own, which opens as a workspace. Labels, decisions and yields stay here. The line can go on meanwhile.</source>
        <translation>Las curvas y los históricos anteriores a ese día pasan a un archivo propio, que se abre como espacio de trabajo. Las etiquetas, las decisiones y los rendimientos se quedan aquí. La línea puede seguir mientras tanto.</translation>
    </message>
    <message>
        <source>Archive</source>
        <translation>Archivar</translation>
    </message>
    <message>
        <source>Tests left out, as their samples are archived: %1.</source>
        <translation>Ensayos omitidos porque sus muestras están archivadas: %1.</translation>
    </message>
    <message>
        <source>Modes are numbered from 1.</source>
        <translation>Los modos se numeran a partir de 1.</translation>
    </message>
    <message>
        <source>These changes take effect when the model is trained again.</source>
        <translation>Estos cambios se aplican al reentrenar el modelo.</translation>
    </message>
    <message>
        <source>Draw them all at random, to firm up the figures.</source>
        <translation>Elegirlas todas al azar, para que las cifras sean más fiables.</translation>
    </message>
    <message>
        <source>Print the flagged units that have no label, in groups that are alike.</source>
        <translation>Mostrar las unidades señaladas sin etiqueta, agrupadas por parecido.</translation>
    </message>
    <message>
        <source>Print the kinds of normal that a model has found, or rule on one.</source>
        <translation>Mostrar los modos de funcionamiento que ha encontrado un modelo, o decidir sobre uno.</translation>
    </message>
    <message>
        <source>The number of the mode to change.</source>
        <translation>El número del modo que se va a modificar.</translation>
    </message>
    <message>
        <source>Its name. A rare mode that has one counts as normal.</source>
        <translation>Su nombre. Un modo poco frecuente con nombre cuenta como normal.</translation>
    </message>
    <message>
        <source>Call it this fault; an empty text takes that back.</source>
        <translation>Marcarlo como este fallo; un texto vacío lo anula.</translation>
    </message>
    <message>
        <source>Judge it as one with this mode.</source>
        <translation>Evaluarlo junto con este modo, como uno solo.</translation>
    </message>
    <message>
        <source>It flags %1 of the units.</source>
        <translation>Señala el %1 de las unidades.</translation>
    </message>
    <message>
        <source>There are labels enough now for costs to set the threshold. Give them with &quot;linegauge threshold --rule cost --cost-fp X --cost-fn Y&quot;.</source>
        <translation>Ya hay etiquetas suficientes para fijar el umbral según los costes. Indíquelos con &quot;linegauge threshold --rule cost --cost-fp X --cost-fn Y&quot;.</translation>
    </message>
    <message>
        <source>It found %1 modes; &quot;linegauge modes&quot; lists them.</source>
        <translation>Ha encontrado %1 modos; &quot;linegauge modes&quot; los muestra.</translation>
    </message>
    <message>
        <source>Of test curves: do not look for causes and faults, which takes time.</source>
        <translation>En curvas de ensayo: omitir la búsqueda de causas y fallos, que lleva tiempo.</translation>
    </message>
    <message>
        <source>Mode %1</source>
        <translation>Modo %1</translation>
    </message>
    <message>
        <source>%1 takes an unusual course %2.</source>
        <translation>%1 tiene una evolución inusual %2.</translation>
    </message>
    <message>
        <source>%1 That is within the band, but does not fit the rest of the test.</source>
        <translation>%1 Está dentro de la banda, pero no encaja con el resto del ensayo.</translation>
    </message>
    <message>
        <source>Like no known fault.</source>
        <translation>No se parece a ningún fallo conocido.</translation>
    </message>
    <message>
        <source>Probably %1 (%2).</source>
        <translation>Probablemente %1 (%2).</translation>
    </message>
    <message>
        <source>Perhaps %1 (%2).</source>
        <translation>Quizá %1 (%2).</translation>
    </message>
    <message>
        <source>Also off: %1.</source>
        <translation>Otras desviaciones: %1.</translation>
    </message>
    <message>
        <source>It resembles units labelled bad: %1.</source>
        <translation>Se parece a unidades etiquetadas como defectuosas: %1.</translation>
    </message>
    <message>
        <source>With %1 units labelled good, false alarms may well exceed %2. It takes %3 to be nine-tenths sure. Label more good units.</source>
        <translation>Con %1 unidades etiquetadas como buenas, las falsas alarmas bien pueden superar el %2. Hacen falta %3 para una seguridad del 90%. Etiquete más unidades buenas.</translation>
    </message>
    <message>
        <source>The share of defects caught may be anywhere from %1 to %2, which is too wide to decide by. About %3 more labels on random units would narrow it.</source>
        <translation>La proporción de defectos detectados puede estar entre el %1 y el %2, un margen demasiado amplio para decidir. Unas %3 etiquetas más en unidades al azar lo reducirían.</translation>
    </message>
    <message>
        <source>The counts are estimates for all units, the unlabelled ones too.</source>
        <translation>Los recuentos son estimaciones para todas las unidades, también las que no tienen etiqueta.</translation>
    </message>
    <message>
        <source>By the costs and the chance of being bad</source>
        <translation>Según los costes y la probabilidad de ser mala</translation>
    </message>
    <message>
        <source>Nobody has entered what a false alarm and a missed defect cost. Until then, costs are placeholders of 1 and 10, and do not move the threshold.</source>
        <translation>Nadie ha indicado cuánto cuestan una falsa alarma y un defecto no detectado. Mientras tanto, los costes son valores provisionales de 1 y 10, y no mueven el umbral.</translation>
    </message>
    <message>
        <source>%1 has no mode %2; it has %3. Only the detector auto finds modes.</source>
        <translation>%1 no tiene el modo %2; tiene %3. Solo el detector auto encuentra modos.</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Rare: not taken as normal</source>
        <translation>Poco frecuente: no cuenta como normal</translation>
    </message>
    <message>
        <source>Fault: %1</source>
        <translation>Fallo: %1</translation>
    </message>
    <message>
        <source>No normal mode would be left. Name another mode first, or train on data with more good units.</source>
        <translation>No quedaría ningún modo normal. Ponga antes nombre a otro modo o entrene con datos que tengan más unidades buenas.</translation>
    </message>
    <message>
        <source>A mode cannot be merged with itself. Choose another.</source>
        <translation>Un modo no se puede unir consigo mismo. Elija otro.</translation>
    </message>
    <message>
        <source>The mode &quot;%1&quot; no longer stands apart in the training data. Look over the modes.</source>
        <translation>El modo &quot;%1&quot; ya no se distingue en los datos de entrenamiento. Revise los modos.</translation>
    </message>
    <message>
        <source>It runs like %1, which is rare.</source>
        <translation>Se comporta como %1, que es poco frecuente.</translation>
    </message>
    <message>
        <source>It runs like %1, which is a fault.</source>
        <translation>Se comporta como %1, que es un fallo.</translation>
    </message>
    <message>
        <source>Raises the score most</source>
        <translation>Lo que más sube la puntuación</translation>
    </message>
    <message>
        <source>The signal in the reason</source>
        <translation>La señal citada en el motivo</translation>
    </message>
    <message>
        <source>What do mistakes cost?</source>
        <translation>¿Cuánto cuestan los errores?</translation>
    </message>
    <message>
        <source>The model now knows enough to weigh a false alarm against a missed defect. Rough figures will do: only their ratio counts.</source>
        <translation>El modelo ya sabe lo suficiente para sopesar una falsa alarma frente a un defecto no detectado. Bastan cifras aproximadas: solo cuenta la relación entre ellas.</translation>
    </message>
    <message>
        <source>Use these costs</source>
        <translation>Usar estos costes</translation>
    </message>
    <message>
        <source>A false alarm</source>
        <translation>Falsa alarma</translation>
    </message>
    <message>
        <source>A missed defect</source>
        <translation>Defecto no detectado</translation>
    </message>
    <message>
        <source>At these costs it flags %1 of the units; without costs, %2.</source>
        <translation>Con estos costes señala el %1 de las unidades; sin costes, el %2.</translation>
    </message>
    <message>
        <source>Enter both costs. Without them it flags %1 of the units.</source>
        <translation>Indique ambos costes. Sin ellos señala el %1 de las unidades.</translation>
    </message>
    <message>
        <source>Not now</source>
        <translation>Ahora no</translation>
    </message>
    <message>
        <source>It would flag %1 of the units.</source>
        <translation>Señalaría el %1 de las unidades.</translation>
    </message>
    <message>
        <source>It would flag %1 of the units, against %2 now.</source>
        <translation>Señalaría el %1 de las unidades, frente al %2 actual.</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modo</translation>
    </message>
    <message>
        <source>Likely fault</source>
        <translation>Fallo probable</translation>
    </message>
    <message>
        <source>Try a range of constants for the filters.</source>
        <translation>Probar varias constantes para los filtros.</translation>
    </message>
    <message>
        <source>Take the thresholds from the training periods, not from validation.</source>
        <translation>Tomar los umbrales de los periodos de entrenamiento, no de la validación.</translation>
    </message>
    <message>
        <source>Only a machine&apos;s history has a health trend. Choose such a dataset.</source>
        <translation>Solo el histórico de una máquina tiene tendencia del estado. Elija un conjunto de datos de ese tipo.</translation>
    </message>
    <message>
        <source>Print a machine&apos;s health trend, and when it may reach its limit.</source>
        <translation>Mostrar la tendencia del estado de una máquina y cuándo puede alcanzar su límite.</translation>
    </message>
    <message>
        <source>Of a history: keep the training periods, and add the time with new conditions, in which the machine was healthy.</source>
        <translation>En un histórico: conservar los periodos de entrenamiento y añadir el tiempo con condiciones nuevas en que la máquina estaba en buen estado.</translation>
    </message>
    <message>
        <source>Training has not seen these conditions, so a fault may go unnoticed. If the machine is healthy, extend the training with this time.</source>
        <translation>El entrenamiento no ha visto estas condiciones, así que un fallo puede pasar inadvertido. Si la máquina está en buen estado, amplíe el entrenamiento con este periodo.</translation>
    </message>
    <message>
        <source>Training has not seen these conditions (%1 reaches %2), so a fault may go unnoticed. Check that sensor; if all is healthy, extend the training with this time.</source>
        <translation>El entrenamiento no ha visto estas condiciones (%1 alcanza %2), así que un fallo puede pasar inadvertido. Revise ese sensor; si todo está bien, amplíe el entrenamiento con este periodo.</translation>
    </message>
    <message>
        <source>Against the ensemble&apos;s band as recalibrated and widened, or just as published; one member&apos;s band; or the spread of all training errors.</source>
        <translation>Frente a la banda del ensamble, recalibrada y ensanchada o tal como se publicó; la de un miembro; o la dispersión de todos los errores de entrenamiento.</translation>
    </message>
    <message>
        <source>Taken as a counter, and read as its rate: %1.</source>
        <translation>Se toma como contador y se lee su ritmo de avance: %1.</translation>
    </message>
    <message>
        <source>Taken as an angle, and read as its place on the circle: %1.</source>
        <translation>Se toma como ángulo y se lee su posición en el círculo: %1.</translation>
    </message>
    <message>
        <source>How each signal is watched</source>
        <translation>Cómo se vigila cada señal</translation>
    </message>
    <message>
        <source>Means over up to %1 are watched. Operating states found: %2.</source>
        <translation>Se vigilan medias de hasta %1. Estados de funcionamiento encontrados: %2.</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Señal</translation>
    </message>
    <message>
        <source>Explained by the others</source>
        <translation>Explicada por las demás</translation>
    </message>
    <message>
        <source>By itself and against the others</source>
        <translation>Por sí sola y frente a las demás</translation>
    </message>
    <message>
        <source>By itself</source>
        <translation>Por sí sola</translation>
    </message>
    <message>
        <source>For any machine: watches all signals together, and names those behind each alarm.</source>
        <translation>Para cualquier máquina: vigila todas las señales a la vez e indica cuáles causan cada alarma.</translation>
    </message>
    <message>
        <source>The detector &quot;predictor&quot; needs a target. Choose the signal to predict.</source>
        <translation>El detector &quot;predictor&quot; necesita un objetivo. Elija la señal que debe predecir.</translation>
    </message>
    <message>
        <source>%1 of the training time is unlike the rest, and was left out of the limits. If that was a fault, label it bad and train again.</source>
        <translation>El %1 del tiempo de entrenamiento difiere del resto y no se usó para los límites. Si fue un fallo, etiquételo como malo y vuelva a entrenar.</translation>
    </message>
    <message>
        <source>What raises an alarm</source>
        <translation>Qué provoca una alarma</translation>
    </message>
    <message>
        <source>On blocks of time that it had not seen, the prediction was off by %1 on average. The longer a departure lasts, the smaller it may be.</source>
        <translation>En bloques de tiempo que el modelo no había visto, la predicción se desvió %1 de media. Cuanto más dura una desviación, menor es su límite.</translation>
    </message>
    <message>
        <source>Mean over</source>
        <translation>Media de</translation>
    </message>
    <message>
        <source>Typical limit</source>
        <translation>Límite típico</translation>
    </message>
    <message>
        <source>For one signal that follows from others, such as a bearing&apos;s temperature: sees sudden faults and slow wear, also in a new season.</source>
        <translation>Para una señal que depende de otras, como la temperatura de un rodamiento: detecta fallos repentinos y desgaste lento, también en una nueva estación del año.</translation>
    </message>
    <message>
        <source>The training period is too short to hold some of it out, so the threshold may raise many false alarms. Choose a longer period.</source>
        <translation>El periodo de entrenamiento es demasiado corto para reservar una parte, así que el umbral puede dar muchas falsas alarmas. Elija un periodo más largo.</translation>
    </message>
    <message>
        <source>The training period has no start-up, so only its outliers served as anomalies. A run that includes the start-up gives better weights.</source>
        <translation>El periodo de entrenamiento no incluye ningún arranque, así que solo sus valores atípicos sirvieron como anomalías. Una marcha que incluya el arranque da mejores pesos.</translation>
    </message>
    <message>
        <source>The members&apos; scores together, or the published vote, which has only a few values.</source>
        <translation>Las puntuaciones de los miembros en conjunto, o la votación tal como se publicó, que solo tiene unos pocos valores.</translation>
    </message>
    <message>
        <source>Counters and angles</source>
        <translation>Contadores y ángulos</translation>
    </message>
    <message>
        <source>With a target, predicts it from the inputs (predictor). With none, watches all inputs together (monitor).</source>
        <translation>Con un objetivo, lo predice a partir de las entradas (predictor). Sin él, vigila todas las entradas a la vez (monitor).</translation>
    </message>
    <message>
        <source>Find counters and angles</source>
        <translation>Buscar contadores y ángulos</translation>
    </message>
    <message>
        <source>Read a counter as its rate, and an angle as its place on the circle.</source>
        <translation>Leer un contador como su ritmo de avance, y un ángulo como su posición en el círculo.</translation>
    </message>
    <message>
        <source>Retraining is put off.</source>
        <translation>Se aplaza el reentrenamiento.</translation>
    </message>
    <message>
        <source>%1 has been running too high: by %2 on average.</source>
        <translation>%1 lleva un tiempo demasiado alta: %2 de más, de media.</translation>
    </message>
    <message>
        <source>%1 has been running too low: by %2 on average.</source>
        <translation>%1 lleva un tiempo demasiado baja: %2 de menos, de media.</translation>
    </message>
    <message>
        <source>Behind the start of the alarm: %1.</source>
        <translation>En el origen de la alarma: %1.</translation>
    </message>
    <message>
        <source>There is too little recent data for a trend.</source>
        <translation>Hay muy pocos datos recientes para una tendencia.</translation>
    </message>
    <message>
        <source>In %1 the trend has moved by %2, to %3; the limit is %4.</source>
        <translation>En %1 la tendencia ha variado %2, hasta %3; el límite es %4.</translation>
    </message>
    <message>
        <source>%1 is beyond its limit.</source>
        <translation>%1 ha rebasado su límite.</translation>
    </message>
    <message>
        <source>No clear trend towards the limit.</source>
        <translation>No hay una tendencia clara hacia el límite.</translation>
    </message>
    <message>
        <source>%1 is getting worse, and at this pace reaches its limit between %2 and %3.</source>
        <translation>%1 está empeorando y, a este ritmo, alcanzará su límite entre %2 y %3.</translation>
    </message>
    <message>
        <source>Share of the way to an alarm</source>
        <translation>Avance hacia la alarma</translation>
    </message>
    <message>
        <source>There is nothing new to learn: training has seen these conditions. To teach the model that an alarm was false, label it good.</source>
        <translation>No hay nada nuevo que aprender: el entrenamiento ya ha visto estas condiciones. Para enseñar al modelo que una alarma fue falsa, etiquétela como buena.</translation>
    </message>
    <message>
        <source>By %1, %2 has moved towards its limit, and retraining would learn that as normal. Have the machine checked first.</source>
        <translation>Según %1, %2 se ha acercado a su límite, y al reentrenar se aprendería eso como normal. Haga revisar antes la máquina.</translation>
    </message>
    <message>
        <source>Only the training of a history can be extended.</source>
        <translation>Solo se puede ampliar el entrenamiento de un histórico.</translation>
    </message>
    <message>
        <source>Learn the new conditions</source>
        <translation>Aprender las condiciones nuevas</translation>
    </message>
    <message>
        <source>From %1 to %2 the machine ran in ways that training has not seen. If it was healthy, a new version can learn that time too, and then sees smaller faults in it. Alarms stay out unless they are labelled good.</source>
        <translation>De %1 a %2 la máquina funcionó en condiciones que el entrenamiento no ha visto. Si estaba en buen estado, una versión nueva puede aprender también ese periodo y detectar así fallos más pequeños en él. Las alarmas quedan fuera, salvo que estén etiquetadas como buenas.</translation>
    </message>
    <message>
        <source>It was healthy</source>
        <translation>Estaba en buen estado</translation>
    </message>
    <message>
        <source>Take reading options from this file.</source>
        <translation>Tomar las opciones de lectura de este archivo.</translation>
    </message>
    <message>
        <source>Print the options that read a dataset&apos;s files, or save them for --recipe.</source>
        <translation>Mostrar las opciones con que se leen los archivos de un conjunto de datos, o guardarlas para --recipe.</translation>
    </message>
    <message>
        <source>%1 is cut off or damaged. Copy it again, or save it as xlsx or CSV.</source>
        <translation>%1 está cortado o dañado. Vuelva a copiarlo, o guárdelo como xlsx o CSV.</translation>
    </message>
    <message>
        <source>%1 holds no csv, tsv, txt, dat, json, lvm, tdms or Excel file. Choose another.</source>
        <translation>%1 no contiene ningún archivo csv, tsv, txt, dat, json, lvm, tdms ni Excel. Elija otro.</translation>
    </message>
    <message>
        <source>%1 is a binary file in the format %2, which cannot be read. Export it as CSV from the program that wrote it, or convert it (%3).</source>
        <translation>%1 es un archivo binario en formato %2, que no se puede leer. Expórtelo como CSV desde el programa que lo creó, o conviértalo (%3).</translation>
    </message>
    <message>
        <source>NUL bytes, as a power cut leaves them, were left out with any line that they cut short: %1 in %2.</source>
        <translation>Se omitieron bytes NUL, como los que deja un corte de luz, junto con las líneas que cortaban: %1 en %2.</translation>
    </message>
    <message>
        <source>the array &quot;%1&quot; mixes samples of different shapes. Export it with one shape throughout.</source>
        <translation>el array &quot;%1&quot; mezcla muestras de distinta estructura. Expórtelo con una sola estructura.</translation>
    </message>
    <message>
        <source>a sample has &quot;%1&quot; twice. Remove or rename one.</source>
        <translation>una muestra tiene &quot;%1&quot; dos veces. Quite o renombre uno.</translation>
    </message>
    <message>
        <source>the rows of &quot;%1&quot; differ in length (%2 and %3). Export the file again.</source>
        <translation>las filas de &quot;%1&quot; tienen distinta longitud (%2 y %3). Vuelva a exportar el archivo.</translation>
    </message>
    <message>
        <source>The rows of &quot;%1&quot; were left out, as no list names their columns.</source>
        <translation>Se omitieron las filas de &quot;%1&quot; porque ninguna lista da nombre a sus columnas.</translation>
    </message>
    <message>
        <source>%1 values</source>
        <translation>%1 valores</translation>
    </message>
    <message>
        <source>%1 curves</source>
        <translation>%1 curvas</translation>
    </message>
    <message>
        <source>More of the JSON was left out or assumed than is listed here.</source>
        <translation>En el JSON se omitió o se supuso más de lo que se indica aquí.</translation>
    </message>
    <message>
        <source>The numbers in &quot;%1&quot; were left out, as they fit no times in the file.</source>
        <translation>Se omitieron los números de &quot;%1&quot; porque no encajan con ningún tiempo del archivo.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was left out, as it first appears far into the file. To read it, put a record that has it near the start.</source>
        <translation>Se omitió &quot;%1&quot; porque no aparece hasta muy avanzado el archivo. Para leerlo, ponga cerca del inicio un registro que lo tenga.</translation>
    </message>
    <message>
        <source>in &quot;%1&quot; the day or the month could come first. Say which with --date-order dmy, mdy or ymd.</source>
        <translation>en &quot;%1&quot; puede ir primero el día o el mes. Indique cuál con --date-order dmy, mdy o ymd.</translation>
    </message>
    <message>
        <source>The record on line %1 was left out, as it holds no curve.</source>
        <translation>Se omitió el registro de la línea %1 porque no contiene ninguna curva.</translation>
    </message>
    <message>
        <source>%1 holds no curves or samples that can be read. Export arrays of numbers with their times, or objects with a time and values. %2</source>
        <translation>%1 no contiene curvas ni muestras que se puedan leer. Exporte arrays de números con sus tiempos, u objetos con un tiempo y valores. %2</translation>
    </message>
    <message>
        <source>The date was left out, as the steps are under 1 ms.</source>
        <translation>Se omitió la fecha porque los pasos de tiempo son de menos de 1 ms.</translation>
    </message>
    <message>
        <source>The dates were left out, as not all tests have one or --time-format asks for none.</source>
        <translation>Se omitieron las fechas porque no todos los ensayos la tienen o --time-format no las pide.</translation>
    </message>
    <message>
        <source>this test has no date, though those before it have. Add one, or leave all out with --time-format seconds.</source>
        <translation>este ensayo no tiene fecha, pero los anteriores sí. Añádala, u omítalas todas con --time-format seconds.</translation>
    </message>
    <message>
        <source>this record names a machine, though those before it do not. Export each machine in a file of its own.</source>
        <translation>este registro indica una máquina, pero los anteriores no. Exporte cada máquina en su propio archivo.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is in %2 here, but in &quot;%3&quot; elsewhere. Export all with the same unit.</source>
        <translation>&quot;%1&quot; está aquí en %2, pero en &quot;%3&quot; en otra parte. Exporte todo con la misma unidad de medida.</translation>
    </message>
    <message>
        <source>The times in &quot;%1&quot; were left out, as no signal goes with them.</source>
        <translation>Se omitieron los tiempos de &quot;%1&quot; porque no les corresponde ninguna señal.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not known as a unit of time. Export the times in s or ms.</source>
        <translation>&quot;%1&quot; no se reconoce como unidad de tiempo. Exporte los tiempos en s o ms.</translation>
    </message>
    <message>
        <source>The times are those of &quot;%1&quot;, and &quot;%2&quot; was left out.</source>
        <translation>Los tiempos son los de &quot;%1&quot;, y se omitió &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in &quot;%2&quot; is not a time. Correct it, or name the times with --time-column.</source>
        <translation>&quot;%1&quot; en &quot;%2&quot; no es un tiempo. Corríjalo, o indique los tiempos con --time-column.</translation>
    </message>
    <message>
        <source>The time from sample to sample was taken from &quot;%1&quot;, in %2.</source>
        <translation>El tiempo entre muestras se tomó de &quot;%1&quot;, en %2.</translation>
    </message>
    <message>
        <source>seconds unless --time-format is given</source>
        <translation>segundos, salvo que se indique --time-format</translation>
    </message>
    <message>
        <source>The file gives no times, so the samples were counted. Name the times with --time-column, or give --step.</source>
        <translation>El archivo no da tiempos, así que se contaron las muestras. Indique los tiempos con --time-column, o use --step.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has %2 values for %3 times, so they cannot be paired. Export the file again, or remove that array.</source>
        <translation>&quot;%1&quot; tiene %2 valores para %3 tiempos, así que no se pueden emparejar. Vuelva a exportar el archivo, o elimine ese array.</translation>
    </message>
    <message>
        <source>%1 MB</source>
        <translation>%1 MB</translation>
    </message>
    <message>
        <source>%1 different keys</source>
        <translation>%1 claves distintas</translation>
    </message>
    <message>
        <source>the JSON is nested deeper than the limit of %1 levels. Export it in a flatter form.</source>
        <translation>el JSON supera el límite de %1 niveles de anidación. Expórtelo con menos niveles.</translation>
    </message>
    <message>
        <source>the JSON that starts here is incomplete, so the file is cut off. Copy or export it again, or remove that line.</source>
        <translation>el JSON que empieza aquí está incompleto, así que el archivo está cortado. Vuelva a copiarlo o exportarlo, o elimine esa línea.</translation>
    </message>
    <message>
        <source>the JSON that starts on line %1 is not valid at &quot;%2&quot;. Correct it, or export the file again.</source>
        <translation>el JSON que empieza en la línea %1 no es válido en &quot;%2&quot;. Corríjalo, o vuelva a exportar el archivo.</translation>
    </message>
    <message>
        <source>the JSON document or record is past the limit of %1. Export less at a time, or as JSON lines with one sample or test a line.</source>
        <translation>el documento o registro JSON supera el límite de %1. Exporte menos cada vez, o como JSON lines con una muestra o un ensayo por línea.</translation>
    </message>
    <message>
        <source>The codes in &quot;%1&quot; are not known, so all values were taken as good.</source>
        <translation>No se reconocen los códigos de &quot;%1&quot;, así que todos los valores se tomaron como buenos.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; numbers the samples, so it is no signal.</source>
        <translation>&quot;%1&quot; numera las muestras, así que no es una señal.</translation>
    </message>
    <message>
        <source>A list of curves was read as the steps of one test. If they are tests, give each a &quot;serial&quot;.</source>
        <translation>Una lista de curvas se leyó como los pasos de un solo ensayo. Si son ensayos, dé a cada uno un &quot;serial&quot;.</translation>
    </message>
    <message>
        <source>The time starts again in a later step, which was put after the step before.</source>
        <translation>El tiempo vuelve a empezar en un paso posterior, que se colocó tras el anterior.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; cannot be put together, as only one has dates as its times. Export each in a file of its own.</source>
        <translation>&quot;%1&quot; y &quot;%2&quot; no se pueden unir porque solo uno tiene fechas como tiempos. Exporte cada uno en su propio archivo.</translation>
    </message>
    <message>
        <source>the row is not a list of %1 values, as those before it are. Correct or remove it.</source>
        <translation>la fila no es una lista de %1 valores, como las anteriores. Corríjala o elimínela.</translation>
    </message>
    <message>
        <source>The date on line %1 was left out, as the samples have times of their own.</source>
        <translation>Se omitió la fecha de la línea %1 porque las muestras tienen sus propios tiempos.</translation>
    </message>
    <message>
        <source>The record on line %1 is no sample, as it has no time and no values.</source>
        <translation>El registro de la línea %1 no es una muestra porque no tiene tiempo ni valores.</translation>
    </message>
    <message>
        <source>joining the segments of different channels takes more than the limit of 1 GB. Save each group of channels in a file of its own.</source>
        <translation>unir los segmentos de distintos canales supera el límite de 1 GB. Guarde cada grupo de canales en su propio archivo.</translation>
    </message>
    <message>
        <source>The name of the channel &quot;%1&quot; is taken, so it was read as &quot;%2&quot;.</source>
        <translation>El nombre del canal &quot;%1&quot; ya está en uso, así que se leyó como &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>The times in %1 start again, so each run was read as a test of its own, numbered from &quot;%2-1&quot;.</source>
        <translation>Los tiempos de %1 vuelven a empezar, así que cada serie se leyó como un ensayo aparte, con numeración desde &quot;%2-1&quot;.</translation>
    </message>
    <message>
        <source>The times of &quot;%1&quot; do not set its tests apart, so one was read as &quot;%2&quot;.</source>
        <translation>Los tiempos de &quot;%1&quot; no distinguen sus ensayos, así que uno se leyó como &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>the line is neither a sample nor part of a header. Correct or remove it.</source>
        <translation>la línea no es una muestra ni parte de una cabecera. Corríjala o elimínela.</translation>
    </message>
    <message>
        <source>the sample has no usable time, in its row or from X0 and Delta_X. Export the data again with a column of X values.</source>
        <translation>la muestra no tiene un tiempo utilizable, ni en su fila ni a partir de X0 y Delta_X. Vuelva a exportar los datos con una columna de valores X.</translation>
    </message>
    <message>
        <source>%1 has no visible sheet. Show the sheet with the data and save the workbook again.</source>
        <translation>%1 no tiene ninguna hoja visible. Muestre la hoja con los datos y vuelva a guardar el libro.</translation>
    </message>
    <message>
        <source>%1 is cut short, as after a crash. Its whole rows were read.</source>
        <translation>%1 está cortado, como tras una caída del sistema. Se leyeron sus filas completas.</translation>
    </message>
    <message>
        <source>%1 is the index of a TDMS file and holds no values. Choose the .tdms file of the same name.</source>
        <translation>%1 es el índice de un archivo TDMS y no contiene valores. Elija el archivo .tdms del mismo nombre.</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2. Split it into several files.</source>
        <translation>%1 supera el límite de %2. Divídalo en varios archivos.</translation>
    </message>
    <message>
        <source>the file became shorter while it was read. Wait until it is complete, and try again.</source>
        <translation>el archivo se acortó mientras se leía. Espere a que esté completo y vuelva a intentarlo.</translation>
    </message>
    <message>
        <source>%1, byte %2: %3</source>
        <translation>%1, byte %2: %3</translation>
    </message>
    <message>
        <source>%1, so the file is damaged. Copy or export it again.</source>
        <translation>%1, así que el archivo está dañado. Vuelva a copiarlo o exportarlo.</translation>
    </message>
    <message>
        <source>there are more %1 than the limit of %2. Defragment the file in LabVIEW, or export a part of it.</source>
        <translation>hay más %1 que el límite de %2. Desfragmente el archivo en LabVIEW, o exporte una parte.</translation>
    </message>
    <message>
        <source>no segment starts where one should</source>
        <translation>no empieza ningún segmento donde debería</translation>
    </message>
    <message>
        <source>the TDMS version %1 is not known. Save the file as TDMS 2.0, or export it as CSV.</source>
        <translation>no se reconoce la versión %1 de TDMS. Guarde el archivo como TDMS 2.0, o expórtelo como CSV.</translation>
    </message>
    <message>
        <source>a segment is shorter than its metadata</source>
        <translation>un segmento es más corto que sus metadatos</translation>
    </message>
    <message>
        <source>the metadata runs past its end</source>
        <translation>los metadatos son más largos de lo indicado</translation>
    </message>
    <message>
        <source>bytes in a name</source>
        <translation>bytes en un nombre</translation>
    </message>
    <message>
        <source>bytes of names and properties</source>
        <translation>bytes de nombres y propiedades</translation>
    </message>
    <message>
        <source>groups and channels</source>
        <translation>grupos y canales</translation>
    </message>
    <message>
        <source>properties</source>
        <translation>propiedades</translation>
    </message>
    <message>
        <source>a name is that of no group or channel</source>
        <translation>un nombre no es de ningún grupo ni canal</translation>
    </message>
    <message>
        <source>a channel refers to a layout that it was never given</source>
        <translation>un canal remite a una disposición que nunca se le dio</translation>
    </message>
    <message>
        <source>values in a segment</source>
        <translation>valores en un segmento</translation>
    </message>
    <message>
        <source>bytes of text in a segment</source>
        <translation>bytes de texto en un segmento</translation>
    </message>
    <message>
        <source>a channel is not a plain list of values</source>
        <translation>un canal no es una lista simple de valores</translation>
    </message>
    <message>
        <source>DAQmx scalers or buffers</source>
        <translation>escaladores o búferes DAQmx</translation>
    </message>
    <message>
        <source>a DAQmx channel has no scaler</source>
        <translation>un canal DAQmx no tiene escalador</translation>
    </message>
    <message>
        <source>bytes in a DAQmx sample</source>
        <translation>bytes en una muestra DAQmx</translation>
    </message>
    <message>
        <source>values of the type 0x%1 cannot be read. Save them as doubles, or export the file as CSV.</source>
        <translation>los valores de tipo 0x%1 no se pueden leer. Guárdelos como double, o exporte el archivo como CSV.</translation>
    </message>
    <message>
        <source>changes of layout</source>
        <translation>cambios de disposición</translation>
    </message>
    <message>
        <source>a segment&apos;s data does not fit its list of channels</source>
        <translation>los datos de un segmento no encajan con su lista de canales</translation>
    </message>
    <message>
        <source>unequal segments</source>
        <translation>segmentos desiguales</translation>
    </message>
    <message>
        <source>%1 is cut short before its first values. Copy it again, or choose another file.</source>
        <translation>%1 está cortado antes de sus primeros valores. Vuelva a copiarlo, o elija otro archivo.</translation>
    </message>
    <message>
        <source>%1 has no channel that holds numbers. Choose another file.</source>
        <translation>%1 no tiene ningún canal con números. Elija otro archivo.</translation>
    </message>
    <message>
        <source>%1 has no group &quot;%2&quot; that holds numbers. Choose one with --sheet: %3.</source>
        <translation>%1 no tiene ningún grupo &quot;%2&quot; con números. Elija uno con --sheet: %3.</translation>
    </message>
    <message>
        <source>%1 has groups that do not make one table: %2. Choose one by its name or number, such as --sheet %3.</source>
        <translation>%1 tiene grupos que no forman una sola tabla: %2. Elija uno por su nombre o número, como --sheet %3.</translation>
    </message>
    <message>
        <source>%1: %2. Save the file with scaled values, or export it as CSV.</source>
        <translation>%1: %2. Guarde el archivo con valores escalados, o expórtelo como CSV.</translation>
    </message>
    <message>
        <source>the scale has no number for %1</source>
        <translation>la escala no tiene ningún número para %1</translation>
    </message>
    <message>
        <source>the scale has more numbers than the limit of %1</source>
        <translation>la escala supera el límite de %1 números</translation>
    </message>
    <message>
        <source>the scales form a loop, or a longer chain than the limit of %1</source>
        <translation>las escalas forman un bucle, o una cadena más larga que el límite de %1</translation>
    </message>
    <message>
        <source>the scale&apos;s table is uneven or out of order</source>
        <translation>la tabla de la escala es desigual o está desordenada</translation>
    </message>
    <message>
        <source>a scale of the type &quot;%1&quot; cannot be worked out</source>
        <translation>no se puede calcular una escala de tipo &quot;%1&quot;</translation>
    </message>
    <message>
        <source>Left out, as they hold text or complex numbers: %1.</source>
        <translation>Omitidos porque contienen texto o números complejos: %1.</translation>
    </message>
    <message>
        <source>Left out, as they hold no values: %1.</source>
        <translation>Omitidos porque no contienen valores: %1.</translation>
    </message>
    <message>
        <source>The file has no scale for these, so they are as stored: %1.</source>
        <translation>El archivo no tiene escala para estos, así que quedan como se guardaron: %1.</translation>
    </message>
    <message>
        <source>The timing or scale of these changed during the recording, and the last was used for all values: %1.</source>
        <translation>La base de tiempo o la escala de estos cambió durante el registro, y se usó la última para todos los valores: %1.</translation>
    </message>
    <message>
        <source>%1, channel &quot;%2&quot;</source>
        <translation>%1, canal &quot;%2&quot;</translation>
    </message>
    <message>
        <source>%1: the scale does not say which stored values it takes. Save the file with scaled values, or export it as CSV.</source>
        <translation>%1: la escala no indica qué valores guardados usa. Guarde el archivo con valores escalados, o expórtelo como CSV.</translation>
    </message>
    <message>
        <source>%1 has more different rates and starts in a group than the limit of %2. Save each rate in a group of its own.</source>
        <translation>%1 supera el límite de %2 frecuencias e inicios distintos en un grupo. Guarde cada frecuencia en su propio grupo.</translation>
    </message>
    <message>
        <source>The file gives no times, so the rows were counted. Use --step for the time between them.</source>
        <translation>El archivo no da tiempos, así que se contaron las filas. Use --step para el tiempo entre ellas.</translation>
    </message>
    <message>
        <source>Left out, as they have no timing: %1.</source>
        <translation>Omitidos porque no tienen base de tiempo: %1.</translation>
    </message>
    <message>
        <source>The axis of these is not in seconds, but was read as such: %1.</source>
        <translation>El eje de estos no está en segundos, pero se leyó como si lo estuviera: %1.</translation>
    </message>
    <message>
        <source>The times are seconds from the start, at %1 UTC.</source>
        <translation>Los tiempos son segundos desde el inicio (%1 UTC).</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was read as LabVIEW&apos;s seconds since 1904.</source>
        <translation>&quot;%1&quot; se leyó como segundos de LabVIEW desde 1904.</translation>
    </message>
    <message>
        <source>the workbook has a document type (DTD), which is not read. Remove it, or save the data as CSV.</source>
        <translation>el libro tiene un tipo de documento (DTD), que no se lee. Quítelo, o guarde los datos como CSV.</translation>
    </message>
    <message>
        <source>the workbook is cut off or damaged. Copy or export it again.</source>
        <translation>el libro está cortado o dañado. Vuelva a copiarlo o exportarlo.</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 MB for xls files. Save it as xlsx or CSV.</source>
        <translation>%1 supera el límite de %2 MB para archivos xls. Guárdelo como xlsx o CSV.</translation>
    </message>
    <message>
        <source>%1 is no Excel workbook, but another kind of Office document. Export the data as CSV or xlsx.</source>
        <translation>%1 no es un libro de Excel, sino otro tipo de documento de Office. Exporte los datos como CSV o xlsx.</translation>
    </message>
    <message>
        <source>%1 cannot be copied to the folder for temporary files: %2. Make room there, or save it as xlsx or CSV.</source>
        <translation>%1 no se puede copiar a la carpeta temporal: %2. Libere espacio en ella, o guárdelo como xlsx o CSV.</translation>
    </message>
    <message>
        <source>%1 is in the format of Excel 4 or older. Open it in Excel and save it as xlsx or CSV.</source>
        <translation>%1 tiene el formato de Excel 4 o anterior. Ábralo en Excel y guárdelo como xlsx o CSV.</translation>
    </message>
    <message>
        <source>%1 spans more than the limit of 30 million cells for xls files. Save it as xlsx or CSV.</source>
        <translation>%1 supera el límite de 30 millones de celdas para archivos xls. Guárdelo como xlsx o CSV.</translation>
    </message>
    <message>
        <source>%1 is protected by a password. Open it in Excel and save it without one.</source>
        <translation>%1 está protegido con contraseña. Ábralo en Excel y guárdelo sin ella.</translation>
    </message>
    <message>
        <source>a cell refers to text that the workbook lacks. Export it again, or save it as CSV.</source>
        <translation>una celda remite a un texto que falta en el libro. Vuelva a exportarlo, o guárdelo como CSV.</translation>
    </message>
    <message>
        <source>Files passed over, as they are no data that can be read: %1 (%2).</source>
        <translation>Archivos omitidos porque no son datos que se puedan leer: %1 (%2).</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is in %2 in %3, but in %4 in an earlier file, and one cannot be converted to the other for certain. Import them into different datasets, or correct the unit.</source>
        <translation>&quot;%1&quot; está en %2 en %3, pero en %4 en un archivo anterior, y no hay una conversión segura. Impórtelos en conjuntos de datos distintos o corrija la unidad de medida.</translation>
    </message>
    <message>
        <source>%1 has no labels. Beside each unit or stretch, write 1, bad or NOK; 0, good or OK; or unsure.</source>
        <translation>%1 no tiene etiquetas. Junto a cada unidad o tramo, escriba 1, bad o NOK; 0, good u OK; o unsure.</translation>
    </message>
    <message>
        <source>%1 was taken as a missing value (--missing none keeps it)</source>
        <translation>%1 se tomó como valor ausente (--missing none lo conserva)</translation>
    </message>
    <message>
        <source>Messages of failure, taken as missing values</source>
        <translation>Mensajes de fallo, tomados como valores ausentes</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in the column &quot;%2&quot; looks like a time, but its form is not known. Export the times as 2025-03-13 07:00:00, or name another --time-column.</source>
        <translation>&quot;%1&quot; en la columna &quot;%2&quot; parece un tiempo, pero no se reconoce su formato. Exporte los tiempos como 2025-03-13 07:00:00, o indique otra --time-column.</translation>
    </message>
    <message>
        <source>%1: by &quot;%2&quot;, nearly every row would be a machine of its own. Name the right column with --unit-column, or none.</source>
        <translation>%1: según &quot;%2&quot;, casi cada fila sería una máquina distinta. Indique con --unit-column la columna correcta, o none.</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; holds readings such as &quot;%3&quot;, which are no plain numbers. Check --delimiter, or leave the column out with --ignore.</source>
        <translation>%1: &quot;%2&quot; contiene lecturas como &quot;%3&quot;, que no son números simples. Revise --delimiter, u omita la columna con --ignore.</translation>
    </message>
    <message>
        <source>%1: the names of the signals would be numbers. Give the line with the names as --header-line, or none.</source>
        <translation>%1: los nombres de las señales serían números. Indique con --header-line la línea de los nombres, o none.</translation>
    </message>
    <message>
        <source>To try: %1</source>
        <translation>Pruebe con: %1</translation>
    </message>
    <message>
        <source>Left out, as they hold names and values beside the table: %1.</source>
        <translation>Omitidas porque contienen nombres y valores al lado de la tabla: %1.</translation>
    </message>
    <message>
        <source>%1: the numbered columns could be channels of one recording, or units that were tested. Say which with --layout.</source>
        <translation>%1: las columnas numeradas pueden ser canales de un mismo registro o unidades ensayadas. Indique qué son con --layout.</translation>
    </message>
    <message>
        <source>Values that the logger marks as bad, taken as missing</source>
        <translation>Valores que el registrador marca como malos, tomados como ausentes</translation>
    </message>
    <message>
        <source>More words or numbers that mean &quot;no value&quot;, separated by commas. &quot;none&quot; keeps 9999 and the like as values.</source>
        <translation>Más palabras o números que significan &quot;sin valor&quot;, separados por comas. &quot;none&quot; conserva 9999 y similares como valores.</translation>
    </message>
    <message>
        <source>Values of &quot;%1&quot; were converted from %2 to %3.</source>
        <translation>Los valores de &quot;%1&quot; se convirtieron de %2 a %3.</translation>
    </message>
    <message>
        <source>%1 is no recipe that this release can read. Save it again at the station that has it.</source>
        <translation>%1 no es una receta que esta versión pueda leer. Vuelva a guardarla en la estación que la tiene.</translation>
    </message>
    <message>
        <source>Line %1, between the names and the data, was left out.</source>
        <translation>Se omitió la línea %1, entre los nombres y los datos.</translation>
    </message>
    <message>
        <source>The table begins on line %1; what stands above it was left out.</source>
        <translation>La tabla empieza en la línea %1; se omitió lo que hay encima.</translation>
    </message>
    <message>
        <source>the times have minutes and seconds but no hour, as Excel saves them. Export the file again, or in Excel give the column the format hh:mm:ss.000 before saving.</source>
        <translation>los tiempos tienen minutos y segundos pero no hora, tal como los guarda Excel. Vuelva a exportar el archivo, o dé a la columna en Excel el formato hh:mm:ss.000 antes de guardar.</translation>
    </message>
    <message>
        <source>%1 gives its time zone as &quot;%2&quot;, which could mean several. Name it with --time-zone, such as America/Chicago or UTC+01:00.</source>
        <translation>%1 da como zona horaria &quot;%2&quot;, que puede referirse a varias. Indíquela con --time-zone, como America/Chicago o UTC+01:00.</translation>
    </message>
    <message>
        <source>Each row has a period, and was put at its start.</source>
        <translation>Cada fila tiene un periodo, y se colocó en su inicio.</translation>
    </message>
    <message>
        <source>The times have only minutes and seconds, so the hour is not known.</source>
        <translation>Los tiempos solo tienen minutos y segundos, así que no se conoce la hora.</translation>
    </message>
    <message>
        <source>%1 is passed over, as its name is not in UTF-8. Rename it, or mount the share with iocharset=utf8.</source>
        <translation>Se omite %1 porque su nombre no está en UTF-8. Renómbrelo, o monte la carpeta compartida con iocharset=utf8.</translation>
    </message>
    <message>
        <source>%1 is passed over, with all files like it, as it is no data that can be read.</source>
        <translation>Se omite %1, y todos los archivos similares, porque no son datos que se puedan leer.</translation>
    </message>
    <message>
        <source>If each file is the test of one unit, import them into a new dataset with --kind profiles.</source>
        <translation>Si cada archivo es el ensayo de una unidad, impórtelos en un conjunto de datos nuevo con --kind profiles.</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.dat *.log *.xlsx *.xls *.xml *.json *.jsonl *.lvm *.tdms *.gz *.zip);;All files (*)</source>
        <translation>Tablas (*.csv *.tsv *.txt *.dat *.log *.xlsx *.xls *.xml *.json *.jsonl *.lvm *.tdms *.gz *.zip);;Todos los archivos (*)</translation>
    </message>
    <message>
        <source>--preview is for --topic or --registers.</source>
        <translation>--preview es para --topic o --registers.</translation>
    </message>
    <message>
        <source>Stored live input uses the model in service. Leave out --model.</source>
        <translation>La entrada en vivo guardada usa el modelo en servicio. Omita --model.</translation>
    </message>
    <message>
        <source>The live input is stored for the station &quot;%1&quot;.</source>
        <translation>Se ha guardado la entrada en vivo para la estación &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>--backup-every and --backups-kept must be above 0.</source>
        <translation>--backup-every y --backups-kept deben ser mayores que 0.</translation>
    </message>
    <message>
        <source>Print what the topic or the registers would give, and stop.</source>
        <translation>Mostrar lo que darían el tema o los registros, y terminar.</translation>
    </message>
    <message>
        <source>Store these options for the window and the service, and stop. With no source, this ends the stored live input.</source>
        <translation>Guardar estas opciones para la ventana y el servicio, y terminar. Sin un origen, finaliza la entrada en vivo guardada.</translation>
    </message>
    <message>
        <source>Run the stored live input and sync, and make backups, until stopped.</source>
        <translation>Ejecutar la entrada en vivo y la sincronización guardadas, y hacer copias de seguridad, hasta que se detenga.</translation>
    </message>
    <message>
        <source>Where to keep backups.</source>
        <translation>Dónde guardar las copias de seguridad.</translation>
    </message>
    <message>
        <source>The hours between backups; by default 24.</source>
        <translation>Las horas entre copias de seguridad; por defecto, 24.</translation>
    </message>
    <message>
        <source>How many to keep; by default 7.</source>
        <translation>Cuántas conservar; por defecto, 7.</translation>
    </message>
    <message>
        <source>The password is kept in the desktop&apos;s keychain.</source>
        <translation>La contraseña se guarda en el llavero del escritorio.</translation>
    </message>
    <message>
        <source>Sync once, and store the interval for the window and the service.</source>
        <translation>Sincronizar una vez y guardar el intervalo para la ventana y el servicio.</translation>
    </message>
    <message>
        <source>Keep it in a file, for programs that run without a desktop.</source>
        <translation>Guardarla en un archivo, para programas que se ejecutan sin escritorio.</translation>
    </message>
    <message>
        <source>Give either --period, or --from and --to.</source>
        <translation>Indique o bien --period, o bien --from y --to.</translation>
    </message>
    <message>
        <source>This is for test curves, and the dataset is a machine&apos;s history.</source>
        <translation>Esto es para curvas de ensayo, y el conjunto de datos es el histórico de una máquina.</translation>
    </message>
    <message>
        <source>Print the first-pass yield of each group, with its control limits.</source>
        <translation>Mostrar el rendimiento a la primera de cada grupo, con sus límites de control.</translation>
    </message>
    <message>
        <source>Print Cp, Cpk, Pp and Ppk of each measurement that has limits.</source>
        <translation>Mostrar Cp, Cpk, Pp y Ppk de cada medición que tenga límites.</translation>
    </message>
    <message>
        <source>Set and print the plant&apos;s time zone and shifts.</source>
        <translation>Fijar y mostrar la zona horaria y los turnos de la planta.</translation>
    </message>
    <message>
        <source>This shift</source>
        <translation>Este turno</translation>
    </message>
    <message>
        <source>Last shift</source>
        <translation>Turno previo</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Hoy</translation>
    </message>
    <message>
        <source>Yesterday</source>
        <translation>Ayer</translation>
    </message>
    <message>
        <source>7 days</source>
        <translation>7 días</translation>
    </message>
    <message>
        <source>30 days</source>
        <translation>30 días</translation>
    </message>
    <message>
        <source>All time</source>
        <translation>Todo</translation>
    </message>
    <message>
        <source>The shifts cannot be read. Give each a name and a start of its own, as in Early=06:00, Late=14:00, Night=22:00.</source>
        <translation>No se pueden leer los turnos. Dé a cada uno un nombre y una hora de inicio propios, como en Mañana=06:00, Tarde=14:00, Noche=22:00.</translation>
    </message>
    <message>
        <source>%1 and %2 agree on %3 of %4; beyond chance that is %5 of 1 (kappa).</source>
        <translation>%1 y %2 coinciden en %3 de %4; descontado el azar, es %5 sobre 1 (kappa).</translation>
    </message>
    <message>
        <source>Beyond the control limits</source>
        <translation>Fuera de los límites de control</translation>
    </message>
    <message>
        <source>Two of three near a limit</source>
        <translation>Dos de tres cerca de un límite</translation>
    </message>
    <message>
        <source>Four of five off centre</source>
        <translation>Cuatro de cinco lejos del centro</translation>
    </message>
    <message>
        <source>Eight in a row on one side</source>
        <translation>Ocho seguidos a un mismo lado</translation>
    </message>
    <message>
        <source>Pass this % of training</source>
        <translation>Pasa este % del entrenamiento</translation>
    </message>
    <message>
        <source>Healthy samples flagged</source>
        <translation>Muestras normales señaladas</translation>
    </message>
    <message>
        <source>Balance (F1)</source>
        <translation>Equilibrio (F1)</translation>
    </message>
    <message>
        <source>Ranking (average precision) on labelled units that the model had not seen: %1, from %2 with no labels. %3</source>
        <translation>Ordenación (precisión media) en unidades etiquetadas que el modelo no había visto: %1, frente a %2 sin etiquetas. %3</translation>
    </message>
    <message>
        <source>Ranking (average precision)</source>
        <translation>Ordenación (precisión media)</translation>
    </message>
    <message>
        <source>The machine %1 continues &quot;%2&quot;. Others get histories of their own.</source>
        <translation>La máquina %1 continúa &quot;%2&quot;. Las demás tendrán su propio histórico.</translation>
    </message>
    <message>
        <source>The verdict on %1 came too late for the PLC, or was not taken in time, and is withdrawn.</source>
        <translation>El veredicto de %1 llegó demasiado tarde para el PLC, o no se recogió a tiempo, y se ha anulado.</translation>
    </message>
    <message>
        <source>The PLC %1 refuses the address %2: %3. Check the area, and count addresses from 0: register 40001 is holding register 0.</source>
        <translation>El PLC %1 rechaza la dirección %2: %3. Revise el área y cuente las direcciones desde 0: el registro 40001 es el registro holding 0.</translation>
    </message>
    <message>
        <source>There is no connection to the PLC %1: %2. Linegauge keeps trying; check the address and the network.</source>
        <translation>No hay conexión con el PLC %1: %2. Linegauge sigue intentándolo; revise la dirección y la red.</translation>
    </message>
    <message>
        <source>Writing verdicts needs the address of the first register, from 0 to 65514.</source>
        <translation>Para escribir veredictos hace falta la dirección del primer registro, de 0 a 65514.</translation>
    </message>
    <message>
        <source>The PLC must be able to tell whose verdict it reads. Name the register with the unit&apos;s name; a counter of tests will do.</source>
        <translation>El PLC debe poder saber de qué unidad es el veredicto que lee. Indique el registro con el nombre de la unidad; basta un contador de ensayos.</translation>
    </message>
    <message>
        <source>The verdict would be written over &quot;%1&quot;. Choose other registers for it.</source>
        <translation>El veredicto sobrescribiría &quot;%1&quot;. Elija otros registros para él.</translation>
    </message>
    <message>
        <source>The register &quot;%1&quot; cannot be read. It needs a name, an area (%2), an address from 0 to 65535, and a type (%3), as in Pressure [bar]=holding:100:int16:0.1.</source>
        <translation>No se puede leer el registro &quot;%1&quot;. Necesita un nombre, un área (%2), una dirección de 0 a 65535 y un tipo (%3), como en Presión [bar]=holding:100:int16:0.1.</translation>
    </message>
    <message>
        <source>Two registers are named &quot;%1&quot;. Rename one.</source>
        <translation>Dos registros se llaman &quot;%1&quot;. Renombre uno.</translation>
    </message>
    <message>
        <source>No register is named &quot;%1&quot;. Add it to the registers.</source>
        <translation>Ningún registro se llama &quot;%1&quot;. Añádalo a los registros.</translation>
    </message>
    <message>
        <source>Tests from a PLC need a start signal. Name its register.</source>
        <translation>Los ensayos de un PLC necesitan una señal de inicio. Indique su registro.</translation>
    </message>
    <message>
        <source>None of the registers is a measurement. Add one.</source>
        <translation>Ninguno de los registros es una medición. Añada una.</translation>
    </message>
    <message>
        <source>a part of the test was not seen. Test the unit again.</source>
        <translation>no se vio una parte del ensayo. Vuelva a ensayar la unidad.</translation>
    </message>
    <message>
        <source>the next test began before the end of this one was seen. Keep the signals on, and off, for longer than the time between two readings.</source>
        <translation>el siguiente ensayo empezó antes de verse el final de este. Mantenga las señales activas, e inactivas, más tiempo del que pasa entre dos lecturas.</translation>
    </message>
    <message>
        <source>the test did not end within a million samples. Check the end signal.</source>
        <translation>el ensayo no terminó tras un millón de muestras. Revise la señal de fin.</translation>
    </message>
    <message>
        <source>it does not name its unit. Correct the sender.</source>
        <translation>no indica su unidad. Corrija el emisor.</translation>
    </message>
    <message>
        <source>the test has fewer than three samples. Read the registers more often.</source>
        <translation>el ensayo tiene menos de tres muestras. Lea los registros con más frecuencia.</translation>
    </message>
    <message>
        <source>it has no date in &quot;%1&quot;. Correct the sender, or choose another field.</source>
        <translation>no tiene fecha en &quot;%1&quot;. Corrija el emisor o elija otro campo.</translation>
    </message>
    <message>
        <source>To rename a signal, write OLD=NEW, not &quot;%1&quot;.</source>
        <translation>Para renombrar una señal, escriba ANTERIOR=NUEVO, no &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>it is larger than the limit of %1 MB, and only its start is kept. Correct the sender, or raise the limit.</source>
        <translation>supera el límite de %1 MB y solo se conserva su inicio. Corrija el emisor o aumente el límite.</translation>
    </message>
    <message>
        <source>it holds no numbers that can be read. Check the topic and the format.</source>
        <translation>no contiene números que se puedan leer. Revise el tema y el formato.</translation>
    </message>
    <message>
        <source>%1 has gone offline. Until it is back, nothing is watched there.</source>
        <translation>%1 se ha desconectado. Hasta que vuelva, allí no se vigila nada.</translation>
    </message>
    <message>
        <source>it holds single values, but the dataset holds tests. Send each test whole, or take this topic into another dataset.</source>
        <translation>contiene valores sueltos, pero el conjunto de datos contiene ensayos. Envíe cada ensayo entero o reciba este tema en otro conjunto de datos.</translation>
    </message>
    <message>
        <source>The time in the messages of %1 has jumped back. Check the sender&apos;s clock.</source>
        <translation>La hora de los mensajes de %1 ha saltado hacia atrás. Revise el reloj del emisor.</translation>
    </message>
    <message>
        <source>The broker does not seem to allow the topic %1, so the station&apos;s state is not published. Allow it, or choose another.</source>
        <translation>Parece que el bróker no permite el tema %1, así que no se publica el estado de la estación. Permítalo o elija otro.</translation>
    </message>
    <message>
        <source>it has no &quot;%1&quot; to name its machine. Correct the sender, or choose another field.</source>
        <translation>no tiene &quot;%1&quot; para identificar su máquina. Corrija el emisor o elija otro campo.</translation>
    </message>
    <message>
        <source>its time &quot;%1&quot; cannot be read for certain. Send ISO 8601 times, or give the date order.</source>
        <translation>su fecha y hora &quot;%1&quot; no se puede leer con certeza. Envíela en formato ISO 8601 o indique el orden de fecha.</translation>
    </message>
    <message>
        <source>it is no Sparkplug B payload. Correct the sender.</source>
        <translation>no es un mensaje Sparkplug B. Corrija el emisor.</translation>
    </message>
    <message>
        <source>Taking in live data for &quot;%1&quot;.</source>
        <translation>Recibiendo datos en vivo para &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>No live input is stored for the station &quot;%1&quot; yet.</source>
        <translation>Aún no hay entrada en vivo guardada para la estación &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Another program takes in the live data for &quot;%1&quot;. This one stands by.</source>
        <translation>Otro programa recibe los datos en vivo para &quot;%1&quot;. Este queda en espera.</translation>
    </message>
    <message>
        <source>Station&apos;s certificate</source>
        <translation>Certificado de estación</translation>
    </message>
    <message>
        <source>A PEM file, for a broker that asks its clients for a certificate.</source>
        <translation>Un archivo PEM, para un bróker que pide certificado a sus clientes.</translation>
    </message>
    <message>
        <source>Station&apos;s key</source>
        <translation>Clave de estación</translation>
    </message>
    <message>
        <source>The PEM file with that certificate&apos;s key, not encrypted.</source>
        <translation>El archivo PEM con la clave de ese certificado, sin cifrar.</translation>
    </message>
    <message>
        <source>Topic for the state</source>
        <translation>Tema de estado</translation>
    </message>
    <message>
        <source>Where the station says how it is doing, or &quot;none&quot;. With a topic for verdicts, the default is linegauge/STATION/DATASET/state.</source>
        <translation>Dónde publica la estación su estado, o &quot;none&quot;. Con un tema de veredictos, por defecto es linegauge/ESTACIÓN/CONJUNTO/state.</translation>
    </message>
    <message>
        <source>Client id</source>
        <translation>ID de cliente</translation>
    </message>
    <message>
        <source>For a broker that allows only certain ids. No two stations may share one.</source>
        <translation>Para un bróker que solo admite ciertos ID. Dos estaciones no pueden compartir el mismo.</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>How the sender writes its messages.</source>
        <translation>Cómo escribe el emisor sus mensajes.</translation>
    </message>
    <message>
        <source>Machine&apos;s name from</source>
        <translation>Campo de máquina</translation>
    </message>
    <message>
        <source>The field or tag that names the machine, &quot;topic&quot; for what the wildcards stand for, or &quot;none&quot;.</source>
        <translation>El campo o tag que identifica la máquina, &quot;topic&quot; para lo que sustituyen los comodines, o &quot;none&quot;.</translation>
    </message>
    <message>
        <source>This dataset&apos;s machine</source>
        <translation>Máquina de este conjunto</translation>
    </message>
    <message>
        <source>Of several machines, the one that continues a history which names none. By default, the first to send.</source>
        <translation>Entre varias máquinas, la que continúa un histórico que no indica ninguna. Por defecto, la primera que envíe.</translation>
    </message>
    <message>
        <source>Time from</source>
        <translation>Campo de hora</translation>
    </message>
    <message>
        <source>The JSON field with the time, or &quot;none&quot; for the time of arrival.</source>
        <translation>El campo JSON con la fecha y hora, o &quot;none&quot; para usar la de llegada.</translation>
    </message>
    <message>
        <source>Rename signals</source>
        <translation>Renombrar señales</translation>
    </message>
    <message>
        <source>Pairs separated by commas, as in Tag1=Pressure [bar]. With nothing after the =, the signal is left out.</source>
        <translation>Pares separados por comas, como en Tag1=Presión [bar]. Si no hay nada tras el =, la señal se omite.</translation>
    </message>
    <message>
        <source>A row every (s)</source>
        <translation>Una fila cada (s)</translation>
    </message>
    <message>
        <source>Values that come one by one are gathered into rows at this step.</source>
        <translation>Los valores que llegan de uno en uno se agrupan en filas con este intervalo.</translation>
    </message>
    <message>
        <source>A value holds for (s)</source>
        <translation>Validez de un valor (s)</translation>
    </message>
    <message>
        <source>After this many seconds without a new one, it counts as missing.</source>
        <translation>Tras estos segundos sin uno nuevo, cuenta como ausente.</translation>
    </message>
    <message>
        <source>Largest message (MB)</source>
        <translation>Mensaje máximo (MB)</translation>
    </message>
    <message>
        <source>A larger message is refused unread.</source>
        <translation>Un mensaje mayor se rechaza sin leerlo.</translation>
    </message>
    <message>
        <source>PLC</source>
        <translation>PLC</translation>
    </message>
    <message>
        <source>modbus://server:502/1, with the unit id at the end.</source>
        <translation>modbus://servidor:502/1, con el ID de esclavo (unit id) al final.</translation>
    </message>
    <message>
        <source>Registers</source>
        <translation>Registros</translation>
    </message>
    <message>
        <source>What to read, separated by commas: NAME=AREA:ADDRESS:TYPE:SCALE:OFFSET, as in Pressure [bar]=holding:100:int16:0.1.</source>
        <translation>Qué leer, separado por comas: NOMBRE=ÁREA:DIRECCIÓN:TIPO:FACTOR:OFFSET, como en Presión [bar]=holding:100:int16:0.1.</translation>
    </message>
    <message>
        <source>Word order</source>
        <translation>Orden palabras</translation>
    </message>
    <message>
        <source>Which half of a value of several registers comes first.</source>
        <translation>Qué mitad de un valor de varios registros va primero.</translation>
    </message>
    <message>
        <source>Read every (s)</source>
        <translation>Leer cada (s)</translation>
    </message>
    <message>
        <source>The time from one sample to the next.</source>
        <translation>El tiempo entre una muestra y la siguiente.</translation>
    </message>
    <message>
        <source>Start signal</source>
        <translation>Señal de inicio</translation>
    </message>
    <message>
        <source>A test begins when this register comes on. Without it, the samples make a history.</source>
        <translation>Un ensayo empieza cuando se activa este registro. Sin él, las muestras forman un histórico.</translation>
    </message>
    <message>
        <source>End signal</source>
        <translation>Señal de fin</translation>
    </message>
    <message>
        <source>A test ends when this register comes on; by default, when the start signal goes off.</source>
        <translation>Un ensayo termina cuando se activa este registro; por defecto, cuando se desactiva la señal de inicio.</translation>
    </message>
    <message>
        <source>Unit&apos;s name</source>
        <translation>ID de unidad</translation>
    </message>
    <message>
        <source>The register with the unit&apos;s serial number. Without it, a test is named by its time.</source>
        <translation>El registro con el número de serie de la unidad. Sin él, el ensayo se identifica por su fecha y hora.</translation>
    </message>
    <message>
        <source>The register with the product type.</source>
        <translation>El registro con el tipo de producto.</translation>
    </message>
    <message>
        <source>Write verdicts to the PLC</source>
        <translation>Escribir veredictos en el PLC</translation>
    </message>
    <message>
        <source>The PLC&apos;s program must follow the handshake in the manual.</source>
        <translation>El programa del PLC debe seguir el handshake descrito en el manual.</translation>
    </message>
    <message>
        <source>First register</source>
        <translation>Primer registro</translation>
    </message>
    <message>
        <source>The address of the first of the handshake&apos;s 22 holding registers, counted from 0.</source>
        <translation>La dirección del primero de los 22 registros holding del handshake, contando desde 0.</translation>
    </message>
    <message>
        <source>Withdraw a verdict after (s)</source>
        <translation>Anular veredicto tras (s)</translation>
    </message>
    <message>
        <source>A verdict that the PLC has not taken by then is withdrawn.</source>
        <translation>Un veredicto que el PLC no haya recogido para entonces se anula.</translation>
    </message>
    <message>
        <source>The station&apos;s certificate and its key go together. Give both.</source>
        <translation>El certificado de la estación y su clave van juntos. Indique ambos.</translation>
    </message>
    <message>
        <source>Name a folder to watch, an MQTT broker and a topic, or a PLC and its registers.</source>
        <translation>Indique una carpeta que vigilar, un bróker MQTT y un tema, o un PLC y sus registros.</translation>
    </message>
    <message>
        <source>A PLC needs its address, and registers to read or verdicts to write.</source>
        <translation>Un PLC necesita su dirección, y registros que leer o veredictos que escribir.</translation>
    </message>
    <message>
        <source>Writing to a PLC needs the engineer&apos;s PIN, and this workspace has none. Set one first.</source>
        <translation>Para escribir en un PLC hace falta el PIN del ingeniero, y este espacio de trabajo no tiene. Establezca uno primero.</translation>
    </message>
    <message>
        <source>An address must not hold a password, since it is stored and shown. Leave it out, and enter the password by itself.</source>
        <translation>Una dirección no debe contener la contraseña, ya que se guarda y se muestra. Quítela e introduzca la contraseña por separado.</translation>
    </message>
    <message>
        <source>The workspace has no data yet. Import some first.</source>
        <translation>El espacio de trabajo aún no tiene datos. Importe algunos primero.</translation>
    </message>
    <message>
        <source>Real alarms</source>
        <translation>Alarmas reales</translation>
    </message>
    <message>
        <source>Healthy time in alarm</source>
        <translation>Tiempo normal en alarma</translation>
    </message>
    <message>
        <source>Trained</source>
        <translation>Entrenado</translation>
    </message>
    <message>
        <source>Not usable</source>
        <translation>No utilizable</translation>
    </message>
    <message>
        <source>Not usable: %1</source>
        <translation>No utilizable: %1</translation>
    </message>
    <message>
        <source>Above the threshold</source>
        <translation>Por encima del umbral</translation>
    </message>
    <message>
        <source>Close to the threshold</source>
        <translation>Cerca del umbral</translation>
    </message>
    <message>
        <source>The yield has dropped</source>
        <translation>El rendimiento ha bajado</translation>
    </message>
    <message>
        <source>Low yield in lot %1</source>
        <translation>Rendimiento bajo, lote %1</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>Deriva</translation>
    </message>
    <message>
        <source>Decisions wait</source>
        <translation>Faltan decisiones</translation>
    </message>
    <message>
        <source>In alarm</source>
        <translation>En alarma</translation>
    </message>
    <message>
        <source>Wear is beyond its limit</source>
        <translation>Desgaste fuera de límite</translation>
    </message>
    <message>
        <source>Wearing</source>
        <translation>Desgaste</translation>
    </message>
    <message>
        <source>Open alarms</source>
        <translation>Alarmas abiertas</translation>
    </message>
    <message>
        <source>Blind time</source>
        <translation>Tiempo a ciegas</translation>
    </message>
    <message>
        <source>Live input is disturbed</source>
        <translation>Entrada en vivo con fallos</translation>
    </message>
    <message>
        <source>No model in service</source>
        <translation>Sin modelo en servicio</translation>
    </message>
    <message>
        <source>Import data</source>
        <translation>Importar datos</translation>
    </message>
    <message>
        <source>Train a model</source>
        <translation>Entrenar modelo</translation>
    </message>
    <message>
        <source>Label some</source>
        <translation>Etiquetar</translation>
    </message>
    <message>
        <source>Enter costs</source>
        <translation>Fijar costes</translation>
    </message>
    <message>
        <source>Set limits</source>
        <translation>Fijar límites</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Turno</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Día</translation>
    </message>
    <message>
        <source>There are no samples from before %1 to archive. Choose a later time.</source>
        <translation>No hay muestras anteriores a %1 que archivar. Elija una fecha posterior.</translation>
    </message>
    <message>
        <source>There is no data in this period. Choose another one.</source>
        <translation>No hay datos en este periodo. Elija otro.</translation>
    </message>
    <message>
        <source>This unit was scrapped by %1, %2. It should not be on the line.</source>
        <translation>Esta unidad fue desechada por %1, %2. No debería estar en la línea.</translation>
    </message>
    <message>
        <source>Test %1, %2: %3</source>
        <translation>Ensayo %1, %2: %3</translation>
    </message>
    <message>
        <source>Other JSON, as from Node-RED</source>
        <translation>Otro JSON, como de Node-RED</translation>
    </message>
    <message>
        <source>One value per topic</source>
        <translation>Un valor por tema</translation>
    </message>
    <message>
        <source>High word first</source>
        <translation>Palabra alta primero</translation>
    </message>
    <message>
        <source>Low word first</source>
        <translation>Palabra baja primero</translation>
    </message>
    <message>
        <source>Holding register</source>
        <translation>Registro holding</translation>
    </message>
    <message>
        <source>Input register</source>
        <translation>Registro de entrada</translation>
    </message>
    <message>
        <source>Coil</source>
        <translation>Bobina</translation>
    </message>
    <message>
        <source>Discrete input</source>
        <translation>Entrada discreta</translation>
    </message>
    <message>
        <source>Noise alone (aleatoric)</source>
        <translation>Solo ruido (aleatoria)</translation>
    </message>
    <message>
        <source>With its own scatter (NLL)</source>
        <translation>Con su propia dispersión (NLL)</translation>
    </message>
    <message>
        <source>Squared error (MSE)</source>
        <translation>Error cuadrático (MSE)</translation>
    </message>
    <message>
        <source>Machine or unit</source>
        <translation>Máquina o unidad</translation>
    </message>
    <message>
        <source>Listen for messages</source>
        <translation>Escuchar mensajes</translation>
    </message>
    <message>
        <source>What the messages give</source>
        <translation>Qué dan los mensajes</translation>
    </message>
    <message>
        <source>Listen, to see how the messages are read.</source>
        <translation>Escuche para ver cómo se leen los mensajes.</translation>
    </message>
    <message>
        <source>Messages</source>
        <translation>Mensajes</translation>
    </message>
    <message>
        <source>Show the values</source>
        <translation>Mostrar valores</translation>
    </message>
    <message>
        <source>Verdicts to the PLC</source>
        <translation>Veredictos al PLC</translation>
    </message>
    <message>
        <source>Linegauge then writes into the registers of the PLC named under Modbus. Agree on them with whoever programs it. The workspace must have a PIN.</source>
        <translation>Linegauge escribe entonces en los registros del PLC indicado en Modbus. Acuérdelos con quien lo programe. El espacio de trabajo debe tener PIN.</translation>
    </message>
    <message>
        <source>Test refused</source>
        <translation>Ensayo rechazado</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Pend.</translation>
    </message>
    <message>
        <source>Overrides</source>
        <translation>Corregidos</translation>
    </message>
    <message>
        <source>Cost of wrong verdicts</source>
        <translation>Coste de veredictos erróneos</translation>
    </message>
    <message>
        <source>Over the last quarter of the chart, from the middle one of the machines.</source>
        <translation>En el último cuarto del gráfico, respecto a la mediana de las máquinas.</translation>
    </message>
    <message>
        <source>Under 1, the process does not fit; 1.33 is a usual demand.</source>
        <translation>Por debajo de 1, el proceso no es capaz; se suele exigir 1,33.</translation>
    </message>
    <message>
        <source>As Cp, but to the nearer limit.</source>
        <translation>Como Cp, pero hasta el límite más cercano.</translation>
    </message>
    <message>
        <source>As Pp, but to the nearer limit.</source>
        <translation>Como Pp, pero hasta el límite más cercano.</translation>
    </message>
    <message>
        <source>Beyond the limit</source>
        <translation>Fuera de límite</translation>
    </message>
    <message>
        <source>Line or machine</source>
        <translation>Línea o máquina</translation>
    </message>
    <message>
        <source>Yield or wear</source>
        <translation>Rendim./desgaste</translation>
    </message>
    <message>
        <source>Of a line, the first-pass yield. Of a machine, how far its health trend has come.</source>
        <translation>En una línea, el rendimiento a la primera. En una máquina, cuánto ha avanzado la tendencia de su estado.</translation>
    </message>
    <message>
        <source>Units that have not passed, or events, with no decision yet.</source>
        <translation>Unidades que no han pasado, o eventos, aún sin decisión.</translation>
    </message>
    <message>
        <source>Not judged</source>
        <translation>Sin evaluar</translation>
    </message>
    <message>
        <source>Last data</source>
        <translation>Último dato</translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation>Requiere atención</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Desconocido</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Unidades</translation>
    </message>
    <message>
        <source>Yield</source>
        <translation>Rendimiento</translation>
    </message>
    <message>
        <source>Main fault</source>
        <translation>Fallo principal</translation>
    </message>
    <message>
        <source>Why tests did not pass</source>
        <translation>Por qué no pasan los ensayos</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>The worst %1 of %2.</source>
        <translation>Los %1 peores de %2.</translation>
    </message>
    <message>
        <source>Capability</source>
        <translation>Capacidad</translation>
    </message>
    <message>
        <source>Summary: %1</source>
        <translation>Resumen: %1</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Desde</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Hasta</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Antes de</translation>
    </message>
    <message>
        <source>Time zone and shifts</source>
        <translation>Zona horaria y turnos</translation>
    </message>
    <message>
        <source>For the whole plant, at every station. A shift lasts until the next begins; one with no name is left out.</source>
        <translation>Para toda la planta, en todas las estaciones. Un turno dura hasta que empieza el siguiente; si no tiene nombre, se omite.</translation>
    </message>
    <message>
        <source>That is no valid MQTT topic. A topic for verdicts cannot hold + or #.</source>
        <translation>No es un tema MQTT válido. Un tema para veredictos no puede contener + ni #.</translation>
    </message>
    <message>
        <source>The certificate file %1 cannot be read. Check its name.</source>
        <translation>No se puede leer el archivo de certificado %1. Revise su nombre.</translation>
    </message>
    <message>
        <source>it does not answer</source>
        <translation>no responde</translation>
    </message>
    <message>
        <source>it does not allow this topic with QoS 1</source>
        <translation>no permite este tema con QoS 1</translation>
    </message>
    <message>
        <source>There is no connection to the broker %1: %2. Linegauge keeps trying; check the address, the password and the network.</source>
        <translation>No hay conexión con el bróker %1: %2. Linegauge sigue intentándolo; revise la dirección, la contraseña y la red.</translation>
    </message>
    <message>
        <source>The live input has ended.</source>
        <translation>Se ha finalizado la entrada en vivo.</translation>
    </message>
    <message>
        <source>%1 may mean a missing value, but was kept so that its test does not pass (--missing can name it)</source>
        <translation>%1 puede indicar un valor ausente, pero se conservó para que su ensayo no pase (se puede declarar con --missing)</translation>
    </message>
    <message>
        <source>the registers for the unit&apos;s name are empty. Check their address.</source>
        <translation>los registros del nombre de la unidad están vacíos. Compruebe su dirección.</translation>
    </message>
    <message>
        <source>%1 has jumped beyond its limit. That is a sudden change, not slow wear.</source>
        <translation>%1 ha saltado por encima de su límite. Es un cambio brusco, no un desgaste lento.</translation>
    </message>
    <message>
        <source>Sudden change</source>
        <translation>Cambio brusco</translation>
    </message>
    <message>
        <source>Difference from the others</source>
        <translation>Frente al resto</translation>
    </message>
    <message>
        <source>Out of control</source>
        <translation>Fuera de control</translation>
    </message>
    <message>
        <source>%1 of the limit</source>
        <translation>%1 del límite</translation>
    </message>
    <message>
        <source>How many times the scatter from test to test fits between the limits.</source>
        <translation>Cuántas veces cabe entre los límites la dispersión de un ensayo a otro.</translation>
    </message>
    <message>
        <source>How many times the scatter of the whole period fits between the limits.</source>
        <translation>Cuántas veces cabe entre los límites la dispersión de todo el periodo.</translation>
    </message>
    <message>
        <source>Units in order of arrival</source>
        <translation>Unidades por orden de llegada</translation>
    </message>
    <message>
        <source>Trend of scores</source>
        <translation>Tendencia de las puntuaciones</translation>
    </message>
    <message>
        <source>Train a model to see scores.</source>
        <translation>Entrene un modelo para ver puntuaciones.</translation>
    </message>
    <message>
        <source>Chance of being bad: %1</source>
        <translation>Probabilidad de ser mala: %1</translation>
    </message>
    <message>
        <source>Skip the unit</source>
        <translation>Omitir la unidad</translation>
    </message>
    <message>
        <source>Tests not judged</source>
        <translation>Ensayos sin evaluar</translation>
    </message>
    <message>
        <source>Of a line, refused tests, and undecided ones that are not scored or not usable. Of a machine, blind time.</source>
        <translation>En una línea, los ensayos rechazados y los pendientes de decisión que están sin puntuar o no son utilizables. En una máquina, el tiempo a ciegas.</translation>
    </message>
</context>
<context>
    <name>lg::TrainDialog</name>
    <message>
        <source>Train a model on %1</source>
        <translation>Entrenar un modelo con %1</translation>
    </message>
    <message>
        <source>All products</source>
        <translation>Todos los productos</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Product type</source>
        <translation>Tipo de producto</translation>
    </message>
    <message>
        <source>Detector</source>
        <translation>Detector</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Ajustes</translation>
    </message>
    <message>
        <source>%1 is trained.</source>
        <translation>%1 está entrenado.</translation>
    </message>
    <message>
        <source>Train</source>
        <translation>Entrenar</translation>
    </message>
    <message>
        <source>Under a name that is in use, training adds a version. You see it beside the one in service before it takes that one&apos;s place.</source>
        <translation>Con un nombre ya en uso, el entrenamiento añade una versión. La verá junto a la que está en servicio antes de que la sustituya.</translation>
    </message>
    <message>
        <source>There are labels enough now for costs to set the threshold. Enter them on the Threshold page.</source>
        <translation>Ya hay etiquetas suficientes para fijar el umbral según los costes. Indíquelos en la página Umbral.</translation>
    </message>
</context>
<context>
    <name>lg::UnitFilterBar</name>
    <message>
        <source>All units</source>
        <translation>Todas las unidades</translation>
    </message>
    <message>
        <source>Flagged</source>
        <translation>Señaladas</translation>
    </message>
    <message>
        <source>No decision yet</source>
        <translation>Aún sin decisión</translation>
    </message>
    <message>
        <source>No label yet</source>
        <translation>Aún sin etiqueta</translation>
    </message>
    <message>
        <source>Labelled bad</source>
        <translation>Con etiqueta mala</translation>
    </message>
    <message>
        <source>Labelled good</source>
        <translation>Con etiqueta buena</translation>
    </message>
    <message>
        <source>Label contradicts verdict</source>
        <translation>Etiqueta contra veredicto</translation>
    </message>
    <message>
        <source>Not usable</source>
        <translation>No utilizable</translation>
    </message>
    <message>
        <source>Outside a limit</source>
        <translation>Fuera de límite</translation>
    </message>
    <message>
        <source>Show all units again</source>
        <translation>Volver a mostrar todas</translation>
    </message>
    <message>
        <source>All products</source>
        <translation>Todos los productos</translation>
    </message>
    <message>
        <source>All lots</source>
        <translation>Todos los lotes</translation>
    </message>
    <message>
        <source>All faults</source>
        <translation>Todos los fallos</translation>
    </message>
    <message>
        <source>Search units, fault codes and notes</source>
        <translation>Buscar unidades, códigos de fallo y notas</translation>
    </message>
    <message>
        <source>Which units to show</source>
        <translation>Qué unidades mostrar</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Periodo</translation>
    </message>
    <message>
        <source>Product type</source>
        <translation>Tipo de producto</translation>
    </message>
    <message>
        <source>Lot</source>
        <translation>Lote</translation>
    </message>
    <message>
        <source>Fault code</source>
        <translation>Código de fallo</translation>
    </message>
</context>
<context>
    <name>lg::UnitLabelPage</name>
    <message>
        <source>Units that teach most</source>
        <translation>Las que más enseñan</translation>
    </message>
    <message>
        <source>Give a second opinion</source>
        <translation>Dar segunda opinión</translation>
    </message>
    <message>
        <source>Settle disagreements</source>
        <translation>Resolver desacuerdos</translation>
    </message>
    <message>
        <source>Hides the score, the verdict and other people&apos;s labels, so that they cannot sway you.</source>
        <translation>Oculta la puntuación, el veredicto y las etiquetas de otras personas, para que no le influyan.</translation>
    </message>
    <message>
        <source>Nothing is left to label here.</source>
        <translation>Aquí no queda nada por etiquetar.</translation>
    </message>
    <message>
        <source>Looking for units…</source>
        <translation>Buscando unidades…</translation>
    </message>
    <message>
        <source>Skip (S)</source>
        <translation>Saltar (S)</translation>
    </message>
    <message>
        <source>Disagreements to settle: %1.</source>
        <translation>Desacuerdos por resolver: %1.</translation>
    </message>
    <message>
        <source>Labelled: %1 good, %2 bad, %3 unsure, of %4 units.</source>
        <translation>Etiquetadas: %1 buenas, %2 malas, %3 dudosas, de %4 unidades.</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Siguiente</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>Blind: judge by the curves alone.</source>
        <translation>A ciegas: juzgue solo por las curvas.</translation>
    </message>
    <message>
        <source>What to label</source>
        <translation>Qué etiquetar</translation>
    </message>
    <message>
        <source>Blind</source>
        <translation>A ciegas</translation>
    </message>
    <message>
        <source>Units to label</source>
        <translation>Unidades por etiquetar</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Señal</translation>
    </message>
    <message>
        <source>The unit beside typical good ones</source>
        <translation>La unidad junto a buenas típicas</translation>
    </message>
    <message>
        <source>Residual with its band</source>
        <translation>Residuo con su banda</translation>
    </message>
    <message>
        <source>Random units, for sure figures</source>
        <translation>Unidades al azar, para cifras fiables</translation>
    </message>
    <message>
        <source>Flagged units in groups…</source>
        <translation>Unidades señaladas por grupos…</translation>
    </message>
    <message>
        <source>Typical good ones</source>
        <translation>Buenas típicas</translation>
    </message>
</context>
<context>
    <name>lg::UnitOperatePage</name>
    <message>
        <source>No unit is waiting.</source>
        <translation>No hay unidades en espera.</translation>
    </message>
    <message>
        <source>Waiting, worst first: %1</source>
        <translation>En espera, peores primero: %1</translation>
    </message>
    <message>
        <source>Latest: %1</source>
        <translation>Última: %1</translation>
    </message>
    <message>
        <source>Nothing to decide</source>
        <translation>Nada que decidir</translation>
    </message>
    <message>
        <source>Every unit has a decision. New units appear here by themselves.</source>
        <translation>Todas las unidades tienen decisión. Las nuevas aparecen aquí solas.</translation>
    </message>
    <message>
        <source>Scan or type a unit</source>
        <translation>Escanee o escriba una unidad</translation>
    </message>
    <message>
        <source>Waiting units</source>
        <translation>Unidades en espera</translation>
    </message>
</context>
<context>
    <name>lg::UnitReviewPage</name>
    <message>
        <source>No unit matches. Change the search or the filter.</source>
        <translation>Ninguna unidad coincide. Cambie la búsqueda o el filtro.</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Umbral</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Unidades</translation>
    </message>
    <message>
        <source>Trend of scores</source>
        <translation>Tendencia de las puntuaciones</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Señal</translation>
    </message>
    <message>
        <source>Curve with its expected band</source>
        <translation>Curva con su banda esperada</translation>
    </message>
    <message>
        <source>Residual with its band</source>
        <translation>Residuo con su banda</translation>
    </message>
    <message>
        <source>Score along the curve</source>
        <translation>Puntuación a lo largo de la curva</translation>
    </message>
    <message>
        <source>%1 units are selected, and a label goes to all of them.</source>
        <translation>Hay %1 unidades seleccionadas, y la etiqueta se aplica a todas.</translation>
    </message>
    <message>
        <source>Selected</source>
        <translation>Selección</translation>
    </message>
    <message>
        <source>All signals</source>
        <translation>Todas las señales</translation>
    </message>
</context>
<context>
    <name>lg::UnitThresholdPage</name>
    <message>
        <source>Check by hand from</source>
        <translation>Revisar a mano desde</translation>
    </message>
    <message>
        <source>As labelled</source>
        <translation>Etiquetas</translation>
    </message>
    <message>
        <source>The plant&apos;s true share of bad units, if you know it. Precision and cost are then worked out for that share.</source>
        <translation>La proporción real de unidades malas en la planta, si la conoce. La precisión y el coste se calculan entonces para esa proporción.</translation>
    </message>
    <message>
        <source>Defect rate</source>
        <translation>Tasa de defectos</translation>
    </message>
    <message>
        <source>A check</source>
        <translation>Revisión</translation>
    </message>
    <message>
        <source>Check doubtful ones by hand</source>
        <translation>Revisar a mano las dudosas</translation>
    </message>
    <message>
        <source>Label random units</source>
        <translation>Etiquetar unidades al azar</translation>
    </message>
</context>
<context>
    <name>lg::YieldTab</name>
    <message>
        <source>By</source>
        <translation>Por</translation>
    </message>
    <message>
        <source>First-pass yield</source>
        <translation>Rendimiento a la primera</translation>
    </message>
</context>
</TS>
