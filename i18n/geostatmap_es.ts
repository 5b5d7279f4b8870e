<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated. Corrections are welcome. -->
<TS version="2.1" language="es" sourcelanguage="en">
<context>
  <name>geostatmap</name>
  <message>
    <source>0 selects it. If adaptive, it is a number of points; otherwise, a distance.</source>
    <translation>0 lo selecciona. Si es adaptativo, es un número de puntos; si no, una distancia.</translation>
  </message>
  <message>
    <source>1 where the covariates resemble some sample's; 0 where they are unlike any, and the map is a guess.</source>
    <translation>1 donde las covariables se parecen a las de alguna muestra; 0 donde no se parecen a ninguna y el mapa es una conjetura.</translation>
  </message>
  <message>
    <source>3-D kriging</source>
    <translation>Kriging 3D</translation>
  </message>
  <message>
    <source>A band for each realisation.</source>
    <translation>Una banda por cada realización.</translation>
  </message>
  <message>
    <source>A field that holds 1, true or &lt; where the variable's number is a detection limit.</source>
    <translation>Un campo con 1, verdadero o &lt; donde el número de la variable es un límite de detección.</translation>
  </message>
  <message>
    <source>A field with each sample's error, as a standard deviation in the variable's units. Precise samples count for more, and the map shows the variable without the error.</source>
    <translation>Un campo con el error de cada muestra, como desviación estándar en las unidades de la variable. Las muestras precisas pesan más, y el mapa muestra la variable sin el error.</translation>
  </message>
  <message>
    <source>A named band for each term's local coefficient.</source>
    <translation>Una banda con nombre para el coeficiente local de cada término.</translation>
  </message>
  <message>
    <source>A run is under way. Stop it and close?</source>
    <translation>Hay una ejecución en curso. ¿Detenerla y cerrar?</translation>
  </message>
  <message>
    <source>A stopped run writes nothing, and leaves existing files as they are.</source>
    <translation>Una ejecución detenida no escribe nada y deja los archivos existentes como están.</translation>
  </message>
  <message>
    <source>A table with a row for each polygon and step: its mean, with the interval.</source>
    <translation>Una tabla con una fila por polígono y paso: su media, con el intervalo.</translation>
  </message>
  <message>
    <source>A table with a row for each step: its scores, or why it has no map.</source>
    <translation>Una tabla con una fila por paso: sus métricas, o por qué no tiene mapa.</translation>
  </message>
  <message>
    <source>A text file or a workbook.</source>
    <translation>Un archivo de texto o un libro.</translation>
  </message>
  <message>
    <source>AIC</source>
    <translation>AIC</translation>
  </message>
  <message>
    <source>AICc</source>
    <translation>AICc</translation>
  </message>
  <message>
    <source>Across that direction</source>
    <translation>Perpendicular a esa dirección</translation>
  </message>
  <message>
    <source>Adaptive bandwidth</source>
    <translation>Ancho de banda adaptativo</translation>
  </message>
  <message>
    <source>Add the points</source>
    <translation>Añadir los puntos</translation>
  </message>
  <message>
    <source>Added before the transform, so that zeros can be used.</source>
    <translation>Se suma antes de transformar, para poder usar los ceros.</translation>
  </message>
  <message>
    <source>Adds a polynomial in the coordinates, of degree 0 (none) to 5. High degrees swing wildly near the edges.</source>
    <translation>Añade un polinomio en las coordenadas, de grado 0 (ninguno) a 5. Los grados altos oscilan mucho cerca de los bordes.</translation>
  </message>
  <message>
    <source>Adds the kriged out-of-bag residuals. The uncertainty then comes from kriging.</source>
    <translation>Suma el kriging de los residuos fuera de bolsa. La incertidumbre procede entonces del kriging.</translation>
  </message>
  <message>
    <source>Adds up smooth curves of the covariates and a smooth surface. The formula also takes s(a), s(x, y), ti(a, b) and k=.</source>
    <translation>Suma curvas suaves de las covariables y una superficie suave. La fórmula admite también s(a), s(x, y), ti(a, b) y k=.</translation>
  </message>
  <message>
    <source>Advanced</source>
    <translation>Avanzado</translation>
  </message>
  <message>
    <source>Advice</source>
    <translation>Recomendación</translation>
  </message>
  <message>
    <source>After a run, makes a page with the map, its uncertainty and their legends.</source>
    <translation>Tras una ejecución, crea una página con el mapa, su incertidumbre y sus leyendas.</translation>
  </message>
  <message>
    <source>All</source>
    <translation>Todas</translation>
  </message>
  <message>
    <source>All files</source>
    <translation>Todos los archivos</translation>
  </message>
  <message>
    <source>All the other rows, with the field 'reason'.</source>
    <translation>Todas las demás filas, con el motivo en el campo 'reason'.</translation>
  </message>
  <message>
    <source>Anisotropy</source>
    <translation>Anisotropía</translation>
  </message>
  <message>
    <source>Answers to guesses and questions, as the log names them, such as west=no; totals=yes.</source>
    <translation>Respuestas a suposiciones y preguntas, con los nombres del registro, como west=no; totals=yes.</translation>
  </message>
  <message>
    <source>Area of applicability</source>
    <translation>Área de aplicabilidad</translation>
  </message>
  <message>
    <source>Area to map</source>
    <translation>Área a mapear</translation>
  </message>
  <message>
    <source>Automatic</source>
    <translation>Automático</translation>
  </message>
  <message>
    <source>Automatic chooses one for a skewed variable, unless the variogram is given, and keeps rain above zero.</source>
    <translation>Automático elige una para una variable asimétrica, salvo que se dé el variograma, y evita lluvia negativa.</translation>
  </message>
  <message>
    <source>Automatic is REML guided by the bins. Least squares fits only the bins, as gstat does.</source>
    <translation>Automático es REML guiado por los intervalos. Mínimos cuadrados ajusta solo los intervalos, como gstat.</translation>
  </message>
  <message>
    <source>Automatic keeps variables apart, and for the dates of one variable leaves stations out to choose.</source>
    <translation>Automático separa las variables y, para las fechas de una variable, elige dejando estaciones fuera.</translation>
  </message>
  <message>
    <source>Automatic map</source>
    <translation>Mapa automático</translation>
  </message>
  <message>
    <source>Automatic mapping</source>
    <translation>Análisis automático</translation>
  </message>
  <message>
    <source>Automatic starts from the exponential, and takes another only if it fits and predicts better.</source>
    <translation>Automático parte del exponencial y solo elige otro si ajusta y predice mejor.</translation>
  </message>
  <message>
    <source>Average</source>
    <translation>Promediar</translation>
  </message>
  <message>
    <source>Averages many trees to predict a number or a class from covariates, with intervals and an area of applicability.</source>
    <translation>Promedia muchos árboles para predecir un número o una clase a partir de covariables, con intervalos y área de aplicabilidad.</translation>
  </message>
  <message>
    <source>Averages the samples with weights that fall with distance.</source>
    <translation>Promedia las muestras con pesos que disminuyen con la distancia.</translation>
  </message>
  <message>
    <source>Azimuth</source>
    <translation>Acimut</translation>
  </message>
  <message>
    <source>Bandwidth</source>
    <translation>Ancho de banda</translation>
  </message>
  <message>
    <source>Bandwidth (0 chooses)</source>
    <translation>Ancho de banda (0 lo elige)</translation>
  </message>
  <message>
    <source>Bandwidth criterion</source>
    <translation>Criterio del ancho de banda</translation>
  </message>
  <message>
    <source>Barriers</source>
    <translation>Barreras</translation>
  </message>
  <message>
    <source>Best method</source>
    <translation>Mejor método</translation>
  </message>
  <message>
    <source>Bins</source>
    <translation>Intervalos de distancia</translation>
  </message>
  <message>
    <source>Bisquare</source>
    <translation>Bicuadrado</translation>
  </message>
  <message>
    <source>Blend of the others</source>
    <translation>Mezcla de los demás</translation>
  </message>
  <message>
    <source>Block size</source>
    <translation>Tamaño de bloque</translation>
  </message>
  <message>
    <source>Bottom</source>
    <translation>Base</translation>
  </message>
  <message>
    <source>Box-Cox</source>
    <translation>Box-Cox</translation>
  </message>
  <message>
    <source>Breaks</source>
    <translation>Cortes</translation>
  </message>
  <message>
    <source>Brier score</source>
    <translation>Puntuación de Brier</translation>
  </message>
  <message>
    <source>CRS of the coordinates</source>
    <translation>SRC de las coordenadas</translation>
  </message>
  <message>
    <source>Cancel</source>
    <translation>Cancelar</translation>
  </message>
  <message>
    <source>Cancelled.</source>
    <translation>Cancelado.</translation>
  </message>
  <message>
    <source>Cell size</source>
    <translation>Tamaño de celda</translation>
  </message>
  <message>
    <source>Cells in common</source>
    <translation>Celdas en común</translation>
  </message>
  <message>
    <source>Cells with fewer points than this within the radius are no-data.</source>
    <translation>Las celdas con menos puntos que estos dentro del radio quedan sin datos.</translation>
  </message>
  <message>
    <source>Chooses the predictors per split, the node size and the split rule by out-of-bag error.</source>
    <translation>Elige los predictores por división, el tamaño de nodo y la regla de división según el error fuera de bolsa.</translation>
  </message>
  <message>
    <source>Circular</source>
    <translation>Circular</translation>
  </message>
  <message>
    <source>Class probabilities</source>
    <translation>Probabilidades de clase</translation>
  </message>
  <message>
    <source>Class rasters</source>
    <translation>Rásteres de clases</translation>
  </message>
  <message>
    <source>Classification</source>
    <translation>Clasificación</translation>
  </message>
  <message>
    <source>Clean samples</source>
    <translation>Depurar muestras</translation>
  </message>
  <message>
    <source>Click a pair to select its two features on the map.</source>
    <translation>Haga clic en un par para seleccionar sus dos objetos en el mapa.</translation>
  </message>
  <message>
    <source>Click a point in the right-hand plot to select its feature on the map.</source>
    <translation>Haga clic en un punto del gráfico de la derecha para seleccionar su objeto en el mapa.</translation>
  </message>
  <message>
    <source>Close</source>
    <translation>Cerrar</translation>
  </message>
  <message>
    <source>Cloud</source>
    <translation>Nube</translation>
  </message>
  <message>
    <source>Coefficients</source>
    <translation>Coeficientes</translation>
  </message>
  <message>
    <source>Cokriging</source>
    <translation>Cokriging</translation>
  </message>
  <message>
    <source>Comma</source>
    <translation>Coma</translation>
  </message>
  <message>
    <source>Committees</source>
    <translation>Comités</translation>
  </message>
  <message>
    <source>Compare and plan</source>
    <translation>Comparar y planificar</translation>
  </message>
  <message>
    <source>Compare maps</source>
    <translation>Comparar mapas</translation>
  </message>
  <message>
    <source>Compare methods</source>
    <translation>Comparar métodos</translation>
  </message>
  <message>
    <source>Conditional simulation</source>
    <translation>Simulación condicional</translation>
  </message>
  <message>
    <source>Constituent</source>
    <translation>Constituyente</translation>
  </message>
  <message>
    <source>Continuous ranked probability score</source>
    <translation>Puntuación de probabilidad ordenada continua (CRPS)</translation>
  </message>
  <message>
    <source>Continuous rasters, such as elevation, in any CRS and resolution. Each band is a covariate.</source>
    <translation>Rásteres continuos, como la elevación, en cualquier SRC y resolución. Cada banda es una covariable.</translation>
  </message>
  <message>
    <source>Copied</source>
    <translation>Copiado</translation>
  </message>
  <message>
    <source>Copy as Python</source>
    <translation>Copiar como Python</translation>
  </message>
  <message>
    <source>Copy the command</source>
    <translation>Copiar el comando</translation>
  </message>
  <message>
    <source>Correlation</source>
    <translation>Correlación</translation>
  </message>
  <message>
    <source>Covariate fields</source>
    <translation>Campos de covariables</translation>
  </message>
  <message>
    <source>Covariate rasters</source>
    <translation>Rásteres de covariables</translation>
  </message>
  <message>
    <source>Cressie-Hawkins</source>
    <translation>Cressie-Hawkins</translation>
  </message>
  <message>
    <source>Cross variogram</source>
    <translation>Variograma cruzado</translation>
  </message>
  <message>
    <source>Cross-validation</source>
    <translation>Validación cruzada</translation>
  </message>
  <message>
    <source>Cross-validation: predictions typically miss by {rmse} (RMSE), and R² is {r2}.</source>
    <translation>Validación cruzada: el error típico de las predicciones es {rmse} (RMSE) y R² es {r2}.</translation>
  </message>
  <message>
    <source>Cutoff</source>
    <translation>Dist. máxima</translation>
  </message>
  <message>
    <source>Dask scheduler address (empty to work on this computer)</source>
    <translation>Dirección del planificador de Dask (vacía para trabajar en este equipo)</translation>
  </message>
  <message>
    <source>Data</source>
    <translation>Datos</translation>
  </message>
  <message>
    <source>Date or group</source>
    <translation>Fecha o grupo</translation>
  </message>
  <message>
    <source>Day first</source>
    <translation>Primero el día</translation>
  </message>
  <message>
    <source>Decides numbers such as 1,234, which can be read both ways.</source>
    <translation>Decide números como 1,234, que pueden leerse de las dos maneras.</translation>
  </message>
  <message>
    <source>Decimal mark</source>
    <translation>Signo decimal</translation>
  </message>
  <message>
    <source>Decision tree</source>
    <translation>Árbol de decisión</translation>
  </message>
  <message>
    <source>Depth</source>
    <translation>Profundidad</translation>
  </message>
  <message>
    <source>Depths to map</source>
    <translation>Profundidades a mapear</translation>
  </message>
  <message>
    <source>Describes the samples in one report: distribution, pattern, covariates, outliers, and advice on transform and method.</source>
    <translation>Describe las muestras en un informe: distribución, patrón, covariables, valores atípicos y consejos sobre transformación y método.</translation>
  </message>
  <message>
    <source>Detection limit</source>
    <translation>Límite de detección</translation>
  </message>
  <message>
    <source>Difference</source>
    <translation>Diferencia</translation>
  </message>
  <message>
    <source>Different variables</source>
    <translation>Variables distintas</translation>
  </message>
  <message>
    <source>Direction</source>
    <translation>Dirección</translation>
  </message>
  <message>
    <source>Discard changes made by hand, and fit the variogram again.</source>
    <translation>Descarta los cambios hechos a mano y vuelve a ajustar el variograma.</translation>
  </message>
  <message>
    <source>Distance</source>
    <translation>Distancia</translation>
  </message>
  <message>
    <source>Distance power</source>
    <translation>Potencia de la distancia</translation>
  </message>
  <message>
    <source>Divides an area into a few zones with smooth outlines, numbered from low to high. It groups the cells of one or more rasters, or classes one raster at your own breaks.</source>
    <translation>Divide un área en unas pocas zonas de contornos suaves, numeradas de menor a mayor. Agrupa las celdas de uno o más rásteres, o clasifica un ráster con sus propios cortes.</translation>
  </message>
  <message>
    <source>Do not use it blindly where one extreme sample matters, as on polluted land: read the removed rows.</source>
    <translation>No lo use a ciegas donde importe una sola muestra extrema, como en suelos contaminados: revise las filas eliminadas.</translation>
  </message>
  <message>
    <source>Do not use it for GIS files, such as shapefiles and GeoPackages: add those to the project directly.</source>
    <translation>No lo use con archivos SIG, como shapefiles y GeoPackages: añádalos directamente al proyecto.</translation>
  </message>
  <message>
    <source>Do not use it for a variable that changes gradually: almost any other method predicts better.</source>
    <translation>No lo use con una variable que cambia gradualmente: casi cualquier otro método predice mejor.</translation>
  </message>
  <message>
    <source>Do not use it for classes, or when you must state one variogram or one formula: use kriging for that.</source>
    <translation>No lo use para clases, ni cuando deba declarar un solo variograma o una sola fórmula: para eso use kriging.</translation>
  </message>
  <message>
    <source>Do not use it for dates, which Map series maps, or where layers are steeply tilted or folded.</source>
    <translation>No lo use para fechas, de las que se ocupa Serie de mapas, ni con capas muy inclinadas o plegadas.</translation>
  </message>
  <message>
    <source>Do not use it for depths, which 3-D kriging maps better, or to forecast.</source>
    <translation>No lo use para profundidades, que el kriging 3D mapea mejor, ni para pronosticar.</translation>
  </message>
  <message>
    <source>Do not use it for fine local detail, which kriging keeps, or far outside the sampled range of the covariates.</source>
    <translation>No lo use para el detalle local fino, que el kriging conserva, ni muy lejos del rango muestreado de las covariables.</translation>
  </message>
  <message>
    <source>Do not use it for local detail, or beyond the samples. If the residuals are correlated, use GLS or regression kriging.</source>
    <translation>No la use para el detalle local ni más allá de las muestras. Si los residuos están correlacionados, use GLS o kriging con regresión.</translation>
  </message>
  <message>
    <source>Do not use it for patchy variables or across wide gaps, where it overshoots: use kriging.</source>
    <translation>No lo use con variables irregulares ni sobre huecos amplios, donde se dispara: use kriging.</translation>
  </message>
  <message>
    <source>Do not use it for the most accurate map: it is made of flat patches, and the random forest predicts better.</source>
    <translation>No lo use para obtener el mapa más exacto: se compone de manchas planas, y el bosque aleatorio predice mejor.</translation>
  </message>
  <message>
    <source>Do not use it just to get the best map: its errors ignore residual correlation, and kriging usually predicts better.</source>
    <translation>No la use solo para obtener el mejor mapa: sus errores ignoran la correlación de los residuos, y el kriging suele predecir mejor.</translation>
  </message>
  <message>
    <source>Do not use it on rasters of classes, such as soil types, or on a map that validation found to be poor.</source>
    <translation>No lo use con rásteres de clases, como tipos de suelo, ni con un mapa que la validación halló deficiente.</translation>
  </message>
  <message>
    <source>Do not use it to fine-tune one method: each runs with its defaults. The report gives the call to start from.</source>
    <translation>No lo use para afinar un método: cada uno se ejecuta con sus valores predeterminados. El informe da la llamada de partida.</translation>
  </message>
  <message>
    <source>Do not use it to look for hot spots: kriging variance depends on where the samples are, and not on their values.</source>
    <translation>No lo use para buscar focos de valores altos: la varianza de kriging depende de dónde están las muestras, no de sus valores.</translation>
  </message>
  <message>
    <source>Do not use it when a raster such as elevation explains much of the variable: use external drift.</source>
    <translation>No lo use cuando un ráster como la elevación explica gran parte de la variable: use la deriva externa.</translation>
  </message>
  <message>
    <source>Do not use it when few samples are on one side of the threshold: use the exceedance output of ordinary kriging.</source>
    <translation>No lo use si hay pocas muestras a un lado del umbral: use la salida de superación del kriging ordinario.</translation>
  </message>
  <message>
    <source>Do not use it when the companion is a raster, which external drift uses better, or has no more points than the variable.</source>
    <translation>No lo use si la variable auxiliar es un ráster, que la deriva externa aprovecha mejor, o si no tiene más puntos que la variable.</translation>
  </message>
  <message>
    <source>Do not use it when the covariates act in curved or stepped ways: use the GAM or the random forest.</source>
    <translation>No lo use cuando las covariables actúan de forma curva o escalonada: use el GAM o el bosque aleatorio.</translation>
  </message>
  <message>
    <source>Do not use it when the covariates' effects change across the area: use GWR, or external drift with neighbours.</source>
    <translation>No lo use cuando los efectos de las covariables cambian por la zona: use GWR, o deriva externa con vecinos.</translation>
  </message>
  <message>
    <source>Do not use it when the mask is only the limit of your survey, or for a river's flow in one direction.</source>
    <translation>No lo use si la máscara es solo el límite del muestreo, ni para el flujo de un río en un solo sentido.</translation>
  </message>
  <message>
    <source>Do not use it when you need a map of uncertainty: use the random forest or kriging.</source>
    <translation>No lo use si necesita un mapa de incertidumbre: use el bosque aleatorio o el kriging.</translation>
  </message>
  <message>
    <source>Do not use it when you need uncertainty, or with clustered samples, which it over-counts: use kriging.</source>
    <translation>No lo use si necesita la incertidumbre, ni con muestras agrupadas, a las que da demasiado peso: use kriging.</translation>
  </message>
  <message>
    <source>Do not use it without covariates, with very few samples, or to predict beyond the sampled range of values.</source>
    <translation>No lo use sin covariables, con muy pocas muestras ni para predecir fuera del rango de valores muestreado.</translation>
  </message>
  <message>
    <source>Do not use one realisation as the best map: their average is the kriging map, which predicts better.</source>
    <translation>No use una realización como el mejor mapa: su promedio es el mapa de kriging, que predice mejor.</translation>
  </message>
  <message>
    <source>Done.</source>
    <translation>Hecho.</translation>
  </message>
  <message>
    <source>Drag the handles to change the nugget, the sill and the range.</source>
    <translation>Arrastre los tiradores para cambiar la pepita, la meseta y el alcance.</translation>
  </message>
  <message>
    <source>Drag: nugget and sill</source>
    <translation>Arrastre: pepita y meseta</translation>
  </message>
  <message>
    <source>Drag: nugget; effective range {range}</source>
    <translation>Arrastre: pepita; alcance efectivo {range}</translation>
  </message>
  <message>
    <source>Draws equally likely maps that honour the samples and vary as the real field does, as the bands of one raster.</source>
    <translation>Genera mapas igualmente probables que respetan las muestras y varían como el campo real, como bandas de un ráster.</translation>
  </message>
  <message>
    <source>Each cell uses exactly this many nearest points. 0 is automatic: all points, while that is affordable.</source>
    <translation>Cada celda usa exactamente este número de puntos más cercanos. 0 es automático: todos los puntos, mientras sea viable.</translation>
  </message>
  <message>
    <source>Each gets its mean and, with a threshold, its share of area above that.</source>
    <translation>Cada uno recibe su media y, si hay umbral, la proporción de su área que lo supera.</translation>
  </message>
  <message>
    <source>Each on its own</source>
    <translation>Cada uno por separado</translation>
  </message>
  <message>
    <source>Each term's estimate, standard error, t, p and 95 percent limits, on the scale of any transform.</source>
    <translation>Estimación, error estándar, t, p y límites al 95 por ciento de cada término, en la escala de la transformación.</translation>
  </message>
  <message>
    <source>Each zone, with its area and each raster's mean.</source>
    <translation>Cada zona, con su área y la media de cada ráster.</translation>
  </message>
  <message>
    <source>Effective degrees of freedom</source>
    <translation>Grados de libertad efectivos</translation>
  </message>
  <message>
    <source>Empty takes the geometry's Z.</source>
    <translation>Si se deja vacío, se usa la Z de la geometría.</translation>
  </message>
  <message>
    <source>Encoding</source>
    <translation>Codificación</translation>
  </message>
  <message>
    <source>Estimates one trend by generalised least squares, together with the variogram, and kriges its residuals.</source>
    <translation>Estima una tendencia por mínimos cuadrados generalizados, junto con el variograma, y aplica kriging a sus residuos.</translation>
  </message>
  <message>
    <source>Estimation</source>
    <translation>Estimación</translation>
  </message>
  <message>
    <source>Estimator</source>
    <translation>Estimador</translation>
  </message>
  <message>
    <source>Every band counts equally. The first raster gives the grid, and the order of the zones.</source>
    <translation>Todas las bandas pesan igual. El primer ráster da la cuadrícula y el orden de las zonas.</translation>
  </message>
  <message>
    <source>Every method's scores, with standard errors and times. The winner comes first.</source>
    <translation>Las puntuaciones de cada método, con errores estándar y tiempos. El ganador va primero.</translation>
  </message>
  <message>
    <source>Every row of data. One without usable coordinates has no geometry.</source>
    <translation>Todas las filas de datos. Las que no tienen coordenadas utilizables quedan sin geometría.</translation>
  </message>
  <message>
    <source>Exceedance probability</source>
    <translation>Probabilidad de superación</translation>
  </message>
  <message>
    <source>Explore</source>
    <translation>Explorar</translation>
  </message>
  <message>
    <source>Explore data</source>
    <translation>Explorar datos</translation>
  </message>
  <message>
    <source>Exponential</source>
    <translation>Exponencial</translation>
  </message>
  <message>
    <source>Extent</source>
    <translation>Extensión</translation>
  </message>
  <message>
    <source>Feature ids as the warnings list them, such as 17, 203. The layer is not changed.</source>
    <translation>Id. de objetos tal como los listan los avisos, como 17, 203. La capa no se modifica.</translation>
  </message>
  <message>
    <source>Feature ids: {ids}. The selection is in use, so it was not changed.</source>
    <translation>Id. de los objetos: {ids}. La selección está en uso, así que no se ha cambiado.</translation>
  </message>
  <message>
    <source>Fields of the sample points; text fields are classes. One named like a raster replaces that raster's value at the points. One with no raster can be fitted, but not mapped.</source>
    <translation>Campos de los puntos de muestreo; los de texto son clases. Uno que se llame como un ráster sustituye su valor en los puntos. Uno sin ráster se puede ajustar, pero no cartografiar.</translation>
  </message>
  <message>
    <source>Fields to map, in the place of the variable and its group.</source>
    <translation>Campos a mapear, en lugar de la variable y su grupo.</translation>
  </message>
  <message>
    <source>Fields, catchments or districts. Each gets its mean, with an interval.</source>
    <translation>Parcelas, cuencas o distritos. Cada uno recibe su media, con un intervalo.</translation>
  </message>
  <message>
    <source>File of samples</source>
    <translation>Archivo de muestras</translation>
  </message>
  <message>
    <source>Findings about the data appear here.</source>
    <translation>Aquí aparecen las observaciones sobre los datos.</translation>
  </message>
  <message>
    <source>Finds rules with a linear model in each. It follows the ideas of Cubist, and does not give its numbers.</source>
    <translation>Busca reglas con un modelo lineal en cada una. Sigue las ideas de Cubist, pero no da sus mismos números.</translation>
  </message>
  <message>
    <source>Finds the new sites that most reduce the mean kriging variance, given the samples, the variogram and any covariates.</source>
    <translation>Busca los sitios nuevos que más reducen la varianza media de kriging, dadas las muestras, el variograma y las covariables.</translation>
  </message>
  <message>
    <source>First map</source>
    <translation>Primer mapa</translation>
  </message>
  <message>
    <source>Fit</source>
    <translation>Ajustar</translation>
  </message>
  <message>
    <source>Fit variogram</source>
    <translation>Ajustar variograma</translation>
  </message>
  <message>
    <source>Fits a polynomial in the coordinates, or a linear model in covariates, with full regression diagnostics.</source>
    <translation>Ajusta un polinomio en las coordenadas, o un modelo lineal en las covariables, con diagnósticos de regresión completos.</translation>
  </message>
  <message>
    <source>Fits a regression around every place, to show how the effects of covariates change across the area.</source>
    <translation>Ajusta una regresión en torno a cada lugar, para mostrar cómo cambian por la zona los efectos de las covariables.</translation>
  </message>
  <message>
    <source>Fits the smoothest surface that follows the samples, with standard errors and optional linear covariates.</source>
    <translation>Ajusta la superficie más suave que sigue las muestras, con errores estándar y covariables lineales opcionales.</translation>
  </message>
  <message>
    <source>Fitting method</source>
    <translation>Método de ajuste</translation>
  </message>
  <message>
    <source>Fixed nugget</source>
    <translation>Pepita fija</translation>
  </message>
  <message>
    <source>Fixes the map along the edge, as 0 does for a lake's depth. Unset leaves it free.</source>
    <translation>Fija el mapa a lo largo del borde, como 0 para la profundidad de un lago. Sin valor, queda libre.</translation>
  </message>
  <message>
    <source>Fixes the trend: numbers separated by commas, the intercept first, in the order of the report's table. Empty estimates them.</source>
    <translation>Fija la tendencia: números separados por comas, primero la ordenada en el origen, en el orden de la tabla del informe. Vacío los estima.</translation>
  </message>
  <message>
    <source>For ND, BDL, &lt;LOD and T, which state none. Unset is the smallest measured value above zero.</source>
    <translation>Para ND, BDL, &lt;LOD y T, que no indican ninguno. Sin definir, es el menor valor medido mayor que cero.</translation>
  </message>
  <message>
    <source>For a difference relative to the uncertainty. Give one or both.</source>
    <translation>Para una diferencia relativa a la incertidumbre. Indique uno o ambos.</translation>
  </message>
  <message>
    <source>For a lake or an estuary: values then carry through the water, and not across land.</source>
    <translation type="unfinished"></translation>
  </message>
  <message>
    <source>For a long table: the field with each row's date, number or name. Each value gets a map.</source>
    <translation>Para una tabla larga: el campo con la fecha, el número o el nombre de cada fila. Cada valor recibe un mapa.</translation>
  </message>
  <message>
    <source>For cells of a class that no sample has. Without the covariate, they average over the sampled classes.</source>
    <translation>Para las celdas de una clase que ninguna muestra tiene. Sin la covariable, promedian las clases muestreadas.</translation>
  </message>
  <message>
    <source>For classification: a band with the probability of each class.</source>
    <translation>Para clasificación: una banda con la probabilidad de cada clase.</translation>
  </message>
  <message>
    <source>For dates in text such as 01/02/2024. Automatic needs a date that shows it.</source>
    <translation>Para fechas en texto como 01/02/2024. Automático necesita una fecha que lo muestre.</translation>
  </message>
  <message>
    <source>For one raster, in place of a number of zones: values such as 4, 6.5, where classes begin.</source>
    <translation>Para un solo ráster, en lugar de un número de zonas: valores como 4, 6.5, donde empiezan las clases.</translation>
  </message>
  <message>
    <source>For points logged along passes, as by a harvester. Levelling takes out the error that a pass shares, which would stripe the map. Automatic levels unless the variogram, its nugget or its fitting method is set.</source>
    <translation>Para puntos registrados en pasadas, como los de una cosechadora. La nivelación quita el error común a una pasada, que rayaría el mapa. Automático nivela salvo que se fije el variograma, su pepita o su método de ajuste.</translation>
  </message>
  <message>
    <source>For points logged along passes. Unless they are ignored, the error that a pass shares is taken out.</source>
    <translation>Para puntos registrados en pasadas. Salvo que se ignoren, se quita el error que comparte cada pasada.</translation>
  </message>
  <message>
    <source>For random and spatial folds.</source>
    <translation>Para particiones aleatorias y espaciales.</translation>
  </message>
  <message>
    <source>For results without coordinates: a file that has them, joined on the column that both share. It may be the same workbook.</source>
    <translation>Para resultados sin coordenadas: un archivo que las tenga, unido por la columna que ambos comparten. Puede ser el mismo libro.</translation>
  </message>
  <message>
    <source>For the empirical variogram. Cressie-Hawkins is less affected by outliers.</source>
    <translation>Para el variograma empírico. A Cressie-Hawkins le afectan menos los valores atípicos.</translation>
  </message>
  <message>
    <source>For values such as &lt;0.05, ND or &gt;100. Automatic uses them as bounds in kriging and simulation, and takes half the limit in other methods.</source>
    <translation>Para valores como &lt;0,05, ND o &gt;100. Automático los usa como cotas en el kriging y la simulación, y toma la mitad del límite en los demás métodos.</translation>
  </message>
  <message>
    <source>Formula</source>
    <translation>Fórmula</translation>
  </message>
  <message>
    <source>GLS allows for spatial correlation in the residuals, using the variogram settings.</source>
    <translation>GLS tiene en cuenta la correlación espacial de los residuos, con los ajustes del variograma.</translation>
  </message>
  <message>
    <source>Gaussian</source>
    <translation>Gaussiano</translation>
  </message>
  <message>
    <source>Generalised additive model (GAM)</source>
    <translation>Modelo aditivo generalizado (GAM)</translation>
  </message>
  <message>
    <source>Generalised cross-validation score</source>
    <translation>Puntuación de validación cruzada generalizada</translation>
  </message>
  <message>
    <source>Generalised least squares (GLS)</source>
    <translation>Mínimos cuadrados generalizados (GLS)</translation>
  </message>
  <message>
    <source>Geographically weighted regression (GWR)</source>
    <translation>Regresión ponderada geográficamente (GWR)</translation>
  </message>
  <message>
    <source>Geostatistical Mapping</source>
    <translation>Cartografía geoestadística</translation>
  </message>
  <message>
    <source>Give all three variograms, with the same models and ranges, or none to have them fitted.</source>
    <translation>Indique los tres variogramas, con los mismos modelos y alcances, o ninguno para que se ajusten.</translation>
  </message>
  <message>
    <source>Gives each place the value of its nearest sample, as a raster or as Thiessen polygons.</source>
    <translation>Da a cada lugar el valor de su muestra más cercana, como ráster o como polígonos de Thiessen.</translation>
  </message>
  <message>
    <source>Grid: {columns} × {rows} = {cells} cells of size {size}.</source>
    <translation>Malla: {columns} × {rows} = {cells} celdas de tamaño {size}.</translation>
  </message>
  <message>
    <source>Guesses</source>
    <translation>Suposiciones</translation>
  </message>
  <message>
    <source>Guesses. Those that are ticked were made.</source>
    <translation>Suposiciones. Se hicieron las marcadas.</translation>
  </message>
  <message>
    <source>HTML files</source>
    <translation>Archivos HTML</translation>
  </message>
  <message>
    <source>Half the limit</source>
    <translation>La mitad del límite</translation>
  </message>
  <message>
    <source>Harvester's log</source>
    <translation>Registro de cosechadora</translation>
  </message>
  <message>
    <source>Header row</source>
    <translation>Fila de encabezado</translation>
  </message>
  <message>
    <source>Helps with skewed variables, such as concentrations. Maps stay in the field's own units.</source>
    <translation>Ayuda con variables asimétricas, como las concentraciones. Los mapas siguen en las unidades del campo.</translation>
  </message>
  <message>
    <source>Higher powers follow the nearest samples more closely. Unset selects it by cross-validation.</source>
    <translation>Las potencias altas siguen más de cerca las muestras próximas. Sin definir, se elige por validación cruzada.</translation>
  </message>
  <message>
    <source>Highest possible value</source>
    <translation>Valor más alto posible</translation>
  </message>
  <message>
    <source>How a point's weight falls with distance.</source>
    <translation>Cómo disminuye el peso de un punto con la distancia.</translation>
  </message>
  <message>
    <source>How many maps to draw. Intervals need 100 or more.</source>
    <translation>Cuántos mapas generar. Los intervalos necesitan 100 o más.</translation>
  </message>
  <message>
    <source>How many similar samples correct each prediction, from 0 to 9. Unset chooses.</source>
    <translation>Cuántas muestras similares corrigen cada predicción, de 0 a 9. Sin definir, se elige solo.</translation>
  </message>
  <message>
    <source>How the map's error is estimated. Leave-one-out keeps the fitted parameters; folds refit everything. Automatic uses spatial folds when the samples are clustered, because random ones would flatter the map.</source>
    <translation>Cómo se estima el error del mapa. Dejar uno fuera conserva los parámetros ajustados; las particiones lo reajustan todo. Automático usa particiones espaciales si las muestras están agrupadas, porque las aleatorias serían demasiado optimistas.</translation>
  </message>
  <message>
    <source>If they carry the variable too, the report scores them as an independent test.</source>
    <translation>Si también contienen la variable, el informe los evalúa como prueba independiente.</translation>
  </message>
  <message>
    <source>If unset, longitude and latitude are taken as WGS 84. A projected CRS is never guessed.</source>
    <translation>Si no se indica, la longitud y la latitud se toman como WGS 84. Nunca se adivina un SRC proyectado.</translation>
  </message>
  <message>
    <source>Ignore</source>
    <translation>Ignorar</translation>
  </message>
  <message>
    <source>Import samples</source>
    <translation>Importar muestras</translation>
  </message>
  <message>
    <source>In any CRS and resolution. It is subtracted from the first.</source>
    <translation>En cualquier SRC y resolución. Se resta del primero.</translation>
  </message>
  <message>
    <source>In cross-validation, predictions typically miss by {rmse} (RMSE).</source>
    <translation>En la validación cruzada, las predicciones suelen errar en {rmse} (RMSE).</translation>
  </message>
  <message>
    <source>In the output's units. Unset follows the template or first covariate, or gives about 250,000 cells.</source>
    <translation>En las unidades de la salida. Sin definir, sigue la plantilla o la primera covariable, o da unas 250 000 celdas.</translation>
  </message>
  <message>
    <source>In the units of the points' CRS; in metres if that is lon/lat or Web Mercator.</source>
    <translation>En las unidades del SRC de los puntos; en metros si es lon/lat o Web Mercator.</translation>
  </message>
  <message>
    <source>Indicator kriging</source>
    <translation>Kriging de indicadores</translation>
  </message>
  <message>
    <source>Interpolation</source>
    <translation>Interpolación</translation>
  </message>
  <message>
    <source>Interval probability</source>
    <translation>Probabilidad del intervalo</translation>
  </message>
  <message>
    <source>Inverse distance</source>
    <translation>Distancia inversa</translation>
  </message>
  <message>
    <source>It cannot say which map is right. For that, use Compare methods.</source>
    <translation>No puede decir qué mapa es el correcto. Para eso, use Comparar métodos.</translation>
  </message>
  <message>
    <source>It makes no map. To test which method predicts best, use Compare methods.</source>
    <translation>No crea ningún mapa. Para probar qué método predice mejor, use Comparar métodos.</translation>
  </message>
  <message>
    <source>Iterated GLS</source>
    <translation>GLS iterado</translation>
  </message>
  <message>
    <source>Keep both</source>
    <translation>Conservar ambos</translation>
  </message>
  <message>
    <source>Keep both adds a number to the new names.</source>
    <translation>Conservar ambos añade un número a los nombres nuevos.</translation>
  </message>
  <message>
    <source>Keep running</source>
    <translation>Seguir ejecutando</translation>
  </message>
  <message>
    <source>Keep the first</source>
    <translation>Conservar el primero</translation>
  </message>
  <message>
    <source>Kernel</source>
    <translation>Núcleo</translation>
  </message>
  <message>
    <source>Known coefficients</source>
    <translation>Coeficientes conocidos</translation>
  </message>
  <message>
    <source>Known mean</source>
    <translation>Media conocida</translation>
  </message>
  <message>
    <source>Krige the residuals</source>
    <translation>Kriging de los residuos</translation>
  </message>
  <message>
    <source>Kriged residual</source>
    <translation>Residuo interpolado por kriging</translation>
  </message>
  <message>
    <source>Kriges around a linear trend in covariates. With a polynomial degree, this is universal kriging.</source>
    <translation>Aplica kriging en torno a una tendencia lineal en las covariables. Con un grado polinómico, es kriging universal.</translation>
  </message>
  <message>
    <source>Kriging</source>
    <translation>Kriging</translation>
  </message>
  <message>
    <source>Kriging with barriers</source>
    <translation>Kriging con barreras</translation>
  </message>
  <message>
    <source>Kriging with external drift</source>
    <translation>Kriging con deriva externa</translation>
  </message>
  <message>
    <source>Lag east</source>
    <translation>Separación este</translation>
  </message>
  <message>
    <source>Lag north</source>
    <translation>Separación norte</translation>
  </message>
  <message>
    <source>Lag width</source>
    <translation>Paso</translation>
  </message>
  <message>
    <source>Leave them out</source>
    <translation>Excluirlos</translation>
  </message>
  <message>
    <source>Leave-one-out</source>
    <translation>Dejar uno fuera</translation>
  </message>
  <message>
    <source>Level</source>
    <translation>Nivelar</translation>
  </message>
  <message>
    <source>Linear</source>
    <translation>Lineal</translation>
  </message>
  <message>
    <source>Lines, such as faults, which may end anywhere. Or polygons that are not mapped, such as islands.</source>
    <translation>Líneas, como fallas, que pueden terminar en cualquier lugar. O polígonos que no se cartografían, como islas.</translation>
  </message>
  <message>
    <source>Load sample data</source>
    <translation>Cargar datos de ejemplo</translation>
  </message>
  <message>
    <source>Local grid</source>
    <translation>Cuadrícula local</translation>
  </message>
  <message>
    <source>Local regressions</source>
    <translation>Regresiones locales</translation>
  </message>
  <message>
    <source>Log</source>
    <translation>Logaritmo</translation>
  </message>
  <message>
    <source>Log-likelihood</source>
    <translation>Log-verosimilitud</translation>
  </message>
  <message>
    <source>Lone values far from nearly all the others.</source>
    <translation>Valores aislados, lejos de casi todos los demás.</translation>
  </message>
  <message>
    <source>Lone values within the usual range, but far from their neighbours.</source>
    <translation>Valores aislados dentro del rango habitual, pero lejos de sus vecinos.</translation>
  </message>
  <message>
    <source>Lower limit</source>
    <translation>Límite inferior</translation>
  </message>
  <message>
    <source>Lowest possible value</source>
    <translation>Valor más bajo posible</translation>
  </message>
  <message>
    <source>Machine learning</source>
    <translation>Aprendizaje automático</translation>
  </message>
  <message>
    <source>Makes a map for each date or variable, as the bands of one raster. Each variable gets its own automatic model. The dates of one variable help each other, so a day with few stations still maps.</source>
    <translation>Hace un mapa por fecha o variable, como bandas de un ráster. Cada variable tiene su propio modelo automático. Las fechas de una variable se ayudan entre sí, así que un día con pocas estaciones también se mapea.</translation>
  </message>
  <message>
    <source>Makes points from a text file or a workbook. It changes data only where the names and the values agree, and otherwise asks. The log says what it assumed, and how to undo each guess.</source>
    <translation>Crea puntos a partir de un archivo de texto o un libro. Solo cambia datos donde los nombres y los valores concuerdan; si no, pregunta. El registro dice qué supuso y cómo deshacer cada suposición.</translation>
  </message>
  <message>
    <source>Makes this simple kriging, around a mean that you know. It is on the scale of any transform.</source>
    <translation>Lo convierte en kriging simple, en torno a una media conocida. Va en la escala de la transformación.</translation>
  </message>
  <message>
    <source>Map only the sampled area</source>
    <translation>Mapear solo el área muestreada</translation>
  </message>
  <message>
    <source>Map series</source>
    <translation>Serie de mapas</translation>
  </message>
  <message>
    <source>Map them without that covariate</source>
    <translation>Mapearlas sin esa covariable</translation>
  </message>
  <message>
    <source>Map zones</source>
    <translation>Zonas de manejo</translation>
  </message>
  <message>
    <source>Maps a sparsely sampled variable with the help of a correlated one that was sampled more densely.</source>
    <translation>Cartografía una variable poco muestreada con la ayuda de otra correlacionada y muestreada con más densidad.</translation>
  </message>
  <message>
    <source>Maps a variable and its uncertainty from the samples alone. The variogram is fitted for you.</source>
    <translation>Cartografía una variable y su incertidumbre solo a partir de las muestras. El variograma se ajusta automáticamente.</translation>
  </message>
  <message>
    <source>Maps a variable and its uncertainty with no settings. It averages kriging models with different variograms and transforms, and uses covariates as far as they help.</source>
    <translation>Cartografía una variable y su incertidumbre sin ajustes. Promedia modelos de kriging con distintos variogramas y transformaciones, y usa las covariables en la medida en que ayudan.</translation>
  </message>
  <message>
    <source>Maps a variable at several depths, as the bands of one raster. It fits the horizontal and vertical ranges, and how the mean and the spread change with depth.</source>
    <translation>Mapea una variable a varias profundidades, como bandas de un ráster. Ajusta los alcances horizontal y vertical, y cómo cambian la media y la dispersión con la profundidad.</translation>
  </message>
  <message>
    <source>Maps a variable that carries around barriers and not through them. The edge of the mask is a barrier too. The report says whether they helped.</source>
    <translation>Cartografía una variable que se propaga alrededor de las barreras y no a través de ellas. El borde de la máscara también es una barrera. El informe dice si ayudaron.</translation>
  </message>
  <message>
    <source>Maps the first raster minus the second, on the grid of the first, with a summary and a scatter plot.</source>
    <translation>Cartografía el primer ráster menos el segundo, en la malla del primero, con un resumen y un diagrama de dispersión.</translation>
  </message>
  <message>
    <source>Maps the probability that the variable is above a threshold, with no assumption about its distribution.</source>
    <translation>Cartografía la probabilidad de que la variable supere un umbral, sin suponer nada sobre su distribución.</translation>
  </message>
  <message>
    <source>Mask</source>
    <translation>Máscara</translation>
  </message>
  <message>
    <source>Matheron</source>
    <translation>Matheron</translation>
  </message>
  <message>
    <source>Matérn</source>
    <translation>Matérn</translation>
  </message>
  <message>
    <source>Maximum likelihood</source>
    <translation>Máxima verosimilitud</translation>
  </message>
  <message>
    <source>Mean absolute error</source>
    <translation>Error absoluto medio</translation>
  </message>
  <message>
    <source>Mean error</source>
    <translation>Error medio</translation>
  </message>
  <message>
    <source>Mean kriging variance now</source>
    <translation>Varianza media de kriging actual</translation>
  </message>
  <message>
    <source>Mean kriging variance with the new sites</source>
    <translation>Varianza media de kriging con los sitios nuevos</translation>
  </message>
  <message>
    <source>Mean squared z-score</source>
    <translation>Media de los valores z al cuadrado</translation>
  </message>
  <message>
    <source>Measured, with the number of pairs</source>
    <translation>Medido, con el número de pares</translation>
  </message>
  <message>
    <source>Measurement error</source>
    <translation>Error de medición</translation>
  </message>
  <message>
    <source>Measures how differences between samples grow with distance, and fits a model to that.</source>
    <translation>Mide cómo crecen con la distancia las diferencias entre muestras, y les ajusta un modelo.</translation>
  </message>
  <message>
    <source>Median</source>
    <translation>Mediana</translation>
  </message>
  <message>
    <source>Method</source>
    <translation>Método</translation>
  </message>
  <message>
    <source>Methods (none selected tries all)</source>
    <translation>Métodos (sin selección, prueba todos)</translation>
  </message>
  <message>
    <source>Minimum neighbours</source>
    <translation>Mínimo de vecinos</translation>
  </message>
  <message>
    <source>Minor / major</source>
    <translation>Menor / mayor</translation>
  </message>
  <message>
    <source>Missing values</source>
    <translation>Valores faltantes</translation>
  </message>
  <message>
    <source>Model tree</source>
    <translation>Árbol de modelos</translation>
  </message>
  <message>
    <source>Month first</source>
    <translation>Primero el mes</translation>
  </message>
  <message>
    <source>Moran's I</source>
    <translation>I de Moran</translation>
  </message>
  <message>
    <source>More trees are steadier, and slower.</source>
    <translation>Más árboles son más estables, y más lentos.</translation>
  </message>
  <message>
    <source>Most cells in a raster</source>
    <translation>Máximo de celdas en un ráster</translation>
  </message>
  <message>
    <source>Nearest instances</source>
    <translation>Instancias más cercanas</translation>
  </message>
  <message>
    <source>Nearest neighbour</source>
    <translation>Vecino más cercano</translation>
  </message>
  <message>
    <source>Needed only if several sheets hold data.</source>
    <translation>Solo hace falta si varias hojas contienen datos.</translation>
  </message>
  <message>
    <source>Negative values are limits</source>
    <translation>Los valores negativos son límites</translation>
  </message>
  <message>
    <source>Neighbours (0 for all)</source>
    <translation>Vecinos (0 para todos)</translation>
  </message>
  <message>
    <source>Nests another model with the first, for variation at two scales.</source>
    <translation>Anida otro modelo con el primero, para la variación a dos escalas.</translation>
  </message>
  <message>
    <source>No</source>
    <translation>No</translation>
  </message>
  <message>
    <source>No-data</source>
    <translation>Sin datos</translation>
  </message>
  <message>
    <source>Non-detect flag</source>
    <translation>Indicador de no detectado</translation>
  </message>
  <message>
    <source>Non-detects</source>
    <translation>No detectados</translation>
  </message>
  <message>
    <source>None</source>
    <translation>Ninguna</translation>
  </message>
  <message>
    <source>Normal score</source>
    <translation>Puntuación normal</translation>
  </message>
  <message>
    <source>Not set</source>
    <translation>Sin definir</translation>
  </message>
  <message>
    <source>Nugget</source>
    <translation>Pepita</translation>
  </message>
  <message>
    <source>Number of folds</source>
    <translation>Número de particiones</translation>
  </message>
  <message>
    <source>Number of leaves</source>
    <translation>Número de hojas</translation>
  </message>
  <message>
    <source>Number of new sites</source>
    <translation>Número de sitios nuevos</translation>
  </message>
  <message>
    <source>Number of trees</source>
    <translation>Número de árboles</translation>
  </message>
  <message>
    <source>Number of zones</source>
    <translation>Número de zonas</translation>
  </message>
  <message>
    <source>Number of zones (0 chooses)</source>
    <translation>Número de zonas (0 lo elige)</translation>
  </message>
  <message>
    <source>Observed</source>
    <translation>Observado</translation>
  </message>
  <message>
    <source>Of a text file, such as UTF-8, Windows-1250 or GBK.</source>
    <translation>De un archivo de texto, como UTF-8, Windows-1250 o GBK.</translation>
  </message>
  <message>
    <source>One HTML file: verdict, settings, tables and plots.</source>
    <translation>Un archivo HTML: conclusión, ajustes, tablas y gráficos.</translation>
  </message>
  <message>
    <source>One variogram shape</source>
    <translation>Una forma de variograma</translation>
  </message>
  <message>
    <source>Only the sampled area</source>
    <translation>Solo el área muestreada</translation>
  </message>
  <message>
    <source>Open a file…</source>
    <translation>Abrir un archivo…</translation>
  </message>
  <message>
    <source>Open report</source>
    <translation>Abrir informe</translation>
  </message>
  <message>
    <source>Or a column for each map</source>
    <translation>O una columna por mapa</translation>
  </message>
  <message>
    <source>Order of day and month</source>
    <translation>Orden de día y mes</translation>
  </message>
  <message>
    <source>Ordinary kriging</source>
    <translation>Kriging ordinario</translation>
  </message>
  <message>
    <source>Ordinary least squares (OLS)</source>
    <translation>Mínimos cuadrados ordinarios (OLS)</translation>
  </message>
  <message>
    <source>Out of date: a later run replaced this map. Press Print layout for a new page.</source>
    <translation>Desactualizado: una ejecución posterior reemplazó este mapa. Pulse Composición para una página nueva.</translation>
  </message>
  <message>
    <source>Out-of-bag RMSE</source>
    <translation>RMSE fuera de bolsa</translation>
  </message>
  <message>
    <source>Out-of-bag share misclassified</source>
    <translation>Proporción mal clasificada fuera de bolsa</translation>
  </message>
  <message>
    <source>Output CRS</source>
    <translation>SRC de salida</translation>
  </message>
  <message>
    <source>Outputs</source>
    <translation>Salidas</translation>
  </message>
  <message>
    <source>Pairs, mean distance and semivariance of each bin.</source>
    <translation>Pares, distancia media y semivarianza de cada intervalo.</translation>
  </message>
  <message>
    <source>Partial sill</source>
    <translation>Meseta parcial</translation>
  </message>
  <message>
    <source>Pentaspherical</source>
    <translation>Pentaesférico</translation>
  </message>
  <message>
    <source>Point</source>
    <translation>Punto</translation>
  </message>
  <message>
    <source>Points</source>
    <translation>Puntos</translation>
  </message>
  <message>
    <source>Points at one place</source>
    <translation>Puntos en un mismo lugar</translation>
  </message>
  <message>
    <source>Points far from all the rest, as at 0, 0 or with x and y swapped.</source>
    <translation>Puntos lejos de todos los demás, como en 0, 0 o con x e y intercambiadas.</translation>
  </message>
  <message>
    <source>Points farther than this are not used. Unset means no limit.</source>
    <translation>No se usan los puntos más alejados que esto. Sin definir, no hay límite.</translation>
  </message>
  <message>
    <source>Points outside these polygons are removed.</source>
    <translation>Los puntos fuera de estos polígonos se eliminan.</translation>
  </message>
  <message>
    <source>Points to leave out</source>
    <translation>Puntos a excluir</translation>
  </message>
  <message>
    <source>Points to predict at</source>
    <translation>Puntos donde predecir</translation>
  </message>
  <message>
    <source>Points used</source>
    <translation>Puntos usados</translation>
  </message>
  <message>
    <source>Polygon means</source>
    <translation>Medias de polígonos</translation>
  </message>
  <message>
    <source>Polygon statistics</source>
    <translation>Estadísticas de los polígonos</translation>
  </message>
  <message>
    <source>Polygons to map. Cells outside them are no-data.</source>
    <translation>Polígonos que se cartografían. Las celdas de fuera quedan sin datos.</translation>
  </message>
  <message>
    <source>Polygons to summarise</source>
    <translation>Polígonos que resumir</translation>
  </message>
  <message>
    <source>Polynomial degree in x and y</source>
    <translation>Grado del polinomio en x e y</translation>
  </message>
  <message>
    <source>Power</source>
    <translation>Potencial</translation>
  </message>
  <message>
    <source>Predicted</source>
    <translation>Predicho</translation>
  </message>
  <message>
    <source>Predicted points</source>
    <translation>Puntos predichos</translation>
  </message>
  <message>
    <source>Prediction</source>
    <translation>Predicción</translation>
  </message>
  <message>
    <source>Predicts the mean of a square with this side, which is more certain than the value at a point.</source>
    <translation>Predice la media de un cuadrado con este lado, que es menos incierta que el valor en un punto.</translation>
  </message>
  <message>
    <source>Print layout</source>
    <translation>Composición</translation>
  </message>
  <message>
    <source>REML</source>
    <translation>REML</translation>
  </message>
  <message>
    <source>RMSE of ordinary kriging</source>
    <translation>RMSE del kriging ordinario</translation>
  </message>
  <message>
    <source>Random folds</source>
    <translation>Particiones aleatorias</translation>
  </message>
  <message>
    <source>Random forest</source>
    <translation>Bosque aleatorio</translation>
  </message>
  <message>
    <source>Random forest with kriged residuals</source>
    <translation>Bosque aleatorio con kriging de residuos</translation>
  </message>
  <message>
    <source>Random seed</source>
    <translation>Semilla aleatoria</translation>
  </message>
  <message>
    <source>Range parameter</source>
    <translation>Parámetro de alcance</translation>
  </message>
  <message>
    <source>Ranking</source>
    <translation>Clasificación de métodos</translation>
  </message>
  <message>
    <source>Rasters</source>
    <translation>Rásteres</translation>
  </message>
  <message>
    <source>Rasters whose values are classes, such as soil type or land use.</source>
    <translation>Rásteres cuyos valores son clases, como el tipo de suelo o el uso del suelo.</translation>
  </message>
  <message>
    <source>Raw</source>
    <translation>Bruta</translation>
  </message>
  <message>
    <source>Reading the file…</source>
    <translation>Leyendo el archivo…</translation>
  </message>
  <message>
    <source>Reads -0.5 as &lt;0.5, as many laboratories write it.</source>
    <translation>Lee -0.5 como &lt;0.5, como lo escriben muchos laboratorios.</translation>
  </message>
  <message>
    <source>Realisations</source>
    <translation>Realizaciones</translation>
  </message>
  <message>
    <source>Refit</source>
    <translation>Reajustar</translation>
  </message>
  <message>
    <source>Regression</source>
    <translation>Regresión</translation>
  </message>
  <message>
    <source>Regression kriging</source>
    <translation>Kriging con regresión</translation>
  </message>
  <message>
    <source>Regression predicts a number. Classification predicts a class, such as a soil type.</source>
    <translation>La regresión predice un número. La clasificación predice una clase, como un tipo de suelo.</translation>
  </message>
  <message>
    <source>Relative to the uncertainty</source>
    <translation>Relativa a la incertidumbre</translation>
  </message>
  <message>
    <source>Remove codes for missing values</source>
    <translation>Eliminar códigos de valores ausentes</translation>
  </message>
  <message>
    <source>Remove global outliers</source>
    <translation>Eliminar atípicos globales</translation>
  </message>
  <message>
    <source>Remove impossible values</source>
    <translation>Eliminar valores imposibles</translation>
  </message>
  <message>
    <source>Remove local outliers</source>
    <translation>Eliminar atípicos locales</translation>
  </message>
  <message>
    <source>Remove stray coordinates</source>
    <translation>Eliminar coordenadas erróneas</translation>
  </message>
  <message>
    <source>Replace</source>
    <translation>Reemplazar</translation>
  </message>
  <message>
    <source>Report</source>
    <translation>Informe</translation>
  </message>
  <message>
    <source>Residuals</source>
    <translation>Residuos</translation>
  </message>
  <message>
    <source>Root mean squared error</source>
    <translation>Raíz del error cuadrático medio</translation>
  </message>
  <message>
    <source>Rows kept</source>
    <translation>Filas conservadas</translation>
  </message>
  <message>
    <source>Rows removed</source>
    <translation>Filas eliminadas</translation>
  </message>
  <message>
    <source>Rows skipped</source>
    <translation>Filas omitidas</translation>
  </message>
  <message>
    <source>Rules</source>
    <translation>Reglas</translation>
  </message>
  <message>
    <source>Run</source>
    <translation>Ejecutar</translation>
  </message>
  <message>
    <source>Running…</source>
    <translation>Ejecutando…</translation>
  </message>
  <message>
    <source>R² against the 1:1 line</source>
    <translation>R² respecto a la recta 1:1</translation>
  </message>
  <message>
    <source>R² at the samples</source>
    <translation>R² en las muestras</translation>
  </message>
  <message>
    <source>Same as the variable</source>
    <translation>La misma que la variable</translation>
  </message>
  <message>
    <source>Sample points</source>
    <translation>Puntos de muestreo</translation>
  </message>
  <message>
    <source>Samples</source>
    <translation>Muestras</translation>
  </message>
  <message>
    <source>Scores</source>
    <translation>Métricas</translation>
  </message>
  <message>
    <source>Search radius</source>
    <translation>Radio de búsqueda</translation>
  </message>
  <message>
    <source>Second map</source>
    <translation>Segundo mapa</translation>
  </message>
  <message>
    <source>Second structure</source>
    <translation>Segunda estructura</translation>
  </message>
  <message>
    <source>Secondary points</source>
    <translation>Puntos secundarios</translation>
  </message>
  <message>
    <source>Secondary transform</source>
    <translation>Transformación secundaria</translation>
  </message>
  <message>
    <source>Secondary variable</source>
    <translation>Variable secundaria</translation>
  </message>
  <message>
    <source>Secondary variogram</source>
    <translation>Variograma secundario</translation>
  </message>
  <message>
    <source>Selected</source>
    <translation>Selección</translation>
  </message>
  <message>
    <source>Selected on the map, by feature id: {ids}.</source>
    <translation>Seleccionados en el mapa, por id. de objeto: {ids}.</translation>
  </message>
  <message>
    <source>Semicolon</source>
    <translation>Punto y coma</translation>
  </message>
  <message>
    <source>Semivariance</source>
    <translation>Semivarianza</translation>
  </message>
  <message>
    <source>Separator</source>
    <translation>Separador</translation>
  </message>
  <message>
    <source>Sets aside codes such as -9999, impossible values, stray coordinates and outliers; in a harvester's log, also the ends of passes, stops and overlaps.</source>
    <translation>Aparta códigos como -9999, valores imposibles, coordenadas erróneas y valores atípicos; en el registro de una cosechadora, también los extremos de las pasadas, las paradas y los solapes.</translation>
  </message>
  <message>
    <source>Sets of rules that are averaged. Each corrects the one before.</source>
    <translation>Conjuntos de reglas que se promedian. Cada uno corrige al anterior.</translation>
  </message>
  <message>
    <source>Share classified correctly</source>
    <translation>Proporción bien clasificada</translation>
  </message>
  <message>
    <source>Share of values inside the interval</source>
    <translation>Proporción de valores dentro del intervalo</translation>
  </message>
  <message>
    <source>Sheet</source>
    <translation>Hoja</translation>
  </message>
  <message>
    <source>Sites are chosen among about 3,000 cells of the area.</source>
    <translation>Los sitios se eligen entre unas 3000 celdas de la zona.</translation>
  </message>
  <message>
    <source>Skewness</source>
    <translation>Asimetría</translation>
  </message>
  <message>
    <source>Slices such as 0.1, 0.5, or means of intervals such as 0-5, 5-15, in the same unit. Empty takes five.</source>
    <translation>Cortes como 0.1, 0.5, o medias de intervalos como 0-5, 5-15, en la misma unidad. Vacío toma cinco.</translation>
  </message>
  <message>
    <source>Smaller pieces join a neighbour. Unset is a two-hundredth of the area; 0 keeps them all.</source>
    <translation>Los trozos menores se unen a un vecino. Sin definir es 1/200 del área; 0 los conserva todos.</translation>
  </message>
  <message>
    <source>Smallest piece (ha)</source>
    <translation>Trozo mínimo (ha)</translation>
  </message>
  <message>
    <source>Smoothing</source>
    <translation>Suavizado</translation>
  </message>
  <message>
    <source>Space and time</source>
    <translation>Espacio y tiempo</translation>
  </message>
  <message>
    <source>Spaces</source>
    <translation>Espacios</translation>
  </message>
  <message>
    <source>Spatial folds</source>
    <translation>Particiones espaciales</translation>
  </message>
  <message>
    <source>Spherical</source>
    <translation>Esférico</translation>
  </message>
  <message>
    <source>Splits the samples by simple rules on the covariates, pruned by cross-validation. The report draws the tree.</source>
    <translation>Divide las muestras con reglas sencillas sobre las covariables, podadas por validación cruzada. El informe dibuja el árbol.</translation>
  </message>
  <message>
    <source>Square root</source>
    <translation>Raíz cuadrada</translation>
  </message>
  <message>
    <source>Standard deviation</source>
    <translation>Desviación estándar</translation>
  </message>
  <message>
    <source>Standard deviation of the first map</source>
    <translation>Desviación estándar del primer mapa</translation>
  </message>
  <message>
    <source>Standard deviation of the second map</source>
    <translation>Desviación estándar del segundo mapa</translation>
  </message>
  <message>
    <source>Standardised</source>
    <translation>Estandarizada</translation>
  </message>
  <message>
    <source>Standardised first gives each map a mean of 0 and a standard deviation of 1, to compare patterns.</source>
    <translation>La estandarizada da primero a cada mapa media 0 y desviación estándar 1, para comparar patrones.</translation>
  </message>
  <message>
    <source>Steps help each other and share a colour scale. Automatic goes by their names, and the log says how.</source>
    <translation>Los pasos se ayudan entre sí y comparten una escala de colores. Automático se guía por sus nombres, y el registro dice cómo.</translation>
  </message>
  <message>
    <source>Steps of one variable</source>
    <translation>Pasos de una variable</translation>
  </message>
  <message>
    <source>Stop and close</source>
    <translation>Detener y cerrar</translation>
  </message>
  <message>
    <source>Stop with an error</source>
    <translation>Detenerse con un error</translation>
  </message>
  <message>
    <source>Such as -9999, where it stands apart from the other values.</source>
    <translation>Como -9999, si se aparta de los demás valores.</translation>
  </message>
  <message>
    <source>Suggest sample sites</source>
    <translation>Sugerir sitios de muestreo</translation>
  </message>
  <message>
    <source>Suggested sites</source>
    <translation>Sitios sugeridos</translation>
  </message>
  <message>
    <source>Tab</source>
    <translation>Tabulador</translation>
  </message>
  <message>
    <source>Table of places</source>
    <translation>Tabla de lugares</translation>
  </message>
  <message>
    <source>Tables</source>
    <translation>Tablas</translation>
  </message>
  <message>
    <source>Task</source>
    <translation>Tarea</translation>
  </message>
  <message>
    <source>Template raster</source>
    <translation>Ráster plantilla</translation>
  </message>
  <message>
    <source>Temporary</source>
    <translation>Temporal</translation>
  </message>
  <message>
    <source>Tests every method that applies on the same folds, ranks them, and maps with the winner. A blend competes too.</source>
    <translation>Prueba todos los métodos aplicables en las mismas particiones, los ordena y cartografía con el ganador. También compite una mezcla.</translation>
  </message>
  <message>
    <source>Text of the form 0.1 Nug + 1 Mat(300, nu=1), after any transform. Empty fits one.</source>
    <translation>Texto de la forma 0.1 Nug + 1 Mat(300, nu=1), tras cualquier transformación. Vacío ajusta uno.</translation>
  </message>
  <message>
    <source>Text such as 0.01 Nug + 0.115 Sph(967), used as it stands, after any transform. Empty fits one.</source>
    <translation>Texto como 0.01 Nug + 0.115 Sph(967), que se usa tal cual, tras la transformación. Si está vacío, se ajusta uno.</translation>
  </message>
  <message>
    <source>Text such as 0.1 Nug + 1 Exp(500, vertical=0.4), used as it stands, with no trend but the formula's, which may name depth. Empty fits one.</source>
    <translation>Texto como 0.1 Nug + 1 Exp(500, vertical=0.4), usado tal cual, sin más tendencia que la de la fórmula, que puede nombrar depth. Vacío ajusta uno.</translation>
  </message>
  <message>
    <source>The Python call is on the clipboard.</source>
    <translation>La llamada de Python está en el portapapeles.</translation>
  </message>
  <message>
    <source>The area nearest to each sample, clipped to the mask or the extent.</source>
    <translation>El área más cercana a cada muestra, recortada a la máscara o a la extensión.</translation>
  </message>
  <message>
    <source>The coordinates are a site's own, with no CRS.</source>
    <translation>Las coordenadas son propias del sitio, sin SRC.</translation>
  </message>
  <message>
    <source>The difference takes its grid. Of several bands, the one shown is used, or else the first.</source>
    <translation>La diferencia toma su cuadrícula. Si hay varias bandas, se usa la que se muestra o, si no, la primera.</translation>
  </message>
  <message>
    <source>The field that helps.</source>
    <translation>El campo que sirve de ayuda.</translation>
  </message>
  <message>
    <source>The field to check. Rows with no value are removed.</source>
    <translation>El campo que se revisa. Las filas sin valor se eliminan.</translation>
  </message>
  <message>
    <source>The field to map. Rows with no value are skipped and counted.</source>
    <translation>El campo que se cartografía. Las filas sin valor se omiten y se cuentan.</translation>
  </message>
  <message>
    <source>The field with each sample's depth, or the top of its interval. Empty takes the geometry's Z.</source>
    <translation>El campo con la profundidad de cada muestra, o el techo de su intervalo. Vacío toma la Z de la geometría.</translation>
  </message>
  <message>
    <source>The field with the bottom of each interval, which counts by its middle.</source>
    <translation>El campo con la base de cada intervalo, que cuenta por su punto medio.</translation>
  </message>
  <message>
    <source>The file holds several constituents. Choose the one to map, or none to import them all.</source>
    <translation>El archivo contiene varios constituyentes. Elija el que desea cartografiar, o ninguno para importarlos todos.</translation>
  </message>
  <message>
    <source>The first map minus the second.</source>
    <translation>El primer mapa menos el segundo.</translation>
  </message>
  <message>
    <source>The first rows, as they were understood</source>
    <translation>Las primeras filas, tal como se entendieron</translation>
  </message>
  <message>
    <source>The latitude or northing. Found by its name if empty.</source>
    <translation>La latitud o coordenada norte. Si se deja vacía, se busca por su nombre.</translation>
  </message>
  <message>
    <source>The layer is not changed. To undo this, clear 'Points to leave out'.</source>
    <translation>La capa no se modifica. Para deshacerlo, vacíe 'Puntos a excluir'.</translation>
  </message>
  <message>
    <source>The limit</source>
    <translation>El límite</translation>
  </message>
  <message>
    <source>The log and the report suggest a number, and say why.</source>
    <translation>El registro y el informe sugieren un número y dicen por qué.</translation>
  </message>
  <message>
    <source>The longest distance in the empirical variogram. Unset is a third of the points' diagonal.</source>
    <translation>La mayor distancia del variograma empírico. Sin definir, es un tercio de la diagonal de los puntos.</translation>
  </message>
  <message>
    <source>The longitude or easting. Found by its name if empty.</source>
    <translation>La longitud o coordenada este. Si se deja vacía, se busca por su nombre.</translation>
  </message>
  <message>
    <source>The lower end of the prediction interval.</source>
    <translation>El extremo inferior del intervalo de predicción.</translation>
  </message>
  <message>
    <source>The map takes this raster's grid and CRS.</source>
    <translation>El mapa toma la malla y el SRC de este ráster.</translation>
  </message>
  <message>
    <source>The map, in the field's own units.</source>
    <translation>El mapa, en las unidades del campo.</translation>
  </message>
  <message>
    <source>The maps are</source>
    <translation>Los mapas son</translation>
  </message>
  <message>
    <source>The maps are no longer in the project. Run again.</source>
    <translation>Los mapas ya no están en el proyecto. Ejecute de nuevo.</translation>
  </message>
  <message>
    <source>The mask's edge is a barrier</source>
    <translation type="unfinished"></translation>
  </message>
  <message>
    <source>The measured places. Polygons count by their centroids, and lines by points along them.</source>
    <translation>Los lugares medidos. Los polígonos cuentan por sus centroides, y las líneas por puntos a lo largo de ellas.</translation>
  </message>
  <message>
    <source>The measured places. Polygons count by their centroids.</source>
    <translation>Los lugares medidos. Los polígonos cuentan por su centroide.</translation>
  </message>
  <message>
    <source>The most useful first, with the mean variance once each is added.</source>
    <translation>Primero los más útiles, con la varianza media tras añadir cada uno.</translation>
  </message>
  <message>
    <source>The number of the row that names the columns, or 0 if there is none.</source>
    <translation>El número de la fila que nombra las columnas, o 0 si no hay ninguna.</translation>
  </message>
  <message>
    <source>The part of the map that the trend explains.</source>
    <translation>La parte del mapa que explica la tendencia.</translation>
  </message>
  <message>
    <source>The points on a map</source>
    <translation>Los puntos en un mapa</translation>
  </message>
  <message>
    <source>The points to predict at, with their predictions.</source>
    <translation>Los puntos donde predecir, con sus predicciones.</translation>
  </message>
  <message>
    <source>The points used, with their cross-validated predictions and residuals (observed minus predicted).</source>
    <translation>Los puntos usados, con sus predicciones por validación cruzada y sus residuos (observado menos predicho).</translation>
  </message>
  <message>
    <source>The points, with each term's estimate, error, t and corrected significance, R² and condition number.</source>
    <translation>Los puntos, con la estimación, el error, t y la significación corregida de cada término, R² y el número de condición.</translation>
  </message>
  <message>
    <source>The polygons to summarise, each with its mean, the standard deviation of that, and an interval.</source>
    <translation>Los polígonos que resumir, cada uno con su media, la desviación estándar de esta y un intervalo.</translation>
  </message>
  <message>
    <source>The polygons, with the mean and the share above the threshold, each with its interval.</source>
    <translation>Los polígonos, con la media y la proporción por encima del umbral, cada una con su intervalo.</translation>
  </message>
  <message>
    <source>The prediction minus the trend.</source>
    <translation>La predicción menos la tendencia.</translation>
  </message>
  <message>
    <source>The prediction's standard deviation, for a new observation without measurement error.</source>
    <translation>La desviación estándar de la predicción, para una nueva observación sin error de medición.</translation>
  </message>
  <message>
    <source>The probability of a value above the threshold.</source>
    <translation>La probabilidad de un valor por encima del umbral.</translation>
  </message>
  <message>
    <source>The probability that the true value lies between the lower and upper limits.</source>
    <translation>La probabilidad de que el valor verdadero esté entre los límites inferior y superior.</translation>
  </message>
  <message>
    <source>The right-hand side, as in R: sqrt(elev) + y, ffreq * dist, I(dist^2), factor(soil). Use the names of layers and fields, in backticks if they hold spaces, or c1, c2 for the rasters in order. Empty means all the covariates; for trees and forests, with x and y.</source>
    <translation>El lado derecho, como en R: sqrt(elev) + y, ffreq * dist, I(dist^2), factor(soil). Use los nombres de capas y campos, entre acentos graves si llevan espacios, o c1, c2 para los rásteres por orden. Vacío significa todas las covariables; en árboles y bosques, con x e y.</translation>
  </message>
  <message>
    <source>The run failed.</source>
    <translation>La ejecución ha fallado.</translation>
  </message>
  <message>
    <source>The run should take about {count} min.</source>
    <translation>La ejecución tardará unos {count} min.</translation>
  </message>
  <message>
    <source>The run should take about {count} s.</source>
    <translation>La ejecución tardará unos {count} s.</translation>
  </message>
  <message>
    <source>The run tests in more folds than this preview, so its RMSE will differ a little.</source>
    <translation>La ejecución usa más particiones que esta vista previa, así que su RMSE diferirá un poco.</translation>
  </message>
  <message>
    <source>The same seed gives the same result.</source>
    <translation>La misma semilla da el mismo resultado.</translation>
  </message>
  <message>
    <source>The sampled area follows the points, with a margin. Cells beyond it, and in large gaps, are no-data.</source>
    <translation>El área muestreada sigue a los puntos, con un margen. Las celdas fuera de ella y en grandes huecos quedan sin datos.</translation>
  </message>
  <message>
    <source>The two variables should be related in a straight line after their transforms.</source>
    <translation>Tras sus transformaciones, las dos variables deben guardar una relación lineal.</translation>
  </message>
  <message>
    <source>The upper end of the prediction interval.</source>
    <translation>El extremo superior del intervalo de predicción.</translation>
  </message>
  <message>
    <source>The value that is as likely to be exceeded as not. After a transform it lies below the mean.</source>
    <translation>El valor que tiene igual probabilidad de ser superado que de no serlo. Tras una transformación queda por debajo de la media.</translation>
  </message>
  <message>
    <source>The value whose probability of being exceeded is mapped.</source>
    <translation>El valor cuya probabilidad de superación se cartografía.</translation>
  </message>
  <message>
    <source>The variable is never above this. All outputs allow for that.</source>
    <translation>La variable nunca es mayor que esto. Todas las salidas lo tienen en cuenta.</translation>
  </message>
  <message>
    <source>The variable is never below this. All outputs allow for that.</source>
    <translation>La variable nunca es menor que esto. Todas las salidas lo tienen en cuenta.</translation>
  </message>
  <message>
    <source>The whole extent or mask</source>
    <translation>Toda la extensión o máscara</translation>
  </message>
  <message>
    <source>The width of a distance bin. Unset gives 15 bins.</source>
    <translation>El ancho de un intervalo de distancia. Sin definir, da 15 intervalos.</translation>
  </message>
  <message>
    <source>The window holds a number of points, so it widens where samples are sparse.</source>
    <translation>La ventana contiene un número de puntos, así que se ensancha donde hay pocas muestras.</translation>
  </message>
  <message>
    <source>The zones fill these polygons exactly, with no gap or overlap.</source>
    <translation>Las zonas llenan exactamente estos polígonos, sin huecos ni solapes.</translation>
  </message>
  <message>
    <source>The {level} intervals hold {coverage} of the held-out values.</source>
    <translation>Los intervalos del {level} contienen el {coverage} de los valores excluidos.</translation>
  </message>
  <message>
    <source>There is no preview. The reason is below.</source>
    <translation>No hay vista previa. El motivo aparece debajo.</translation>
  </message>
  <message>
    <source>Thiessen polygons</source>
    <translation>Polígonos de Thiessen</translation>
  </message>
  <message>
    <source>Thin-plate spline</source>
    <translation>Spline de placa delgada</translation>
  </message>
  <message>
    <source>This project has no point layer. Add one, press Open a file, or try Load sample data.</source>
    <translation>Este proyecto no tiene ninguna capa de puntos. Añada una, pulse Abrir un archivo o pruebe Cargar datos de ejemplo.</translation>
  </message>
  <message>
    <source>This run would replace:</source>
    <translation>Esta ejecución reemplazaría:</translation>
  </message>
  <message>
    <source>Threads (0 for one on each core)</source>
    <translation>Hilos (0 para uno por núcleo)</translation>
  </message>
  <message>
    <source>Threshold</source>
    <translation>Umbral</translation>
  </message>
  <message>
    <source>Tracks</source>
    <translation>Pasadas</translation>
  </message>
  <message>
    <source>Transform</source>
    <translation>Transformación</translation>
  </message>
  <message>
    <source>Transform offset</source>
    <translation>Constante de la transformación</translation>
  </message>
  <message>
    <source>Trend</source>
    <translation>Tendencia</translation>
  </message>
  <message>
    <source>Trend surface</source>
    <translation>Superficie de tendencia</translation>
  </message>
  <message>
    <source>Tune</source>
    <translation>Optimizar</translation>
  </message>
  <message>
    <source>Uncertainty (standard deviation)</source>
    <translation>Incertidumbre (desviación estándar)</translation>
  </message>
  <message>
    <source>Unsampled classes</source>
    <translation>Clases sin muestras</translation>
  </message>
  <message>
    <source>Unset fits the nugget.</source>
    <translation>Sin definir, la pepita se ajusta.</translation>
  </message>
  <message>
    <source>Unset follows the template, the first covariate or the points. Lon/lat points get a metric CRS.</source>
    <translation>Sin definir, sigue la plantilla, la primera covariable o los puntos. Los puntos en longitud y latitud reciben un SRC métrico.</translation>
  </message>
  <message>
    <source>Unset follows the template, the first covariate, the mask or the points.</source>
    <translation>Sin definir, sigue la plantilla, la primera covariable, la máscara o los puntos.</translation>
  </message>
  <message>
    <source>Unset selects it by generalised cross-validation. 0 passes exactly through the samples.</source>
    <translation>Sin definir, se elige por validación cruzada generalizada. Con 0 pasa exactamente por las muestras.</translation>
  </message>
  <message>
    <source>Unset tries all that apply and are installed.</source>
    <translation>Sin definir, prueba todos los aplicables que estén instalados.</translation>
  </message>
  <message>
    <source>Updating the preview…</source>
    <translation>Actualizando la vista previa…</translation>
  </message>
  <message>
    <source>Upper limit</source>
    <translation>Límite superior</translation>
  </message>
  <message>
    <source>Use it before mapping new data. It names suspect points by feature id, and changes nothing.</source>
    <translation>Úselo antes de cartografiar datos nuevos. Señala los puntos sospechosos por su id. y no cambia nada.</translation>
  </message>
  <message>
    <source>Use it before mapping raw data. Non-detects, and hot spots of several neighbouring values, are kept.</source>
    <translation>Úselo antes de cartografiar datos brutos. Se conservan los valores no detectados y los focos de varios valores vecinos.</translation>
  </message>
  <message>
    <source>Use it first, when you have about 30 or more samples and no covariates.</source>
    <translation>Úselo primero, cuando tenga unas 30 muestras o más y ninguna covariable.</translation>
  </message>
  <message>
    <source>Use it first. The report says what it used, and how much each covariate helped.</source>
    <translation>Úselo primero. El informe dice qué usó y cuánto ayudó cada covariable.</translation>
  </message>
  <message>
    <source>Use it for a gauge network, monitoring wells, or all the elements of a soil report. With polygons it gives each one's mean for every date, such as a catchment's daily rainfall, and needs no raster.</source>
    <translation>Úselo para una red de pluviómetros, pozos de monitoreo o todos los elementos de un análisis de suelo. Con polígonos da la media de cada uno en cada fecha, como la lluvia diaria de una cuenca, sin necesidad de ráster.</translation>
  </message>
  <message>
    <source>Use it for a quick look, or when there are too few points for anything else. It never leaves the range of the data.</source>
    <translation>Úselo para un vistazo rápido, o si hay muy pocos puntos para otra cosa. Nunca sale del rango de los datos.</translation>
  </message>
  <message>
    <source>Use it for lakes and estuaries, with the water as the mask, and for faults and walls.</source>
    <translation>Úselo para lagos y estuarios, con el agua como máscara, y para fallas y muros.</translation>
  </message>
  <message>
    <source>Use it for limits and standards, when the data has outliers or many values below detection.</source>
    <translation>Úselo para límites y normas, cuando los datos tienen valores atípicos o muchos bajo el límite de detección.</translation>
  </message>
  <message>
    <source>Use it for management zones from maps of yield or soil, or for areas above a legal limit.</source>
    <translation>Úselo para zonas de manejo a partir de mapas de rendimiento o de suelo, o para áreas sobre un límite legal.</translation>
  </message>
  <message>
    <source>Use it for smooth variables, such as climate or a water table, and when there are too few points for a variogram.</source>
    <translation>Úselo con variables suaves, como el clima o un nivel freático, y cuando hay muy pocos puntos para un variograma.</translation>
  </message>
  <message>
    <source>Use it for soil profiles, boreholes and casts, even if they were sampled at different depths.</source>
    <translation>Úselo para perfiles de suelo, sondeos y lances, aunque se hayan muestreado a distintas profundidades.</translation>
  </message>
  <message>
    <source>Use it for the area that each gauge or well stands for, or as a baseline.</source>
    <translation>Úselo para el área que representa cada pluviómetro o pozo, o como referencia.</translation>
  </message>
  <message>
    <source>Use it for the mean of a polygon, or its share above a threshold, with an interval, or to feed uncertainty into another model.</source>
    <translation>Úsela para la media de un polígono, o su proporción sobre un umbral, con intervalo, o para llevar la incertidumbre a otro modelo.</translation>
  </message>
  <message>
    <source>Use it on a laboratory's or a logger's file as it came. Results such as &lt;0.05 are kept, mixed concentration units are converted, and the coordinates may be in a second table.</source>
    <translation>Úselo con el archivo de un laboratorio o de un registrador tal como llegó. Se conservan resultados como &lt;0.05, se convierten las unidades de concentración mezcladas y las coordenadas pueden estar en una segunda tabla.</translation>
  </message>
  <message>
    <source>Use it to describe a broad regional pattern or to test covariates. The degree is 1 unless there are covariates.</source>
    <translation>Úsela para describir un patrón regional amplio o para contrastar covariables. El grado es 1 salvo que haya covariables.</translation>
  </message>
  <message>
    <source>Use it to explore relations that vary in space. With fields alone, it gives the local results and coefficient maps.</source>
    <translation>Úsela para explorar relaciones que varían en el espacio. Solo con campos, da los resultados locales y los mapas de coeficientes.</translation>
  </message>
  <message>
    <source>Use it to plan a second round of sampling. The report's curve shows how many more sites are worth taking.</source>
    <translation>Úselo para planificar una segunda campaña de muestreo. La curva del informe muestra cuántos sitios más valen la pena.</translation>
  </message>
  <message>
    <source>Use it to see where two methods, years or variables disagree.</source>
    <translation>Úselo para ver dónde discrepan dos métodos, años o variables.</translation>
  </message>
  <message>
    <source>Use it to study spatial structure, or to pass one variogram to several runs. With covariates it describes the residuals.</source>
    <translation>Úselo para estudiar la estructura espacial o para pasar un variograma a varias ejecuciones. Con covariables describe los residuos.</translation>
  </message>
  <message>
    <source>Use it when a costly measurement has a cheap companion, at the same or other places. The report gives the gain.</source>
    <translation>Úselo cuando una medición costosa tiene una auxiliar barata, en los mismos lugares o en otros. El informe indica la ganancia.</translation>
  </message>
  <message>
    <source>Use it when covariates act in curved ways and you want to see each effect. An empty formula is s(x, y) and a smooth of each covariate.</source>
    <translation>Úselo cuando las covariables actúan de forma curva y quiere ver cada efecto. Una fórmula vacía es s(x, y) y un suavizado de cada covariable.</translation>
  </message>
  <message>
    <source>Use it when rasters explain part of the variable. With neighbours set, the trend is refitted locally.</source>
    <translation>Úselo cuando hay rásteres que explican parte de la variable. Si se fijan vecinos, la tendencia se reajusta localmente.</translation>
  </message>
  <message>
    <source>Use it when relations are linear but differ between parts of the data, and you want to read them.</source>
    <translation>Úselo cuando las relaciones son lineales pero difieren entre partes de los datos, y quiere poder leerlas.</translation>
  </message>
  <message>
    <source>Use it when you do not know which method suits your data. When the lead is within the noise, the simpler method wins.</source>
    <translation>Úselo si no sabe qué método conviene a sus datos. Cuando la ventaja queda dentro del ruido, gana el método más sencillo.</translation>
  </message>
  <message>
    <source>Use it when you need rules that people can read, for a number or a class.</source>
    <translation>Úselo cuando necesite reglas fáciles de leer, para un número o una clase.</translation>
  </message>
  <message>
    <source>Use it when you want sound coefficients and separate maps of the trend and the residual, as well as the final map.</source>
    <translation>Úselo si quiere coeficientes fiables y mapas separados de la tendencia y del residuo, además del mapa final.</translation>
  </message>
  <message>
    <source>Use it with many covariates, or when they act in curved or interacting ways. Krige the residuals to add local detail.</source>
    <translation>Úselo con muchas covariables, o cuando actúan de forma curva o interactúan. El kriging de los residuos añade detalle local.</translation>
  </message>
  <message>
    <source>Use only the selected features.</source>
    <translation>Usar solo los objetos seleccionados.</translation>
  </message>
  <message>
    <source>Used as it stands for every map. With a range in time, in days, as in 1 Exp(500, temporal=30), the dates are kriged together. Empty fits one.</source>
    <translation>Se usa tal cual en todos los mapas. Con un alcance en el tiempo, en días, como en 1 Exp(500, temporal=30), las fechas se interpolan juntas. Vacío ajusta uno.</translation>
  </message>
  <message>
    <source>Validation</source>
    <translation>Validación</translation>
  </message>
  <message>
    <source>Value at the mask's edge</source>
    <translation>Valor en el borde de la máscara</translation>
  </message>
  <message>
    <source>Variable</source>
    <translation>Variable</translation>
  </message>
  <message>
    <source>Variogram</source>
    <translation>Variograma</translation>
  </message>
  <message>
    <source>Variogram map</source>
    <translation>Mapa variográfico</translation>
  </message>
  <message>
    <source>Variogram model</source>
    <translation>Modelo de variograma</translation>
  </message>
  <message>
    <source>Vertical bar</source>
    <translation>Barra vertical</translation>
  </message>
  <message>
    <source>Weighted least squares</source>
    <translation>Mínimos cuadrados ponderados</translation>
  </message>
  <message>
    <source>What stands between a text file's cells.</source>
    <translation>Lo que separa las celdas de un archivo de texto.</translation>
  </message>
  <message>
    <source>What the maps share</source>
    <translation>Lo que comparten los mapas</translation>
  </message>
  <message>
    <source>What the selected bandwidth minimises.</source>
    <translation>Lo que minimiza el ancho de banda seleccionado.</translation>
  </message>
  <message>
    <source>What to do with repeated places. Regressions and trees keep rows whose covariates differ.</source>
    <translation>Qué hacer con los lugares repetidos. Las regresiones y los árboles conservan las filas cuyas covariables difieren.</translation>
  </message>
  <message>
    <source>Where a column names what each row measured, the one to keep. All are kept if empty.</source>
    <translation>Si una columna indica qué se midió en cada fila, el que se conserva. Si se deja vacío, se conservan todos.</translation>
  </message>
  <message>
    <source>Where the helping variable was measured. It may be the same layer.</source>
    <translation>Dónde se midió la variable auxiliar. Puede ser la misma capa.</translation>
  </message>
  <message>
    <source>Whether the range depends on direction. Automatic keeps it when the data supports it.</source>
    <translation>Si el alcance depende de la dirección. Automático la conserva cuando los datos la respaldan.</translation>
  </message>
  <message>
    <source>Whether to remove the ends of passes, stops and overlaps. Automatic needs the layer's names and its values both to show a harvester.</source>
    <translation>Si se quitan los extremos de las pasadas, las paradas y los solapes. Automático necesita que tanto los nombres de la capa como sus valores indiquen una cosechadora.</translation>
  </message>
  <message>
    <source>With all their attributes, unchanged.</source>
    <translation>Con todos sus atributos, sin cambios.</translation>
  </message>
  <message>
    <source>Words and codes that mean no value, such as MM, -999.</source>
    <translation>Palabras y códigos que significan sin valor, como MM, -999.</translation>
  </message>
  <message>
    <source>X column</source>
    <translation>Columna X</translation>
  </message>
  <message>
    <source>Y column</source>
    <translation>Columna Y</translation>
  </message>
  <message>
    <source>Yes</source>
    <translation>Sí</translation>
  </message>
  <message>
    <source>Yields at or below zero, and negative values of a variable that is clearly positive.</source>
    <translation>Rendimientos nulos o negativos, y valores negativos de una variable claramente positiva.</translation>
  </message>
  <message>
    <source>You do not need it before kriging, which fits its own. Use the same transform in both steps.</source>
    <translation>No hace falta antes del kriging, que ajusta el suyo. Use la misma transformación en ambos pasos.</translation>
  </message>
  <message>
    <source>Zero</source>
    <translation>Cero</translation>
  </message>
  <message>
    <source>Zones</source>
    <translation>Zonas</translation>
  </message>
  <message>
    <source>Zoom to suspect points ({count})</source>
    <translation>Ver puntos sospechosos ({count})</translation>
  </message>
  <message>
    <source>dates</source>
    <translation>fechas</translation>
  </message>
  <message>
    <source>en</source>
    <translation>es</translation>
  </message>
  <message>
    <source>number</source>
    <translation>número</translation>
  </message>
  <message>
    <source>place</source>
    <translation>lugar</translation>
  </message>
  <message>
    <source>text</source>
    <translation>texto</translation>
  </message>
  <message>
    <source>up to {most}</source>
    <translation>hasta {most}</translation>
  </message>
  <message>
    <source>{method}, from {count} samples.</source>
    <translation>{method}, a partir de {count} muestras.</translation>
  </message>
  <message>
    <source>{model}, along {azimuth}°</source>
    <translation>{model}, en dirección {azimuth}°</translation>
  </message>
  <message>
    <source>{placed} of {rows} rows have a place. CRS: {crs}.</source>
    <translation>{placed} de {rows} filas tienen lugar. SRC: {crs}.</translation>
  </message>
</context>
</TS>
