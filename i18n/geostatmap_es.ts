<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated. Corrections are welcome. -->
<TS version="2.1" language="es" sourcelanguage="en">
<context>
  <name>geostatmap</name>
  <message>
    <source> (tuned, with {kind} thresholds)</source>
    <translation> (optimizado, umbrales: {kind} en cada caso)</translation>
  </message>
  <message>
    <source> A pointed end of a scale means that a few cells go beyond it.</source>
    <translation> Un extremo en punta de una escala indica que unas pocas celdas lo superan.</translation>
  </message>
  <message>
    <source> After a transform, uncertainty alone raises the mean; the median is not affected.</source>
    <translation> Tras una transformación, la incertidumbre por sí sola sube la media; la mediana no se ve afectada.</translation>
  </message>
  <message>
    <source> Below the diagonal, intervals are too narrow.</source>
    <translation> Bajo la diagonal, los intervalos son demasiado estrechos.</translation>
  </message>
  <message>
    <source> Dots are the samples.</source>
    <translation> Los puntos son las muestras.</translation>
  </message>
  <message>
    <source> For the cross variogram's bins, each primary point is paired with the nearest secondary one.</source>
    <translation> En el variograma cruzado, cada punto primario se empareja con el secundario más cercano.</translation>
  </message>
  <message>
    <source> In the bins, each non-detect is a likely value within its limits.</source>
    <translation> En los intervalos, cada no detectado es un valor probable dentro de sus límites.</translation>
  </message>
  <message>
    <source> Likewise, with figures of their own: {others}.</source>
    <translation> Igualmente, con sus propias cifras: {others}.</translation>
  </message>
  <message>
    <source> Likewise: {others}.</source>
    <translation> Igualmente: {others}.</translation>
  </message>
  <message>
    <source> On the transform's scale.</source>
    <translation> En la escala de la transformación.</translation>
  </message>
  <message>
    <source> Out-of-bag RMSE {rmse:.4g}.</source>
    <translation> RMSE fuera de bolsa {rmse:.4g}.</translation>
  </message>
  <message>
    <source> Out-of-bag error {share:.1%}.</source>
    <translation> Error fuera de bolsa {share:.1%}.</translation>
  </message>
  <message>
    <source> Some names are garbled: set the layer's encoding, often to Latin-1.</source>
    <translation> Algunos nombres son ilegibles: defina la codificación de la capa, a menudo Latin-1.</translation>
  </message>
  <message>
    <source> That suggests feet against metres.</source>
    <translation> Eso sugiere pies frente a metros.</translation>
  </message>
  <message>
    <source> The bins are approximate: they hold a random sample of the pairs.</source>
    <translation> Los intervalos son aproximados: contienen una muestra aleatoria de los pares.</translation>
  </message>
  <message>
    <source> The bins include the samples' own errors, whose mean variance is {error}, and the model does not.</source>
    <translation> Los intervalos incluyen los errores propios de las muestras, de varianza media {error}, y el modelo no.</translation>
  </message>
  <message>
    <source> The bins mix all directions, so they belong between the two curves.</source>
    <translation> Los intervalos mezclan todas las direcciones, así que deben quedar entre las dos curvas.</translation>
  </message>
  <message>
    <source> The count includes every average that has a non-detect among its values.</source>
    <translation> La cuenta incluye todo promedio que tenga un no detectado entre sus valores.</translation>
  </message>
  <message>
    <source> The dots include the errors of the samples, and of any stand-ins for non-detects.</source>
    <translation> Los puntos incluyen los errores de las muestras y de los sustitutos de no detectados.</translation>
  </message>
  <message>
    <source> The estimates are at its peak, and differ from the automatic fit, which also follows the bins.</source>
    <translation> Las estimaciones están en su máximo, y difieren del ajuste automático, que también sigue a los intervalos.</translation>
  </message>
  <message>
    <source> The first {count} are listed.</source>
    <translation> Solo los primeros {count} se listan.</translation>
  </message>
  <message>
    <source> The fit counts the bins as well as the likelihood, and the spherical need only predict as well.</source>
    <translation> El ajuste cuenta los intervalos además de la verosimilitud, y al esférico le basta predecir igual de bien.</translation>
  </message>
  <message>
    <source> The model is fitted to the points themselves, and drawn towards the default bins.</source>
    <translation> El modelo se ajusta a los propios puntos, y se acerca a los intervalos predeterminados.</translation>
  </message>
  <message>
    <source> The model is fitted to the points themselves, not to these bins, so it need not pass through them.</source>
    <translation> El modelo se ajusta a los propios puntos, no a estos intervalos, así que no tiene por qué pasar por ellos.</translation>
  </message>
  <message>
    <source> Then the same for its share of area above the threshold.</source>
    <translation> Luego, lo mismo para su proporción de área sobre el umbral.</translation>
  </message>
  <message>
    <source> and </source>
    <translation> y </translation>
  </message>
  <message>
    <source> and explain {r2:.0%} of its variance</source>
    <translation> y explican el {r2:.0%} de su varianza</translation>
  </message>
  <message>
    <source> by </source>
    <translation> por </translation>
  </message>
  <message>
    <source> {count} of the {total:,} bands are shown.</source>
    <translation> {count} de las {total:,} bandas se muestran.</translation>
  </message>
  <message>
    <source>':' joins terms and cannot stand inside a function. Use * to multiply.</source>
    <translation>':' une términos y no puede ir dentro de una función. Use * para multiplicar.</translation>
  </message>
  <message>
    <source>'Guesses' cannot be read: '{answers}'. Write it as the log does, such as 'west=no; totals=yes'.</source>
    <translation>No se puede leer 'Suposiciones': '{answers}'. Escríbalo como en el registro, por ejemplo 'west=no; totals=yes'.</translation>
  </message>
  <message>
    <source>'Guesses' has an answer for '{name}', but this file raises no such guess.</source>
    <translation>'Suposiciones' tiene una respuesta para '{name}', pero este archivo no da lugar a esa suposición.</translation>
  </message>
  <message>
    <source>'Points to leave out' takes feature ids, and not '{text}'. Write them like 17, 203.</source>
    <translation>'Puntos a excluir' admite id. de objetos, y no '{text}'. Escríbalos como 17, 203.</translation>
  </message>
  <message>
    <source>'{cell}' in row {row}</source>
    <translation>'{cell}' en la fila {row}</translation>
  </message>
  <message>
    <source>'{column}' counts toward the {side}, so that its signs must be reversed</source>
    <translation>'{column}' cuenta hacia el {side}, de modo que hay que invertir sus signos</translation>
  </message>
  <message>
    <source>'{column}' does not hold both coordinates as numbers: it has {cell}. Set the X and Y columns to two different ones. Grid references with letters must be converted to numbers first.</source>
    <translation>'{column}' no contiene ambas coordenadas como números: tiene {cell}. Indique dos columnas X e Y distintas. Las referencias de cuadrícula con letras deben convertirse antes en números.</translation>
  </message>
  <message>
    <source>'{column}' gives some places in {datums}, which can be a hundred metres from WGS 84. If all are, set the CRS.</source>
    <translation>'{column}' da algunos lugares en {datums}, que puede distar cien metros de WGS 84. Si lo están todos, indique el SRC.</translation>
  </message>
  <message>
    <source>'{column}' gives the CRS of {columns}, {code}</source>
    <translation>'{column}' indica el SRC de {columns}, {code}</translation>
  </message>
  <message>
    <source>'{column}' has spreadsheet errors in row {rows}, which were left empty.</source>
    <translation>'{column}' tiene errores de hoja de cálculo en la fila {rows}, que se dejaron vacíos.</translation>
  </message>
  <message>
    <source>'{column}' holds dates</source>
    <translation>'{column}' contiene fechas</translation>
  </message>
  <message>
    <source>'{column}' holds dates, so that {example} is {day}</source>
    <translation>'{column}' contiene fechas, de modo que {example} es {day}</translation>
  </message>
  <message>
    <source>'{column}' holds each row's UTM zone</source>
    <translation>'{column}' contiene el huso UTM de cada fila</translation>
  </message>
  <message>
    <source>'{column}' holds each row's UTM zone, in WGS 84</source>
    <translation>'{column}' contiene la zona UTM de cada fila, en WGS 84</translation>
  </message>
  <message>
    <source>'{column}' holds {code:.10g}, which is a usual code for no value. It was kept. If it is one, enter it in 'Missing values'.</source>
    <translation>'{column}' contiene {code:.10g}, que es un código habitual de sin valor. Se conservó. Si lo es, escríbalo en 'Valores faltantes'.</translation>
  </message>
  <message>
    <source>'{column}' is mostly numbers, but was kept as text because of {cells}. To map it, correct those, or enter them in 'Missing values'.</source>
    <translation>'{column}' es casi todo números, pero se conservó como texto por {cells}. Para mapearla, corríjalos o escríbalos en 'Valores faltantes'.</translation>
  </message>
  <message>
    <source>'{column}' lies to the {side} also in row {rows}, where it has no letter</source>
    <translation>'{column}' está al {side} también en la fila {rows}, donde no tiene letra</translation>
  </message>
  <message>
    <source>'{column}' names several systems: {codes}. Import the rows of each from a file of their own.</source>
    <translation>'{column}' nombra varios sistemas: {codes}. Importe las filas de cada uno desde un archivo propio.</translation>
  </message>
  <message>
    <source>'{column}' of '{results}' and '{other}' of '{places}' name the same places</source>
    <translation>'{column}' de '{results}' y '{other}' de '{places}' nombran los mismos lugares</translation>
  </message>
  <message>
    <source>'{column}' was kept as text, because dates such as {example} could have the day or the month first. To have them read as dates, set 'Order of day and month'.</source>
    <translation>'{column}' se conservó como texto, porque fechas como {example} podrían llevar primero el día o el mes. Para que se lean como fechas, indique 'Orden de día y mes'.</translation>
  </message>
  <message>
    <source>'{column}' was kept as text, because it holds codes such as 007.</source>
    <translation>'{column}' se conservó como texto, porque contiene códigos como 007.</translation>
  </message>
  <message>
    <source>'{column}' was kept as text, because it holds results such as {cells}.</source>
    <translation>'{column}' se conservó como texto, porque contiene resultados como {cells}.</translation>
  </message>
  <message>
    <source>'{crs}' is not a known CRS. Give one like EPSG:32633.</source>
    <translation>'{crs}' no es un SRC conocido. Indique uno como EPSG:32633.</translation>
  </message>
  <message>
    <source>'{entry}' is not a depth or an interval. {remedy}</source>
    <translation>'{entry}' no es una profundidad ni un intervalo. {remedy}</translation>
  </message>
  <message>
    <source>'{field}' gives '{name}' different units: {mixed}. They were used as they are. Open the file with Import samples, which converts them.</source>
    <translation>'{field}' da a '{name}' unidades distintas: {mixed}. Se usaron tal cual. Abra el archivo con Importar muestras, que las convierte.</translation>
  </message>
  <message>
    <source>'{field}' gives no measurement error for {rows} (feature ids {ids}), so the median of the samples' errors, {usual:.3g}, was used.</source>
    <translation>'{field}' no da error de medición para {rows} (id. de objetos {ids}), así que la mediana de los errores de las muestras, {usual:.3g}, lo sustituye.</translation>
  </message>
  <message>
    <source>'{field}' has {count} beyond a detection limit. Non-detects were replaced by {substitute}, and those above an upper limit by that limit.</source>
    <translation>'{field}' tiene {count} más allá de un límite de detección. Los no detectados se sustituyeron por {substitute}, y los que superan un límite superior, por ese límite.</translation>
  </message>
  <message>
    <source>'{field}' has {count} beyond a detection limit. Non-detects were replaced by {substitute}.</source>
    <translation>'{field}' tiene {count} más allá de un límite de detección. Los no detectados se sustituyeron por {substitute}.</translation>
  </message>
  <message>
    <source>'{field}' has {count} with no stated limit, such as '{example}', and no measured value above zero to take one from. Set the detection limit.</source>
    <translation>'{field}' tiene {count} sin límite indicado, como '{example}', y ningún valor medido mayor que cero del que tomarlo. Defina el límite de detección.</translation>
  </message>
  <message>
    <source>'{field}' has {count} with no stated limit, such as '{example}'. The limit was taken to be {least:g}, the smallest measured value. Set it if you know it.</source>
    <translation>'{field}' tiene {count} sin límite indicado, como '{example}'. Se tomó como límite {least:g}, el menor valor medido. Defínalo si lo conoce.</translation>
  </message>
  <message>
    <source>'{field}' has {values} beyond a detection limit. {method} cannot use limits, so non-detects were replaced by half the limit, and values above an upper limit by that limit. Kriging uses them as bounds.</source>
    <translation>'{field}' tiene {values} más allá de un límite de detección. {method} no puede usar límites, así que los no detectados se sustituyeron por la mitad del límite, y los valores sobre un límite superior por ese límite. El kriging los usa como cotas.</translation>
  </message>
  <message>
    <source>'{field}' has {values} of {limits}, which is how many laboratories write a detection limit. They were used as they are. If they are limits, tick 'Negative values are limits'.</source>
    <translation>'{field}' tiene {values} de {limits}, que es como muchos laboratorios escriben un límite de detección. Se usaron tal cual. Si son límites, marque 'Los valores negativos son límites'.</translation>
  </message>
  <message>
    <source>'{field}' is both the variable and the depth. Choose a field for each.</source>
    <translation>'{field}' es a la vez la variable y la profundidad. Elija un campo para cada una.</translation>
  </message>
  <message>
    <source>'{field}' is the variable to map, so it cannot be its own covariate. Remove it from the covariate fields.</source>
    <translation>'{field}' es la variable a mapear y no puede ser su propia covariable. Quítela de los campos de covariables.</translation>
  </message>
  <message>
    <source>'{field}' says what was detected, so its rows with no, N or 0 are the non-detects. If it marks the non-detects themselves, give it a name that says so, such as 'non_detect'.</source>
    <translation>'{field}' dice qué se detectó, así que sus filas con no, N o 0 son los no detectados. Si marca los propios no detectados, dele un nombre que lo diga, como 'non_detect'.</translation>
  </message>
  <message>
    <source>'{first}' minus '{second}' averages {mean} over {cells:,} cells, with a typical size of {rmse} (RMSE). Their correlation is {correlation}.</source>
    <translation>'{first}' menos '{second}' da una media de {mean} en {cells:,} celdas, con un tamaño típico de {rmse} (RMSE). Su correlación es {correlation}.</translation>
  </message>
  <message>
    <source>'{flag}' marks the results in row {rows} as rejected. They were kept. Filter them out.</source>
    <translation>'{flag}' marca los resultados de la fila {rows} como rechazados. Se conservaron. Exclúyalos con un filtro.</translation>
  </message>
  <message>
    <source>'{group}' is empty in every row. Choose the field that holds the date or the group.</source>
    <translation>'{group}' está vacío en todas las filas. Elija el campo que contiene la fecha o el grupo.</translation>
  </message>
  <message>
    <source>'{group}' tells the maps apart, so it cannot be the variable or a covariate too. Choose another.</source>
    <translation>'{group}' distingue los mapas, así que no puede ser también la variable o una covariable. Elija otro.</translation>
  </message>
  <message>
    <source>'{label}' has no value. Give it one.</source>
    <translation>'{label}' no tiene valor. Indique uno.</translation>
  </message>
  <message>
    <source>'{label}' must be a finite number.</source>
    <translation>'{label}' debe ser un número finito.</translation>
  </message>
  <message>
    <source>'{layer}' has {points} impossibly far from the rest, {outcome}: {strays}. Correct the coordinates.</source>
    <translation>'{layer}' tiene {points} a una distancia imposible del resto, {outcome}: {strays}. Corrija las coordenadas.</translation>
  </message>
  <message>
    <source>'{layer}' has {points} very far from the rest, and used all the same: {remote}. Check the coordinates. If they are right, a mask or an extent keeps the map to the main area.</source>
    <translation>'{layer}' tiene {points} muy lejos del resto, que aun así se usa: {remote}. Compruebe las coordenadas. Si son correctas, una máscara o una extensión limita el mapa al área principal.</translation>
  </message>
  <message>
    <source>'{model}' is not a variogram model. Use one of: {models}.</source>
    <translation>'{model}' no es un modelo de variograma. Use uno de: {models}.</translation>
  </message>
  <message>
    <source>'{name}' cannot be read as '{encoding}'. Set 'Encoding' to another, or clear it.</source>
    <translation>'{name}' no se puede leer como '{encoding}'. Indique otra 'Codificación', o bórrela.</translation>
  </message>
  <message>
    <source>'{name}' cannot be used here. Use {known}; or factor or poly as a whole term.</source>
    <translation>'{name}' no se puede usar aquí. Use {known}; o factor o poly como término entero.</translation>
  </message>
  <message>
    <source>'{name}' does not state its encoding, and as {encoding} it has text such as '{example}'. If that is garbled, set 'Encoding'. Numbers are not affected.</source>
    <translation>'{name}' no indica su codificación, y como {encoding} tiene texto como '{example}'. Si eso es ilegible, indique 'Codificación'. Los números no se ven afectados.</translation>
  </message>
  <message>
    <source>'{name}' has a header but no rows of data. Export or save it again.</source>
    <translation>'{name}' tiene encabezado pero no filas de datos. Expórtelo o guárdelo de nuevo.</translation>
  </message>
  <message>
    <source>'{name}' has a password, is damaged, or is an old Excel workbook whose name does not end in .xls. Save it without a password, as xlsx or CSV.</source>
    <translation>'{name}' tiene contraseña, está dañado o es un libro antiguo de Excel cuyo nombre no termina en .xls. Guárdelo sin contraseña, como xlsx o CSV.</translation>
  </message>
  <message>
    <source>'{name}' has more than {limit:,} {things}, which is the limit for importing. Save only the rows and columns that you need, or load the file with Layer &gt; Add Layer.</source>
    <translation>'{name}' tiene más de {limit:,} {things}, que es el límite para importar. Guarde solo las filas y columnas que necesita, o cargue el archivo con Capa &gt; Añadir capa.</translation>
  </message>
  <message>
    <source>'{name}' has no sheet '{sheet}'. Set 'Sheet' to one of {sheets}.</source>
    <translation>'{name}' no tiene la hoja '{sheet}'. Ponga en 'Hoja' una de {sheets}.</translation>
  </message>
  <message>
    <source>'{name}' has no sheets. Choose a spreadsheet.</source>
    <translation>'{name}' no tiene hojas. Elija una hoja de cálculo.</translation>
  </message>
  <message>
    <source>'{name}' has several sheets with data. Set 'Sheet' to one of {sheets}.</source>
    <translation>'{name}' tiene varias hojas con datos. Ponga en 'Hoja' una de {sheets}.</translation>
  </message>
  <message>
    <source>'{name}' has {count:,} different values, and classification takes at most {most}. Choose regression, or a field of classes.</source>
    <translation>'{name}' tiene {count:,} valores distintos, y la clasificación admite como máximo {most}. Elija regresión, o un campo de clases.</translation>
  </message>
  <message>
    <source>'{name}' has {count:,} different values, and the limit is {most_steps:,} maps. Choose the field that holds the date or the group, or round the times to days.</source>
    <translation>'{name}' tiene {count:,} valores distintos, y el límite es de {most_steps:,} mapas. Elija el campo que contiene la fecha o el grupo, o redondee las horas a días.</translation>
  </message>
  <message>
    <source>'{name}' has {count:,} values, from {least:.4g} to {most:.4g}.</source>
    <translation>'{name}' tiene {count:,} valores, de {least:.4g} a {most:.4g}.</translation>
  </message>
  <message>
    <source>'{name}' has {count} of {total:,} beyond a detection limit. They were used as bounds, in the variogram's fit and in the map. Where the map lies beyond a limit, it shows only that: how far is a guess.</source>
    <translation>'{name}' tiene {count} de {total:,} más allá de un límite de detección. Se usaron como cotas, en el ajuste del variograma y en el mapa. Donde el mapa queda más allá de un límite, solo muestra eso: cuánto es una conjetura.</translation>
  </message>
  <message>
    <source>'{name}' has {values} far from the rest: {named}. They were used. If they are mistakes or codes for missing data, they distort the map: set them to NULL, or remove them with Clean samples.</source>
    <translation>'{name}' tiene {values} lejos del resto: {named}. Se usaron. Si son errores o códigos de datos ausentes, distorsionan el mapa: póngalos en NULL, o elimínelos con Depurar muestras.</translation>
  </message>
  <message>
    <source>'{name}' holds classes, so it cannot be used in arithmetic.</source>
    <translation>'{name}' contiene clases, así que no se puede usar en aritmética.</translation>
  </message>
  <message>
    <source>'{name}' holds dates, but these cannot be read as the others are: {odd}. Correct them, or write all dates like 2024-01-31.</source>
    <translation>'{name}' contiene fechas, pero estas no se pueden leer como las demás: {odd}. Corríjalas, o escriba todas las fechas como 2024-01-31.</translation>
  </message>
  <message>
    <source>'{name}' is a web page or an XML file with no table. Export the data as CSV or xlsx.</source>
    <translation>'{name}' es una página web o un archivo XML sin tabla. Exporte los datos como CSV o xlsx.</translation>
  </message>
  <message>
    <source>'{name}' is an archive, but no xlsx or ods workbook. Unpack it, or save it as xlsx or CSV.</source>
    <translation>'{name}' es un archivo comprimido, pero no un libro xlsx u ods. Descomprímalo, o guárdelo como xlsx o CSV.</translation>
  </message>
  <message>
    <source>'{name}' is an old workbook. If it has merged cells, or formats that show a &lt;, save it as xlsx first.</source>
    <translation>'{name}' es un libro antiguo. Si tiene celdas combinadas o formatos que muestran un &lt;, guárdelo antes como xlsx.</translation>
  </message>
  <message>
    <source>'{name}' is empty. Export or save it again.</source>
    <translation>'{name}' está vacío. Expórtelo o guárdelo de nuevo.</translation>
  </message>
  <message>
    <source>'{name}' is far from all others</source>
    <translation>'{name}' está lejos de todos los demás</translation>
  </message>
  <message>
    <source>'{name}' is neither text nor a workbook. If it is compressed, unpack it; if it is a GIS file, load it with Layer &gt; Add Layer.</source>
    <translation>'{name}' no es texto ni un libro. Si está comprimido, descomprímalo; si es un archivo SIG, cárguelo con Capa &gt; Añadir capa.</translation>
  </message>
  <message>
    <source>'{name}' is not used: it explains no more than chance would, given the rest.</source>
    <translation>'{name}' no se usa: dado el resto, no explica más que el azar.</translation>
  </message>
  <message>
    <source>'{name}' is used {ways}, and {worth}.</source>
    <translation>'{name}' se usa {ways}, y {worth}.</translation>
  </message>
  <message>
    <source>'{name}' looks like a direction in {unit}, with values near both {start:.3g} and {end:.3g}. Those mean the same but average to the opposite, so the map is wrong between them. Add the fields sin({angle}) and cos({angle}) with the Field calculator, map each, and combine the two maps as atan2(sine, cosine).</source>
    <translation>'{name}' parece una dirección en {unit}, con valores cerca de {start:.3g} y de {end:.3g}. Significan lo mismo pero su media es lo opuesto, así que el mapa es erróneo entre ellos. Añada los campos sin({angle}) y cos({angle}) con la Calculadora de campos, mapee cada uno y combine los dos mapas como atan2(seno, coseno).</translation>
  </message>
  <message>
    <source>'{name}' looks like a share from 0 to {whole:g}, but predictions run from {lowest:.4g} to {highest:.4g}. Set 'Lowest possible value' and 'Highest possible value'.</source>
    <translation>'{name}' parece una proporción de 0 a {whole:g}, pero las predicciones van de {lowest:.4g} a {highest:.4g}. Indique 'Valor más bajo posible' y 'Valor más alto posible'.</translation>
  </message>
  <message>
    <source>'{name}' looks like a share from 0 to {whole:g}, so the map and its limits stay within that. If it can be more, set 'Highest possible value'.</source>
    <translation>'{name}' parece una proporción de 0 a {whole:g}, así que el mapa y sus límites no salen de ahí. Si puede ser mayor, indique 'Valor más alto posible'.</translation>
  </message>
  <message>
    <source>'{name}' looks like an amount that is always positive, but has {values} at or below zero (feature ids {ids}). They were used, and pull the map down. If they are failed readings, remove them with Clean samples.</source>
    <translation>'{name}' parece una cantidad siempre positiva, pero tiene {values} en cero o menos (id. de objetos {ids}). Se usaron, y bajan el mapa. Si son lecturas fallidas, elimínelas con Depurar muestras.</translation>
  </message>
  <message>
    <source>'{name}' now runs from {least:.4g} to {most:.4g}, with a mean of {mean:.4g}.</source>
    <translation>'{name}' va ahora de {least:.4g} a {most:.4g}, con una media de {mean:.4g}.</translation>
  </message>
  <message>
    <source>'{name}' starts as {encoding} text but is damaged. Export it again.</source>
    <translation>'{name}' empieza como texto {encoding} pero está dañado. Expórtelo de nuevo.</translation>
  </message>
  <message>
    <source>'{name}' was read as dates: {example} is {day} {year}.</source>
    <translation>'{name}' se leyó como fechas: {example} es {day} {year}.</translation>
  </message>
  <message>
    <source>'{other}' holds the hemisphere of '{column}'</source>
    <translation>'{other}' contiene el hemisferio de '{column}'</translation>
  </message>
  <message>
    <source>'{places}' does not list {names}. That leaves {rows} with no geometry, and so out of maps. Add those places, or correct their names.</source>
    <translation>'{places}' no incluye {names}. Eso deja {rows} sin geometría, y por tanto fuera de los mapas. Añada esos lugares, o corrija sus nombres.</translation>
  </message>
  <message>
    <source>'{places}' gives '{name}' two places, in rows {first} and {second}.</source>
    <translation>'{places}' da a '{name}' dos lugares, en las filas {first} y {second}.</translation>
  </message>
  <message>
    <source>'{results}' and '{places}' share no column to join them on. The first has {first}; the second has {second}. Give the column of place names the same title in both.</source>
    <translation>'{results}' y '{places}' no comparten ninguna columna por la que unirlas. La primera tiene {first}; la segunda tiene {second}. Dé el mismo título en ambas a la columna de nombres de lugar.</translation>
  </message>
  <message>
    <source>'{symbol}' cannot join these terms. Put arithmetic inside I().</source>
    <translation>'{symbol}' no puede unir estos términos. Ponga la aritmética dentro de I().</translation>
  </message>
  <message>
    <source>'{table}' has no column '{name}'. Set the {axis} column to one of {columns}.</source>
    <translation>'{table}' no tiene la columna '{name}'. Elija como columna {axis} una de {columns}.</translation>
  </message>
  <message>
    <source>'{table}' has no results for '{constituent}'. Set 'Constituent' to one of {names}.</source>
    <translation>'{table}' no tiene resultados de '{constituent}'. Ponga en 'Constituyente' uno de {names}.</translation>
  </message>
  <message>
    <source>'{table}' has several pairs of coordinates: {pairs}. Choose one as the X and Y columns.</source>
    <translation>'{table}' tiene varios pares de coordenadas: {pairs}. Elija uno como columnas X e Y.</translation>
  </message>
  <message>
    <source>'{table}' in {path} is a raster, which would be lost. Choose another name for the table.</source>
    <translation>'{table}' en {path} es un ráster, que se perdería. Elija otro nombre para la tabla.</translation>
  </message>
  <message>
    <source>'{table}' is separated by spaces, and row {rows} does not have {width} cells like the first, so its values cannot be told apart. Write NA for gaps, and quote names that hold spaces. If the table starts lower down, set 'Header row'.</source>
    <translation>'{table}' está separado por espacios, y la fila {rows} no tiene {width} celdas como la primera, así que sus valores no se distinguen. Escriba NA en los huecos, y ponga entre comillas los nombres con espacios. Si la tabla empieza más abajo, indique 'Fila de encabezado'.</translation>
  </message>
  <message>
    <source>'{text}' is unexpected. Join terms with +; put names with spaces in backticks.</source>
    <translation>'{text}' es inesperado. Una los términos con +; ponga entre acentos graves los nombres con espacios.</translation>
  </message>
  <message>
    <source>'{word}' is not a model. Use one of {models}.</source>
    <translation>'{word}' no es un modelo. Use uno de {models}.</translation>
  </message>
  <message>
    <source>'{x}' and '{y}'</source>
    <translation>'{x}' y '{y}'</translation>
  </message>
  <message>
    <source>'{year}' and '{month}' are parts of a date, which gets a column of its own</source>
    <translation>'{year}' y '{month}' son partes de una fecha, que recibe su propia columna</translation>
  </message>
  <message>
    <source>, after adding {offset:g}</source>
    <translation>, tras sumar {offset:g}</translation>
  </message>
  <message>
    <source>, testing {tested:,} of the {count:,} points</source>
    <translation>, probando {tested:,} de los {count:,} puntos</translation>
  </message>
  <message>
    <source>, which is hardly better than using the mean everywhere</source>
    <translation>, lo que apenas mejora el uso de la media en todas partes</translation>
  </message>
  <message>
    <source>, which is no better than using the mean everywhere</source>
    <translation>, lo que no mejora el uso de la media en todas partes</translation>
  </message>
  <message>
    <source>, which is {times:.1f} times the miss of using the mean everywhere</source>
    <translation>, que es {times:.1f} veces el error de usar la media en todas partes</translation>
  </message>
  <message>
    <source>. Do not rely on the map's pattern</source>
    <translation>. No confíe en el patrón del mapa</translation>
  </message>
  <message>
    <source>. Do not rely on the map's pattern midway between passes</source>
    <translation>. No confíe en el patrón del mapa a medio camino entre pasadas</translation>
  </message>
  <message>
    <source>. That miss includes any noise and offsets of the held-out passes themselves</source>
    <translation>. Ese error incluye el ruido y los desfases que tengan las propias pasadas apartadas</translation>
  </message>
  <message>
    <source>0 selects it. If adaptive, it is a number of points; otherwise, a distance.</source>
    <translation>0 lo selecciona. Si es adaptativo, es un número de puntos; si no, una distancia.</translation>
  </message>
  <message>
    <source>0, 0 is what a receiver wrote when it had no fix, and no place</source>
    <translation>0, 0 es lo que escribió un receptor sin posición, y no un lugar</translation>
  </message>
  <message>
    <source>1 degree of freedom is a straight line.</source>
    <translation>1 grado de libertad es una línea recta.</translation>
  </message>
  <message>
    <source>1 where the covariates resemble some sample's; 0 where they are unlike any, and the map is a guess.</source>
    <translation>1 donde las covariables se parecen a las de alguna muestra; 0 donde no se parecen a ninguna y el mapa es una conjetura.</translation>
  </message>
  <message>
    <source>1,000</source>
    <translation>1 000</translation>
  </message>
  <message>
    <source>3-D kriging</source>
    <translation>Kriging 3D</translation>
  </message>
  <message>
    <source>: not mapped</source>
    <translation>: sin mapear</translation>
  </message>
  <message>
    <source>; kriging's variograms are fitted without two folds, and serve both</source>
    <translation>; los variogramas del kriging se ajustan sin dos particiones y sirven para ambas</translation>
  </message>
  <message>
    <source>A GAM needs an intercept, because its smooth terms are centred. Remove the 0 or -1.</source>
    <translation>Un GAM necesita intercepto, porque sus términos suaves están centrados. Quite el 0 o el -1.</translation>
  </message>
  <message>
    <source>A GLS trend needs a variogram with a sill. Choose another model.</source>
    <translation>Una tendencia GLS necesita un variograma con meseta. Elija otro modelo.</translation>
  </message>
  <message>
    <source>A band for each realisation.</source>
    <translation>Una banda por cada realización.</translation>
  </message>
  <message>
    <source>A blend needs at least two methods that give uncertainty. Add some to the methods.</source>
    <translation>Una mezcla necesita al menos dos métodos que den incertidumbre. Añada algunos a los métodos.</translation>
  </message>
  <message>
    <source>A cell size of {size:g} makes {cells:,} cells ({columns:,} by {rows:,}), which is too many: {limit}.</source>
    <translation>Un tamaño de celda de {size:g} da {cells:,} celdas ({columns:,} por {rows:,}), que son demasiadas: {limit}.</translation>
  </message>
  <message>
    <source>A cell size of {size:g} or more would fit; it is in the output's units ({unit}).</source>
    <translation>Un tamaño de celda de {size:g} o más cabría; va en las unidades de la salida ({unit}).</translation>
  </message>
  <message>
    <source>A difference relative to the uncertainty needs a standard deviation raster. Give one or both.</source>
    <translation>Una diferencia relativa a la incertidumbre necesita un ráster de desviación estándar. Indique uno o ambos.</translation>
  </message>
  <message>
    <source>A field of the secondary points with each one's error, as a standard deviation.</source>
    <translation>Un campo de los puntos secundarios con el error de cada uno, como desviación estándar.</translation>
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
    <source>A forest takes from 1 to 10,000 trees, not {trees}. 500 is usual.</source>
    <translation>Un bosque admite de 1 a 10,000 árboles, no {trees}. 500 es lo habitual.</translation>
  </message>
  <message>
    <source>A grid needs at least 1 cell, not {cells}.</source>
    <translation>Una cuadrícula necesita al menos 1 celda, no {cells}.</translation>
  </message>
  <message>
    <source>A known mean or trend needs a variogram with a sill, and Lin and Pow have none. Choose another model.</source>
    <translation>Una media o tendencia conocida necesita un variograma con meseta, y Lin y Pow no la tienen. Elija otro modelo.</translation>
  </message>
  <message>
    <source>A lag width of {lag_width:g} makes more than {most:,} bins up to the cutoff of {cutoff:g}. Use a width of about {usual:.3g}.</source>
    <translation>Un paso de {lag_width:g} da más de {most:,} intervalos hasta la distancia máxima de {cutoff:g}. Use un paso de unos {usual:.3g}.</translation>
  </message>
  <message>
    <source>A layer given for '{label}' cannot be loaded. Check that it exists and is of that kind.</source>
    <translation>No se puede cargar una capa indicada para '{label}'. Compruebe que existe y es de ese tipo.</translation>
  </message>
  <message>
    <source>A local grid has no CRS. Unset one of the two.</source>
    <translation>Una cuadrícula local no tiene SRC. Quite uno de los dos.</translation>
  </message>
  <message>
    <source>A map of classes cannot be averaged over a covariate's classes. Set 'Unsampled classes' to No-data.</source>
    <translation>Un mapa de clases no se puede promediar sobre las clases de una covariable. Ponga 'Clases sin muestras' en Sin datos.</translation>
  </message>
  <message>
    <source>A mask needs at least one polygon, and each needs an outer ring. Use no mask to map every cell.</source>
    <translation>Una máscara necesita al menos un polígono, y cada uno un anillo exterior. No use máscara para mapear todas las celdas.</translation>
  </message>
  <message>
    <source>A model's weight falls with the evidence that its CRPS, the error of its whole distribution, is worse than the best one's. These scores chose the weights, so they flatter; the cross-validation repeats every choice.</source>
    <translation>El peso de un modelo baja con la evidencia de que su CRPS, el error de toda su distribución, es peor que el del mejor. Estas métricas fijaron los pesos, así que son optimistas; la validación cruzada repite todas las elecciones.</translation>
  </message>
  <message>
    <source>A named band for each term's local coefficient.</source>
    <translation>Una banda con nombre para el coeficiente local de cada término.</translation>
  </message>
  <message>
    <source>A number such as -9999 that stands for no value.</source>
    <translation>Un número como -9999 que indica falta de valor.</translation>
  </message>
  <message>
    <source>A partial sill must be a finite number of at least 0, not {sill:g}.</source>
    <translation>Una meseta parcial debe ser un número finito de al menos 0, y no {sill:g}.</translation>
  </message>
  <message>
    <source>A prediction within a non-detect's limits counts as no error, and one beyond them by its distance from the limit. The plot shows non-detects at half their limit.</source>
    <translation>Una predicción dentro de los límites de un no detectado no cuenta como error, y una fuera cuenta por su distancia al límite. El gráfico muestra los no detectados en la mitad de su límite.</translation>
  </message>
  <message>
    <source>A quantile's probability must lie between 0 and 1, such as 0.975, not {at:g}. Set `at`.</source>
    <translation>La probabilidad de un cuantil debe estar entre 0 y 1, como 0.975, y no {at:g}. Defina `at`.</translation>
  </message>
  <message>
    <source>A random sample of the cells, standardised.</source>
    <translation>Una muestra aleatoria de las celdas, estandarizada.</translation>
  </message>
  <message>
    <source>A random sample of the cells.</source>
    <translation>Una muestra aleatoria de las celdas.</translation>
  </message>
  <message>
    <source>A raster of decimal values cannot be written as '.{extension}'. End the file's name in .tif.</source>
    <translation>Un ráster de valores decimales no se puede escribir como '.{extension}'. Termine el nombre del archivo en .tif.</translation>
  </message>
  <message>
    <source>A raster that is constant cannot be standardised. Choose the raw difference.</source>
    <translation>Un ráster constante no se puede estandarizar. Elija la diferencia bruta.</translation>
  </message>
  <message>
    <source>A run is under way. Stop it and close?</source>
    <translation>Hay una ejecución en curso. ¿Detenerla y cerrar?</translation>
  </message>
  <message>
    <source>A section {ends}. Dots are the samples within {corridor} of it.</source>
    <translation>Un corte {ends}. Los puntos son las muestras a menos de {corridor} de él.</translation>
  </message>
  <message>
    <source>A smooth of x and y</source>
    <translation>Un suavizado de x e y</translation>
  </message>
  <message>
    <source>A spline</source>
    <translation>Un spline</translation>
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
    <source>A tilted plane explains {explained:.0%} of the variance, so the variogram keeps rising and no model with a sill can follow it. Kriging with external drift and a degree of 1 would be safer near the edges.</source>
    <translation>Un plano inclinado explica el {explained:.0%} de la varianza, así que el variograma sigue subiendo y ningún modelo con meseta puede seguirlo. El kriging con deriva externa y grado 1 sería más seguro cerca de los bordes.</translation>
  </message>
  <message>
    <source>A trend in x and y</source>
    <translation>Una tendencia en x e y</translation>
  </message>
  <message>
    <source>A value at the edge needs an edge. Give the lake or the field as the mask, or leave the value unset.</source>
    <translation>Un valor en el borde necesita un borde. Indique el lago o la parcela como máscara, o deje el valor sin definir.</translation>
  </message>
  <message>
    <source>A variogram from {count} points is poorly determined, and so is the map's uncertainty.</source>
    <translation>Un variograma de {count} puntos está mal determinado, y también la incertidumbre del mapa.</translation>
  </message>
  <message>
    <source>A variogram needs at least one sill above 0.</source>
    <translation>Un variograma necesita al menos una meseta mayor que 0.</translation>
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
    <source>ANOVA, influence and VIF are left out. {problem}</source>
    <translation>Se omiten ANOVA, influencia y VIF. {problem}</translation>
  </message>
  <message>
    <source>ANOVA: each degree is tested against the one below it.</source>
    <translation>ANOVA: cada grado se contrasta con el inferior.</translation>
  </message>
  <message>
    <source>Accuracy</source>
    <translation>Exactitud</translation>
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
    <source>Additive model: {formula}. It uses {freedom:.2f} effective degrees of freedom and explains {explained:.1%} of the variance at the samples; GCV {gcv:.5g}.</source>
    <translation>Modelo aditivo: {formula}. Usa {freedom:.2f} grados de libertad efectivos y explica el {explained:.1%} de la varianza en las muestras; GCV {gcv:.5g}.</translation>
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
    <source>Adjusted R²</source>
    <translation>R² ajustado</translation>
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
    <source>After</source>
    <translation>Después</translation>
  </message>
  <message>
    <source>After a run, makes a page with the map, its uncertainty and their legends.</source>
    <translation>Tras una ejecución, crea una página con el mapa, su incertidumbre y sus leyendas.</translation>
  </message>
  <message>
    <source>Against</source>
    <translation>Frente a</translation>
  </message>
  <message>
    <source>Against the global model</source>
    <translation>Frente al modelo global</translation>
  </message>
  <message>
    <source>All</source>
    <translation>Todas</translation>
  </message>
  <message>
    <source>All are used, and validation holds each place out whole.</source>
    <translation>Se usan todos, y la validación aparta cada lugar entero.</translation>
  </message>
  <message>
    <source>All files</source>
    <translation>Todos los archivos</translation>
  </message>
  <message>
    <source>All methods ran on the same folds, with everything refitted in each, and are scored in the field's own units. Because the winner was picked by these scores, its own is a little optimistic.</source>
    <translation>Todos los métodos usaron las mismas particiones, reajustando todo en cada una, y se puntúan en las unidades del campo. Como el ganador se eligió con estas métricas, la suya es algo optimista.</translation>
  </message>
  <message>
    <source>All samples are at one depth, so nothing is known of the others. Check the depth field.</source>
    <translation>Todas las muestras están a una profundidad, así que nada se sabe de las demás. Compruebe el campo de profundidad.</translation>
  </message>
  <message>
    <source>All the other rows, with the field 'reason'.</source>
    <translation>Todas las demás filas, con el motivo en el campo 'reason'.</translation>
  </message>
  <message>
    <source>All the values lie in one class. Check that the breaks are in their units.</source>
    <translation>Todos los valores caen en una clase. Compruebe que los cortes están en sus unidades.</translation>
  </message>
  <message>
    <source>All values are equal, so there is no variation for a variogram.</source>
    <translation>Todos los valores son iguales, así que no hay variación para un variograma.</translation>
  </message>
  <message>
    <source>All values are equal, so there is nothing to map.</source>
    <translation>Todos los valores son iguales, así que no hay nada que mapear.</translation>
  </message>
  <message>
    <source>All values of '{name}' are equal, so it cannot help. Use ordinary kriging.</source>
    <translation>Todos los valores de '{name}' son iguales, así que no puede ayudar. Use el kriging ordinario.</translation>
  </message>
  <message>
    <source>All values of '{name}' are equal, so the map is that constant.</source>
    <translation>Todos los valores de '{name}' son iguales, así que el mapa es esa constante.</translation>
  </message>
  <message>
    <source>All {count:,} points are at one place, and a map needs points at several distinct places. Check the fields that the coordinates were read from.</source>
    <translation>Los {count:,} puntos están en un mismo lugar, y un mapa necesita puntos en varios lugares distintos. Compruebe los campos de los que se leyeron las coordenadas.</translation>
  </message>
  <message>
    <source>Allowing a curve</source>
    <translation>Admitiendo una curva</translation>
  </message>
  <message>
    <source>Among barriers, the variogram is a nugget and a Matérn of smoothness 1, fitted by REML. Leave its model, anisotropy, nugget and fitting method as they are by default, or give it as text.</source>
    <translation>Entre barreras, el variograma es una pepita y un Matérn de suavidad 1, ajustado por REML. Deje su modelo, anisotropía, pepita y método de ajuste como vienen por defecto, o indíquelo como texto.</translation>
  </message>
  <message>
    <source>Among barriers, the variogram must be a nugget and one Matérn of smoothness 1, with no anisotropy. Write it like 0.1 Nug + 1 Mat(300, nu=1), or leave it empty to have one fitted.</source>
    <translation>Con barreras, el variograma debe ser una pepita y un Matérn de suavidad 1, sin anisotropía. Escríbalo como 0.1 Nug + 1 Mat(300, nu=1), o déjelo vacío para ajustar uno.</translation>
  </message>
  <message>
    <source>Among these barriers, at most {most:,} realisations fit in memory. Run several times with different seeds.</source>
    <translation>Entre estas barreras caben en memoria como máximo {most:,} realizaciones. Ejecute varias veces con distintas semillas.</translation>
  </message>
  <message>
    <source>An adaptive bandwidth is a number of points, from {least} to {most:,} here, not {bandwidth:g}. For a distance, switch the adaptive kernel off.</source>
    <translation>Un ancho de banda adaptativo es un número de puntos, aquí de {least} a {most:,}, y no {bandwidth:g}. Para una distancia, desactive el ancho de banda adaptativo.</translation>
  </message>
  <message>
    <source>An output is set to the table of '{layer}', which is also an input, and inputs are never changed. Choose another name.</source>
    <translation>Una salida apunta a la tabla de '{layer}', que también es una entrada, y las entradas nunca se modifican. Elija otro nombre.</translation>
  </message>
  <message>
    <source>Anisotropy</source>
    <translation>Anisotropía</translation>
  </message>
  <message>
    <source>Anisotropy has no meaning for data that spans the globe. Use a variogram without azimuth and ratio.</source>
    <translation>La anisotropía no tiene sentido con datos que abarcan el globo. Use un variograma sin azimuth ni ratio.</translation>
  </message>
  <message>
    <source>Anisotropy was not fitted: it cannot be measured along one line or across the globe.</source>
    <translation>No se ajustó la anisotropía: no se puede medir a lo largo de una línea ni en todo el globo.</translation>
  </message>
  <message>
    <source>Answers to guesses and questions, as the log names them, such as west=no; totals=yes.</source>
    <translation>Respuestas a suposiciones y preguntas, con los nombres del registro, como west=no; totals=yes.</translation>
  </message>
  <message>
    <source>Approximate confidence limits, from the curvature of the likelihood. A dash means poorly determined.</source>
    <translation>Límites de confianza aproximados, según la curvatura de la verosimilitud. Un guion significa mal determinado.</translation>
  </message>
  <message>
    <source>Area (ha)</source>
    <translation>Área (ha)</translation>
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
    <source>Assign a valid CRS to the layer.</source>
    <translation>Asigne un SRC válido a la capa.</translation>
  </message>
  <message>
    <source>At most</source>
    <translation>Como máximo</translation>
  </message>
  <message>
    <source>At or below zero, which this variable cannot be.</source>
    <translation>Cero o menos, lo que esta variable no puede ser.</translation>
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
    <source>Barriers need projected coordinates, and these points span the globe. Map a part of it at a time.</source>
    <translation>Las barreras requieren coordenadas proyectadas, y estos puntos abarcan el globo. Mapee una parte cada vez.</translation>
  </message>
  <message>
    <source>Before</source>
    <translation>Antes</translation>
  </message>
  <message>
    <source>Before mapping, check the outliers that are listed by feature id.</source>
    <translation>Antes de mapear, revise los atípicos listados por id. de objeto.</translation>
  </message>
  <message>
    <source>Best method</source>
    <translation>Mejor método</translation>
  </message>
  <message>
    <source>Best method: {method}.</source>
    <translation>Mejor método: {method}.</translation>
  </message>
  <message>
    <source>Best of the compared methods</source>
    <translation>El mejor de los métodos comparados</translation>
  </message>
  <message>
    <source>Between the samples the mean is typically {ratio} times the median, because a small chance of a very high value raises it. To see where values are high or low, read the median map first. The mean is for totals.</source>
    <translation>Entre las muestras la media suele ser {ratio} veces la mediana, porque una pequeña probabilidad de un valor muy alto la eleva. Para ver dónde los valores son altos o bajos, lea primero el mapa de la mediana. La media sirve para los totales.</translation>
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
    <source>Blend</source>
    <translation>Mezcla</translation>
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
    <source>Blocks need projected coordinates, and these points span the globe. Set the block size to 0.</source>
    <translation>Los bloques requieren coordenadas proyectadas, y estos puntos abarcan el globo. Ponga el tamaño de bloque en 0.</translation>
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
    <source>Box-Cox with lambda {power:g}</source>
    <translation>Box-Cox con lambda {power:g}</translation>
  </message>
  <message>
    <source>Breaks</source>
    <translation>Cortes</translation>
  </message>
  <message>
    <source>Breaks are values of one raster, and several were chosen. Choose one, or leave 'Breaks' empty.</source>
    <translation>Los cortes son valores de un ráster, y se eligieron varios. Elija uno, o deje 'Cortes' vacío.</translation>
  </message>
  <message>
    <source>Breaks: {breaks}.</source>
    <translation>Cortes: {breaks}.</translation>
  </message>
  <message>
    <source>Brier score</source>
    <translation>Puntuación de Brier</translation>
  </message>
  <message>
    <source>By GLS.</source>
    <translation>Por GLS.</translation>
  </message>
  <message>
    <source>CRPS in gaps</source>
    <translation>CRPS en los huecos</translation>
  </message>
  <message>
    <source>CRPS near samples</source>
    <translation>CRPS cerca de las muestras</translation>
  </message>
  <message>
    <source>CRS of the coordinates</source>
    <translation>SRC de las coordenadas</translation>
  </message>
  <message>
    <source>Calibration</source>
    <translation>Calibración</translation>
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
    <source>Candidate</source>
    <translation>Candidato</translation>
  </message>
  <message>
    <source>Candidate cells</source>
    <translation>Celdas candidatas</translation>
  </message>
  <message>
    <source>Cannot read {path}: {reason}. Close it in other programs.</source>
    <translation>No se puede leer {path}: {reason}. Ciérrelo en otros programas.</translation>
  </message>
  <message>
    <source>Cannot tell what {path} holds</source>
    <translation>No se puede saber qué tiene {path} dentro</translation>
  </message>
  <message>
    <source>Cannot write to {path}</source>
    <translation>No se puede escribir en {path}</translation>
  </message>
  <message>
    <source>Cannot write {path}</source>
    <translation>No se puede escribir {path}</translation>
  </message>
  <message>
    <source>Cannot write {path} in the {driver} format: {lost}. End the file's name in .tif.</source>
    <translation>No se puede escribir {path} con {driver} como formato: {lost}. Termine el nombre del archivo en .tif.</translation>
  </message>
  <message>
    <source>Cannot write {path}: an archive or a server cannot be changed safely. Choose a file on disk.</source>
    <translation>No se puede escribir {path}: un archivo comprimido o un servidor no se puede modificar con seguridad. Elija un archivo en disco.</translation>
  </message>
  <message>
    <source>Cannot write {path}: it is locked. Close it in the program that is writing to it.</source>
    <translation>No se puede escribir {path}: está bloqueado. Ciérrelo en el programa que está escribiendo en él.</translation>
  </message>
  <message>
    <source>Cannot write {path}: that format cannot hold these results. End the file's name in .gpkg.</source>
    <translation>No se puede escribir {path}: ese formato no admite estos resultados. Termine el nombre del archivo en .gpkg.</translation>
  </message>
  <message>
    <source>Cannot write {path}: the coordinates have no CRS, and that format would call them longitude and latitude. End the file's name in .gpkg.</source>
    <translation>No se puede escribir {path}: las coordenadas no tienen SRC, y ese formato las tomaría por longitud y latitud. Termine el nombre del archivo en .gpkg.</translation>
  </message>
  <message>
    <source>Cannot write {path}: the file is incomplete. {remedy}</source>
    <translation>No se puede escribir {path}: el archivo está incompleto. {remedy}</translation>
  </message>
  <message>
    <source>Cannot write {path}: {cause}. Choose a folder that exists, can be written to and has free disk space, and close the file in any program that has it open.</source>
    <translation>No se puede escribir {path}: {cause}. Elija una carpeta que exista, admita escritura y tenga espacio libre, y cierre el archivo en cualquier programa que lo tenga abierto.</translation>
  </message>
  <message>
    <source>Cannot write {path}: {cause}. {remedy}</source>
    <translation>No se puede escribir {path}: {cause}. {remedy}</translation>
  </message>
  <message>
    <source>Cell size</source>
    <translation>Tamaño de celda</translation>
  </message>
  <message>
    <source>Cells</source>
    <translation>Celdas</translation>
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
    <source>Check of the whitened residuals</source>
    <translation>Comprobación de los residuos blanqueados</translation>
  </message>
  <message>
    <source>Check that the disk has free space, and that no program or unsaved edit has the file locked.</source>
    <translation>Compruebe que el disco tiene espacio libre y que ningún programa o edición sin guardar bloquea el archivo.</translation>
  </message>
  <message>
    <source>Check that the disk has free space, or choose another file or format.</source>
    <translation>Compruebe que el disco tiene espacio libre, o elija otro archivo o formato.</translation>
  </message>
  <message>
    <source>Check that the disk has free space, or choose another.</source>
    <translation>Compruebe que el disco tiene espacio libre, o elija otro.</translation>
  </message>
  <message>
    <source>Check that the file exists and is whole, or export the layer as a GeoTIFF.</source>
    <translation>Compruebe que el archivo existe y está completo, o exporte la capa como GeoTIFF.</translation>
  </message>
  <message>
    <source>Check the CRS of each layer.</source>
    <translation>Compruebe el SRC de cada capa.</translation>
  </message>
  <message>
    <source>Check the cluster, or clear the scheduler address in the provider's settings to work on this computer.</source>
    <translation>Compruebe el clúster, o borre la dirección del planificador en las opciones del proveedor para trabajar en este equipo.</translation>
  </message>
  <message>
    <source>Check these for typing errors, in the value or in a covariate. An outlier may also be real.</source>
    <translation>Revise si hay errores de escritura, en el valor o en una covariable. Un atípico también puede ser real.</translation>
  </message>
  <message>
    <source>Choice of the power</source>
    <translation>Elección de la potencia</translation>
  </message>
  <message>
    <source>Choices</source>
    <translation>Elecciones</translation>
  </message>
  <message>
    <source>Choose a file on disk.</source>
    <translation>Elija un archivo en disco.</translation>
  </message>
  <message>
    <source>Choose a numeric field, or correct the value.</source>
    <translation>Elija un campo numérico, o corrija el valor.</translation>
  </message>
  <message>
    <source>Choose the field that holds the variable.</source>
    <translation>Elija el campo que contiene la variable.</translation>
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
    <source>Class names in '{field}' are garbled, and some may have merged. Set the layer's encoding, often to Latin-1.</source>
    <translation>Los nombres de clase de '{field}' son ilegibles, y algunos pueden haberse fundido. Defina la codificación de la capa, a menudo Latin-1.</translation>
  </message>
  <message>
    <source>Class probabilities</source>
    <translation>Probabilidades de clase</translation>
  </message>
  <message>
    <source>Class probabilities come from classification only.</source>
    <translation>Las probabilidades de clase solo salen de la clasificación.</translation>
  </message>
  <message>
    <source>Class rasters</source>
    <translation>Rásteres de clases</translation>
  </message>
  <message>
    <source>Class {single} of '{node}' has only one sample, so its effect rests on that value and is dropped when the sample is left out. Consider merging it with a similar class.</source>
    <translation>La clase {single} de '{node}' tiene una sola muestra, así que su efecto depende de ese valor y se descarta al apartarla. Considere unirla a una clase parecida.</translation>
  </message>
  <message>
    <source>Classes cannot be transformed or bounded. Set the transform to none.</source>
    <translation>Las clases no se pueden transformar ni acotar. Ponga la transformación en ninguna.</translation>
  </message>
  <message>
    <source>Classes have no residuals to krige. Switch that option off, or choose regression.</source>
    <translation>Las clases no tienen residuos para el kriging. Desactive esa opción, o elija regresión.</translation>
  </message>
  <message>
    <source>Classes have no standard deviation or limits; see their probabilities.</source>
    <translation>Las clases no tienen desviación estándar ni límites; vea sus probabilidades.</translation>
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
    <source>Close pairs that disagree</source>
    <translation>Pares cercanos que discrepan</translation>
  </message>
  <message>
    <source>Close points make this smooth variogram numerically singular without a nugget, so it was regularised with a nugget of {nugget:.3g}. Fit a nugget, or choose the exponential model, to avoid this.</source>
    <translation>Los puntos cercanos hacen numéricamente singular este variograma suave sin pepita, así que se regularizó con una pepita de {nugget:.3g}. Para evitarlo, ajuste una pepita o elija el modelo exponencial.</translation>
  </message>
  <message>
    <source>Close points make this smooth variogram singular without a nugget</source>
    <translation>Los puntos cercanos hacen singular este variograma suave sin pepita</translation>
  </message>
  <message>
    <source>Cloud</source>
    <translation>Nube</translation>
  </message>
  <message>
    <source>Coefficient</source>
    <translation>Coeficiente</translation>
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
    <source>Cokriging cannot use {model}. Use Nug and models with a sill.</source>
    <translation>El cokriging no puede usar {model}. Use Nug y modelos con meseta.</translation>
  </message>
  <message>
    <source>Cokriging needs a model with a sill. Choose another than Lin or Pow.</source>
    <translation>El cokriging necesita un modelo con meseta. Elija uno distinto de Lin o Pow.</translation>
  </message>
  <message>
    <source>Cokriging needs all three variograms, or none to have them fitted.</source>
    <translation>El cokriging necesita los tres variogramas, o ninguno para ajustarlos.</translation>
  </message>
  <message>
    <source>Columns with no name, or with a name that was taken, are called {names}.</source>
    <translation>Las columnas sin nombre, o con uno ya usado, se llaman {names}.</translation>
  </message>
  <message>
    <source>Comma</source>
    <translation>Coma</translation>
  </message>
  <message>
    <source>Committee {number} of {count}:</source>
    <translation>Comité {number} de {count}:</translation>
  </message>
  <message>
    <source>Committees</source>
    <translation>Comités</translation>
  </message>
  <message>
    <source>Committees: {count}; rules in the first: {rules}; nearest instances for the correction: {instances}. The method follows Cubist's ideas and does not give its numbers.</source>
    <translation>Comités: {count}; reglas del primero: {rules}; instancias más cercanas para la corrección: {instances}. El método sigue las ideas de Cubist y no da sus mismos números.</translation>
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
    <source>Condition number</source>
    <translation>Número de condición</translation>
  </message>
  <message>
    <source>Conditional simulation</source>
    <translation>Simulación condicional</translation>
  </message>
  <message>
    <source>Confidence limits for the covariance parameters need a fit by REML or maximum likelihood.</source>
    <translation>Los límites de confianza de los parámetros de covarianza requieren un ajuste por REML o máxima verosimilitud.</translation>
  </message>
  <message>
    <source>Confusion matrix: rows are predicted and columns observed. User's accuracy is how often a mapped class is right; producer's accuracy is how often a real class is found.</source>
    <translation>Matriz de confusión: las filas son lo predicho y las columnas, lo observado. La exactitud del usuario es cuántas veces acierta una clase mapeada; la del productor, cuántas veces se halla una clase real.</translation>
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
    <source>Cook's distance</source>
    <translation>Distancia de Cook</translation>
  </message>
  <message>
    <source>Coordinates cannot be transformed from {source} to {target}</source>
    <translation>No se pueden transformar las coordenadas de {source} a {target}</translation>
  </message>
  <message>
    <source>Coordinates need one row of x and y for each place, but their shape is {shape}.</source>
    <translation>Las coordenadas necesitan una fila de x e y por lugar, pero su forma es {shape}.</translation>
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
    <source>Coregionalisation</source>
    <translation>Corregionalización</translation>
  </message>
  <message>
    <source>Correlation</source>
    <translation>Correlación</translation>
  </message>
  <message>
    <source>Covariance parameters</source>
    <translation>Parámetros de covarianza</translation>
  </message>
  <message>
    <source>Covariate</source>
    <translation>Covariable</translation>
  </message>
  <message>
    <source>Covariate '{name}' has {count} values for {places} places.</source>
    <translation>La covariable '{name}' tiene {count} valores para {places} lugares.</translation>
  </message>
  <message>
    <source>Covariate '{name}' is a field with no raster, so it cannot be mapped. Add a raster with that name, leave it out of the model, or skip the raster outputs and predict at points.</source>
    <translation>La covariable '{name}' es un campo sin ráster, así que no se puede mapear. Añada un ráster con ese nombre, quítela del modelo, u omita las salidas ráster y prediga en puntos.</translation>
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
    <source>Covariates</source>
    <translation>Covariables</translation>
  </message>
  <message>
    <source>Covariates and coordinates</source>
    <translation>Covariables y coordenadas</translation>
  </message>
  <message>
    <source>Covariates were tried only as linear terms. {problem}</source>
    <translation>Las covariables solo se probaron como términos lineales. {problem}</translation>
  </message>
  <message>
    <source>Coverage</source>
    <translation>Cobertura</translation>
  </message>
  <message>
    <source>Cressie-Hawkins</source>
    <translation>Cressie-Hawkins</translation>
  </message>
  <message>
    <source>Cross</source>
    <translation>Cruzado</translation>
  </message>
  <message>
    <source>Cross variogram</source>
    <translation>Variograma cruzado</translation>
  </message>
  <message>
    <source>Cross-section</source>
    <translation>Corte transversal</translation>
  </message>
  <message>
    <source>Cross-validated RMSE, with its standard error</source>
    <translation>RMSE de validación cruzada, con su error estándar</translation>
  </message>
  <message>
    <source>Cross-validated error against the size of the tree, with the choice in red.</source>
    <translation>Error de validación cruzada frente al tamaño del árbol, con la elección en rojo.</translation>
  </message>
  <message>
    <source>Cross-validated mean square</source>
    <translation>Cuadrado medio de validación cruzada</translation>
  </message>
  <message>
    <source>Cross-validation</source>
    <translation>Validación cruzada</translation>
  </message>
  <message>
    <source>Cross-validation failed with a fold left out, so choose leave-one-out, more folds or none. {error}</source>
    <translation>La validación cruzada falló al apartar una partición, así que elija dejar uno fuera, más particiones o ninguna. {error}</translation>
  </message>
  <message>
    <source>Cross-validation needs at least 2 folds, not {count}.</source>
    <translation>La validación cruzada necesita al menos 2 particiones, no {count}.</translation>
  </message>
  <message>
    <source>Cross-validation: predictions typically miss by {rmse} (RMSE), and R² is {r2}.</source>
    <translation>Validación cruzada: el error típico de las predicciones es {rmse} (RMSE) y R² es {r2}.</translation>
  </message>
  <message>
    <source>Crosses are the suggested sites and dots the samples. Where the curve flattens, more sites gain little.</source>
    <translation>Las cruces son los sitios sugeridos y los puntos, las muestras. Donde la curva se aplana, más sitios aportan poco.</translation>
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
    <source>Days apart</source>
    <translation>Días de separación</translation>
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
    <source>Degree</source>
    <translation>Grado</translation>
  </message>
  <message>
    <source>Degrees of freedom</source>
    <translation>Grados de libertad</translation>
  </message>
  <message>
    <source>Depth</source>
    <translation>Profundidad</translation>
  </message>
  <message>
    <source>Depths</source>
    <translation>Profundidades</translation>
  </message>
  <message>
    <source>Depths to map</source>
    <translation>Profundidades a mapear</translation>
  </message>
  <message>
    <source>Depths: {depths}.</source>
    <translation>Profundidades: {depths}.</translation>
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
    <source>Diagnostics</source>
    <translation>Diagnósticos</translation>
  </message>
  <message>
    <source>Difference</source>
    <translation>Diferencia</translation>
  </message>
  <message>
    <source>Difference in depth</source>
    <translation>Diferencia de profundidad</translation>
  </message>
  <message>
    <source>Differences keep growing with distance, with no sill.</source>
    <translation>Las diferencias siguen creciendo con la distancia, sin meseta.</translation>
  </message>
  <message>
    <source>Different variables</source>
    <translation>Variables distintas</translation>
  </message>
  <message>
    <source>Direct and cross variograms, with the model; where it is anisotropic, along and across its major axis.</source>
    <translation>Variogramas directos y cruzado, con el modelo; si es anisótropo, a lo largo y a través de su eje mayor.</translation>
  </message>
  <message>
    <source>Direction</source>
    <translation>Dirección</translation>
  </message>
  <message>
    <source>Directional variograms, each within 22.5 degrees of its azimuth, with the model.</source>
    <translation>Variogramas direccionales, cada uno a menos de 22.5 grados de su acimut, con el modelo.</translation>
  </message>
  <message>
    <source>Directions and pairs</source>
    <translation>Direcciones y pares</translation>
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
    <source>Distance ({units})</source>
    <translation>Distancia ({units})</translation>
  </message>
  <message>
    <source>Distance along the section ({units})</source>
    <translation>Distancia a lo largo del corte ({units})</translation>
  </message>
  <message>
    <source>Distance power</source>
    <translation>Potencia de la distancia</translation>
  </message>
  <message>
    <source>Distances</source>
    <translation>Distancias</translation>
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
    <source>Dropped from the trend: {dropped}. At the samples each is constant or collinear with the terms before it, so it cannot be estimated.</source>
    <translation>Se descartó de la tendencia: {dropped}. En las muestras, cada uno es constante o colineal con los términos anteriores, así que no se puede estimar.</translation>
  </message>
  <message>
    <source>Each block takes the covariates at its centre. For the true mean of a block that spans several of their cells, first resample the rasters to the blocks' size by averaging.</source>
    <translation>Cada bloque toma las covariables de su centro. Para la media real de un bloque que abarca varias de sus celdas, remuestree antes los rásteres al tamaño de los bloques por promedio.</translation>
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
    <source>Each polygon's mean, with its {level:g} percent interval.</source>
    <translation>La media de cada polígono, con su intervalo del {level:g} por ciento.</translation>
  </message>
  <message>
    <source>Each profile left out whole, keeping the fitted parameters</source>
    <translation>Apartando cada perfil entero, con los parámetros ajustados</translation>
  </message>
  <message>
    <source>Each station left out whole, keeping the fitted parameters</source>
    <translation>Apartando cada estación entera, con los parámetros ajustados</translation>
  </message>
  <message>
    <source>Each term's effect with its 95 percent band. On surfaces, contours give the band's half-width.</source>
    <translation>El efecto de cada término con su banda del 95 por ciento. En las superficies, las curvas dan la semiamplitud de la banda.</translation>
  </message>
  <message>
    <source>Each term's estimate, standard error, t, p and 95 percent limits, on the scale of any transform.</source>
    <translation>Estimación, error estándar, t, p y límites al 95 por ciento de cada término, en la escala de la transformación.</translation>
  </message>
  <message>
    <source>Each variable needs a sill above 0.</source>
    <translation>Cada variable necesita una meseta mayor que 0.</translation>
  </message>
  <message>
    <source>Each zone's area, and the mean of each raster in it.</source>
    <translation>El área de cada zona, y la media de cada ráster en ella.</translation>
  </message>
  <message>
    <source>Each zone, with its area and each raster's mean.</source>
    <translation>Cada zona, con su área y la media de cada ráster.</translation>
  </message>
  <message>
    <source>Effect</source>
    <translation>Efecto</translation>
  </message>
  <message>
    <source>Effective degrees of freedom</source>
    <translation>Grados de libertad efectivos</translation>
  </message>
  <message>
    <source>Effective range</source>
    <translation>Alcance efectivo</translation>
  </message>
  <message>
    <source>Empirical variogram of the residuals from the trend, with the number of pairs in each bin, and the model.</source>
    <translation>Variograma empírico de los residuos de la tendencia, con el número de pares de cada intervalo, y el modelo.</translation>
  </message>
  <message>
    <source>Empirical variogram of the values, with the number of pairs in each bin, and the model.</source>
    <translation>Variograma empírico de los valores, con el número de pares de cada intervalo, y el modelo.</translation>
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
    <source>Estimate</source>
    <translation>Estimación</translation>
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
    <source>Even without one, a smooth variogram needs a trace of nugget to be computed</source>
    <translation>Aun sin tenerla, un variograma suave necesita una traza de pepita para calcularse</translation>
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
    <source>Every structure of the variogram needs its range in {axis}, as in 1 Exp(500, {option}=2). Add it, or leave the variogram empty.</source>
    <translation>Cada estructura del variograma necesita su alcance en {axis}, como en 1 Exp(500, {option}=2). Añádalo, o deje el variograma vacío.</translation>
  </message>
  <message>
    <source>Every term of '{formula}' is zero at the samples. Use other covariates.</source>
    <translation>Todos los términos de '{formula}' son cero en las muestras. Use otras covariables.</translation>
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
    <source>Exploring</source>
    <translation>Exploración</translation>
  </message>
  <message>
    <source>Exponent</source>
    <translation>Exponente</translation>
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
    <source>False</source>
    <translation>no</translation>
  </message>
  <message>
    <source>Far from all the rest: 0, 0, a lost minus sign, or x and y swapped.</source>
    <translation>Lejos de todos los demás: 0, 0, un signo menos perdido, o x e y intercambiadas.</translation>
  </message>
  <message>
    <source>Far from every sample: {which} of '{layer}'. What is predicted there is little more than a guess. Check that layer's CRS and coordinates.</source>
    <translation>Lejos de todas las muestras: {which} de '{layer}'. Lo que se predice allí es poco más que una conjetura. Compruebe el SRC y las coordenadas de esa capa.</translation>
  </message>
  <message>
    <source>Far from nearly all values, and no neighbours bear it out.</source>
    <translation>Lejos de casi todos los valores, y ningún vecino lo confirma.</translation>
  </message>
  <message>
    <source>Far from the values around it, and no neighbours bear it out.</source>
    <translation>Lejos de los valores de alrededor, y ningún vecino lo confirma.</translation>
  </message>
  <message>
    <source>Feature id</source>
    <translation>Id. de objeto</translation>
  </message>
  <message>
    <source>Feature ids</source>
    <translation>Id. de objetos</translation>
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
    <source>Feature {id}</source>
    <translation>Objeto {id}</translation>
  </message>
  <message>
    <source>Features are drawn up to {times:.1f} times as long as they are wide, along {azimuth:.0f}°.</source>
    <translation>Los rasgos se dibujan hasta {times:.1f} veces más largos que anchos, en la dirección {azimuth:.0f}°.</translation>
  </message>
  <message>
    <source>Field '{field}' has {count} beyond a detection limit (feature ids {ids}), and the rule for non-detects is to stop. Set it to automatic, which uses them as limits.</source>
    <translation>El campo '{field}' tiene {count} más allá de un límite de detección (id. de objetos {ids}), y la regla para no detectados es detenerse. Póngala en automático, que los usa como límites.</translation>
  </message>
  <message>
    <source>Field '{field}' holds '{text}' in the row with feature id {feature}, which is ambiguous: it could be {decimal} or {whole}. Write numbers with a decimal point and no thousands separator, or load the file with its decimal separator set.</source>
    <translation>El campo '{field}' contiene '{text}' en la fila con id. de objeto {feature}, que es ambiguo: podría ser {decimal} o {whole}. Escriba los números con punto decimal y sin separador de miles, o cargue el archivo indicando su separador decimal.</translation>
  </message>
  <message>
    <source>Field '{field}' is not numeric: it holds '{text}' in the row with feature id {feature}. {remedy}</source>
    <translation>El campo '{field}' no es numérico: contiene '{text}' en la fila con id. de objeto {feature}. {remedy}</translation>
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
    <source>Files are named without their folders. The log has the call in full.</source>
    <translation>Los archivos se nombran sin sus carpetas. El registro tiene la llamada completa.</translation>
  </message>
  <message>
    <source>Findings</source>
    <translation>Hallazgos</translation>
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
    <source>First value</source>
    <translation>Primer valor</translation>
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
    <source>Fitted</source>
    <translation>Ajustado</translation>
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
    <translation>Para un lago o un estuario: los valores se transmiten entonces por el agua, y no a través de la tierra.</translation>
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
    <source>For {values} of '{name}' the detection limit does not tell whether {threshold:g} is exceeded (feature ids {ids}). Each was given the share of the values within its limit that exceed it. A threshold at or above the limits needs no such guess.</source>
    <translation>Para {values} de '{name}', el límite de detección no dice si se supera {threshold:g} o no (id. de objetos {ids}). Cada uno recibió la proporción de valores dentro de su límite que lo superan. Un umbral igual o mayor que los límites no necesita esa conjetura.</translation>
  </message>
  <message>
    <source>Forest</source>
    <translation>Bosque</translation>
  </message>
  <message>
    <source>Forests and trees were left out. {problem}</source>
    <translation>Se omitieron bosques y árboles. {problem}</translation>
  </message>
  <message>
    <source>Formula</source>
    <translation>Fórmula</translation>
  </message>
  <message>
    <source>GDAL has no driver called {driver}</source>
    <translation>GDAL no tiene un controlador llamado {driver}</translation>
  </message>
  <message>
    <source>GLS allows for spatial correlation in the residuals, using the variogram settings.</source>
    <translation>GLS tiene en cuenta la correlación espacial de los residuos, con los ajustes del variograma.</translation>
  </message>
  <message>
    <source>GWR fits clearly better, so the relations do seem to vary across the area.</source>
    <translation>La GWR se ajusta claramente mejor, así que las relaciones sí parecen variar por el área.</translation>
  </message>
  <message>
    <source>GWR is not clearly better (its AICc is not lower by 3), so prefer the simpler global model.</source>
    <translation>La GWR no es claramente mejor (su AICc no es 3 unidades menor), así que prefiera el modelo global, más simple.</translation>
  </message>
  <message>
    <source>GWR's prediction errors ignore any spatial correlation that is left in the residuals.</source>
    <translation>Los errores de predicción de la GWR ignoran la correlación espacial que quede en los residuos.</translation>
  </message>
  <message>
    <source>Gain</source>
    <translation>Mejora</translation>
  </message>
  <message>
    <source>Gaussian</source>
    <translation>Gaussiano</translation>
  </message>
  <message>
    <source>Generalised additive model</source>
    <translation>Modelo aditivo generalizado</translation>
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
    <source>Geographically weighted regression</source>
    <translation>Regresión ponderada geográficamente</translation>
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
    <source>Give either a column for each map, or one variable and its date or group field, but not both.</source>
    <translation>Indique una columna por mapa, o bien una variable y su campo de fecha o grupo, pero no ambos.</translation>
  </message>
  <message>
    <source>Gives each place the value of its nearest sample, as a raster or as Thiessen polygons.</source>
    <translation>Da a cada lugar el valor de su muestra más cercana, como ráster o como polígonos de Thiessen.</translation>
  </message>
  <message>
    <source>Global (OLS)</source>
    <translation>Global (OLS)</translation>
  </message>
  <message>
    <source>Grid</source>
    <translation>Cuadrícula</translation>
  </message>
  <message>
    <source>Grid: {columns} × {rows} = {cells} cells of size {size}.</source>
    <translation>Cuadrícula: {columns} × {rows} = {cells} celdas de tamaño {size}.</translation>
  </message>
  <message>
    <source>Grid: {grid}.</source>
    <translation>Cuadrícula: {grid}.</translation>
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
    <source>Half squared difference</source>
    <translation>Mitad de la diferencia al cuadrado</translation>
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
    <source>Highest</source>
    <translation>Mayor</translation>
  </message>
  <message>
    <source>Highest possible value</source>
    <translation>Valor más alto posible</translation>
  </message>
  <message>
    <source>Histogram and Q-Q plot: normal values follow the line.</source>
    <translation>Histograma y gráfico Q-Q: los valores normales siguen la línea.</translation>
  </message>
  <message>
    <source>Horizontal</source>
    <translation>Horizontal</translation>
  </message>
  <message>
    <source>How a point's weight falls with distance.</source>
    <translation>Cómo disminuye el peso de un punto con la distancia.</translation>
  </message>
  <message>
    <source>How it was cross-validated: {description}.</source>
    <translation>Cómo se hizo la validación cruzada: {description}.</translation>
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
    <source>If '{name}' cannot be negative, set 'Lowest possible value' to 0.</source>
    <translation>Si '{name}' no puede ser negativo, ponga 'Valor más bajo posible' en 0.</translation>
  </message>
  <message>
    <source>If '{name}' cannot be negative, use the log or square root transform, or set 'Lowest possible value' to 0.</source>
    <translation>Si '{name}' no puede ser negativo, use el logaritmo o la raíz cuadrada, o ponga 'Valor más bajo posible' en 0.</translation>
  </message>
  <message>
    <source>If the stripes are real, as in a strip trial, have the tracks ignored, as Automatic map and kriging can.</source>
    <translation>Si las franjas son reales, como en un ensayo en franjas, haga que se ignoren las pasadas, como permiten Mapa automático y el kriging.</translation>
  </message>
  <message>
    <source>If the stripes are real, as in a strip trial, set Tracks to Ignore.</source>
    <translation>Si las franjas son reales, como en un ensayo en franjas, ponga Pasadas en Ignorar.</translation>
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
    <source>In '{column}', numbers such as '{cell}' were read as having a thousands separator. If that is wrong, set 'Decimal mark'.</source>
    <translation>En '{column}', los números como '{cell}' se leyeron con separador de miles. Si no es así, indique 'Signo decimal'.</translation>
  </message>
  <message>
    <source>In '{layer}', data rows {rows} have more cells than the header, so values have slipped into the wrong fields. A decimal comma in a comma-separated file does that. Save it with decimal points.</source>
    <translation>En '{layer}', las filas de datos {rows} tienen más celdas que el encabezado, así que hay valores en campos equivocados. Eso lo causa una coma decimal en un archivo separado por comas. Guárdelo con puntos decimales.</translation>
  </message>
  <message>
    <source>In '{name}', a quotation mark in row {row} is not closed, so the rows below it would be lost inside one cell. Remove it, or close it.</source>
    <translation>En '{name}', unas comillas de la fila {row} no se cierran, así que las filas siguientes se perderían dentro de una celda. Quítelas o ciérrelas.</translation>
  </message>
  <message>
    <source>In '{table}', '{column}' holds '{cell}' in row {row}, which could be {decimal} or {whole}, and the other numbers do not tell. Set the decimal mark to point or comma.</source>
    <translation>En '{table}', '{column}' contiene '{cell}' en la fila {row}, que podría ser {decimal} o {whole}, y los demás números no lo aclaran. Ponga el signo decimal en punto o coma.</translation>
  </message>
  <message>
    <source>In '{table}', row {rows} has more cells than the header, so values have slipped into the wrong columns. A decimal comma or a comma in a remark does that. Put such cells in quotation marks, or save the file with semicolons.</source>
    <translation>En '{table}', la fila {rows} tiene más celdas que el encabezado, así que hay valores en columnas equivocadas. Eso lo causa una coma decimal o una coma en un comentario. Ponga esas celdas entre comillas, o guarde el archivo con punto y coma.</translation>
  </message>
  <message>
    <source>In '{table}', {columns} hold no coordinates: row {row} has {cells}. Check the X column, which is the longitude or easting, and the Y column. If they are right, write their values as decimal numbers.</source>
    <translation>En '{table}', {columns} no contienen coordenadas: la fila {row} tiene {cells}. Compruebe la columna X, que es la longitud o el este, y la columna Y. Si son correctas, escriba sus valores como números decimales.</translation>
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
    <source>In the forest</source>
    <translation>En el bosque</translation>
  </message>
  <message>
    <source>In the grid's CRS.</source>
    <translation>En el SRC de la cuadrícula.</translation>
  </message>
  <message>
    <source>In the output's units. Unset follows the template or first covariate, or gives about 250,000 cells.</source>
    <translation>En las unidades de la salida. Sin definir, sigue la plantilla o la primera covariable, o da unas 250 000 celdas.</translation>
  </message>
  <message>
    <source>In the units of the covariates and coordinates.</source>
    <translation>En las unidades de las covariables y coordenadas.</translation>
  </message>
  <message>
    <source>In the units of the points' CRS; in metres if that is lon/lat or Web Mercator.</source>
    <translation>En las unidades del SRC de los puntos; en metros si es lon/lat o Web Mercator.</translation>
  </message>
  <message>
    <source>In the variogram map, a valley along one direction shows anisotropy, and the ellipse is the model's. In the cloud, which shows up to 4,000 pairs, high values at short distances point to outliers.</source>
    <translation>En el mapa variográfico, un valle en una dirección indica anisotropía, y la elipse es la del modelo. En la nube, que muestra hasta 4,000 pares, los valores altos a distancias cortas señalan atípicos.</translation>
  </message>
  <message>
    <source>In time</source>
    <translation>En el tiempo</translation>
  </message>
  <message>
    <source>In {path}, an apostrophe was put before text that a spreadsheet would run as a formula: {texts}.</source>
    <translation>En {path} se antepuso un apóstrofo al texto que una hoja de cálculo ejecutaría como fórmula: {texts}.</translation>
  </message>
  <message>
    <source>In {steps} all values are equal, so the map is that value: {names}.</source>
    <translation>En {steps} todos los valores son iguales, así que el mapa es ese valor: {names}.</translation>
  </message>
  <message>
    <source>Independent test</source>
    <translation>Prueba independiente</translation>
  </message>
  <message>
    <source>Independent test of each map</source>
    <translation>Prueba independiente de cada mapa</translation>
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
    <source>Interval's probability</source>
    <translation>Probabilidad del intervalo</translation>
  </message>
  <message>
    <source>Inverse distance</source>
    <translation>Distancia inversa</translation>
  </message>
  <message>
    <source>Is it true that {claim}?</source>
    <translation>¿Es cierto que {claim}?</translation>
  </message>
  <message>
    <source>It cannot say which map is right. For that, use Compare methods.</source>
    <translation>No puede decir qué mapa es el correcto. Para eso, use Comparar métodos.</translation>
  </message>
  <message>
    <source>It comes with QGIS, so install the latest release of QGIS.</source>
    <translation>Viene con QGIS, así que instale la última versión de QGIS.</translation>
  </message>
  <message>
    <source>It could not predict the held-out points.</source>
    <translation>No pudo predecir los puntos apartados.</translation>
  </message>
  <message>
    <source>It is not clear which sheet of '{name}' holds the places: {sheets}. Set the X and Y columns to ones that only that sheet has, or save it as a file of its own.</source>
    <translation>No está claro qué hoja de '{name}' contiene los lugares: {sheets}. Elija columnas X e Y que solo tenga esa hoja, o guárdela como archivo aparte.</translation>
  </message>
  <message>
    <source>It makes no map. To test which method predicts best, use Compare methods.</source>
    <translation>No crea ningún mapa. Para probar qué método predice mejor, use Comparar métodos.</translation>
  </message>
  <message>
    <source>It ran from {least:.4g} to {most:.4g}, with a mean of {mean:.4g}.</source>
    <translation>Antes iba de {least:.4g} a {most:.4g}, con una media de {mean:.4g}.</translation>
  </message>
  <message>
    <source>It scores best by RMSE and CRPS together, and no other method is within the noise of it.</source>
    <translation>Es el mejor según RMSE y CRPS juntos, y ningún otro método queda dentro del ruido.</translation>
  </message>
  <message>
    <source>It scores best by RMSE and CRPS together, and of the {count} methods that are level within the noise, the winner is {merit}.</source>
    <translation>Es el mejor por RMSE y CRPS juntos, y de los {count} métodos empatados dentro del ruido, el ganador es {merit}.</translation>
  </message>
  <message>
    <source>It was assumed that {claim}. To undo that, set 'Guesses' to {no}.</source>
    <translation>Se supuso que {claim}. Para deshacerlo, ponga 'Suposiciones' en {no}.</translation>
  </message>
  <message>
    <source>It was found in '{column}'.</source>
    <translation>Se encontró en '{column}'.</translation>
  </message>
  <message>
    <source>It was not assumed that {claim}. If that is so, set 'Guesses' to {yes}.</source>
    <translation>No se supuso que {claim}. Si es así, ponga 'Suposiciones' en {yes}.</translation>
  </message>
  <message>
    <source>Iterated GLS</source>
    <translation>GLS iterado</translation>
  </message>
  <message>
    <source>Iterated GLS did not settle, so its last variogram is used. REML is more stable.</source>
    <translation>El GLS iterado no convergió, así que se usa su último variograma. REML es más estable.</translation>
  </message>
  <message>
    <source>Its CRPS</source>
    <translation>Su CRPS</translation>
  </message>
  <message>
    <source>Its RMSE</source>
    <translation>Su RMSE</translation>
  </message>
  <message>
    <source>Its error</source>
    <translation>Su error</translation>
  </message>
  <message>
    <source>January February March April May June July August September October November December</source>
    <translation>enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre</translation>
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
    <source>Kept the {kept:,} of {rows:,} rows for {constituent}.</source>
    <translation>Se conservan {kept:,} de {rows:,} filas, las de {constituent}.</translation>
  </message>
  <message>
    <source>Kept {kept:,} of {rows}, and removed {removed:,} ({share:.1%}): {causes}.</source>
    <translation>Conservados: {kept:,} de {rows}; eliminados: {removed:,} ({share:.1%}): {causes}.</translation>
  </message>
  <message>
    <source>Kept {values} beyond a detection limit, untested. They are data.</source>
    <translation>Se conservan {values} más allá de un límite de detección, sin examinar. Son datos.</translation>
  </message>
  <message>
    <source>Kernel</source>
    <translation>Núcleo</translation>
  </message>
  <message>
    <source>Kind of variogram</source>
    <translation>Tipo de variograma</translation>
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
    <source>Kriging from all {count:,} points at once needs too much memory; the limit is {most:,}. Set the number of neighbours to 0 for the automatic choice.</source>
    <translation>El kriging con los {count:,} puntos a la vez necesita demasiada memoria; el límite es {most:,}. Ponga el número de vecinos en 0 para la elección automática.</translation>
  </message>
  <message>
    <source>Kriging in space and time cannot follow barriers. Let the steps share one variogram shape, or remove the barriers.</source>
    <translation>El kriging en espacio y tiempo no puede seguir barreras. Haga que los pasos compartan una forma de variograma, o quite las barreras.</translation>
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
    <source>Lattice: {count:,} nodes, {length} apart among the samples.</source>
    <translation>Retícula: {count:,} nodos, separados {length} entre las muestras.</translation>
  </message>
  <message>
    <source>Least squares needs at least {needed} distance bins with pairs, and the cutoff of {cutoff:g} leaves {count}. Raise the cutoff, narrow the lag width, or fit by REML.</source>
    <translation>Los mínimos cuadrados necesitan al menos {needed} intervalos de distancia con pares, y la distancia máxima de {cutoff:g} deja {count}. Aumente la distancia máxima, reduzca el paso o ajuste por REML.</translation>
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
    <source>Leave-one-out RMSE</source>
    <translation>RMSE dejando uno fuera</translation>
  </message>
  <message>
    <source>Leave-one-out would refit every method {count:,} times. Choose folds.</source>
    <translation>Dejar uno fuera reajustaría cada método {count:,} veces. Elija particiones.</translation>
  </message>
  <message>
    <source>Leave-one-out would refit this method {count:,} times, and the limit is {most_refits:,}. Choose random or spatial folds.</source>
    <translation>Dejar uno fuera reajustaría este método {count:,} veces, y el límite es {most_refits:,}. Elija particiones aleatorias o espaciales.</translation>
  </message>
  <message>
    <source>Leave-one-out, keeping the fitted model and leaving out any secondary value at the same place</source>
    <translation>Dejando uno fuera, con el modelo ajustado y sin el valor secundario del mismo lugar</translation>
  </message>
  <message>
    <source>Leave-one-out, keeping the fitted parameters</source>
    <translation>Dejando uno fuera, con los parámetros ajustados</translation>
  </message>
  <message>
    <source>Leaves</source>
    <translation>Hojas</translation>
  </message>
  <message>
    <source>Left at their defaults</source>
    <translation>Con su valor predeterminado</translation>
  </message>
  <message>
    <source>Left empty as missing values: {counts}.</source>
    <translation>Se dejaron vacías como valores faltantes: {counts}.</translation>
  </message>
  <message>
    <source>Left out as comments: {lines} at the top.</source>
    <translation>Se omitieron como comentarios: {lines} al principio.</translation>
  </message>
  <message>
    <source>Left out of the ranking. {reason}</source>
    <translation>Fuera de la clasificación. {reason}</translation>
  </message>
  <message>
    <source>Left out, as you asked: {count} (feature ids {ids}).</source>
    <translation>Se excluyó, como pidió: {count} (id. de objetos {ids}).</translation>
  </message>
  <message>
    <source>Level</source>
    <translation>Nivelar</translation>
  </message>
  <message>
    <source>Leverage</source>
    <translation>Apalancamiento</translation>
  </message>
  <message>
    <source>Linear</source>
    <translation>Lineal</translation>
  </message>
  <message>
    <source>Linear term</source>
    <translation>Término lineal</translation>
  </message>
  <message>
    <source>Linear terms</source>
    <translation>Términos lineales</translation>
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
    <source>Local R²</source>
    <translation>R² local</translation>
  </message>
  <message>
    <source>Local coefficients</source>
    <translation>Coeficientes locales</translation>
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
    <source>Local regressions on {formula}, with a {kernel} kernel and {size}, {how}. AICc {aicc:.3f}.</source>
    <translation>Regresiones locales sobre {formula}, con {kernel} como núcleo y {size}, {how}. AICc {aicc:.3f}.</translation>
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
    <source>Longitudes beyond 180 were brought between -180 and 180.</source>
    <translation>Las longitudes mayores que 180 se llevaron entre -180 y 180.</translation>
  </message>
  <message>
    <source>Look for a quotation mark in row {row} that is never closed.</source>
    <translation>Busque en la fila {row} unas comillas que no se cierran.</translation>
  </message>
  <message>
    <source>Look for curves or funnels, for bent tails, and for points far from the rest.</source>
    <translation>Busque curvas o embudos, colas dobladas y puntos lejos del resto.</translation>
  </message>
  <message>
    <source>Low readings on ground that another pass covers.</source>
    <translation>Lecturas bajas en terreno que cubre otra pasada.</translation>
  </message>
  <message>
    <source>Lower 95%</source>
    <translation>Inferior 95%</translation>
  </message>
  <message>
    <source>Lower limit</source>
    <translation>Límite inferior</translation>
  </message>
  <message>
    <source>Lower quartile</source>
    <translation>Cuartil inferior</translation>
  </message>
  <message>
    <source>Lowest</source>
    <translation>Menor</translation>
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
    <source>Map</source>
    <translation>Mapa</translation>
  </message>
  <message>
    <source>Map one at a time: {how}. Or put both in the field of dates or groups.</source>
    <translation>Mapee uno cada vez: {how}. O ponga ambos en el campo de fechas o grupos.</translation>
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
    <source>Maps</source>
    <translation>Mapas</translation>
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
    <source>Matched despite their spelling: {names}.</source>
    <translation>Emparejados pese a su escritura: {names}.</translation>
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
    <source>Maximum</source>
    <translation>Máximo</translation>
  </message>
  <message>
    <source>Maximum likelihood</source>
    <translation>Máxima verosimilitud</translation>
  </message>
  <message>
    <source>Maximum likelihood is not defined for the unbounded Lin and Pow models. Fit them by REML.</source>
    <translation>La máxima verosimilitud no está definida para los modelos no acotados Lin y Pow. Ajústelos por REML.</translation>
  </message>
  <message>
    <source>Mean</source>
    <translation>Media</translation>
  </message>
  <message>
    <source>Mean absolute difference</source>
    <translation>Diferencia absoluta media</translation>
  </message>
  <message>
    <source>Mean absolute error</source>
    <translation>Error absoluto medio</translation>
  </message>
  <message>
    <source>Mean difference</source>
    <translation>Diferencia media</translation>
  </message>
  <message>
    <source>Mean error</source>
    <translation>Error medio</translation>
  </message>
  <message>
    <source>Mean kriging variance</source>
    <translation>Varianza media de kriging</translation>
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
    <source>Mean squared error</source>
    <translation>Error cuadrático medio</translation>
  </message>
  <message>
    <source>Mean squared z-score</source>
    <translation>Media de los valores z al cuadrado</translation>
  </message>
  <message>
    <source>Mean variance with it</source>
    <translation>Varianza media con él</translation>
  </message>
  <message>
    <source>Mean z²</source>
    <translation>Media de z²</translation>
  </message>
  <message>
    <source>Meaning</source>
    <translation>Significado</translation>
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
    <source>Median distance to the nearest point</source>
    <translation>Distancia mediana al punto más cercano</translation>
  </message>
  <message>
    <source>Method</source>
    <translation>Método</translation>
  </message>
  <message>
    <source>Method: {advice} Compare methods can test this choice.</source>
    <translation>Método: {advice} Comparar métodos puede poner a prueba esta elección.</translation>
  </message>
  <message>
    <source>Methods (none selected tries all)</source>
    <translation>Métodos (sin selección, prueba todos)</translation>
  </message>
  <message>
    <source>Minimum</source>
    <translation>Mínimo</translation>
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
    <source>Minor / major range</source>
    <translation>Alcance menor / mayor</translation>
  </message>
  <message>
    <source>Missing values</source>
    <translation>Valores faltantes</translation>
  </message>
  <message>
    <source>Model</source>
    <translation>Modelo</translation>
  </message>
  <message>
    <source>Model tree</source>
    <translation>Árbol de modelos</translation>
  </message>
  <message>
    <source>Models in the average</source>
    <translation>Modelos del promedio</translation>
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
    <source>Moran's I {statistic:.2f}, {p}</source>
    <translation>I de Moran {statistic:.2f}, {p}</translation>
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
    <source>Nearby values are alike</source>
    <translation>Los valores cercanos se parecen</translation>
  </message>
  <message>
    <source>Nearby values are not clearly alike</source>
    <translation>Los valores cercanos no se parecen claramente</translation>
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
    <source>Neighbourhood: {description}.</source>
    <translation>Vecindario: {description}.</translation>
  </message>
  <message>
    <source>Neighbours (0 for all)</source>
    <translation>Vecinos (0 para todos)</translation>
  </message>
  <message>
    <source>Neighbours and radius cannot be negative.</source>
    <translation>Los vecinos y el radio no pueden ser negativos.</translation>
  </message>
  <message>
    <source>Nests another model with the first, for variation at two scales.</source>
    <translation>Anida otro modelo con el primero, para la variación a dos escalas.</translation>
  </message>
  <message>
    <source>New sites</source>
    <translation>Sitios nuevos</translation>
  </message>
  <message>
    <source>New sites are chosen by the kriging variance of one variable. Use ordinary kriging.</source>
    <translation>Los sitios nuevos se eligen por la varianza de kriging de una sola variable. Use el kriging ordinario.</translation>
  </message>
  <message>
    <source>New sites are chosen by the kriging variance. Fit a kriging method to values that vary.</source>
    <translation>Los sitios nuevos se eligen por la varianza de kriging. Ajuste un método de kriging a valores que varíen.</translation>
  </message>
  <message>
    <source>No</source>
    <translation>No</translation>
  </message>
  <message>
    <source>No barrier and no edge of a mask lies near the samples. If there should be some, check their CRS.</source>
    <translation>Ninguna barrera ni borde de máscara está cerca de las muestras. Si debería haberlas, compruebe su SRC.</translation>
  </message>
  <message>
    <source>No cell holds '{missing}'.</source>
    <translation>Ninguna celda contiene '{missing}'.</translation>
  </message>
  <message>
    <source>No cell of the map could be predicted. Check that the extent, the mask and the covariates overlap, and that the cells are not larger than the mask.</source>
    <translation>No se pudo predecir ninguna celda del mapa. Compruebe que la extensión, la máscara y las covariables se solapan, y que las celdas no son mayores que la máscara.</translation>
  </message>
  <message>
    <source>No column of '{table}' holds '{constituent}'. Correct 'Constituent', or leave it empty.</source>
    <translation>Ninguna columna de '{table}' contiene '{constituent}'. Corrija 'Constituyente', o déjelo vacío.</translation>
  </message>
  <message>
    <source>No coordinate columns were recognised in '{table}', which has {columns}. Set the X and Y columns or, if the places are in another table, give that as 'Table of places'.</source>
    <translation>No se reconocieron columnas de coordenadas en '{table}', que tiene {columns}. Defina las columnas X e Y o, si los lugares están en otra tabla, indíquela como 'Tabla de lugares'.</translation>
  </message>
  <message>
    <source>No depth field was chosen, and the Z values of '{layer}' are all 0 or missing. Choose the field that holds the depth.</source>
    <translation>No se eligió campo de profundidad, y los valores Z de '{layer}' son todos 0 o faltan. Elija el campo que contiene la profundidad.</translation>
  </message>
  <message>
    <source>No depth field was chosen, and the geometry of '{name}' has no Z to use. Choose the field that holds the depth.</source>
    <translation>No se eligió campo de profundidad, y la geometría de '{name}' no tiene Z. Elija el campo que contiene la profundidad.</translation>
  </message>
  <message>
    <source>No direction was sought, because in each part of the area the samples lie along a line.</source>
    <translation>No se buscó una dirección, porque en cada parte del área las muestras siguen una línea.</translation>
  </message>
  <message>
    <source>No fault was found in {rows}, and all were kept.</source>
    <translation>No se halló ningún fallo en {rows}, y se conservó todo.</translation>
  </message>
  <message>
    <source>No field tells them apart. If they are of different dates or depths, {how}.</source>
    <translation>Ningún campo las distingue. Si son de distintas fechas o profundidades, {how}.</translation>
  </message>
  <message>
    <source>No field was chosen, and the Z values of '{layer}' are all 0 or missing. {remedy}</source>
    <translation>No se eligió campo, y los valores Z de '{layer}' son todos 0 o faltan. {remedy}</translation>
  </message>
  <message>
    <source>No field was chosen, and the geometry of '{layer}' has no Z to use. {remedy}</source>
    <translation>No se eligió campo, y la geometría de '{layer}' no tiene Z. {remedy}</translation>
  </message>
  <message>
    <source>No line or polygon of '{layer}' lies near the samples. Check its CRS, filter and selection.</source>
    <translation>Ninguna línea ni polígono de '{layer}' está cerca de las muestras. Compruebe su SRC, filtro y selección.</translation>
  </message>
  <message>
    <source>No method could be fitted. {reasons}</source>
    <translation>No se pudo ajustar ningún método. {reasons}</translation>
  </message>
  <message>
    <source>No name in '{column}' is in both tables: '{results}' has {first}, and '{places}' has {second}. Check that the files belong together.</source>
    <translation>Ningún nombre de '{column}' está en ambas tablas: '{results}' tiene {first}, y '{places}' tiene {second}. Compruebe que los archivos van juntos.</translation>
  </message>
  <message>
    <source>No passes were recognised, so their ends, stops and overlaps were not checked. Keep the log's order.</source>
    <translation>No se reconocieron pasadas, así que no se revisaron sus extremos, paradas ni solapes. Conserve el orden del registro.</translation>
  </message>
  <message>
    <source>No place is repeated.</source>
    <translation>Ningún lugar se repite.</translation>
  </message>
  <message>
    <source>No result is from there.</source>
    <translation>Ningún resultado es de allí.</translation>
  </message>
  <message>
    <source>No row of '{table}' has a possible place in {columns}. Check them.</source>
    <translation>Ninguna fila de '{table}' tiene un lugar posible en {columns}. Compruébelas.</translation>
  </message>
  <message>
    <source>No row was removed.</source>
    <translation>No se eliminó ninguna fila.</translation>
  </message>
  <message>
    <source>No sill is seen: the variogram keeps rising across all the samples, so its sill and its range mean nothing, and only its slope does. The map holds among the samples, but not far beyond them. Add a trend, and check that no part of the data was measured differently.</source>
    <translation>No se ve ninguna meseta: el variograma sigue subiendo en todas las muestras, así que su meseta y su alcance no significan nada, y solo cuenta su pendiente. El mapa vale entre las muestras, pero no muy lejos de ellas. Añada una tendencia y compruebe que ninguna parte de los datos se midió de otra forma.</translation>
  </message>
  <message>
    <source>No spatial correlation is left ({moran}).</source>
    <translation>No queda correlación espacial ({moran}).</translation>
  </message>
  <message>
    <source>No split survived cross-validation, so the map is one value.</source>
    <translation>Ninguna división superó la validación cruzada, así que el mapa es un solo valor.</translation>
  </message>
  <message>
    <source>No step can be mapped. {label}: </source>
    <translation>No se puede mapear ningún paso. {label}: </translation>
  </message>
  <message>
    <source>No value stands out.</source>
    <translation>Ningún valor destaca.</translation>
  </message>
  <message>
    <source>No variogram could be fitted to these points. Try ordinary kriging, or inverse distance.</source>
    <translation>No se pudo ajustar ningún variograma a estos puntos. Pruebe el kriging ordinario o la distancia inversa.</translation>
  </message>
  <message>
    <source>No variogram fits these samples among the barriers. Give one, or use ordinary kriging.</source>
    <translation>Ningún variograma se ajusta a estas muestras entre las barreras. Indique uno, o use el kriging ordinario.</translation>
  </message>
  <message>
    <source>No-data</source>
    <translation>Sin datos</translation>
  </message>
  <message>
    <source>Node size</source>
    <translation>Tamaño de nodo</translation>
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
    <source>None.</source>
    <translation>Ninguno.</translation>
  </message>
  <message>
    <source>Normal quantile</source>
    <translation>Cuantil normal</translation>
  </message>
  <message>
    <source>Normal score</source>
    <translation>Puntuación normal</translation>
  </message>
  <message>
    <source>Normality of the residuals (Jarque-Bera): p is {normal_p}. Even spread (Breusch-Pagan): p is {even_p}. Where either is below 0.05, a transform may help.</source>
    <translation>Normalidad de los residuos (Jarque-Bera): p es {normal_p}. Dispersión uniforme (Breusch-Pagan): p es {even_p}. Si alguno es menor que 0.05, una transformación puede ayudar.</translation>
  </message>
  <message>
    <source>North is up, and values are in the units of '{variable}'.</source>
    <translation>El norte está arriba, y los valores van en las unidades de '{variable}'.</translation>
  </message>
  <message>
    <source>North is up.</source>
    <translation>El norte está arriba.</translation>
  </message>
  <message>
    <source>Not mapped, and no-data: {steps}. {label}: {failure}</source>
    <translation>Sin mapear y sin datos: {steps}. {label}: {failure}</translation>
  </message>
  <message>
    <source>Not set</source>
    <translation>Sin definir</translation>
  </message>
  <message>
    <source>Not written: {unavailable}. {reason}</source>
    <translation>No se escribió: {unavailable}. {reason}</translation>
  </message>
  <message>
    <source>Notice</source>
    <translation>Nota</translation>
  </message>
  <message>
    <source>Nugget</source>
    <translation>Pepita</translation>
  </message>
  <message>
    <source>Nugget share</source>
    <translation>Proporción de pepita</translation>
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
    <source>OLS beside GLS. OLS ignores spatial correlation, so its errors are usually too small.</source>
    <translation>OLS junto a GLS. OLS ignora la correlación espacial, así que sus errores suelen ser demasiado pequeños.</translation>
  </message>
  <message>
    <source>Observed</source>
    <translation>Observado</translation>
  </message>
  <message>
    <source>Observed against predicted</source>
    <translation>Observado frente a predicho</translation>
  </message>
  <message>
    <source>Of a text file, such as UTF-8, Windows-1250 or GBK.</source>
    <translation>De un archivo de texto, como UTF-8, Windows-1250 o GBK.</translation>
  </message>
  <message>
    <source>Of the raw values, first minus second.</source>
    <translation>De los valores brutos, el primero menos el segundo.</translation>
  </message>
  <message>
    <source>Of {source}, {points} lie on samples that the model was fitted to, and points that it saw are no test. {outcome}; cross-validation tells the error at those places.</source>
    <translation>Entre {source}, {points} están sobre muestras con las que se ajustó el modelo, y los puntos que ya vio no son una prueba. {outcome}; la validación cruzada da el error en esos lugares.</translation>
  </message>
  <message>
    <source>Once the out-of-bag error has levelled off, more trees will not help.</source>
    <translation>Cuando el error fuera de bolsa se estabiliza, más árboles no ayudan.</translation>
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
    <source>Only the variable that is mapped can hold a limit, written like &lt;0.05; elsewhere, give a number.</source>
    <translation>Solo la variable mapeada puede contener un límite, escrito como &lt;0.05; en otros campos, indique un número.</translation>
  </message>
  <message>
    <source>Only {count} of the {total:,} values of '{name}' were measured, too few to fit a variogram with the others as bounds. Non-detects were replaced by half their limit, and the map's uncertainty is not to be trusted. Indicator kriging shows where the limit is exceeded.</source>
    <translation>Solo {count} de los {total:,} valores de '{name}' se midieron, muy pocos para ajustar un variograma con los demás como cotas. Los no detectados se sustituyeron por la mitad de su límite, y la incertidumbre del mapa no es fiable. El kriging de indicadores muestra dónde se supera el límite.</translation>
  </message>
  <message>
    <source>Only {count} of the {wanted} zones are left: the others had no cells, or only small pieces. Lower 'Smallest piece (ha)' to keep more.</source>
    <translation>Solo quedan {count} de las {wanted} zonas: las demás no tenían celdas, o solo trozos pequeños. Reduzca 'Trozo mínimo (ha)' para conservar más.</translation>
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
    <source>Open the file with Import samples, in the Processing toolbox, which finds the header under any title.</source>
    <translation>Abra el archivo con Importar muestras, en la caja de herramientas de Procesos, que encuentra el encabezado bajo cualquier título.</translation>
  </message>
  <message>
    <source>Open the file with Import samples, in the Processing toolbox, which names those rows.</source>
    <translation>Abra el archivo con Importar muestras, en la caja de herramientas de Procesos, que nombra esas filas.</translation>
  </message>
  <message>
    <source>Open the file with Import samples, in the Processing toolbox. Or load it with Layer &gt; Add Layer &gt; Add Delimited Text Layer</source>
    <translation>Abra el archivo con Importar muestras, en la caja de herramientas de Procesos. O cárguelo con Capa &gt; Añadir capa &gt; Añadir capa de texto delimitado</translation>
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
    <source>Ordinary kriging, validated in the same way, has an RMSE of {theirs:.4g} against {ours:.4g}: {outcome}.</source>
    <translation>El kriging ordinario, validado del mismo modo, tiene un RMSE de {theirs:.4g} frente a {ours:.4g}: {outcome}.</translation>
  </message>
  <message>
    <source>Ordinary least squares (OLS)</source>
    <translation>Mínimos cuadrados ordinarios (OLS)</translation>
  </message>
  <message>
    <source>Other</source>
    <translation>Otra</translation>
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
    <source>Out-of-bag error</source>
    <translation>Error fuera de bolsa</translation>
  </message>
  <message>
    <source>Out-of-bag predictions, on which any tuning and intervals were also calibrated</source>
    <translation>Predicciones fuera de bolsa, con las que también se calibraron la optimización y los intervalos</translation>
  </message>
  <message>
    <source>Out-of-bag share misclassified</source>
    <translation>Proporción mal clasificada fuera de bolsa</translation>
  </message>
  <message>
    <source>Out-of-bag {loss}</source>
    <translation>Fuera de bolsa: {loss}</translation>
  </message>
  <message>
    <source>Outliers</source>
    <translation>Atípicos</translation>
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
    <source>Pairs</source>
    <translation>Pares</translation>
  </message>
  <message>
    <source>Pairs, mean distance and semivariance of each bin.</source>
    <translation>Pares, distancia media y semivarianza de cada intervalo.</translation>
  </message>
  <message>
    <source>Parameter</source>
    <translation>Parámetro</translation>
  </message>
  <message>
    <source>Parameters</source>
    <translation>Parámetros</translation>
  </message>
  <message>
    <source>Partial dependence: the average prediction as one predictor changes and the others stay as sampled.</source>
    <translation>Dependencia parcial: la predicción media cuando cambia un predictor y los demás quedan como se muestrearon.</translation>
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
    <source>Permutation importance</source>
    <translation>Importancia por permutación</translation>
  </message>
  <message>
    <source>Places were taken from '{places}', by '{column}'.</source>
    <translation>Los lugares se tomaron de '{places}', por '{column}'.</translation>
  </message>
  <message>
    <source>Places with no results: {names}.</source>
    <translation>Lugares sin resultados: {names}.</translation>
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
    <source>Points scored</source>
    <translation>Puntos evaluados</translation>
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
    <source>Polygon</source>
    <translation>Polígono</translation>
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
    <source>Polygons</source>
    <translation>Polígonos</translation>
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
    <source>Postplot</source>
    <translation>Mapa de puntos</translation>
  </message>
  <message>
    <source>Power</source>
    <translation>Potencial</translation>
  </message>
  <message>
    <source>Power {power:g}, chosen by leave-one-out. Neighbourhood: {points}.</source>
    <translation>Potencia {power:g}, elegida dejando uno fuera. Vecindario: {points}.</translation>
  </message>
  <message>
    <source>Power {power:g}. Neighbourhood: {points}.</source>
    <translation>Potencia {power:g}. Vecindario: {points}.</translation>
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
    <source>Predicted probability</source>
    <translation>Probabilidad predicha</translation>
  </message>
  <message>
    <source>Predicting on the Dask cluster at {scheduler}.</source>
    <translation>Prediciendo en el clúster Dask de {scheduler}.</translation>
  </message>
  <message>
    <source>Prediction</source>
    <translation>Predicción</translation>
  </message>
  <message>
    <source>Predictions are means of blocks {length} wide.</source>
    <translation>Las predicciones son medias de bloques de {length} de lado.</translation>
  </message>
  <message>
    <source>Predictions run from {lowest:.4g} to {highest:.4g}, far beyond the samples, which run from {least:.4g} to {greatest:.4g}. Map only the sampled area, set the lowest and highest possible values, or choose a method that extrapolates less.</source>
    <translation>Las predicciones van de {lowest:.4g} a {highest:.4g}, mucho más allá de las muestras, que van de {least:.4g} a {greatest:.4g}. Mapee solo el área muestreada, defina los valores más bajo y más alto posibles, o elija un método que extrapole menos.</translation>
  </message>
  <message>
    <source>Predictor</source>
    <translation>Predictor</translation>
  </message>
  <message>
    <source>Predictors per split</source>
    <translation>Predictores por división</translation>
  </message>
  <message>
    <source>Predicts the mean of a square with this side, which is more certain than the value at a point.</source>
    <translation>Predice la media de un cuadrado con este lado, que es menos incierta que el valor en un punto.</translation>
  </message>
  <message>
    <source>Primary</source>
    <translation>Primario</translation>
  </message>
  <message>
    <source>Print layout</source>
    <translation>Composición</translation>
  </message>
  <message>
    <source>Probability</source>
    <translation>Probabilidad</translation>
  </message>
  <message>
    <source>Producer's accuracy</source>
    <translation>Exactitud del productor</translation>
  </message>
  <message>
    <source>Pruned by {folds}-fold cross-validation to {leaves} leaves. First split: {condition}.</source>
    <translation>Podado por validación cruzada de {folds} particiones hasta {leaves} hojas. Primera división: {condition}.</translation>
  </message>
  <message>
    <source>Pruning</source>
    <translation>Poda</translation>
  </message>
  <message>
    <source>Q-Q plot</source>
    <translation>Gráfico Q-Q</translation>
  </message>
  <message>
    <source>QGIS loaded only {loaded:,} of the {count:,} rows of '{layer}', because it could not read the coordinates of the rest.</source>
    <translation>QGIS solo cargó {loaded:,} de las {count:,} filas de '{layer}', porque no pudo leer las coordenadas del resto.</translation>
  </message>
  <message>
    <source>QGIS may have misread the file. {how_to_add}, choose the X and Y fields, and note that {needs}.</source>
    <translation>Puede que QGIS haya leído mal el archivo. {how_to_add}, elija los campos X e Y, y tenga en cuenta que {needs}.</translation>
  </message>
  <message>
    <source>REML</source>
    <translation>REML</translation>
  </message>
  <message>
    <source>REML guided by the bins</source>
    <translation>REML guiado por los intervalos</translation>
  </message>
  <message>
    <source>RMSE across gaps</source>
    <translation>RMSE a través de huecos</translation>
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
    <source>Range</source>
    <translation>Alcance</translation>
  </message>
  <message>
    <source>Range parameter</source>
    <translation>Parámetro de alcance</translation>
  </message>
  <message>
    <source>Ranges in time are in days.</source>
    <translation>Los alcances en el tiempo van en días.</translation>
  </message>
  <message>
    <source>Rank</source>
    <translation>Puesto</translation>
  </message>
  <message>
    <source>Ranking</source>
    <translation>Clasificación de métodos</translation>
  </message>
  <message>
    <source>Raster</source>
    <translation>Ráster</translation>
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
    <source>Read '{name}' as {encoding} text, in the format {title}.</source>
    <translation>Se leyó '{name}' como texto {encoding}, en el formato {title}.</translation>
  </message>
  <message>
    <source>Read '{name}' as {encoding} text, separated by {separator}.</source>
    <translation>Se leyó '{name}' como texto {encoding} separado por {separator}.</translation>
  </message>
  <message>
    <source>Read the sheet '{sheet}' of '{name}'.</source>
    <translation>Se leyó la hoja '{sheet}' de '{name}'.</translation>
  </message>
  <message>
    <source>Read the warning under Findings.</source>
    <translation>Lea la advertencia en Hallazgos.</translation>
  </message>
  <message>
    <source>Read the {count} warnings under Findings.</source>
    <translation>Lea las {count} advertencias en Hallazgos.</translation>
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
    <source>Reason</source>
    <translation>Motivo</translation>
  </message>
  <message>
    <source>Reasons</source>
    <translation>Motivos</translation>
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
    <source>Reliability</source>
    <translation>Fiabilidad</translation>
  </message>
  <message>
    <source>Reliability plot, with the number of points in each group. Sound probabilities follow the diagonal.</source>
    <translation>Gráfico de fiabilidad, con el número de puntos de cada grupo. Las buenas probabilidades siguen la diagonal.</translation>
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
    <source>Remove one, or rename it.</source>
    <translation>Elimine uno, o cámbiele el nombre.</translation>
  </message>
  <message>
    <source>Remove stray coordinates</source>
    <translation>Eliminar coordenadas erróneas</translation>
  </message>
  <message>
    <source>Remove them, or choose to average duplicates or to keep the first.</source>
    <translation>Elimínelos, o elija promediar los duplicados o conservar el primero.</translation>
  </message>
  <message>
    <source>Removed</source>
    <translation>Eliminadas</translation>
  </message>
  <message>
    <source>Repair it with Fix geometries.</source>
    <translation>Repárela con Corregir geometrías.</translation>
  </message>
  <message>
    <source>Repeated places</source>
    <translation>Lugares repetidos</translation>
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
    <source>Residual</source>
    <translation>Residuo</translation>
  </message>
  <message>
    <source>Residual df</source>
    <translation>Gl residuales</translation>
  </message>
  <message>
    <source>Residual error</source>
    <translation>Error residual</translation>
  </message>
  <message>
    <source>Residual sum of squares</source>
    <translation>Suma de cuadrados residual</translation>
  </message>
  <message>
    <source>Residual variogram</source>
    <translation>Variograma de los residuos</translation>
  </message>
  <message>
    <source>Residuals</source>
    <translation>Residuos</translation>
  </message>
  <message>
    <source>Residuals are observed minus predicted, so red is where the map is too low.</source>
    <translation>Los residuos son observado menos predicho, así que el rojo indica dónde el mapa es demasiado bajo.</translation>
  </message>
  <message>
    <source>Restricted log-likelihood</source>
    <translation>Log-verosimilitud restringida</translation>
  </message>
  <message>
    <source>Rise in {loss} when shuffled</source>
    <translation>Aumento de {loss} al permutar</translation>
  </message>
  <message>
    <source>Root mean squared difference</source>
    <translation>Raíz de la diferencia cuadrática media</translation>
  </message>
  <message>
    <source>Root mean squared error</source>
    <translation>Raíz del error cuadrático medio</translation>
  </message>
  <message>
    <source>Row {rows} has more cells than the header. They are in columns of their own; check them.</source>
    <translation>La fila {rows} tiene más celdas que el encabezado. Están en columnas aparte; compruébelas.</translation>
  </message>
  <message>
    <source>Row {row} of '{name}' is blank. Set 'Header row' to another.</source>
    <translation>La fila {row} de '{name}' está en blanco. Indique otra 'Fila de encabezado'.</translation>
  </message>
  <message>
    <source>Rows</source>
    <translation>Filas</translation>
  </message>
  <message>
    <source>Rows at one place disagree: {count:,} rows share {places}, and '{name}' differs within them. The map mixes them, so its pattern may only show which were sampled where. {advice}</source>
    <translation>Hay filas de un mismo lugar que discrepan: {count:,} filas comparten {places}, y '{name}' varía entre ellas. El mapa las mezcla, así que su patrón quizá solo muestre cuáles se muestrearon dónde. {advice}</translation>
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
    <source>Rows to check</source>
    <translation>Filas que revisar</translation>
  </message>
  <message>
    <source>Rows with a place: {placed:,}. Rows without: {unplaced:,}.</source>
    <translation>Filas con lugar: {placed:,}. Filas sin él: {unplaced:,}.</translation>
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
    <source>Samples and barriers</source>
    <translation>Muestras y barreras</translation>
  </message>
  <message>
    <source>Samples are correlated up to a distance of about {major} {units} along azimuth {azimuth:.0f}°, and {minor} across it.</source>
    <translation>Las muestras están correlacionadas hasta una distancia de unos {major} {units} en el acimut {azimuth:.0f}°, y {minor} en la perpendicular.</translation>
  </message>
  <message>
    <source>Samples are correlated up to a distance of about {major} {units}.</source>
    <translation>Las muestras están correlacionadas hasta una distancia de unos {major} {units}.</translation>
  </message>
  <message>
    <source>Score</source>
    <translation>Métrica</translation>
  </message>
  <message>
    <source>Scored</source>
    <translation>Evaluados</translation>
  </message>
  <message>
    <source>Scored on {source}, which the model did not see</source>
    <translation>Evaluado con {source}, que el modelo no vio</translation>
  </message>
  <message>
    <source>Scores</source>
    <translation>Métricas</translation>
  </message>
  <message>
    <source>Scores by depth</source>
    <translation>Métricas por profundidad</translation>
  </message>
  <message>
    <source>Scores of each map</source>
    <translation>Métricas de cada mapa</translation>
  </message>
  <message>
    <source>Scores with whole stations left out, of some steps if there are many. The other must be clearly better.</source>
    <translation>Métricas apartando estaciones enteras, de algunos pasos si hay muchos. La otra debe ser claramente mejor.</translation>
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
    <source>Second value</source>
    <translation>Segundo valor</translation>
  </message>
  <message>
    <source>Secondary</source>
    <translation>Secundario</translation>
  </message>
  <message>
    <source>Secondary measurement error</source>
    <translation>Error de medición secundario</translation>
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
    <source>Secondary variable: {text}</source>
    <translation>Variable secundaria: {text}</translation>
  </message>
  <message>
    <source>Secondary variogram</source>
    <translation>Variograma secundario</translation>
  </message>
  <message>
    <source>Seconds</source>
    <translation>Segundos</translation>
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
    <source>Set the {axis} column too. '{column}' does not hold both coordinates.</source>
    <translation>Indique también la columna {axis}. '{column}' no contiene ambas coordenadas.</translation>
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
    <source>Settings</source>
    <translation>Configuración</translation>
  </message>
  <message>
    <source>Several columns hold '{constituent}': {columns}. Give the right one the title Constituent.</source>
    <translation>Varias columnas contienen '{constituent}': {columns}. Ponga a la correcta el título Constituyente.</translation>
  </message>
  <message>
    <source>Share</source>
    <translation>Proporción</translation>
  </message>
  <message>
    <source>Share above</source>
    <translation>Proporción por encima</translation>
  </message>
  <message>
    <source>Share above the threshold</source>
    <translation>Proporción sobre el umbral</translation>
  </message>
  <message>
    <source>Share classified correctly</source>
    <translation>Proporción bien clasificada</translation>
  </message>
  <message>
    <source>Share classified correctly: {accuracy:.0%}.</source>
    <translation>Proporción clasificada correctamente: {accuracy:.0%}.</translation>
  </message>
  <message>
    <source>Share misclassified</source>
    <translation>Proporción mal clasificada</translation>
  </message>
  <message>
    <source>Share of values inside</source>
    <translation>Proporción de valores dentro</translation>
  </message>
  <message>
    <source>Share of values inside the interval</source>
    <translation>Proporción de valores dentro del intervalo</translation>
  </message>
  <message>
    <source>Share within this distance</source>
    <translation>Proporción a menos de esta distancia</translation>
  </message>
  <message>
    <source>Sheet</source>
    <translation>Hoja</translation>
  </message>
  <message>
    <source>Shores are blue and barrier lines red. Values carry around them, and not across.</source>
    <translation>Las orillas son azules y las líneas de barrera, rojas. Los valores se propagan alrededor de ellas, y no a través.</translation>
  </message>
  <message>
    <source>Significance is corrected for multiple testing: 5 percent overall is {percent:.2g} percent for each test, or |t| above {t:.2f}.</source>
    <translation>La significación se corrige por pruebas múltiples: un 5 por ciento global es un {percent:.2g} por ciento en cada prueba, o |t| mayor que {t:.2f}.</translation>
  </message>
  <message>
    <source>Significant at</source>
    <translation>Significativo en</translation>
  </message>
  <message>
    <source>Simulation needs a variogram with a sill, and Lin and Pow have none. Choose another.</source>
    <translation>La simulación necesita un variograma con meseta, y Lin y Pow no la tienen. Elija otro.</translation>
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
    <source>Skipped {rows} {reason} (feature ids {ids}).</source>
    <translation>Se omite: {rows} {reason} (id. de objetos {ids}).</translation>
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
    <source>Smallest piece: {least} ha.</source>
    <translation>Trozo mínimo: {least} ha.</translation>
  </message>
  <message>
    <source>Smooth terms</source>
    <translation>Términos suaves</translation>
  </message>
  <message>
    <source>Smoothing</source>
    <translation>Suavizado</translation>
  </message>
  <message>
    <source>Smoothing {smoothing:.5g}, {how}: {freedom:.2f} effective degrees of freedom, and noise with a standard deviation of {noise:.4g}.</source>
    <translation>Suavizado {smoothing:.5g}, {how}: {freedom:.2f} grados de libertad efectivos, y ruido con desviación estándar de {noise:.4g}.</translation>
  </message>
  <message>
    <source>So many samples cannot be left out in groups without a refit. Choose folds.</source>
    <translation>Tantas muestras no pueden dejarse fuera por grupos sin reajustar. Elija particiones.</translation>
  </message>
  <message>
    <source>So that no piece is under {least} ha, {moved} ha were given to a neighbouring zone.</source>
    <translation>Para que ningún trozo tenga menos de {least} ha, {moved} ha pasaron a una zona vecina.</translation>
  </message>
  <message>
    <source>Some 'Points to leave out' are not among the samples (feature ids {ids}).</source>
    <translation>Algunos 'Puntos a excluir' no están entre las muestras (id. de objetos {ids}).</translation>
  </message>
  <message>
    <source>Some predictions are negative (down to {lowest:.3g}), although no sample is.</source>
    <translation>Algunas predicciones son negativas (hasta {lowest:.3g}), aunque ninguna muestra lo es.</translation>
  </message>
  <message>
    <source>Some spatial correlation is left ({moran}).</source>
    <translation>Queda algo de correlación espacial ({moran}).</translation>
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
    <source>Spatial correlation</source>
    <translation>Correlación espacial</translation>
  </message>
  <message>
    <source>Spatial correlation of the residuals</source>
    <translation>Correlación espacial de los residuos</translation>
  </message>
  <message>
    <source>Spatial folds</source>
    <translation>Particiones espaciales</translation>
  </message>
  <message>
    <source>Spatial folds are chosen so that test points are as far from the training points as the map is from the samples.</source>
    <translation>Las particiones espaciales se eligen para que los puntos de prueba estén tan lejos de los de ajuste como el mapa de las muestras.</translation>
  </message>
  <message>
    <source>Spherical</source>
    <translation>Esférico</translation>
  </message>
  <message>
    <source>Spline</source>
    <translation>Spline</translation>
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
    <source>Standard deviation now</source>
    <translation>Desviación estándar actual</translation>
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
    <source>Standard error</source>
    <translation>Error estándar</translation>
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
    <source>Standardised residual</source>
    <translation>Residuo estandarizado</translation>
  </message>
  <message>
    <source>Step</source>
    <translation>Paso</translation>
  </message>
  <message>
    <source>Steps apart</source>
    <translation>Pasos de separación</translation>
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
    <source>Steps that are mapped each on its own must be refitted to leave a station out. Use cross_validate.</source>
    <translation>Los pasos que se mapean por separado deben reajustarse para dejar fuera una estación. Use cross_validate.</translation>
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
    <source>Such pairs raise the nugget. Check their values and their coordinates.</source>
    <translation>Esos pares suben la pepita. Compruebe sus valores y sus coordenadas.</translation>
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
    <source>Summary</source>
    <translation>Resumen</translation>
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
    <source>Taken</source>
    <translation>Elegida</translation>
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
    <source>Term</source>
    <translation>Término</translation>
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
    <source>That includes the change from step to step. Within a step, the median R² is {median:.2f}.</source>
    <translation>Eso incluye el cambio de un paso a otro. Dentro de un paso, la mediana del R² es {median:.2f}.</translation>
  </message>
  <message>
    <source>That includes the change from step to step. Within most steps, their own mean would miss by less.</source>
    <translation>Eso incluye el cambio de un paso a otro. Dentro de la mayoría de los pasos, su propia media erraría menos.</translation>
  </message>
  <message>
    <source>That includes the change with depth. Within a band of depth, the median R² is {r2:.2f}.</source>
    <translation>Eso incluye el cambio con la profundidad. Dentro de una franja de profundidad, la mediana del R² es {r2:.2f}.</translation>
  </message>
  <message>
    <source>The Dask cluster at {address} has no workers. {remedy}</source>
    <translation>El clúster Dask de {address} no tiene trabajadores. {remedy}</translation>
  </message>
  <message>
    <source>The Dask cluster failed ({kind}: {error}). Its scheduler and workers need the same versions of Python, geostatmap, numpy and scipy as QGIS has. {remedy}</source>
    <translation>El clúster Dask falló ({kind}: {error}). Su planificador y sus trabajadores necesitan las mismas versiones de Python, geostatmap, numpy y scipy que QGIS. {remedy}</translation>
  </message>
  <message>
    <source>The Dask scheduler at {address} cannot be reached ({error}). {remedy}</source>
    <translation>El planificador Dask de {address} no responde ({error}). {remedy}</translation>
  </message>
  <message>
    <source>The GLS trend is approximate: it uses Vecchia's method.</source>
    <translation>La tendencia GLS es aproximada: usa el método de Vecchia.</translation>
  </message>
  <message>
    <source>The Matérn smoothness must be above 0. Leave it unset to choose one.</source>
    <translation>La suavidad de Matérn debe ser mayor que 0. Déjela sin definir para que se elija.</translation>
  </message>
  <message>
    <source>The Matérn smoothness nu must be from 0.01 to {most:g}.</source>
    <translation>La suavidad nu de Matérn debe estar entre 0.01 y {most:g}.</translation>
  </message>
  <message>
    <source>The Python call is on the clipboard.</source>
    <translation>La llamada de Python está en el portapapeles.</translation>
  </message>
  <message>
    <source>The anisotropy ratio is minor over major range, above 0 and at most 1; the azimuth is in degrees.</source>
    <translation>La razón de anisotropía es el alcance menor entre el mayor, mayor que 0 y como máximo 1; el acimut va en grados.</translation>
  </message>
  <message>
    <source>The area has only {cells:,} cells for {count} sites. Use a smaller cell size, or check the mask and covariates.</source>
    <translation>El área solo tiene {cells:,} celdas para {count} sitios. Use celdas menores, o compruebe la máscara y las covariables.</translation>
  </message>
  <message>
    <source>The area nearest to each sample, clipped to the mask or the extent.</source>
    <translation>El área más cercana a cada muestra, recortada a la máscara o a la extensión.</translation>
  </message>
  <message>
    <source>The bandwidth cannot be negative. Use 0 to have it selected.</source>
    <translation>El ancho de banda no puede ser negativo. Use 0 para que se elija.</translation>
  </message>
  <message>
    <source>The bandwidth is so small that each point is fitted by itself. Raise it, or use 0.</source>
    <translation>El ancho de banda es tan pequeño que cada punto se ajusta solo. Auméntelo, o use 0.</translation>
  </message>
  <message>
    <source>The bandwidth search is approximate: it used about 2,000 of the points, and windows of limited size.</source>
    <translation>La búsqueda del ancho de banda es aproximada: usó unos 2,000 puntos y ventanas de tamaño limitado.</translation>
  </message>
  <message>
    <source>The barriers did not help at the samples. {scores} Keep them only if you know that they are real.</source>
    <translation>Las barreras no ayudaron en las muestras. {scores} Consérvelas solo si sabe que son reales.</translation>
  </message>
  <message>
    <source>The barriers helped: they cut the error by {gain:.0%}. {scores}</source>
    <translation>Las barreras ayudaron: redujeron el error un {gain:.0%}. {scores}</translation>
  </message>
  <message>
    <source>The barriers leave no open area that is wide enough to map. Check them and the mask.</source>
    <translation>Las barreras no dejan ningún área abierta lo bastante ancha para mapear. Compruébelas, y también la máscara.</translation>
  </message>
  <message>
    <source>The barriers made little difference at the samples. {scores} They may still matter where there are none.</source>
    <translation>Las barreras apenas influyeron en las muestras. {scores} Aún pueden importar donde no hay muestras.</translation>
  </message>
  <message>
    <source>The blend's weights: {weights}.</source>
    <translation>Los pesos de la mezcla: {weights}.</translation>
  </message>
  <message>
    <source>The block size cannot be negative. Use 0 to predict at points.</source>
    <translation>El tamaño de bloque no puede ser negativo. Use 0 para predecir en puntos.</translation>
  </message>
  <message>
    <source>The breaks '{text}' cannot be read. Write them like 4, 6.5, 1200, with no separator of thousands.</source>
    <translation>Los cortes '{text}' no se pueden leer. Escríbalos como 4, 6.5, 1200, sin separador de miles.</translation>
  </message>
  <message>
    <source>The breaks apply to the raster's first band.</source>
    <translation>Los cortes se aplican a la primera banda del ráster.</translation>
  </message>
  <message>
    <source>The calculation is numerically singular ({error}). Look for extreme values or nearly identical covariates, or choose a simpler model.</source>
    <translation>El cálculo es numéricamente singular ({error}). Busque valores extremos o covariables casi idénticas, o elija un modelo más simple.</translation>
  </message>
  <message>
    <source>The call that reproduces the winner</source>
    <translation>La llamada que reproduce el ganador</translation>
  </message>
  <message>
    <source>The candidates compared, with the choice marked. Anisotropy is kept when it raises the restricted likelihood clearly. Another model replaces the exponential only if it fits better and also predicts better across gaps as wide as those on the map.</source>
    <translation>Los candidatos comparados, con el elegido marcado. La anisotropía se conserva si sube claramente la verosimilitud restringida. Otro modelo sustituye al exponencial solo si se ajusta mejor y además predice mejor a través de huecos tan anchos como los del mapa.</translation>
  </message>
  <message>
    <source>The cell size is {length}, so the whole map is one cell. It is in {units}.</source>
    <translation>El tamaño de celda es {length}, así que todo el mapa es una celda. Va en {units}.</translation>
  </message>
  <message>
    <source>The cell size must be above 0: a finite number, or two. Leave it unset for a default.</source>
    <translation>El tamaño de celda debe ser mayor que 0: un número finito, o dos. Déjelo sin definir para usar el predeterminado.</translation>
  </message>
  <message>
    <source>The censoring flag '{field}' holds '{text}' in the row with feature id {id}. Use 1, true or &lt; where the value is a detection limit, &gt; where it is an upper limit, and 0 or nothing elsewhere.</source>
    <translation>El indicador de no detectado '{field}' contiene '{text}' en la fila con id. de objeto {id}. Use 1, true o &lt; donde el valor sea un límite de detección, &gt; donde sea un límite superior, y 0 o nada en el resto.</translation>
  </message>
  <message>
    <source>The circular model is not valid across the globe. Choose the spherical or exponential.</source>
    <translation>El modelo circular no es válido en todo el globo. Elija el esférico o el exponencial.</translation>
  </message>
  <message>
    <source>The coefficients '{text}' are not all numbers. Write them like 2.9, -1.3.</source>
    <translation>Los coeficientes '{text}' no son todos números. Escríbalos como 2.9, -1.3.</translation>
  </message>
  <message>
    <source>The coordinate reference system cannot be read</source>
    <translation>No se puede leer el sistema de referencia de coordenadas</translation>
  </message>
  <message>
    <source>The coordinates are a site's own, with no CRS.</source>
    <translation>Las coordenadas son propias del sitio, sin SRC.</translation>
  </message>
  <message>
    <source>The coordinates look like longitudes and latitudes, but were taken to be planar, which distorts distances. If they are degrees, pass them through WorkingSpace.of(xy, "EPSG:4326").coordinates first.</source>
    <translation>Las coordenadas parecen longitudes y latitudes, pero se tomaron como planas, lo que distorsiona las distancias. Si son grados, páselas primero por WorkingSpace.of(xy, "EPSG:4326").coordinates.</translation>
  </message>
  <message>
    <source>The covariance model is adequate.</source>
    <translation>El modelo de covarianza es adecuado.</translation>
  </message>
  <message>
    <source>The data frame has no column '{column}'. It has: {columns}.</source>
    <translation>La tabla de datos no tiene la columna '{column}'. Tiene: {columns}.</translation>
  </message>
  <message>
    <source>The dates in '{name}' could have the day or the month first: {label} is {one} or {other}, and no other date tells. Set 'Order of day and month', or write dates like 2024-01-31.</source>
    <translation>Las fechas de '{name}' podrían tener primero el día o el mes: {label} es {one} o {other}, y ninguna otra fecha lo aclara. Defina 'Orden de día y mes', o escriba las fechas como 2024-01-31.</translation>
  </message>
  <message>
    <source>The decimal mark in '{table}' is {mark}.</source>
    <translation>El signo decimal de '{table}' es {mark}.</translation>
  </message>
  <message>
    <source>The depths in '{name}' are text, such as {labels}. Give numbers.</source>
    <translation>Las profundidades de '{name}' son texto, como {labels}. Indique números.</translation>
  </message>
  <message>
    <source>The depths to map must be finite numbers. {remedy}</source>
    <translation>Las profundidades a mapear deben ser números finitos. {remedy}</translation>
  </message>
  <message>
    <source>The difference takes its grid. Of several bands, the one shown is used, or else the first.</source>
    <translation>La diferencia toma su cuadrícula. Si hay varias bandas, se usa la que se muestra o, si no, la primera.</translation>
  </message>
  <message>
    <source>The easting in row {rows} is far from the rest, but would lie beside them in UTM zone {zone}. It was kept. If it is from that zone, add a column 'UTM zone' with each row's own.</source>
    <translation>La coordenada este de la fila {rows} está lejos de las demás, pero quedaría junto a ellas en la zona UTM {zone}. Se conservó. Si es de esa zona, añada una columna 'Zona UTM' con la de cada fila.</translation>
  </message>
  <message>
    <source>The exceedance map needs a threshold. Set 'Threshold', or skip that output.</source>
    <translation>El mapa de superación necesita un umbral. Defina 'Umbral' u omita esa salida.</translation>
  </message>
  <message>
    <source>The exponent of Pow must lie between 0 and 2, not {exponent:g}.</source>
    <translation>El exponente de Pow debe estar entre 0 y 2, y no {exponent:g}.</translation>
  </message>
  <message>
    <source>The extent has no end. Give it as xmin, xmax, ymin, ymax, or leave it unset.</source>
    <translation>La extensión no tiene fin. Indíquela como xmin, xmax, ymin, ymax, o déjela sin definir.</translation>
  </message>
  <message>
    <source>The extent is empty. Give it as xmin, xmax, ymin, ymax, or leave it unset.</source>
    <translation>La extensión está vacía. Indíquela como xmin, xmax, ymin, ymax, o déjela sin definir.</translation>
  </message>
  <message>
    <source>The field and the raster '{name}' disagree: at the points the field is {factor:.3g} times the raster.{feet} The model is fitted to the field and mapped with the raster, so the map is wrong unless their units match. Convert one of them.</source>
    <translation>El campo y el ráster '{name}' no coinciden: en los puntos, el campo es {factor:.3g} veces el ráster.{feet} El modelo se ajusta con el campo y se mapea con el ráster, así que el mapa es erróneo si sus unidades difieren. Convierta uno de los dos.</translation>
  </message>
  <message>
    <source>The field is empty.</source>
    <translation>El campo está vacío.</translation>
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
    <source>The file does not say in which system. Set the CRS or, for a site's own grid, tick 'Local grid'.</source>
    <translation>El archivo no dice en qué sistema. Defina el SRC o, para una cuadrícula propia del sitio, marque 'Cuadrícula local'.</translation>
  </message>
  <message>
    <source>The file holds several constituents. Choose the one to map, or none to import them all.</source>
    <translation>El archivo contiene varios constituyentes. Elija el que desea cartografiar, o ninguno para importarlos todos.</translation>
  </message>
  <message>
    <source>The file of '{name}' holds several rasters. Add the one that you want as a layer of its own.</source>
    <translation>El archivo de '{name}' contiene varios rásteres. Añada el que quiere como capa aparte.</translation>
  </message>
  <message>
    <source>The first at each place was kept.</source>
    <translation>Se conservó el primero de cada lugar.</translation>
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
    <source>The first {count} of {total:,} are listed; the table of scores has them all.</source>
    <translation>Se listan los primeros {count} de {total:,} en total; la tabla de métricas los tiene todos.</translation>
  </message>
  <message>
    <source>The fit is approximate: it used {most} of the points.</source>
    <translation>El ajuste es aproximado: usó {most} de los puntos.</translation>
  </message>
  <message>
    <source>The fit is approximate: with this many points it uses Vecchia's approximation to the likelihood.</source>
    <translation>El ajuste es aproximado: con tantos puntos usa la aproximación de Vecchia a la verosimilitud.</translation>
  </message>
  <message>
    <source>The forest is approximate: each tree is grown on {count:,} of the points.</source>
    <translation>El bosque es aproximado: cada árbol crece con {count:,} de los puntos.</translation>
  </message>
  <message>
    <source>The format of {path} is not known. End the file's name in .gpkg.</source>
    <translation>El formato de {path} es desconocido. Termine el nombre del archivo en .gpkg.</translation>
  </message>
  <message>
    <source>The formula has a fault at position {position}: {problem}</source>
    <translation>La fórmula tiene un fallo en la posición {position}: {problem}</translation>
  </message>
  <message>
    <source>The formula has no predictors. Name some, or leave it empty.</source>
    <translation>La fórmula no tiene predictores. Nombre algunos, o déjela vacía.</translation>
  </message>
  <message>
    <source>The formula has no terms. Give it a covariate, or 1 for a constant mean.</source>
    <translation>La fórmula no tiene términos. Dele una covariable, o 1 para una media constante.</translation>
  </message>
  <message>
    <source>The formula makes more than {most} columns. Use fewer interactions, and check that no continuous covariate is being read as classes.</source>
    <translation>La fórmula da más de {most} columnas. Use menos interacciones, y compruebe que ninguna covariable continua se lee como clases.</translation>
  </message>
  <message>
    <source>The gain is how much lower the leave-one-out RMSE is with a covariate than without it, with the others in place and on the least skewed scale. Covariates that say the same thing each gain little.</source>
    <translation>La mejora es cuánto baja el RMSE dejando uno fuera con una covariable frente a sin ella, con las demás presentes y en la escala menos asimétrica. Las covariables que dicen lo mismo mejoran poco cada una.</translation>
  </message>
  <message>
    <source>The global model.</source>
    <translation>El modelo global.</translation>
  </message>
  <message>
    <source>The group in {groups} tells them apart. If they are different sites, map one at a time: {how}.</source>
    <translation>El grupo de {groups} las distingue. Si son sitios distintos, mapee uno cada vez: {how}.</translation>
  </message>
  <message>
    <source>The harvester stood still or crawled, or logged one place twice.</source>
    <translation>La cosechadora estaba parada o muy lenta, o registró dos veces un lugar.</translation>
  </message>
  <message>
    <source>The harvester was emptying or slowing.</source>
    <translation>La cosechadora se estaba vaciando o frenando.</translation>
  </message>
  <message>
    <source>The harvester was still filling.</source>
    <translation>La cosechadora aún se estaba llenando.</translation>
  </message>
  <message>
    <source>The header of '{table}' lacks some names. Add them, or set 'Header row' to 0.</source>
    <translation>Al encabezado de '{table}' le faltan nombres. Añádalos, o ponga 'Fila de encabezado' en 0.</translation>
  </message>
  <message>
    <source>The horizontal ranges rest on only {count} profiles, so they and the map's uncertainty are rough.</source>
    <translation>Los alcances horizontales se basan en solo {count} perfiles, así que ellos y la incertidumbre del mapa son aproximados.</translation>
  </message>
  <message>
    <source>The interval probability must lie between 0 and 1, such as 0.95.</source>
    <translation>La probabilidad del intervalo debe estar entre 0 y 1, como 0.95.</translation>
  </message>
  <message>
    <source>The interval's probability must lie between 0 and 1, such as 0.95, not {level:g}.</source>
    <translation>La probabilidad del intervalo debe estar entre 0 y 1, como 0.95, y no {level:g}.</translation>
  </message>
  <message>
    <source>The kriging system is singular: under this variogram some points are indistinguishable from their neighbours. Add a small nugget, or choose the exponential model.</source>
    <translation>El sistema de kriging es singular: con este variograma, algunos puntos no se distinguen de sus vecinos. Añada una pequeña pepita, o elija el modelo exponencial.</translation>
  </message>
  <message>
    <source>The latitude or northing. Found by its name if empty.</source>
    <translation>La latitud o coordenada norte. Si se deja vacía, se busca por su nombre.</translation>
  </message>
  <message>
    <source>The layer '{layer}' has no CRS. Its coordinates lie near those of '{lender}', so it is taken to have the same CRS. If it has another, assign that to the layer.</source>
    <translation>La capa '{layer}' no tiene SRC. Sus coordenadas están cerca de las de '{lender}', así que se supone que tiene el mismo SRC. Si tiene otro, asígnelo a la capa.</translation>
  </message>
  <message>
    <source>The layer '{layer}' has no rows to clean. Check its filter and the selection.</source>
    <translation>La capa '{layer}' no tiene filas que depurar. Compruebe su filtro y la selección.</translation>
  </message>
  <message>
    <source>The layer '{layer}' has {count:,} features, and the limit is {most:,}. Use Random extract.</source>
    <translation>La capa '{layer}' tiene {count:,} objetos, y el límite es {most:,}. Use Extracción aleatoria.</translation>
  </message>
  <message>
    <source>The layer '{layer}' holds lines. Turn them into points first, with Extract vertices or Centroids.</source>
    <translation>La capa '{layer}' contiene líneas. Conviértalas antes en puntos, con Extraer vértices o Centroides.</translation>
  </message>
  <message>
    <source>The layer '{layer}' is a table with no geometry. Make points from its coordinate fields with Create points layer from table.</source>
    <translation>La capa '{layer}' es una tabla sin geometría. Cree puntos con sus campos de coordenadas mediante Crear capa de puntos a partir de tabla.</translation>
  </message>
  <message>
    <source>The layer '{layer}' lacks the covariate field '{name}'. Add it, or a raster with that name.</source>
    <translation>A la capa '{layer}' le falta el campo de covariable '{name}'. Añádalo, o un ráster con ese nombre.</translation>
  </message>
  <message>
    <source>The layer '{name}' has no field '{field}'. Choose one of: {names}.{hint}</source>
    <translation>La capa '{name}' no tiene el campo '{field}'. Elija uno de: {names}.{hint}</translation>
  </message>
  <message>
    <source>The layer '{name}' shows band {number} of {band_count}, so only that band is used. To use them all, choose its file in place of the layer.</source>
    <translation>La capa '{name}' muestra la banda {number} de {band_count}, así que solo se usa esa banda. Para usarlas todas, elija su archivo en lugar de la capa.</translation>
  </message>
  <message>
    <source>The layer already has a field '{column}', so the new one is called '{name}'.</source>
    <translation>La capa ya tiene un campo '{column}', así que el nuevo se llama '{name}'.</translation>
  </message>
  <message>
    <source>The layer has no CRS, but its coordinates could be degrees.</source>
    <translation>La capa no tiene SRC, pero sus coordenadas podrían ser grados.</translation>
  </message>
  <message>
    <source>The layer has no CRS, so its coordinates are treated as planar.</source>
    <translation>La capa no tiene SRC, así que sus coordenadas se tratan como planas.</translation>
  </message>
  <message>
    <source>The layer is labelled {crs}, but its coordinates could be degrees.</source>
    <translation>La capa está etiquetada como {crs}, pero sus coordenadas podrían ser grados.</translation>
  </message>
  <message>
    <source>The layer is not changed. To undo this, clear 'Points to leave out'.</source>
    <translation>La capa no se modifica. Para deshacerlo, vacíe 'Puntos a excluir'.</translation>
  </message>
  <message>
    <source>The layer's CRS is longitude and latitude, but its coordinates are not: {extent}. Assign the CRS that they are really in, and check that x and y are not swapped.</source>
    <translation>El SRC de la capa es de longitud y latitud, pero sus coordenadas no: {extent}. Asigne el SRC en que realmente están, y compruebe que x e y no están intercambiadas.</translation>
  </message>
  <message>
    <source>The leading methods on a coarse grid, with one colour scale.</source>
    <translation>Los mejores métodos en una cuadrícula gruesa, con una misma escala de color.</translation>
  </message>
  <message>
    <source>The limit</source>
    <translation>El límite</translation>
  </message>
  <message>
    <source>The linear covariates.</source>
    <translation>Las covariables lineales.</translation>
  </message>
  <message>
    <source>The lines of '{layer}' were read as {points} at equal steps. Unless validation holds out whole passes, each is predicted from its own line, and the scores flatter the map. For a true test, predict at spot heights or other points that carry the variable.</source>
    <translation>Las líneas de '{layer}' se leyeron como {points} a pasos iguales. Salvo que la validación aparte pasadas enteras, cada uno se predice desde su propia línea, y las métricas favorecen al mapa. Para una prueba real, prediga en puntos acotados u otros puntos que tengan la variable.</translation>
  </message>
  <message>
    <source>The local regressions at the samples.</source>
    <translation>Las regresiones locales en las muestras.</translation>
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
    <source>The lower limit falls to {lowest:.3g}, although no sample is negative. If '{name}' cannot be, set 'Lowest possible value' to 0.</source>
    <translation>El límite inferior baja hasta {lowest:.3g}, aunque ninguna muestra es negativa. Si '{name}' no puede serlo, ponga 'Valor más bajo posible' en 0.</translation>
  </message>
  <message>
    <source>The lowest possible value, {low:g}, must be below the highest, {high:g}.</source>
    <translation>El valor más bajo posible, {low:g}, debe ser menor que el más alto, {high:g}.</translation>
  </message>
  <message>
    <source>The map averages {mapped} of {tried} kriging models, each weighted by how well it predicts samples that are left out. They work on {scales}. Its uncertainty follows the errors nearby. Both are judged at the distance that each cell lies from the samples.</source>
    <translation>El mapa promedia {mapped} de {tried} modelos de kriging, ponderados según lo bien que predicen las muestras apartadas. Esos modelos trabajan con {scales}. Su incertidumbre sigue a los errores cercanos. Ambas cosas se juzgan a la distancia a la que cada celda está de las muestras.</translation>
  </message>
  <message>
    <source>The map has the {columns} by {rows} cells of '{first}', which is listed first, although those of '{name}' are {times:.0f} times finer. To use those, list it first, or set the cell size.</source>
    <translation>El mapa tiene las {columns} por {rows} celdas de '{first}', que va primero, aunque las de '{name}' son {times:.0f} veces más finas. Para usar esas, póngalo primero o indique el tamaño de celda.</translation>
  </message>
  <message>
    <source>The map is approximate: kriging from all the points at once did not pass its check with this variogram, so each part of the map uses its nearest points and a thinning of the farther ones. Slopes and contours may show where the parts meet. A larger nugget, or the exponential model, usually allows the exact map.</source>
    <translation>El mapa es aproximado: el kriging con todos los puntos a la vez no pasó su comprobación con este variograma, así que cada parte del mapa usa sus puntos más cercanos y una selección de los lejanos. Las pendientes y las curvas de nivel pueden mostrar dónde se unen las partes. Una pepita mayor, o el modelo exponencial, suele permitir el mapa exacto.</translation>
  </message>
  <message>
    <source>The map is approximate: with this many points, each cell uses the nearest {count}.</source>
    <translation>El mapa es aproximado: con tantos puntos, el número de vecinos de cada celda es {count}.</translation>
  </message>
  <message>
    <source>The map is approximate: with this many points, it is made in overlapping patches that are blended.</source>
    <translation>El mapa es aproximado: con tantos puntos, se hace en parches solapados que se funden.</translation>
  </message>
  <message>
    <source>The map is not validated. {error}</source>
    <translation>El mapa no está validado. {error}</translation>
  </message>
  <message>
    <source>The map is that of kriging from all the points, but only to about {error:.1%} of the data's standard deviation. A larger nugget, or the exponential model, usually makes it exact.</source>
    <translation>El mapa es el del kriging con todos los puntos, pero solo con precisión de un {error:.1%} de la desviación estándar de los datos. Una pepita mayor, o el modelo exponencial, suele hacerlo exacto.</translation>
  </message>
  <message>
    <source>The map is that of kriging from all the points. It was solved by iteration, and checked to a thousandth of the data's standard deviation. Its own standard deviation is found locally, to within a few percent.</source>
    <translation>El mapa es el del kriging con todos los puntos. Se resolvió por iteración y se comprobó hasta una milésima de la desviación estándar de los datos. Su propia desviación estándar se halla localmente, con un error de unos pocos por ciento.</translation>
  </message>
  <message>
    <source>The map is that of one kriging model. Its uncertainty follows the errors nearby.</source>
    <translation>El mapa es el de un solo modelo de kriging. Su incertidumbre sigue a los errores cercanos.</translation>
  </message>
  <message>
    <source>The map takes this raster's grid and CRS.</source>
    <translation>El mapa toma la malla y el SRC de este ráster.</translation>
  </message>
  <message>
    <source>The map was not validated.</source>
    <translation>El mapa no se validó.</translation>
  </message>
  <message>
    <source>The map's extent is empty, or cannot be expressed in the output CRS. Check the extent and the CRS.</source>
    <translation>La extensión del mapa está vacía, o no se puede expresar en el SRC de salida. Compruebe la extensión y el SRC.</translation>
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
    <source>The maps side by side</source>
    <translation>Los mapas lado a lado</translation>
  </message>
  <message>
    <source>The mask '{layer}' has no polygons with an area. Check its filter and selection.</source>
    <translation>La máscara '{layer}' no tiene polígonos con área. Compruebe su filtro y selección.</translation>
  </message>
  <message>
    <source>The mask '{layer}' has no polygons. Choose a polygon layer, and check its filter and selection.</source>
    <translation>La máscara '{layer}' no tiene polígonos. Elija una capa de polígonos y compruebe su filtro y selección.</translation>
  </message>
  <message>
    <source>The mask cannot be rasterised</source>
    <translation>La máscara no se puede rasterizar</translation>
  </message>
  <message>
    <source>The mask does not overlap the raster. The mask's extent is {mask}; the raster's is {raster}. Check that each layer has the right CRS.</source>
    <translation>La máscara no se solapa con el ráster. La extensión de la máscara es {mask}; la del ráster es {raster}. Compruebe que cada capa tiene el SRC correcto.</translation>
  </message>
  <message>
    <source>The mask holds no cell of the raster. Check its CRS, or use a raster with smaller cells.</source>
    <translation>La máscara no contiene ninguna celda del ráster. Compruebe su SRC, o use un ráster de celdas menores.</translation>
  </message>
  <message>
    <source>The mask is to be a barrier, but there is no mask. Choose the lake or the field as 'Mask', or switch that off.</source>
    <translation>La máscara debe ser una barrera, pero no hay máscara. Elija el lago o el campo como 'Máscara', o desactive esa opción.</translation>
  </message>
  <message>
    <source>The mask's edge is a barrier</source>
    <translation>El borde de la máscara es una barrera</translation>
  </message>
  <message>
    <source>The mean of a polygon can have one transform, not two.</source>
    <translation>La media de un polígono puede tener una transformación, no dos.</translation>
  </message>
  <message>
    <source>The mean of {some}, with its {level:g}% interval.</source>
    <translation>La media para {some}, con su intervalo del {level:g}% de probabilidad.</translation>
  </message>
  <message>
    <source>The means of the polygons are in no output. Choose a place for '{label}'.</source>
    <translation>Las medias de los polígonos no están en ninguna salida. Elija un destino para '{label}'.</translation>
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
    <source>The measured values, each on its own scale.</source>
    <translation>Los valores medidos, cada uno en su escala.</translation>
  </message>
  <message>
    <source>The measurement error '{field}' has no values. Choose another field, or none.</source>
    <translation>El error de medición '{field}' no tiene valores. Elija otro campo, o ninguno.</translation>
  </message>
  <message>
    <source>The measurement error '{field}' is negative in {rows} (feature ids {ids}). It is a standard deviation: correct it, or set it to NULL if unknown.</source>
    <translation>El error de medición '{field}' es negativo en {rows} (id. de objetos {ids}). Es una desviación estándar: corríjalo, o déjelo en NULL si se desconoce.</translation>
  </message>
  <message>
    <source>The minimum number of neighbours, {minimum}, is above their number, {count}. Lower it.</source>
    <translation>El mínimo de vecinos, {minimum}, es mayor que su número, {count}. Redúzcalo.</translation>
  </message>
  <message>
    <source>The minimum of {minimum} neighbours is more than the {count} points. Lower it.</source>
    <translation>El mínimo de {minimum} vecinos es mayor que los {count} puntos. Redúzcalo.</translation>
  </message>
  <message>
    <source>The model, and the pairs of {count} steps, each without its trend and scaled by its own sill.</source>
    <translation>El modelo, y los pares de {count} pasos, cada uno sin su tendencia y escalado por su meseta.</translation>
  </message>
  <message>
    <source>The most influential points. Check their values and covariates for mistakes.</source>
    <translation>Los puntos más influyentes. Revise si hay errores en sus valores y covariables.</translation>
  </message>
  <message>
    <source>The most useful first, with the mean variance once each is added.</source>
    <translation>Primero los más útiles, con la varianza media tras añadir cada uno.</translation>
  </message>
  <message>
    <source>The neighbourhood holds up to {count:,} points, and the limit is {most:,}. Give fewer neighbours or a smaller radius, or leave both at 0 for the automatic choice.</source>
    <translation>El vecindario contiene hasta {count:,} puntos, y el límite es {most:,}. Indique menos vecinos o un radio menor, o deje ambos en 0 para la elección automática.</translation>
  </message>
  <message>
    <source>The new coordinates must have the old shape.</source>
    <translation>Las nuevas coordenadas deben tener la forma anterior.</translation>
  </message>
  <message>
    <source>The nugget cannot be negative. Leave it unset to fit it.</source>
    <translation>La pepita no puede ser negativa. Déjela sin definir para ajustarla.</translation>
  </message>
  <message>
    <source>The nugget was fixed at 0. {cause}, so it was regularised with a nugget of {nugget:.3g}.</source>
    <translation>La pepita se fijó en 0. {cause}, así que se regularizó con una pepita de {nugget:.3g}.</translation>
  </message>
  <message>
    <source>The nugget, which is noise or variation finer than the sampling, is {share:.0%} of the sill.</source>
    <translation>La pepita, que es ruido o variación más fina que el muestreo, es el {share:.0%} de la meseta.</translation>
  </message>
  <message>
    <source>The number of committees must be from 1 to 100, not {committees}.</source>
    <translation>El número de comités debe estar entre 1 y 100, y no {committees}.</translation>
  </message>
  <message>
    <source>The number of instances must be from 0 to {most}.</source>
    <translation>El número de instancias debe estar entre 0 y {most}.</translation>
  </message>
  <message>
    <source>The number of realisations must be from 1 to {most:,}.</source>
    <translation>El número de realizaciones debe estar entre 1 y {most:,}.</translation>
  </message>
  <message>
    <source>The number of sites must be from 1 to {most}.</source>
    <translation>El número de sitios debe estar entre 1 y {most}.</translation>
  </message>
  <message>
    <source>The number of the row that names the columns, or 0 if there is none.</source>
    <translation>El número de la fila que nombra las columnas, o 0 si no hay ninguna.</translation>
  </message>
  <message>
    <source>The other's</source>
    <translation>El de la otra</translation>
  </message>
  <message>
    <source>The out-of-bag residuals are kriged and added.</source>
    <translation>Los residuos fuera de bolsa se interpolan por kriging y se suman.</translation>
  </message>
  <message>
    <source>The output '{label}' cannot be created. Choose another place.</source>
    <translation>No se puede crear la salida '{label}'. Elija otro lugar.</translation>
  </message>
  <message>
    <source>The output {path} already holds other layers ({layers}), which would be lost. Choose another file. To add a table to a GeoPackage, use 'Save to GeoPackage' or file.gpkg|layername=table.</source>
    <translation>La salida {path} ya contiene otras capas ({layers}), que se perderían. Elija otro archivo. Para añadir una tabla a un GeoPackage, use 'Guardar en GeoPackage' o archivo.gpkg|layername=tabla.</translation>
  </message>
  <message>
    <source>The output {path} is a folder or a device. Give a file name.</source>
    <translation>La salida {path} es una carpeta o un dispositivo. Indique un nombre de archivo.</translation>
  </message>
  <message>
    <source>The output {path} is also an input, or holds one, and inputs are never changed. Choose another file.</source>
    <translation>La salida {path} también es una entrada, o contiene una, y las entradas nunca se modifican. Elija otro archivo.</translation>
  </message>
  <message>
    <source>The output {path} is read-only. Choose another file.</source>
    <translation>La salida {path} es de solo lectura. Elija otro archivo.</translation>
  </message>
  <message>
    <source>The output {path} would also write {name}, which belongs to an input. Choose another name.</source>
    <translation>La salida {path} también escribiría {name}, que pertenece a una entrada. Elija otro nombre.</translation>
  </message>
  <message>
    <source>The output {path} would also write {name}, which belongs to another output. Choose another name.</source>
    <translation>La salida {path} también escribiría {name}, que pertenece a otra salida. Elija otro nombre.</translation>
  </message>
  <message>
    <source>The output's layer '{layer}' is being edited, and the edits would be lost. Stop editing it, or choose another file.</source>
    <translation>La capa de salida '{layer}' está en edición, y los cambios se perderían. Termine la edición o elija otro archivo.</translation>
  </message>
  <message>
    <source>The part of the map that the trend explains.</source>
    <translation>La parte del mapa que explica la tendencia.</translation>
  </message>
  <message>
    <source>The places to predict at lack the covariate '{name}'. Supply it there too.</source>
    <translation>A los lugares donde predecir les falta la covariable '{name}'. Indíquela también allí.</translation>
  </message>
  <message>
    <source>The places to predict at must have as many coordinates as the samples.</source>
    <translation>Los lugares donde predecir deben tener tantas coordenadas como las muestras.</translation>
  </message>
  <message>
    <source>The plots are left out. {problem}</source>
    <translation>Se omiten los gráficos. {problem}</translation>
  </message>
  <message>
    <source>The point is in none of the mask's polygons.</source>
    <translation>El punto no está en ningún polígono de la máscara.</translation>
  </message>
  <message>
    <source>The points all lie on one line. {what} needs points that spread in two directions. Add points off the line, or use ordinary kriging or inverse distance.</source>
    <translation>Todos los puntos están en una línea. {what} necesita puntos repartidos en dos direcciones. Añada puntos fuera de la línea, o use el kriging ordinario o la distancia inversa.</translation>
  </message>
  <message>
    <source>The points are too far apart for a projection, so distances are chords of the sphere, in metres.</source>
    <translation>Los puntos están demasiado separados para una proyección, así que las distancias son cuerdas de la esfera, en metros.</translation>
  </message>
  <message>
    <source>The points do not overlap the mask. Their extent is {points}, and the mask's is {mask}. Check the CRS of each layer.</source>
    <translation>Los puntos no se solapan con la máscara. Su extensión es {points}, y la de la máscara es {mask}. Compruebe el SRC de cada capa.</translation>
  </message>
  <message>
    <source>The points do not overlap {what}. The points' extent is {points}; the extent of {what} is {theirs}. Check that each layer has the right CRS, and assign one (Layer &gt; Set CRS of Layers) where it is missing or wrong. Longitude and latitude are usually EPSG:4326.</source>
    <translation>Los puntos no se solapan con {what}. La extensión de los puntos es {points}; para {what} es {theirs}. Compruebe que cada capa tiene el SRC correcto, y asígnelo (Capa &gt; Establecer SRC de la capa) donde falte o sea erróneo. Longitud y latitud suelen ser EPSG:4326.</translation>
  </message>
  <message>
    <source>The points lie along tracks about {swath} apart, so the cells are {length} wide.</source>
    <translation>Los puntos están en pasadas a unos {swath} entre sí, así que las celdas miden {length} de lado.</translation>
  </message>
  <message>
    <source>The points lie along tracks, and those of one pass share an error with a standard deviation of {sd:.3g}. It was taken out, since it would stripe the map.</source>
    <translation>Los puntos están a lo largo de pasadas, y los de una pasada comparten un error con desviación estándar de {sd:.3g}. Se eliminó, porque rayaría el mapa.</translation>
  </message>
  <message>
    <source>The points lie along tracks. With these variogram settings their values are used as they are; if the map is striped, set Tracks to Level.</source>
    <translation>Los puntos están a lo largo de pasadas. Con esta configuración del variograma, sus valores se usan tal cual; si el mapa sale rayado, ponga Pasadas en Nivelar.</translation>
  </message>
  <message>
    <source>The points lie far from the region for which {crs} is meant. Check the CRS and its unit.</source>
    <translation>Los puntos están lejos de la región para la que {crs} está pensado. Revise el SRC y su unidad.</translation>
  </message>
  <message>
    <source>The points lie on passes about {swath} apart, and start, end or drop out as a harvester's do, but no name in the layer says so. The ends of passes, stops and crossings were kept. If they are yields, set 'Harvester's log' to Yes.</source>
    <translation>Los puntos están en pasadas separadas unos {swath}, y empiezan, terminan o caen como las de una cosechadora, pero ningún nombre de la capa lo indica. Se conservaron los extremos de las pasadas, las paradas y los cruces. Si son rendimientos, ponga 'Registro de cosechadora' en Sí.</translation>
  </message>
  <message>
    <source>The points lie on passes about {swath} apart, and were cleaned as a harvester's log. If they are not one, set 'Harvester's log' to No.</source>
    <translation>Los puntos están en pasadas separadas unos {swath}, y se limpiaron como el registro de una cosechadora. Si no lo son, ponga 'Registro de cosechadora' en No.</translation>
  </message>
  <message>
    <source>The points lie on passes about {swath} apart, but show no sign of a harvester, so the ends of passes, stops and crossings were kept. If they are yields, set 'Harvester's log' to Yes.</source>
    <translation>Los puntos están en pasadas separadas unos {swath}, pero no muestran señales de una cosechadora, así que se conservaron los extremos de las pasadas, las paradas y los cruces. Si son rendimientos, ponga 'Registro de cosechadora' en Sí.</translation>
  </message>
  <message>
    <source>The points on a map</source>
    <translation>Los puntos en un mapa</translation>
  </message>
  <message>
    <source>The points on one scale of colour. Stray points are not drawn.</source>
    <translation>Los puntos en una misma escala de color. Los puntos con coordenadas erróneas no se dibujan.</translation>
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
    <source>The polygon statistics need polygons. Set 'Polygons to summarise', or skip that output.</source>
    <translation>Las estadísticas de polígonos necesitan polígonos. Defina 'Polígonos que resumir' u omita esa salida.</translation>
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
    <source>The polynomial's degree must be from 0 to {most}, not {degree}.</source>
    <translation>El grado del polinomio debe estar entre 0 y {most}, y no {degree}.</translation>
  </message>
  <message>
    <source>The power must be from 0 to {most:g}. 2 is usual.</source>
    <translation>La potencia debe estar entre 0 y {most:g}. 2 es lo habitual.</translation>
  </message>
  <message>
    <source>The predicted points need points to predict at. Set 'Points to predict at', or skip that output.</source>
    <translation>Los puntos predichos necesitan puntos donde predecir. Defina 'Puntos donde predecir' u omita esa salida.</translation>
  </message>
  <message>
    <source>The prediction is the mean over all committees of the rule that applies, kept near the range of that rule's points, plus the instance correction. Each rule's model is already smoothed with those above it.</source>
    <translation>La predicción es la media, entre todos los comités, de la regla aplicable, mantenida cerca del rango de sus puntos, más la corrección por instancias. El modelo de cada regla ya está suavizado con los de arriba.</translation>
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
    <source>The range in {axis} must be above 0, as in {option}=2.</source>
    <translation>El alcance en {axis} debe ser mayor que 0, como en {option}=2.</translation>
  </message>
  <message>
    <source>The range of {model} must be above 0, as in {model}(500).</source>
    <translation>El alcance de {model} debe ser mayor que 0, como en {model}(500).</translation>
  </message>
  <message>
    <source>The raster '{layer}' has {count} bands, and band {band} was used. For another, choose a layer that shows it alone.</source>
    <translation>El ráster '{layer}' tiene {count} bandas, y la banda {band} es la que se usó. Para otra, elija una capa que la muestre sola.</translation>
  </message>
  <message>
    <source>The raster '{name}' can be read only through QGIS, for example with its stored credentials. Export it as a GeoTIFF and use that.</source>
    <translation>El ráster '{name}' solo se puede leer a través de QGIS, por ejemplo con sus credenciales guardadas. Expórtelo como GeoTIFF y use ese.</translation>
  </message>
  <message>
    <source>The raster '{name}' cannot be read</source>
    <translation>El ráster '{name}' no se puede leer</translation>
  </message>
  <message>
    <source>The raster '{name}' has cells of {codes}, which looks like a code for no data but is not declared as one. They were used. To leave them out, enter it as the additional no data value, under Transparency in the layer's properties.</source>
    <translation>El ráster '{name}' tiene celdas de {codes}, que parece un código de sin datos pero no está declarado como tal. Se usaron. Para excluirlas, indíquelo como valor adicional sin datos, en Transparencia, en las propiedades de la capa.</translation>
  </message>
  <message>
    <source>The raster '{name}' has no band {band}. If its file holds several rasters, add the one that you want as a layer of its own.</source>
    <translation>El ráster '{name}' no tiene la banda {band}. Si su archivo contiene varios rásteres, añada el que quiere como capa aparte.</translation>
  </message>
  <message>
    <source>The raster '{name}' has no cell size. Georeference it.</source>
    <translation>El ráster '{name}' no tiene tamaño de celda. Georreferéncielo.</translation>
  </message>
  <message>
    <source>The raster '{name}' has no data in the area to zone. Check its extent and its CRS.</source>
    <translation>El ráster '{name}' no tiene datos en el área a zonificar. Compruebe su extensión y su SRC.</translation>
  </message>
  <message>
    <source>The raster '{name}' is not a file that GDAL can read. Export it as a GeoTIFF and use that.</source>
    <translation>El ráster '{name}' no es un archivo que GDAL pueda leer. Expórtelo como GeoTIFF y use ese.</translation>
  </message>
  <message>
    <source>The raster '{name}' is not georeferenced, so its cells have no place. Give it one with the Georeferencer.</source>
    <translation>El ráster '{name}' no está georreferenciado, así que sus celdas no tienen lugar. Déselo con el Georreferenciador.</translation>
  </message>
  <message>
    <source>The raster has more cells than zones need, so it was read on a coarser grid: {grid}.</source>
    <translation>El ráster tiene más celdas de las que necesitan las zonas, así que se leyó en una cuadrícula más gruesa: {grid}.</translation>
  </message>
  <message>
    <source>The raster has no CRS, so its units are taken to be metres.</source>
    <translation>El ráster no tiene SRC, así que sus unidades se toman como metros.</translation>
  </message>
  <message>
    <source>The rasters have no cell with data in common. Check their extents and their CRSs.</source>
    <translation>Los rásteres no tienen ninguna celda con datos en común. Compruebe sus extensiones y sus SRC.</translation>
  </message>
  <message>
    <source>The residuals are spatially correlated ({moran}), so the OLS errors and p-values are too small. Use GLS for the coefficients, and regression kriging for a better map.</source>
    <translation>Los residuos están correlacionados espacialmente ({moran}), así que los errores y valores p de OLS son demasiado pequeños. Use GLS para los coeficientes, y kriging con regresión para un mapa mejor.</translation>
  </message>
  <message>
    <source>The residuals are spatially correlated ({moran}). Add s(x, y) or raise its k, or use kriging.</source>
    <translation>Los residuos están correlacionados espacialmente ({moran}). Añada s(x, y) o aumente su k, o use kriging.</translation>
  </message>
  <message>
    <source>The residuals show no spatial correlation ({moran}), so OLS is adequate.</source>
    <translation>Los residuos no muestran correlación espacial ({moran}), así que OLS es adecuado.</translation>
  </message>
  <message>
    <source>The residuals show no spatial correlation ({moran}).</source>
    <translation>Los residuos no muestran correlación espacial ({moran}).</translation>
  </message>
  <message>
    <source>The right-hand side, as in R: sqrt(elev) + y, ffreq * dist, I(dist^2), factor(soil). Use the names of layers and fields, in backticks if they hold spaces, or c1, c2 for the rasters in order. Empty means all the covariates; for trees and forests, with x and y.</source>
    <translation>El lado derecho, como en R: sqrt(elev) + y, ffreq * dist, I(dist^2), factor(soil). Use los nombres de capas y campos, entre acentos graves si llevan espacios, o c1, c2 para los rásteres por orden. Vacío significa todas las covariables; en árboles y bosques, con x e y.</translation>
  </message>
  <message>
    <source>The row has no place.</source>
    <translation>La fila no tiene lugar.</translation>
  </message>
  <message>
    <source>The rows are of several constituents, which one map must not mix: {names}. Filter the layer before mapping, or import one by setting 'Constituent'.</source>
    <translation>Las filas son de varios constituyentes, que un mapa no debe mezclar: {names}. Filtre la capa antes de mapear, o importe uno definiendo 'Constituyente'.</translation>
  </message>
  <message>
    <source>The rows may be of different substances. If {columns} names them, set 'Constituent'.</source>
    <translation>Las filas pueden ser de sustancias distintas. Si {columns} las nombra, indique 'Constituyente'.</translation>
  </message>
  <message>
    <source>The rows removed.</source>
    <translation>Las filas eliminadas.</translation>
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
    <source>The run was cancelled. No output was written.</source>
    <translation>Se canceló la ejecución. No se escribió ninguna salida.</translation>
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
    <source>The samples are from {profiles}, at depths from {least:g} to {most:g}.</source>
    <translation>Las muestras son de {profiles}, a profundidades de {least:g} a {most:g}.</translation>
  </message>
  <message>
    <source>The samples lie at depths from {least:g} to {most:g}, so the bands {beyond} are far beyond them and show little but the trend. Give the depths to map in the unit of the samples' depths.</source>
    <translation>Las muestras están a profundidades de {least:g} a {most:g}, así que las bandas {beyond} quedan muy lejos y muestran poco más que la tendencia. Indique las profundidades a mapear en la unidad de las de las muestras.</translation>
  </message>
  <message>
    <source>The samples show no spatial correlation.</source>
    <translation>Las muestras no muestran correlación espacial.</translation>
  </message>
  <message>
    <source>The scores include the sensor's noise and the offsets of passes, which the map smooths away.</source>
    <translation>Las métricas incluyen el ruido del sensor y los desfases de las pasadas, que el mapa suaviza.</translation>
  </message>
  <message>
    <source>The smallest piece, {least} ha, is larger than the whole area of {total} ha. Lower it.</source>
    <translation>El trozo mínimo, {least} ha, es mayor que toda el área de {total} ha. Redúzcalo.</translation>
  </message>
  <message>
    <source>The smooth terms make more than {most:,} columns. Lower their k.</source>
    <translation>Los términos suaves dan más de {most:,} columnas. Reduzca su k.</translation>
  </message>
  <message>
    <source>The smoothing cannot be negative. Leave it unset.</source>
    <translation>El suavizado no puede ser negativo. Déjelo sin definir.</translation>
  </message>
  <message>
    <source>The spline cannot pass exactly through points this close together. Leave the smoothing unset.</source>
    <translation>El spline no puede pasar exactamente por puntos tan cercanos. Deje el suavizado sin definir.</translation>
  </message>
  <message>
    <source>The spline is approximate: with this many points, it is fitted in overlapping patches that are blended.</source>
    <translation>El spline es aproximado: con tantos puntos, se ajusta en parches solapados que se funden.</translation>
  </message>
  <message>
    <source>The spline passes exactly through the samples.</source>
    <translation>El spline pasa exactamente por las muestras.</translation>
  </message>
  <message>
    <source>The spread around the trend changes with {axis}, from {least:.2g} to {most:.2g} times the variogram's.</source>
    <translation>La dispersión en torno a la tendencia cambia con {axis}, de {least:.2g} a {most:.2g} veces la del variograma.</translation>
  </message>
  <message>
    <source>The steps are dates made of {parts}, because '{group}' alone would mix the visits to a place. To use it alone, set 'The maps are' to 'Steps of one variable'.</source>
    <translation>Los pasos son fechas formadas por {parts}, porque '{group}' solo mezclaría las visitas a un lugar. Para usarlo solo, ponga 'Los mapas son' en 'Pasos de una variable'.</translation>
  </message>
  <message>
    <source>The steps were put in the order of their first rows: {order}. If that is not their order in time, sort the rows, or give them dates.</source>
    <translation>Los pasos se pusieron en el orden de sus primeras filas: {order}. Si ese no es su orden en el tiempo, ordene las filas o deles fechas.</translation>
  </message>
  <message>
    <source>The straight-line part of {terms} is collinear with other terms, and was dropped.</source>
    <translation>La parte lineal de {terms} es colineal con otros términos, y se descartó.</translation>
  </message>
  <message>
    <source>The table of places is the table of samples itself. Leave 'Table of places' empty or, if the samples stand under the places, set 'Header row' to theirs.</source>
    <translation>La tabla de lugares es la propia tabla de muestras. Deje vacía 'Tabla de lugares' o, si las muestras están debajo de los lugares, ponga en 'Fila de encabezado' la de ellas.</translation>
  </message>
  <message>
    <source>The table starts in row {row} of '{name}'. Left out above it: {titles}. If that is wrong, set 'Header row'.</source>
    <translation>La tabla empieza en la fila {row} de '{name}'. Se omitió por encima: {titles}. Si no es así, indique 'Fila de encabezado'.</translation>
  </message>
  <message>
    <source>The terms of '{formula}' are too large to compute. Rescale the covariates.</source>
    <translation>Los términos de '{formula}' son demasiado grandes para calcularlos. Cambie la escala de las covariables.</translation>
  </message>
  <message>
    <source>The tests are as remote from the samples as the cells are, so a wider map scores worse.</source>
    <translation>Las pruebas están tan lejos de las muestras como las celdas, así que un mapa más amplio puntúa peor.</translation>
  </message>
  <message>
    <source>The text field '{field}' holds {count:,} different numbers, so it is read as numbers, not as classes.</source>
    <translation>El campo de texto '{field}' tiene {count:,} números distintos, así que se lee como números y no como clases.</translation>
  </message>
  <message>
    <source>The three variograms are not a valid model: for {term}, the cross sill {both:g} is larger than the root of {first:g} times {second:g}. They must share their models and ranges. Correct them, or leave all three empty to have them fitted.</source>
    <translation>Los tres variogramas no son un modelo válido: para {term}, la meseta cruzada {both:g} es mayor que la raíz de {first:g} por {second:g}. Deben compartir modelos y alcances. Corríjalos, o deje los tres vacíos para ajustarlos.</translation>
  </message>
  <message>
    <source>The transform cannot take the value at the edge, {edge:g}. Set a transform offset, or use the square root, which accepts zeros.</source>
    <translation>La transformación no admite el valor del borde, {edge:g}. Defina una constante de la transformación, o use la raíz cuadrada, que admite ceros.</translation>
  </message>
  <message>
    <source>The transform was chosen because the values are skewed. Set 'Transform' to overrule it.</source>
    <translation>La transformación se eligió porque los valores son asimétricos. Fije 'Transformación' para cambiarla.</translation>
  </message>
  <message>
    <source>The trend explains the values exactly, so there is no variation for a variogram.</source>
    <translation>La tendencia explica los valores exactamente, así que no hay variación para un variograma.</translation>
  </message>
  <message>
    <source>The trend fits exactly, so there are no residuals to diagnose.</source>
    <translation>La tendencia se ajusta exactamente, así que no hay residuos que diagnosticar.</translation>
  </message>
  <message>
    <source>The trend needs {needed} coefficients, for {names}, in that order, but {given} were given. Correct the list, or leave it empty to have them estimated.</source>
    <translation>La tendencia necesita {needed} coeficientes, para {names}, en ese orden, pero hay {given} indicados. Corrija la lista, o déjela vacía para estimarlos.</translation>
  </message>
  <message>
    <source>The two variables should be related in a straight line after their transforms.</source>
    <translation>Tras sus transformaciones, las dos variables deben guardar una relación lineal.</translation>
  </message>
  <message>
    <source>The typical miss in each step.</source>
    <translation>El error típico en cada paso.</translation>
  </message>
  <message>
    <source>The unbounded Lin and Pow models need a trend with an intercept. Choose a model with a sill.</source>
    <translation>Los modelos no acotados Lin y Pow necesitan una tendencia con intercepto. Elija un modelo con meseta.</translation>
  </message>
  <message>
    <source>The upper end of the prediction interval.</source>
    <translation>El extremo superior del intervalo de predicción.</translation>
  </message>
  <message>
    <source>The upper limit is cut off at {highest:.4g}, which is the highest sample plus three times their range. Where it reaches that, it says only that the value could be very high.</source>
    <translation>El límite superior se corta en {highest:.4g}, que es la muestra más alta más tres veces su rango. Donde lo alcanza, solo indica que el valor podría ser muy alto.</translation>
  </message>
  <message>
    <source>The upper limit rises to {highest:.4g}, although no sample is above 100. If '{name}' is a percentage, set 'Highest possible value' to 100.</source>
    <translation>El límite superior sube hasta {highest:.4g}, aunque ninguna muestra supera 100. Si '{name}' es un porcentaje, ponga 'Valor más alto posible' en 100.</translation>
  </message>
  <message>
    <source>The value along the mask's edge is fixed at {edge:g}.</source>
    <translation>El valor en el borde de la máscara está fijado en {edge:g}.</translation>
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
    <source>The values are all equal, so there is one zone.</source>
    <translation>Todos los valores son iguales, así que hay una sola zona.</translation>
  </message>
  <message>
    <source>The values in place. Outliers carry their feature ids.</source>
    <translation>Los valores en su lugar. Los atípicos llevan su id. de objeto.</translation>
  </message>
  <message>
    <source>The values span orders of magnitude, so where they are low the logarithms alone are used.</source>
    <translation>Los valores abarcan órdenes de magnitud, así que donde son bajos se usan solo los logaritmos.</translation>
  </message>
  <message>
    <source>The variable against each covariate and coordinate.</source>
    <translation>La variable frente a cada covariable y coordenada.</translation>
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
    <source>The variances are approximate, and a little too high: they use the {count:,} samples nearest to the cells.</source>
    <translation>Las varianzas son aproximadas, y algo altas: usan las {count:,} muestras más cercanas a las celdas.</translation>
  </message>
  <message>
    <source>The variogram gives no vertical range, so it is the horizontal one. Add it as in Exp(500, vertical=2).</source>
    <translation>El variograma no da alcance vertical, así que es el horizontal. Añádalo como en Exp(500, vertical=2).</translation>
  </message>
  <message>
    <source>The variogram has a range in time. Remove temporal= from it, or let the steps share space and time.</source>
    <translation>El variograma tiene un alcance en el tiempo. Quítele temporal=, o deje que los pasos compartan espacio y tiempo.</translation>
  </message>
  <message>
    <source>The variogram has a range in {axis}, and this method works on a surface. Remove {option}= from the text, or use {method}.</source>
    <translation>El variograma tiene un alcance en {axis}, y este método trabaja sobre una superficie. Quite {option}= del texto, o use {method}.</translation>
  </message>
  <message>
    <source>The variogram is a pure nugget, or nearly: even neighbouring samples are uncorrelated, so {outcome}. The variation is noise, or is finer than the spacing of the samples; outliers can also hide structure.</source>
    <translation>El variograma es pepita pura, o casi: ni las muestras vecinas están correlacionadas, así que {outcome}. La variación es ruido, o más fina que la separación de las muestras; los atípicos también pueden ocultar la estructura.</translation>
  </message>
  <message>
    <source>The variogram is hardly better than a pure nugget: there is little evidence of spatial correlation, so away from the samples {outcome}. Sample more densely, add covariates, or look for outliers.</source>
    <translation>El variograma apenas mejora la pepita pura: hay poca evidencia de correlación espacial, así que lejos de las muestras {outcome}. Muestree más densamente, añada covariables o busque atípicos.</translation>
  </message>
  <message>
    <source>The variogram is nearly a pure nugget: nearby samples are no more alike, so the map is {shown}.</source>
    <translation>El variograma es casi pepita pura: las muestras cercanas no se parecen más, así que el mapa es {shown}.</translation>
  </message>
  <message>
    <source>The variogram is nearly a pure nugget: nearby samples are no more alike, so the maps are flat.</source>
    <translation>El variograma es casi pepita pura: las muestras cercanas no se parecen más, así que los mapas son planos.</translation>
  </message>
  <message>
    <source>The variogram rests on only {count} points, so it is rough.</source>
    <translation>El variograma se basa en solo {count} puntos, así que es aproximado.</translation>
  </message>
  <message>
    <source>The variogram should be flat, and the Q-Q plot straight.</source>
    <translation>El variograma debería ser plano, y el gráfico Q-Q, recto.</translation>
  </message>
  <message>
    <source>The variogram text has a fault at position {position}: {problem} Write it like 0.01 Nug + 0.115 Sph(967), or leave it empty to have one fitted.</source>
    <translation>El texto del variograma tiene un fallo en la posición {position}: {problem} Escríbalo como 0.01 Nug + 0.115 Sph(967), o déjelo vacío para ajustar uno.</translation>
  </message>
  <message>
    <source>The variogram's cutoff and lag width must be above 0.</source>
    <translation>La distancia máxima y el paso del variograma deben ser mayores que 0.</translation>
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
    <source>The winner is in red.</source>
    <translation>El ganador está en rojo.</translation>
  </message>
  <message>
    <source>The winner is: {title}.</source>
    <translation>El ganador es: {title}.</translation>
  </message>
  <message>
    <source>The workbook '{name}' has a password or is damaged. Open it and save it again.</source>
    <translation>El libro '{name}' tiene contraseña o está dañado. Ábralo y guárdelo de nuevo.</translation>
  </message>
  <message>
    <source>The zones fill these polygons exactly, with no gap or overlap.</source>
    <translation>Las zonas llenan exactamente estos polígonos, sin huecos ni solapes.</translation>
  </message>
  <message>
    <source>The {level:g}% intervals hold {coverage:.0%} of the held-out values. </source>
    <translation>Los intervalos del {level:g}% contienen el {coverage:.0%} de los valores reservados. </translation>
  </message>
  <message>
    <source>The {level} intervals hold {coverage} of the held-out values.</source>
    <translation>Los intervalos del {level} contienen el {coverage} de los valores excluidos.</translation>
  </message>
  <message>
    <source>The {name} is {length}, while the samples span {span}. Check it: it is in {units}, whatever the unit of the output's cells.</source>
    <translation>El valor de {name} es {length}, mientras que las muestras abarcan {span}. Compruébelo: va en {units}, sea cual sea la unidad de las celdas de salida.</translation>
  </message>
  <message>
    <source>The {title} model cannot be fitted: its covariance is singular for these points. Let the nugget be fitted, or choose the exponential model.</source>
    <translation>El modelo {title} no se puede ajustar: su covarianza es singular para estos puntos. Deje que se ajuste la pepita, o elija el modelo exponencial.</translation>
  </message>
  <message>
    <source>The {title} transform cannot take {values} of '{name}' {where} (feature ids {ids}). Set a transform offset above {least:g}, or use {other}.</source>
    <translation>La transformación {title} no admite {values} de '{name}' {where} (id. de objetos {ids}). Defina una constante de la transformación mayor que {least:g}, o use {other}.</translation>
  </message>
  <message>
    <source>The {what} must be numbers ({error}).</source>
    <translation>Los datos de {what} deben ser números ({error}).</translation>
  </message>
  <message>
    <source>Their values were averaged, weighted by their errors.</source>
    <translation>Sus valores se promediaron, ponderados por sus errores.</translation>
  </message>
  <message>
    <source>Their values were averaged.</source>
    <translation>Sus valores se promediaron.</translation>
  </message>
  <message>
    <source>Their variance is {variance:.3f}, which is close to the 1 expected.</source>
    <translation>Su varianza es {variance:.3f}, cercana al 1 esperado.</translation>
  </message>
  <message>
    <source>Their variance is {variance:.3f}, which is far from the 1 expected.</source>
    <translation>Su varianza es {variance:.3f}, lejos del 1 esperado.</translation>
  </message>
  <message>
    <source>There are few points or few distinct values, so these terms were made simpler: {terms}.</source>
    <translation>Hay pocos puntos o pocos valores distintos, así que se simplificaron estos términos: {terms}.</translation>
  </message>
  <message>
    <source>There are no barriers and no mask, so this is plain Matérn kriging.</source>
    <translation>No hay barreras ni máscara, así que es un kriging de Matérn corriente.</translation>
  </message>
  <message>
    <source>There are no covariates and no polynomial degree, so {title} gives the map of ordinary kriging. Add covariates, or a degree, for a trend.</source>
    <translation>No hay covariables ni grado del polinomio, así que {title} da el mapa del kriging ordinario. Añada covariables, o un grado, para tener tendencia.</translation>
  </message>
  <message>
    <source>There are {count:,} breaks, and the limit is {most}. Give fewer.</source>
    <translation>Hay {count:,} cortes, y el límite es {most}. Indique menos.</translation>
  </message>
  <message>
    <source>There are {count:,} depths to map, and the limit is {most:,}.</source>
    <translation>Hay {count:,} profundidades a mapear, y el límite es {most:,}.</translation>
  </message>
  <message>
    <source>There are {count} ids for {places} places.</source>
    <translation>Hay {count} id. para {places} lugares.</translation>
  </message>
  <message>
    <source>There are {count} {what} for {places} places.</source>
    <translation>Hay {count} {what} para {places} lugares.</translation>
  </message>
  <message>
    <source>There is a bottom field but no top. Choose the top as the depth field.</source>
    <translation>Hay un campo de base pero no de tope. Elija el tope como campo de profundidad.</translation>
  </message>
  <message>
    <source>There is no file {path}. Choose a text file or a workbook.</source>
    <translation>No existe el archivo {path}. Elija un archivo de texto o un libro.</translation>
  </message>
  <message>
    <source>There is no independent test</source>
    <translation>No hay prueba independiente</translation>
  </message>
  <message>
    <source>There is no preview. The reason is below.</source>
    <translation>No hay vista previa. El motivo aparece debajo.</translation>
  </message>
  <message>
    <source>There is no step '{name}'. Use: {labels}.</source>
    <translation>No existe el paso '{name}'. Use: {labels}.</translation>
  </message>
  <message>
    <source>There is not enough memory. Use fewer neighbours, covariates or threads, or close other programs.</source>
    <translation>No hay memoria suficiente. Use menos vecinos, covariables o hilos, o cierre otros programas.</translation>
  </message>
  <message>
    <source>There is nothing to zone. Choose one or more 'Rasters', such as a yield map.</source>
    <translation>No hay nada que zonificar. Elija uno o más 'Rásteres', como un mapa de rendimiento.</translation>
  </message>
  <message>
    <source>These steps have fewer than {thin_step} samples: {thin}. Their maps come mostly from the other steps, so a high or a low there may not have been measured on that date.</source>
    <translation>Estos pasos tienen menos de {thin_step} muestras: {thin}. Sus mapas proceden sobre todo de los otros pasos, así que un máximo o un mínimo puede no haberse medido en esa fecha.</translation>
  </message>
  <message>
    <source>These steps have no usable sample, so they are mapped from the others alone: {names}.</source>
    <translation>Estos pasos no tienen muestras utilizables, así que se mapean solo a partir de los demás: {names}.</translation>
  </message>
  <message>
    <source>They are left out of the independent test</source>
    <translation>Quedan fuera de la prueba independiente</translation>
  </message>
  <message>
    <source>They are too narrow, so do not rely on the map's uncertainty.</source>
    <translation>Son demasiado estrechos, así que no confíe en la incertidumbre del mapa.</translation>
  </message>
  <message>
    <source>They are treated as planar. If they are longitude and latitude, assign the CRS EPSG:4326 to the layer, or distances will be distorted.</source>
    <translation>Se tratan como planas. Si son longitud y latitud, asigne a la capa el SRC EPSG:4326, o las distancias se deformarán.</translation>
  </message>
  <message>
    <source>They are wider than they need be.</source>
    <translation>Son más anchos de lo necesario.</translation>
  </message>
  <message>
    <source>They do not show the same places as {columns}.</source>
    <translation>No muestran los mismos lugares que {columns}.</translation>
  </message>
  <message>
    <source>Thiessen polygons</source>
    <translation>Polígonos de Thiessen</translation>
  </message>
  <message>
    <source>Thiessen polygons are cut to the mask or the extent, and not to the sampled area.</source>
    <translation>Los polígonos de Thiessen se recortan a la máscara o la extensión, y no al área muestreada.</translation>
  </message>
  <message>
    <source>Thiessen polygons need a plane, and these points span the globe. Reproject them, or use the raster output.</source>
    <translation>Los polígonos de Thiessen necesitan un plano, y estos puntos abarcan el globo. Reproyéctelos, o use la salida ráster.</translation>
  </message>
  <message>
    <source>Thin-plate spline</source>
    <translation>Spline de placa delgada</translation>
  </message>
  <message>
    <source>This QGIS cannot read old Excel workbooks. Save '{name}' as xlsx or CSV.</source>
    <translation>Este QGIS no puede leer libros antiguos de Excel. Guarde '{name}' como xlsx o CSV.</translation>
  </message>
  <message>
    <source>This needs the Python package {package}, which is missing or broken ({cause}). {advice}</source>
    <translation>Esto necesita el paquete de Python {package}, que falta o está dañado ({cause}). {advice}</translation>
  </message>
  <message>
    <source>This prediction has no uncertainty. Use a method that gives it, such as kriging.</source>
    <translation>Esta predicción no tiene incertidumbre. Use un método que la dé, como el kriging.</translation>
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
    <source>Three columns of coordinates are geocentric x, y and z, but these do not lie on a sphere. If the third is a depth or a height, give x and y alone, and pass the third as a covariate.</source>
    <translation>Tres columnas de coordenadas son x, y, z geocéntricas, pero estas no están sobre una esfera. Si la tercera es profundidad o altura, indique solo x e y, y pase la tercera como covariable.</translation>
  </message>
  <message>
    <source>Threshold</source>
    <translation>Umbral</translation>
  </message>
  <message>
    <source>Thresholds</source>
    <translation>Umbrales</translation>
  </message>
  <message>
    <source>To get that map, choose a place for '{label}'.</source>
    <translation>Para obtener ese mapa, elija un destino para '{label}'.</translation>
  </message>
  <message>
    <source>To import that table with the places above it, set 'Header row' to {number}, and give the same file as 'Table of places'.</source>
    <translation>Para importar esa tabla con los lugares que tiene encima, ponga 'Fila de encabezado' en {number}, e indique el mismo archivo como 'Tabla de lugares'.</translation>
  </message>
  <message>
    <source>To install it, paste this into Terminal, and then restart QGIS:</source>
    <translation>Para instalarlo, pegue esto en Terminal y luego reinicie QGIS:</translation>
  </message>
  <message>
    <source>To install it, paste this into a terminal, and then restart QGIS:</source>
    <translation>Para instalarlo, pegue esto en una terminal y luego reinicie QGIS:</translation>
  </message>
  <message>
    <source>To install it, paste this into the OSGeo4W Shell or a Command Prompt, and then restart QGIS:</source>
    <translation>Para instalarlo, pegue esto en OSGeo4W Shell o en el Símbolo del sistema y luego reinicie QGIS:</translation>
  </message>
  <message>
    <source>To map those cells too, set 'Unsampled classes'.</source>
    <translation>Para mapear también esas celdas, indique 'Clases sin muestras'.</translation>
  </message>
  <message>
    <source>Too few points to choose a bandwidth for this many terms. Use fewer covariates, or give the bandwidth.</source>
    <translation>Muy pocos puntos para elegir un ancho de banda con tantos términos. Use menos covariables, o indique el ancho de banda.</translation>
  </message>
  <message>
    <source>Too few points: '{name}' has {points}, and a map needs at least 2. Check the field, the layer's filter and the selection.</source>
    <translation>Muy pocos puntos: '{name}' tiene {points}, y un mapa necesita al menos 2. Compruebe el campo, el filtro de la capa y la selección.</translation>
  </message>
  <message>
    <source>Too few points: GWR with {width} coefficients needs at least {needed}, and there are {count}. Use fewer covariates, or a trend surface.</source>
    <translation>Muy pocos puntos: una GWR con {width} coeficientes necesita al menos {needed}, y hay {count}. Use menos covariables, o una superficie de tendencia.</translation>
  </message>
  <message>
    <source>Too few points: a GAM needs at least {needed}, and there are {count}. Use inverse distance.</source>
    <translation>Muy pocos puntos: un GAM necesita al menos {needed}, y hay {count}. Use la distancia inversa.</translation>
  </message>
  <message>
    <source>Too few points: choosing the smoothing needs at least {needed}, and there are {count}. Set the smoothing to 0 to interpolate.</source>
    <translation>Muy pocos puntos: elegir el suavizado requiere al menos {needed}, y hay {count}. Ponga el suavizado en 0 para interpolar.</translation>
  </message>
  <message>
    <source>Too few points: comparing methods needs at least {needed}, and there are {count}. Use inverse distance.</source>
    <translation>Muy pocos puntos: comparar métodos requiere al menos {needed}, y hay {count}. Use la distancia inversa.</translation>
  </message>
  <message>
    <source>Too few points: fitting a variogram needs at least {needed} at distinct places, and 30 or more for a sound one; there are {count}. Add points, give the variogram as text, or use inverse distance.</source>
    <translation>Muy pocos puntos: ajustar un variograma requiere al menos {needed} en lugares distintos, y 30 o más para uno bueno; hay {count}. Añada puntos, indique el variograma como texto, o use la distancia inversa.</translation>
  </message>
  <message>
    <source>Too few points: fitting needs at least {fewest} of each variable, and there are {primary} and {secondary}. Add points, or give the three variograms.</source>
    <translation>Muy pocos puntos: el ajuste requiere al menos {fewest} de cada variable, y hay {primary} y {secondary}. Añada puntos, o indique los tres variogramas.</translation>
  </message>
  <message>
    <source>Too few points: the trend '{formula}' has {count} coefficients, so it needs at least {needed} points, and there are {samples}. Use fewer terms or a lower degree.</source>
    <translation>Muy pocos puntos: la tendencia '{formula}' tiene {count} coeficientes, así que necesita al menos {needed} puntos, y hay {samples}. Use menos términos o un grado menor.</translation>
  </message>
  <message>
    <source>Too few points: there are {count} in the open, and fitting a variogram needs at least {needed}. Check that the barriers are the land and not the water, or give the variogram.</source>
    <translation>Muy pocos puntos: hay {count} en el área abierta, y ajustar un variograma requiere al menos {needed}. Compruebe que las barreras son la tierra y no el agua, o indique el variograma.</translation>
  </message>
  <message>
    <source>Too few points: there are {samples} at {places}, and fitting a variogram needs at least {needed} at 3 places. Give the variogram instead.</source>
    <translation>Muy pocos puntos: hay {samples} en {places}, y ajustar un variograma requiere al menos {needed} en 3 lugares. Indique usted el variograma.</translation>
  </message>
  <message>
    <source>Too few points: this GAM needs at least {needed}, and there are {count}. Use fewer terms.</source>
    <translation>Muy pocos puntos: este GAM necesita al menos {needed}, y hay {count}. Use menos términos.</translation>
  </message>
  <message>
    <source>Too few points: trees need at least {needed}, and 50 or more to be useful; there are {count} places. Use inverse distance or a spline.</source>
    <translation>Muy pocos puntos: los árboles necesitan al menos {needed}, y 50 o más para ser útiles; hay {count} lugares. Use la distancia inversa o un spline.</translation>
  </message>
  <message>
    <source>Tracks</source>
    <translation>Pasadas</translation>
  </message>
  <message>
    <source>Tracks were to be levelled, but the points do not lie along passes, so they are used as they are.</source>
    <translation>Se pidió nivelar las pasadas, pero los puntos no siguen pasadas, así que se usan tal como están.</translation>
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
    <source>Transform: none is needed (skewness {skewness:.2f}).</source>
    <translation>Transformación: no hace falta (asimetría {skewness:.2f}).</translation>
  </message>
  <message>
    <source>Transform: the values are skewed ({skewness:.2f}), so try the {transform} transform.</source>
    <translation>Transformación: los valores son asimétricos ({skewness:.2f}), así que pruebe {transform} como transformación.</translation>
  </message>
  <message>
    <source>Transform: {description}</source>
    <translation>Transformación: {description}</translation>
  </message>
  <message>
    <source>Transform: {description}{shift}. The model's parameters are on that scale; predictions and scores are in the field's own units.</source>
    <translation>Transformación: {description}{shift}. Los parámetros del modelo están en esa escala; las predicciones y métricas, en las unidades del campo.</translation>
  </message>
  <message>
    <source>Tree</source>
    <translation>Árbol</translation>
  </message>
  <message>
    <source>Trees</source>
    <translation>Árboles</translation>
  </message>
  <message>
    <source>Trend</source>
    <translation>Tendencia</translation>
  </message>
  <message>
    <source>Trend by GLS: {formula}. The map is the trend alone.</source>
    <translation>Tendencia por GLS: {formula}. El mapa es solo la tendencia.</translation>
  </message>
  <message>
    <source>Trend by OLS: {formula}. R² {r2:.4f}, residual error {error:.4g}, AIC {aic:.2f}.</source>
    <translation>Tendencia por OLS: {formula}. R² {r2:.4f}, error residual {error:.4g}, AIC {aic:.2f}.</translation>
  </message>
  <message>
    <source>Trend surface</source>
    <translation>Superficie de tendencia</translation>
  </message>
  <message>
    <source>Trend: {formula}, fitted for each step.</source>
    <translation>Tendencia: {formula}, ajustada para cada paso.</translation>
  </message>
  <message>
    <source>Trend: {formula}.</source>
    <translation>Tendencia: {formula}.</translation>
  </message>
  <message>
    <source>Trend: {terms}.</source>
    <translation>Tendencia: {terms}.</translation>
  </message>
  <message>
    <source>True</source>
    <translation>sí</translation>
  </message>
  <message>
    <source>Try another variogram.</source>
    <translation>Pruebe otro variograma.</translation>
  </message>
  <message>
    <source>Tune</source>
    <translation>Optimizar</translation>
  </message>
  <message>
    <source>Tuning.</source>
    <translation>Optimización.</translation>
  </message>
  <message>
    <source>Two outputs are set to the same file, {path}. Give each its own.</source>
    <translation>Dos salidas apuntan al mismo archivo, {path}. Dé uno propio a cada una.</translation>
  </message>
  <message>
    <source>US survey feet</source>
    <translation>pies topográficos de EE. UU.</translation>
  </message>
  <message>
    <source>US survey foot</source>
    <translation>pie topográfico de EE. UU.</translation>
  </message>
  <message>
    <source>UTF-8 mixed with Windows-1252</source>
    <translation>UTF-8 mezclado con Windows-1252</translation>
  </message>
  <message>
    <source>Uncertainty (standard deviation)</source>
    <translation>Incertidumbre (desviación estándar)</translation>
  </message>
  <message>
    <source>Under the smallest area, but kept because no other zone touches them: {pieces}.</source>
    <translation>Bajo el área mínima, pero se conservan porque no tocan otra zona: {pieces}.</translation>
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
    <source>Upper 95%</source>
    <translation>Superior 95%</translation>
  </message>
  <message>
    <source>Upper limit</source>
    <translation>Límite superior</translation>
  </message>
  <message>
    <source>Upper quartile</source>
    <translation>Cuartil superior</translation>
  </message>
  <message>
    <source>Use 3-D kriging (kriging3d), or map one depth interval at a time: {how}.</source>
    <translation>Use Kriging 3D (kriging3d), o mapee un intervalo de profundidad cada vez: {how}.</translation>
  </message>
  <message>
    <source>Use Map series (mapseries) for a map of each date, or map one date at a time: {how}.</source>
    <translation>Use Serie de mapas (mapseries) para un mapa de cada fecha, o mapee una fecha cada vez: {how}.</translation>
  </message>
  <message>
    <source>Use Map series (mapseries) for a map of each kind, or map one kind at a time: {how}.</source>
    <translation>Use Serie de mapas (mapseries) para un mapa de cada tipo, o mapee un tipo cada vez: {how}.</translation>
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
    <source>User's accuracy</source>
    <translation>Exactitud del usuario</translation>
  </message>
  <message>
    <source>Using {count:,} points; {skipped:,} rows skipped.</source>
    <translation>Se usan {count:,} puntos; {skipped:,} filas omitidas.</translation>
  </message>
  <message>
    <source>Usual choice</source>
    <translation>Opción habitual</translation>
  </message>
  <message>
    <source>Validated in the same way, the RMSE is {ours} with them and {theirs} by ordinary kriging.</source>
    <translation>Validado del mismo modo, el RMSE es {ours} con ellas y {theirs} con kriging ordinario.</translation>
  </message>
  <message>
    <source>Validation</source>
    <translation>Validación</translation>
  </message>
  <message>
    <source>Validation: the samples are clustered, so use spatial folds; random ones would flatter the map.</source>
    <translation>Validación: las muestras están agrupadas, así que use particiones espaciales; las aleatorias favorecerían al mapa.</translation>
  </message>
  <message>
    <source>Value</source>
    <translation>Valor</translation>
  </message>
  <message>
    <source>Value at the mask's edge</source>
    <translation>Valor en el borde de la máscara</translation>
  </message>
  <message>
    <source>Values</source>
    <translation>Valores</translation>
  </message>
  <message>
    <source>Values carry around the barriers, and not across them.</source>
    <translation>Los valores se transmiten alrededor de las barreras, y no a través de ellas.</translation>
  </message>
  <message>
    <source>Values carry around the barriers, and not across them. No direction was sought.</source>
    <translation>Los valores se transmiten alrededor de las barreras, y no a través de ellas. No se buscó una dirección.</translation>
  </message>
  <message>
    <source>Variable</source>
    <translation>Variable</translation>
  </message>
  <message>
    <source>Variance explained</source>
    <translation>Varianza explicada</translation>
  </message>
  <message>
    <source>Variance explained (%)</source>
    <translation>Varianza explicada (%)</translation>
  </message>
  <message>
    <source>Variance inflation factors, on centred terms. Above 10, a term mostly repeats the others.</source>
    <translation>Factores de inflación de la varianza, con términos centrados. Por encima de 10, un término repite en gran parte a los demás.</translation>
  </message>
  <message>
    <source>Variogram</source>
    <translation>Variograma</translation>
  </message>
  <message>
    <source>Variogram ({model}), fitted by {method}: {variogram}, with distances in {units}.</source>
    <translation>Variograma ({model}), ajustado por {method}: {variogram}, con distancias en {units}.</translation>
  </message>
  <message>
    <source>Variogram away from the barriers, as given: {variogram}.</source>
    <translation>Variograma lejos de las barreras, según lo indicado: {variogram}.</translation>
  </message>
  <message>
    <source>Variogram away from the barriers, fitted by REML: {variogram}.</source>
    <translation>Variograma lejos de las barreras, ajustado por REML: {variogram}.</translation>
  </message>
  <message>
    <source>Variogram cloud</source>
    <translation>Nube variográfica</translation>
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
    <source>Variogram of every step, as given</source>
    <translation>Variograma de todos los pasos, según lo indicado</translation>
  </message>
  <message>
    <source>Variogram of whitened residuals</source>
    <translation>Variograma de los residuos blanqueados</translation>
  </message>
  <message>
    <source>Variogram's shape, which each step scales</source>
    <translation>Forma del variograma, que cada paso escala</translation>
  </message>
  <message>
    <source>Variogram, as given: {variogram}, with distances in {units}.</source>
    <translation>Variograma, según lo indicado: {variogram}, con distancias en {units}.</translation>
  </message>
  <message>
    <source>Variogram, {how}: {variogram}.</source>
    <translation>Variograma, {how}: {variogram}.</translation>
  </message>
  <message>
    <source>Variograms</source>
    <translation>Variogramas</translation>
  </message>
  <message>
    <source>Variograms of the residuals from the trend, with the model: between samples at about one {axis}, and between samples at one place.</source>
    <translation>Variogramas de los residuos de la tendencia, con el modelo: entre muestras de casi igual {axis}, y entre muestras de un mismo lugar.</translation>
  </message>
  <message>
    <source>Variograms, as given: primary {primary}; secondary {secondary}; cross {cross}.</source>
    <translation>Variogramas, según lo indicado: primario {primary}; secundario {secondary}; cruzado {cross}.</translation>
  </message>
  <message>
    <source>Variograms, fitted by REML: primary {primary}; secondary {secondary}; cross {cross}.</source>
    <translation>Variogramas, ajustados por REML: primario {primary}; secundario {secondary}; cruzado {cross}.</translation>
  </message>
  <message>
    <source>Vertical</source>
    <translation>Vertical</translation>
  </message>
  <message>
    <source>Vertical bar</source>
    <translation>Barra vertical</translation>
  </message>
  <message>
    <source>Warning</source>
    <translation>Aviso</translation>
  </message>
  <message>
    <source>Weight in gaps</source>
    <translation>Peso en los huecos</translation>
  </message>
  <message>
    <source>Weight near samples</source>
    <translation>Peso cerca de las muestras</translation>
  </message>
  <message>
    <source>Weighted error</source>
    <translation>Error ponderado</translation>
  </message>
  <message>
    <source>Weighted least squares</source>
    <translation>Mínimos cuadrados ponderados</translation>
  </message>
  <message>
    <source>What each site gains</source>
    <translation>Lo que aporta cada sitio</translation>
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
    <source>Where a condition holds, go left. Leaves marked … are split further; the text below has the whole tree.</source>
    <translation>Si se cumple la condición, vaya a la izquierda. Las hojas marcadas con … se siguen dividiendo; el texto de abajo tiene el árbol entero.</translation>
  </message>
  <message>
    <source>Where the curve flattens, more zones gain little. The shares are from before small pieces were merged.</source>
    <translation>Donde la curva se aplana, más zonas aportan poco. Las proporciones son de antes de unir los trozos pequeños.</translation>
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
    <source>Whitened residual</source>
    <translation>Residuo blanqueado</translation>
  </message>
  <message>
    <source>Why</source>
    <translation>Por qué</translation>
  </message>
  <message>
    <source>With all their attributes, unchanged.</source>
    <translation>Con todos sus atributos, sin cambios.</translation>
  </message>
  <message>
    <source>With so many samples, each part of the map uses its nearest ones and a thinning of the farther ones. Slopes and contours may show where the parts meet.</source>
    <translation>Con tantas muestras, cada parte del mapa usa las más cercanas y una selección de las lejanas. Las pendientes y las curvas de nivel pueden mostrar dónde se unen las partes.</translation>
  </message>
  <message>
    <source>With {count:,} points, at most {most:,} realisations fit in memory. Run several times with different seeds.</source>
    <translation>Con {count:,} puntos, como máximo {most:,} realizaciones caben en memoria. Ejecute varias veces con distintas semillas.</translation>
  </message>
  <message>
    <source>Without spatial correlation, the variogram would scatter around the grey line at all distances.</source>
    <translation>Sin correlación espacial, el variograma oscilaría en torno a la línea gris a todas las distancias.</translation>
  </message>
  <message>
    <source>Words and codes that mean no value, such as MM, -999.</source>
    <translation>Palabras y códigos que significan sin valor, como MM, -999.</translation>
  </message>
  <message>
    <source>Write single depths like 0.1, 0.5, or intervals like 0-5, 5-15, in the depth field's units.</source>
    <translation>Escriba profundidades como 0.1, 0.5, o intervalos como 0-5, 5-15, en las unidades del campo de profundidad.</translation>
  </message>
  <message>
    <source>X and Y are both in '{x}'</source>
    <translation>X e Y están ambas en '{x}'</translation>
  </message>
  <message>
    <source>X column</source>
    <translation>Columna X</translation>
  </message>
  <message>
    <source>X is '{x}' and Y is '{y}'</source>
    <translation>X es '{x}' e Y es '{y}'</translation>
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
    <source>You denied that {claim}.</source>
    <translation>Usted descartó lo siguiente: {claim}.</translation>
  </message>
  <message>
    <source>You do not need it before kriging, which fits its own. Use the same transform in both steps.</source>
    <translation>No hace falta antes del kriging, que ajusta el suyo. Use la misma transformación en ambos pasos.</translation>
  </message>
  <message>
    <source>You said that {claim}.</source>
    <translation>Usted indicó que {claim}.</translation>
  </message>
  <message>
    <source>Zero</source>
    <translation>Cero</translation>
  </message>
  <message>
    <source>Zone</source>
    <translation>Zona</translation>
  </message>
  <message>
    <source>Zone {number}</source>
    <translation>Zona {number}</translation>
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
    <source>a bandwidth of {length}</source>
    <translation>un ancho de banda de {length}</translation>
  </message>
  <message>
    <source>a closing parenthesis is missing.</source>
    <translation>falta un paréntesis de cierre.</translation>
  </message>
  <message>
    <source>a comma</source>
    <translation>una coma</translation>
  </message>
  <message>
    <source>a comma or a point</source>
    <translation>una coma o un punto</translation>
  </message>
  <message>
    <source>a covariate, a number or a function is expected here.</source>
    <translation>aquí se espera una covariable, un número o una función.</translation>
  </message>
  <message>
    <source>a curve in {axis} with {count} knots</source>
    <translation>una curva en {axis} con {count} nodos</translation>
  </message>
  <message>
    <source>a gain of {gain:.0%}</source>
    <translation>una ganancia del {gain:.0%}</translation>
  </message>
  <message>
    <source>a minus sign lost or added</source>
    <translation>un signo menos perdido o añadido</translation>
  </message>
  <message>
    <source>a missing coordinate, stored as 0</source>
    <translation>una coordenada ausente, guardada como 0</translation>
  </message>
  <message>
    <source>a mistyped coordinate</source>
    <translation>una coordenada mal escrita</translation>
  </message>
  <message>
    <source>a model's name (and decimals take a point, not a comma)</source>
    <translation>el nombre de un modelo (y los decimales llevan punto, no coma)</translation>
  </message>
  <message>
    <source>a number outside I()</source>
    <translation>un número fuera de I()</translation>
  </message>
  <message>
    <source>a partial sill</source>
    <translation>una meseta parcial</translation>
  </message>
  <message>
    <source>a point</source>
    <translation>un punto</translation>
  </message>
  <message>
    <source>a range</source>
    <translation>un alcance</translation>
  </message>
  <message>
    <source>a row of '{name}' was refused</source>
    <translation>se rechazó una fila de '{name}'</translation>
  </message>
  <message>
    <source>a slipped digit or decimal point in {axis}</source>
    <translation>un dígito o punto decimal desplazado en {axis}</translation>
  </message>
  <message>
    <source>a term has a range in depth or in time, not both.</source>
    <translation>un término tiene alcance en profundidad o en tiempo, no en ambos.</translation>
  </message>
  <message>
    <source>a term is constant or collinear, or nearly, in the window, and was dropped there.</source>
    <translation>un término es constante o colineal, o casi, en la ventana, y se descartó allí.</translation>
  </message>
  <message>
    <source>a trend seems to run on beyond the samples' values. The map levels off there, and its intervals may not hold. To follow the trend, use Kriging with external drift and a degree of 1.</source>
    <translation>una tendencia parece continuar más allá de los valores de las muestras. Allí el mapa se nivela, y sus intervalos pueden no cumplirse. Para seguir la tendencia, use Kriging con deriva externa y un grado de 1.</translation>
  </message>
  <message>
    <source>a trend surface</source>
    <translation>una superficie de tendencia</translation>
  </message>
  <message>
    <source>a trend term is constant, or nearly, among the neighbours, and was dropped there.</source>
    <translation>un término de la tendencia es constante, o casi, entre los vecinos, y se descartó allí.</translation>
  </message>
  <message>
    <source>adds little to the rest</source>
    <translation>aporta poco al resto</translation>
  </message>
  <message>
    <source>against the 1:1 line; 1 is perfect, 0 is no better than the mean</source>
    <translation>respecto a la recta 1:1; 1 es perfecto, 0 no mejora la media</translation>
  </message>
  <message>
    <source>all of '{column}' lies to the {side}, and so is negative</source>
    <translation>todo '{column}' está al {side}, y por tanto es negativo</translation>
  </message>
  <message>
    <source>all points</source>
    <translation>todos los puntos</translation>
  </message>
  <message>
    <source>all {count:,} points</source>
    <translation>los {count:,} puntos</translation>
  </message>
  <message>
    <source>an adaptive bandwidth of {count:,} points</source>
    <translation>un ancho de banda adaptativo de {count:,} puntos</translation>
  </message>
  <message>
    <source>anisotropy setting</source>
    <translation>opción de anisotropía</translation>
  </message>
  <message>
    <source>another table starts in row {number}, and should be left out</source>
    <translation>otra tabla empieza en la fila {number}, y debe omitirse</translation>
  </message>
  <message>
    <source>applicable</source>
    <translation>aplicable</translation>
  </message>
  <message>
    <source>as a linear term</source>
    <translation>como término lineal</translation>
  </message>
  <message>
    <source>as given</source>
    <translation>según lo indicado</translation>
  </message>
  <message>
    <source>at or below zero</source>
    <translation>en cero o menos</translation>
  </message>
  <message>
    <source>bandwidth</source>
    <translation>ancho de banda</translation>
  </message>
  <message>
    <source>below zero</source>
    <translation>bajo cero</translation>
  </message>
  <message>
    <source>best</source>
    <translation>óptimos</translation>
  </message>
  <message>
    <source>bisquare</source>
    <translation>bicuadrado</translation>
  </message>
  <message>
    <source>block size</source>
    <translation>tamaño de bloque</translation>
  </message>
  <message>
    <source>but a few errors are many times the stated uncertainty, so do not rely on it near extreme values</source>
    <translation>pero algunos errores son muchas veces mayores que la incertidumbre indicada, así que no confíe en ella cerca de valores extremos</translation>
  </message>
  <message>
    <source>but most errors are far smaller than the standard deviation suggests</source>
    <translation>pero la mayoría de los errores son mucho menores de lo que sugiere la desviación estándar</translation>
  </message>
  <message>
    <source>bytes</source>
    <translation>bytes</translation>
  </message>
  <message>
    <source>bytes when unpacked</source>
    <translation>bytes al descomprimirlo</translation>
  </message>
  <message>
    <source>cells</source>
    <translation>celdas</translation>
  </message>
  <message>
    <source>censoring flags</source>
    <translation>indicadores de no detectado</translation>
  </message>
  <message>
    <source>characters in one cell</source>
    <translation>caracteres en una celda</translation>
  </message>
  <message>
    <source>check them</source>
    <translation>compruébelos</translation>
  </message>
  <message>
    <source>check them, or try a transform</source>
    <translation>compruébelos, o pruebe una transformación</translation>
  </message>
  <message>
    <source>chords of the sphere, in metres</source>
    <translation>cuerdas de la esfera, en metros</translation>
  </message>
  <message>
    <source>chosen by GCV</source>
    <translation>elegido por GCV</translation>
  </message>
  <message>
    <source>circular</source>
    <translation>circular</translation>
  </message>
  <message>
    <source>columns</source>
    <translation>columnas</translation>
  </message>
  <message>
    <source>commas</source>
    <translation>comas</translation>
  </message>
  <message>
    <source>content for a raster of this method</source>
    <translation>contenido para un ráster de este método</translation>
  </message>
  <message>
    <source>coordinates</source>
    <translation>coordenadas</translation>
  </message>
  <message>
    <source>criterion</source>
    <translation>criterio</translation>
  </message>
  <message>
    <source>cutoff</source>
    <translation>distancia máxima</translation>
  </message>
  <message>
    <source>date or group</source>
    <translation>fecha o grupo</translation>
  </message>
  <message>
    <source>dates</source>
    <translation>fechas</translation>
  </message>
  <message>
    <source>degree</source>
    <translation>grado</translation>
  </message>
  <message>
    <source>degrees</source>
    <translation>grados</translation>
  </message>
  <message>
    <source>degrees among projected coordinates</source>
    <translation>grados entre coordenadas proyectadas</translation>
  </message>
  <message>
    <source>depth</source>
    <translation>profundidad</translation>
  </message>
  <message>
    <source>each column of '{results}' from '{station}' on is a place, and its cells become rows</source>
    <translation>cada columna de '{results}' desde '{station}' es un lugar, y sus celdas pasan a ser filas</translation>
  </message>
  <message>
    <source>each on its own</source>
    <translation>cada uno por separado</translation>
  </message>
  <message>
    <source>each polygon</source>
    <translation>cada polígono</translation>
  </message>
  <message>
    <source>each sample of '{sheet}' is a column</source>
    <translation>cada muestra de '{sheet}' es una columna</translation>
  </message>
  <message>
    <source>en</source>
    <translation>es</translation>
  </message>
  <message>
    <source>error of the whole predicted distribution; lower is better</source>
    <translation>error de toda la distribución predicha; menor es mejor</translation>
  </message>
  <message>
    <source>errors</source>
    <translation>errores</translation>
  </message>
  <message>
    <source>estimation</source>
    <translation>estimación</translation>
  </message>
  <message>
    <source>estimator</source>
    <translation>estimador</translation>
  </message>
  <message>
    <source>evaluated by a far-field expansion. It is approximate, and was checked to be within 1e-5 of direct.</source>
    <translation>evaluación por una expansión de campo lejano. Es aproximada, y se comprobó que dista menos de 1e-5 del cálculo directo.</translation>
  </message>
  <message>
    <source>expected {expected}.</source>
    <translation>se esperaba {expected}.</translation>
  </message>
  <message>
    <source>exponential</source>
    <translation>exponencial</translation>
  </message>
  <message>
    <source>factor takes exactly one argument.</source>
    <translation>factor toma exactamente un argumento.</translation>
  </message>
  <message>
    <source>far from all other values</source>
    <translation>lejos de todos los demás valores</translation>
  </message>
  <message>
    <source>feature id {id}</source>
    <translation>id. de objeto {id}</translation>
  </message>
  <message>
    <source>feature id {id} at {x:.10g}, {y:.10g}</source>
    <translation>id. de objeto {id} en {x:.10g}, {y:.10g}</translation>
  </message>
  <message>
    <source>feet</source>
    <translation>pies</translation>
  </message>
  <message>
    <source>filter the layer, or use Extract by attribute</source>
    <translation>filtre la capa, o use Extraer por atributo</translation>
  </message>
  <message>
    <source>fitted by REML</source>
    <translation>ajustado por REML</translation>
  </message>
  <message>
    <source>fitting method</source>
    <translation>método de ajuste</translation>
  </message>
  <message>
    <source>flat</source>
    <translation>plano</translation>
  </message>
  <message>
    <source>foot</source>
    <translation>pie</translation>
  </message>
  <message>
    <source>from {x:.7g}, {y:.7g} to {last_x:.7g}, {last_y:.7g}</source>
    <translation>de {x:.7g}, {y:.7g} a {last_x:.7g}, {last_y:.7g}</translation>
  </message>
  <message>
    <source>further axis</source>
    <translation>eje adicional</translation>
  </message>
  <message>
    <source>gaussian</source>
    <translation>gaussiano</translation>
  </message>
  <message>
    <source>give only the right-hand side, without the variable and '~'.</source>
    <translation>indique solo el lado derecho, sin la variable ni '~'.</translation>
  </message>
  <message>
    <source>grows with the prediction</source>
    <translation>crece con la predicción</translation>
  </message>
  <message>
    <source>half the limit</source>
    <translation>la mitad del límite</translation>
  </message>
  <message>
    <source>in a part that the barriers cut off from every sample. They have the overall mean, with its full uncertainty.</source>
    <translation>en una parte que las barreras aíslan de todas las muestras. Tienen la media general, con toda su incertidumbre.</translation>
  </message>
  <message>
    <source>in channels or corners too narrow for the lattice. They have the overall mean, with its full uncertainty.</source>
    <translation>en canales o rincones demasiado estrechos para la retícula. Tienen la media general, con toda su incertidumbre.</translation>
  </message>
  <message>
    <source>inside a barrier or outside the mask, by more than {length}</source>
    <translation>dentro de una barrera o fuera de la máscara, por más de {length}</translation>
  </message>
  <message>
    <source>is the same everywhere</source>
    <translation>es igual en todas partes</translation>
  </message>
  <message>
    <source>it does not keep no-data</source>
    <translation>no conserva las celdas sin datos</translation>
  </message>
  <message>
    <source>it does not keep the CRS</source>
    <translation>no conserva el SRC</translation>
  </message>
  <message>
    <source>it does not keep the bands and their size</source>
    <translation>no conserva las bandas y su tamaño</translation>
  </message>
  <message>
    <source>it does not keep the map's position</source>
    <translation>no conserva la posición del mapa</translation>
  </message>
  <message>
    <source>it does not keep the values</source>
    <translation>no conserva los valores</translation>
  </message>
  <message>
    <source>it expands to more than {most} terms. Use fewer interactions.</source>
    <translation>se expande a más de {most} términos. Use menos interacciones.</translation>
  </message>
  <message>
    <source>it has a title above the header, so discard {lines}</source>
    <translation>tiene un título sobre el encabezado, así que descarte {lines}</translation>
  </message>
  <message>
    <source>it has more than {most} names, numbers and symbols. Shorten it.</source>
    <translation>tiene más de {most} nombres, números y símbolos. Acórtela.</translation>
  </message>
  <message>
    <source>it has more than {most} terms.</source>
    <translation>tiene más de {most} términos.</translation>
  </message>
  <message>
    <source>it has no usable sample.</source>
    <translation>no tiene ninguna muestra utilizable.</translation>
  </message>
  <message>
    <source>it is longer than {most:,} characters.</source>
    <translation>tiene más de {most:,} caracteres.</translation>
  </message>
  <message>
    <source>it is longer than {most:,} characters. Shorten it.</source>
    <translation>tiene más de {most:,} caracteres. Acórtela.</translation>
  </message>
  <message>
    <source>it is nested more than {most} deep. Simplify it.</source>
    <translation>tiene más de {most} niveles de anidamiento. Simplifíquela.</translation>
  </message>
  <message>
    <source>iterated GLS</source>
    <translation>GLS iterado</translation>
  </message>
  <message>
    <source>its columns are separated by {delimiter}</source>
    <translation>sus columnas están separadas por {delimiter}</translation>
  </message>
  <message>
    <source>its decimal separator is a comma</source>
    <translation>su separador decimal es la coma</translation>
  </message>
  <message>
    <source>its encoding is UTF-16</source>
    <translation>su codificación es UTF-16</translation>
  </message>
  <message>
    <source>keeping the fitted parameters</source>
    <translation>con los parámetros ajustados</translation>
  </message>
  <message>
    <source>keeping {parts}, and refitting the rest</source>
    <translation>manteniendo {parts} y reajustando el resto</translation>
  </message>
  <message>
    <source>kernel</source>
    <translation>núcleo</translation>
  </message>
  <message>
    <source>kilometre</source>
    <translation>kilómetro</translation>
  </message>
  <message>
    <source>kilometres</source>
    <translation>kilómetros</translation>
  </message>
  <message>
    <source>kind of difference</source>
    <translation>tipo de diferencia</translation>
  </message>
  <message>
    <source>kind of steps</source>
    <translation>tipo de pasos</translation>
  </message>
  <message>
    <source>lag width</source>
    <translation>paso</translation>
  </message>
  <message>
    <source>left out of the map</source>
    <translation>fuera del mapa por ello</translation>
  </message>
  <message>
    <source>left out of the test</source>
    <translation>fuera de la prueba por ello</translation>
  </message>
  <message>
    <source>linear</source>
    <translation>lineal</translation>
  </message>
  <message>
    <source>little more than the trend</source>
    <translation>poco más que la tendencia</translation>
  </message>
  <message>
    <source>log</source>
    <translation>logaritmo</translation>
  </message>
  <message>
    <source>lowers the error by {gain:.0%}</source>
    <translation>reduce el error un {gain:.0%}</translation>
  </message>
  <message>
    <source>map cell to nearest sample</source>
    <translation>de celda del mapa a muestra más cercana</translation>
  </message>
  <message>
    <source>map the median too</source>
    <translation>mapee también la mediana</translation>
  </message>
  <message>
    <source>map units</source>
    <translation>unidades de mapa</translation>
  </message>
  <message>
    <source>mapped without '{name}', because no sample has their class of it.</source>
    <translation>mapeadas sin '{name}', porque ninguna muestra tiene su clase.</translation>
  </message>
  <message>
    <source>maximum likelihood</source>
    <translation>máxima verosimilitud</translation>
  </message>
  <message>
    <source>mean absolute error</source>
    <translation>error absoluto medio</translation>
  </message>
  <message>
    <source>mean of observed minus predicted; 0 means no bias</source>
    <translation>media de observado menos predicho; 0 es sin sesgo</translation>
  </message>
  <message>
    <source>mean squared error</source>
    <translation>error cuadrático medio</translation>
  </message>
  <message>
    <source>method</source>
    <translation>método</translation>
  </message>
  <message>
    <source>metre</source>
    <translation>metro</translation>
  </message>
  <message>
    <source>metres</source>
    <translation>metros</translation>
  </message>
  <message>
    <source>missing coordinates, stored as 0</source>
    <translation>coordenadas ausentes, guardadas como 0</translation>
  </message>
  <message>
    <source>model</source>
    <translation>modelo</translation>
  </message>
  <message>
    <source>model at {azimuth:.0f}°</source>
    <translation>modelo a {azimuth:.0f}°</translation>
  </message>
  <message>
    <source>much higher than its covariates suggest</source>
    <translation>mucho más alto de lo que sugieren sus covariables</translation>
  </message>
  <message>
    <source>much higher than its neighbours</source>
    <translation>mucho más alto que sus vecinos</translation>
  </message>
  <message>
    <source>much lower than its covariates suggest</source>
    <translation>mucho más bajo de lo que sugieren sus covariables</translation>
  </message>
  <message>
    <source>much lower than its neighbours</source>
    <translation>mucho más bajo que sus vecinos</translation>
  </message>
  <message>
    <source>multi-level patches</source>
    <translation>parches de varios niveles</translation>
  </message>
  <message>
    <source>natural logarithm</source>
    <translation>logaritmo natural</translation>
  </message>
  <message>
    <source>near 1 when the standard deviations are right</source>
    <translation>cerca de 1 si las desviaciones estándar son correctas</translation>
  </message>
  <message>
    <source>nearby values are alike: use ordinary kriging.</source>
    <translation>los valores cercanos se parecen: use el kriging ordinario.</translation>
  </message>
  <message>
    <source>nearby values are no more alike than distant ones, so no method will do much better than the mean.</source>
    <translation>los valores cercanos no se parecen más que los lejanos, así que ningún método mejorará mucho la media.</translation>
  </message>
  <message>
    <source>no</source>
    <translation>no</translation>
  </message>
  <message>
    <source>no CRS</source>
    <translation>sin SRC</translation>
  </message>
  <message>
    <source>no mean, because there is no geometry, or no open place with covariates there.</source>
    <translation>sin media, porque no hay geometría, o ningún lugar abierto con covariables allí.</translation>
  </message>
  <message>
    <source>no-data, because covariate '{name}' has no value there.</source>
    <translation>sin datos, porque la covariable '{name}' no tiene valor allí.</translation>
  </message>
  <message>
    <source>no-data, because no sample has class '{label}' of '{node}'.</source>
    <translation>sin datos, porque ninguna muestra tiene la clase '{label}' de '{node}'.</translation>
  </message>
  <message>
    <source>no-data, because their step is missing, or is not one that was mapped.</source>
    <translation>sin datos, porque su paso falta o no es uno de los mapeados.</translation>
  </message>
  <message>
    <source>no-data, because there is no depth there.</source>
    <translation>sin datos, porque allí no hay profundidad.</translation>
  </message>
  <message>
    <source>no-data, because they lie inside a barrier or outside the mask.</source>
    <translation>sin datos, por estar dentro de una barrera o fuera de la máscara.</translation>
  </message>
  <message>
    <source>no-data, because too few samples lie within the radius. Raise it, or lower the minimum.</source>
    <translation>sin datos, porque hay muy pocas muestras dentro del radio. Auméntelo, o baje el mínimo.</translation>
  </message>
  <message>
    <source>no-data, because {node} is undefined there.</source>
    <translation>sin datos, porque {node} no está definido allí.</translation>
  </message>
  <message>
    <source>none</source>
    <translation>ninguna</translation>
  </message>
  <message>
    <source>normal score</source>
    <translation>puntuación normal</translation>
  </message>
  <message>
    <source>not used</source>
    <translation>no se usa</translation>
  </message>
  <message>
    <source>number</source>
    <translation>número</translation>
  </message>
  <message>
    <source>on a barrier line, where the side is not known: move them to their side</source>
    <translation>sobre una línea de barrera, donde no se sabe el lado: muévalas a su lado</translation>
  </message>
  <message>
    <source>one of {allowed}</source>
    <translation>uno de {allowed}</translation>
  </message>
  <message>
    <source>one variogram shape</source>
    <translation>una forma de variograma</translation>
  </message>
  <message>
    <source>order of day and month</source>
    <translation>orden de día y mes</translation>
  </message>
  <message>
    <source>outside I(), ^ crosses terms. For a power, write I(a^2).</source>
    <translation>fuera de I(), ^ cruza términos. Para una potencia, escriba I(a^2).</translation>
  </message>
  <message>
    <source>partly beyond a shore or without covariates, so the mean is that of the rest.</source>
    <translation>en parte más allá de una orilla o sin covariables, así que la media es la del resto.</translation>
  </message>
  <message>
    <source>pentaspherical</source>
    <translation>pentaesférico</translation>
  </message>
  <message>
    <source>place</source>
    <translation>lugar</translation>
  </message>
  <message>
    <source>policy for duplicates</source>
    <translation>regla para duplicados</translation>
  </message>
  <message>
    <source>poly takes one to four covariates and a degree, as in poly(x, y, 2).</source>
    <translation>poly toma de una a cuatro covariables y un grado, como en poly(x, y, 2).</translation>
  </message>
  <message>
    <source>power</source>
    <translation>potencia</translation>
  </message>
  <message>
    <source>projected coordinates among degrees</source>
    <translation>coordenadas proyectadas entre grados</translation>
  </message>
  <message>
    <source>pure nugget</source>
    <translation>pepita pura</translation>
  </message>
  <message>
    <source>radians</source>
    <translation>radianes</translation>
  </message>
  <message>
    <source>random</source>
    <translation>aleatorios</translation>
  </message>
  <message>
    <source>regression kriging</source>
    <translation>kriging con regresión</translation>
  </message>
  <message>
    <source>root mean squared error</source>
    <translation>raíz del error cuadrático medio</translation>
  </message>
  <message>
    <source>rough</source>
    <translation>rugoso</translation>
  </message>
  <message>
    <source>rough and very smooth together</source>
    <translation>rugoso y muy suave a la vez</translation>
  </message>
  <message>
    <source>rough and very smooth, with a direction</source>
    <translation>rugoso y muy suave, con una dirección</translation>
  </message>
  <message>
    <source>rough, following the bins</source>
    <translation>rugoso, siguiendo las clases de distancia</translation>
  </message>
  <message>
    <source>row {row} holds names</source>
    <translation>la fila {row} contiene nombres</translation>
  </message>
  <message>
    <source>row {row} holds units ({units})</source>
    <translation>la fila {row} contiene unidades ({units})</translation>
  </message>
  <message>
    <source>rows</source>
    <translation>filas</translation>
  </message>
  <message>
    <source>sample to nearest other sample</source>
    <translation>de muestra a la otra más cercana</translation>
  </message>
  <message>
    <source>search radius</source>
    <translation>radio de búsqueda</translation>
  </message>
  <message>
    <source>selected by AICc</source>
    <translation>seleccionado por AICc</translation>
  </message>
  <message>
    <source>selected by cross-validation</source>
    <translation>seleccionado por validación cruzada</translation>
  </message>
  <message>
    <source>semicolons</source>
    <translation>punto y coma</translation>
  </message>
  <message>
    <source>share inside the {level:g}% interval</source>
    <translation>proporción dentro del intervalo del {level:g}% de probabilidad</translation>
  </message>
  <message>
    <source>share of points given the right class</source>
    <translation>proporción de puntos con la clase correcta</translation>
  </message>
  <message>
    <source>smooth</source>
    <translation>suave</translation>
  </message>
  <message>
    <source>smooth terms are s(a), s(a, b) and ti(a, b), each with an optional k=.</source>
    <translation>los términos suaves son s(a), s(a, b) y ti(a, b), cada uno con un k= opcional.</translation>
  </message>
  <message>
    <source>smooth, around the barriers</source>
    <translation>suave, alrededor de las barreras</translation>
  </message>
  <message>
    <source>so the map is less certain than it claims</source>
    <translation>así que el mapa es menos seguro de lo que afirma</translation>
  </message>
  <message>
    <source>so the map is more certain than it claims</source>
    <translation>así que el mapa es más seguro de lo que afirma</translation>
  </message>
  <message>
    <source>so the secondary variable brings no gain</source>
    <translation>así que la variable secundaria no aporta ganancia</translation>
  </message>
  <message>
    <source>so the stated uncertainty errs on the safe side</source>
    <translation>así que la incertidumbre indicada peca de prudente</translation>
  </message>
  <message>
    <source>so the stated uncertainty is about right</source>
    <translation>así que la incertidumbre indicada es aproximadamente correcta</translation>
  </message>
  <message>
    <source>south</source>
    <translation>sur</translation>
  </message>
  <message>
    <source>space and time</source>
    <translation>espacio y tiempo</translation>
  </message>
  <message>
    <source>spaces</source>
    <translation>espacios</translation>
  </message>
  <message>
    <source>spherical</source>
    <translation>esférico</translation>
  </message>
  <message>
    <source>square root</source>
    <translation>raíz cuadrada</translation>
  </message>
  <message>
    <source>tabs</source>
    <translation>tabuladores</translation>
  </message>
  <message>
    <source>terms must be joined with +.</source>
    <translation>los términos deben unirse con +.</translation>
  </message>
  <message>
    <source>test point to nearest training point</source>
    <translation>de punto de prueba al de ajuste más cercano</translation>
  </message>
  <message>
    <source>text</source>
    <translation>texto</translation>
  </message>
  <message>
    <source>the O of '{x}' is oeste or ouest, which is west, and not Ost</source>
    <translation>la O de '{x}' es oeste u ouest, y no Ost, que es este</translation>
  </message>
  <message>
    <source>the S of a zone means south, and not the latitude band from 32 to 40 degrees north</source>
    <translation>la S de un huso significa sur, y no la banda de latitud de 32 a 40 grados norte</translation>
  </message>
  <message>
    <source>the choice of transform</source>
    <translation>la elección de la transformación</translation>
  </message>
  <message>
    <source>the choice of what the steps share</source>
    <translation>la elección de lo que comparten los pasos</translation>
  </message>
  <message>
    <source>the columns of '{sheet}' are lined up, so that a cell may hold spaces or be empty</source>
    <translation>las columnas de '{sheet}' están alineadas, de modo que una celda puede tener espacios o estar vacía</translation>
  </message>
  <message>
    <source>the covariates ({names}) matter, and not in a straight line: use the GAM, or a forest with kriged residuals.</source>
    <translation>las covariables ({names}) importan, y no en línea recta: use el GAM, o un bosque con kriging de residuos.</translation>
  </message>
  <message>
    <source>the covariates ({names}) matter: use {method}.</source>
    <translation>las covariables ({names}) importan: use {method}.</translation>
  </message>
  <message>
    <source>the data in raster '{name}'</source>
    <translation>los datos del ráster '{name}'</translation>
  </message>
  <message>
    <source>the date in {names}</source>
    <translation>la fecha en {names}</translation>
  </message>
  <message>
    <source>the degree</source>
    <translation>el grado</translation>
  </message>
  <message>
    <source>the depth in {names}</source>
    <translation>la profundidad en {names}</translation>
  </message>
  <message>
    <source>the disk has only {free:,.0f} MB of free space</source>
    <translation>el disco solo tiene {free:,.0f} MB libres</translation>
  </message>
  <message>
    <source>the extent</source>
    <translation>la extensión</translation>
  </message>
  <message>
    <source>the file cannot be read back</source>
    <translation>el archivo no se puede volver a leer</translation>
  </message>
  <message>
    <source>the first number in '{column}' is the latitude or the northing</source>
    <translation>el primer número de '{column}' es la latitud o la coordenada norte</translation>
  </message>
  <message>
    <source>the first {count} of the {total:,} polygons</source>
    <translation>los primeros {count} de los {total:,} polígonos</translation>
  </message>
  <message>
    <source>the fitted parameters</source>
    <translation>los parámetros ajustados</translation>
  </message>
  <message>
    <source>the header, which is one name short, leaves out the first column, and not the last</source>
    <translation>el encabezado, al que le falta un nombre, omite la primera columna y no la última</translation>
  </message>
  <message>
    <source>the kind of measurement in {names}</source>
    <translation>el tipo de medición en {names}</translation>
  </message>
  <message>
    <source>the kriged probability fell outside 0 to 1, and was moved to the nearer end.</source>
    <translation>la probabilidad estimada cayó fuera de 0 a 1, y se llevó al extremo más cercano.</translation>
  </message>
  <message>
    <source>the limit</source>
    <translation>el límite</translation>
  </message>
  <message>
    <source>the limit is {limit:,}</source>
    <translation>el límite es {limit:,}</translation>
  </message>
  <message>
    <source>the limit is {limit:,} (a setting of the provider)</source>
    <translation>el límite es {limit:,} (una opción del proveedor)</translation>
  </message>
  <message>
    <source>the map will be flat</source>
    <translation>el mapa será plano</translation>
  </message>
  <message>
    <source>the map will show the trend alone</source>
    <translation>el mapa mostrará solo la tendencia</translation>
  </message>
  <message>
    <source>the mask</source>
    <translation>la máscara</translation>
  </message>
  <message>
    <source>the normal score transform</source>
    <translation>la transformación de puntuación normal</translation>
  </message>
  <message>
    <source>the one that needs no settings</source>
    <translation>el que no necesita configuración</translation>
  </message>
  <message>
    <source>the other</source>
    <translation>la otra</translation>
  </message>
  <message>
    <source>the points</source>
    <translation>los puntos</translation>
  </message>
  <message>
    <source>the points of '{layer}'</source>
    <translation>los puntos de '{layer}'</translation>
  </message>
  <message>
    <source>the polygons of '{layer}'</source>
    <translation>los polígonos de '{layer}'</translation>
  </message>
  <message>
    <source>the power of a sum of terms</source>
    <translation>la potencia de una suma de términos</translation>
  </message>
  <message>
    <source>the raster</source>
    <translation>el ráster</translation>
  </message>
  <message>
    <source>the rows that start with '{mark}' are comments, and no samples: row {rows}</source>
    <translation>las filas que empiezan por '{mark}' son comentarios, y no muestras: fila {rows}</translation>
  </message>
  <message>
    <source>the scale of ranks</source>
    <translation>la escala de rangos</translation>
  </message>
  <message>
    <source>the secondary points</source>
    <translation>los puntos secundarios</translation>
  </message>
  <message>
    <source>the sheet '{name}' holds the places</source>
    <translation>la hoja '{name}' contiene los lugares</translation>
  </message>
  <message>
    <source>the simplest</source>
    <translation>el más simple</translation>
  </message>
  <message>
    <source>the simplest whose uncertainty is well calibrated</source>
    <translation>el más simple con incertidumbre bien calibrada</translation>
  </message>
  <message>
    <source>the square root transform, which accepts zeros</source>
    <translation>la transformación de raíz cuadrada, que admite ceros</translation>
  </message>
  <message>
    <source>the usual</source>
    <translation>la habitual</translation>
  </message>
  <message>
    <source>the value of {name}</source>
    <translation>el valor de {name}</translation>
  </message>
  <message>
    <source>the values as they are</source>
    <translation>los valores tal cual</translation>
  </message>
  <message>
    <source>the values stand under their own titles, although most rows have more cells than the header</source>
    <translation>los valores están bajo sus propios títulos, aunque la mayoría de las filas tienen más celdas que el encabezado</translation>
  </message>
  <message>
    <source>the values' logarithms</source>
    <translation>los logaritmos de los valores</translation>
  </message>
  <message>
    <source>the values' square roots</source>
    <translation>las raíces cuadradas de los valores</translation>
  </message>
  <message>
    <source>the {count} nearest points</source>
    <translation>los {count} puntos más cercanos</translation>
  </message>
  <message>
    <source>the {description} scale</source>
    <translation>la escala de {description} de los datos</translation>
  </message>
  <message>
    <source>the {driver} driver failed</source>
    <translation>falló el controlador {driver}</translation>
  </message>
  <message>
    <source>the {zone} at the start of '{x}' is the zone, and no part of the easting</source>
    <translation>el {zone} al principio de '{x}' es el huso, y no parte de la coordenada este</translation>
  </message>
  <message>
    <source>their logarithms</source>
    <translation>sus logaritmos</translation>
  </message>
  <message>
    <source>their positions</source>
    <translation>sus posiciones</translation>
  </message>
  <message>
    <source>their square roots</source>
    <translation>sus raíces cuadradas</translation>
  </message>
  <message>
    <source>there are too few points for a sound variogram, so use a thin-plate spline or inverse distance.</source>
    <translation>hay muy pocos puntos para un buen variograma, así que use un spline de placa delgada o la distancia inversa.</translation>
  </message>
  <message>
    <source>there is a strong regional trend: use kriging with external drift and a degree of 1 or 2.</source>
    <translation>hay una fuerte tendencia regional: use kriging con deriva externa y grado 1 o 2.</translation>
  </message>
  <message>
    <source>there is no covariate '{name}'. Add it, or use: {known}.</source>
    <translation>no existe la covariable '{name}'. Añádala, o use: {known}.</translation>
  </message>
  <message>
    <source>there is nothing to remove this term from. To negate it, write I(-a).</source>
    <translation>no hay nada de lo que quitar este término. Para negarlo, escriba I(-a).</translation>
  </message>
  <message>
    <source>these rows are notes, rules or repeated headers</source>
    <translation>estas filas son notas, rayas o encabezados repetidos</translation>
  </message>
  <message>
    <source>these rows are totals, and no samples</source>
    <translation>estas filas son totales, y no muestras</translation>
  </message>
  <message>
    <source>these rows are totals, though they do not add up</source>
    <translation>estas filas son totales, aunque no cuadran</translation>
  </message>
  <message>
    <source>this function takes exactly one argument, with no name.</source>
    <translation>esta función toma exactamente un argumento, sin nombre.</translation>
  </message>
  <message>
    <source>this term uses no covariate.</source>
    <translation>este término no usa ninguna covariable.</translation>
  </message>
  <message>
    <source>through a forest</source>
    <translation>mediante un bosque</translation>
  </message>
  <message>
    <source>time</source>
    <translation>tiempo</translation>
  </message>
  <message>
    <source>transform</source>
    <translation>transformación</translation>
  </message>
  <message>
    <source>treatment of tracks</source>
    <translation>tratamiento de las pasadas</translation>
  </message>
  <message>
    <source>two tables lie side by side, to be joined by '{column}' and '{other}'</source>
    <translation>hay dos tablas lado a lado, que se unen por '{column}' y '{other}'</translation>
  </message>
  <message>
    <source>unlike any sample</source>
    <translation>distinto de toda muestra</translation>
  </message>
  <message>
    <source>validation scheme</source>
    <translation>esquema de validación</translation>
  </message>
  <message>
    <source>values</source>
    <translation>valores</translation>
  </message>
  <message>
    <source>variogram model</source>
    <translation>modelo de variograma</translation>
  </message>
  <message>
    <source>variogram's range</source>
    <translation>alcance del variograma</translation>
  </message>
  <message>
    <source>vertical bars</source>
    <translation>barras verticales</translation>
  </message>
  <message>
    <source>way of sharing</source>
    <translation>forma de compartir</translation>
  </message>
  <message>
    <source>weighted least squares</source>
    <translation>mínimos cuadrados ponderados</translation>
  </message>
  <message>
    <source>west</source>
    <translation>oeste</translation>
  </message>
  <message>
    <source>where {node} is undefined</source>
    <translation>donde {node} no está definido</translation>
  </message>
  <message>
    <source>with everything refitted each time</source>
    <translation>reajustando todo cada vez</translation>
  </message>
  <message>
    <source>with no usable geometry</source>
    <translation>sin geometría utilizable</translation>
  </message>
  <message>
    <source>with no value in '{name}'</source>
    <translation>sin valor en '{name}'</translation>
  </message>
  <message>
    <source>with no value in {counts}</source>
    <translation>sin valor en {counts}</translation>
  </message>
  <message>
    <source>with no value of covariate '{name}'</source>
    <translation>sin valor de la covariable '{name}'</translation>
  </message>
  <message>
    <source>with no {level}</source>
    <translation>sin {level}</translation>
  </message>
  <message>
    <source>x and y swapped</source>
    <translation>x e y intercambiadas</translation>
  </message>
  <message>
    <source>x and y swapped, and a wrong sign</source>
    <translation>x e y intercambiadas, y un signo erróneo</translation>
  </message>
  <message>
    <source>x {left} to {right}, y {bottom} to {top}</source>
    <translation>x de {left} a {right}, y de {bottom} a {top}</translation>
  </message>
  <message>
    <source>x {left} to {right}, y {bottom} to {top} ({name})</source>
    <translation>x {left} a {right}, y {bottom} a {top} ({name})</translation>
  </message>
  <message>
    <source>yes</source>
    <translation>sí</translation>
  </message>
  <message>
    <source>zero</source>
    <translation>cero</translation>
  </message>
  <message>
    <source>{azimuth:g}° from north</source>
    <translation>{azimuth:g}° desde el norte</translation>
  </message>
  <message>
    <source>{both} is to be mapped, so it cannot be a covariate too. Remove it from one of the lists.</source>
    <translation>{both} se va a mapear, así que no puede ser también covariable. Quítelo de una de las listas.</translation>
  </message>
  <message>
    <source>{cause} {how_to_add}, and tick 'Decimal separator is comma'.</source>
    <translation>{cause} {how_to_add}, y marque 'El separador decimal es la coma'.</translation>
  </message>
  <message>
    <source>{cells} of '{column}'</source>
    <translation>{cells} de '{column}'</translation>
  </message>
  <message>
    <source>{columns:,} by {rows:,} cells of {size} {units}, in {name}</source>
    <translation>{columns:,} por {rows:,} celdas de {size} {units}, en {name}</translation>
  </message>
  <message>
    <source>{columns} are swapped</source>
    <translation>{columns} están intercambiadas</translation>
  </message>
  <message>
    <source>{columns} are swapped, as they seem to be in {crs}</source>
    <translation>{columns} están intercambiadas, como parece ocurrir en {crs}</translation>
  </message>
  <message>
    <source>{columns} hold degrees and minutes run together, as in {x:.10g}, {y:.10g}</source>
    <translation>{columns} contienen grados y minutos juntos, como en {x:.10g}, {y:.10g}</translation>
  </message>
  <message>
    <source>{columns} hold degrees, minutes and seconds run together, as in {x:.10g}, {y:.10g}</source>
    <translation>{columns} contienen grados, minutos y segundos juntos, como en {x:.10g}, {y:.10g}</translation>
  </message>
  <message>
    <source>{columns} hold values such as {x:.10g}, {y:.10g}</source>
    <translation>{columns} contienen valores como {x:.10g}, {y:.10g}</translation>
  </message>
  <message>
    <source>{columns} hold whole degrees, whose minutes and any seconds are in {parts}</source>
    <translation>{columns} contienen grados enteros, cuyos minutos y posibles segundos están en {parts}</translation>
  </message>
  <message>
    <source>{columns} were not used. To use them, set the X and Y columns and their CRS.</source>
    <translation>{columns} no se usaron. Para usarlas, defina las columnas X e Y y su SRC.</translation>
  </message>
  <message>
    <source>{columns}, taken as longitude and latitude in WGS 84 (EPSG:4326). For another datum, set the CRS</source>
    <translation>{columns}, tomadas como longitud y latitud en WGS 84 (EPSG:4326). Para otro datum, defina el SRC</translation>
  </message>
  <message>
    <source>{count:,} points in {times:,} maps make {total:,} rows, and the limit is {most_points:,}. Use fewer.</source>
    <translation>{count:,} puntos en {times:,} mapas dan {total:,} filas, y el límite es {most_points:,}. Use menos.</translation>
  </message>
  <message>
    <source>{count:,} points of '{name}' help, with a correlation of {correlation:.2f} in the model.</source>
    <translation>{count:,} puntos de '{name}' ayudan, con una correlación de {correlation:.2f} en el modelo.</translation>
  </message>
  <message>
    <source>{count:,} realisations, with seed {seed}.</source>
    <translation>{count:,} realizaciones, con la semilla {seed}.</translation>
  </message>
  <message>
    <source>{count:,} trees on {names}, with {tried} tried at each split and a node size of {size}{tuned}.</source>
    <translation>{count:,} árboles sobre {names}, probando {tried} en cada división y con un tamaño de nodo de {size}{tuned}.</translation>
  </message>
  <message>
    <source>{count:,} used, {skipped:,} skipped</source>
    <translation>{count:,} usados, {skipped:,} omitidos</translation>
  </message>
  <message>
    <source>{count} ended early, and the last columns were left empty: {rows}.</source>
    <translation>{count} con final anticipado, y las últimas columnas quedaron vacías: {rows}.</translation>
  </message>
  <message>
    <source>{count} folds of whole passes</source>
    <translation>{count} particiones de pasadas enteras</translation>
  </message>
  <message>
    <source>{count} new sites would lower the mean kriging variance from {before:.4g} to {after:.4g}.{scale}</source>
    <translation>{count} sitios nuevos bajarían la varianza media de kriging de {before:.4g} a {after:.4g}.{scale}</translation>
  </message>
  <message>
    <source>{count} of '{table}' without usable coordinates, kept with no geometry and so left out of maps: {rows}.</source>
    <translation>{count} de '{table}' sin coordenadas utilizables, que quedan sin geometría y fuera de los mapas: {rows}.</translation>
  </message>
  <message>
    <source>{count} random folds</source>
    <translation>{count} particiones aleatorias</translation>
  </message>
  <message>
    <source>{count} spatial folds</source>
    <translation>{count} particiones espaciales</translation>
  </message>
  <message>
    <source>{count} zones are suggested, because the values fall into that many natural groups, which explain {explained:.0%} of the variance.</source>
    <translation>{count} zonas es lo sugerido, porque los valores forman ese número de grupos naturales, que explican el {explained:.0%} de la varianza.</translation>
  </message>
  <message>
    <source>{count} zones are suggested: they explain {explained:.0%} of the variance, and one more would add only {gain:.0%}. The values form no natural groups, so choose the number that you can manage.</source>
    <translation>{count} zonas es lo sugerido: explican el {explained:.0%} de la varianza, y una más solo añadiría un {gain:.0%}. Los valores no forman grupos naturales, así que elija el número que pueda manejar.</translation>
  </message>
  <message>
    <source>{criterion} against the {setting}, with the choice in red.</source>
    <translation>{criterion} frente a {setting}, con la elección en rojo.</translation>
  </message>
  <message>
    <source>{features} of '{layer}' had an invalid geometry, and a repaired copy was used (feature ids {ids}).</source>
    <translation>{features} de '{layer}' con geometría no válida; se usó una copia reparada (id. de objetos {ids}).</translation>
  </message>
  <message>
    <source>{fields} tell them apart.</source>
    <translation>{fields} las distinguen.</translation>
  </message>
  <message>
    <source>{fields} tells them apart.</source>
    <translation>{fields} las distingue.</translation>
  </message>
  <message>
    <source>{gaps} among the numbers of '{column}' means no value</source>
    <translation>{gaps} entre los números de '{column}' significa sin valor</translation>
  </message>
  <message>
    <source>{given!r} is not a known {setting}. Use one of: {choices}.</source>
    <translation>{given!r} no es válido como {setting}. Use uno de: {choices}.</translation>
  </message>
  <message>
    <source>{given} distorts distances, so they are measured in metres in {chosen}.</source>
    <translation>{given} deforma las distancias, así que se miden en metros en {chosen}.</translation>
  </message>
  <message>
    <source>{holding}, which are degrees, but {crs} is projected. Set the CRS to the system that the file is in, such as EPSG:4326.</source>
    <translation>{holding}, que son grados, pero {crs} es proyectado. Defina como SRC el sistema en que está el archivo, como EPSG:4326.</translation>
  </message>
  <message>
    <source>{holding}, which are not degrees as {crs} needs. Set a projected CRS.</source>
    <translation>{holding}, que no son grados como {crs} requiere. Defina un SRC proyectado.</translation>
  </message>
  <message>
    <source>{holding}, which are projected, unless they are degrees that lost their decimal point.</source>
    <translation>{holding}, que son proyectadas, salvo que sean grados que perdieron su punto decimal.</translation>
  </message>
  <message>
    <source>{holding}, which are projected.</source>
    <translation>{holding}, que son proyectadas.</translation>
  </message>
  <message>
    <source>{holding}, which could be degrees (EPSG:4326) or a grid.</source>
    <translation>{holding}, que podrían ser grados (EPSG:4326) o una cuadrícula.</translation>
  </message>
  <message>
    <source>{least:.3g} to {most:.3g}</source>
    <translation>{least:.3g} a {most:.3g}</translation>
  </message>
  <message>
    <source>{length:,g} km</source>
    <translation>{length:,g} km</translation>
  </message>
  <message>
    <source>{marks} in '{flag}' marks a limit, so that '{result}' gets a &lt; or a &gt; there</source>
    <translation>{marks} en '{flag}' marca un límite, de modo que '{result}' recibe allí un &lt; o un &gt;</translation>
  </message>
  <message>
    <source>{method} error</source>
    <translation>{method} error</translation>
  </message>
  <message>
    <source>{method} estimate</source>
    <translation>{method} (estimación)</translation>
  </message>
  <message>
    <source>{method}, from {count} samples.</source>
    <translation>{method}, a partir de {count} muestras.</translation>
  </message>
  <message>
    <source>{missing:.0%} of the mask has no data in some raster, and was given to the nearest zones.</source>
    <translation>{missing:.0%} de la máscara no tiene datos en algún ráster, y se asignó a las zonas más cercanas.</translation>
  </message>
  <message>
    <source>{models}, anisotropic</source>
    <translation>{models}, anisótropo</translation>
  </message>
  <message>
    <source>{model} has no range, so it cannot have one in {axis}. Use a model with a sill.</source>
    <translation>{model} no tiene alcance, así que no puede tenerlo en {axis}. Use un modelo con meseta.</translation>
  </message>
  <message>
    <source>{model} has no range.</source>
    <translation>{model} no tiene alcance.</translation>
  </message>
  <message>
    <source>{model} takes {allowed}, each at most once.</source>
    <translation>{model} admite {allowed}, cada uno como máximo una vez.</translation>
  </message>
  <message>
    <source>{model}, along {azimuth}°</source>
    <translation>{model}, en dirección {azimuth}°</translation>
  </message>
  <message>
    <source>{moran}, with the 8 nearest points. 0 is no pattern, and 1 a smooth one.</source>
    <translation>{moran}, con los 8 puntos más cercanos. 0 es ningún patrón, y 1 uno suave.</translation>
  </message>
  <message>
    <source>{name} as {place}</source>
    <translation>{name} como {place}</translation>
  </message>
  <message>
    <source>{name}() is a smooth term, which only the GAM takes, and not in interactions.</source>
    <translation>{name}() es un término suave, que solo admite el GAM, y no en interacciones.</translation>
  </message>
  <message>
    <source>{name}; unit: {unit}</source>
    <translation>{name}; unidad: {unit}</translation>
  </message>
  <message>
    <source>{number:g} (feature id {id})</source>
    <translation>{number:g} (id. de objeto {id})</translation>
  </message>
  <message>
    <source>{on_land:,} of the {count:,} samples lie inside the polygons of '{layer}'. Barrier polygons are what is not mapped, such as islands. Give a lake or a field as the mask instead.</source>
    <translation>{on_land:,} de las {count:,} muestras están dentro de los polígonos de '{layer}'. Los polígonos de barrera son lo que no se mapea, como las islas. Indique un lago o una parcela como máscara.</translation>
  </message>
  <message>
    <source>{placed:,} of {rows:,} rows have a place. CRS: {crs}.</source>
    <translation>{placed:,} de {rows:,} filas tienen lugar. SRC: {crs}.</translation>
  </message>
  <message>
    <source>{places} with several points; those that differ most are listed.</source>
    <translation>{places} con varios puntos; se listan los que más difieren.</translation>
  </message>
  <message>
    <source>{points} outside the map's extent: not shown, but used, since they inform its edges.</source>
    <translation>{points} fuera de la extensión del mapa: no se muestran, pero se usan, pues informan sobre sus bordes.</translation>
  </message>
  <message>
    <source>{points} share {places} (duplicates; feature ids {ids}).</source>
    <translation>{points} comparten {places} (duplicados; id. de objetos {ids}).</translation>
  </message>
  <message>
    <source>{points} share {places}, to within {length} (duplicates; feature ids {ids}).</source>
    <translation>{points} comparten {places}, con un margen de {length} (duplicados; id. de objetos {ids}).</translation>
  </message>
  <message>
    <source>{points} within {length}</source>
    <translation>{points} a menos de {length}</translation>
  </message>
  <message>
    <source>{polygons} beyond the map's edge, and {empty:,} with no cell at all. Statistics cover only the mapped cells: use the polygons as the mask too, or a smaller cell size.</source>
    <translation>{polygons} más allá del borde del mapa, y {empty:,} sin ninguna celda. Las estadísticas cubren solo las celdas mapeadas: use los polígonos también como máscara, o celdas menores.</translation>
  </message>
  <message>
    <source>{question} Set 'Guesses' to {yes} or {no}.</source>
    <translation>{question} Ponga 'Suposiciones' en {yes} o {no}.</translation>
  </message>
  <message>
    <source>{reason} Nothing was replaced. The finished results are kept in {folders}.</source>
    <translation>{reason} No se reemplazó nada. Los resultados terminados se guardan en {folders}.</translation>
  </message>
  <message>
    <source>{results} of {subject} in {unit} should be converted to {target}, limits too</source>
    <translation>{results} de {subject} en {unit} debe pasar a {target}, también los límites</translation>
  </message>
  <message>
    <source>{samples} in channels or ponds too narrow for the lattice inform only the overall mean (feature ids {ids}).</source>
    <translation>{samples} en canales o charcas demasiado estrechos para la retícula solo cuentan para la media general (id. de objetos {ids}).</translation>
  </message>
  <message>
    <source>{samples} on or just beyond a shore, by up to {length}, were taken to be at the nearest point in the open (feature ids {ids}).</source>
    <translation>{samples} en una orilla o justo más allá, hasta {length}: se tomó el punto abierto más cercano (id. de objetos {ids}).</translation>
  </message>
  <message>
    <source>{share:.0%} of the map lies outside the sampled area, where it is little more than a guess. To leave that out, set 'Area to map' to 'Only the sampled area', or give a mask.</source>
    <translation>{share:.0%} del mapa queda fuera del área muestreada, donde es poco más que una conjetura. Para omitirlo, ponga 'Área a mapear' en 'Solo el área muestreada', o indique una máscara.</translation>
  </message>
  <message>
    <source>{share:.0%} of the rows were removed for doubtful values. Look at the removed rows, and switch off any check that does not suit this variable.</source>
    <translation>{share:.0%} de las filas se eliminaron por valores dudosos. Mire las filas eliminadas y desactive las comprobaciones que no convengan a esta variable.</translation>
  </message>
  <message>
    <source>{share:.0%} of the windows have a condition number above 30. There, terms are nearly collinear and single coefficients should not be interpreted.</source>
    <translation>{share:.0%} de las ventanas tienen un número de condición mayor que 30. Allí los términos son casi colineales, y no deben interpretarse coeficientes sueltos.</translation>
  </message>
  <message>
    <source>{shown} and {more:,} more</source>
    <translation>{shown} y {more:,} más</translation>
  </message>
  <message>
    <source>{shown} of {count:,} stray points and outliers. A lone extreme value may be real: check it.</source>
    <translation>{shown} de {count:,} puntos erróneos y atípicos. Un valor extremo aislado puede ser real: compruébelo.</translation>
  </message>
  <message>
    <source>{shown} were taken for different variables. If they are steps in time, set 'The maps are'.</source>
    <translation>{shown} se tomaron por variables distintas. Si son pasos en el tiempo, indique 'Los mapas son'.</translation>
  </message>
  <message>
    <source>{shown} were taken for steps of one variable. If they are different ones, set 'The maps are'.</source>
    <translation>{shown} se tomaron por pasos de una variable. Si son variables distintas, indique 'Los mapas son'.</translation>
  </message>
  <message>
    <source>{source}: predictions of {label} typically miss by {rmse} (RMSE), with an R² of {r2}; the intervals hold {coverage:.0%}.</source>
    <translation>{source}: las predicciones de {label} suelen errar en {rmse} (RMSE), con un R² de {r2}; los intervalos contienen el {coverage:.0%}.</translation>
  </message>
  <message>
    <source>{source}: predictions of {name} typically miss by {rmse} (RMSE)</source>
    <translation>{source}: las predicciones de {name} suelen errar en {rmse} (RMSE)</translation>
  </message>
  <message>
    <source>{source}: the Brier score for {name} is {score:.3f}. 0 is perfect, and giving the overall share of {share:.0%} everywhere would score {baseline:.3f}.</source>
    <translation>{source}: la puntuación de Brier para {name} es {score:.3f}. 0 es perfecto, y dar en todas partes la proporción general del {share:.0%} puntuaría {baseline:.3f}.</translation>
  </message>
  <message>
    <source>{source}: {accuracy:.0%} of the held-out points get the right class of {name}.</source>
    <translation>{source}: {accuracy:.0%} de los puntos apartados reciben la clase correcta de {name}.</translation>
  </message>
  <message>
    <source>{steps} at {stations}, from {first} to {last}. Sharing: {title}.</source>
    <translation>{steps} en {stations}, de {first} a {last}. Lo que comparten: {title}.</translation>
  </message>
  <message>
    <source>{subject}: {results} in {unit} could not be converted to {target}, the unit of most. Do not map them together: row {rows}.</source>
    <translation>{subject}: {results} en {unit} no se pudo convertir a {target}, la unidad de la mayoría. No los mapee juntos: fila {rows}.</translation>
  </message>
  <message>
    <source>{subject}: {results} in {unit}, not converted to {target}. Do not map them together: row {rows}.</source>
    <translation>{subject}: {results} en {unit}, sin convertir a {target}. No los mapee juntos: fila {rows}.</translation>
  </message>
  <message>
    <source>{symbol!r} is not allowed here. Put names with unusual characters in backticks.</source>
    <translation>{symbol!r} no se permite aquí. Ponga entre acentos graves los nombres con caracteres inusuales.</translation>
  </message>
  <message>
    <source>{terms} uses nearly all its freedom, so it may be too smooth. Raise k, as in s(x, y, k=100).</source>
    <translation>{terms} usa casi toda su libertad, así que puede ser demasiado suave. Aumente k, como en s(x, y, k=100).</translation>
  </message>
  <message>
    <source>{term} needs at least {needed} distinct values. Use it as a linear or class term.</source>
    <translation>{term} necesita al menos {needed} valores distintos. Úselo como término lineal o de clases.</translation>
  </message>
  <message>
    <source>{term} to k={k}</source>
    <translation>{term} a k={k}</translation>
  </message>
  <message>
    <source>{text}. But on {scale} they explain {r2:.0%}, so the pattern holds, and the error comes from a few extreme values: {advice}</source>
    <translation>{text}. Pero según {scale} explican el {r2:.0%}, así que el patrón se sostiene, y el error viene de unos pocos valores extremos: {advice}</translation>
  </message>
  <message>
    <source>{text}. That is for the map as a whole, much of which is far from any sample. Among the samples they explain {r2_nearby:.0%}, so rely on the pattern there and not in the empty parts</source>
    <translation>{text}. Eso vale para el mapa entero, gran parte del cual está lejos de toda muestra. Entre las muestras explican el {r2_nearby:.0%}, así que confíe en el patrón allí y no en las partes vacías</translation>
  </message>
  <message>
    <source>{text}. The {level:g}% intervals hold {coverage:.0%} of the held-out values, {judgement}.</source>
    <translation>{text}. Los intervalos del {level:g}% contienen el {coverage:.0%} de los valores apartados, {judgement}.</translation>
  </message>
  <message>
    <source>{title} cannot give the mean of a polygon. Use kriging, or the automatic map.</source>
    <translation>{title} no puede dar la media de un polígono. Use kriging, o el mapa automático.</translation>
  </message>
  <message>
    <source>{title} cannot give the means of blocks. Use kriging, or polygons.</source>
    <translation>{title} no puede dar las medias de bloques. Use kriging, o polígonos.</translation>
  </message>
  <message>
    <source>{title} cannot use measurement errors, so they were ignored. Kriging weighs samples by them.</source>
    <translation>{title} no puede usar errores de medición, así que se ignoraron. El kriging pondera las muestras por ellos.</translation>
  </message>
  <message>
    <source>{title} has a transform of its own already. Give one or the other.</source>
    <translation>{title} ya tiene una transformación propia. Indique una u otra.</translation>
  </message>
  <message>
    <source>{title} has no uncertainty of its own, so one was made from its cross-validated errors. It {spread}, however near a sample is.</source>
    <translation>{title} no tiene incertidumbre propia, así que se obtuvo de sus errores de validación cruzada. Esta {spread}, por cerca que haya una muestra.</translation>
  </message>
  <message>
    <source>{title} maps numbers, not classes. Use the random forest, a decision tree or the nearest neighbour.</source>
    <translation>{title} mapea números, no clases. Use el bosque aleatorio, un árbol de decisión o el vecino más cercano.</translation>
  </message>
  <message>
    <source>{title} must be refitted to leave a sample out. Use cross_validate.</source>
    <translation>{title} debe reajustarse para dejar fuera una muestra. Use cross_validate.</translation>
  </message>
  <message>
    <source>{title} needs each sample's {level} as the covariate '{column}', and the samples have: {covariates}. Add it, or name the one that holds it.</source>
    <translation>{title} necesita el dato de {level} de cada muestra como covariable '{column}', y las muestras tienen: {covariates}. Añádala, o nombre la que lo contiene.</translation>
  </message>
  <message>
    <source>{title} scores a little better (RMSE {its_rmse:.4g} against {rmse:.4g}, CRPS {its_crps:.4g} against {crps:.4g}), but of the {count} methods that are level within the noise, the winner is {merit}.</source>
    <translation>{title} puntúa algo mejor (RMSE {its_rmse:.4g} frente a {rmse:.4g}, CRPS {its_crps:.4g} frente a {crps:.4g}), pero de los {count} métodos empatados dentro del ruido, el ganador es {merit}.</translation>
  </message>
  <message>
    <source>{title} works on a surface, and the samples have a {axis} axis. Make it a covariate.</source>
    <translation>{title} trabaja sobre una superficie, y las muestras tienen {axis} como eje. Conviértalo en covariable.</translation>
  </message>
  <message>
    <source>{title}: each on its own scale.</source>
    <translation>{title}: cada uno en su propia escala.</translation>
  </message>
  <message>
    <source>{title}: on one scale.</source>
    <translation>{title}: en una sola escala.</translation>
  </message>
  <message>
    <source>{total} ha are divided into {zones}, numbered from low to high.</source>
    <translation>{total} ha se dividen en {zones}, con números de menor a mayor.</translation>
  </message>
  <message>
    <source>{variables} at {stations}, each with a model of its own.</source>
    <translation>{variables} en {stations}, cada una con su propio modelo.</translation>
  </message>
  <message>
    <source>{what} must be a whole number from {low} to {high}.</source>
    <translation>{what} debe ser un número entero de {low} a {high}.</translation>
  </message>
  <message>
    <source>{width} wide, up to {cutoff}</source>
    <translation>{width} de ancho, hasta {cutoff}</translation>
  </message>
  <message>
    <source>≥ {last} (up to {most})</source>
    <translation>≥ {last} (hasta {most})</translation>
  </message>
</context>
<context>
  <name>geostatmap counted</name>
  <message numerus="yes">
    <source>cell</source>
    <translation><numerusform>celda</numerusform><numerusform>celdas</numerusform></translation>
  </message>
  <message numerus="yes">
    <source>feature</source>
    <translation><numerusform>objeto</numerusform><numerusform>objetos</numerusform></translation>
  </message>
  <message numerus="yes">
    <source>line</source>
    <translation><numerusform>línea</numerusform><numerusform>líneas</numerusform></translation>
  </message>
  <message numerus="yes">
    <source>non-detect</source>
    <translation><numerusform>no detectado</numerusform><numerusform>no detectados</numerusform></translation>
  </message>
  <message numerus="yes">
    <source>piece</source>
    <translation><numerusform>trozo</numerusform><numerusform>trozos</numerusform></translation>
  </message>
  <message numerus="yes">
    <source>place</source>
    <translation><numerusform>lugar</numerusform><numerusform>lugares</numerusform></translation>
  </message>
  <message numerus="yes">
    <source>point</source>
    <translation><numerusform>punto</numerusform><numerusform>puntos</numerusform></translation>
  </message>
  <message numerus="yes">
    <source>polygon</source>
    <translation><numerusform>polígono</numerusform><numerusform>polígonos</numerusform></translation>
  </message>
  <message numerus="yes">
    <source>profile</source>
    <translation><numerusform>perfil</numerusform><numerusform>perfiles</numerusform></translation>
  </message>
  <message numerus="yes">
    <source>result</source>
    <translation><numerusform>resultado</numerusform><numerusform>resultados</numerusform></translation>
  </message>
  <message numerus="yes">
    <source>row</source>
    <translation><numerusform>fila</numerusform><numerusform>filas</numerusform></translation>
  </message>
  <message numerus="yes">
    <source>sample</source>
    <translation><numerusform>muestra</numerusform><numerusform>muestras</numerusform></translation>
  </message>
  <message numerus="yes">
    <source>step</source>
    <translation><numerusform>paso</numerusform><numerusform>pasos</numerusform></translation>
  </message>
  <message numerus="yes">
    <source>usable point</source>
    <translation><numerusform>punto utilizable</numerusform><numerusform>puntos utilizables</numerusform></translation>
  </message>
  <message numerus="yes">
    <source>value</source>
    <translation><numerusform>valor</numerusform><numerusform>valores</numerusform></translation>
  </message>
  <message numerus="yes">
    <source>variable</source>
    <translation><numerusform>variable</numerusform><numerusform>variables</numerusform></translation>
  </message>
  <message numerus="yes">
    <source>zone</source>
    <translation><numerusform>zona</numerusform><numerusform>zonas</numerusform></translation>
  </message>
</context>
</TS>
