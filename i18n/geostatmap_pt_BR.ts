<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated. Corrections are welcome. -->
<TS version="2.1" language="pt_BR" sourcelanguage="en">
<context>
  <name>geostatmap</name>
  <message>
    <source> (tuned, with {kind} thresholds)</source>
    <translation> (otimizada, limiares: {kind} em cada caso)</translation>
  </message>
  <message>
    <source> A pointed end of a scale means that a few cells go beyond it.</source>
    <translation> Uma ponta em seta na escala indica que algumas células a ultrapassam.</translation>
  </message>
  <message>
    <source> After a transform, uncertainty alone raises the mean; the median is not affected.</source>
    <translation> Após uma transformação, a incerteza por si só eleva a média; a mediana não é afetada.</translation>
  </message>
  <message>
    <source> Below the diagonal, intervals are too narrow.</source>
    <translation> Abaixo da diagonal, os intervalos são estreitos demais.</translation>
  </message>
  <message>
    <source> Dots are the samples.</source>
    <translation> Os pontos são as amostras.</translation>
  </message>
  <message>
    <source> For the cross variogram's bins, each primary point is paired with the nearest secondary one.</source>
    <translation> No variograma cruzado, cada ponto primário é pareado com o secundário mais próximo.</translation>
  </message>
  <message>
    <source> In the bins, each non-detect is a likely value within its limits.</source>
    <translation> Nas classes, cada não detectado é um valor provável dentro dos seus limites.</translation>
  </message>
  <message>
    <source> Likewise, with figures of their own: {others}.</source>
    <translation> Da mesma forma, com seus próprios números: {others}.</translation>
  </message>
  <message>
    <source> Likewise: {others}.</source>
    <translation> Da mesma forma: {others}.</translation>
  </message>
  <message>
    <source> On the transform's scale.</source>
    <translation> Na escala da transformação.</translation>
  </message>
  <message>
    <source> Out-of-bag RMSE {rmse:.4g}.</source>
    <translation> RMSE out-of-bag {rmse:.4g}.</translation>
  </message>
  <message>
    <source> Out-of-bag error {share:.1%}.</source>
    <translation> Erro out-of-bag {share:.1%}.</translation>
  </message>
  <message>
    <source> Some names are garbled: set the layer's encoding, often to Latin-1.</source>
    <translation> Alguns nomes estão ilegíveis: defina a codificação da camada, muitas vezes Latin-1.</translation>
  </message>
  <message>
    <source> That suggests feet against metres.</source>
    <translation> Isso sugere pés contra metros.</translation>
  </message>
  <message>
    <source> The bins are approximate: they hold a random sample of the pairs.</source>
    <translation> As classes são aproximadas: contêm uma amostra aleatória dos pares.</translation>
  </message>
  <message>
    <source> The bins include the samples' own errors, whose mean variance is {error}, and the model does not.</source>
    <translation> As classes incluem os erros próprios das amostras, de variância média {error}, e o modelo não.</translation>
  </message>
  <message>
    <source> The bins mix all directions, so they belong between the two curves.</source>
    <translation> As classes misturam todas as direções, então devem ficar entre as duas curvas.</translation>
  </message>
  <message>
    <source> The count includes every average that has a non-detect among its values.</source>
    <translation> A contagem inclui toda média que tenha um não detectado entre seus valores.</translation>
  </message>
  <message>
    <source> The dots include the errors of the samples, and of any stand-ins for non-detects.</source>
    <translation> Os pontos incluem os erros das amostras e dos substitutos dos não detectados.</translation>
  </message>
  <message>
    <source> The estimates are at its peak, and differ from the automatic fit, which also follows the bins.</source>
    <translation> As estimativas estão no seu máximo, e diferem do ajuste automático, que também segue as classes.</translation>
  </message>
  <message>
    <source> The first {count} are listed.</source>
    <translation> Só os primeiros {count} são listados.</translation>
  </message>
  <message>
    <source> The fit counts the bins as well as the likelihood, and the spherical need only predict as well.</source>
    <translation> O ajuste conta as classes além da verossimilhança, e ao esférico basta predizer igualmente bem.</translation>
  </message>
  <message>
    <source> The model is fitted to the points themselves, and drawn towards the default bins.</source>
    <translation> O modelo é ajustado aos próprios pontos, e atraído para as classes padrão.</translation>
  </message>
  <message>
    <source> The model is fitted to the points themselves, not to these bins, so it need not pass through them.</source>
    <translation> O modelo é ajustado aos próprios pontos, não a estas classes, então não precisa passar por elas.</translation>
  </message>
  <message>
    <source> Then the same for its share of area above the threshold.</source>
    <translation> Depois, o mesmo para sua proporção de área acima do limiar.</translation>
  </message>
  <message>
    <source> and </source>
    <translation> e </translation>
  </message>
  <message>
    <source> and explain {r2:.0%} of its variance</source>
    <translation> e explicam {r2:.0%} da sua variância</translation>
  </message>
  <message>
    <source> by </source>
    <translation> por </translation>
  </message>
  <message>
    <source> {count} of the {total:,} bands are shown.</source>
    <translation> {count} das {total:,} bandas são mostradas.</translation>
  </message>
  <message>
    <source>':' joins terms and cannot stand inside a function. Use * to multiply.</source>
    <translation>':' une termos e não pode ficar dentro de uma função. Use * para multiplicar.</translation>
  </message>
  <message>
    <source>'Guesses' cannot be read: '{answers}'. Write it as the log does, such as 'west=no; totals=yes'.</source>
    <translation>Não é possível ler 'Suposições': '{answers}'. Escreva como no registro, por exemplo 'west=no; totals=yes'.</translation>
  </message>
  <message>
    <source>'Guesses' has an answer for '{name}', but this file raises no such guess.</source>
    <translation>'Suposições' tem uma resposta para '{name}', mas este arquivo não leva a essa suposição.</translation>
  </message>
  <message>
    <source>'Points to leave out' takes feature ids, and not '{text}'. Write them like 17, 203.</source>
    <translation>'Pontos a excluir' aceita IDs de feições, e não '{text}'. Escreva-os como 17, 203.</translation>
  </message>
  <message>
    <source>'{cell}' in row {row}</source>
    <translation>'{cell}' na linha {row}</translation>
  </message>
  <message>
    <source>'{column}' counts toward the {side}, so that its signs must be reversed</source>
    <translation>'{column}' conta para o {side}, de modo que seus sinais devem ser invertidos</translation>
  </message>
  <message>
    <source>'{column}' does not hold both coordinates as numbers: it has {cell}. Set the X and Y columns to two different ones. Grid references with letters must be converted to numbers first.</source>
    <translation>'{column}' não contém as duas coordenadas como números: tem {cell}. Defina duas colunas X e Y diferentes. As referências de grade com letras devem ser convertidas antes em números.</translation>
  </message>
  <message>
    <source>'{column}' gives some places in {datums}, which can be a hundred metres from WGS 84. If all are, set the CRS.</source>
    <translation>'{column}' dá alguns locais em {datums}, que pode distar cem metros do WGS 84. Se todos estiverem, defina o SRC.</translation>
  </message>
  <message>
    <source>'{column}' gives the CRS of {columns}, {code}</source>
    <translation>'{column}' informa o SRC de {columns}, {code}</translation>
  </message>
  <message>
    <source>'{column}' has spreadsheet errors in row {rows}, which were left empty.</source>
    <translation>'{column}' tem erros de planilha na linha {rows}, que ficaram vazios.</translation>
  </message>
  <message>
    <source>'{column}' holds dates</source>
    <translation>'{column}' contém datas</translation>
  </message>
  <message>
    <source>'{column}' holds dates, so that {example} is {day}</source>
    <translation>'{column}' contém datas, de modo que {example} é {day}</translation>
  </message>
  <message>
    <source>'{column}' holds each row's UTM zone</source>
    <translation>'{column}' contém o fuso UTM de cada linha</translation>
  </message>
  <message>
    <source>'{column}' holds each row's UTM zone, in WGS 84</source>
    <translation>'{column}' contém a zona UTM de cada linha, em WGS 84</translation>
  </message>
  <message>
    <source>'{column}' holds {code:.10g}, which is a usual code for no value. It was kept. If it is one, enter it in 'Missing values'.</source>
    <translation>'{column}' contém {code:.10g}, que é um código comum para sem valor. Foi mantido. Se for, informe-o em 'Valores ausentes'.</translation>
  </message>
  <message>
    <source>'{column}' is mostly numbers, but was kept as text because of {cells}. To map it, correct those, or enter them in 'Missing values'.</source>
    <translation>'{column}' é quase todo de números, mas foi mantido como texto por causa de {cells}. Para mapeá-la, corrija-os ou informe-os em 'Valores ausentes'.</translation>
  </message>
  <message>
    <source>'{column}' lies to the {side} also in row {rows}, where it has no letter</source>
    <translation>'{column}' fica a {side} também na linha {rows}, onde não tem letra</translation>
  </message>
  <message>
    <source>'{column}' names several systems: {codes}. Import the rows of each from a file of their own.</source>
    <translation>'{column}' nomeia vários sistemas: {codes}. Importe as linhas de cada um de um arquivo próprio.</translation>
  </message>
  <message>
    <source>'{column}' of '{results}' and '{other}' of '{places}' name the same places</source>
    <translation>'{column}' de '{results}' e '{other}' de '{places}' nomeiam os mesmos locais</translation>
  </message>
  <message>
    <source>'{column}' was kept as text, because dates such as {example} could have the day or the month first. To have them read as dates, set 'Order of day and month'.</source>
    <translation>'{column}' foi mantido como texto, porque datas como {example} podem ter primeiro o dia ou o mês. Para que sejam lidas como datas, defina 'Ordem de dia e mês'.</translation>
  </message>
  <message>
    <source>'{column}' was kept as text, because it holds codes such as 007.</source>
    <translation>'{column}' foi mantido como texto, porque contém códigos como 007.</translation>
  </message>
  <message>
    <source>'{column}' was kept as text, because it holds results such as {cells}.</source>
    <translation>'{column}' foi mantido como texto, porque contém resultados como {cells}.</translation>
  </message>
  <message>
    <source>'{crs}' is not a known CRS. Give one like EPSG:32633.</source>
    <translation>'{crs}' não é um SRC conhecido. Informe um como EPSG:32633.</translation>
  </message>
  <message>
    <source>'{entry}' is not a depth or an interval. {remedy}</source>
    <translation>'{entry}' não é uma profundidade nem um intervalo. {remedy}</translation>
  </message>
  <message>
    <source>'{field}' gives '{name}' different units: {mixed}. They were used as they are. Open the file with Import samples, which converts them.</source>
    <translation>'{field}' dá a '{name}' unidades diferentes: {mixed}. Foram usados como estão. Abra o arquivo com Importar amostras, que as converte.</translation>
  </message>
  <message>
    <source>'{field}' gives no measurement error for {rows} (feature ids {ids}), so the median of the samples' errors, {usual:.3g}, was used.</source>
    <translation>'{field}' não dá erro de medição para {rows} (IDs de feições {ids}), então a mediana dos erros das amostras, {usual:.3g}, o substitui.</translation>
  </message>
  <message>
    <source>'{field}' has {count} beyond a detection limit. Non-detects were replaced by {substitute}, and those above an upper limit by that limit.</source>
    <translation>'{field}' tem {count} além de um limite de detecção. Os não detectados foram substituídos por {substitute}, e os acima de um limite superior, por esse limite.</translation>
  </message>
  <message>
    <source>'{field}' has {count} beyond a detection limit. Non-detects were replaced by {substitute}.</source>
    <translation>'{field}' tem {count} além de um limite de detecção. Os não detectados foram substituídos por {substitute}.</translation>
  </message>
  <message>
    <source>'{field}' has {count} with no stated limit, such as '{example}', and no measured value above zero to take one from. Set the detection limit.</source>
    <translation>'{field}' tem {count} sem limite informado, como '{example}', e nenhum valor medido acima de zero de onde tirá-lo. Defina o limite de detecção.</translation>
  </message>
  <message>
    <source>'{field}' has {count} with no stated limit, such as '{example}'. The limit was taken to be {least:g}, the smallest measured value. Set it if you know it.</source>
    <translation>'{field}' tem {count} sem limite informado, como '{example}'. Foi tomado como limite {least:g}, o menor valor medido. Defina-o se souber.</translation>
  </message>
  <message>
    <source>'{field}' has {values} beyond a detection limit. {method} cannot use limits, so non-detects were replaced by half the limit, and values above an upper limit by that limit. Kriging uses them as bounds.</source>
    <translation>'{field}' tem {values} além de um limite de detecção. {method} não pode usar limites, então os não detectados foram substituídos por metade do limite, e os valores acima de um limite superior por esse limite. A krigagem os usa como limites.</translation>
  </message>
  <message>
    <source>'{field}' has {values} of {limits}, which is how many laboratories write a detection limit. They were used as they are. If they are limits, tick 'Negative values are limits'.</source>
    <translation>'{field}' tem {values} de {limits}, que é como muitos laboratórios escrevem um limite de detecção. Foram usados como estão. Se forem limites, marque 'Os valores negativos são limites'.</translation>
  </message>
  <message>
    <source>'{field}' is both the variable and the depth. Choose a field for each.</source>
    <translation>'{field}' é ao mesmo tempo a variável e a profundidade. Escolha um campo para cada uma.</translation>
  </message>
  <message>
    <source>'{field}' is the variable to map, so it cannot be its own covariate. Remove it from the covariate fields.</source>
    <translation>'{field}' é a variável a mapear e não pode ser sua própria covariável. Remova-a dos campos de covariáveis.</translation>
  </message>
  <message>
    <source>'{field}' says what was detected, so its rows with no, N or 0 are the non-detects. If it marks the non-detects themselves, give it a name that says so, such as 'non_detect'.</source>
    <translation>'{field}' diz o que foi detectado, então suas linhas com não, N ou 0 são os não detectados. Se marca os próprios não detectados, dê-lhe um nome que o diga, como 'non_detect'.</translation>
  </message>
  <message>
    <source>'{first}' minus '{second}' averages {mean} over {cells:,} cells, with a typical size of {rmse} (RMSE). Their correlation is {correlation}.</source>
    <translation>'{first}' menos '{second}' dá média de {mean} em {cells:,} células, com tamanho típico de {rmse} (RMSE). Sua correlação é {correlation}.</translation>
  </message>
  <message>
    <source>'{flag}' marks the results in row {rows} as rejected. They were kept. Filter them out.</source>
    <translation>'{flag}' marca os resultados da linha {rows} como rejeitados. Foram mantidos. Exclua-os com um filtro.</translation>
  </message>
  <message>
    <source>'{group}' is empty in every row. Choose the field that holds the date or the group.</source>
    <translation>'{group}' está vazio em todas as linhas. Escolha o campo que contém a data ou o grupo.</translation>
  </message>
  <message>
    <source>'{group}' tells the maps apart, so it cannot be the variable or a covariate too. Choose another.</source>
    <translation>'{group}' distingue os mapas, então não pode ser também a variável ou uma covariável. Escolha outro.</translation>
  </message>
  <message>
    <source>'{label}' has no value. Give it one.</source>
    <translation>'{label}' não tem valor. Informe um.</translation>
  </message>
  <message>
    <source>'{label}' must be a finite number.</source>
    <translation>'{label}' deve ser um número finito.</translation>
  </message>
  <message>
    <source>'{layer}' has {points} impossibly far from the rest, {outcome}: {strays}. Correct the coordinates.</source>
    <translation>'{layer}' tem {points} a uma distância impossível dos demais, {outcome}: {strays}. Corrija as coordenadas.</translation>
  </message>
  <message>
    <source>'{layer}' has {points} very far from the rest, and used all the same: {remote}. Check the coordinates. If they are right, a mask or an extent keeps the map to the main area.</source>
    <translation>'{layer}' tem {points} muito longe dos demais, em uso mesmo assim: {remote}. Verifique as coordenadas. Se estiverem certas, uma máscara ou uma extensão limita o mapa à área principal.</translation>
  </message>
  <message>
    <source>'{model}' is not a variogram model. Use one of: {models}.</source>
    <translation>'{model}' não é um modelo de variograma. Use um de: {models}.</translation>
  </message>
  <message>
    <source>'{name}' cannot be read as '{encoding}'. Set 'Encoding' to another, or clear it.</source>
    <translation>'{name}' não pode ser lido como '{encoding}'. Defina outra 'Codificação', ou apague-a.</translation>
  </message>
  <message>
    <source>'{name}' cannot be used here. Use {known}; or factor or poly as a whole term.</source>
    <translation>'{name}' não pode ser usado aqui. Use {known}; ou factor ou poly como termo inteiro.</translation>
  </message>
  <message>
    <source>'{name}' does not state its encoding, and as {encoding} it has text such as '{example}'. If that is garbled, set 'Encoding'. Numbers are not affected.</source>
    <translation>'{name}' não informa sua codificação, e como {encoding} tem texto como '{example}'. Se isso estiver ilegível, defina 'Codificação'. Os números não são afetados.</translation>
  </message>
  <message>
    <source>'{name}' has a header but no rows of data. Export or save it again.</source>
    <translation>'{name}' tem cabeçalho, mas não linhas de dados. Exporte ou salve de novo.</translation>
  </message>
  <message>
    <source>'{name}' has a password, is damaged, or is an old Excel workbook whose name does not end in .xls. Save it without a password, as xlsx or CSV.</source>
    <translation>'{name}' tem senha, está danificado ou é uma pasta antiga do Excel cujo nome não termina em .xls. Salve-o sem senha, como xlsx ou CSV.</translation>
  </message>
  <message>
    <source>'{name}' has more than {limit:,} {things}, which is the limit for importing. Save only the rows and columns that you need, or load the file with Layer &gt; Add Layer.</source>
    <translation>'{name}' tem mais de {limit:,} {things}, que é o limite para importar. Salve só as linhas e colunas de que precisa, ou carregue o arquivo com Camada &gt; Adicionar camada.</translation>
  </message>
  <message>
    <source>'{name}' has no sheet '{sheet}'. Set 'Sheet' to one of {sheets}.</source>
    <translation>'{name}' não tem a planilha '{sheet}'. Defina 'Planilha' como uma de {sheets}.</translation>
  </message>
  <message>
    <source>'{name}' has no sheets. Choose a spreadsheet.</source>
    <translation>'{name}' não tem planilhas. Escolha uma planilha.</translation>
  </message>
  <message>
    <source>'{name}' has several sheets with data. Set 'Sheet' to one of {sheets}.</source>
    <translation>'{name}' tem várias planilhas com dados. Defina 'Planilha' como uma de {sheets}.</translation>
  </message>
  <message>
    <source>'{name}' has {count:,} different values, and classification takes at most {most}. Choose regression, or a field of classes.</source>
    <translation>'{name}' tem {count:,} valores diferentes, e a classificação aceita no máximo {most}. Escolha regressão, ou um campo de classes.</translation>
  </message>
  <message>
    <source>'{name}' has {count:,} different values, and the limit is {most_steps:,} maps. Choose the field that holds the date or the group, or round the times to days.</source>
    <translation>'{name}' tem {count:,} valores diferentes, e o limite é de {most_steps:,} mapas. Escolha o campo que contém a data ou o grupo, ou arredonde os horários para dias.</translation>
  </message>
  <message>
    <source>'{name}' has {count:,} values, from {least:.4g} to {most:.4g}.</source>
    <translation>'{name}' tem {count:,} valores, de {least:.4g} a {most:.4g}.</translation>
  </message>
  <message>
    <source>'{name}' has {count} of {total:,} beyond a detection limit. They were used as bounds, in the variogram's fit and in the map. Where the map lies beyond a limit, it shows only that: how far is a guess.</source>
    <translation>'{name}' tem {count} de {total:,} além de um limite de detecção. Foram usados como limites, no ajuste do variograma e no mapa. Onde o mapa fica além de um limite, ele mostra apenas isso: o quanto é um palpite.</translation>
  </message>
  <message>
    <source>'{name}' has {values} far from the rest: {named}. They were used. If they are mistakes or codes for missing data, they distort the map: set them to NULL, or remove them with Clean samples.</source>
    <translation>'{name}' tem {values} longe dos demais: {named}. Foram usados. Se forem erros ou códigos de dados ausentes, distorcem o mapa: defina-os como NULL, ou remova-os com Limpar amostras.</translation>
  </message>
  <message>
    <source>'{name}' holds classes, so it cannot be used in arithmetic.</source>
    <translation>'{name}' contém classes, então não pode ser usado em aritmética.</translation>
  </message>
  <message>
    <source>'{name}' holds dates, but these cannot be read as the others are: {odd}. Correct them, or write all dates like 2024-01-31.</source>
    <translation>'{name}' contém datas, mas estas não podem ser lidas como as outras: {odd}. Corrija-as, ou escreva todas as datas como 2024-01-31.</translation>
  </message>
  <message>
    <source>'{name}' is a web page or an XML file with no table. Export the data as CSV or xlsx.</source>
    <translation>'{name}' é uma página web ou um arquivo XML sem tabela. Exporte os dados como CSV ou xlsx.</translation>
  </message>
  <message>
    <source>'{name}' is an archive, but no xlsx or ods workbook. Unpack it, or save it as xlsx or CSV.</source>
    <translation>'{name}' é um arquivo compactado, mas não uma pasta de trabalho xlsx ou ods. Descompacte-o, ou salve como xlsx ou CSV.</translation>
  </message>
  <message>
    <source>'{name}' is an old workbook. If it has merged cells, or formats that show a &lt;, save it as xlsx first.</source>
    <translation>'{name}' é uma pasta de trabalho antiga. Se tiver células mescladas ou formatos que mostram um &lt;, salve-a antes como xlsx.</translation>
  </message>
  <message>
    <source>'{name}' is empty. Export or save it again.</source>
    <translation>'{name}' está vazio. Exporte ou salve de novo.</translation>
  </message>
  <message>
    <source>'{name}' is far from all others</source>
    <translation>'{name}' está longe de todos os outros</translation>
  </message>
  <message>
    <source>'{name}' is neither text nor a workbook. If it is compressed, unpack it; if it is a GIS file, load it with Layer &gt; Add Layer.</source>
    <translation>'{name}' não é texto nem pasta de trabalho. Se estiver compactado, descompacte-o; se for um arquivo SIG, carregue-o com Camada &gt; Adicionar camada.</translation>
  </message>
  <message>
    <source>'{name}' is not used: it explains no more than chance would, given the rest.</source>
    <translation>'{name}' não é usada: dado o restante, não explica mais que o acaso.</translation>
  </message>
  <message>
    <source>'{name}' is used {ways}, and {worth}.</source>
    <translation>'{name}' é usada {ways}, e {worth}.</translation>
  </message>
  <message>
    <source>'{name}' looks like a direction in {unit}, with values near both {start:.3g} and {end:.3g}. Those mean the same but average to the opposite, so the map is wrong between them. Add the fields sin({angle}) and cos({angle}) with the Field calculator, map each, and combine the two maps as atan2(sine, cosine).</source>
    <translation>'{name}' parece uma direção em {unit}, com valores perto de {start:.3g} e de {end:.3g}. Significam o mesmo, mas sua média é o oposto, então o mapa fica errado entre eles. Adicione os campos sin({angle}) e cos({angle}) com a Calculadora de campo, mapeie cada um e combine os dois mapas como atan2(seno, cosseno).</translation>
  </message>
  <message>
    <source>'{name}' looks like a share from 0 to {whole:g}, but predictions run from {lowest:.4g} to {highest:.4g}. Set 'Lowest possible value' and 'Highest possible value'.</source>
    <translation>'{name}' parece uma proporção de 0 a {whole:g}, mas as predições vão de {lowest:.4g} a {highest:.4g}. Defina 'Menor valor possível' e 'Maior valor possível'.</translation>
  </message>
  <message>
    <source>'{name}' looks like a share from 0 to {whole:g}, so the map and its limits stay within that. If it can be more, set 'Highest possible value'.</source>
    <translation>'{name}' parece uma proporção de 0 a {whole:g}, portanto o mapa e seus limites ficam nessa faixa. Se puder ser maior, defina 'Maior valor possível'.</translation>
  </message>
  <message>
    <source>'{name}' looks like an amount that is always positive, but has {values} at or below zero (feature ids {ids}). They were used, and pull the map down. If they are failed readings, remove them with Clean samples.</source>
    <translation>'{name}' parece uma quantidade sempre positiva, mas tem {values} em zero ou menos (IDs de feições {ids}). Foram usados, e puxam o mapa para baixo. Se forem leituras com falha, remova-as com Limpar amostras.</translation>
  </message>
  <message>
    <source>'{name}' now runs from {least:.4g} to {most:.4g}, with a mean of {mean:.4g}.</source>
    <translation>'{name}' agora vai de {least:.4g} a {most:.4g}, com média de {mean:.4g}.</translation>
  </message>
  <message>
    <source>'{name}' starts as {encoding} text but is damaged. Export it again.</source>
    <translation>'{name}' começa como texto {encoding} mas está danificado. Exporte-o de novo.</translation>
  </message>
  <message>
    <source>'{name}' was read as dates: {example} is {day} {year}.</source>
    <translation>'{name}' foi lido como datas: {example} é {day} {year}.</translation>
  </message>
  <message>
    <source>'{other}' holds the hemisphere of '{column}'</source>
    <translation>'{other}' contém o hemisfério de '{column}'</translation>
  </message>
  <message>
    <source>'{places}' does not list {names}. That leaves {rows} with no geometry, and so out of maps. Add those places, or correct their names.</source>
    <translation>'{places}' não lista {names}. Isso deixa {rows} sem geometria, e portanto fora dos mapas. Adicione esses locais, ou corrija seus nomes.</translation>
  </message>
  <message>
    <source>'{places}' gives '{name}' two places, in rows {first} and {second}.</source>
    <translation>'{places}' dá a '{name}' dois locais, nas linhas {first} e {second}.</translation>
  </message>
  <message>
    <source>'{results}' and '{places}' share no column to join them on. The first has {first}; the second has {second}. Give the column of place names the same title in both.</source>
    <translation>'{results}' e '{places}' não têm coluna em comum para uni-las. A primeira tem {first}; a segunda tem {second}. Dê o mesmo título em ambas à coluna de nomes de local.</translation>
  </message>
  <message>
    <source>'{symbol}' cannot join these terms. Put arithmetic inside I().</source>
    <translation>'{symbol}' não pode unir estes termos. Ponha a aritmética dentro de I().</translation>
  </message>
  <message>
    <source>'{table}' has no column '{name}'. Set the {axis} column to one of {columns}.</source>
    <translation>'{table}' não tem a coluna '{name}'. Escolha como coluna {axis} uma de {columns}.</translation>
  </message>
  <message>
    <source>'{table}' has no results for '{constituent}'. Set 'Constituent' to one of {names}.</source>
    <translation>'{table}' não tem resultados de '{constituent}'. Defina 'Constituinte' como um de {names}.</translation>
  </message>
  <message>
    <source>'{table}' has several pairs of coordinates: {pairs}. Choose one as the X and Y columns.</source>
    <translation>'{table}' tem vários pares de coordenadas: {pairs}. Escolha um como colunas X e Y.</translation>
  </message>
  <message>
    <source>'{table}' in {path} is a raster, which would be lost. Choose another name for the table.</source>
    <translation>'{table}' em {path} é um raster, que seria perdido. Escolha outro nome para a tabela.</translation>
  </message>
  <message>
    <source>'{table}' is separated by spaces, and row {rows} does not have {width} cells like the first, so its values cannot be told apart. Write NA for gaps, and quote names that hold spaces. If the table starts lower down, set 'Header row'.</source>
    <translation>'{table}' é separado por espaços, e a linha {rows} não tem {width} células como a primeira, então seus valores não se distinguem. Escreva NA nas lacunas, e ponha entre aspas os nomes com espaços. Se a tabela começa mais abaixo, defina 'Linha de cabeçalho'.</translation>
  </message>
  <message>
    <source>'{text}' is unexpected. Join terms with +; put names with spaces in backticks.</source>
    <translation>'{text}' é inesperado. Una os termos com +; ponha entre crases os nomes com espaços.</translation>
  </message>
  <message>
    <source>'{word}' is not a model. Use one of {models}.</source>
    <translation>'{word}' não é um modelo. Use um de {models}.</translation>
  </message>
  <message>
    <source>'{x}' and '{y}'</source>
    <translation>'{x}' e '{y}'</translation>
  </message>
  <message>
    <source>'{year}' and '{month}' are parts of a date, which gets a column of its own</source>
    <translation>'{year}' e '{month}' são partes de uma data, que ganha sua própria coluna</translation>
  </message>
  <message>
    <source>, after adding {offset:g}</source>
    <translation>, após somar {offset:g}</translation>
  </message>
  <message>
    <source>, testing {tested:,} of the {count:,} points</source>
    <translation>, testando {tested:,} dos {count:,} pontos</translation>
  </message>
  <message>
    <source>, which is hardly better than using the mean everywhere</source>
    <translation>, o que mal supera usar a média em toda parte</translation>
  </message>
  <message>
    <source>, which is no better than using the mean everywhere</source>
    <translation>, o que não supera usar a média em toda parte</translation>
  </message>
  <message>
    <source>, which is {times:.1f} times the miss of using the mean everywhere</source>
    <translation>, que é {times:.1f} vezes o erro de usar a média em toda parte</translation>
  </message>
  <message>
    <source>. Do not rely on the map's pattern</source>
    <translation>. Não confie no padrão do mapa</translation>
  </message>
  <message>
    <source>. Do not rely on the map's pattern midway between passes</source>
    <translation>. Não confie no padrão do mapa a meio caminho entre passadas</translation>
  </message>
  <message>
    <source>. That miss includes any noise and offsets of the held-out passes themselves</source>
    <translation>. Esse erro inclui o ruído e os desvios que tenham as próprias passadas deixadas de fora</translation>
  </message>
  <message>
    <source>0 selects it. If adaptive, it is a number of points; otherwise, a distance.</source>
    <translation>0 a seleciona. Se for adaptativa, é um número de pontos; senão, uma distância.</translation>
  </message>
  <message>
    <source>0, 0 is what a receiver wrote when it had no fix, and no place</source>
    <translation>0, 0 é o que um receptor escreveu sem posição, e não um local</translation>
  </message>
  <message>
    <source>1 degree of freedom is a straight line.</source>
    <translation>1 grau de liberdade é uma linha reta.</translation>
  </message>
  <message>
    <source>1 where the covariates resemble some sample's; 0 where they are unlike any, and the map is a guess.</source>
    <translation>1 onde as covariáveis se parecem com as de alguma amostra; 0 onde não se parecem com nenhuma e o mapa é um palpite.</translation>
  </message>
  <message>
    <source>1,000</source>
    <translation>1 000</translation>
  </message>
  <message>
    <source>3-D kriging</source>
    <translation>Krigagem 3D</translation>
  </message>
  <message>
    <source>: not mapped</source>
    <translation>: não mapeado</translation>
  </message>
  <message>
    <source>; kriging's variograms are fitted without two folds, and serve both</source>
    <translation>; os variogramas da krigagem são ajustados sem duas partições e servem para ambas</translation>
  </message>
  <message>
    <source>A GAM needs an intercept, because its smooth terms are centred. Remove the 0 or -1.</source>
    <translation>Um GAM precisa de intercepto, porque seus termos suaves são centrados. Remova o 0 ou o -1.</translation>
  </message>
  <message>
    <source>A GLS trend needs a variogram with a sill. Choose another model.</source>
    <translation>Uma tendência GLS precisa de um variograma com patamar. Escolha outro modelo.</translation>
  </message>
  <message>
    <source>A band for each realisation.</source>
    <translation>Uma banda para cada realização.</translation>
  </message>
  <message>
    <source>A blend needs at least two methods that give uncertainty. Add some to the methods.</source>
    <translation>Uma combinação precisa de ao menos dois métodos que deem incerteza. Adicione alguns aos métodos.</translation>
  </message>
  <message>
    <source>A cell size of {size:g} makes {cells:,} cells ({columns:,} by {rows:,}), which is too many: {limit}.</source>
    <translation>Um tamanho de célula de {size:g} dá {cells:,} células ({columns:,} por {rows:,}), o que é demais: {limit}.</translation>
  </message>
  <message>
    <source>A cell size of {size:g} or more would fit; it is in the output's units ({unit}).</source>
    <translation>Um tamanho de célula de {size:g} ou mais caberia; ele é nas unidades da saída ({unit}).</translation>
  </message>
  <message>
    <source>A difference relative to the uncertainty needs a standard deviation raster. Give one or both.</source>
    <translation>Uma diferença relativa à incerteza precisa de um raster de desvio padrão. Informe um ou ambos.</translation>
  </message>
  <message>
    <source>A field of the secondary points with each one's error, as a standard deviation.</source>
    <translation>Um campo dos pontos secundários com o erro de cada um, como desvio padrão.</translation>
  </message>
  <message>
    <source>A field that holds 1, true or &lt; where the variable's number is a detection limit.</source>
    <translation>Um campo com 1, verdadeiro ou &lt; onde o número da variável é um limite de detecção.</translation>
  </message>
  <message>
    <source>A field with each sample's error, as a standard deviation in the variable's units. Precise samples count for more, and the map shows the variable without the error.</source>
    <translation>Um campo com o erro de cada amostra, como desvio padrão nas unidades da variável. As amostras precisas pesam mais, e o mapa mostra a variável sem o erro.</translation>
  </message>
  <message>
    <source>A forest takes from 1 to 10,000 trees, not {trees}. 500 is usual.</source>
    <translation>Uma floresta aceita de 1 a 10,000 árvores, não {trees}. 500 é o usual.</translation>
  </message>
  <message>
    <source>A grid needs at least 1 cell, not {cells}.</source>
    <translation>Uma grade precisa de ao menos 1 célula, não {cells}.</translation>
  </message>
  <message>
    <source>A known mean or trend needs a variogram with a sill, and Lin and Pow have none. Choose another model.</source>
    <translation>Uma média ou tendência conhecida precisa de um variograma com patamar, e Lin e Pow não o têm. Escolha outro modelo.</translation>
  </message>
  <message>
    <source>A lag width of {lag_width:g} makes more than {most:,} bins up to the cutoff of {cutoff:g}. Use a width of about {usual:.3g}.</source>
    <translation>Um passo de {lag_width:g} dá mais de {most:,} classes até a distância máxima de {cutoff:g}. Use um passo de cerca de {usual:.3g}.</translation>
  </message>
  <message>
    <source>A layer given for '{label}' cannot be loaded. Check that it exists and is of that kind.</source>
    <translation>Não é possível carregar uma camada informada para '{label}'. Verifique se ela existe e é desse tipo.</translation>
  </message>
  <message>
    <source>A local grid has no CRS. Unset one of the two.</source>
    <translation>Uma grade local não tem SRC. Remova um dos dois.</translation>
  </message>
  <message>
    <source>A map of classes cannot be averaged over a covariate's classes. Set 'Unsampled classes' to No-data.</source>
    <translation>Um mapa de classes não pode usar a média das classes de uma covariável. Defina 'Classes sem amostras' como Sem dados.</translation>
  </message>
  <message>
    <source>A mask needs at least one polygon, and each needs an outer ring. Use no mask to map every cell.</source>
    <translation>Uma máscara precisa de ao menos um polígono, e cada um de um anel externo. Não use máscara para mapear todas as células.</translation>
  </message>
  <message>
    <source>A model's weight falls with the evidence that its CRPS, the error of its whole distribution, is worse than the best one's. These scores chose the weights, so they flatter; the cross-validation repeats every choice.</source>
    <translation>O peso de um modelo cai com a evidência de que seu CRPS, o erro de toda a sua distribuição, é pior que o do melhor. Estas métricas definiram os pesos, então são otimistas; a validação cruzada repete todas as escolhas.</translation>
  </message>
  <message>
    <source>A named band for each term's local coefficient.</source>
    <translation>Uma banda nomeada para o coeficiente local de cada termo.</translation>
  </message>
  <message>
    <source>A number such as -9999 that stands for no value.</source>
    <translation>Um número como -9999 que indica falta de valor.</translation>
  </message>
  <message>
    <source>A partial sill must be a finite number of at least 0, not {sill:g}.</source>
    <translation>Uma contribuição deve ser um número finito de ao menos 0, e não {sill:g}.</translation>
  </message>
  <message>
    <source>A prediction within a non-detect's limits counts as no error, and one beyond them by its distance from the limit. The plot shows non-detects at half their limit.</source>
    <translation>Uma predição dentro dos limites de um não detectado não conta como erro, e uma fora conta pela distância ao limite. O gráfico mostra os não detectados na metade do seu limite.</translation>
  </message>
  <message>
    <source>A quantile's probability must lie between 0 and 1, such as 0.975, not {at:g}. Set `at`.</source>
    <translation>A probabilidade de um quantil deve estar entre 0 e 1, como 0.975, e não {at:g}. Defina `at`.</translation>
  </message>
  <message>
    <source>A random sample of the cells, standardised.</source>
    <translation>Uma amostra aleatória das células, padronizada.</translation>
  </message>
  <message>
    <source>A random sample of the cells.</source>
    <translation>Uma amostra aleatória das células.</translation>
  </message>
  <message>
    <source>A raster of decimal values cannot be written as '.{extension}'. End the file's name in .tif.</source>
    <translation>Um raster de valores decimais não pode ser gravado como '.{extension}'. Termine o nome do arquivo em .tif.</translation>
  </message>
  <message>
    <source>A raster that is constant cannot be standardised. Choose the raw difference.</source>
    <translation>Um raster constante não pode ser padronizado. Escolha a diferença bruta.</translation>
  </message>
  <message>
    <source>A run is under way. Stop it and close?</source>
    <translation>Há uma execução em andamento. Interrompê-la e fechar?</translation>
  </message>
  <message>
    <source>A section {ends}. Dots are the samples within {corridor} of it.</source>
    <translation>Uma seção {ends}. Os pontos são as amostras a menos de {corridor} dela.</translation>
  </message>
  <message>
    <source>A smooth of x and y</source>
    <translation>Uma suavização de x e y</translation>
  </message>
  <message>
    <source>A spline</source>
    <translation>Um spline</translation>
  </message>
  <message>
    <source>A stopped run writes nothing, and leaves existing files as they are.</source>
    <translation>Uma execução interrompida não grava nada e deixa os arquivos existentes como estão.</translation>
  </message>
  <message>
    <source>A table with a row for each polygon and step: its mean, with the interval.</source>
    <translation>Uma tabela com uma linha por polígono e passo: sua média, com o intervalo.</translation>
  </message>
  <message>
    <source>A table with a row for each step: its scores, or why it has no map.</source>
    <translation>Uma tabela com uma linha por passo: suas métricas, ou por que não tem mapa.</translation>
  </message>
  <message>
    <source>A text file or a workbook.</source>
    <translation>Um arquivo de texto ou uma pasta de trabalho.</translation>
  </message>
  <message>
    <source>A tilted plane explains {explained:.0%} of the variance, so the variogram keeps rising and no model with a sill can follow it. Kriging with external drift and a degree of 1 would be safer near the edges.</source>
    <translation>Um plano inclinado explica {explained:.0%} da variância, então o variograma continua subindo e nenhum modelo com patamar o acompanha. A krigagem com deriva externa e grau 1 seria mais segura perto das bordas.</translation>
  </message>
  <message>
    <source>A trend in x and y</source>
    <translation>Uma tendência em x e y</translation>
  </message>
  <message>
    <source>A value at the edge needs an edge. Give the lake or the field as the mask, or leave the value unset.</source>
    <translation>Um valor na borda precisa de uma borda. Informe o lago ou o talhão como máscara, ou deixe o valor indefinido.</translation>
  </message>
  <message>
    <source>A variogram from {count} points is poorly determined, and so is the map's uncertainty.</source>
    <translation>Um variograma de {count} pontos é mal determinado, e a incerteza do mapa também.</translation>
  </message>
  <message>
    <source>A variogram needs at least one sill above 0.</source>
    <translation>Um variograma precisa de ao menos um patamar acima de 0.</translation>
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
    <translation>ANOVA, influência e VIF foram omitidos. {problem}</translation>
  </message>
  <message>
    <source>ANOVA: each degree is tested against the one below it.</source>
    <translation>ANOVA: cada grau é testado contra o inferior.</translation>
  </message>
  <message>
    <source>Accuracy</source>
    <translation>Acurácia</translation>
  </message>
  <message>
    <source>Across that direction</source>
    <translation>Perpendicular a essa direção</translation>
  </message>
  <message>
    <source>Adaptive bandwidth</source>
    <translation>Largura de banda adaptativa</translation>
  </message>
  <message>
    <source>Add the points</source>
    <translation>Adicionar os pontos</translation>
  </message>
  <message>
    <source>Added before the transform, so that zeros can be used.</source>
    <translation>Somado antes da transformação, para que os zeros possam ser usados.</translation>
  </message>
  <message>
    <source>Additive model: {formula}. It uses {freedom:.2f} effective degrees of freedom and explains {explained:.1%} of the variance at the samples; GCV {gcv:.5g}.</source>
    <translation>Modelo aditivo: {formula}. Usa {freedom:.2f} graus de liberdade efetivos e explica {explained:.1%} da variância nas amostras; GCV {gcv:.5g}.</translation>
  </message>
  <message>
    <source>Adds a polynomial in the coordinates, of degree 0 (none) to 5. High degrees swing wildly near the edges.</source>
    <translation>Acrescenta um polinômio nas coordenadas, de grau 0 (nenhum) a 5. Graus altos oscilam muito perto das bordas.</translation>
  </message>
  <message>
    <source>Adds the kriged out-of-bag residuals. The uncertainty then comes from kriging.</source>
    <translation>Soma a krigagem dos resíduos out-of-bag. A incerteza passa a vir da krigagem.</translation>
  </message>
  <message>
    <source>Adds up smooth curves of the covariates and a smooth surface. The formula also takes s(a), s(x, y), ti(a, b) and k=.</source>
    <translation>Soma curvas suaves das covariáveis e uma superfície suave. A fórmula também aceita s(a), s(x, y), ti(a, b) e k=.</translation>
  </message>
  <message>
    <source>Adjusted R²</source>
    <translation>R² ajustado</translation>
  </message>
  <message>
    <source>Advanced</source>
    <translation>Avançado</translation>
  </message>
  <message>
    <source>Advice</source>
    <translation>Recomendação</translation>
  </message>
  <message>
    <source>After</source>
    <translation>Depois</translation>
  </message>
  <message>
    <source>After a run, makes a page with the map, its uncertainty and their legends.</source>
    <translation>Após uma execução, cria uma página com o mapa, sua incerteza e suas legendas.</translation>
  </message>
  <message>
    <source>Against</source>
    <translation>Contra</translation>
  </message>
  <message>
    <source>Against the global model</source>
    <translation>Contra o modelo global</translation>
  </message>
  <message>
    <source>All</source>
    <translation>Todas</translation>
  </message>
  <message>
    <source>All are used, and validation holds each place out whole.</source>
    <translation>Todos são usados, e a validação deixa de fora cada local inteiro.</translation>
  </message>
  <message>
    <source>All files</source>
    <translation>Todos os arquivos</translation>
  </message>
  <message>
    <source>All methods ran on the same folds, with everything refitted in each, and are scored in the field's own units. Because the winner was picked by these scores, its own is a little optimistic.</source>
    <translation>Todos os métodos usaram as mesmas partições, com tudo reajustado em cada uma, e são avaliados nas unidades do campo. Como o vencedor foi escolhido por estas métricas, a dele é um pouco otimista.</translation>
  </message>
  <message>
    <source>All samples are at one depth, so nothing is known of the others. Check the depth field.</source>
    <translation>Todas as amostras estão em uma profundidade, então nada se sabe das outras. Verifique o campo de profundidade.</translation>
  </message>
  <message>
    <source>All the other rows, with the field 'reason'.</source>
    <translation>Todas as outras linhas, com o motivo no campo 'reason'.</translation>
  </message>
  <message>
    <source>All the values lie in one class. Check that the breaks are in their units.</source>
    <translation>Todos os valores caem em uma classe. Verifique se os limites estão nas unidades deles.</translation>
  </message>
  <message>
    <source>All values are equal, so there is no variation for a variogram.</source>
    <translation>Todos os valores são iguais, então não há variação para um variograma.</translation>
  </message>
  <message>
    <source>All values are equal, so there is nothing to map.</source>
    <translation>Todos os valores são iguais, então não há nada a mapear.</translation>
  </message>
  <message>
    <source>All values of '{name}' are equal, so it cannot help. Use ordinary kriging.</source>
    <translation>Todos os valores de '{name}' são iguais, então não pode ajudar. Use a krigagem ordinária.</translation>
  </message>
  <message>
    <source>All values of '{name}' are equal, so the map is that constant.</source>
    <translation>Todos os valores de '{name}' são iguais, então o mapa é essa constante.</translation>
  </message>
  <message>
    <source>All {count:,} points are at one place, and a map needs points at several distinct places. Check the fields that the coordinates were read from.</source>
    <translation>Todos os {count:,} pontos estão no mesmo local, e um mapa precisa de pontos em vários locais distintos. Verifique os campos de onde as coordenadas foram lidas.</translation>
  </message>
  <message>
    <source>Allowing a curve</source>
    <translation>Admitindo uma curva</translation>
  </message>
  <message>
    <source>Among barriers, the variogram is a nugget and a Matérn of smoothness 1, fitted by REML. Leave its model, anisotropy, nugget and fitting method as they are by default, or give it as text.</source>
    <translation>Entre barreiras, o variograma é uma pepita e um Matérn de suavidade 1, ajustado por REML. Deixe seu modelo, anisotropia, pepita e método de ajuste no padrão, ou informe-o como texto.</translation>
  </message>
  <message>
    <source>Among barriers, the variogram must be a nugget and one Matérn of smoothness 1, with no anisotropy. Write it like 0.1 Nug + 1 Mat(300, nu=1), or leave it empty to have one fitted.</source>
    <translation>Com barreiras, o variograma deve ser uma pepita e um Matérn de suavidade 1, sem anisotropia. Escreva-o como 0.1 Nug + 1 Mat(300, nu=1), ou deixe vazio para ajustar um.</translation>
  </message>
  <message>
    <source>Among these barriers, at most {most:,} realisations fit in memory. Run several times with different seeds.</source>
    <translation>Entre estas barreiras cabem na memória no máximo {most:,} realizações. Execute várias vezes com sementes diferentes.</translation>
  </message>
  <message>
    <source>An adaptive bandwidth is a number of points, from {least} to {most:,} here, not {bandwidth:g}. For a distance, switch the adaptive kernel off.</source>
    <translation>Uma largura de banda adaptativa é um número de pontos, aqui de {least} a {most:,}, e não {bandwidth:g}. Para uma distância, desative a largura de banda adaptativa.</translation>
  </message>
  <message>
    <source>An output is set to the table of '{layer}', which is also an input, and inputs are never changed. Choose another name.</source>
    <translation>Uma saída aponta para a tabela de '{layer}', que também é uma entrada, e as entradas nunca são alteradas. Escolha outro nome.</translation>
  </message>
  <message>
    <source>Anisotropy</source>
    <translation>Anisotropia</translation>
  </message>
  <message>
    <source>Anisotropy has no meaning for data that spans the globe. Use a variogram without azimuth and ratio.</source>
    <translation>A anisotropia não faz sentido com dados que abrangem o globo. Use um variograma sem azimuth nem ratio.</translation>
  </message>
  <message>
    <source>Anisotropy was not fitted: it cannot be measured along one line or across the globe.</source>
    <translation>A anisotropia não foi ajustada: não pode ser medida ao longo de uma linha nem no globo todo.</translation>
  </message>
  <message>
    <source>Answers to guesses and questions, as the log names them, such as west=no; totals=yes.</source>
    <translation>Respostas a suposições e perguntas, com os nomes do registro, como west=no; totals=yes.</translation>
  </message>
  <message>
    <source>Approximate confidence limits, from the curvature of the likelihood. A dash means poorly determined.</source>
    <translation>Limites de confiança aproximados, pela curvatura da verossimilhança. Um traço significa mal determinado.</translation>
  </message>
  <message>
    <source>Area (ha)</source>
    <translation>Área (ha)</translation>
  </message>
  <message>
    <source>Area of applicability</source>
    <translation>Área de aplicabilidade</translation>
  </message>
  <message>
    <source>Area to map</source>
    <translation>Área a mapear</translation>
  </message>
  <message>
    <source>Assign a valid CRS to the layer.</source>
    <translation>Atribua um SRC válido à camada.</translation>
  </message>
  <message>
    <source>At most</source>
    <translation>No máximo</translation>
  </message>
  <message>
    <source>At or below zero, which this variable cannot be.</source>
    <translation>Zero ou menos, o que esta variável não pode ser.</translation>
  </message>
  <message>
    <source>Automatic</source>
    <translation>Automático</translation>
  </message>
  <message>
    <source>Automatic chooses one for a skewed variable, unless the variogram is given, and keeps rain above zero.</source>
    <translation>Automático escolhe uma para uma variável assimétrica, a menos que o variograma seja dado, e evita chuva negativa.</translation>
  </message>
  <message>
    <source>Automatic is REML guided by the bins. Least squares fits only the bins, as gstat does.</source>
    <translation>Automático é REML guiado pelas classes de distância. Mínimos quadrados ajusta só as classes, como o gstat.</translation>
  </message>
  <message>
    <source>Automatic keeps variables apart, and for the dates of one variable leaves stations out to choose.</source>
    <translation>Automático separa as variáveis e, para as datas de uma variável, escolhe deixando estações de fora.</translation>
  </message>
  <message>
    <source>Automatic map</source>
    <translation>Mapa automático</translation>
  </message>
  <message>
    <source>Automatic mapping</source>
    <translation>Análise automática</translation>
  </message>
  <message>
    <source>Automatic starts from the exponential, and takes another only if it fits and predicts better.</source>
    <translation>Automático parte do exponencial e só escolhe outro se ele ajustar e predizer melhor.</translation>
  </message>
  <message>
    <source>Average</source>
    <translation>Calcular a média</translation>
  </message>
  <message>
    <source>Averages many trees to predict a number or a class from covariates, with intervals and an area of applicability.</source>
    <translation>Combina muitas árvores para predizer um número ou uma classe a partir de covariáveis, com intervalos e área de aplicabilidade.</translation>
  </message>
  <message>
    <source>Averages the samples with weights that fall with distance.</source>
    <translation>Calcula a média das amostras com pesos que diminuem com a distância.</translation>
  </message>
  <message>
    <source>Azimuth</source>
    <translation>Azimute</translation>
  </message>
  <message>
    <source>Bandwidth</source>
    <translation>Largura de banda</translation>
  </message>
  <message>
    <source>Bandwidth (0 chooses)</source>
    <translation>Largura de banda (0 escolhe)</translation>
  </message>
  <message>
    <source>Bandwidth criterion</source>
    <translation>Critério da largura de banda</translation>
  </message>
  <message>
    <source>Barriers</source>
    <translation>Barreiras</translation>
  </message>
  <message>
    <source>Barriers need projected coordinates, and these points span the globe. Map a part of it at a time.</source>
    <translation>Barreiras exigem coordenadas projetadas, e estes pontos abrangem o globo. Mapeie uma parte de cada vez.</translation>
  </message>
  <message>
    <source>Before</source>
    <translation>Antes</translation>
  </message>
  <message>
    <source>Before mapping, check the outliers that are listed by feature id.</source>
    <translation>Antes de mapear, verifique os atípicos listados por ID de feição.</translation>
  </message>
  <message>
    <source>Best method</source>
    <translation>Melhor método</translation>
  </message>
  <message>
    <source>Best method: {method}.</source>
    <translation>Melhor método: {method}.</translation>
  </message>
  <message>
    <source>Best of the compared methods</source>
    <translation>O melhor dos métodos comparados</translation>
  </message>
  <message>
    <source>Between the samples the mean is typically {ratio} times the median, because a small chance of a very high value raises it. To see where values are high or low, read the median map first. The mean is for totals.</source>
    <translation>Entre as amostras a média costuma ser {ratio} vezes a mediana, porque uma pequena chance de um valor muito alto a eleva. Para ver onde os valores são altos ou baixos, leia primeiro o mapa da mediana. A média serve para os totais.</translation>
  </message>
  <message>
    <source>Bins</source>
    <translation>Classes de distância</translation>
  </message>
  <message>
    <source>Bisquare</source>
    <translation>Biquadrado</translation>
  </message>
  <message>
    <source>Blend</source>
    <translation>Combinação</translation>
  </message>
  <message>
    <source>Blend of the others</source>
    <translation>Combinação dos demais</translation>
  </message>
  <message>
    <source>Block size</source>
    <translation>Tamanho do bloco</translation>
  </message>
  <message>
    <source>Blocks need projected coordinates, and these points span the globe. Set the block size to 0.</source>
    <translation>Blocos exigem coordenadas projetadas, e estes pontos abrangem o globo. Defina o tamanho do bloco como 0.</translation>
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
    <translation>Box-Cox com lambda {power:g}</translation>
  </message>
  <message>
    <source>Breaks</source>
    <translation>Limites de classe</translation>
  </message>
  <message>
    <source>Breaks are values of one raster, and several were chosen. Choose one, or leave 'Breaks' empty.</source>
    <translation>Os limites de classe são valores de um raster, e vários foram escolhidos. Escolha um, ou deixe 'Limites de classe' vazio.</translation>
  </message>
  <message>
    <source>Breaks: {breaks}.</source>
    <translation>Limites de classe: {breaks}.</translation>
  </message>
  <message>
    <source>Brier score</source>
    <translation>Escore de Brier</translation>
  </message>
  <message>
    <source>By GLS.</source>
    <translation>Por GLS.</translation>
  </message>
  <message>
    <source>CRPS in gaps</source>
    <translation>CRPS nas lacunas</translation>
  </message>
  <message>
    <source>CRPS near samples</source>
    <translation>CRPS perto das amostras</translation>
  </message>
  <message>
    <source>CRS of the coordinates</source>
    <translation>SRC das coordenadas</translation>
  </message>
  <message>
    <source>Calibration</source>
    <translation>Calibração</translation>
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
    <translation>Células candidatas</translation>
  </message>
  <message>
    <source>Cannot read {path}: {reason}. Close it in other programs.</source>
    <translation>Não é possível ler {path}: {reason}. Feche-o em outros programas.</translation>
  </message>
  <message>
    <source>Cannot tell what {path} holds</source>
    <translation>Não é possível saber o que {path} contém</translation>
  </message>
  <message>
    <source>Cannot write to {path}</source>
    <translation>Não é possível gravar em {path}</translation>
  </message>
  <message>
    <source>Cannot write {path}</source>
    <translation>Não é possível gravar {path}</translation>
  </message>
  <message>
    <source>Cannot write {path} in the {driver} format: {lost}. End the file's name in .tif.</source>
    <translation>Não é possível gravar {path} com {driver} como formato: {lost}. Termine o nome do arquivo em .tif.</translation>
  </message>
  <message>
    <source>Cannot write {path}: an archive or a server cannot be changed safely. Choose a file on disk.</source>
    <translation>Não é possível gravar {path}: um arquivo compactado ou um servidor não pode ser alterado com segurança. Escolha um arquivo em disco.</translation>
  </message>
  <message>
    <source>Cannot write {path}: it is locked. Close it in the program that is writing to it.</source>
    <translation>Não é possível gravar {path}: está bloqueado. Feche-o no programa que está gravando nele.</translation>
  </message>
  <message>
    <source>Cannot write {path}: that format cannot hold these results. End the file's name in .gpkg.</source>
    <translation>Não é possível gravar {path}: esse formato não comporta estes resultados. Termine o nome do arquivo em .gpkg.</translation>
  </message>
  <message>
    <source>Cannot write {path}: the coordinates have no CRS, and that format would call them longitude and latitude. End the file's name in .gpkg.</source>
    <translation>Não é possível gravar {path}: as coordenadas não têm SRC, e esse formato as trataria como longitude e latitude. Termine o nome do arquivo em .gpkg.</translation>
  </message>
  <message>
    <source>Cannot write {path}: the file is incomplete. {remedy}</source>
    <translation>Não é possível gravar {path}: o arquivo está incompleto. {remedy}</translation>
  </message>
  <message>
    <source>Cannot write {path}: {cause}. Choose a folder that exists, can be written to and has free disk space, and close the file in any program that has it open.</source>
    <translation>Não é possível gravar {path}: {cause}. Escolha uma pasta que exista, permita gravação e tenha espaço livre, e feche o arquivo em qualquer programa que o tenha aberto.</translation>
  </message>
  <message>
    <source>Cannot write {path}: {cause}. {remedy}</source>
    <translation>Não é possível gravar {path}: {cause}. {remedy}</translation>
  </message>
  <message>
    <source>Cell size</source>
    <translation>Tamanho da célula</translation>
  </message>
  <message>
    <source>Cells</source>
    <translation>Células</translation>
  </message>
  <message>
    <source>Cells in common</source>
    <translation>Células em comum</translation>
  </message>
  <message>
    <source>Cells with fewer points than this within the radius are no-data.</source>
    <translation>Células com menos pontos do que isso dentro do raio ficam sem dados.</translation>
  </message>
  <message>
    <source>Check of the whitened residuals</source>
    <translation>Verificação dos resíduos branqueados</translation>
  </message>
  <message>
    <source>Check that the disk has free space, and that no program or unsaved edit has the file locked.</source>
    <translation>Verifique se o disco tem espaço livre e se nenhum programa ou edição não salva bloqueia o arquivo.</translation>
  </message>
  <message>
    <source>Check that the disk has free space, or choose another file or format.</source>
    <translation>Verifique se o disco tem espaço livre, ou escolha outro arquivo ou formato.</translation>
  </message>
  <message>
    <source>Check that the disk has free space, or choose another.</source>
    <translation>Verifique se o disco tem espaço livre, ou escolha outro.</translation>
  </message>
  <message>
    <source>Check that the file exists and is whole, or export the layer as a GeoTIFF.</source>
    <translation>Verifique se o arquivo existe e está íntegro, ou exporte a camada como GeoTIFF.</translation>
  </message>
  <message>
    <source>Check the CRS of each layer.</source>
    <translation>Verifique o SRC de cada camada.</translation>
  </message>
  <message>
    <source>Check the cluster, or clear the scheduler address in the provider's settings to work on this computer.</source>
    <translation>Verifique o cluster, ou apague o endereço do agendador nas opções do provedor para trabalhar neste computador.</translation>
  </message>
  <message>
    <source>Check these for typing errors, in the value or in a covariate. An outlier may also be real.</source>
    <translation>Verifique se há erros de digitação, no valor ou em uma covariável. Um atípico também pode ser real.</translation>
  </message>
  <message>
    <source>Choice of the power</source>
    <translation>Escolha da potência</translation>
  </message>
  <message>
    <source>Choices</source>
    <translation>Escolhas</translation>
  </message>
  <message>
    <source>Choose a file on disk.</source>
    <translation>Escolha um arquivo em disco.</translation>
  </message>
  <message>
    <source>Choose a numeric field, or correct the value.</source>
    <translation>Escolha um campo numérico, ou corrija o valor.</translation>
  </message>
  <message>
    <source>Choose the field that holds the variable.</source>
    <translation>Escolha o campo que contém a variável.</translation>
  </message>
  <message>
    <source>Chooses the predictors per split, the node size and the split rule by out-of-bag error.</source>
    <translation>Escolhe os preditores por divisão, o tamanho do nó e a regra de divisão pelo erro out-of-bag.</translation>
  </message>
  <message>
    <source>Circular</source>
    <translation>Circular</translation>
  </message>
  <message>
    <source>Class names in '{field}' are garbled, and some may have merged. Set the layer's encoding, often to Latin-1.</source>
    <translation>Os nomes de classe de '{field}' estão ilegíveis, e alguns podem ter se fundido. Defina a codificação da camada, muitas vezes Latin-1.</translation>
  </message>
  <message>
    <source>Class probabilities</source>
    <translation>Probabilidades das classes</translation>
  </message>
  <message>
    <source>Class probabilities come from classification only.</source>
    <translation>As probabilidades das classes só vêm da classificação.</translation>
  </message>
  <message>
    <source>Class rasters</source>
    <translation>Rasters de classes</translation>
  </message>
  <message>
    <source>Class {single} of '{node}' has only one sample, so its effect rests on that value and is dropped when the sample is left out. Consider merging it with a similar class.</source>
    <translation>A classe {single} de '{node}' tem só uma amostra, então seu efeito depende desse valor e é descartado quando ela fica de fora. Considere uni-la a uma classe parecida.</translation>
  </message>
  <message>
    <source>Classes cannot be transformed or bounded. Set the transform to none.</source>
    <translation>Classes não podem ser transformadas nem limitadas. Defina a transformação como nenhuma.</translation>
  </message>
  <message>
    <source>Classes have no residuals to krige. Switch that option off, or choose regression.</source>
    <translation>Classes não têm resíduos a krigar. Desative essa opção, ou escolha regressão.</translation>
  </message>
  <message>
    <source>Classes have no standard deviation or limits; see their probabilities.</source>
    <translation>Classes não têm desvio padrão nem limites; veja suas probabilidades.</translation>
  </message>
  <message>
    <source>Classification</source>
    <translation>Classificação</translation>
  </message>
  <message>
    <source>Clean samples</source>
    <translation>Limpar amostras</translation>
  </message>
  <message>
    <source>Click a pair to select its two features on the map.</source>
    <translation>Clique em um par para selecionar suas duas feições no mapa.</translation>
  </message>
  <message>
    <source>Click a point in the right-hand plot to select its feature on the map.</source>
    <translation>Clique em um ponto do gráfico à direita para selecionar sua feição no mapa.</translation>
  </message>
  <message>
    <source>Close</source>
    <translation>Fechar</translation>
  </message>
  <message>
    <source>Close pairs that disagree</source>
    <translation>Pares próximos que divergem</translation>
  </message>
  <message>
    <source>Close points make this smooth variogram numerically singular without a nugget, so it was regularised with a nugget of {nugget:.3g}. Fit a nugget, or choose the exponential model, to avoid this.</source>
    <translation>Pontos próximos tornam numericamente singular este variograma suave sem pepita, então foi regularizado com uma pepita de {nugget:.3g}. Para evitar isso, ajuste uma pepita ou escolha o modelo exponencial.</translation>
  </message>
  <message>
    <source>Close points make this smooth variogram singular without a nugget</source>
    <translation>Pontos próximos tornam singular este variograma suave sem pepita</translation>
  </message>
  <message>
    <source>Cloud</source>
    <translation>Nuvem</translation>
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
    <translation>Cokrigagem</translation>
  </message>
  <message>
    <source>Cokriging cannot use {model}. Use Nug and models with a sill.</source>
    <translation>A cokrigagem não pode usar {model}. Use Nug e modelos com patamar.</translation>
  </message>
  <message>
    <source>Cokriging needs a model with a sill. Choose another than Lin or Pow.</source>
    <translation>A cokrigagem precisa de um modelo com patamar. Escolha um diferente de Lin ou Pow.</translation>
  </message>
  <message>
    <source>Cokriging needs all three variograms, or none to have them fitted.</source>
    <translation>A cokrigagem precisa dos três variogramas, ou de nenhum para ajustá-los.</translation>
  </message>
  <message>
    <source>Columns with no name, or with a name that was taken, are called {names}.</source>
    <translation>As colunas sem nome, ou com um já usado, chamam-se {names}.</translation>
  </message>
  <message>
    <source>Comma</source>
    <translation>Vírgula</translation>
  </message>
  <message>
    <source>Committee {number} of {count}:</source>
    <translation>Comitê {number} de {count}:</translation>
  </message>
  <message>
    <source>Committees</source>
    <translation>Comitês</translation>
  </message>
  <message>
    <source>Committees: {count}; rules in the first: {rules}; nearest instances for the correction: {instances}. The method follows Cubist's ideas and does not give its numbers.</source>
    <translation>Comitês: {count}; regras do primeiro: {rules}; instâncias mais próximas para a correção: {instances}. O método segue as ideias do Cubist e não dá os mesmos números.</translation>
  </message>
  <message>
    <source>Compare and plan</source>
    <translation>Comparar e planejar</translation>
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
    <translation>Número de condição</translation>
  </message>
  <message>
    <source>Conditional simulation</source>
    <translation>Simulação condicional</translation>
  </message>
  <message>
    <source>Confidence limits for the covariance parameters need a fit by REML or maximum likelihood.</source>
    <translation>Os limites de confiança dos parâmetros de covariância exigem ajuste por REML ou máxima verossimilhança.</translation>
  </message>
  <message>
    <source>Confusion matrix: rows are predicted and columns observed. User's accuracy is how often a mapped class is right; producer's accuracy is how often a real class is found.</source>
    <translation>Matriz de confusão: as linhas são o predito e as colunas, o observado. A acurácia do usuário é quantas vezes uma classe mapeada está certa; a do produtor, quantas vezes uma classe real é encontrada.</translation>
  </message>
  <message>
    <source>Constituent</source>
    <translation>Constituinte</translation>
  </message>
  <message>
    <source>Continuous ranked probability score</source>
    <translation>Escore de probabilidade ordenada contínua (CRPS)</translation>
  </message>
  <message>
    <source>Continuous rasters, such as elevation, in any CRS and resolution. Each band is a covariate.</source>
    <translation>Rasters contínuos, como a altitude, em qualquer SRC e resolução. Cada banda é uma covariável.</translation>
  </message>
  <message>
    <source>Cook's distance</source>
    <translation>Distância de Cook</translation>
  </message>
  <message>
    <source>Coordinates cannot be transformed from {source} to {target}</source>
    <translation>Não é possível transformar as coordenadas de {source} para {target}</translation>
  </message>
  <message>
    <source>Coordinates need one row of x and y for each place, but their shape is {shape}.</source>
    <translation>As coordenadas precisam de uma linha de x e y por local, mas sua forma é {shape}.</translation>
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
    <translation>Copiar o comando</translation>
  </message>
  <message>
    <source>Coregionalisation</source>
    <translation>Corregionalização</translation>
  </message>
  <message>
    <source>Correlation</source>
    <translation>Correlação</translation>
  </message>
  <message>
    <source>Covariance parameters</source>
    <translation>Parâmetros de covariância</translation>
  </message>
  <message>
    <source>Covariate</source>
    <translation>Covariável</translation>
  </message>
  <message>
    <source>Covariate '{name}' has {count} values for {places} places.</source>
    <translation>A covariável '{name}' tem {count} valores para {places} locais.</translation>
  </message>
  <message>
    <source>Covariate '{name}' is a field with no raster, so it cannot be mapped. Add a raster with that name, leave it out of the model, or skip the raster outputs and predict at points.</source>
    <translation>A covariável '{name}' é um campo sem raster, então não pode ser mapeada. Adicione um raster com esse nome, tire-a do modelo, ou ignore as saídas raster e prediga em pontos.</translation>
  </message>
  <message>
    <source>Covariate fields</source>
    <translation>Campos de covariáveis</translation>
  </message>
  <message>
    <source>Covariate rasters</source>
    <translation>Rasters de covariáveis</translation>
  </message>
  <message>
    <source>Covariates</source>
    <translation>Covariáveis</translation>
  </message>
  <message>
    <source>Covariates and coordinates</source>
    <translation>Covariáveis e coordenadas</translation>
  </message>
  <message>
    <source>Covariates were tried only as linear terms. {problem}</source>
    <translation>As covariáveis só foram testadas como termos lineares. {problem}</translation>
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
    <translation>Seção transversal</translation>
  </message>
  <message>
    <source>Cross-validated RMSE, with its standard error</source>
    <translation>RMSE da validação cruzada, com seu erro padrão</translation>
  </message>
  <message>
    <source>Cross-validated error against the size of the tree, with the choice in red.</source>
    <translation>Erro da validação cruzada contra o tamanho da árvore, com a escolha em vermelho.</translation>
  </message>
  <message>
    <source>Cross-validated mean square</source>
    <translation>Quadrado médio da validação cruzada</translation>
  </message>
  <message>
    <source>Cross-validation</source>
    <translation>Validação cruzada</translation>
  </message>
  <message>
    <source>Cross-validation failed with a fold left out, so choose leave-one-out, more folds or none. {error}</source>
    <translation>A validação cruzada falhou com uma partição de fora, então escolha deixar um de fora, mais partições ou nenhuma. {error}</translation>
  </message>
  <message>
    <source>Cross-validation needs at least 2 folds, not {count}.</source>
    <translation>A validação cruzada precisa de ao menos 2 partições, não {count}.</translation>
  </message>
  <message>
    <source>Cross-validation: predictions typically miss by {rmse} (RMSE), and R² is {r2}.</source>
    <translation>Validação cruzada: o erro típico das predições é {rmse} (RMSE) e o R² é {r2}.</translation>
  </message>
  <message>
    <source>Crosses are the suggested sites and dots the samples. Where the curve flattens, more sites gain little.</source>
    <translation>As cruzes são os locais sugeridos e os pontos, as amostras. Onde a curva se achata, mais locais acrescentam pouco.</translation>
  </message>
  <message>
    <source>Cutoff</source>
    <translation>Dist. máxima</translation>
  </message>
  <message>
    <source>Dask scheduler address (empty to work on this computer)</source>
    <translation>Endereço do agendador do Dask (vazio para trabalhar neste computador)</translation>
  </message>
  <message>
    <source>Data</source>
    <translation>Dados</translation>
  </message>
  <message>
    <source>Date or group</source>
    <translation>Data ou grupo</translation>
  </message>
  <message>
    <source>Day first</source>
    <translation>Dia primeiro</translation>
  </message>
  <message>
    <source>Days apart</source>
    <translation>Dias de separação</translation>
  </message>
  <message>
    <source>Decides numbers such as 1,234, which can be read both ways.</source>
    <translation>Decide números como 1,234, que podem ser lidos das duas formas.</translation>
  </message>
  <message>
    <source>Decimal mark</source>
    <translation>Sinal decimal</translation>
  </message>
  <message>
    <source>Decision tree</source>
    <translation>Árvore de decisão</translation>
  </message>
  <message>
    <source>Degree</source>
    <translation>Grau</translation>
  </message>
  <message>
    <source>Degrees of freedom</source>
    <translation>Graus de liberdade</translation>
  </message>
  <message>
    <source>Depth</source>
    <translation>Profundidade</translation>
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
    <translation>Descreve as amostras em um relatório: distribuição, padrão, covariáveis, valores atípicos e recomendações de transformação e método.</translation>
  </message>
  <message>
    <source>Detection limit</source>
    <translation>Limite de detecção</translation>
  </message>
  <message>
    <source>Diagnostics</source>
    <translation>Diagnósticos</translation>
  </message>
  <message>
    <source>Difference</source>
    <translation>Diferença</translation>
  </message>
  <message>
    <source>Difference in depth</source>
    <translation>Diferença de profundidade</translation>
  </message>
  <message>
    <source>Differences keep growing with distance, with no sill.</source>
    <translation>As diferenças continuam crescendo com a distância, sem patamar.</translation>
  </message>
  <message>
    <source>Different variables</source>
    <translation>Variáveis diferentes</translation>
  </message>
  <message>
    <source>Direct and cross variograms, with the model; where it is anisotropic, along and across its major axis.</source>
    <translation>Variogramas diretos e cruzado, com o modelo; se for anisotrópico, ao longo e através do seu eixo maior.</translation>
  </message>
  <message>
    <source>Direction</source>
    <translation>Direção</translation>
  </message>
  <message>
    <source>Directional variograms, each within 22.5 degrees of its azimuth, with the model.</source>
    <translation>Variogramas direcionais, cada um a menos de 22.5 graus do seu azimute, com o modelo.</translation>
  </message>
  <message>
    <source>Directions and pairs</source>
    <translation>Direções e pares</translation>
  </message>
  <message>
    <source>Discard changes made by hand, and fit the variogram again.</source>
    <translation>Descarta as alterações feitas à mão e ajusta o variograma novamente.</translation>
  </message>
  <message>
    <source>Distance</source>
    <translation>Distância</translation>
  </message>
  <message>
    <source>Distance ({units})</source>
    <translation>Distância ({units})</translation>
  </message>
  <message>
    <source>Distance along the section ({units})</source>
    <translation>Distância ao longo da seção ({units})</translation>
  </message>
  <message>
    <source>Distance power</source>
    <translation>Potência da distância</translation>
  </message>
  <message>
    <source>Distances</source>
    <translation>Distâncias</translation>
  </message>
  <message>
    <source>Divides an area into a few zones with smooth outlines, numbered from low to high. It groups the cells of one or more rasters, or classes one raster at your own breaks.</source>
    <translation>Divide uma área em poucas zonas de contornos suaves, numeradas da mais baixa à mais alta. Agrupa as células de um ou mais rasters, ou classifica um raster com os seus próprios limites.</translation>
  </message>
  <message>
    <source>Do not use it blindly where one extreme sample matters, as on polluted land: read the removed rows.</source>
    <translation>Não use às cegas onde uma única amostra extrema importa, como em solos contaminados: confira as linhas removidas.</translation>
  </message>
  <message>
    <source>Do not use it for GIS files, such as shapefiles and GeoPackages: add those to the project directly.</source>
    <translation>Não o use com arquivos SIG, como shapefiles e GeoPackages: adicione-os diretamente ao projeto.</translation>
  </message>
  <message>
    <source>Do not use it for a variable that changes gradually: almost any other method predicts better.</source>
    <translation>Não use para uma variável que muda gradualmente: quase qualquer outro método prediz melhor.</translation>
  </message>
  <message>
    <source>Do not use it for classes, or when you must state one variogram or one formula: use kriging for that.</source>
    <translation>Não o use para classes, nem quando precisar declarar um único variograma ou uma única fórmula: para isso use krigagem.</translation>
  </message>
  <message>
    <source>Do not use it for dates, which Map series maps, or where layers are steeply tilted or folded.</source>
    <translation>Não use para datas, de que trata Série de mapas, nem com camadas muito inclinadas ou dobradas.</translation>
  </message>
  <message>
    <source>Do not use it for depths, which 3-D kriging maps better, or to forecast.</source>
    <translation>Não use para profundidades, que a krigagem 3D mapeia melhor, nem para fazer previsões do futuro.</translation>
  </message>
  <message>
    <source>Do not use it for fine local detail, which kriging keeps, or far outside the sampled range of the covariates.</source>
    <translation>Não use para detalhes locais finos, que a krigagem preserva, nem muito fora da faixa amostrada das covariáveis.</translation>
  </message>
  <message>
    <source>Do not use it for local detail, or beyond the samples. If the residuals are correlated, use GLS or regression kriging.</source>
    <translation>Não use para detalhes locais nem além das amostras. Se os resíduos forem correlacionados, use GLS ou krigagem com regressão.</translation>
  </message>
  <message>
    <source>Do not use it for patchy variables or across wide gaps, where it overshoots: use kriging.</source>
    <translation>Não use para variáveis irregulares nem sobre grandes vazios, onde ela extrapola demais: use krigagem.</translation>
  </message>
  <message>
    <source>Do not use it for the most accurate map: it is made of flat patches, and the random forest predicts better.</source>
    <translation>Não use para obter o mapa mais exato: ele é feito de manchas planas, e a floresta aleatória prediz melhor.</translation>
  </message>
  <message>
    <source>Do not use it just to get the best map: its errors ignore residual correlation, and kriging usually predicts better.</source>
    <translation>Não use apenas para obter o melhor mapa: seus erros ignoram a correlação dos resíduos, e a krigagem costuma predizer melhor.</translation>
  </message>
  <message>
    <source>Do not use it on rasters of classes, such as soil types, or on a map that validation found to be poor.</source>
    <translation>Não use com rasters de classes, como tipos de solo, nem com um mapa que a validação mostrou ser fraco.</translation>
  </message>
  <message>
    <source>Do not use it to fine-tune one method: each runs with its defaults. The report gives the call to start from.</source>
    <translation>Não use para refinar um método: cada um roda com seus valores padrão. O relatório traz a chamada para começar.</translation>
  </message>
  <message>
    <source>Do not use it to look for hot spots: kriging variance depends on where the samples are, and not on their values.</source>
    <translation>Não use para procurar focos de valores altos: a variância de krigagem depende de onde estão as amostras, e não dos seus valores.</translation>
  </message>
  <message>
    <source>Do not use it when a raster such as elevation explains much of the variable: use external drift.</source>
    <translation>Não use quando um raster como a altitude explica boa parte da variável: use a deriva externa.</translation>
  </message>
  <message>
    <source>Do not use it when few samples are on one side of the threshold: use the exceedance output of ordinary kriging.</source>
    <translation>Não use quando há poucas amostras de um dos lados do limiar: use a saída de excedência da krigagem ordinária.</translation>
  </message>
  <message>
    <source>Do not use it when the companion is a raster, which external drift uses better, or has no more points than the variable.</source>
    <translation>Não use quando a variável auxiliar é um raster, que a deriva externa aproveita melhor, ou não tem mais pontos do que a variável.</translation>
  </message>
  <message>
    <source>Do not use it when the covariates act in curved or stepped ways: use the GAM or the random forest.</source>
    <translation>Não use quando as covariáveis agem de forma curva ou em degraus: use o GAM ou a floresta aleatória.</translation>
  </message>
  <message>
    <source>Do not use it when the covariates' effects change across the area: use GWR, or external drift with neighbours.</source>
    <translation>Não use quando os efeitos das covariáveis mudam pela área: use GWR, ou deriva externa com vizinhos.</translation>
  </message>
  <message>
    <source>Do not use it when the mask is only the limit of your survey, or for a river's flow in one direction.</source>
    <translation>Não use se a máscara for apenas o limite do levantamento, nem para o fluxo de um rio em um só sentido.</translation>
  </message>
  <message>
    <source>Do not use it when you need a map of uncertainty: use the random forest or kriging.</source>
    <translation>Não use se precisar de um mapa de incerteza: use a floresta aleatória ou a krigagem.</translation>
  </message>
  <message>
    <source>Do not use it when you need uncertainty, or with clustered samples, which it over-counts: use kriging.</source>
    <translation>Não use se precisar da incerteza, nem com amostras agrupadas, às quais dá peso demais: use krigagem.</translation>
  </message>
  <message>
    <source>Do not use it without covariates, with very few samples, or to predict beyond the sampled range of values.</source>
    <translation>Não use sem covariáveis, com pouquíssimas amostras nem para predizer fora da faixa de valores amostrada.</translation>
  </message>
  <message>
    <source>Do not use one realisation as the best map: their average is the kriging map, which predicts better.</source>
    <translation>Não use uma realização como o melhor mapa: a média delas é o mapa de krigagem, que prediz melhor.</translation>
  </message>
  <message>
    <source>Done.</source>
    <translation>Concluído.</translation>
  </message>
  <message>
    <source>Drag the handles to change the nugget, the sill and the range.</source>
    <translation>Arraste as alças para mudar o efeito pepita, o patamar e o alcance.</translation>
  </message>
  <message>
    <source>Drag: nugget and sill</source>
    <translation>Arraste: pepita e patamar</translation>
  </message>
  <message>
    <source>Drag: nugget; effective range {range}</source>
    <translation>Arraste: pepita; alcance efetivo {range}</translation>
  </message>
  <message>
    <source>Draws equally likely maps that honour the samples and vary as the real field does, as the bands of one raster.</source>
    <translation>Gera mapas igualmente prováveis que respeitam as amostras e variam como o campo real, como bandas de um raster.</translation>
  </message>
  <message>
    <source>Dropped from the trend: {dropped}. At the samples each is constant or collinear with the terms before it, so it cannot be estimated.</source>
    <translation>Descartado da tendência: {dropped}. Nas amostras, cada um é constante ou colinear com os termos anteriores, então não pode ser estimado.</translation>
  </message>
  <message>
    <source>Each block takes the covariates at its centre. For the true mean of a block that spans several of their cells, first resample the rasters to the blocks' size by averaging.</source>
    <translation>Cada bloco toma as covariáveis do seu centro. Para a média real de um bloco que abrange várias de suas células, reamostre antes os rasters ao tamanho dos blocos pela média.</translation>
  </message>
  <message>
    <source>Each cell uses exactly this many nearest points. 0 is automatic: all points, while that is affordable.</source>
    <translation>Cada célula usa exatamente este número de pontos mais próximos. 0 é automático: todos os pontos, enquanto for viável.</translation>
  </message>
  <message>
    <source>Each gets its mean and, with a threshold, its share of area above that.</source>
    <translation>Cada um recebe a sua média e, havendo um limiar, a proporção da sua área acima dele.</translation>
  </message>
  <message>
    <source>Each on its own</source>
    <translation>Cada um em separado</translation>
  </message>
  <message>
    <source>Each polygon's mean, with its {level:g} percent interval.</source>
    <translation>A média de cada polígono, com seu intervalo de {level:g} por cento.</translation>
  </message>
  <message>
    <source>Each profile left out whole, keeping the fitted parameters</source>
    <translation>Deixando de fora cada perfil inteiro, com os parâmetros ajustados</translation>
  </message>
  <message>
    <source>Each station left out whole, keeping the fitted parameters</source>
    <translation>Deixando de fora cada estação inteira, com os parâmetros ajustados</translation>
  </message>
  <message>
    <source>Each term's effect with its 95 percent band. On surfaces, contours give the band's half-width.</source>
    <translation>O efeito de cada termo com sua faixa de 95 por cento. Nas superfícies, as curvas dão a meia largura da faixa.</translation>
  </message>
  <message>
    <source>Each term's estimate, standard error, t, p and 95 percent limits, on the scale of any transform.</source>
    <translation>Estimativa, erro padrão, t, p e limites de 95 por cento de cada termo, na escala da transformação.</translation>
  </message>
  <message>
    <source>Each variable needs a sill above 0.</source>
    <translation>Cada variável precisa de um patamar acima de 0.</translation>
  </message>
  <message>
    <source>Each zone's area, and the mean of each raster in it.</source>
    <translation>A área de cada zona, e a média de cada raster nela.</translation>
  </message>
  <message>
    <source>Each zone, with its area and each raster's mean.</source>
    <translation>Cada zona, com sua área e a média de cada raster.</translation>
  </message>
  <message>
    <source>Effect</source>
    <translation>Efeito</translation>
  </message>
  <message>
    <source>Effective degrees of freedom</source>
    <translation>Graus de liberdade efetivos</translation>
  </message>
  <message>
    <source>Effective range</source>
    <translation>Alcance efetivo</translation>
  </message>
  <message>
    <source>Empirical variogram of the residuals from the trend, with the number of pairs in each bin, and the model.</source>
    <translation>Variograma empírico dos resíduos da tendência, com o número de pares de cada classe, e o modelo.</translation>
  </message>
  <message>
    <source>Empirical variogram of the values, with the number of pairs in each bin, and the model.</source>
    <translation>Variograma empírico dos valores, com o número de pares de cada classe, e o modelo.</translation>
  </message>
  <message>
    <source>Empty takes the geometry's Z.</source>
    <translation>Se ficar vazio, usa-se o Z da geometria.</translation>
  </message>
  <message>
    <source>Encoding</source>
    <translation>Codificação</translation>
  </message>
  <message>
    <source>Estimate</source>
    <translation>Estimativa</translation>
  </message>
  <message>
    <source>Estimates one trend by generalised least squares, together with the variogram, and kriges its residuals.</source>
    <translation>Estima uma tendência por mínimos quadrados generalizados, junto com o variograma, e faz a krigagem dos resíduos.</translation>
  </message>
  <message>
    <source>Estimation</source>
    <translation>Estimação</translation>
  </message>
  <message>
    <source>Estimator</source>
    <translation>Estimador</translation>
  </message>
  <message>
    <source>Even without one, a smooth variogram needs a trace of nugget to be computed</source>
    <translation>Mesmo sem tê-la, um variograma suave precisa de um traço de pepita para ser calculado</translation>
  </message>
  <message>
    <source>Every band counts equally. The first raster gives the grid, and the order of the zones.</source>
    <translation>Todas as bandas têm o mesmo peso. O primeiro raster dá a grade e a ordem das zonas.</translation>
  </message>
  <message>
    <source>Every method's scores, with standard errors and times. The winner comes first.</source>
    <translation>As pontuações de cada método, com erros padrão e tempos. O vencedor vem primeiro.</translation>
  </message>
  <message>
    <source>Every row of data. One without usable coordinates has no geometry.</source>
    <translation>Todas as linhas de dados. As que não têm coordenadas utilizáveis ficam sem geometria.</translation>
  </message>
  <message>
    <source>Every structure of the variogram needs its range in {axis}, as in 1 Exp(500, {option}=2). Add it, or leave the variogram empty.</source>
    <translation>Cada estrutura do variograma precisa do seu alcance em {axis}, como em 1 Exp(500, {option}=2). Adicione-o, ou deixe o variograma vazio.</translation>
  </message>
  <message>
    <source>Every term of '{formula}' is zero at the samples. Use other covariates.</source>
    <translation>Todos os termos de '{formula}' são zero nas amostras. Use outras covariáveis.</translation>
  </message>
  <message>
    <source>Exceedance probability</source>
    <translation>Probabilidade de excedência</translation>
  </message>
  <message>
    <source>Explore</source>
    <translation>Explorar</translation>
  </message>
  <message>
    <source>Explore data</source>
    <translation>Explorar dados</translation>
  </message>
  <message>
    <source>Exploring</source>
    <translation>Exploração</translation>
  </message>
  <message>
    <source>Exponent</source>
    <translation>Expoente</translation>
  </message>
  <message>
    <source>Exponential</source>
    <translation>Exponencial</translation>
  </message>
  <message>
    <source>Extent</source>
    <translation>Extensão</translation>
  </message>
  <message>
    <source>False</source>
    <translation>não</translation>
  </message>
  <message>
    <source>Far from all the rest: 0, 0, a lost minus sign, or x and y swapped.</source>
    <translation>Longe de todos os demais: 0, 0, um sinal de menos perdido, ou x e y trocados.</translation>
  </message>
  <message>
    <source>Far from every sample: {which} of '{layer}'. What is predicted there is little more than a guess. Check that layer's CRS and coordinates.</source>
    <translation>Longe de todas as amostras: {which} de '{layer}'. O que se prediz ali é pouco mais que um palpite. Verifique o SRC e as coordenadas dessa camada.</translation>
  </message>
  <message>
    <source>Far from nearly all values, and no neighbours bear it out.</source>
    <translation>Longe de quase todos os valores, e nenhum vizinho o confirma.</translation>
  </message>
  <message>
    <source>Far from the values around it, and no neighbours bear it out.</source>
    <translation>Longe dos valores ao redor, e nenhum vizinho o confirma.</translation>
  </message>
  <message>
    <source>Feature id</source>
    <translation>ID de feição</translation>
  </message>
  <message>
    <source>Feature ids</source>
    <translation>IDs de feições</translation>
  </message>
  <message>
    <source>Feature ids as the warnings list them, such as 17, 203. The layer is not changed.</source>
    <translation>IDs de feições como os avisos os listam, como 17, 203. A camada não é alterada.</translation>
  </message>
  <message>
    <source>Feature ids: {ids}. The selection is in use, so it was not changed.</source>
    <translation>Ids das feições: {ids}. A seleção está em uso, por isso não foi alterada.</translation>
  </message>
  <message>
    <source>Feature {id}</source>
    <translation>Feição {id}</translation>
  </message>
  <message>
    <source>Features are drawn up to {times:.1f} times as long as they are wide, along {azimuth:.0f}°.</source>
    <translation>As feições são desenhadas até {times:.1f} vezes mais longas que largas, na direção {azimuth:.0f}°.</translation>
  </message>
  <message>
    <source>Field '{field}' has {count} beyond a detection limit (feature ids {ids}), and the rule for non-detects is to stop. Set it to automatic, which uses them as limits.</source>
    <translation>O campo '{field}' tem {count} além de um limite de detecção (IDs de feições {ids}), e a regra para não detectados é parar. Defina-a como automática, que os usa como limites.</translation>
  </message>
  <message>
    <source>Field '{field}' holds '{text}' in the row with feature id {feature}, which is ambiguous: it could be {decimal} or {whole}. Write numbers with a decimal point and no thousands separator, or load the file with its decimal separator set.</source>
    <translation>O campo '{field}' contém '{text}' na linha com ID de feição {feature}, o que é ambíguo: poderia ser {decimal} ou {whole}. Escreva os números com ponto decimal e sem separador de milhar, ou carregue o arquivo informando seu separador decimal.</translation>
  </message>
  <message>
    <source>Field '{field}' is not numeric: it holds '{text}' in the row with feature id {feature}. {remedy}</source>
    <translation>O campo '{field}' não é numérico: contém '{text}' na linha com ID de feição {feature}. {remedy}</translation>
  </message>
  <message>
    <source>Fields of the sample points; text fields are classes. One named like a raster replaces that raster's value at the points. One with no raster can be fitted, but not mapped.</source>
    <translation>Campos dos pontos amostrais; os de texto são classes. Um com o nome de um raster substitui o valor dele nos pontos. Um sem raster pode ser ajustado, mas não mapeado.</translation>
  </message>
  <message>
    <source>Fields to map, in the place of the variable and its group.</source>
    <translation>Campos a mapear, no lugar da variável e do seu grupo.</translation>
  </message>
  <message>
    <source>Fields, catchments or districts. Each gets its mean, with an interval.</source>
    <translation>Talhões, bacias ou distritos. Cada um recebe sua média, com um intervalo.</translation>
  </message>
  <message>
    <source>File of samples</source>
    <translation>Arquivo de amostras</translation>
  </message>
  <message>
    <source>Files are named without their folders. The log has the call in full.</source>
    <translation>Os arquivos são citados sem suas pastas. O log tem a chamada completa.</translation>
  </message>
  <message>
    <source>Findings</source>
    <translation>Constatações</translation>
  </message>
  <message>
    <source>Findings about the data appear here.</source>
    <translation>As observações sobre os dados aparecem aqui.</translation>
  </message>
  <message>
    <source>Finds rules with a linear model in each. It follows the ideas of Cubist, and does not give its numbers.</source>
    <translation>Encontra regras com um modelo linear em cada uma. Segue as ideias do Cubist, mas não dá os mesmos números.</translation>
  </message>
  <message>
    <source>Finds the new sites that most reduce the mean kriging variance, given the samples, the variogram and any covariates.</source>
    <translation>Encontra os novos locais que mais reduzem a variância média de krigagem, dadas as amostras, o variograma e as covariáveis.</translation>
  </message>
  <message>
    <source>First map</source>
    <translation>Primeiro mapa</translation>
  </message>
  <message>
    <source>First value</source>
    <translation>Primeiro valor</translation>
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
    <translation>Ajusta um polinômio nas coordenadas, ou um modelo linear nas covariáveis, com diagnósticos de regressão completos.</translation>
  </message>
  <message>
    <source>Fits a regression around every place, to show how the effects of covariates change across the area.</source>
    <translation>Ajusta uma regressão em torno de cada local, para mostrar como os efeitos das covariáveis mudam pela área.</translation>
  </message>
  <message>
    <source>Fits the smoothest surface that follows the samples, with standard errors and optional linear covariates.</source>
    <translation>Ajusta a superfície mais suave que acompanha as amostras, com erros padrão e covariáveis lineares opcionais.</translation>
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
    <translation>Efeito pepita fixo</translation>
  </message>
  <message>
    <source>Fixes the map along the edge, as 0 does for a lake's depth. Unset leaves it free.</source>
    <translation>Fixa o mapa ao longo da borda, como 0 para a profundidade de um lago. Sem valor, fica livre.</translation>
  </message>
  <message>
    <source>Fixes the trend: numbers separated by commas, the intercept first, in the order of the report's table. Empty estimates them.</source>
    <translation>Fixa a tendência: números separados por vírgulas, o intercepto primeiro, na ordem da tabela do relatório. Se vazio, são estimados.</translation>
  </message>
  <message>
    <source>For ND, BDL, &lt;LOD and T, which state none. Unset is the smallest measured value above zero.</source>
    <translation>Para ND, BDL, &lt;LOD e T, que não indicam nenhum. Se não definido, é o menor valor medido acima de zero.</translation>
  </message>
  <message>
    <source>For a difference relative to the uncertainty. Give one or both.</source>
    <translation>Para uma diferença relativa à incerteza. Informe um ou ambos.</translation>
  </message>
  <message>
    <source>For a lake or an estuary: values then carry through the water, and not across land.</source>
    <translation>Para um lago ou um estuário: os valores passam então pela água, e não através da terra.</translation>
  </message>
  <message>
    <source>For a long table: the field with each row's date, number or name. Each value gets a map.</source>
    <translation>Para uma tabela longa: o campo com a data, o número ou o nome de cada linha. Cada valor recebe um mapa.</translation>
  </message>
  <message>
    <source>For cells of a class that no sample has. Without the covariate, they average over the sampled classes.</source>
    <translation>Para as células de uma classe que nenhuma amostra tem. Sem a covariável, usam a média das classes amostradas.</translation>
  </message>
  <message>
    <source>For classification: a band with the probability of each class.</source>
    <translation>Para classificação: uma banda com a probabilidade de cada classe.</translation>
  </message>
  <message>
    <source>For dates in text such as 01/02/2024. Automatic needs a date that shows it.</source>
    <translation>Para datas em texto como 01/02/2024. Automático precisa de uma data que o mostre.</translation>
  </message>
  <message>
    <source>For one raster, in place of a number of zones: values such as 4, 6.5, where classes begin.</source>
    <translation>Para um só raster, no lugar de um número de zonas: valores como 4, 6.5, onde as classes começam.</translation>
  </message>
  <message>
    <source>For points logged along passes, as by a harvester. Levelling takes out the error that a pass shares, which would stripe the map. Automatic levels unless the variogram, its nugget or its fitting method is set.</source>
    <translation>Para pontos registrados em passadas, como os de uma colhedora. O nivelamento retira o erro comum a uma passada, que listraria o mapa. Automático nivela, a menos que o variograma, seu efeito pepita ou seu método de ajuste seja definido.</translation>
  </message>
  <message>
    <source>For points logged along passes. Unless they are ignored, the error that a pass shares is taken out.</source>
    <translation>Para pontos registrados em passadas. A menos que sejam ignoradas, o erro comum a cada passada é retirado.</translation>
  </message>
  <message>
    <source>For random and spatial folds.</source>
    <translation>Para partições aleatórias e espaciais.</translation>
  </message>
  <message>
    <source>For results without coordinates: a file that has them, joined on the column that both share. It may be the same workbook.</source>
    <translation>Para resultados sem coordenadas: um arquivo que as tenha, unido pela coluna comum a ambos. Pode ser a mesma pasta de trabalho.</translation>
  </message>
  <message>
    <source>For the empirical variogram. Cressie-Hawkins is less affected by outliers.</source>
    <translation>Para o variograma empírico. Cressie-Hawkins é menos afetado por valores atípicos.</translation>
  </message>
  <message>
    <source>For values such as &lt;0.05, ND or &gt;100. Automatic uses them as bounds in kriging and simulation, and takes half the limit in other methods.</source>
    <translation>Para valores como &lt;0,05, ND ou &gt;100. Automático os usa como limites na krigagem e na simulação, e toma a metade do limite nos demais métodos.</translation>
  </message>
  <message>
    <source>For {values} of '{name}' the detection limit does not tell whether {threshold:g} is exceeded (feature ids {ids}). Each was given the share of the values within its limit that exceed it. A threshold at or above the limits needs no such guess.</source>
    <translation>Para {values} de '{name}', o limite de detecção não diz se {threshold:g} é excedido (IDs de feições {ids}). Cada um recebeu a proporção dos valores dentro do seu limite que o excedem. Um limiar igual ou acima dos limites dispensa esse palpite.</translation>
  </message>
  <message>
    <source>Forest</source>
    <translation>Floresta</translation>
  </message>
  <message>
    <source>Forests and trees were left out. {problem}</source>
    <translation>Florestas e árvores foram omitidas. {problem}</translation>
  </message>
  <message>
    <source>Formula</source>
    <translation>Fórmula</translation>
  </message>
  <message>
    <source>GDAL has no driver called {driver}</source>
    <translation>O GDAL não tem um driver chamado {driver}</translation>
  </message>
  <message>
    <source>GLS allows for spatial correlation in the residuals, using the variogram settings.</source>
    <translation>GLS leva em conta a correlação espacial dos resíduos, usando as configurações do variograma.</translation>
  </message>
  <message>
    <source>GWR fits clearly better, so the relations do seem to vary across the area.</source>
    <translation>A GWR se ajusta claramente melhor, então as relações parecem mesmo variar pela área.</translation>
  </message>
  <message>
    <source>GWR is not clearly better (its AICc is not lower by 3), so prefer the simpler global model.</source>
    <translation>A GWR não é claramente melhor (seu AICc não é 3 unidades menor), então prefira o modelo global, mais simples.</translation>
  </message>
  <message>
    <source>GWR's prediction errors ignore any spatial correlation that is left in the residuals.</source>
    <translation>Os erros de predição da GWR ignoram a correlação espacial que restar nos resíduos.</translation>
  </message>
  <message>
    <source>Gain</source>
    <translation>Ganho</translation>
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
    <translation>Escore de validação cruzada generalizada</translation>
  </message>
  <message>
    <source>Generalised least squares (GLS)</source>
    <translation>Mínimos quadrados generalizados (GLS)</translation>
  </message>
  <message>
    <source>Geographically weighted regression</source>
    <translation>Regressão geograficamente ponderada</translation>
  </message>
  <message>
    <source>Geographically weighted regression (GWR)</source>
    <translation>Regressão geograficamente ponderada (GWR)</translation>
  </message>
  <message>
    <source>Geostatistical Mapping</source>
    <translation>Mapeamento geoestatístico</translation>
  </message>
  <message>
    <source>Give all three variograms, with the same models and ranges, or none to have them fitted.</source>
    <translation>Informe os três variogramas, com os mesmos modelos e alcances, ou nenhum para que sejam ajustados.</translation>
  </message>
  <message>
    <source>Give either a column for each map, or one variable and its date or group field, but not both.</source>
    <translation>Informe uma coluna por mapa, ou uma variável e seu campo de data ou grupo, mas não ambos.</translation>
  </message>
  <message>
    <source>Gives each place the value of its nearest sample, as a raster or as Thiessen polygons.</source>
    <translation>Dá a cada local o valor da amostra mais próxima, como raster ou como polígonos de Thiessen.</translation>
  </message>
  <message>
    <source>Global (OLS)</source>
    <translation>Global (OLS)</translation>
  </message>
  <message>
    <source>Grid</source>
    <translation>Grade</translation>
  </message>
  <message>
    <source>Grid: {columns} × {rows} = {cells} cells of size {size}.</source>
    <translation>Grade: {columns} × {rows} = {cells} células de tamanho {size}.</translation>
  </message>
  <message>
    <source>Grid: {grid}.</source>
    <translation>Grade: {grid}.</translation>
  </message>
  <message>
    <source>Guesses</source>
    <translation>Suposições</translation>
  </message>
  <message>
    <source>Guesses. Those that are ticked were made.</source>
    <translation>Suposições. As marcadas foram feitas.</translation>
  </message>
  <message>
    <source>HTML files</source>
    <translation>Arquivos HTML</translation>
  </message>
  <message>
    <source>Half squared difference</source>
    <translation>Metade da diferença ao quadrado</translation>
  </message>
  <message>
    <source>Half the limit</source>
    <translation>Metade do limite</translation>
  </message>
  <message>
    <source>Harvester's log</source>
    <translation>Registro de colhedora</translation>
  </message>
  <message>
    <source>Header row</source>
    <translation>Linha de cabeçalho</translation>
  </message>
  <message>
    <source>Helps with skewed variables, such as concentrations. Maps stay in the field's own units.</source>
    <translation>Ajuda com variáveis assimétricas, como concentrações. Os mapas continuam nas unidades do campo.</translation>
  </message>
  <message>
    <source>Higher powers follow the nearest samples more closely. Unset selects it by cross-validation.</source>
    <translation>Potências altas seguem mais de perto as amostras próximas. Se não definida, é escolhida por validação cruzada.</translation>
  </message>
  <message>
    <source>Highest</source>
    <translation>Maior</translation>
  </message>
  <message>
    <source>Highest possible value</source>
    <translation>Maior valor possível</translation>
  </message>
  <message>
    <source>Histogram and Q-Q plot: normal values follow the line.</source>
    <translation>Histograma e gráfico Q-Q: valores normais seguem a linha.</translation>
  </message>
  <message>
    <source>Horizontal</source>
    <translation>Horizontal</translation>
  </message>
  <message>
    <source>How a point's weight falls with distance.</source>
    <translation>Como o peso de um ponto diminui com a distância.</translation>
  </message>
  <message>
    <source>How it was cross-validated: {description}.</source>
    <translation>Como foi feita a validação cruzada: {description}.</translation>
  </message>
  <message>
    <source>How many maps to draw. Intervals need 100 or more.</source>
    <translation>Quantos mapas gerar. Os intervalos precisam de 100 ou mais.</translation>
  </message>
  <message>
    <source>How many similar samples correct each prediction, from 0 to 9. Unset chooses.</source>
    <translation>Quantas amostras semelhantes corrigem cada predição, de 0 a 9. Se não definido, a escolha é automática.</translation>
  </message>
  <message>
    <source>How the map's error is estimated. Leave-one-out keeps the fitted parameters; folds refit everything. Automatic uses spatial folds when the samples are clustered, because random ones would flatter the map.</source>
    <translation>Como o erro do mapa é estimado. Deixar um de fora mantém os parâmetros ajustados; as partições reajustam tudo. Automático usa partições espaciais quando as amostras estão agrupadas, pois as aleatórias seriam otimistas demais.</translation>
  </message>
  <message>
    <source>If '{name}' cannot be negative, set 'Lowest possible value' to 0.</source>
    <translation>Se '{name}' não pode ser negativo, defina 'Menor valor possível' como 0.</translation>
  </message>
  <message>
    <source>If '{name}' cannot be negative, use the log or square root transform, or set 'Lowest possible value' to 0.</source>
    <translation>Se '{name}' não pode ser negativo, use o logaritmo ou a raiz quadrada, ou defina 'Menor valor possível' como 0.</translation>
  </message>
  <message>
    <source>If the stripes are real, as in a strip trial, have the tracks ignored, as Automatic map and kriging can.</source>
    <translation>Se as faixas forem reais, como em um ensaio em faixas, faça ignorar as passadas, como permitem o Mapa automático e a krigagem.</translation>
  </message>
  <message>
    <source>If the stripes are real, as in a strip trial, set Tracks to Ignore.</source>
    <translation>Se as faixas forem reais, como em um ensaio em faixas, defina Passadas como Ignorar.</translation>
  </message>
  <message>
    <source>If they carry the variable too, the report scores them as an independent test.</source>
    <translation>Se também tiverem a variável, o relatório os avalia como teste independente.</translation>
  </message>
  <message>
    <source>If unset, longitude and latitude are taken as WGS 84. A projected CRS is never guessed.</source>
    <translation>Se não for definido, longitude e latitude são tomadas como WGS 84. Um SRC projetado nunca é adivinhado.</translation>
  </message>
  <message>
    <source>Ignore</source>
    <translation>Ignorar</translation>
  </message>
  <message>
    <source>Import samples</source>
    <translation>Importar amostras</translation>
  </message>
  <message>
    <source>In '{column}', numbers such as '{cell}' were read as having a thousands separator. If that is wrong, set 'Decimal mark'.</source>
    <translation>Em '{column}', números como '{cell}' foram lidos com separador de milhar. Se não for assim, defina 'Sinal decimal'.</translation>
  </message>
  <message>
    <source>In '{layer}', data rows {rows} have more cells than the header, so values have slipped into the wrong fields. A decimal comma in a comma-separated file does that. Save it with decimal points.</source>
    <translation>Em '{layer}', as linhas de dados {rows} têm mais células que o cabeçalho, então há valores em campos errados. Isso é causado por vírgula decimal em um arquivo separado por vírgulas. Salve-o com pontos decimais.</translation>
  </message>
  <message>
    <source>In '{name}', a quotation mark in row {row} is not closed, so the rows below it would be lost inside one cell. Remove it, or close it.</source>
    <translation>Em '{name}', aspas na linha {row} não se fecham, então as linhas seguintes se perderiam dentro de uma célula. Remova-as ou feche-as.</translation>
  </message>
  <message>
    <source>In '{table}', '{column}' holds '{cell}' in row {row}, which could be {decimal} or {whole}, and the other numbers do not tell. Set the decimal mark to point or comma.</source>
    <translation>Em '{table}', '{column}' contém '{cell}' na linha {row}, que poderia ser {decimal} ou {whole}, e os outros números não esclarecem. Defina o sinal decimal como ponto ou vírgula.</translation>
  </message>
  <message>
    <source>In '{table}', row {rows} has more cells than the header, so values have slipped into the wrong columns. A decimal comma or a comma in a remark does that. Put such cells in quotation marks, or save the file with semicolons.</source>
    <translation>Em '{table}', a linha {rows} tem mais células que o cabeçalho, então há valores em colunas erradas. Isso é causado por vírgula decimal ou por vírgula em uma observação. Ponha essas células entre aspas, ou salve o arquivo com ponto e vírgula.</translation>
  </message>
  <message>
    <source>In '{table}', {columns} hold no coordinates: row {row} has {cells}. Check the X column, which is the longitude or easting, and the Y column. If they are right, write their values as decimal numbers.</source>
    <translation>Em '{table}', {columns} não contêm coordenadas: a linha {row} tem {cells}. Verifique a coluna X, que é a longitude ou o leste, e a coluna Y. Se estiverem certas, escreva seus valores como números decimais.</translation>
  </message>
  <message>
    <source>In any CRS and resolution. It is subtracted from the first.</source>
    <translation>Em qualquer SRC e resolução. É subtraído do primeiro.</translation>
  </message>
  <message>
    <source>In cross-validation, predictions typically miss by {rmse} (RMSE).</source>
    <translation>Na validação cruzada, as predições costumam errar por {rmse} (RMSE).</translation>
  </message>
  <message>
    <source>In the forest</source>
    <translation>Na floresta</translation>
  </message>
  <message>
    <source>In the grid's CRS.</source>
    <translation>No SRC da grade.</translation>
  </message>
  <message>
    <source>In the output's units. Unset follows the template or first covariate, or gives about 250,000 cells.</source>
    <translation>Nas unidades da saída. Se não definido, segue o raster modelo ou a primeira covariável, ou gera cerca de 250.000 células.</translation>
  </message>
  <message>
    <source>In the units of the covariates and coordinates.</source>
    <translation>Nas unidades das covariáveis e coordenadas.</translation>
  </message>
  <message>
    <source>In the units of the points' CRS; in metres if that is lon/lat or Web Mercator.</source>
    <translation>Nas unidades do SRC dos pontos; em metros se for lon/lat ou Web Mercator.</translation>
  </message>
  <message>
    <source>In the variogram map, a valley along one direction shows anisotropy, and the ellipse is the model's. In the cloud, which shows up to 4,000 pairs, high values at short distances point to outliers.</source>
    <translation>No mapa variográfico, um vale em uma direção indica anisotropia, e a elipse é a do modelo. Na nuvem, que mostra até 4,000 pares, valores altos em distâncias curtas apontam atípicos.</translation>
  </message>
  <message>
    <source>In time</source>
    <translation>No tempo</translation>
  </message>
  <message>
    <source>In {path}, an apostrophe was put before text that a spreadsheet would run as a formula: {texts}.</source>
    <translation>Em {path}, foi posto um apóstrofo antes do texto que uma planilha executaria como fórmula: {texts}.</translation>
  </message>
  <message>
    <source>In {steps} all values are equal, so the map is that value: {names}.</source>
    <translation>Em {steps} todos os valores são iguais, então o mapa é esse valor: {names}.</translation>
  </message>
  <message>
    <source>Independent test</source>
    <translation>Teste independente</translation>
  </message>
  <message>
    <source>Independent test of each map</source>
    <translation>Teste independente de cada mapa</translation>
  </message>
  <message>
    <source>Indicator kriging</source>
    <translation>Krigagem indicativa</translation>
  </message>
  <message>
    <source>Interpolation</source>
    <translation>Interpolação</translation>
  </message>
  <message>
    <source>Interval probability</source>
    <translation>Probabilidade do intervalo</translation>
  </message>
  <message>
    <source>Interval's probability</source>
    <translation>Probabilidade do intervalo</translation>
  </message>
  <message>
    <source>Inverse distance</source>
    <translation>Inverso da distância</translation>
  </message>
  <message>
    <source>Is it true that {claim}?</source>
    <translation>É verdade que {claim}?</translation>
  </message>
  <message>
    <source>It cannot say which map is right. For that, use Compare methods.</source>
    <translation>Não diz qual mapa está certo. Para isso, use Comparar métodos.</translation>
  </message>
  <message>
    <source>It comes with QGIS, so install the latest release of QGIS.</source>
    <translation>Ele vem com o QGIS, portanto instale a versão mais recente do QGIS.</translation>
  </message>
  <message>
    <source>It could not predict the held-out points.</source>
    <translation>Não conseguiu predizer os pontos deixados de fora.</translation>
  </message>
  <message>
    <source>It is not clear which sheet of '{name}' holds the places: {sheets}. Set the X and Y columns to ones that only that sheet has, or save it as a file of its own.</source>
    <translation>Não está claro qual planilha de '{name}' contém os locais: {sheets}. Escolha colunas X e Y que só essa planilha tenha, ou salve-a como arquivo separado.</translation>
  </message>
  <message>
    <source>It makes no map. To test which method predicts best, use Compare methods.</source>
    <translation>Não gera nenhum mapa. Para testar qual método prediz melhor, use Comparar métodos.</translation>
  </message>
  <message>
    <source>It ran from {least:.4g} to {most:.4g}, with a mean of {mean:.4g}.</source>
    <translation>Antes ia de {least:.4g} a {most:.4g}, com média de {mean:.4g}.</translation>
  </message>
  <message>
    <source>It scores best by RMSE and CRPS together, and no other method is within the noise of it.</source>
    <translation>É o melhor por RMSE e CRPS juntos, e nenhum outro método fica dentro do ruído.</translation>
  </message>
  <message>
    <source>It scores best by RMSE and CRPS together, and of the {count} methods that are level within the noise, the winner is {merit}.</source>
    <translation>É o melhor por RMSE e CRPS juntos, e dos {count} métodos empatados dentro do ruído, o vencedor é {merit}.</translation>
  </message>
  <message>
    <source>It was assumed that {claim}. To undo that, set 'Guesses' to {no}.</source>
    <translation>Supôs-se que {claim}. Para desfazer, defina 'Suposições' como {no}.</translation>
  </message>
  <message>
    <source>It was found in '{column}'.</source>
    <translation>Foi encontrado em '{column}'.</translation>
  </message>
  <message>
    <source>It was not assumed that {claim}. If that is so, set 'Guesses' to {yes}.</source>
    <translation>Não se supôs que {claim}. Se for assim, defina 'Suposições' como {yes}.</translation>
  </message>
  <message>
    <source>Iterated GLS</source>
    <translation>GLS iterado</translation>
  </message>
  <message>
    <source>Iterated GLS did not settle, so its last variogram is used. REML is more stable.</source>
    <translation>O GLS iterado não convergiu, então é usado seu último variograma. REML é mais estável.</translation>
  </message>
  <message>
    <source>Its CRPS</source>
    <translation>Seu CRPS</translation>
  </message>
  <message>
    <source>Its RMSE</source>
    <translation>Seu RMSE</translation>
  </message>
  <message>
    <source>Its error</source>
    <translation>Seu erro</translation>
  </message>
  <message>
    <source>January February March April May June July August September October November December</source>
    <translation>janeiro fevereiro março abril maio junho julho agosto setembro outubro novembro dezembro</translation>
  </message>
  <message>
    <source>Keep both</source>
    <translation>Manter ambos</translation>
  </message>
  <message>
    <source>Keep both adds a number to the new names.</source>
    <translation>Manter ambos acrescenta um número aos novos nomes.</translation>
  </message>
  <message>
    <source>Keep running</source>
    <translation>Continuar executando</translation>
  </message>
  <message>
    <source>Keep the first</source>
    <translation>Manter o primeiro</translation>
  </message>
  <message>
    <source>Kept the {kept:,} of {rows:,} rows for {constituent}.</source>
    <translation>Mantidas {kept:,} de {rows:,} linhas, as de {constituent}.</translation>
  </message>
  <message>
    <source>Kept {kept:,} of {rows}, and removed {removed:,} ({share:.1%}): {causes}.</source>
    <translation>Mantidos: {kept:,} de {rows}; removidos: {removed:,} ({share:.1%}): {causes}.</translation>
  </message>
  <message>
    <source>Kept {values} beyond a detection limit, untested. They are data.</source>
    <translation>Mantidos {values} além de um limite de detecção, sem teste. São dados.</translation>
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
    <translation>Coeficientes conhecidos</translation>
  </message>
  <message>
    <source>Known mean</source>
    <translation>Média conhecida</translation>
  </message>
  <message>
    <source>Krige the residuals</source>
    <translation>Krigar os resíduos</translation>
  </message>
  <message>
    <source>Kriged residual</source>
    <translation>Resíduo krigado</translation>
  </message>
  <message>
    <source>Kriges around a linear trend in covariates. With a polynomial degree, this is universal kriging.</source>
    <translation>Faz a krigagem em torno de uma tendência linear nas covariáveis. Com um grau polinomial, é a krigagem universal.</translation>
  </message>
  <message>
    <source>Kriging</source>
    <translation>Krigagem</translation>
  </message>
  <message>
    <source>Kriging from all {count:,} points at once needs too much memory; the limit is {most:,}. Set the number of neighbours to 0 for the automatic choice.</source>
    <translation>A krigagem com todos os {count:,} pontos de uma vez exige memória demais; o limite é {most:,}. Defina o número de vizinhos como 0 para a escolha automática.</translation>
  </message>
  <message>
    <source>Kriging in space and time cannot follow barriers. Let the steps share one variogram shape, or remove the barriers.</source>
    <translation>A krigagem no espaço e no tempo não pode seguir barreiras. Faça os passos compartilharem uma forma de variograma, ou remova as barreiras.</translation>
  </message>
  <message>
    <source>Kriging with barriers</source>
    <translation>Krigagem com barreiras</translation>
  </message>
  <message>
    <source>Kriging with external drift</source>
    <translation>Krigagem com deriva externa</translation>
  </message>
  <message>
    <source>Lag east</source>
    <translation>Separação leste</translation>
  </message>
  <message>
    <source>Lag north</source>
    <translation>Separação norte</translation>
  </message>
  <message>
    <source>Lag width</source>
    <translation>Passo</translation>
  </message>
  <message>
    <source>Lattice: {count:,} nodes, {length} apart among the samples.</source>
    <translation>Malha: {count:,} nós, a {length} um do outro entre as amostras.</translation>
  </message>
  <message>
    <source>Least squares needs at least {needed} distance bins with pairs, and the cutoff of {cutoff:g} leaves {count}. Raise the cutoff, narrow the lag width, or fit by REML.</source>
    <translation>Os mínimos quadrados precisam de ao menos {needed} classes de distância com pares, e a distância máxima de {cutoff:g} deixa {count}. Aumente a distância máxima, reduza o passo ou ajuste por REML.</translation>
  </message>
  <message>
    <source>Leave them out</source>
    <translation>Excluí-los</translation>
  </message>
  <message>
    <source>Leave-one-out</source>
    <translation>Deixar um de fora</translation>
  </message>
  <message>
    <source>Leave-one-out RMSE</source>
    <translation>RMSE deixando um de fora</translation>
  </message>
  <message>
    <source>Leave-one-out would refit every method {count:,} times. Choose folds.</source>
    <translation>Deixar um de fora reajustaria cada método {count:,} vezes. Escolha partições.</translation>
  </message>
  <message>
    <source>Leave-one-out would refit this method {count:,} times, and the limit is {most_refits:,}. Choose random or spatial folds.</source>
    <translation>Deixar um de fora reajustaria este método {count:,} vezes, e o limite é {most_refits:,}. Escolha partições aleatórias ou espaciais.</translation>
  </message>
  <message>
    <source>Leave-one-out, keeping the fitted model and leaving out any secondary value at the same place</source>
    <translation>Deixando um de fora, com o modelo ajustado e sem o valor secundário do mesmo local</translation>
  </message>
  <message>
    <source>Leave-one-out, keeping the fitted parameters</source>
    <translation>Deixando um de fora, com os parâmetros ajustados</translation>
  </message>
  <message>
    <source>Leaves</source>
    <translation>Folhas</translation>
  </message>
  <message>
    <source>Left at their defaults</source>
    <translation>Com o valor padrão</translation>
  </message>
  <message>
    <source>Left empty as missing values: {counts}.</source>
    <translation>Ficaram vazias como valores ausentes: {counts}.</translation>
  </message>
  <message>
    <source>Left out as comments: {lines} at the top.</source>
    <translation>Omitidas como comentários: {lines} no início.</translation>
  </message>
  <message>
    <source>Left out of the ranking. {reason}</source>
    <translation>Fora da classificação. {reason}</translation>
  </message>
  <message>
    <source>Left out, as you asked: {count} (feature ids {ids}).</source>
    <translation>Excluído, como você pediu: {count} (IDs de feições {ids}).</translation>
  </message>
  <message>
    <source>Level</source>
    <translation>Nivelar</translation>
  </message>
  <message>
    <source>Leverage</source>
    <translation>Alavancagem</translation>
  </message>
  <message>
    <source>Linear</source>
    <translation>Linear</translation>
  </message>
  <message>
    <source>Linear term</source>
    <translation>Termo linear</translation>
  </message>
  <message>
    <source>Linear terms</source>
    <translation>Termos lineares</translation>
  </message>
  <message>
    <source>Lines, such as faults, which may end anywhere. Or polygons that are not mapped, such as islands.</source>
    <translation>Linhas, como falhas, que podem terminar em qualquer lugar. Ou polígonos que não são mapeados, como ilhas.</translation>
  </message>
  <message>
    <source>Load sample data</source>
    <translation>Carregar dados de exemplo</translation>
  </message>
  <message>
    <source>Local R²</source>
    <translation>R² local</translation>
  </message>
  <message>
    <source>Local coefficients</source>
    <translation>Coeficientes locais</translation>
  </message>
  <message>
    <source>Local grid</source>
    <translation>Grade local</translation>
  </message>
  <message>
    <source>Local regressions</source>
    <translation>Regressões locais</translation>
  </message>
  <message>
    <source>Local regressions on {formula}, with a {kernel} kernel and {size}, {how}. AICc {aicc:.3f}.</source>
    <translation>Regressões locais sobre {formula}, com {kernel} como núcleo e {size}, {how}. AICc {aicc:.3f}.</translation>
  </message>
  <message>
    <source>Log</source>
    <translation>Logaritmo</translation>
  </message>
  <message>
    <source>Log-likelihood</source>
    <translation>Log-verossimilhança</translation>
  </message>
  <message>
    <source>Lone values far from nearly all the others.</source>
    <translation>Valores isolados, longe de quase todos os outros.</translation>
  </message>
  <message>
    <source>Lone values within the usual range, but far from their neighbours.</source>
    <translation>Valores isolados dentro da faixa habitual, mas longe dos seus vizinhos.</translation>
  </message>
  <message>
    <source>Longitudes beyond 180 were brought between -180 and 180.</source>
    <translation>As longitudes acima de 180 foram trazidas para entre -180 e 180.</translation>
  </message>
  <message>
    <source>Look for a quotation mark in row {row} that is never closed.</source>
    <translation>Procure na linha {row} aspas que não se fecham.</translation>
  </message>
  <message>
    <source>Look for curves or funnels, for bent tails, and for points far from the rest.</source>
    <translation>Procure curvas ou funis, caudas tortas e pontos longe dos demais.</translation>
  </message>
  <message>
    <source>Low readings on ground that another pass covers.</source>
    <translation>Leituras baixas em terreno coberto por outra passada.</translation>
  </message>
  <message>
    <source>Lower 95%</source>
    <translation>Inferior 95%</translation>
  </message>
  <message>
    <source>Lower limit</source>
    <translation>Limite inferior</translation>
  </message>
  <message>
    <source>Lower quartile</source>
    <translation>Quartil inferior</translation>
  </message>
  <message>
    <source>Lowest</source>
    <translation>Menor</translation>
  </message>
  <message>
    <source>Lowest possible value</source>
    <translation>Menor valor possível</translation>
  </message>
  <message>
    <source>Machine learning</source>
    <translation>Aprendizado de máquina</translation>
  </message>
  <message>
    <source>Makes a map for each date or variable, as the bands of one raster. Each variable gets its own automatic model. The dates of one variable help each other, so a day with few stations still maps.</source>
    <translation>Faz um mapa por data ou variável, como bandas de um raster. Cada variável tem seu próprio modelo automático. As datas de uma variável se ajudam, de modo que um dia com poucas estações também é mapeado.</translation>
  </message>
  <message>
    <source>Makes points from a text file or a workbook. It changes data only where the names and the values agree, and otherwise asks. The log says what it assumed, and how to undo each guess.</source>
    <translation>Cria pontos a partir de um arquivo de texto ou de uma pasta de trabalho. Só altera dados onde os nomes e os valores concordam; caso contrário, pergunta. O registro diz o que supôs e como desfazer cada suposição.</translation>
  </message>
  <message>
    <source>Makes this simple kriging, around a mean that you know. It is on the scale of any transform.</source>
    <translation>Torna a krigagem simples, em torno de uma média conhecida. Fica na escala da transformação.</translation>
  </message>
  <message>
    <source>Map</source>
    <translation>Mapa</translation>
  </message>
  <message>
    <source>Map one at a time: {how}. Or put both in the field of dates or groups.</source>
    <translation>Mapeie um de cada vez: {how}. Ou coloque ambos no campo de datas ou grupos.</translation>
  </message>
  <message>
    <source>Map only the sampled area</source>
    <translation>Mapear só a área amostrada</translation>
  </message>
  <message>
    <source>Map series</source>
    <translation>Série de mapas</translation>
  </message>
  <message>
    <source>Map them without that covariate</source>
    <translation>Mapeá-las sem essa covariável</translation>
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
    <translation>Mapeia uma variável pouco amostrada com a ajuda de outra correlacionada, amostrada com maior densidade.</translation>
  </message>
  <message>
    <source>Maps a variable and its uncertainty from the samples alone. The variogram is fitted for you.</source>
    <translation>Mapeia uma variável e sua incerteza apenas a partir das amostras. O variograma é ajustado automaticamente.</translation>
  </message>
  <message>
    <source>Maps a variable and its uncertainty with no settings. It averages kriging models with different variograms and transforms, and uses covariates as far as they help.</source>
    <translation>Mapeia uma variável e sua incerteza sem configurações. Faz a média de modelos de krigagem com diferentes variogramas e transformações, e usa as covariáveis na medida em que ajudam.</translation>
  </message>
  <message>
    <source>Maps a variable at several depths, as the bands of one raster. It fits the horizontal and vertical ranges, and how the mean and the spread change with depth.</source>
    <translation>Mapeia uma variável em várias profundidades, como bandas de um raster. Ajusta os alcances horizontal e vertical, e como a média e a dispersão mudam com a profundidade.</translation>
  </message>
  <message>
    <source>Maps a variable that carries around barriers and not through them. The edge of the mask is a barrier too. The report says whether they helped.</source>
    <translation>Mapeia uma variável que se propaga ao redor das barreiras e não através delas. A borda da máscara também é uma barreira. O relatório diz se elas ajudaram.</translation>
  </message>
  <message>
    <source>Maps the first raster minus the second, on the grid of the first, with a summary and a scatter plot.</source>
    <translation>Mapeia o primeiro raster menos o segundo, na grade do primeiro, com um resumo e um gráfico de dispersão.</translation>
  </message>
  <message>
    <source>Maps the probability that the variable is above a threshold, with no assumption about its distribution.</source>
    <translation>Mapeia a probabilidade de a variável estar acima de um limiar, sem supor nada sobre a sua distribuição.</translation>
  </message>
  <message>
    <source>Mask</source>
    <translation>Máscara</translation>
  </message>
  <message>
    <source>Matched despite their spelling: {names}.</source>
    <translation>Associados apesar da grafia: {names}.</translation>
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
    <translation>Máxima verossimilhança</translation>
  </message>
  <message>
    <source>Maximum likelihood is not defined for the unbounded Lin and Pow models. Fit them by REML.</source>
    <translation>A máxima verossimilhança não é definida para os modelos ilimitados Lin e Pow. Ajuste-os por REML.</translation>
  </message>
  <message>
    <source>Mean</source>
    <translation>Média</translation>
  </message>
  <message>
    <source>Mean absolute difference</source>
    <translation>Diferença absoluta média</translation>
  </message>
  <message>
    <source>Mean absolute error</source>
    <translation>Erro absoluto médio</translation>
  </message>
  <message>
    <source>Mean difference</source>
    <translation>Diferença média</translation>
  </message>
  <message>
    <source>Mean error</source>
    <translation>Erro médio</translation>
  </message>
  <message>
    <source>Mean kriging variance</source>
    <translation>Variância média de krigagem</translation>
  </message>
  <message>
    <source>Mean kriging variance now</source>
    <translation>Variância média de krigagem atual</translation>
  </message>
  <message>
    <source>Mean kriging variance with the new sites</source>
    <translation>Variância média de krigagem com os novos locais</translation>
  </message>
  <message>
    <source>Mean squared error</source>
    <translation>Erro quadrático médio</translation>
  </message>
  <message>
    <source>Mean squared z-score</source>
    <translation>Média dos escores z ao quadrado</translation>
  </message>
  <message>
    <source>Mean variance with it</source>
    <translation>Variância média com ele</translation>
  </message>
  <message>
    <source>Mean z²</source>
    <translation>Média de z²</translation>
  </message>
  <message>
    <source>Meaning</source>
    <translation>Significado</translation>
  </message>
  <message>
    <source>Measured, with the number of pairs</source>
    <translation>Medido, com o número de pares</translation>
  </message>
  <message>
    <source>Measurement error</source>
    <translation>Erro de medição</translation>
  </message>
  <message>
    <source>Measures how differences between samples grow with distance, and fits a model to that.</source>
    <translation>Mede como as diferenças entre amostras crescem com a distância e ajusta um modelo a isso.</translation>
  </message>
  <message>
    <source>Median</source>
    <translation>Mediana</translation>
  </message>
  <message>
    <source>Median distance to the nearest point</source>
    <translation>Distância mediana ao ponto mais próximo</translation>
  </message>
  <message>
    <source>Method</source>
    <translation>Método</translation>
  </message>
  <message>
    <source>Method: {advice} Compare methods can test this choice.</source>
    <translation>Método: {advice} Comparar métodos pode testar esta escolha.</translation>
  </message>
  <message>
    <source>Methods (none selected tries all)</source>
    <translation>Métodos (sem seleção, testa todos)</translation>
  </message>
  <message>
    <source>Minimum</source>
    <translation>Mínimo</translation>
  </message>
  <message>
    <source>Minimum neighbours</source>
    <translation>Mínimo de vizinhos</translation>
  </message>
  <message>
    <source>Minor / major</source>
    <translation>Menor / maior</translation>
  </message>
  <message>
    <source>Minor / major range</source>
    <translation>Alcance menor / maior</translation>
  </message>
  <message>
    <source>Missing values</source>
    <translation>Valores ausentes</translation>
  </message>
  <message>
    <source>Model</source>
    <translation>Modelo</translation>
  </message>
  <message>
    <source>Model tree</source>
    <translation>Árvore de modelos</translation>
  </message>
  <message>
    <source>Models in the average</source>
    <translation>Modelos da média</translation>
  </message>
  <message>
    <source>Month first</source>
    <translation>Mês primeiro</translation>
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
    <translation>Mais árvores são mais estáveis, e mais lentas.</translation>
  </message>
  <message>
    <source>Most cells in a raster</source>
    <translation>Máximo de células em um raster</translation>
  </message>
  <message>
    <source>Nearby values are alike</source>
    <translation>Valores próximos são parecidos</translation>
  </message>
  <message>
    <source>Nearby values are not clearly alike</source>
    <translation>Valores próximos não são claramente parecidos</translation>
  </message>
  <message>
    <source>Nearest instances</source>
    <translation>Instâncias mais próximas</translation>
  </message>
  <message>
    <source>Nearest neighbour</source>
    <translation>Vizinho mais próximo</translation>
  </message>
  <message>
    <source>Needed only if several sheets hold data.</source>
    <translation>Necessária apenas se várias planilhas contiverem dados.</translation>
  </message>
  <message>
    <source>Negative values are limits</source>
    <translation>Os valores negativos são limites</translation>
  </message>
  <message>
    <source>Neighbourhood: {description}.</source>
    <translation>Vizinhança: {description}.</translation>
  </message>
  <message>
    <source>Neighbours (0 for all)</source>
    <translation>Vizinhos (0 para todos)</translation>
  </message>
  <message>
    <source>Neighbours and radius cannot be negative.</source>
    <translation>Os vizinhos e o raio não podem ser negativos.</translation>
  </message>
  <message>
    <source>Nests another model with the first, for variation at two scales.</source>
    <translation>Aninha outro modelo ao primeiro, para variação em duas escalas.</translation>
  </message>
  <message>
    <source>New sites</source>
    <translation>Novos locais</translation>
  </message>
  <message>
    <source>New sites are chosen by the kriging variance of one variable. Use ordinary kriging.</source>
    <translation>Os novos locais são escolhidos pela variância de krigagem de uma só variável. Use a krigagem ordinária.</translation>
  </message>
  <message>
    <source>New sites are chosen by the kriging variance. Fit a kriging method to values that vary.</source>
    <translation>Os novos locais são escolhidos pela variância de krigagem. Ajuste um método de krigagem a valores que variem.</translation>
  </message>
  <message>
    <source>No</source>
    <translation>Não</translation>
  </message>
  <message>
    <source>No barrier and no edge of a mask lies near the samples. If there should be some, check their CRS.</source>
    <translation>Nenhuma barreira ou borda de máscara está perto das amostras. Se deveria haver, verifique seu SRC.</translation>
  </message>
  <message>
    <source>No cell holds '{missing}'.</source>
    <translation>Nenhuma célula contém '{missing}'.</translation>
  </message>
  <message>
    <source>No cell of the map could be predicted. Check that the extent, the mask and the covariates overlap, and that the cells are not larger than the mask.</source>
    <translation>Nenhuma célula do mapa pôde ser predita. Verifique se a extensão, a máscara e as covariáveis se sobrepõem, e se as células não são maiores que a máscara.</translation>
  </message>
  <message>
    <source>No column of '{table}' holds '{constituent}'. Correct 'Constituent', or leave it empty.</source>
    <translation>Nenhuma coluna de '{table}' contém '{constituent}'. Corrija 'Constituinte', ou deixe-o vazio.</translation>
  </message>
  <message>
    <source>No coordinate columns were recognised in '{table}', which has {columns}. Set the X and Y columns or, if the places are in another table, give that as 'Table of places'.</source>
    <translation>Nenhuma coluna de coordenadas foi reconhecida em '{table}', que tem {columns}. Defina as colunas X e Y ou, se os locais estiverem em outra tabela, informe-a como 'Tabela de locais'.</translation>
  </message>
  <message>
    <source>No depth field was chosen, and the Z values of '{layer}' are all 0 or missing. Choose the field that holds the depth.</source>
    <translation>Nenhum campo de profundidade foi escolhido, e os valores Z de '{layer}' são todos 0 ou ausentes. Escolha o campo que contém a profundidade.</translation>
  </message>
  <message>
    <source>No depth field was chosen, and the geometry of '{name}' has no Z to use. Choose the field that holds the depth.</source>
    <translation>Nenhum campo de profundidade foi escolhido, e a geometria de '{name}' não tem Z. Escolha o campo que contém a profundidade.</translation>
  </message>
  <message>
    <source>No direction was sought, because in each part of the area the samples lie along a line.</source>
    <translation>Não se procurou uma direção, porque em cada parte da área as amostras seguem uma linha.</translation>
  </message>
  <message>
    <source>No fault was found in {rows}, and all were kept.</source>
    <translation>Nenhuma falha foi encontrada em {rows}, e tudo foi mantido.</translation>
  </message>
  <message>
    <source>No field tells them apart. If they are of different dates or depths, {how}.</source>
    <translation>Nenhum campo as distingue. Se forem de datas ou profundidades diferentes, {how}.</translation>
  </message>
  <message>
    <source>No field was chosen, and the Z values of '{layer}' are all 0 or missing. {remedy}</source>
    <translation>Nenhum campo foi escolhido, e os valores Z de '{layer}' são todos 0 ou ausentes. {remedy}</translation>
  </message>
  <message>
    <source>No field was chosen, and the geometry of '{layer}' has no Z to use. {remedy}</source>
    <translation>Nenhum campo foi escolhido, e a geometria de '{layer}' não tem Z. {remedy}</translation>
  </message>
  <message>
    <source>No line or polygon of '{layer}' lies near the samples. Check its CRS, filter and selection.</source>
    <translation>Nenhuma linha ou polígono de '{layer}' está perto das amostras. Verifique seu SRC, filtro e seleção.</translation>
  </message>
  <message>
    <source>No method could be fitted. {reasons}</source>
    <translation>Nenhum método pôde ser ajustado. {reasons}</translation>
  </message>
  <message>
    <source>No name in '{column}' is in both tables: '{results}' has {first}, and '{places}' has {second}. Check that the files belong together.</source>
    <translation>Nenhum nome de '{column}' está nas duas tabelas: '{results}' tem {first}, e '{places}' tem {second}. Verifique se os arquivos são correspondentes.</translation>
  </message>
  <message>
    <source>No passes were recognised, so their ends, stops and overlaps were not checked. Keep the log's order.</source>
    <translation>Nenhuma passada foi reconhecida, então seus extremos, paradas e sobreposições não foram verificados. Mantenha a ordem do registro.</translation>
  </message>
  <message>
    <source>No place is repeated.</source>
    <translation>Nenhum local se repete.</translation>
  </message>
  <message>
    <source>No result is from there.</source>
    <translation>Nenhum resultado é de lá.</translation>
  </message>
  <message>
    <source>No row of '{table}' has a possible place in {columns}. Check them.</source>
    <translation>Nenhuma linha de '{table}' tem um local possível em {columns}. Verifique-as.</translation>
  </message>
  <message>
    <source>No row was removed.</source>
    <translation>Nenhuma linha foi removida.</translation>
  </message>
  <message>
    <source>No sill is seen: the variogram keeps rising across all the samples, so its sill and its range mean nothing, and only its slope does. The map holds among the samples, but not far beyond them. Add a trend, and check that no part of the data was measured differently.</source>
    <translation>Nenhum patamar é visto: o variograma continua subindo em todas as amostras, portanto seu patamar e seu alcance nada significam, e só conta a inclinação. O mapa vale entre as amostras, mas não muito além delas. Acrescente uma tendência e verifique se nenhuma parte dos dados foi medida de outra forma.</translation>
  </message>
  <message>
    <source>No spatial correlation is left ({moran}).</source>
    <translation>Não resta correlação espacial ({moran}).</translation>
  </message>
  <message>
    <source>No split survived cross-validation, so the map is one value.</source>
    <translation>Nenhuma divisão resistiu à validação cruzada, então o mapa é um só valor.</translation>
  </message>
  <message>
    <source>No step can be mapped. {label}: </source>
    <translation>Nenhum passo pode ser mapeado. {label}: </translation>
  </message>
  <message>
    <source>No value stands out.</source>
    <translation>Nenhum valor se destaca.</translation>
  </message>
  <message>
    <source>No variogram could be fitted to these points. Try ordinary kriging, or inverse distance.</source>
    <translation>Nenhum variograma pôde ser ajustado a estes pontos. Tente a krigagem ordinária ou o inverso da distância.</translation>
  </message>
  <message>
    <source>No variogram fits these samples among the barriers. Give one, or use ordinary kriging.</source>
    <translation>Nenhum variograma se ajusta a estas amostras entre as barreiras. Informe um, ou use a krigagem ordinária.</translation>
  </message>
  <message>
    <source>No-data</source>
    <translation>Sem dados</translation>
  </message>
  <message>
    <source>Node size</source>
    <translation>Tamanho do nó</translation>
  </message>
  <message>
    <source>Non-detect flag</source>
    <translation>Indicador de não detectado</translation>
  </message>
  <message>
    <source>Non-detects</source>
    <translation>Não detectados</translation>
  </message>
  <message>
    <source>None</source>
    <translation>Nenhuma</translation>
  </message>
  <message>
    <source>None.</source>
    <translation>Nenhum.</translation>
  </message>
  <message>
    <source>Normal quantile</source>
    <translation>Quantil normal</translation>
  </message>
  <message>
    <source>Normal score</source>
    <translation>Escore normal</translation>
  </message>
  <message>
    <source>Normality of the residuals (Jarque-Bera): p is {normal_p}. Even spread (Breusch-Pagan): p is {even_p}. Where either is below 0.05, a transform may help.</source>
    <translation>Normalidade dos resíduos (Jarque-Bera): p é {normal_p}. Dispersão uniforme (Breusch-Pagan): p é {even_p}. Se algum for menor que 0.05, uma transformação pode ajudar.</translation>
  </message>
  <message>
    <source>North is up, and values are in the units of '{variable}'.</source>
    <translation>O norte fica para cima, e os valores estão nas unidades de '{variable}'.</translation>
  </message>
  <message>
    <source>North is up.</source>
    <translation>O norte fica para cima.</translation>
  </message>
  <message>
    <source>Not mapped, and no-data: {steps}. {label}: {failure}</source>
    <translation>Não mapeado e sem dados: {steps}. {label}: {failure}</translation>
  </message>
  <message>
    <source>Not set</source>
    <translation>Não definido</translation>
  </message>
  <message>
    <source>Not written: {unavailable}. {reason}</source>
    <translation>Não foi gravado: {unavailable}. {reason}</translation>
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
    <translation>Proporção de pepita</translation>
  </message>
  <message>
    <source>Number of folds</source>
    <translation>Número de partições</translation>
  </message>
  <message>
    <source>Number of leaves</source>
    <translation>Número de folhas</translation>
  </message>
  <message>
    <source>Number of new sites</source>
    <translation>Número de novos locais</translation>
  </message>
  <message>
    <source>Number of trees</source>
    <translation>Número de árvores</translation>
  </message>
  <message>
    <source>Number of zones</source>
    <translation>Número de zonas</translation>
  </message>
  <message>
    <source>Number of zones (0 chooses)</source>
    <translation>Número de zonas (0 escolhe)</translation>
  </message>
  <message>
    <source>OLS beside GLS. OLS ignores spatial correlation, so its errors are usually too small.</source>
    <translation>OLS ao lado de GLS. OLS ignora a correlação espacial, então seus erros costumam ser pequenos demais.</translation>
  </message>
  <message>
    <source>Observed</source>
    <translation>Observado</translation>
  </message>
  <message>
    <source>Observed against predicted</source>
    <translation>Observado contra predito</translation>
  </message>
  <message>
    <source>Of a text file, such as UTF-8, Windows-1250 or GBK.</source>
    <translation>De um arquivo de texto, como UTF-8, Windows-1250 ou GBK.</translation>
  </message>
  <message>
    <source>Of the raw values, first minus second.</source>
    <translation>Dos valores brutos, o primeiro menos o segundo.</translation>
  </message>
  <message>
    <source>Of {source}, {points} lie on samples that the model was fitted to, and points that it saw are no test. {outcome}; cross-validation tells the error at those places.</source>
    <translation>Entre {source}, {points} estão sobre amostras às quais o modelo foi ajustado, e pontos que ele já viu não são teste. {outcome}; a validação cruzada dá o erro nesses locais.</translation>
  </message>
  <message>
    <source>Once the out-of-bag error has levelled off, more trees will not help.</source>
    <translation>Quando o erro out-of-bag se estabiliza, mais árvores não ajudam.</translation>
  </message>
  <message>
    <source>One HTML file: verdict, settings, tables and plots.</source>
    <translation>Um arquivo HTML: conclusão, configurações, tabelas e gráficos.</translation>
  </message>
  <message>
    <source>One variogram shape</source>
    <translation>Uma forma de variograma</translation>
  </message>
  <message>
    <source>Only the sampled area</source>
    <translation>Só a área amostrada</translation>
  </message>
  <message>
    <source>Only the variable that is mapped can hold a limit, written like &lt;0.05; elsewhere, give a number.</source>
    <translation>Só a variável mapeada pode conter um limite, escrito como &lt;0.05; em outros campos, informe um número.</translation>
  </message>
  <message>
    <source>Only {count} of the {total:,} values of '{name}' were measured, too few to fit a variogram with the others as bounds. Non-detects were replaced by half their limit, and the map's uncertainty is not to be trusted. Indicator kriging shows where the limit is exceeded.</source>
    <translation>Só {count} dos {total:,} valores de '{name}' foram medidos, poucos para ajustar um variograma com os demais como limites. Os não detectados foram substituídos por metade do seu limite, e a incerteza do mapa não é confiável. A krigagem indicativa mostra onde o limite é excedido.</translation>
  </message>
  <message>
    <source>Only {count} of the {wanted} zones are left: the others had no cells, or only small pieces. Lower 'Smallest piece (ha)' to keep more.</source>
    <translation>Só restam {count} das {wanted} zonas: as outras não tinham células, ou só pedaços pequenos. Reduza 'Menor pedaço (ha)' para manter mais.</translation>
  </message>
  <message>
    <source>Open a file…</source>
    <translation>Abrir um arquivo…</translation>
  </message>
  <message>
    <source>Open report</source>
    <translation>Abrir relatório</translation>
  </message>
  <message>
    <source>Open the file with Import samples, in the Processing toolbox, which finds the header under any title.</source>
    <translation>Abra o arquivo com Importar amostras, na caixa de ferramentas de Processamento, que encontra o cabeçalho sob qualquer título.</translation>
  </message>
  <message>
    <source>Open the file with Import samples, in the Processing toolbox, which names those rows.</source>
    <translation>Abra o arquivo com Importar amostras, na caixa de ferramentas de Processamento, que nomeia essas linhas.</translation>
  </message>
  <message>
    <source>Open the file with Import samples, in the Processing toolbox. Or load it with Layer &gt; Add Layer &gt; Add Delimited Text Layer</source>
    <translation>Abra o arquivo com Importar amostras, na caixa de ferramentas de Processamento. Ou carregue-o com Camada &gt; Adicionar camada &gt; Adicionar camada de texto delimitado</translation>
  </message>
  <message>
    <source>Or a column for each map</source>
    <translation>Ou uma coluna por mapa</translation>
  </message>
  <message>
    <source>Order of day and month</source>
    <translation>Ordem de dia e mês</translation>
  </message>
  <message>
    <source>Ordinary kriging</source>
    <translation>Krigagem ordinária</translation>
  </message>
  <message>
    <source>Ordinary kriging, validated in the same way, has an RMSE of {theirs:.4g} against {ours:.4g}: {outcome}.</source>
    <translation>A krigagem ordinária, validada do mesmo modo, tem um RMSE de {theirs:.4g} contra {ours:.4g}: {outcome}.</translation>
  </message>
  <message>
    <source>Ordinary least squares (OLS)</source>
    <translation>Mínimos quadrados ordinários (OLS)</translation>
  </message>
  <message>
    <source>Other</source>
    <translation>Outra</translation>
  </message>
  <message>
    <source>Out of date: a later run replaced this map. Press Print layout for a new page.</source>
    <translation>Desatualizado: uma execução posterior substituiu este mapa. Clique em Layout de impressão para uma nova página.</translation>
  </message>
  <message>
    <source>Out-of-bag RMSE</source>
    <translation>RMSE out-of-bag</translation>
  </message>
  <message>
    <source>Out-of-bag error</source>
    <translation>Erro out-of-bag</translation>
  </message>
  <message>
    <source>Out-of-bag predictions, on which any tuning and intervals were also calibrated</source>
    <translation>Predições out-of-bag, com as quais também foram calibrados a otimização e os intervalos</translation>
  </message>
  <message>
    <source>Out-of-bag share misclassified</source>
    <translation>Proporção de erros de classificação out-of-bag</translation>
  </message>
  <message>
    <source>Out-of-bag {loss}</source>
    <translation>Out-of-bag: {loss}</translation>
  </message>
  <message>
    <source>Outliers</source>
    <translation>Atípicos</translation>
  </message>
  <message>
    <source>Output CRS</source>
    <translation>SRC de saída</translation>
  </message>
  <message>
    <source>Outputs</source>
    <translation>Saídas</translation>
  </message>
  <message>
    <source>Pairs</source>
    <translation>Pares</translation>
  </message>
  <message>
    <source>Pairs, mean distance and semivariance of each bin.</source>
    <translation>Pares, distância média e semivariância de cada classe de distância.</translation>
  </message>
  <message>
    <source>Parameter</source>
    <translation>Parâmetro</translation>
  </message>
  <message>
    <source>Parameters</source>
    <translation>Parâmetros</translation>
  </message>
  <message>
    <source>Partial dependence: the average prediction as one predictor changes and the others stay as sampled.</source>
    <translation>Dependência parcial: a predição média quando um preditor muda e os outros ficam como amostrados.</translation>
  </message>
  <message>
    <source>Partial sill</source>
    <translation>Contribuição</translation>
  </message>
  <message>
    <source>Pentaspherical</source>
    <translation>Pentaesférico</translation>
  </message>
  <message>
    <source>Permutation importance</source>
    <translation>Importância por permutação</translation>
  </message>
  <message>
    <source>Places were taken from '{places}', by '{column}'.</source>
    <translation>Os locais foram tirados de '{places}', por '{column}'.</translation>
  </message>
  <message>
    <source>Places with no results: {names}.</source>
    <translation>Locais sem resultados: {names}.</translation>
  </message>
  <message>
    <source>Point</source>
    <translation>Ponto</translation>
  </message>
  <message>
    <source>Points</source>
    <translation>Pontos</translation>
  </message>
  <message>
    <source>Points at one place</source>
    <translation>Pontos no mesmo local</translation>
  </message>
  <message>
    <source>Points far from all the rest, as at 0, 0 or with x and y swapped.</source>
    <translation>Pontos longe de todos os outros, como em 0, 0 ou com x e y trocados.</translation>
  </message>
  <message>
    <source>Points farther than this are not used. Unset means no limit.</source>
    <translation>Pontos mais distantes do que isso não são usados. Se não definido, não há limite.</translation>
  </message>
  <message>
    <source>Points outside these polygons are removed.</source>
    <translation>Os pontos fora destes polígonos são removidos.</translation>
  </message>
  <message>
    <source>Points scored</source>
    <translation>Pontos avaliados</translation>
  </message>
  <message>
    <source>Points to leave out</source>
    <translation>Pontos a excluir</translation>
  </message>
  <message>
    <source>Points to predict at</source>
    <translation>Pontos onde predizer</translation>
  </message>
  <message>
    <source>Points used</source>
    <translation>Pontos usados</translation>
  </message>
  <message>
    <source>Polygon</source>
    <translation>Polígono</translation>
  </message>
  <message>
    <source>Polygon means</source>
    <translation>Médias dos polígonos</translation>
  </message>
  <message>
    <source>Polygon statistics</source>
    <translation>Estatísticas dos polígonos</translation>
  </message>
  <message>
    <source>Polygons</source>
    <translation>Polígonos</translation>
  </message>
  <message>
    <source>Polygons to map. Cells outside them are no-data.</source>
    <translation>Polígonos a mapear. As células fora deles ficam sem dados.</translation>
  </message>
  <message>
    <source>Polygons to summarise</source>
    <translation>Polígonos a resumir</translation>
  </message>
  <message>
    <source>Polynomial degree in x and y</source>
    <translation>Grau do polinômio em x e y</translation>
  </message>
  <message>
    <source>Postplot</source>
    <translation>Mapa de pontos</translation>
  </message>
  <message>
    <source>Power</source>
    <translation>Potência</translation>
  </message>
  <message>
    <source>Power {power:g}, chosen by leave-one-out. Neighbourhood: {points}.</source>
    <translation>Potência {power:g}, escolhida deixando um de fora. Vizinhança: {points}.</translation>
  </message>
  <message>
    <source>Power {power:g}. Neighbourhood: {points}.</source>
    <translation>Potência {power:g}. Vizinhança: {points}.</translation>
  </message>
  <message>
    <source>Predicted</source>
    <translation>Predito</translation>
  </message>
  <message>
    <source>Predicted points</source>
    <translation>Pontos preditos</translation>
  </message>
  <message>
    <source>Predicted probability</source>
    <translation>Probabilidade predita</translation>
  </message>
  <message>
    <source>Predicting on the Dask cluster at {scheduler}.</source>
    <translation>Predizendo no cluster Dask em {scheduler}.</translation>
  </message>
  <message>
    <source>Prediction</source>
    <translation>Predição</translation>
  </message>
  <message>
    <source>Predictions are means of blocks {length} wide.</source>
    <translation>As predições são médias de blocos de {length} de lado.</translation>
  </message>
  <message>
    <source>Predictions run from {lowest:.4g} to {highest:.4g}, far beyond the samples, which run from {least:.4g} to {greatest:.4g}. Map only the sampled area, set the lowest and highest possible values, or choose a method that extrapolates less.</source>
    <translation>As predições vão de {lowest:.4g} a {highest:.4g}, muito além das amostras, que vão de {least:.4g} a {greatest:.4g}. Mapeie só a área amostrada, defina o menor e o maior valor possível, ou escolha um método que extrapole menos.</translation>
  </message>
  <message>
    <source>Predictor</source>
    <translation>Preditor</translation>
  </message>
  <message>
    <source>Predictors per split</source>
    <translation>Preditores por divisão</translation>
  </message>
  <message>
    <source>Predicts the mean of a square with this side, which is more certain than the value at a point.</source>
    <translation>Prediz a média de um quadrado com este lado, que é menos incerta do que o valor em um ponto.</translation>
  </message>
  <message>
    <source>Primary</source>
    <translation>Primário</translation>
  </message>
  <message>
    <source>Print layout</source>
    <translation>Layout de impressão</translation>
  </message>
  <message>
    <source>Probability</source>
    <translation>Probabilidade</translation>
  </message>
  <message>
    <source>Producer's accuracy</source>
    <translation>Acurácia do produtor</translation>
  </message>
  <message>
    <source>Pruned by {folds}-fold cross-validation to {leaves} leaves. First split: {condition}.</source>
    <translation>Podada por validação cruzada de {folds} partições até {leaves} folhas. Primeira divisão: {condition}.</translation>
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
    <translation>O QGIS só carregou {loaded:,} das {count:,} linhas de '{layer}', porque não conseguiu ler as coordenadas das demais.</translation>
  </message>
  <message>
    <source>QGIS may have misread the file. {how_to_add}, choose the X and Y fields, and note that {needs}.</source>
    <translation>O QGIS pode ter lido mal o arquivo. {how_to_add}, escolha os campos X e Y, e note que {needs}.</translation>
  </message>
  <message>
    <source>REML</source>
    <translation>REML</translation>
  </message>
  <message>
    <source>REML guided by the bins</source>
    <translation>REML guiado pelas classes</translation>
  </message>
  <message>
    <source>RMSE across gaps</source>
    <translation>RMSE através de lacunas</translation>
  </message>
  <message>
    <source>RMSE of ordinary kriging</source>
    <translation>RMSE da krigagem ordinária</translation>
  </message>
  <message>
    <source>Random folds</source>
    <translation>Partições aleatórias</translation>
  </message>
  <message>
    <source>Random forest</source>
    <translation>Floresta aleatória</translation>
  </message>
  <message>
    <source>Random forest with kriged residuals</source>
    <translation>Floresta aleatória com resíduos krigados</translation>
  </message>
  <message>
    <source>Random seed</source>
    <translation>Semente aleatória</translation>
  </message>
  <message>
    <source>Range</source>
    <translation>Alcance</translation>
  </message>
  <message>
    <source>Range parameter</source>
    <translation>Parâmetro de alcance</translation>
  </message>
  <message>
    <source>Ranges in time are in days.</source>
    <translation>Os alcances no tempo estão em dias.</translation>
  </message>
  <message>
    <source>Rank</source>
    <translation>Posição</translation>
  </message>
  <message>
    <source>Ranking</source>
    <translation>Classificação dos métodos</translation>
  </message>
  <message>
    <source>Raster</source>
    <translation>Raster</translation>
  </message>
  <message>
    <source>Rasters</source>
    <translation>Rasters</translation>
  </message>
  <message>
    <source>Rasters whose values are classes, such as soil type or land use.</source>
    <translation>Rasters cujos valores são classes, como tipo de solo ou uso da terra.</translation>
  </message>
  <message>
    <source>Raw</source>
    <translation>Bruta</translation>
  </message>
  <message>
    <source>Read '{name}' as {encoding} text, in the format {title}.</source>
    <translation>'{name}' foi lido como texto {encoding}, no formato {title}.</translation>
  </message>
  <message>
    <source>Read '{name}' as {encoding} text, separated by {separator}.</source>
    <translation>'{name}' foi lido como texto {encoding} separado por {separator}.</translation>
  </message>
  <message>
    <source>Read the sheet '{sheet}' of '{name}'.</source>
    <translation>Foi lida a planilha '{sheet}' de '{name}'.</translation>
  </message>
  <message>
    <source>Read the warning under Findings.</source>
    <translation>Leia o aviso em Constatações.</translation>
  </message>
  <message>
    <source>Read the {count} warnings under Findings.</source>
    <translation>Leia os {count} avisos em Constatações.</translation>
  </message>
  <message>
    <source>Reading the file…</source>
    <translation>Lendo o arquivo…</translation>
  </message>
  <message>
    <source>Reads -0.5 as &lt;0.5, as many laboratories write it.</source>
    <translation>Lê -0.5 como &lt;0.5, como muitos laboratórios escrevem.</translation>
  </message>
  <message>
    <source>Realisations</source>
    <translation>Realizações</translation>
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
    <translation>Regressão</translation>
  </message>
  <message>
    <source>Regression kriging</source>
    <translation>Krigagem com regressão</translation>
  </message>
  <message>
    <source>Regression predicts a number. Classification predicts a class, such as a soil type.</source>
    <translation>A regressão prediz um número. A classificação prediz uma classe, como um tipo de solo.</translation>
  </message>
  <message>
    <source>Relative to the uncertainty</source>
    <translation>Relativa à incerteza</translation>
  </message>
  <message>
    <source>Reliability</source>
    <translation>Confiabilidade</translation>
  </message>
  <message>
    <source>Reliability plot, with the number of points in each group. Sound probabilities follow the diagonal.</source>
    <translation>Gráfico de confiabilidade, com o número de pontos de cada grupo. Boas probabilidades seguem a diagonal.</translation>
  </message>
  <message>
    <source>Remove codes for missing values</source>
    <translation>Remover códigos de valores ausentes</translation>
  </message>
  <message>
    <source>Remove global outliers</source>
    <translation>Remover atípicos globais</translation>
  </message>
  <message>
    <source>Remove impossible values</source>
    <translation>Remover valores impossíveis</translation>
  </message>
  <message>
    <source>Remove local outliers</source>
    <translation>Remover atípicos locais</translation>
  </message>
  <message>
    <source>Remove one, or rename it.</source>
    <translation>Remova um, ou renomeie-o.</translation>
  </message>
  <message>
    <source>Remove stray coordinates</source>
    <translation>Remover coordenadas erradas</translation>
  </message>
  <message>
    <source>Remove them, or choose to average duplicates or to keep the first.</source>
    <translation>Remova-os, ou escolha calcular a média dos duplicados ou manter o primeiro.</translation>
  </message>
  <message>
    <source>Removed</source>
    <translation>Removidas</translation>
  </message>
  <message>
    <source>Repair it with Fix geometries.</source>
    <translation>Repare-a com Corrigir geometrias.</translation>
  </message>
  <message>
    <source>Repeated places</source>
    <translation>Locais repetidos</translation>
  </message>
  <message>
    <source>Replace</source>
    <translation>Substituir</translation>
  </message>
  <message>
    <source>Report</source>
    <translation>Relatório</translation>
  </message>
  <message>
    <source>Residual</source>
    <translation>Resíduo</translation>
  </message>
  <message>
    <source>Residual df</source>
    <translation>GL residuais</translation>
  </message>
  <message>
    <source>Residual error</source>
    <translation>Erro residual</translation>
  </message>
  <message>
    <source>Residual sum of squares</source>
    <translation>Soma de quadrados residual</translation>
  </message>
  <message>
    <source>Residual variogram</source>
    <translation>Variograma dos resíduos</translation>
  </message>
  <message>
    <source>Residuals</source>
    <translation>Resíduos</translation>
  </message>
  <message>
    <source>Residuals are observed minus predicted, so red is where the map is too low.</source>
    <translation>Os resíduos são observado menos predito, então o vermelho indica onde o mapa está baixo demais.</translation>
  </message>
  <message>
    <source>Restricted log-likelihood</source>
    <translation>Log-verossimilhança restrita</translation>
  </message>
  <message>
    <source>Rise in {loss} when shuffled</source>
    <translation>Aumento de {loss} ao permutar</translation>
  </message>
  <message>
    <source>Root mean squared difference</source>
    <translation>Raiz da diferença quadrática média</translation>
  </message>
  <message>
    <source>Root mean squared error</source>
    <translation>Raiz do erro quadrático médio</translation>
  </message>
  <message>
    <source>Row {rows} has more cells than the header. They are in columns of their own; check them.</source>
    <translation>A linha {rows} tem mais células que o cabeçalho. Estão em colunas separadas; verifique-as.</translation>
  </message>
  <message>
    <source>Row {row} of '{name}' is blank. Set 'Header row' to another.</source>
    <translation>A linha {row} de '{name}' está em branco. Defina outra 'Linha de cabeçalho'.</translation>
  </message>
  <message>
    <source>Rows</source>
    <translation>Linhas</translation>
  </message>
  <message>
    <source>Rows at one place disagree: {count:,} rows share {places}, and '{name}' differs within them. The map mixes them, so its pattern may only show which were sampled where. {advice}</source>
    <translation>Há linhas do mesmo local que divergem: {count:,} linhas compartilham {places}, e '{name}' varia entre elas. O mapa as mistura, então seu padrão pode mostrar apenas quais foram amostradas onde. {advice}</translation>
  </message>
  <message>
    <source>Rows kept</source>
    <translation>Linhas mantidas</translation>
  </message>
  <message>
    <source>Rows removed</source>
    <translation>Linhas removidas</translation>
  </message>
  <message>
    <source>Rows skipped</source>
    <translation>Linhas ignoradas</translation>
  </message>
  <message>
    <source>Rows to check</source>
    <translation>Linhas a verificar</translation>
  </message>
  <message>
    <source>Rows with a place: {placed:,}. Rows without: {unplaced:,}.</source>
    <translation>Linhas com local: {placed:,}. Linhas sem local: {unplaced:,}.</translation>
  </message>
  <message>
    <source>Rules</source>
    <translation>Regras</translation>
  </message>
  <message>
    <source>Run</source>
    <translation>Executar</translation>
  </message>
  <message>
    <source>Running…</source>
    <translation>Executando…</translation>
  </message>
  <message>
    <source>R² against the 1:1 line</source>
    <translation>R² em relação à reta 1:1</translation>
  </message>
  <message>
    <source>R² at the samples</source>
    <translation>R² nas amostras</translation>
  </message>
  <message>
    <source>Same as the variable</source>
    <translation>A mesma da variável</translation>
  </message>
  <message>
    <source>Sample points</source>
    <translation>Pontos amostrais</translation>
  </message>
  <message>
    <source>Samples</source>
    <translation>Amostras</translation>
  </message>
  <message>
    <source>Samples and barriers</source>
    <translation>Amostras e barreiras</translation>
  </message>
  <message>
    <source>Samples are correlated up to a distance of about {major} {units} along azimuth {azimuth:.0f}°, and {minor} across it.</source>
    <translation>As amostras são correlacionadas até uma distância de cerca de {major} {units} no azimute {azimuth:.0f}°, e {minor} na perpendicular.</translation>
  </message>
  <message>
    <source>Samples are correlated up to a distance of about {major} {units}.</source>
    <translation>As amostras são correlacionadas até uma distância de cerca de {major} {units}.</translation>
  </message>
  <message>
    <source>Score</source>
    <translation>Métrica</translation>
  </message>
  <message>
    <source>Scored</source>
    <translation>Avaliados</translation>
  </message>
  <message>
    <source>Scored on {source}, which the model did not see</source>
    <translation>Avaliado com {source}, que o modelo não viu</translation>
  </message>
  <message>
    <source>Scores</source>
    <translation>Métricas</translation>
  </message>
  <message>
    <source>Scores by depth</source>
    <translation>Métricas por profundidade</translation>
  </message>
  <message>
    <source>Scores of each map</source>
    <translation>Métricas de cada mapa</translation>
  </message>
  <message>
    <source>Scores with whole stations left out, of some steps if there are many. The other must be clearly better.</source>
    <translation>Métricas deixando de fora estações inteiras, de alguns passos se houver muitos. A outra deve ser claramente melhor.</translation>
  </message>
  <message>
    <source>Search radius</source>
    <translation>Raio de busca</translation>
  </message>
  <message>
    <source>Second map</source>
    <translation>Segundo mapa</translation>
  </message>
  <message>
    <source>Second structure</source>
    <translation>Segunda estrutura</translation>
  </message>
  <message>
    <source>Second value</source>
    <translation>Segundo valor</translation>
  </message>
  <message>
    <source>Secondary</source>
    <translation>Secundário</translation>
  </message>
  <message>
    <source>Secondary measurement error</source>
    <translation>Erro de medição secundário</translation>
  </message>
  <message>
    <source>Secondary points</source>
    <translation>Pontos secundários</translation>
  </message>
  <message>
    <source>Secondary transform</source>
    <translation>Transformação secundária</translation>
  </message>
  <message>
    <source>Secondary variable</source>
    <translation>Variável secundária</translation>
  </message>
  <message>
    <source>Secondary variable: {text}</source>
    <translation>Variável secundária: {text}</translation>
  </message>
  <message>
    <source>Secondary variogram</source>
    <translation>Variograma secundário</translation>
  </message>
  <message>
    <source>Seconds</source>
    <translation>Segundos</translation>
  </message>
  <message>
    <source>Selected</source>
    <translation>Seleção</translation>
  </message>
  <message>
    <source>Selected on the map, by feature id: {ids}.</source>
    <translation>Selecionadas no mapa, por id da feição: {ids}.</translation>
  </message>
  <message>
    <source>Semicolon</source>
    <translation>Ponto e vírgula</translation>
  </message>
  <message>
    <source>Semivariance</source>
    <translation>Semivariância</translation>
  </message>
  <message>
    <source>Separator</source>
    <translation>Separador</translation>
  </message>
  <message>
    <source>Set the {axis} column too. '{column}' does not hold both coordinates.</source>
    <translation>Defina também a coluna {axis}. '{column}' não contém as duas coordenadas.</translation>
  </message>
  <message>
    <source>Sets aside codes such as -9999, impossible values, stray coordinates and outliers; in a harvester's log, also the ends of passes, stops and overlaps.</source>
    <translation>Separa códigos como -9999, valores impossíveis, coordenadas erradas e valores atípicos; no registro de uma colhedora, também as pontas das passadas, as paradas e as sobreposições.</translation>
  </message>
  <message>
    <source>Sets of rules that are averaged. Each corrects the one before.</source>
    <translation>Conjuntos de regras dos quais se tira a média. Cada um corrige o anterior.</translation>
  </message>
  <message>
    <source>Settings</source>
    <translation>Configurações</translation>
  </message>
  <message>
    <source>Several columns hold '{constituent}': {columns}. Give the right one the title Constituent.</source>
    <translation>Várias colunas contêm '{constituent}': {columns}. Dê à correta o título Constituinte.</translation>
  </message>
  <message>
    <source>Share</source>
    <translation>Proporção</translation>
  </message>
  <message>
    <source>Share above</source>
    <translation>Proporção acima</translation>
  </message>
  <message>
    <source>Share above the threshold</source>
    <translation>Proporção acima do limiar</translation>
  </message>
  <message>
    <source>Share classified correctly</source>
    <translation>Proporção classificada corretamente</translation>
  </message>
  <message>
    <source>Share classified correctly: {accuracy:.0%}.</source>
    <translation>Proporção classificada corretamente: {accuracy:.0%}.</translation>
  </message>
  <message>
    <source>Share misclassified</source>
    <translation>Proporção mal classificada</translation>
  </message>
  <message>
    <source>Share of values inside</source>
    <translation>Proporção de valores dentro</translation>
  </message>
  <message>
    <source>Share of values inside the interval</source>
    <translation>Proporção de valores dentro do intervalo</translation>
  </message>
  <message>
    <source>Share within this distance</source>
    <translation>Proporção dentro desta distância</translation>
  </message>
  <message>
    <source>Sheet</source>
    <translation>Planilha</translation>
  </message>
  <message>
    <source>Shores are blue and barrier lines red. Values carry around them, and not across.</source>
    <translation>As margens são azuis e as linhas de barreira, vermelhas. Os valores se propagam ao redor delas, e não através.</translation>
  </message>
  <message>
    <source>Significance is corrected for multiple testing: 5 percent overall is {percent:.2g} percent for each test, or |t| above {t:.2f}.</source>
    <translation>A significância é corrigida para testes múltiplos: 5 por cento no total é {percent:.2g} por cento em cada teste, ou |t| acima de {t:.2f}.</translation>
  </message>
  <message>
    <source>Significant at</source>
    <translation>Significativo em</translation>
  </message>
  <message>
    <source>Simulation needs a variogram with a sill, and Lin and Pow have none. Choose another.</source>
    <translation>A simulação precisa de um variograma com patamar, e Lin e Pow não o têm. Escolha outro.</translation>
  </message>
  <message>
    <source>Sites are chosen among about 3,000 cells of the area.</source>
    <translation>Os locais são escolhidos entre cerca de 3.000 células da área.</translation>
  </message>
  <message>
    <source>Skewness</source>
    <translation>Assimetria</translation>
  </message>
  <message>
    <source>Skipped {rows} {reason} (feature ids {ids}).</source>
    <translation>Ignorado: {rows} {reason} (IDs de feições {ids}).</translation>
  </message>
  <message>
    <source>Slices such as 0.1, 0.5, or means of intervals such as 0-5, 5-15, in the same unit. Empty takes five.</source>
    <translation>Fatias como 0.1, 0.5, ou médias de intervalos como 0-5, 5-15, na mesma unidade. Vazio usa cinco.</translation>
  </message>
  <message>
    <source>Smaller pieces join a neighbour. Unset is a two-hundredth of the area; 0 keeps them all.</source>
    <translation>Os pedaços menores se juntam a um vizinho. Se não definido, é 1/200 da área; 0 mantém todos.</translation>
  </message>
  <message>
    <source>Smallest piece (ha)</source>
    <translation>Menor pedaço (ha)</translation>
  </message>
  <message>
    <source>Smallest piece: {least} ha.</source>
    <translation>Menor pedaço: {least} ha.</translation>
  </message>
  <message>
    <source>Smooth terms</source>
    <translation>Termos suaves</translation>
  </message>
  <message>
    <source>Smoothing</source>
    <translation>Suavização</translation>
  </message>
  <message>
    <source>Smoothing {smoothing:.5g}, {how}: {freedom:.2f} effective degrees of freedom, and noise with a standard deviation of {noise:.4g}.</source>
    <translation>Suavização {smoothing:.5g}, {how}: {freedom:.2f} graus de liberdade efetivos, e ruído com desvio padrão de {noise:.4g}.</translation>
  </message>
  <message>
    <source>So many samples cannot be left out in groups without a refit. Choose folds.</source>
    <translation>Tantas amostras não podem ser deixadas de fora em grupos sem reajuste. Escolha partições.</translation>
  </message>
  <message>
    <source>So that no piece is under {least} ha, {moved} ha were given to a neighbouring zone.</source>
    <translation>Para que nenhum pedaço tenha menos de {least} ha, {moved} ha passaram para uma zona vizinha.</translation>
  </message>
  <message>
    <source>Some 'Points to leave out' are not among the samples (feature ids {ids}).</source>
    <translation>Alguns 'Pontos a excluir' não estão entre as amostras (IDs de feições {ids}).</translation>
  </message>
  <message>
    <source>Some predictions are negative (down to {lowest:.3g}), although no sample is.</source>
    <translation>Algumas predições são negativas (até {lowest:.3g}), embora nenhuma amostra seja.</translation>
  </message>
  <message>
    <source>Some spatial correlation is left ({moran}).</source>
    <translation>Resta alguma correlação espacial ({moran}).</translation>
  </message>
  <message>
    <source>Space and time</source>
    <translation>Espaço e tempo</translation>
  </message>
  <message>
    <source>Spaces</source>
    <translation>Espaços</translation>
  </message>
  <message>
    <source>Spatial correlation</source>
    <translation>Correlação espacial</translation>
  </message>
  <message>
    <source>Spatial correlation of the residuals</source>
    <translation>Correlação espacial dos resíduos</translation>
  </message>
  <message>
    <source>Spatial folds</source>
    <translation>Partições espaciais</translation>
  </message>
  <message>
    <source>Spatial folds are chosen so that test points are as far from the training points as the map is from the samples.</source>
    <translation>As partições espaciais são escolhidas para que os pontos de teste fiquem tão longe dos de treino quanto o mapa fica das amostras.</translation>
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
    <translation>Divide as amostras por regras simples sobre as covariáveis, podadas por validação cruzada. O relatório desenha a árvore.</translation>
  </message>
  <message>
    <source>Square root</source>
    <translation>Raiz quadrada</translation>
  </message>
  <message>
    <source>Standard deviation</source>
    <translation>Desvio padrão</translation>
  </message>
  <message>
    <source>Standard deviation now</source>
    <translation>Desvio padrão atual</translation>
  </message>
  <message>
    <source>Standard deviation of the first map</source>
    <translation>Desvio padrão do primeiro mapa</translation>
  </message>
  <message>
    <source>Standard deviation of the second map</source>
    <translation>Desvio padrão do segundo mapa</translation>
  </message>
  <message>
    <source>Standard error</source>
    <translation>Erro padrão</translation>
  </message>
  <message>
    <source>Standardised</source>
    <translation>Padronizada</translation>
  </message>
  <message>
    <source>Standardised first gives each map a mean of 0 and a standard deviation of 1, to compare patterns.</source>
    <translation>A padronizada primeiro dá a cada mapa média 0 e desvio padrão 1, para comparar padrões.</translation>
  </message>
  <message>
    <source>Standardised residual</source>
    <translation>Resíduo padronizado</translation>
  </message>
  <message>
    <source>Step</source>
    <translation>Passo</translation>
  </message>
  <message>
    <source>Steps apart</source>
    <translation>Passos de separação</translation>
  </message>
  <message>
    <source>Steps help each other and share a colour scale. Automatic goes by their names, and the log says how.</source>
    <translation>Os passos se ajudam e compartilham uma escala de cores. Automático se guia pelos nomes, e o registro diz como.</translation>
  </message>
  <message>
    <source>Steps of one variable</source>
    <translation>Passos de uma variável</translation>
  </message>
  <message>
    <source>Steps that are mapped each on its own must be refitted to leave a station out. Use cross_validate.</source>
    <translation>Os passos mapeados separadamente precisam ser reajustados para deixar uma estação de fora. Use cross_validate.</translation>
  </message>
  <message>
    <source>Stop and close</source>
    <translation>Interromper e fechar</translation>
  </message>
  <message>
    <source>Stop with an error</source>
    <translation>Parar com um erro</translation>
  </message>
  <message>
    <source>Such as -9999, where it stands apart from the other values.</source>
    <translation>Como -9999, quando se afasta dos outros valores.</translation>
  </message>
  <message>
    <source>Such pairs raise the nugget. Check their values and their coordinates.</source>
    <translation>Esses pares elevam a pepita. Verifique seus valores e suas coordenadas.</translation>
  </message>
  <message>
    <source>Suggest sample sites</source>
    <translation>Sugerir locais de amostragem</translation>
  </message>
  <message>
    <source>Suggested sites</source>
    <translation>Locais sugeridos</translation>
  </message>
  <message>
    <source>Summary</source>
    <translation>Resumo</translation>
  </message>
  <message>
    <source>Tab</source>
    <translation>Tabulação</translation>
  </message>
  <message>
    <source>Table of places</source>
    <translation>Tabela de locais</translation>
  </message>
  <message>
    <source>Tables</source>
    <translation>Tabelas</translation>
  </message>
  <message>
    <source>Taken</source>
    <translation>Escolhida</translation>
  </message>
  <message>
    <source>Task</source>
    <translation>Tarefa</translation>
  </message>
  <message>
    <source>Template raster</source>
    <translation>Raster modelo</translation>
  </message>
  <message>
    <source>Temporary</source>
    <translation>Temporário</translation>
  </message>
  <message>
    <source>Term</source>
    <translation>Termo</translation>
  </message>
  <message>
    <source>Tests every method that applies on the same folds, ranks them, and maps with the winner. A blend competes too.</source>
    <translation>Testa todos os métodos aplicáveis nas mesmas partições, ordena-os e mapeia com o vencedor. Uma combinação também concorre.</translation>
  </message>
  <message>
    <source>Text of the form 0.1 Nug + 1 Mat(300, nu=1), after any transform. Empty fits one.</source>
    <translation>Texto da forma 0.1 Nug + 1 Mat(300, nu=1), após qualquer transformação. Vazio ajusta um.</translation>
  </message>
  <message>
    <source>Text such as 0.01 Nug + 0.115 Sph(967), used as it stands, after any transform. Empty fits one.</source>
    <translation>Texto como 0.01 Nug + 0.115 Sph(967), usado como está, após a transformação. Se vazio, um é ajustado.</translation>
  </message>
  <message>
    <source>Text such as 0.1 Nug + 1 Exp(500, vertical=0.4), used as it stands, with no trend but the formula's, which may name depth. Empty fits one.</source>
    <translation>Texto como 0.1 Nug + 1 Exp(500, vertical=0.4), usado como está, sem tendência além da fórmula, que pode citar depth. Vazio ajusta um.</translation>
  </message>
  <message>
    <source>That includes the change from step to step. Within a step, the median R² is {median:.2f}.</source>
    <translation>Isso inclui a mudança de um passo para outro. Dentro de um passo, a mediana do R² é {median:.2f}.</translation>
  </message>
  <message>
    <source>That includes the change from step to step. Within most steps, their own mean would miss by less.</source>
    <translation>Isso inclui a mudança de um passo para outro. Dentro da maioria dos passos, a própria média erraria menos.</translation>
  </message>
  <message>
    <source>That includes the change with depth. Within a band of depth, the median R² is {r2:.2f}.</source>
    <translation>Isso inclui a mudança com a profundidade. Dentro de uma faixa de profundidade, a mediana do R² é {r2:.2f}.</translation>
  </message>
  <message>
    <source>The Dask cluster at {address} has no workers. {remedy}</source>
    <translation>O cluster Dask em {address} não tem workers. {remedy}</translation>
  </message>
  <message>
    <source>The Dask cluster failed ({kind}: {error}). Its scheduler and workers need the same versions of Python, geostatmap, numpy and scipy as QGIS has. {remedy}</source>
    <translation>O cluster Dask falhou ({kind}: {error}). Seu agendador e seus workers precisam das mesmas versões de Python, geostatmap, numpy e scipy que o QGIS. {remedy}</translation>
  </message>
  <message>
    <source>The Dask scheduler at {address} cannot be reached ({error}). {remedy}</source>
    <translation>O agendador Dask em {address} não responde ({error}). {remedy}</translation>
  </message>
  <message>
    <source>The GLS trend is approximate: it uses Vecchia's method.</source>
    <translation>A tendência GLS é aproximada: usa o método de Vecchia.</translation>
  </message>
  <message>
    <source>The Matérn smoothness must be above 0. Leave it unset to choose one.</source>
    <translation>A suavidade de Matérn deve ser maior que 0. Deixe-a indefinida para que seja escolhida.</translation>
  </message>
  <message>
    <source>The Matérn smoothness nu must be from 0.01 to {most:g}.</source>
    <translation>A suavidade nu de Matérn deve estar entre 0.01 e {most:g}.</translation>
  </message>
  <message>
    <source>The Python call is on the clipboard.</source>
    <translation>A chamada Python está na área de transferência.</translation>
  </message>
  <message>
    <source>The anisotropy ratio is minor over major range, above 0 and at most 1; the azimuth is in degrees.</source>
    <translation>A razão de anisotropia é o alcance menor sobre o maior, acima de 0 e no máximo 1; o azimute é em graus.</translation>
  </message>
  <message>
    <source>The area has only {cells:,} cells for {count} sites. Use a smaller cell size, or check the mask and covariates.</source>
    <translation>A área só tem {cells:,} células para {count} locais. Use células menores, ou verifique a máscara e as covariáveis.</translation>
  </message>
  <message>
    <source>The area nearest to each sample, clipped to the mask or the extent.</source>
    <translation>A área mais próxima de cada amostra, recortada pela máscara ou pela extensão.</translation>
  </message>
  <message>
    <source>The bandwidth cannot be negative. Use 0 to have it selected.</source>
    <translation>A largura de banda não pode ser negativa. Use 0 para que seja escolhida.</translation>
  </message>
  <message>
    <source>The bandwidth is so small that each point is fitted by itself. Raise it, or use 0.</source>
    <translation>A largura de banda é tão pequena que cada ponto é ajustado sozinho. Aumente-a, ou use 0.</translation>
  </message>
  <message>
    <source>The bandwidth search is approximate: it used about 2,000 of the points, and windows of limited size.</source>
    <translation>A busca da largura de banda é aproximada: usou cerca de 2,000 pontos e janelas de tamanho limitado.</translation>
  </message>
  <message>
    <source>The barriers did not help at the samples. {scores} Keep them only if you know that they are real.</source>
    <translation>As barreiras não ajudaram nas amostras. {scores} Mantenha-as só se souber que são reais.</translation>
  </message>
  <message>
    <source>The barriers helped: they cut the error by {gain:.0%}. {scores}</source>
    <translation>As barreiras ajudaram: reduziram o erro em {gain:.0%}. {scores}</translation>
  </message>
  <message>
    <source>The barriers leave no open area that is wide enough to map. Check them and the mask.</source>
    <translation>As barreiras não deixam área aberta larga o bastante para mapear. Verifique-as, e também a máscara.</translation>
  </message>
  <message>
    <source>The barriers made little difference at the samples. {scores} They may still matter where there are none.</source>
    <translation>As barreiras fizeram pouca diferença nas amostras. {scores} Ainda podem importar onde não há amostras.</translation>
  </message>
  <message>
    <source>The blend's weights: {weights}.</source>
    <translation>Os pesos da mistura: {weights}.</translation>
  </message>
  <message>
    <source>The block size cannot be negative. Use 0 to predict at points.</source>
    <translation>O tamanho do bloco não pode ser negativo. Use 0 para predizer em pontos.</translation>
  </message>
  <message>
    <source>The breaks '{text}' cannot be read. Write them like 4, 6.5, 1200, with no separator of thousands.</source>
    <translation>Os limites de classe '{text}' não podem ser lidos. Escreva-os como 4, 6.5, 1200, sem separador de milhar.</translation>
  </message>
  <message>
    <source>The breaks apply to the raster's first band.</source>
    <translation>Os limites valem para a primeira banda do raster.</translation>
  </message>
  <message>
    <source>The calculation is numerically singular ({error}). Look for extreme values or nearly identical covariates, or choose a simpler model.</source>
    <translation>O cálculo é numericamente singular ({error}). Procure valores extremos ou covariáveis quase idênticas, ou escolha um modelo mais simples.</translation>
  </message>
  <message>
    <source>The call that reproduces the winner</source>
    <translation>A chamada que reproduz o vencedor</translation>
  </message>
  <message>
    <source>The candidates compared, with the choice marked. Anisotropy is kept when it raises the restricted likelihood clearly. Another model replaces the exponential only if it fits better and also predicts better across gaps as wide as those on the map.</source>
    <translation>Os candidatos comparados, com o escolhido marcado. A anisotropia é mantida se eleva claramente a verossimilhança restrita. Outro modelo substitui o exponencial só se ajusta melhor e também prediz melhor através de lacunas tão largas quanto as do mapa.</translation>
  </message>
  <message>
    <source>The cell size is {length}, so the whole map is one cell. It is in {units}.</source>
    <translation>O tamanho da célula é {length}, então o mapa todo é uma célula. Ele é em {units}.</translation>
  </message>
  <message>
    <source>The cell size must be above 0: a finite number, or two. Leave it unset for a default.</source>
    <translation>O tamanho da célula deve ser maior que 0: um número finito, ou dois. Deixe-o indefinido para usar o padrão.</translation>
  </message>
  <message>
    <source>The censoring flag '{field}' holds '{text}' in the row with feature id {id}. Use 1, true or &lt; where the value is a detection limit, &gt; where it is an upper limit, and 0 or nothing elsewhere.</source>
    <translation>O indicador de não detectado '{field}' contém '{text}' na linha com ID de feição {id}. Use 1, true ou &lt; onde o valor for um limite de detecção, &gt; onde for um limite superior, e 0 ou nada no restante.</translation>
  </message>
  <message>
    <source>The circular model is not valid across the globe. Choose the spherical or exponential.</source>
    <translation>O modelo circular não é válido no globo todo. Escolha o esférico ou o exponencial.</translation>
  </message>
  <message>
    <source>The coefficients '{text}' are not all numbers. Write them like 2.9, -1.3.</source>
    <translation>Os coeficientes '{text}' não são todos números. Escreva-os como 2.9, -1.3.</translation>
  </message>
  <message>
    <source>The coordinate reference system cannot be read</source>
    <translation>Não é possível ler o sistema de referência de coordenadas</translation>
  </message>
  <message>
    <source>The coordinates are a site's own, with no CRS.</source>
    <translation>As coordenadas são próprias do local, sem SRC.</translation>
  </message>
  <message>
    <source>The coordinates look like longitudes and latitudes, but were taken to be planar, which distorts distances. If they are degrees, pass them through WorkingSpace.of(xy, "EPSG:4326").coordinates first.</source>
    <translation>As coordenadas parecem longitudes e latitudes, mas foram tomadas como planas, o que distorce as distâncias. Se forem graus, passe-as antes por WorkingSpace.of(xy, "EPSG:4326").coordinates.</translation>
  </message>
  <message>
    <source>The covariance model is adequate.</source>
    <translation>O modelo de covariância é adequado.</translation>
  </message>
  <message>
    <source>The data frame has no column '{column}'. It has: {columns}.</source>
    <translation>A tabela de dados não tem a coluna '{column}'. Tem: {columns}.</translation>
  </message>
  <message>
    <source>The dates in '{name}' could have the day or the month first: {label} is {one} or {other}, and no other date tells. Set 'Order of day and month', or write dates like 2024-01-31.</source>
    <translation>As datas de '{name}' podem ter primeiro o dia ou o mês: {label} é {one} ou {other}, e nenhuma outra data esclarece. Defina 'Ordem de dia e mês', ou escreva as datas como 2024-01-31.</translation>
  </message>
  <message>
    <source>The decimal mark in '{table}' is {mark}.</source>
    <translation>O sinal decimal de '{table}' é {mark}.</translation>
  </message>
  <message>
    <source>The depths in '{name}' are text, such as {labels}. Give numbers.</source>
    <translation>As profundidades de '{name}' são texto, como {labels}. Informe números.</translation>
  </message>
  <message>
    <source>The depths to map must be finite numbers. {remedy}</source>
    <translation>As profundidades a mapear devem ser números finitos. {remedy}</translation>
  </message>
  <message>
    <source>The difference takes its grid. Of several bands, the one shown is used, or else the first.</source>
    <translation>A diferença usa a sua grade. Havendo várias bandas, usa-se a que é mostrada ou, senão, a primeira.</translation>
  </message>
  <message>
    <source>The easting in row {rows} is far from the rest, but would lie beside them in UTM zone {zone}. It was kept. If it is from that zone, add a column 'UTM zone' with each row's own.</source>
    <translation>A coordenada leste da linha {rows} está longe das demais, mas ficaria ao lado delas na zona UTM {zone}. Foi mantido. Se for dessa zona, adicione uma coluna 'Zona UTM' com a de cada linha.</translation>
  </message>
  <message>
    <source>The exceedance map needs a threshold. Set 'Threshold', or skip that output.</source>
    <translation>O mapa de excedência precisa de um limiar. Defina 'Limiar' ou ignore essa saída.</translation>
  </message>
  <message>
    <source>The exponent of Pow must lie between 0 and 2, not {exponent:g}.</source>
    <translation>O expoente de Pow deve estar entre 0 e 2, e não {exponent:g}.</translation>
  </message>
  <message>
    <source>The extent has no end. Give it as xmin, xmax, ymin, ymax, or leave it unset.</source>
    <translation>A extensão não tem fim. Informe-a como xmin, xmax, ymin, ymax, ou deixe-a indefinida.</translation>
  </message>
  <message>
    <source>The extent is empty. Give it as xmin, xmax, ymin, ymax, or leave it unset.</source>
    <translation>A extensão está vazia. Informe-a como xmin, xmax, ymin, ymax, ou deixe-a indefinida.</translation>
  </message>
  <message>
    <source>The field and the raster '{name}' disagree: at the points the field is {factor:.3g} times the raster.{feet} The model is fitted to the field and mapped with the raster, so the map is wrong unless their units match. Convert one of them.</source>
    <translation>O campo e o raster '{name}' divergem: nos pontos, o campo é {factor:.3g} vezes o raster.{feet} O modelo é ajustado com o campo e mapeado com o raster, então o mapa fica errado se as unidades diferirem. Converta um dos dois.</translation>
  </message>
  <message>
    <source>The field is empty.</source>
    <translation>O campo está vazio.</translation>
  </message>
  <message>
    <source>The field that helps.</source>
    <translation>O campo que serve de ajuda.</translation>
  </message>
  <message>
    <source>The field to check. Rows with no value are removed.</source>
    <translation>O campo a verificar. As linhas sem valor são removidas.</translation>
  </message>
  <message>
    <source>The field to map. Rows with no value are skipped and counted.</source>
    <translation>O campo a mapear. Linhas sem valor são ignoradas e contadas.</translation>
  </message>
  <message>
    <source>The field with each sample's depth, or the top of its interval. Empty takes the geometry's Z.</source>
    <translation>O campo com a profundidade de cada amostra, ou o topo do seu intervalo. Vazio usa o Z da geometria.</translation>
  </message>
  <message>
    <source>The field with the bottom of each interval, which counts by its middle.</source>
    <translation>O campo com a base de cada intervalo, que conta pelo seu ponto médio.</translation>
  </message>
  <message>
    <source>The file does not say in which system. Set the CRS or, for a site's own grid, tick 'Local grid'.</source>
    <translation>O arquivo não diz em qual sistema. Defina o SRC ou, para uma grade própria do local, marque 'Grade local'.</translation>
  </message>
  <message>
    <source>The file holds several constituents. Choose the one to map, or none to import them all.</source>
    <translation>O arquivo contém vários constituintes. Escolha o que deseja mapear, ou nenhum para importar todos.</translation>
  </message>
  <message>
    <source>The file of '{name}' holds several rasters. Add the one that you want as a layer of its own.</source>
    <translation>O arquivo de '{name}' contém vários rasters. Adicione o que você quer como camada separada.</translation>
  </message>
  <message>
    <source>The first at each place was kept.</source>
    <translation>O primeiro de cada local foi mantido.</translation>
  </message>
  <message>
    <source>The first map minus the second.</source>
    <translation>O primeiro mapa menos o segundo.</translation>
  </message>
  <message>
    <source>The first rows, as they were understood</source>
    <translation>As primeiras linhas, como foram entendidas</translation>
  </message>
  <message>
    <source>The first {count} of {total:,} are listed; the table of scores has them all.</source>
    <translation>São listados os primeiros {count} de {total:,} no total; a tabela de métricas tem todos.</translation>
  </message>
  <message>
    <source>The fit is approximate: it used {most} of the points.</source>
    <translation>O ajuste é aproximado: usou {most} dos pontos.</translation>
  </message>
  <message>
    <source>The fit is approximate: with this many points it uses Vecchia's approximation to the likelihood.</source>
    <translation>O ajuste é aproximado: com tantos pontos usa a aproximação de Vecchia à verossimilhança.</translation>
  </message>
  <message>
    <source>The forest is approximate: each tree is grown on {count:,} of the points.</source>
    <translation>A floresta é aproximada: cada árvore cresce com {count:,} dos pontos.</translation>
  </message>
  <message>
    <source>The format of {path} is not known. End the file's name in .gpkg.</source>
    <translation>O formato de {path} é desconhecido. Termine o nome do arquivo em .gpkg.</translation>
  </message>
  <message>
    <source>The formula has a fault at position {position}: {problem}</source>
    <translation>A fórmula tem um erro na posição {position}: {problem}</translation>
  </message>
  <message>
    <source>The formula has no predictors. Name some, or leave it empty.</source>
    <translation>A fórmula não tem preditores. Cite alguns, ou deixe-a vazia.</translation>
  </message>
  <message>
    <source>The formula has no terms. Give it a covariate, or 1 for a constant mean.</source>
    <translation>A fórmula não tem termos. Dê-lhe uma covariável, ou 1 para uma média constante.</translation>
  </message>
  <message>
    <source>The formula makes more than {most} columns. Use fewer interactions, and check that no continuous covariate is being read as classes.</source>
    <translation>A fórmula dá mais de {most} colunas. Use menos interações, e verifique se nenhuma covariável contínua está sendo lida como classes.</translation>
  </message>
  <message>
    <source>The gain is how much lower the leave-one-out RMSE is with a covariate than without it, with the others in place and on the least skewed scale. Covariates that say the same thing each gain little.</source>
    <translation>O ganho é quanto o RMSE deixando um de fora cai com uma covariável em relação a sem ela, com as demais presentes e na escala menos assimétrica. Covariáveis que dizem o mesmo ganham pouco cada uma.</translation>
  </message>
  <message>
    <source>The global model.</source>
    <translation>O modelo global.</translation>
  </message>
  <message>
    <source>The group in {groups} tells them apart. If they are different sites, map one at a time: {how}.</source>
    <translation>O grupo em {groups} as distingue. Se forem locais diferentes, mapeie um de cada vez: {how}.</translation>
  </message>
  <message>
    <source>The harvester stood still or crawled, or logged one place twice.</source>
    <translation>A colhedora estava parada ou muito lenta, ou registrou um local duas vezes.</translation>
  </message>
  <message>
    <source>The harvester was emptying or slowing.</source>
    <translation>A colhedora estava esvaziando ou desacelerando.</translation>
  </message>
  <message>
    <source>The harvester was still filling.</source>
    <translation>A colhedora ainda estava enchendo.</translation>
  </message>
  <message>
    <source>The header of '{table}' lacks some names. Add them, or set 'Header row' to 0.</source>
    <translation>Faltam nomes no cabeçalho de '{table}'. Adicione-os, ou defina 'Linha de cabeçalho' como 0.</translation>
  </message>
  <message>
    <source>The horizontal ranges rest on only {count} profiles, so they and the map's uncertainty are rough.</source>
    <translation>Os alcances horizontais se baseiam em só {count} perfis, então eles e a incerteza do mapa são aproximados.</translation>
  </message>
  <message>
    <source>The interval probability must lie between 0 and 1, such as 0.95.</source>
    <translation>A probabilidade do intervalo deve estar entre 0 e 1, como 0.95.</translation>
  </message>
  <message>
    <source>The interval's probability must lie between 0 and 1, such as 0.95, not {level:g}.</source>
    <translation>A probabilidade do intervalo deve estar entre 0 e 1, como 0.95, e não {level:g}.</translation>
  </message>
  <message>
    <source>The kriging system is singular: under this variogram some points are indistinguishable from their neighbours. Add a small nugget, or choose the exponential model.</source>
    <translation>O sistema de krigagem é singular: com este variograma, alguns pontos não se distinguem dos vizinhos. Adicione uma pequena pepita, ou escolha o modelo exponencial.</translation>
  </message>
  <message>
    <source>The latitude or northing. Found by its name if empty.</source>
    <translation>A latitude ou coordenada norte. Se vazia, é encontrada pelo nome.</translation>
  </message>
  <message>
    <source>The layer '{layer}' has no CRS. Its coordinates lie near those of '{lender}', so it is taken to have the same CRS. If it has another, assign that to the layer.</source>
    <translation>A camada '{layer}' não tem SRC. Suas coordenadas estão perto das de '{lender}', portanto supõe-se que tenha o mesmo SRC. Se tiver outro, atribua-o à camada.</translation>
  </message>
  <message>
    <source>The layer '{layer}' has no rows to clean. Check its filter and the selection.</source>
    <translation>A camada '{layer}' não tem linhas a limpar. Verifique seu filtro e a seleção.</translation>
  </message>
  <message>
    <source>The layer '{layer}' has {count:,} features, and the limit is {most:,}. Use Random extract.</source>
    <translation>A camada '{layer}' tem {count:,} feições, e o limite é {most:,}. Use Extração aleatória.</translation>
  </message>
  <message>
    <source>The layer '{layer}' holds lines. Turn them into points first, with Extract vertices or Centroids.</source>
    <translation>A camada '{layer}' contém linhas. Converta-as antes em pontos, com Extrair vértices ou Centroides.</translation>
  </message>
  <message>
    <source>The layer '{layer}' is a table with no geometry. Make points from its coordinate fields with Create points layer from table.</source>
    <translation>A camada '{layer}' é uma tabela sem geometria. Crie pontos com seus campos de coordenadas usando Criar camada de pontos a partir de tabela.</translation>
  </message>
  <message>
    <source>The layer '{layer}' lacks the covariate field '{name}'. Add it, or a raster with that name.</source>
    <translation>A camada '{layer}' não tem o campo de covariável '{name}'. Adicione-o, ou um raster com esse nome.</translation>
  </message>
  <message>
    <source>The layer '{name}' has no field '{field}'. Choose one of: {names}.{hint}</source>
    <translation>A camada '{name}' não tem o campo '{field}'. Escolha um de: {names}.{hint}</translation>
  </message>
  <message>
    <source>The layer '{name}' shows band {number} of {band_count}, so only that band is used. To use them all, choose its file in place of the layer.</source>
    <translation>A camada '{name}' mostra a banda {number} de {band_count}, portanto só essa banda é usada. Para usar todas, escolha o arquivo em vez da camada.</translation>
  </message>
  <message>
    <source>The layer already has a field '{column}', so the new one is called '{name}'.</source>
    <translation>A camada já tem um campo '{column}', então o novo se chama '{name}'.</translation>
  </message>
  <message>
    <source>The layer has no CRS, but its coordinates could be degrees.</source>
    <translation>A camada não tem SRC, mas suas coordenadas podem ser graus.</translation>
  </message>
  <message>
    <source>The layer has no CRS, so its coordinates are treated as planar.</source>
    <translation>A camada não tem SRC, então suas coordenadas são tratadas como planas.</translation>
  </message>
  <message>
    <source>The layer is labelled {crs}, but its coordinates could be degrees.</source>
    <translation>A camada está rotulada como {crs}, mas suas coordenadas podem ser graus.</translation>
  </message>
  <message>
    <source>The layer is not changed. To undo this, clear 'Points to leave out'.</source>
    <translation>A camada não é alterada. Para desfazer, limpe 'Pontos a excluir'.</translation>
  </message>
  <message>
    <source>The layer's CRS is longitude and latitude, but its coordinates are not: {extent}. Assign the CRS that they are really in, and check that x and y are not swapped.</source>
    <translation>O SRC da camada é de longitude e latitude, mas suas coordenadas não: {extent}. Atribua o SRC em que realmente estão, e verifique se x e y não estão trocados.</translation>
  </message>
  <message>
    <source>The leading methods on a coarse grid, with one colour scale.</source>
    <translation>Os melhores métodos em uma grade grossa, com a mesma escala de cores.</translation>
  </message>
  <message>
    <source>The limit</source>
    <translation>O limite</translation>
  </message>
  <message>
    <source>The linear covariates.</source>
    <translation>As covariáveis lineares.</translation>
  </message>
  <message>
    <source>The lines of '{layer}' were read as {points} at equal steps. Unless validation holds out whole passes, each is predicted from its own line, and the scores flatter the map. For a true test, predict at spot heights or other points that carry the variable.</source>
    <translation>As linhas de '{layer}' foram lidas como {points} em passos iguais. A menos que a validação deixe de fora passadas inteiras, cada um é predito pela própria linha, e as métricas favorecem o mapa. Para um teste real, prediga em pontos cotados ou outros pontos que tenham a variável.</translation>
  </message>
  <message>
    <source>The local regressions at the samples.</source>
    <translation>As regressões locais nas amostras.</translation>
  </message>
  <message>
    <source>The log and the report suggest a number, and say why.</source>
    <translation>O log e o relatório sugerem um número e dizem por quê.</translation>
  </message>
  <message>
    <source>The longest distance in the empirical variogram. Unset is a third of the points' diagonal.</source>
    <translation>A maior distância do variograma empírico. Se não definida, é um terço da diagonal dos pontos.</translation>
  </message>
  <message>
    <source>The longitude or easting. Found by its name if empty.</source>
    <translation>A longitude ou coordenada leste. Se vazia, é encontrada pelo nome.</translation>
  </message>
  <message>
    <source>The lower end of the prediction interval.</source>
    <translation>O extremo inferior do intervalo de predição.</translation>
  </message>
  <message>
    <source>The lower limit falls to {lowest:.3g}, although no sample is negative. If '{name}' cannot be, set 'Lowest possible value' to 0.</source>
    <translation>O limite inferior cai até {lowest:.3g}, embora nenhuma amostra seja negativa. Se '{name}' não pode ser, defina 'Menor valor possível' como 0.</translation>
  </message>
  <message>
    <source>The lowest possible value, {low:g}, must be below the highest, {high:g}.</source>
    <translation>O menor valor possível, {low:g}, deve ser menor que o maior, {high:g}.</translation>
  </message>
  <message>
    <source>The map averages {mapped} of {tried} kriging models, each weighted by how well it predicts samples that are left out. They work on {scales}. Its uncertainty follows the errors nearby. Both are judged at the distance that each cell lies from the samples.</source>
    <translation>O mapa é a média de {mapped} de {tried} modelos de krigagem, ponderados por quão bem predizem as amostras deixadas de fora. Esses modelos trabalham com {scales}. Sua incerteza acompanha os erros próximos. Ambos são julgados à distância a que cada célula fica das amostras.</translation>
  </message>
  <message>
    <source>The map has the {columns} by {rows} cells of '{first}', which is listed first, although those of '{name}' are {times:.0f} times finer. To use those, list it first, or set the cell size.</source>
    <translation>O mapa tem as {columns} por {rows} células de '{first}', que vem primeiro, embora as de '{name}' sejam {times:.0f} vezes mais finas. Para usar essas, coloque-o primeiro ou defina o tamanho da célula.</translation>
  </message>
  <message>
    <source>The map is approximate: kriging from all the points at once did not pass its check with this variogram, so each part of the map uses its nearest points and a thinning of the farther ones. Slopes and contours may show where the parts meet. A larger nugget, or the exponential model, usually allows the exact map.</source>
    <translation>O mapa é aproximado: a krigagem com todos os pontos de uma vez não passou na verificação com este variograma, então cada parte do mapa usa seus pontos mais próximos e uma seleção dos distantes. Declividades e curvas de nível podem mostrar onde as partes se encontram. Uma pepita maior, ou o modelo exponencial, costuma permitir o mapa exato.</translation>
  </message>
  <message>
    <source>The map is approximate: with this many points, each cell uses the nearest {count}.</source>
    <translation>O mapa é aproximado: com tantos pontos, o número de vizinhos de cada célula é {count}.</translation>
  </message>
  <message>
    <source>The map is approximate: with this many points, it is made in overlapping patches that are blended.</source>
    <translation>O mapa é aproximado: com tantos pontos, é feito em blocos sobrepostos que se mesclam.</translation>
  </message>
  <message>
    <source>The map is not validated. {error}</source>
    <translation>O mapa não está validado. {error}</translation>
  </message>
  <message>
    <source>The map is that of kriging from all the points, but only to about {error:.1%} of the data's standard deviation. A larger nugget, or the exponential model, usually makes it exact.</source>
    <translation>O mapa é o da krigagem com todos os pontos, mas só com precisão de cerca de {error:.1%} do desvio padrão dos dados. Uma pepita maior, ou o modelo exponencial, costuma torná-lo exato.</translation>
  </message>
  <message>
    <source>The map is that of kriging from all the points. It was solved by iteration, and checked to a thousandth of the data's standard deviation. Its own standard deviation is found locally, to within a few percent.</source>
    <translation>O mapa é o da krigagem com todos os pontos. Foi resolvido por iteração e verificado até um milésimo do desvio padrão dos dados. Seu próprio desvio padrão é obtido localmente, com erro de poucos por cento.</translation>
  </message>
  <message>
    <source>The map is that of one kriging model. Its uncertainty follows the errors nearby.</source>
    <translation>O mapa é o de um só modelo de krigagem. Sua incerteza acompanha os erros próximos.</translation>
  </message>
  <message>
    <source>The map takes this raster's grid and CRS.</source>
    <translation>O mapa adota a grade e o SRC deste raster.</translation>
  </message>
  <message>
    <source>The map was not validated.</source>
    <translation>O mapa não foi validado.</translation>
  </message>
  <message>
    <source>The map's extent is empty, or cannot be expressed in the output CRS. Check the extent and the CRS.</source>
    <translation>A extensão do mapa está vazia, ou não pode ser expressa no SRC de saída. Verifique a extensão e o SRC.</translation>
  </message>
  <message>
    <source>The map, in the field's own units.</source>
    <translation>O mapa, nas unidades do campo.</translation>
  </message>
  <message>
    <source>The maps are</source>
    <translation>Os mapas são</translation>
  </message>
  <message>
    <source>The maps are no longer in the project. Run again.</source>
    <translation>Os mapas não estão mais no projeto. Execute de novo.</translation>
  </message>
  <message>
    <source>The maps side by side</source>
    <translation>Os mapas lado a lado</translation>
  </message>
  <message>
    <source>The mask '{layer}' has no polygons with an area. Check its filter and selection.</source>
    <translation>A máscara '{layer}' não tem polígonos com área. Verifique seu filtro e seleção.</translation>
  </message>
  <message>
    <source>The mask '{layer}' has no polygons. Choose a polygon layer, and check its filter and selection.</source>
    <translation>A máscara '{layer}' não tem polígonos. Escolha uma camada de polígonos e verifique seu filtro e seleção.</translation>
  </message>
  <message>
    <source>The mask cannot be rasterised</source>
    <translation>A máscara não pode ser rasterizada</translation>
  </message>
  <message>
    <source>The mask does not overlap the raster. The mask's extent is {mask}; the raster's is {raster}. Check that each layer has the right CRS.</source>
    <translation>A máscara não se sobrepõe ao raster. A extensão da máscara é {mask}; a do raster é {raster}. Verifique se cada camada tem o SRC certo.</translation>
  </message>
  <message>
    <source>The mask holds no cell of the raster. Check its CRS, or use a raster with smaller cells.</source>
    <translation>A máscara não contém nenhuma célula do raster. Verifique seu SRC, ou use um raster de células menores.</translation>
  </message>
  <message>
    <source>The mask is to be a barrier, but there is no mask. Choose the lake or the field as 'Mask', or switch that off.</source>
    <translation>A máscara deve ser uma barreira, mas não há máscara. Escolha o lago ou o campo como 'Máscara', ou desative essa opção.</translation>
  </message>
  <message>
    <source>The mask's edge is a barrier</source>
    <translation>A borda da máscara é uma barreira</translation>
  </message>
  <message>
    <source>The mean of a polygon can have one transform, not two.</source>
    <translation>A média de um polígono pode ter uma transformação, não duas.</translation>
  </message>
  <message>
    <source>The mean of {some}, with its {level:g}% interval.</source>
    <translation>A média para {some}, com seu intervalo de {level:g}% de probabilidade.</translation>
  </message>
  <message>
    <source>The means of the polygons are in no output. Choose a place for '{label}'.</source>
    <translation>As médias dos polígonos não estão em nenhuma saída. Escolha um destino para '{label}'.</translation>
  </message>
  <message>
    <source>The measured places. Polygons count by their centroids, and lines by points along them.</source>
    <translation>Os locais medidos. Os polígonos contam pelos seus centroides, e as linhas por pontos ao longo delas.</translation>
  </message>
  <message>
    <source>The measured places. Polygons count by their centroids.</source>
    <translation>Os locais medidos. Polígonos contam pelo centroide.</translation>
  </message>
  <message>
    <source>The measured values, each on its own scale.</source>
    <translation>Os valores medidos, cada um na sua escala.</translation>
  </message>
  <message>
    <source>The measurement error '{field}' has no values. Choose another field, or none.</source>
    <translation>O erro de medição '{field}' não tem valores. Escolha outro campo, ou nenhum.</translation>
  </message>
  <message>
    <source>The measurement error '{field}' is negative in {rows} (feature ids {ids}). It is a standard deviation: correct it, or set it to NULL if unknown.</source>
    <translation>O erro de medição '{field}' é negativo em {rows} (IDs de feições {ids}). É um desvio padrão: corrija-o, ou deixe NULL se for desconhecido.</translation>
  </message>
  <message>
    <source>The minimum number of neighbours, {minimum}, is above their number, {count}. Lower it.</source>
    <translation>O mínimo de vizinhos, {minimum}, é maior que seu número, {count}. Reduza-o.</translation>
  </message>
  <message>
    <source>The minimum of {minimum} neighbours is more than the {count} points. Lower it.</source>
    <translation>O mínimo de {minimum} vizinhos é maior que os {count} pontos. Reduza-o.</translation>
  </message>
  <message>
    <source>The model, and the pairs of {count} steps, each without its trend and scaled by its own sill.</source>
    <translation>O modelo, e os pares de {count} passos, cada um sem sua tendência e escalado pelo seu patamar.</translation>
  </message>
  <message>
    <source>The most influential points. Check their values and covariates for mistakes.</source>
    <translation>Os pontos mais influentes. Verifique se há erros em seus valores e covariáveis.</translation>
  </message>
  <message>
    <source>The most useful first, with the mean variance once each is added.</source>
    <translation>Os mais úteis primeiro, com a variância média depois de acrescentar cada um.</translation>
  </message>
  <message>
    <source>The neighbourhood holds up to {count:,} points, and the limit is {most:,}. Give fewer neighbours or a smaller radius, or leave both at 0 for the automatic choice.</source>
    <translation>A vizinhança contém até {count:,} pontos, e o limite é {most:,}. Informe menos vizinhos ou um raio menor, ou deixe ambos em 0 para a escolha automática.</translation>
  </message>
  <message>
    <source>The new coordinates must have the old shape.</source>
    <translation>As novas coordenadas devem ter a forma anterior.</translation>
  </message>
  <message>
    <source>The nugget cannot be negative. Leave it unset to fit it.</source>
    <translation>A pepita não pode ser negativa. Deixe-a indefinida para ajustá-la.</translation>
  </message>
  <message>
    <source>The nugget was fixed at 0. {cause}, so it was regularised with a nugget of {nugget:.3g}.</source>
    <translation>A pepita foi fixada em 0. {cause}, então foi regularizado com uma pepita de {nugget:.3g}.</translation>
  </message>
  <message>
    <source>The nugget, which is noise or variation finer than the sampling, is {share:.0%} of the sill.</source>
    <translation>A pepita, que é ruído ou variação mais fina que a amostragem, é {share:.0%} do patamar.</translation>
  </message>
  <message>
    <source>The number of committees must be from 1 to 100, not {committees}.</source>
    <translation>O número de comitês deve estar entre 1 e 100, e não {committees}.</translation>
  </message>
  <message>
    <source>The number of instances must be from 0 to {most}.</source>
    <translation>O número de instâncias deve estar entre 0 e {most}.</translation>
  </message>
  <message>
    <source>The number of realisations must be from 1 to {most:,}.</source>
    <translation>O número de realizações deve estar entre 1 e {most:,}.</translation>
  </message>
  <message>
    <source>The number of sites must be from 1 to {most}.</source>
    <translation>O número de locais deve estar entre 1 e {most}.</translation>
  </message>
  <message>
    <source>The number of the row that names the columns, or 0 if there is none.</source>
    <translation>O número da linha que nomeia as colunas, ou 0 se não houver.</translation>
  </message>
  <message>
    <source>The other's</source>
    <translation>O da outra</translation>
  </message>
  <message>
    <source>The out-of-bag residuals are kriged and added.</source>
    <translation>Os resíduos out-of-bag são krigados e somados.</translation>
  </message>
  <message>
    <source>The output '{label}' cannot be created. Choose another place.</source>
    <translation>Não é possível criar a saída '{label}'. Escolha outro local.</translation>
  </message>
  <message>
    <source>The output {path} already holds other layers ({layers}), which would be lost. Choose another file. To add a table to a GeoPackage, use 'Save to GeoPackage' or file.gpkg|layername=table.</source>
    <translation>A saída {path} já contém outras camadas ({layers}), que seriam perdidas. Escolha outro arquivo. Para adicionar uma tabela a um GeoPackage, use 'Salvar em GeoPackage' ou arquivo.gpkg|layername=tabela.</translation>
  </message>
  <message>
    <source>The output {path} is a folder or a device. Give a file name.</source>
    <translation>A saída {path} é uma pasta ou um dispositivo. Informe um nome de arquivo.</translation>
  </message>
  <message>
    <source>The output {path} is also an input, or holds one, and inputs are never changed. Choose another file.</source>
    <translation>A saída {path} também é uma entrada, ou contém uma, e as entradas nunca são alteradas. Escolha outro arquivo.</translation>
  </message>
  <message>
    <source>The output {path} is read-only. Choose another file.</source>
    <translation>A saída {path} é somente leitura. Escolha outro arquivo.</translation>
  </message>
  <message>
    <source>The output {path} would also write {name}, which belongs to an input. Choose another name.</source>
    <translation>A saída {path} também gravaria {name}, que pertence a uma entrada. Escolha outro nome.</translation>
  </message>
  <message>
    <source>The output {path} would also write {name}, which belongs to another output. Choose another name.</source>
    <translation>A saída {path} também gravaria {name}, que pertence a outra saída. Escolha outro nome.</translation>
  </message>
  <message>
    <source>The output's layer '{layer}' is being edited, and the edits would be lost. Stop editing it, or choose another file.</source>
    <translation>A camada de saída '{layer}' está em edição, e as alterações seriam perdidas. Encerre a edição ou escolha outro arquivo.</translation>
  </message>
  <message>
    <source>The part of the map that the trend explains.</source>
    <translation>A parte do mapa explicada pela tendência.</translation>
  </message>
  <message>
    <source>The places to predict at lack the covariate '{name}'. Supply it there too.</source>
    <translation>Os locais onde predizer não têm a covariável '{name}'. Informe-a também ali.</translation>
  </message>
  <message>
    <source>The places to predict at must have as many coordinates as the samples.</source>
    <translation>Os locais onde predizer devem ter tantas coordenadas quanto as amostras.</translation>
  </message>
  <message>
    <source>The plots are left out. {problem}</source>
    <translation>Os gráficos foram omitidos. {problem}</translation>
  </message>
  <message>
    <source>The point is in none of the mask's polygons.</source>
    <translation>O ponto não está em nenhum polígono da máscara.</translation>
  </message>
  <message>
    <source>The points all lie on one line. {what} needs points that spread in two directions. Add points off the line, or use ordinary kriging or inverse distance.</source>
    <translation>Todos os pontos estão em uma linha. {what} precisa de pontos espalhados em duas direções. Adicione pontos fora da linha, ou use a krigagem ordinária ou o inverso da distância.</translation>
  </message>
  <message>
    <source>The points are too far apart for a projection, so distances are chords of the sphere, in metres.</source>
    <translation>Os pontos estão distantes demais para uma projeção, então as distâncias são cordas da esfera, em metros.</translation>
  </message>
  <message>
    <source>The points do not overlap the mask. Their extent is {points}, and the mask's is {mask}. Check the CRS of each layer.</source>
    <translation>Os pontos não se sobrepõem à máscara. Sua extensão é {points}, e a da máscara é {mask}. Verifique o SRC de cada camada.</translation>
  </message>
  <message>
    <source>The points do not overlap {what}. The points' extent is {points}; the extent of {what} is {theirs}. Check that each layer has the right CRS, and assign one (Layer &gt; Set CRS of Layers) where it is missing or wrong. Longitude and latitude are usually EPSG:4326.</source>
    <translation>Os pontos não coincidem com {what}. A extensão dos pontos é {points}; para {what} é {theirs}. Verifique se cada camada tem o SRC certo, e atribua-o (Camada &gt; Definir SRC da camada) onde faltar ou estiver errado. Longitude e latitude costumam ser EPSG:4326.</translation>
  </message>
  <message>
    <source>The points lie along tracks about {swath} apart, so the cells are {length} wide.</source>
    <translation>Os pontos estão em passadas a cerca de {swath} entre si, então as células têm {length} de lado.</translation>
  </message>
  <message>
    <source>The points lie along tracks, and those of one pass share an error with a standard deviation of {sd:.3g}. It was taken out, since it would stripe the map.</source>
    <translation>Os pontos estão ao longo de passadas, e os de uma passada compartilham um erro com desvio padrão de {sd:.3g}. Ele foi removido, pois deixaria o mapa listrado.</translation>
  </message>
  <message>
    <source>The points lie along tracks. With these variogram settings their values are used as they are; if the map is striped, set Tracks to Level.</source>
    <translation>Os pontos estão ao longo de passadas. Com estas configurações do variograma, seus valores são usados como estão; se o mapa sair listrado, defina Passadas como Nivelar.</translation>
  </message>
  <message>
    <source>The points lie far from the region for which {crs} is meant. Check the CRS and its unit.</source>
    <translation>Os pontos estão longe da região para a qual {crs} foi feito. Verifique o SRC e sua unidade.</translation>
  </message>
  <message>
    <source>The points lie on passes about {swath} apart, and start, end or drop out as a harvester's do, but no name in the layer says so. The ends of passes, stops and crossings were kept. If they are yields, set 'Harvester's log' to Yes.</source>
    <translation>Os pontos estão em passadas a cerca de {swath} umas das outras, e começam, terminam ou caem como as de uma colhedora, mas nenhum nome da camada o indica. As pontas das passadas, as paradas e os cruzamentos foram mantidos. Se forem produtividades, defina 'Registro de colhedora' como Sim.</translation>
  </message>
  <message>
    <source>The points lie on passes about {swath} apart, and were cleaned as a harvester's log. If they are not one, set 'Harvester's log' to No.</source>
    <translation>Os pontos estão em passadas a cerca de {swath} umas das outras, e foram limpos como o registro de uma colhedora. Se não forem, defina 'Registro de colhedora' como Não.</translation>
  </message>
  <message>
    <source>The points lie on passes about {swath} apart, but show no sign of a harvester, so the ends of passes, stops and crossings were kept. If they are yields, set 'Harvester's log' to Yes.</source>
    <translation>Os pontos estão em passadas a cerca de {swath} umas das outras, mas não mostram sinal de uma colhedora, então as pontas das passadas, as paradas e os cruzamentos foram mantidos. Se forem produtividades, defina 'Registro de colhedora' como Sim.</translation>
  </message>
  <message>
    <source>The points on a map</source>
    <translation>Os pontos em um mapa</translation>
  </message>
  <message>
    <source>The points on one scale of colour. Stray points are not drawn.</source>
    <translation>Os pontos na mesma escala de cores. Os pontos com coordenadas erradas não são desenhados.</translation>
  </message>
  <message>
    <source>The points to predict at, with their predictions.</source>
    <translation>Os pontos onde predizer, com suas predições.</translation>
  </message>
  <message>
    <source>The points used, with their cross-validated predictions and residuals (observed minus predicted).</source>
    <translation>Os pontos usados, com suas predições por validação cruzada e seus resíduos (observado menos predito).</translation>
  </message>
  <message>
    <source>The points, with each term's estimate, error, t and corrected significance, R² and condition number.</source>
    <translation>Os pontos, com estimativa, erro, t e significância corrigida de cada termo, R² e número de condição.</translation>
  </message>
  <message>
    <source>The polygon statistics need polygons. Set 'Polygons to summarise', or skip that output.</source>
    <translation>As estatísticas dos polígonos precisam de polígonos. Defina 'Polígonos a resumir' ou ignore essa saída.</translation>
  </message>
  <message>
    <source>The polygons to summarise, each with its mean, the standard deviation of that, and an interval.</source>
    <translation>Os polígonos a resumir, cada um com sua média, o desvio padrão dela e um intervalo.</translation>
  </message>
  <message>
    <source>The polygons, with the mean and the share above the threshold, each with its interval.</source>
    <translation>Os polígonos, com a média e a proporção acima do limiar, cada uma com o seu intervalo.</translation>
  </message>
  <message>
    <source>The polynomial's degree must be from 0 to {most}, not {degree}.</source>
    <translation>O grau do polinômio deve estar entre 0 e {most}, e não {degree}.</translation>
  </message>
  <message>
    <source>The power must be from 0 to {most:g}. 2 is usual.</source>
    <translation>A potência deve estar entre 0 e {most:g}. 2 é o usual.</translation>
  </message>
  <message>
    <source>The predicted points need points to predict at. Set 'Points to predict at', or skip that output.</source>
    <translation>Os pontos preditos precisam de pontos onde predizer. Defina 'Pontos onde predizer' ou ignore essa saída.</translation>
  </message>
  <message>
    <source>The prediction is the mean over all committees of the rule that applies, kept near the range of that rule's points, plus the instance correction. Each rule's model is already smoothed with those above it.</source>
    <translation>A predição é a média, entre todos os comitês, da regra aplicável, mantida perto da faixa dos seus pontos, mais a correção por instâncias. O modelo de cada regra já está suavizado com os de cima.</translation>
  </message>
  <message>
    <source>The prediction minus the trend.</source>
    <translation>A predição menos a tendência.</translation>
  </message>
  <message>
    <source>The prediction's standard deviation, for a new observation without measurement error.</source>
    <translation>O desvio padrão da predição, para uma nova observação sem erro de medição.</translation>
  </message>
  <message>
    <source>The probability of a value above the threshold.</source>
    <translation>A probabilidade de um valor acima do limiar.</translation>
  </message>
  <message>
    <source>The probability that the true value lies between the lower and upper limits.</source>
    <translation>A probabilidade de o valor verdadeiro estar entre os limites inferior e superior.</translation>
  </message>
  <message>
    <source>The range in {axis} must be above 0, as in {option}=2.</source>
    <translation>O alcance em {axis} deve ser maior que 0, como em {option}=2.</translation>
  </message>
  <message>
    <source>The range of {model} must be above 0, as in {model}(500).</source>
    <translation>O alcance de {model} deve ser maior que 0, como em {model}(500).</translation>
  </message>
  <message>
    <source>The raster '{layer}' has {count} bands, and band {band} was used. For another, choose a layer that shows it alone.</source>
    <translation>O raster '{layer}' tem {count} bandas, e a banda {band} foi a usada. Para outra, escolha uma camada que a mostre sozinha.</translation>
  </message>
  <message>
    <source>The raster '{name}' can be read only through QGIS, for example with its stored credentials. Export it as a GeoTIFF and use that.</source>
    <translation>O raster '{name}' só pode ser lido pelo QGIS, por exemplo com suas credenciais salvas. Exporte-o como GeoTIFF e use esse.</translation>
  </message>
  <message>
    <source>The raster '{name}' cannot be read</source>
    <translation>O raster '{name}' não pode ser lido</translation>
  </message>
  <message>
    <source>The raster '{name}' has cells of {codes}, which looks like a code for no data but is not declared as one. They were used. To leave them out, enter it as the additional no data value, under Transparency in the layer's properties.</source>
    <translation>O raster '{name}' tem células de {codes}, que parece um código de sem dados mas não está declarado como tal. Foram usados. Para excluí-las, informe-o como valor adicional sem dados, em Transparência, nas propriedades da camada.</translation>
  </message>
  <message>
    <source>The raster '{name}' has no band {band}. If its file holds several rasters, add the one that you want as a layer of its own.</source>
    <translation>O raster '{name}' não tem a banda {band}. Se o arquivo contém vários rasters, adicione o que você quer como camada separada.</translation>
  </message>
  <message>
    <source>The raster '{name}' has no cell size. Georeference it.</source>
    <translation>O raster '{name}' não tem tamanho de célula. Georreferencie-o.</translation>
  </message>
  <message>
    <source>The raster '{name}' has no data in the area to zone. Check its extent and its CRS.</source>
    <translation>O raster '{name}' não tem dados na área a zonear. Verifique sua extensão e seu SRC.</translation>
  </message>
  <message>
    <source>The raster '{name}' is not a file that GDAL can read. Export it as a GeoTIFF and use that.</source>
    <translation>O raster '{name}' não é um arquivo que o GDAL possa ler. Exporte-o como GeoTIFF e use esse.</translation>
  </message>
  <message>
    <source>The raster '{name}' is not georeferenced, so its cells have no place. Give it one with the Georeferencer.</source>
    <translation>O raster '{name}' não está georreferenciado, então suas células não têm local. Dê-lhe um com o Georreferenciador.</translation>
  </message>
  <message>
    <source>The raster has more cells than zones need, so it was read on a coarser grid: {grid}.</source>
    <translation>O raster tem mais células do que as zonas precisam, então foi lido em uma grade mais grossa: {grid}.</translation>
  </message>
  <message>
    <source>The raster has no CRS, so its units are taken to be metres.</source>
    <translation>O raster não tem SRC, então suas unidades são tomadas como metros.</translation>
  </message>
  <message>
    <source>The rasters have no cell with data in common. Check their extents and their CRSs.</source>
    <translation>Os rasters não têm nenhuma célula com dados em comum. Verifique suas extensões e seus SRCs.</translation>
  </message>
  <message>
    <source>The residuals are spatially correlated ({moran}), so the OLS errors and p-values are too small. Use GLS for the coefficients, and regression kriging for a better map.</source>
    <translation>Os resíduos são espacialmente correlacionados ({moran}), então os erros e valores p de OLS são pequenos demais. Use GLS para os coeficientes, e krigagem com regressão para um mapa melhor.</translation>
  </message>
  <message>
    <source>The residuals are spatially correlated ({moran}). Add s(x, y) or raise its k, or use kriging.</source>
    <translation>Os resíduos são espacialmente correlacionados ({moran}). Adicione s(x, y) ou aumente seu k, ou use krigagem.</translation>
  </message>
  <message>
    <source>The residuals show no spatial correlation ({moran}), so OLS is adequate.</source>
    <translation>Os resíduos não mostram correlação espacial ({moran}), então OLS é adequado.</translation>
  </message>
  <message>
    <source>The residuals show no spatial correlation ({moran}).</source>
    <translation>Os resíduos não mostram correlação espacial ({moran}).</translation>
  </message>
  <message>
    <source>The right-hand side, as in R: sqrt(elev) + y, ffreq * dist, I(dist^2), factor(soil). Use the names of layers and fields, in backticks if they hold spaces, or c1, c2 for the rasters in order. Empty means all the covariates; for trees and forests, with x and y.</source>
    <translation>O lado direito, como no R: sqrt(elev) + y, ffreq * dist, I(dist^2), factor(soil). Use os nomes de camadas e campos, entre crases se tiverem espaços, ou c1, c2 para os rasters em ordem. Vazio significa todas as covariáveis; em árvores e florestas, com x e y.</translation>
  </message>
  <message>
    <source>The row has no place.</source>
    <translation>A linha não tem local.</translation>
  </message>
  <message>
    <source>The rows are of several constituents, which one map must not mix: {names}. Filter the layer before mapping, or import one by setting 'Constituent'.</source>
    <translation>As linhas são de vários constituintes, que um mapa não deve misturar: {names}. Filtre a camada antes de mapear, ou importe um definindo 'Constituinte'.</translation>
  </message>
  <message>
    <source>The rows may be of different substances. If {columns} names them, set 'Constituent'.</source>
    <translation>As linhas podem ser de substâncias diferentes. Se {columns} as nomeia, defina 'Constituinte'.</translation>
  </message>
  <message>
    <source>The rows removed.</source>
    <translation>As linhas removidas.</translation>
  </message>
  <message>
    <source>The run failed.</source>
    <translation>A execução falhou.</translation>
  </message>
  <message>
    <source>The run should take about {count} min.</source>
    <translation>A execução deve levar cerca de {count} min.</translation>
  </message>
  <message>
    <source>The run should take about {count} s.</source>
    <translation>A execução deve levar cerca de {count} s.</translation>
  </message>
  <message>
    <source>The run tests in more folds than this preview, so its RMSE will differ a little.</source>
    <translation>A execução usa mais partições que esta prévia, então seu RMSE será um pouco diferente.</translation>
  </message>
  <message>
    <source>The run was cancelled. No output was written.</source>
    <translation>A execução foi cancelada. Nenhuma saída foi gravada.</translation>
  </message>
  <message>
    <source>The same seed gives the same result.</source>
    <translation>A mesma semente dá o mesmo resultado.</translation>
  </message>
  <message>
    <source>The sampled area follows the points, with a margin. Cells beyond it, and in large gaps, are no-data.</source>
    <translation>A área amostrada acompanha os pontos, com uma margem. As células fora dela e em grandes lacunas ficam sem dados.</translation>
  </message>
  <message>
    <source>The samples are from {profiles}, at depths from {least:g} to {most:g}.</source>
    <translation>As amostras são de {profiles}, em profundidades de {least:g} a {most:g}.</translation>
  </message>
  <message>
    <source>The samples lie at depths from {least:g} to {most:g}, so the bands {beyond} are far beyond them and show little but the trend. Give the depths to map in the unit of the samples' depths.</source>
    <translation>As amostras estão em profundidades de {least:g} a {most:g}, então as bandas {beyond} ficam muito além e mostram pouco mais que a tendência. Informe as profundidades a mapear na unidade das profundidades das amostras.</translation>
  </message>
  <message>
    <source>The samples show no spatial correlation.</source>
    <translation>As amostras não mostram correlação espacial.</translation>
  </message>
  <message>
    <source>The scores include the sensor's noise and the offsets of passes, which the map smooths away.</source>
    <translation>As métricas incluem o ruído do sensor e os desvios das passadas, que o mapa suaviza.</translation>
  </message>
  <message>
    <source>The smallest piece, {least} ha, is larger than the whole area of {total} ha. Lower it.</source>
    <translation>O menor pedaço, {least} ha, é maior que toda a área de {total} ha. Reduza-o.</translation>
  </message>
  <message>
    <source>The smooth terms make more than {most:,} columns. Lower their k.</source>
    <translation>Os termos suaves dão mais de {most:,} colunas. Reduza seu k.</translation>
  </message>
  <message>
    <source>The smoothing cannot be negative. Leave it unset.</source>
    <translation>A suavização não pode ser negativa. Deixe sem definir.</translation>
  </message>
  <message>
    <source>The spline cannot pass exactly through points this close together. Leave the smoothing unset.</source>
    <translation>O spline não pode passar exatamente por pontos tão próximos. Deixe a suavização indefinida.</translation>
  </message>
  <message>
    <source>The spline is approximate: with this many points, it is fitted in overlapping patches that are blended.</source>
    <translation>O spline é aproximado: com tantos pontos, é ajustado em blocos sobrepostos que se mesclam.</translation>
  </message>
  <message>
    <source>The spline passes exactly through the samples.</source>
    <translation>O spline passa exatamente pelas amostras.</translation>
  </message>
  <message>
    <source>The spread around the trend changes with {axis}, from {least:.2g} to {most:.2g} times the variogram's.</source>
    <translation>A dispersão em torno da tendência muda com {axis}, de {least:.2g} a {most:.2g} vezes a do variograma.</translation>
  </message>
  <message>
    <source>The steps are dates made of {parts}, because '{group}' alone would mix the visits to a place. To use it alone, set 'The maps are' to 'Steps of one variable'.</source>
    <translation>Os passos são datas formadas por {parts}, porque '{group}' sozinho misturaria as visitas a um local. Para usá-lo sozinho, defina 'Os mapas são' como 'Passos de uma variável'.</translation>
  </message>
  <message>
    <source>The steps were put in the order of their first rows: {order}. If that is not their order in time, sort the rows, or give them dates.</source>
    <translation>Os passos foram postos na ordem de suas primeiras linhas: {order}. Se essa não for a ordem no tempo, ordene as linhas ou dê-lhes datas.</translation>
  </message>
  <message>
    <source>The straight-line part of {terms} is collinear with other terms, and was dropped.</source>
    <translation>A parte linear de {terms} é colinear com outros termos, e foi descartada.</translation>
  </message>
  <message>
    <source>The table of places is the table of samples itself. Leave 'Table of places' empty or, if the samples stand under the places, set 'Header row' to theirs.</source>
    <translation>A tabela de locais é a própria tabela de amostras. Deixe 'Tabela de locais' vazia ou, se as amostras estão abaixo dos locais, ponha em 'Linha de cabeçalho' a delas.</translation>
  </message>
  <message>
    <source>The table starts in row {row} of '{name}'. Left out above it: {titles}. If that is wrong, set 'Header row'.</source>
    <translation>A tabela começa na linha {row} de '{name}'. Omitido acima dela: {titles}. Se não for assim, defina 'Linha de cabeçalho'.</translation>
  </message>
  <message>
    <source>The terms of '{formula}' are too large to compute. Rescale the covariates.</source>
    <translation>Os termos de '{formula}' são grandes demais para calcular. Mude a escala das covariáveis.</translation>
  </message>
  <message>
    <source>The tests are as remote from the samples as the cells are, so a wider map scores worse.</source>
    <translation>Os testes ficam tão longe das amostras quanto as células, então um mapa mais amplo pontua pior.</translation>
  </message>
  <message>
    <source>The text field '{field}' holds {count:,} different numbers, so it is read as numbers, not as classes.</source>
    <translation>O campo de texto '{field}' tem {count:,} números diferentes, então é lido como números e não como classes.</translation>
  </message>
  <message>
    <source>The three variograms are not a valid model: for {term}, the cross sill {both:g} is larger than the root of {first:g} times {second:g}. They must share their models and ranges. Correct them, or leave all three empty to have them fitted.</source>
    <translation>Os três variogramas não são um modelo válido: para {term}, o patamar cruzado {both:g} é maior que a raiz de {first:g} vezes {second:g}. Devem ter os mesmos modelos e alcances. Corrija-os, ou deixe os três vazios para ajustá-los.</translation>
  </message>
  <message>
    <source>The transform cannot take the value at the edge, {edge:g}. Set a transform offset, or use the square root, which accepts zeros.</source>
    <translation>A transformação não aceita o valor da borda, {edge:g}. Defina uma constante da transformação, ou use a raiz quadrada, que aceita zeros.</translation>
  </message>
  <message>
    <source>The transform was chosen because the values are skewed. Set 'Transform' to overrule it.</source>
    <translation>A transformação foi escolhida porque os valores são assimétricos. Defina 'Transformação' para mudá-la.</translation>
  </message>
  <message>
    <source>The trend explains the values exactly, so there is no variation for a variogram.</source>
    <translation>A tendência explica os valores exatamente, então não há variação para um variograma.</translation>
  </message>
  <message>
    <source>The trend fits exactly, so there are no residuals to diagnose.</source>
    <translation>A tendência se ajusta exatamente, então não há resíduos a diagnosticar.</translation>
  </message>
  <message>
    <source>The trend needs {needed} coefficients, for {names}, in that order, but {given} were given. Correct the list, or leave it empty to have them estimated.</source>
    <translation>A tendência precisa de {needed} coeficientes, para {names}, nessa ordem, mas há {given} informados. Corrija a lista, ou deixe-a vazia para estimá-los.</translation>
  </message>
  <message>
    <source>The two variables should be related in a straight line after their transforms.</source>
    <translation>Após as transformações, as duas variáveis devem ter uma relação linear.</translation>
  </message>
  <message>
    <source>The typical miss in each step.</source>
    <translation>O erro típico em cada passo.</translation>
  </message>
  <message>
    <source>The unbounded Lin and Pow models need a trend with an intercept. Choose a model with a sill.</source>
    <translation>Os modelos ilimitados Lin e Pow precisam de uma tendência com intercepto. Escolha um modelo com patamar.</translation>
  </message>
  <message>
    <source>The upper end of the prediction interval.</source>
    <translation>O extremo superior do intervalo de predição.</translation>
  </message>
  <message>
    <source>The upper limit is cut off at {highest:.4g}, which is the highest sample plus three times their range. Where it reaches that, it says only that the value could be very high.</source>
    <translation>O limite superior é cortado em {highest:.4g}, que é a amostra mais alta mais três vezes a amplitude. Onde o atinge, indica apenas que o valor pode ser muito alto.</translation>
  </message>
  <message>
    <source>The upper limit rises to {highest:.4g}, although no sample is above 100. If '{name}' is a percentage, set 'Highest possible value' to 100.</source>
    <translation>O limite superior sobe até {highest:.4g}, embora nenhuma amostra passe de 100. Se '{name}' é uma porcentagem, defina 'Maior valor possível' como 100.</translation>
  </message>
  <message>
    <source>The value along the mask's edge is fixed at {edge:g}.</source>
    <translation>O valor na borda da máscara está fixado em {edge:g}.</translation>
  </message>
  <message>
    <source>The value that is as likely to be exceeded as not. After a transform it lies below the mean.</source>
    <translation>O valor que tem igual probabilidade de ser ou não excedido. Após uma transformação, fica abaixo da média.</translation>
  </message>
  <message>
    <source>The value whose probability of being exceeded is mapped.</source>
    <translation>O valor cuja probabilidade de ser excedido é mapeada.</translation>
  </message>
  <message>
    <source>The values are all equal, so there is one zone.</source>
    <translation>Todos os valores são iguais, então há uma só zona.</translation>
  </message>
  <message>
    <source>The values in place. Outliers carry their feature ids.</source>
    <translation>Os valores em seus locais. Os atípicos trazem seu ID de feição.</translation>
  </message>
  <message>
    <source>The values span orders of magnitude, so where they are low the logarithms alone are used.</source>
    <translation>Os valores abrangem ordens de grandeza, então onde são baixos usam-se apenas os logaritmos.</translation>
  </message>
  <message>
    <source>The variable against each covariate and coordinate.</source>
    <translation>A variável contra cada covariável e coordenada.</translation>
  </message>
  <message>
    <source>The variable is never above this. All outputs allow for that.</source>
    <translation>A variável nunca é maior que isto. Todas as saídas levam isso em conta.</translation>
  </message>
  <message>
    <source>The variable is never below this. All outputs allow for that.</source>
    <translation>A variável nunca é menor que isto. Todas as saídas levam isso em conta.</translation>
  </message>
  <message>
    <source>The variances are approximate, and a little too high: they use the {count:,} samples nearest to the cells.</source>
    <translation>As variâncias são aproximadas, e um pouco altas: usam as {count:,} amostras mais próximas das células.</translation>
  </message>
  <message>
    <source>The variogram gives no vertical range, so it is the horizontal one. Add it as in Exp(500, vertical=2).</source>
    <translation>O variograma não dá alcance vertical, então vale o horizontal. Adicione-o como em Exp(500, vertical=2).</translation>
  </message>
  <message>
    <source>The variogram has a range in time. Remove temporal= from it, or let the steps share space and time.</source>
    <translation>O variograma tem um alcance no tempo. Remova temporal= dele, ou deixe os passos compartilharem espaço e tempo.</translation>
  </message>
  <message>
    <source>The variogram has a range in {axis}, and this method works on a surface. Remove {option}= from the text, or use {method}.</source>
    <translation>O variograma tem um alcance em {axis}, e este método trabalha sobre uma superfície. Remova {option}= do texto, ou use {method}.</translation>
  </message>
  <message>
    <source>The variogram is a pure nugget, or nearly: even neighbouring samples are uncorrelated, so {outcome}. The variation is noise, or is finer than the spacing of the samples; outliers can also hide structure.</source>
    <translation>O variograma é pepita pura, ou quase: nem amostras vizinhas são correlacionadas, então {outcome}. A variação é ruído, ou mais fina que o espaçamento das amostras; atípicos também podem ocultar a estrutura.</translation>
  </message>
  <message>
    <source>The variogram is hardly better than a pure nugget: there is little evidence of spatial correlation, so away from the samples {outcome}. Sample more densely, add covariates, or look for outliers.</source>
    <translation>O variograma mal supera a pepita pura: há pouca evidência de correlação espacial, então longe das amostras {outcome}. Amostre mais densamente, adicione covariáveis ou procure atípicos.</translation>
  </message>
  <message>
    <source>The variogram is nearly a pure nugget: nearby samples are no more alike, so the map is {shown}.</source>
    <translation>O variograma é quase pepita pura: amostras próximas não são mais parecidas, então o mapa é {shown}.</translation>
  </message>
  <message>
    <source>The variogram is nearly a pure nugget: nearby samples are no more alike, so the maps are flat.</source>
    <translation>O variograma é quase pepita pura: amostras próximas não são mais parecidas, então os mapas são planos.</translation>
  </message>
  <message>
    <source>The variogram rests on only {count} points, so it is rough.</source>
    <translation>O variograma se baseia em só {count} pontos, então é aproximado.</translation>
  </message>
  <message>
    <source>The variogram should be flat, and the Q-Q plot straight.</source>
    <translation>O variograma deveria ser plano, e o gráfico Q-Q, reto.</translation>
  </message>
  <message>
    <source>The variogram text has a fault at position {position}: {problem} Write it like 0.01 Nug + 0.115 Sph(967), or leave it empty to have one fitted.</source>
    <translation>O texto do variograma tem um erro na posição {position}: {problem} Escreva-o como 0.01 Nug + 0.115 Sph(967), ou deixe vazio para ajustar um.</translation>
  </message>
  <message>
    <source>The variogram's cutoff and lag width must be above 0.</source>
    <translation>A distância máxima e o passo do variograma devem ser maiores que 0.</translation>
  </message>
  <message>
    <source>The whole extent or mask</source>
    <translation>Toda a extensão ou máscara</translation>
  </message>
  <message>
    <source>The width of a distance bin. Unset gives 15 bins.</source>
    <translation>A largura de uma classe de distância. Se não definida, gera 15 classes.</translation>
  </message>
  <message>
    <source>The window holds a number of points, so it widens where samples are sparse.</source>
    <translation>A janela contém um número de pontos, por isso se alarga onde as amostras são esparsas.</translation>
  </message>
  <message>
    <source>The winner is in red.</source>
    <translation>O vencedor está em vermelho.</translation>
  </message>
  <message>
    <source>The winner is: {title}.</source>
    <translation>O vencedor é: {title}.</translation>
  </message>
  <message>
    <source>The workbook '{name}' has a password or is damaged. Open it and save it again.</source>
    <translation>A pasta de trabalho '{name}' tem senha ou está danificada. Abra-a e salve de novo.</translation>
  </message>
  <message>
    <source>The zones fill these polygons exactly, with no gap or overlap.</source>
    <translation>As zonas preenchem exatamente estes polígonos, sem lacunas nem sobreposições.</translation>
  </message>
  <message>
    <source>The {level:g}% intervals hold {coverage:.0%} of the held-out values. </source>
    <translation>Os intervalos de {level:g}% contêm {coverage:.0%} dos valores reservados. </translation>
  </message>
  <message>
    <source>The {level} intervals hold {coverage} of the held-out values.</source>
    <translation>Os intervalos de {level} contêm {coverage} dos valores deixados de fora.</translation>
  </message>
  <message>
    <source>The {name} is {length}, while the samples span {span}. Check it: it is in {units}, whatever the unit of the output's cells.</source>
    <translation>O valor de {name} é {length}, enquanto as amostras abrangem {span}. Verifique: ele é em {units}, seja qual for a unidade das células de saída.</translation>
  </message>
  <message>
    <source>The {title} model cannot be fitted: its covariance is singular for these points. Let the nugget be fitted, or choose the exponential model.</source>
    <translation>O modelo {title} não pode ser ajustado: sua covariância é singular para estes pontos. Deixe a pepita ser ajustada, ou escolha o modelo exponencial.</translation>
  </message>
  <message>
    <source>The {title} transform cannot take {values} of '{name}' {where} (feature ids {ids}). Set a transform offset above {least:g}, or use {other}.</source>
    <translation>A transformação {title} não aceita {values} de '{name}' {where} (IDs de feições {ids}). Defina uma constante da transformação acima de {least:g}, ou use {other}.</translation>
  </message>
  <message>
    <source>The {what} must be numbers ({error}).</source>
    <translation>Os dados de {what} devem ser números ({error}).</translation>
  </message>
  <message>
    <source>Their values were averaged, weighted by their errors.</source>
    <translation>Foi tirada a média de seus valores, ponderada pelos erros.</translation>
  </message>
  <message>
    <source>Their values were averaged.</source>
    <translation>Foi tirada a média de seus valores.</translation>
  </message>
  <message>
    <source>Their variance is {variance:.3f}, which is close to the 1 expected.</source>
    <translation>Sua variância é {variance:.3f}, próxima do 1 esperado.</translation>
  </message>
  <message>
    <source>Their variance is {variance:.3f}, which is far from the 1 expected.</source>
    <translation>Sua variância é {variance:.3f}, longe do 1 esperado.</translation>
  </message>
  <message>
    <source>There are few points or few distinct values, so these terms were made simpler: {terms}.</source>
    <translation>Há poucos pontos ou poucos valores distintos, então estes termos foram simplificados: {terms}.</translation>
  </message>
  <message>
    <source>There are no barriers and no mask, so this is plain Matérn kriging.</source>
    <translation>Não há barreiras nem máscara, então é uma krigagem de Matérn comum.</translation>
  </message>
  <message>
    <source>There are no covariates and no polynomial degree, so {title} gives the map of ordinary kriging. Add covariates, or a degree, for a trend.</source>
    <translation>Não há covariáveis nem grau do polinômio, então {title} dá o mapa da krigagem ordinária. Adicione covariáveis, ou um grau, para ter tendência.</translation>
  </message>
  <message>
    <source>There are {count:,} breaks, and the limit is {most}. Give fewer.</source>
    <translation>Há {count:,} limites de classe, e o máximo é {most}. Informe menos.</translation>
  </message>
  <message>
    <source>There are {count:,} depths to map, and the limit is {most:,}.</source>
    <translation>Há {count:,} profundidades a mapear, e o limite é {most:,}.</translation>
  </message>
  <message>
    <source>There are {count} ids for {places} places.</source>
    <translation>Há {count} IDs para {places} locais.</translation>
  </message>
  <message>
    <source>There are {count} {what} for {places} places.</source>
    <translation>Há {count} {what} para {places} locais.</translation>
  </message>
  <message>
    <source>There is a bottom field but no top. Choose the top as the depth field.</source>
    <translation>Há um campo de base, mas não de topo. Escolha o topo como campo de profundidade.</translation>
  </message>
  <message>
    <source>There is no file {path}. Choose a text file or a workbook.</source>
    <translation>Não existe o arquivo {path}. Escolha um arquivo de texto ou uma pasta de trabalho.</translation>
  </message>
  <message>
    <source>There is no independent test</source>
    <translation>Não há teste independente</translation>
  </message>
  <message>
    <source>There is no preview. The reason is below.</source>
    <translation>Não há prévia. O motivo está abaixo.</translation>
  </message>
  <message>
    <source>There is no step '{name}'. Use: {labels}.</source>
    <translation>Não existe o passo '{name}'. Use: {labels}.</translation>
  </message>
  <message>
    <source>There is not enough memory. Use fewer neighbours, covariates or threads, or close other programs.</source>
    <translation>Não há memória suficiente. Use menos vizinhos, covariáveis ou threads, ou feche outros programas.</translation>
  </message>
  <message>
    <source>There is nothing to zone. Choose one or more 'Rasters', such as a yield map.</source>
    <translation>Não há nada a zonear. Escolha um ou mais 'Rasters', como um mapa de produtividade.</translation>
  </message>
  <message>
    <source>These steps have fewer than {thin_step} samples: {thin}. Their maps come mostly from the other steps, so a high or a low there may not have been measured on that date.</source>
    <translation>Estes passos têm menos de {thin_step} amostras: {thin}. Seus mapas vêm sobretudo dos outros passos, então um máximo ou um mínimo pode não ter sido medido nessa data.</translation>
  </message>
  <message>
    <source>These steps have no usable sample, so they are mapped from the others alone: {names}.</source>
    <translation>Estes passos não têm amostras utilizáveis, então são mapeados só a partir dos outros: {names}.</translation>
  </message>
  <message>
    <source>They are left out of the independent test</source>
    <translation>Ficam fora do teste independente</translation>
  </message>
  <message>
    <source>They are too narrow, so do not rely on the map's uncertainty.</source>
    <translation>São estreitos demais, portanto não confie na incerteza do mapa.</translation>
  </message>
  <message>
    <source>They are treated as planar. If they are longitude and latitude, assign the CRS EPSG:4326 to the layer, or distances will be distorted.</source>
    <translation>São tratadas como planas. Se forem longitude e latitude, atribua à camada o SRC EPSG:4326, ou as distâncias ficarão distorcidas.</translation>
  </message>
  <message>
    <source>They are wider than they need be.</source>
    <translation>São mais largos do que o necessário.</translation>
  </message>
  <message>
    <source>They do not show the same places as {columns}.</source>
    <translation>Não mostram os mesmos locais que {columns}.</translation>
  </message>
  <message>
    <source>Thiessen polygons</source>
    <translation>Polígonos de Thiessen</translation>
  </message>
  <message>
    <source>Thiessen polygons are cut to the mask or the extent, and not to the sampled area.</source>
    <translation>Os polígonos de Thiessen são recortados pela máscara ou extensão, e não pela área amostrada.</translation>
  </message>
  <message>
    <source>Thiessen polygons need a plane, and these points span the globe. Reproject them, or use the raster output.</source>
    <translation>Os polígonos de Thiessen precisam de um plano, e estes pontos abrangem o globo. Reprojete-os, ou use a saída raster.</translation>
  </message>
  <message>
    <source>Thin-plate spline</source>
    <translation>Spline de placa fina</translation>
  </message>
  <message>
    <source>This QGIS cannot read old Excel workbooks. Save '{name}' as xlsx or CSV.</source>
    <translation>Este QGIS não lê pastas antigas do Excel. Salve '{name}' como xlsx ou CSV.</translation>
  </message>
  <message>
    <source>This needs the Python package {package}, which is missing or broken ({cause}). {advice}</source>
    <translation>Isto precisa do pacote Python {package}, que está ausente ou com defeito ({cause}). {advice}</translation>
  </message>
  <message>
    <source>This prediction has no uncertainty. Use a method that gives it, such as kriging.</source>
    <translation>Esta predição não tem incerteza. Use um método que a forneça, como a krigagem.</translation>
  </message>
  <message>
    <source>This project has no point layer. Add one, press Open a file, or try Load sample data.</source>
    <translation>Este projeto não tem camada de pontos. Adicione uma, clique em Abrir um arquivo ou experimente Carregar dados de exemplo.</translation>
  </message>
  <message>
    <source>This run would replace:</source>
    <translation>Esta execução substituiria:</translation>
  </message>
  <message>
    <source>Threads (0 for one on each core)</source>
    <translation>Threads (0 para uma por núcleo)</translation>
  </message>
  <message>
    <source>Three columns of coordinates are geocentric x, y and z, but these do not lie on a sphere. If the third is a depth or a height, give x and y alone, and pass the third as a covariate.</source>
    <translation>Três colunas de coordenadas são x, y, z geocêntricas, mas estas não estão sobre uma esfera. Se a terceira for profundidade ou altura, informe só x e y, e passe a terceira como covariável.</translation>
  </message>
  <message>
    <source>Threshold</source>
    <translation>Limiar</translation>
  </message>
  <message>
    <source>Thresholds</source>
    <translation>Limiares</translation>
  </message>
  <message>
    <source>To get that map, choose a place for '{label}'.</source>
    <translation>Para obter esse mapa, escolha um destino para '{label}'.</translation>
  </message>
  <message>
    <source>To import that table with the places above it, set 'Header row' to {number}, and give the same file as 'Table of places'.</source>
    <translation>Para importar essa tabela com os locais acima dela, defina 'Linha de cabeçalho' como {number}, e informe o mesmo arquivo como 'Tabela de locais'.</translation>
  </message>
  <message>
    <source>To install it, paste this into Terminal, and then restart QGIS:</source>
    <translation>Para instalá-lo, cole isto no Terminal e depois reinicie o QGIS:</translation>
  </message>
  <message>
    <source>To install it, paste this into a terminal, and then restart QGIS:</source>
    <translation>Para instalá-lo, cole isto em um terminal e depois reinicie o QGIS:</translation>
  </message>
  <message>
    <source>To install it, paste this into the OSGeo4W Shell or a Command Prompt, and then restart QGIS:</source>
    <translation>Para instalá-lo, cole isto no OSGeo4W Shell ou no Prompt de Comando e depois reinicie o QGIS:</translation>
  </message>
  <message>
    <source>To map those cells too, set 'Unsampled classes'.</source>
    <translation>Para mapear também essas células, defina 'Classes sem amostras'.</translation>
  </message>
  <message>
    <source>Too few points to choose a bandwidth for this many terms. Use fewer covariates, or give the bandwidth.</source>
    <translation>Poucos pontos para escolher uma largura de banda com tantos termos. Use menos covariáveis, ou informe a largura de banda.</translation>
  </message>
  <message>
    <source>Too few points: '{name}' has {points}, and a map needs at least 2. Check the field, the layer's filter and the selection.</source>
    <translation>Poucos pontos: '{name}' tem {points}, e um mapa precisa de ao menos 2. Verifique o campo, o filtro da camada e a seleção.</translation>
  </message>
  <message>
    <source>Too few points: GWR with {width} coefficients needs at least {needed}, and there are {count}. Use fewer covariates, or a trend surface.</source>
    <translation>Poucos pontos: uma GWR com {width} coeficientes precisa de ao menos {needed}, e há {count}. Use menos covariáveis, ou uma superfície de tendência.</translation>
  </message>
  <message>
    <source>Too few points: a GAM needs at least {needed}, and there are {count}. Use inverse distance.</source>
    <translation>Poucos pontos: um GAM precisa de ao menos {needed}, e há {count}. Use o inverso da distância.</translation>
  </message>
  <message>
    <source>Too few points: choosing the smoothing needs at least {needed}, and there are {count}. Set the smoothing to 0 to interpolate.</source>
    <translation>Poucos pontos: escolher a suavização exige ao menos {needed}, e há {count}. Defina a suavização como 0 para interpolar.</translation>
  </message>
  <message>
    <source>Too few points: comparing methods needs at least {needed}, and there are {count}. Use inverse distance.</source>
    <translation>Poucos pontos: comparar métodos exige ao menos {needed}, e há {count}. Use o inverso da distância.</translation>
  </message>
  <message>
    <source>Too few points: fitting a variogram needs at least {needed} at distinct places, and 30 or more for a sound one; there are {count}. Add points, give the variogram as text, or use inverse distance.</source>
    <translation>Poucos pontos: ajustar um variograma exige ao menos {needed} em locais distintos, e 30 ou mais para um bom; há {count}. Adicione pontos, informe o variograma como texto, ou use o inverso da distância.</translation>
  </message>
  <message>
    <source>Too few points: fitting needs at least {fewest} of each variable, and there are {primary} and {secondary}. Add points, or give the three variograms.</source>
    <translation>Poucos pontos: o ajuste exige ao menos {fewest} de cada variável, e há {primary} e {secondary}. Adicione pontos, ou informe os três variogramas.</translation>
  </message>
  <message>
    <source>Too few points: the trend '{formula}' has {count} coefficients, so it needs at least {needed} points, and there are {samples}. Use fewer terms or a lower degree.</source>
    <translation>Poucos pontos: a tendência '{formula}' tem {count} coeficientes, então precisa de ao menos {needed} pontos, e há {samples}. Use menos termos ou um grau menor.</translation>
  </message>
  <message>
    <source>Too few points: there are {count} in the open, and fitting a variogram needs at least {needed}. Check that the barriers are the land and not the water, or give the variogram.</source>
    <translation>Poucos pontos: há {count} na área aberta, e ajustar um variograma exige ao menos {needed}. Verifique se as barreiras são a terra e não a água, ou informe o variograma.</translation>
  </message>
  <message>
    <source>Too few points: there are {samples} at {places}, and fitting a variogram needs at least {needed} at 3 places. Give the variogram instead.</source>
    <translation>Poucos pontos: há {samples} em {places}, e ajustar um variograma exige ao menos {needed} em 3 locais. Informe você o variograma.</translation>
  </message>
  <message>
    <source>Too few points: this GAM needs at least {needed}, and there are {count}. Use fewer terms.</source>
    <translation>Poucos pontos: este GAM precisa de ao menos {needed}, e há {count}. Use menos termos.</translation>
  </message>
  <message>
    <source>Too few points: trees need at least {needed}, and 50 or more to be useful; there are {count} places. Use inverse distance or a spline.</source>
    <translation>Poucos pontos: árvores precisam de ao menos {needed}, e de 50 ou mais para serem úteis; há {count} locais. Use o inverso da distância ou um spline.</translation>
  </message>
  <message>
    <source>Tracks</source>
    <translation>Passadas</translation>
  </message>
  <message>
    <source>Tracks were to be levelled, but the points do not lie along passes, so they are used as they are.</source>
    <translation>Foi pedido nivelar as passadas, mas os pontos não seguem passadas, então são usados como estão.</translation>
  </message>
  <message>
    <source>Transform</source>
    <translation>Transformação</translation>
  </message>
  <message>
    <source>Transform offset</source>
    <translation>Constante da transformação</translation>
  </message>
  <message>
    <source>Transform: none is needed (skewness {skewness:.2f}).</source>
    <translation>Transformação: não é necessária (assimetria {skewness:.2f}).</translation>
  </message>
  <message>
    <source>Transform: the values are skewed ({skewness:.2f}), so try the {transform} transform.</source>
    <translation>Transformação: os valores são assimétricos ({skewness:.2f}), então tente {transform} como transformação.</translation>
  </message>
  <message>
    <source>Transform: {description}</source>
    <translation>Transformação: {description}</translation>
  </message>
  <message>
    <source>Transform: {description}{shift}. The model's parameters are on that scale; predictions and scores are in the field's own units.</source>
    <translation>Transformação: {description}{shift}. Os parâmetros do modelo estão nessa escala; as predições e métricas, nas unidades do campo.</translation>
  </message>
  <message>
    <source>Tree</source>
    <translation>Árvore</translation>
  </message>
  <message>
    <source>Trees</source>
    <translation>Árvores</translation>
  </message>
  <message>
    <source>Trend</source>
    <translation>Tendência</translation>
  </message>
  <message>
    <source>Trend by GLS: {formula}. The map is the trend alone.</source>
    <translation>Tendência por GLS: {formula}. O mapa é só a tendência.</translation>
  </message>
  <message>
    <source>Trend by OLS: {formula}. R² {r2:.4f}, residual error {error:.4g}, AIC {aic:.2f}.</source>
    <translation>Tendência por OLS: {formula}. R² {r2:.4f}, erro residual {error:.4g}, AIC {aic:.2f}.</translation>
  </message>
  <message>
    <source>Trend surface</source>
    <translation>Superfície de tendência</translation>
  </message>
  <message>
    <source>Trend: {formula}, fitted for each step.</source>
    <translation>Tendência: {formula}, ajustada para cada passo.</translation>
  </message>
  <message>
    <source>Trend: {formula}.</source>
    <translation>Tendência: {formula}.</translation>
  </message>
  <message>
    <source>Trend: {terms}.</source>
    <translation>Tendência: {terms}.</translation>
  </message>
  <message>
    <source>True</source>
    <translation>sim</translation>
  </message>
  <message>
    <source>Try another variogram.</source>
    <translation>Tente outro variograma.</translation>
  </message>
  <message>
    <source>Tune</source>
    <translation>Otimizar</translation>
  </message>
  <message>
    <source>Tuning.</source>
    <translation>Otimização.</translation>
  </message>
  <message>
    <source>Two outputs are set to the same file, {path}. Give each its own.</source>
    <translation>Duas saídas apontam para o mesmo arquivo, {path}. Dê um próprio a cada uma.</translation>
  </message>
  <message>
    <source>US survey feet</source>
    <translation>pés topográficos dos EUA</translation>
  </message>
  <message>
    <source>US survey foot</source>
    <translation>pé topográfico dos EUA</translation>
  </message>
  <message>
    <source>UTF-8 mixed with Windows-1252</source>
    <translation>UTF-8 misturado com Windows-1252</translation>
  </message>
  <message>
    <source>Uncertainty (standard deviation)</source>
    <translation>Incerteza (desvio padrão)</translation>
  </message>
  <message>
    <source>Under the smallest area, but kept because no other zone touches them: {pieces}.</source>
    <translation>Abaixo da área mínima, mas mantidos porque não tocam outra zona: {pieces}.</translation>
  </message>
  <message>
    <source>Unsampled classes</source>
    <translation>Classes sem amostras</translation>
  </message>
  <message>
    <source>Unset fits the nugget.</source>
    <translation>Se não definido, o efeito pepita é ajustado.</translation>
  </message>
  <message>
    <source>Unset follows the template, the first covariate or the points. Lon/lat points get a metric CRS.</source>
    <translation>Se não definido, segue o raster modelo, a primeira covariável ou os pontos. Pontos em longitude e latitude recebem um SRC métrico.</translation>
  </message>
  <message>
    <source>Unset follows the template, the first covariate, the mask or the points.</source>
    <translation>Se não definida, segue o raster modelo, a primeira covariável, a máscara ou os pontos.</translation>
  </message>
  <message>
    <source>Unset selects it by generalised cross-validation. 0 passes exactly through the samples.</source>
    <translation>Se não definida, é escolhida por validação cruzada generalizada. Com 0, passa exatamente pelas amostras.</translation>
  </message>
  <message>
    <source>Unset tries all that apply and are installed.</source>
    <translation>Se não definido, testa todos os aplicáveis que estiverem instalados.</translation>
  </message>
  <message>
    <source>Updating the preview…</source>
    <translation>Atualizando a prévia…</translation>
  </message>
  <message>
    <source>Upper 95%</source>
    <translation>Superior 95%</translation>
  </message>
  <message>
    <source>Upper limit</source>
    <translation>Limite superior</translation>
  </message>
  <message>
    <source>Upper quartile</source>
    <translation>Quartil superior</translation>
  </message>
  <message>
    <source>Use 3-D kriging (kriging3d), or map one depth interval at a time: {how}.</source>
    <translation>Use Krigagem 3D (kriging3d), ou mapeie um intervalo de profundidade por vez: {how}.</translation>
  </message>
  <message>
    <source>Use Map series (mapseries) for a map of each date, or map one date at a time: {how}.</source>
    <translation>Use Série de mapas (mapseries) para um mapa de cada data, ou mapeie uma data por vez: {how}.</translation>
  </message>
  <message>
    <source>Use Map series (mapseries) for a map of each kind, or map one kind at a time: {how}.</source>
    <translation>Use Série de mapas (mapseries) para um mapa de cada tipo, ou mapeie um tipo por vez: {how}.</translation>
  </message>
  <message>
    <source>Use it before mapping new data. It names suspect points by feature id, and changes nothing.</source>
    <translation>Use antes de mapear dados novos. Aponta os pontos suspeitos pelo id da feição e não altera nada.</translation>
  </message>
  <message>
    <source>Use it before mapping raw data. Non-detects, and hot spots of several neighbouring values, are kept.</source>
    <translation>Use antes de mapear dados brutos. Os valores não detectados e os focos de vários valores vizinhos são mantidos.</translation>
  </message>
  <message>
    <source>Use it first, when you have about 30 or more samples and no covariates.</source>
    <translation>Use primeiro, quando tiver cerca de 30 amostras ou mais e nenhuma covariável.</translation>
  </message>
  <message>
    <source>Use it first. The report says what it used, and how much each covariate helped.</source>
    <translation>Use-o primeiro. O relatório diz o que foi usado e quanto cada covariável ajudou.</translation>
  </message>
  <message>
    <source>Use it for a gauge network, monitoring wells, or all the elements of a soil report. With polygons it gives each one's mean for every date, such as a catchment's daily rainfall, and needs no raster.</source>
    <translation>Use para uma rede de pluviômetros, poços de monitoramento ou todos os elementos de uma análise de solo. Com polígonos, dá a média de cada um em cada data, como a chuva diária de uma bacia, sem precisar de raster.</translation>
  </message>
  <message>
    <source>Use it for a quick look, or when there are too few points for anything else. It never leaves the range of the data.</source>
    <translation>Use para uma visão rápida, ou quando houver poucos pontos para outro método. Nunca sai da faixa dos dados.</translation>
  </message>
  <message>
    <source>Use it for lakes and estuaries, with the water as the mask, and for faults and walls.</source>
    <translation>Use para lagos e estuários, com a água como máscara, e para falhas e muros.</translation>
  </message>
  <message>
    <source>Use it for limits and standards, when the data has outliers or many values below detection.</source>
    <translation>Use para limites e normas, quando os dados têm valores atípicos ou muitos abaixo do limite de detecção.</translation>
  </message>
  <message>
    <source>Use it for management zones from maps of yield or soil, or for areas above a legal limit.</source>
    <translation>Use para zonas de manejo a partir de mapas de produtividade ou de solo, ou para áreas acima de um limite legal.</translation>
  </message>
  <message>
    <source>Use it for smooth variables, such as climate or a water table, and when there are too few points for a variogram.</source>
    <translation>Use para variáveis suaves, como o clima ou um lençol freático, e quando houver poucos pontos para um variograma.</translation>
  </message>
  <message>
    <source>Use it for soil profiles, boreholes and casts, even if they were sampled at different depths.</source>
    <translation>Use para perfis de solo, sondagens e perfis de água, mesmo que amostrados em profundidades diferentes.</translation>
  </message>
  <message>
    <source>Use it for the area that each gauge or well stands for, or as a baseline.</source>
    <translation>Use para a área que cada pluviômetro ou poço representa, ou como referência.</translation>
  </message>
  <message>
    <source>Use it for the mean of a polygon, or its share above a threshold, with an interval, or to feed uncertainty into another model.</source>
    <translation>Use para a média de um polígono, ou a sua proporção acima de um limiar, com intervalo, ou para levar a incerteza a outro modelo.</translation>
  </message>
  <message>
    <source>Use it on a laboratory's or a logger's file as it came. Results such as &lt;0.05 are kept, mixed concentration units are converted, and the coordinates may be in a second table.</source>
    <translation>Use-o com o arquivo de um laboratório ou de um registrador tal como chegou. Resultados como &lt;0.05 são mantidos, unidades de concentração misturadas são convertidas e as coordenadas podem estar em uma segunda tabela.</translation>
  </message>
  <message>
    <source>Use it to describe a broad regional pattern or to test covariates. The degree is 1 unless there are covariates.</source>
    <translation>Use para descrever um padrão regional amplo ou testar covariáveis. O grau é 1, a menos que haja covariáveis.</translation>
  </message>
  <message>
    <source>Use it to explore relations that vary in space. With fields alone, it gives the local results and coefficient maps.</source>
    <translation>Use para explorar relações que variam no espaço. Só com campos, fornece os resultados locais e os mapas de coeficientes.</translation>
  </message>
  <message>
    <source>Use it to plan a second round of sampling. The report's curve shows how many more sites are worth taking.</source>
    <translation>Use para planejar uma segunda campanha de amostragem. A curva do relatório mostra quantos locais a mais valem a pena.</translation>
  </message>
  <message>
    <source>Use it to see where two methods, years or variables disagree.</source>
    <translation>Use para ver onde dois métodos, anos ou variáveis divergem.</translation>
  </message>
  <message>
    <source>Use it to study spatial structure, or to pass one variogram to several runs. With covariates it describes the residuals.</source>
    <translation>Use para estudar a estrutura espacial ou passar um variograma a várias execuções. Com covariáveis, descreve os resíduos.</translation>
  </message>
  <message>
    <source>Use it when a costly measurement has a cheap companion, at the same or other places. The report gives the gain.</source>
    <translation>Use quando uma medição cara tem uma auxiliar barata, nos mesmos locais ou em outros. O relatório informa o ganho.</translation>
  </message>
  <message>
    <source>Use it when covariates act in curved ways and you want to see each effect. An empty formula is s(x, y) and a smooth of each covariate.</source>
    <translation>Use quando as covariáveis agem de forma curva e você quer ver cada efeito. Uma fórmula vazia é s(x, y) e uma curva suave de cada covariável.</translation>
  </message>
  <message>
    <source>Use it when rasters explain part of the variable. With neighbours set, the trend is refitted locally.</source>
    <translation>Use quando rasters explicam parte da variável. Com vizinhos definidos, a tendência é reajustada localmente.</translation>
  </message>
  <message>
    <source>Use it when relations are linear but differ between parts of the data, and you want to read them.</source>
    <translation>Use quando as relações são lineares, mas diferem entre partes dos dados, e você quer poder lê-las.</translation>
  </message>
  <message>
    <source>Use it when you do not know which method suits your data. When the lead is within the noise, the simpler method wins.</source>
    <translation>Use quando não souber qual método convém aos seus dados. Quando a vantagem fica dentro do ruído, vence o método mais simples.</translation>
  </message>
  <message>
    <source>Use it when you need rules that people can read, for a number or a class.</source>
    <translation>Use quando precisar de regras fáceis de ler, para um número ou uma classe.</translation>
  </message>
  <message>
    <source>Use it when you want sound coefficients and separate maps of the trend and the residual, as well as the final map.</source>
    <translation>Use quando quiser coeficientes confiáveis e mapas separados da tendência e do resíduo, além do mapa final.</translation>
  </message>
  <message>
    <source>Use it with many covariates, or when they act in curved or interacting ways. Krige the residuals to add local detail.</source>
    <translation>Use com muitas covariáveis, ou quando elas agem de forma curva ou interagem. Krigar os resíduos acrescenta detalhe local.</translation>
  </message>
  <message>
    <source>Use only the selected features.</source>
    <translation>Usar apenas as feições selecionadas.</translation>
  </message>
  <message>
    <source>Used as it stands for every map. With a range in time, in days, as in 1 Exp(500, temporal=30), the dates are kriged together. Empty fits one.</source>
    <translation>Usado como está em todos os mapas. Com um alcance no tempo, em dias, como em 1 Exp(500, temporal=30), as datas são krigadas juntas. Vazio ajusta um.</translation>
  </message>
  <message>
    <source>User's accuracy</source>
    <translation>Acurácia do usuário</translation>
  </message>
  <message>
    <source>Using {count:,} points; {skipped:,} rows skipped.</source>
    <translation>Usando {count:,} pontos; {skipped:,} linhas ignoradas.</translation>
  </message>
  <message>
    <source>Usual choice</source>
    <translation>Opção usual</translation>
  </message>
  <message>
    <source>Validated in the same way, the RMSE is {ours} with them and {theirs} by ordinary kriging.</source>
    <translation>Validado do mesmo modo, o RMSE é {ours} com elas e {theirs} com krigagem ordinária.</translation>
  </message>
  <message>
    <source>Validation</source>
    <translation>Validação</translation>
  </message>
  <message>
    <source>Validation: the samples are clustered, so use spatial folds; random ones would flatter the map.</source>
    <translation>Validação: as amostras estão agrupadas, então use partições espaciais; as aleatórias favoreceriam o mapa.</translation>
  </message>
  <message>
    <source>Value</source>
    <translation>Valor</translation>
  </message>
  <message>
    <source>Value at the mask's edge</source>
    <translation>Valor na borda da máscara</translation>
  </message>
  <message>
    <source>Values</source>
    <translation>Valores</translation>
  </message>
  <message>
    <source>Values carry around the barriers, and not across them.</source>
    <translation>Os valores passam ao redor das barreiras, e não através delas.</translation>
  </message>
  <message>
    <source>Values carry around the barriers, and not across them. No direction was sought.</source>
    <translation>Os valores passam ao redor das barreiras, e não através delas. Não se procurou uma direção.</translation>
  </message>
  <message>
    <source>Variable</source>
    <translation>Variável</translation>
  </message>
  <message>
    <source>Variance explained</source>
    <translation>Variância explicada</translation>
  </message>
  <message>
    <source>Variance explained (%)</source>
    <translation>Variância explicada (%)</translation>
  </message>
  <message>
    <source>Variance inflation factors, on centred terms. Above 10, a term mostly repeats the others.</source>
    <translation>Fatores de inflação da variância, com termos centrados. Acima de 10, um termo repete em grande parte os outros.</translation>
  </message>
  <message>
    <source>Variogram</source>
    <translation>Variograma</translation>
  </message>
  <message>
    <source>Variogram ({model}), fitted by {method}: {variogram}, with distances in {units}.</source>
    <translation>Variograma ({model}), ajustado por {method}: {variogram}, com distâncias em {units}.</translation>
  </message>
  <message>
    <source>Variogram away from the barriers, as given: {variogram}.</source>
    <translation>Variograma longe das barreiras, conforme informado: {variogram}.</translation>
  </message>
  <message>
    <source>Variogram away from the barriers, fitted by REML: {variogram}.</source>
    <translation>Variograma longe das barreiras, ajustado por REML: {variogram}.</translation>
  </message>
  <message>
    <source>Variogram cloud</source>
    <translation>Nuvem variográfica</translation>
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
    <translation>Variograma de todos os passos, conforme informado</translation>
  </message>
  <message>
    <source>Variogram of whitened residuals</source>
    <translation>Variograma dos resíduos branqueados</translation>
  </message>
  <message>
    <source>Variogram's shape, which each step scales</source>
    <translation>Forma do variograma, que cada passo escala</translation>
  </message>
  <message>
    <source>Variogram, as given: {variogram}, with distances in {units}.</source>
    <translation>Variograma, conforme informado: {variogram}, com distâncias em {units}.</translation>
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
    <translation>Variogramas dos resíduos da tendência, com o modelo: entre amostras de quase igual {axis}, e entre amostras do mesmo local.</translation>
  </message>
  <message>
    <source>Variograms, as given: primary {primary}; secondary {secondary}; cross {cross}.</source>
    <translation>Variogramas, conforme informado: primário {primary}; secundário {secondary}; cruzado {cross}.</translation>
  </message>
  <message>
    <source>Variograms, fitted by REML: primary {primary}; secondary {secondary}; cross {cross}.</source>
    <translation>Variogramas, ajustados por REML: primário {primary}; secundário {secondary}; cruzado {cross}.</translation>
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
    <translation>Peso nas lacunas</translation>
  </message>
  <message>
    <source>Weight near samples</source>
    <translation>Peso perto das amostras</translation>
  </message>
  <message>
    <source>Weighted error</source>
    <translation>Erro ponderado</translation>
  </message>
  <message>
    <source>Weighted least squares</source>
    <translation>Mínimos quadrados ponderados</translation>
  </message>
  <message>
    <source>What each site gains</source>
    <translation>O que cada local acrescenta</translation>
  </message>
  <message>
    <source>What stands between a text file's cells.</source>
    <translation>O que separa as células de um arquivo de texto.</translation>
  </message>
  <message>
    <source>What the maps share</source>
    <translation>O que os mapas compartilham</translation>
  </message>
  <message>
    <source>What the selected bandwidth minimises.</source>
    <translation>O que a largura de banda selecionada minimiza.</translation>
  </message>
  <message>
    <source>What to do with repeated places. Regressions and trees keep rows whose covariates differ.</source>
    <translation>O que fazer com locais repetidos. Regressões e árvores mantêm as linhas cujas covariáveis diferem.</translation>
  </message>
  <message>
    <source>Where a column names what each row measured, the one to keep. All are kept if empty.</source>
    <translation>Se uma coluna indica o que foi medido em cada linha, aquele a manter. Se vazio, todos são mantidos.</translation>
  </message>
  <message>
    <source>Where a condition holds, go left. Leaves marked … are split further; the text below has the whole tree.</source>
    <translation>Se a condição vale, vá para a esquerda. As folhas marcadas com … continuam se dividindo; o texto abaixo tem a árvore inteira.</translation>
  </message>
  <message>
    <source>Where the curve flattens, more zones gain little. The shares are from before small pieces were merged.</source>
    <translation>Onde a curva se achata, mais zonas acrescentam pouco. As proporções são de antes de unir os pedaços pequenos.</translation>
  </message>
  <message>
    <source>Where the helping variable was measured. It may be the same layer.</source>
    <translation>Onde a variável auxiliar foi medida. Pode ser a mesma camada.</translation>
  </message>
  <message>
    <source>Whether the range depends on direction. Automatic keeps it when the data supports it.</source>
    <translation>Se o alcance depende da direção. Automático a mantém quando os dados a sustentam.</translation>
  </message>
  <message>
    <source>Whether to remove the ends of passes, stops and overlaps. Automatic needs the layer's names and its values both to show a harvester.</source>
    <translation>Se as pontas das passadas, as paradas e as sobreposições são removidas. Automático precisa que os nomes da camada e seus valores indiquem uma colhedora.</translation>
  </message>
  <message>
    <source>Whitened residual</source>
    <translation>Resíduo branqueado</translation>
  </message>
  <message>
    <source>Why</source>
    <translation>Por quê</translation>
  </message>
  <message>
    <source>With all their attributes, unchanged.</source>
    <translation>Com todos os seus atributos, sem alterações.</translation>
  </message>
  <message>
    <source>With so many samples, each part of the map uses its nearest ones and a thinning of the farther ones. Slopes and contours may show where the parts meet.</source>
    <translation>Com tantas amostras, cada parte do mapa usa as mais próximas e uma seleção das distantes. Declividades e curvas de nível podem mostrar onde as partes se encontram.</translation>
  </message>
  <message>
    <source>With {count:,} points, at most {most:,} realisations fit in memory. Run several times with different seeds.</source>
    <translation>Com {count:,} pontos, no máximo {most:,} realizações cabem na memória. Execute várias vezes com sementes diferentes.</translation>
  </message>
  <message>
    <source>Without spatial correlation, the variogram would scatter around the grey line at all distances.</source>
    <translation>Sem correlação espacial, o variograma oscilaria em torno da linha cinza em todas as distâncias.</translation>
  </message>
  <message>
    <source>Words and codes that mean no value, such as MM, -999.</source>
    <translation>Palavras e códigos que significam sem valor, como MM, -999.</translation>
  </message>
  <message>
    <source>Write single depths like 0.1, 0.5, or intervals like 0-5, 5-15, in the depth field's units.</source>
    <translation>Escreva profundidades como 0.1, 0.5, ou intervalos como 0-5, 5-15, nas unidades do campo de profundidade.</translation>
  </message>
  <message>
    <source>X and Y are both in '{x}'</source>
    <translation>X e Y estão ambos em '{x}'</translation>
  </message>
  <message>
    <source>X column</source>
    <translation>Coluna X</translation>
  </message>
  <message>
    <source>X is '{x}' and Y is '{y}'</source>
    <translation>X é '{x}' e Y é '{y}'</translation>
  </message>
  <message>
    <source>Y column</source>
    <translation>Coluna Y</translation>
  </message>
  <message>
    <source>Yes</source>
    <translation>Sim</translation>
  </message>
  <message>
    <source>Yields at or below zero, and negative values of a variable that is clearly positive.</source>
    <translation>Produtividades nulas ou negativas, e valores negativos de uma variável claramente positiva.</translation>
  </message>
  <message>
    <source>You denied that {claim}.</source>
    <translation>Você descartou o seguinte: {claim}.</translation>
  </message>
  <message>
    <source>You do not need it before kriging, which fits its own. Use the same transform in both steps.</source>
    <translation>Não é necessário antes da krigagem, que ajusta o seu próprio. Use a mesma transformação nas duas etapas.</translation>
  </message>
  <message>
    <source>You said that {claim}.</source>
    <translation>Você informou que {claim}.</translation>
  </message>
  <message>
    <source>Zero</source>
    <translation>Zero</translation>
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
    <translation>Ver pontos suspeitos ({count})</translation>
  </message>
  <message>
    <source>a bandwidth of {length}</source>
    <translation>uma largura de banda de {length}</translation>
  </message>
  <message>
    <source>a closing parenthesis is missing.</source>
    <translation>falta um parêntese de fechamento.</translation>
  </message>
  <message>
    <source>a comma</source>
    <translation>uma vírgula</translation>
  </message>
  <message>
    <source>a comma or a point</source>
    <translation>uma vírgula ou um ponto</translation>
  </message>
  <message>
    <source>a covariate, a number or a function is expected here.</source>
    <translation>espera-se aqui uma covariável, um número ou uma função.</translation>
  </message>
  <message>
    <source>a curve in {axis} with {count} knots</source>
    <translation>uma curva em {axis} com {count} nós</translation>
  </message>
  <message>
    <source>a gain of {gain:.0%}</source>
    <translation>um ganho de {gain:.0%}</translation>
  </message>
  <message>
    <source>a minus sign lost or added</source>
    <translation>um sinal de menos perdido ou acrescentado</translation>
  </message>
  <message>
    <source>a missing coordinate, stored as 0</source>
    <translation>uma coordenada ausente, gravada como 0</translation>
  </message>
  <message>
    <source>a mistyped coordinate</source>
    <translation>uma coordenada digitada errado</translation>
  </message>
  <message>
    <source>a model's name (and decimals take a point, not a comma)</source>
    <translation>o nome de um modelo (e os decimais levam ponto, não vírgula)</translation>
  </message>
  <message>
    <source>a number outside I()</source>
    <translation>um número fora de I()</translation>
  </message>
  <message>
    <source>a partial sill</source>
    <translation>uma contribuição</translation>
  </message>
  <message>
    <source>a point</source>
    <translation>um ponto</translation>
  </message>
  <message>
    <source>a range</source>
    <translation>um alcance</translation>
  </message>
  <message>
    <source>a row of '{name}' was refused</source>
    <translation>uma linha de '{name}' foi recusada</translation>
  </message>
  <message>
    <source>a slipped digit or decimal point in {axis}</source>
    <translation>um dígito ou ponto decimal deslocado em {axis}</translation>
  </message>
  <message>
    <source>a term has a range in depth or in time, not both.</source>
    <translation>um termo tem alcance em profundidade ou no tempo, não em ambos.</translation>
  </message>
  <message>
    <source>a term is constant or collinear, or nearly, in the window, and was dropped there.</source>
    <translation>um termo é constante ou colinear, ou quase, na janela, e foi descartado ali.</translation>
  </message>
  <message>
    <source>a trend seems to run on beyond the samples' values. The map levels off there, and its intervals may not hold. To follow the trend, use Kriging with external drift and a degree of 1.</source>
    <translation>uma tendência parece continuar além dos valores das amostras. Ali o mapa se nivela, e seus intervalos podem não valer. Para seguir a tendência, use Krigagem com deriva externa e grau 1.</translation>
  </message>
  <message>
    <source>a trend surface</source>
    <translation>uma superfície de tendência</translation>
  </message>
  <message>
    <source>a trend term is constant, or nearly, among the neighbours, and was dropped there.</source>
    <translation>um termo da tendência é constante, ou quase, entre os vizinhos, e foi descartado ali.</translation>
  </message>
  <message>
    <source>adds little to the rest</source>
    <translation>acrescenta pouco ao restante</translation>
  </message>
  <message>
    <source>against the 1:1 line; 1 is perfect, 0 is no better than the mean</source>
    <translation>em relação à reta 1:1; 1 é perfeito, 0 não supera a média</translation>
  </message>
  <message>
    <source>all of '{column}' lies to the {side}, and so is negative</source>
    <translation>todo '{column}' fica a {side}, e portanto é negativo</translation>
  </message>
  <message>
    <source>all points</source>
    <translation>todos os pontos</translation>
  </message>
  <message>
    <source>all {count:,} points</source>
    <translation>todos os {count:,} pontos</translation>
  </message>
  <message>
    <source>an adaptive bandwidth of {count:,} points</source>
    <translation>uma largura de banda adaptativa de {count:,} pontos</translation>
  </message>
  <message>
    <source>anisotropy setting</source>
    <translation>opção de anisotropia</translation>
  </message>
  <message>
    <source>another table starts in row {number}, and should be left out</source>
    <translation>outra tabela começa na linha {number}, e deve ser omitida</translation>
  </message>
  <message>
    <source>applicable</source>
    <translation>aplicável</translation>
  </message>
  <message>
    <source>as a linear term</source>
    <translation>como termo linear</translation>
  </message>
  <message>
    <source>as given</source>
    <translation>conforme informado</translation>
  </message>
  <message>
    <source>at or below zero</source>
    <translation>em zero ou menos</translation>
  </message>
  <message>
    <source>bandwidth</source>
    <translation>largura de banda</translation>
  </message>
  <message>
    <source>below zero</source>
    <translation>abaixo de zero</translation>
  </message>
  <message>
    <source>best</source>
    <translation>ótimos</translation>
  </message>
  <message>
    <source>bisquare</source>
    <translation>biquadrado</translation>
  </message>
  <message>
    <source>block size</source>
    <translation>tamanho do bloco</translation>
  </message>
  <message>
    <source>but a few errors are many times the stated uncertainty, so do not rely on it near extreme values</source>
    <translation>mas alguns erros são muitas vezes maiores que a incerteza indicada, portanto não confie nela perto de valores extremos</translation>
  </message>
  <message>
    <source>but most errors are far smaller than the standard deviation suggests</source>
    <translation>mas a maioria dos erros é muito menor do que o desvio padrão sugere</translation>
  </message>
  <message>
    <source>bytes</source>
    <translation>bytes</translation>
  </message>
  <message>
    <source>bytes when unpacked</source>
    <translation>bytes quando descompactado</translation>
  </message>
  <message>
    <source>cells</source>
    <translation>células</translation>
  </message>
  <message>
    <source>censoring flags</source>
    <translation>indicadores de não detectado</translation>
  </message>
  <message>
    <source>characters in one cell</source>
    <translation>caracteres em uma célula</translation>
  </message>
  <message>
    <source>check them</source>
    <translation>verifique-os</translation>
  </message>
  <message>
    <source>check them, or try a transform</source>
    <translation>verifique-os, ou tente uma transformação</translation>
  </message>
  <message>
    <source>chords of the sphere, in metres</source>
    <translation>cordas da esfera, em metros</translation>
  </message>
  <message>
    <source>chosen by GCV</source>
    <translation>escolhida por GCV</translation>
  </message>
  <message>
    <source>circular</source>
    <translation>circular</translation>
  </message>
  <message>
    <source>columns</source>
    <translation>colunas</translation>
  </message>
  <message>
    <source>commas</source>
    <translation>vírgulas</translation>
  </message>
  <message>
    <source>content for a raster of this method</source>
    <translation>conteúdo para um raster deste método</translation>
  </message>
  <message>
    <source>coordinates</source>
    <translation>coordenadas</translation>
  </message>
  <message>
    <source>criterion</source>
    <translation>critério</translation>
  </message>
  <message>
    <source>cutoff</source>
    <translation>distância máxima</translation>
  </message>
  <message>
    <source>date or group</source>
    <translation>data ou grupo</translation>
  </message>
  <message>
    <source>dates</source>
    <translation>datas</translation>
  </message>
  <message>
    <source>degree</source>
    <translation>grau</translation>
  </message>
  <message>
    <source>degrees</source>
    <translation>graus</translation>
  </message>
  <message>
    <source>degrees among projected coordinates</source>
    <translation>graus entre coordenadas projetadas</translation>
  </message>
  <message>
    <source>depth</source>
    <translation>profundidade</translation>
  </message>
  <message>
    <source>each column of '{results}' from '{station}' on is a place, and its cells become rows</source>
    <translation>cada coluna de '{results}' a partir de '{station}' é um local, e suas células viram linhas</translation>
  </message>
  <message>
    <source>each on its own</source>
    <translation>cada um em separado</translation>
  </message>
  <message>
    <source>each polygon</source>
    <translation>cada polígono</translation>
  </message>
  <message>
    <source>each sample of '{sheet}' is a column</source>
    <translation>cada amostra de '{sheet}' é uma coluna</translation>
  </message>
  <message>
    <source>en</source>
    <translation>pt_BR</translation>
  </message>
  <message>
    <source>error of the whole predicted distribution; lower is better</source>
    <translation>erro de toda a distribuição predita; menor é melhor</translation>
  </message>
  <message>
    <source>errors</source>
    <translation>erros</translation>
  </message>
  <message>
    <source>estimation</source>
    <translation>estimação</translation>
  </message>
  <message>
    <source>estimator</source>
    <translation>estimador</translation>
  </message>
  <message>
    <source>evaluated by a far-field expansion. It is approximate, and was checked to be within 1e-5 of direct.</source>
    <translation>avaliação por uma expansão de campo distante. É aproximada, e foi verificado que fica a menos de 1e-5 do cálculo direto.</translation>
  </message>
  <message>
    <source>expected {expected}.</source>
    <translation>esperava-se {expected}.</translation>
  </message>
  <message>
    <source>exponential</source>
    <translation>exponencial</translation>
  </message>
  <message>
    <source>factor takes exactly one argument.</source>
    <translation>factor recebe exatamente um argumento.</translation>
  </message>
  <message>
    <source>far from all other values</source>
    <translation>longe de todos os outros valores</translation>
  </message>
  <message>
    <source>feature id {id}</source>
    <translation>ID de feição {id}</translation>
  </message>
  <message>
    <source>feature id {id} at {x:.10g}, {y:.10g}</source>
    <translation>ID de feição {id} em {x:.10g}, {y:.10g}</translation>
  </message>
  <message>
    <source>feet</source>
    <translation>pés</translation>
  </message>
  <message>
    <source>filter the layer, or use Extract by attribute</source>
    <translation>filtre a camada, ou use Extrair por atributo</translation>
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
    <translation>pé</translation>
  </message>
  <message>
    <source>from {x:.7g}, {y:.7g} to {last_x:.7g}, {last_y:.7g}</source>
    <translation>de {x:.7g}, {y:.7g} a {last_x:.7g}, {last_y:.7g}</translation>
  </message>
  <message>
    <source>further axis</source>
    <translation>eixo adicional</translation>
  </message>
  <message>
    <source>gaussian</source>
    <translation>gaussiano</translation>
  </message>
  <message>
    <source>give only the right-hand side, without the variable and '~'.</source>
    <translation>informe só o lado direito, sem a variável nem '~'.</translation>
  </message>
  <message>
    <source>grows with the prediction</source>
    <translation>cresce com a predição</translation>
  </message>
  <message>
    <source>half the limit</source>
    <translation>metade do limite</translation>
  </message>
  <message>
    <source>in a part that the barriers cut off from every sample. They have the overall mean, with its full uncertainty.</source>
    <translation>em uma parte que as barreiras isolam de todas as amostras. Têm a média geral, com toda a sua incerteza.</translation>
  </message>
  <message>
    <source>in channels or corners too narrow for the lattice. They have the overall mean, with its full uncertainty.</source>
    <translation>em canais ou cantos estreitos demais para a malha. Têm a média geral, com toda a sua incerteza.</translation>
  </message>
  <message>
    <source>inside a barrier or outside the mask, by more than {length}</source>
    <translation>dentro de uma barreira ou fora da máscara, por mais de {length}</translation>
  </message>
  <message>
    <source>is the same everywhere</source>
    <translation>é igual em toda parte</translation>
  </message>
  <message>
    <source>it does not keep no-data</source>
    <translation>não preserva as células sem dados</translation>
  </message>
  <message>
    <source>it does not keep the CRS</source>
    <translation>não preserva o SRC</translation>
  </message>
  <message>
    <source>it does not keep the bands and their size</source>
    <translation>não preserva as bandas e seu tamanho</translation>
  </message>
  <message>
    <source>it does not keep the map's position</source>
    <translation>não preserva a posição do mapa</translation>
  </message>
  <message>
    <source>it does not keep the values</source>
    <translation>não preserva os valores</translation>
  </message>
  <message>
    <source>it expands to more than {most} terms. Use fewer interactions.</source>
    <translation>ela se expande para mais de {most} termos. Use menos interações.</translation>
  </message>
  <message>
    <source>it has a title above the header, so discard {lines}</source>
    <translation>há um título acima do cabeçalho, então descarte {lines}</translation>
  </message>
  <message>
    <source>it has more than {most} names, numbers and symbols. Shorten it.</source>
    <translation>tem mais de {most} nomes, números e símbolos. Encurte o texto.</translation>
  </message>
  <message>
    <source>it has more than {most} terms.</source>
    <translation>tem mais de {most} termos.</translation>
  </message>
  <message>
    <source>it has no usable sample.</source>
    <translation>não tem nenhuma amostra utilizável.</translation>
  </message>
  <message>
    <source>it is longer than {most:,} characters.</source>
    <translation>tem mais de {most:,} caracteres.</translation>
  </message>
  <message>
    <source>it is longer than {most:,} characters. Shorten it.</source>
    <translation>tem mais de {most:,} caracteres. Encurte o texto.</translation>
  </message>
  <message>
    <source>it is nested more than {most} deep. Simplify it.</source>
    <translation>tem mais de {most} níveis de aninhamento. Simplifique-a.</translation>
  </message>
  <message>
    <source>iterated GLS</source>
    <translation>GLS iterado</translation>
  </message>
  <message>
    <source>its columns are separated by {delimiter}</source>
    <translation>suas colunas são separadas por {delimiter}</translation>
  </message>
  <message>
    <source>its decimal separator is a comma</source>
    <translation>seu separador decimal é a vírgula</translation>
  </message>
  <message>
    <source>its encoding is UTF-16</source>
    <translation>sua codificação é UTF-16</translation>
  </message>
  <message>
    <source>keeping the fitted parameters</source>
    <translation>com os parâmetros ajustados</translation>
  </message>
  <message>
    <source>keeping {parts}, and refitting the rest</source>
    <translation>mantendo {parts} e reajustando o resto</translation>
  </message>
  <message>
    <source>kernel</source>
    <translation>núcleo</translation>
  </message>
  <message>
    <source>kilometre</source>
    <translation>quilômetro</translation>
  </message>
  <message>
    <source>kilometres</source>
    <translation>quilômetros</translation>
  </message>
  <message>
    <source>kind of difference</source>
    <translation>tipo de diferença</translation>
  </message>
  <message>
    <source>kind of steps</source>
    <translation>tipo de passos</translation>
  </message>
  <message>
    <source>lag width</source>
    <translation>passo</translation>
  </message>
  <message>
    <source>left out of the map</source>
    <translation>por isso fora do mapa</translation>
  </message>
  <message>
    <source>left out of the test</source>
    <translation>por isso fora do teste</translation>
  </message>
  <message>
    <source>linear</source>
    <translation>linear</translation>
  </message>
  <message>
    <source>little more than the trend</source>
    <translation>pouco mais que a tendência</translation>
  </message>
  <message>
    <source>log</source>
    <translation>logaritmo</translation>
  </message>
  <message>
    <source>lowers the error by {gain:.0%}</source>
    <translation>reduz o erro em {gain:.0%}</translation>
  </message>
  <message>
    <source>map cell to nearest sample</source>
    <translation>de célula do mapa à amostra mais próxima</translation>
  </message>
  <message>
    <source>map the median too</source>
    <translation>mapeie também a mediana</translation>
  </message>
  <message>
    <source>map units</source>
    <translation>unidades de mapa</translation>
  </message>
  <message>
    <source>mapped without '{name}', because no sample has their class of it.</source>
    <translation>mapeadas sem '{name}', porque nenhuma amostra tem a sua classe.</translation>
  </message>
  <message>
    <source>maximum likelihood</source>
    <translation>máxima verossimilhança</translation>
  </message>
  <message>
    <source>mean absolute error</source>
    <translation>erro absoluto médio</translation>
  </message>
  <message>
    <source>mean of observed minus predicted; 0 means no bias</source>
    <translation>média de observado menos predito; 0 é sem viés</translation>
  </message>
  <message>
    <source>mean squared error</source>
    <translation>erro quadrático médio</translation>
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
    <translation>coordenadas ausentes, gravadas como 0</translation>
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
    <translation>muito mais alto do que suas covariáveis sugerem</translation>
  </message>
  <message>
    <source>much higher than its neighbours</source>
    <translation>muito mais alto que seus vizinhos</translation>
  </message>
  <message>
    <source>much lower than its covariates suggest</source>
    <translation>muito mais baixo do que suas covariáveis sugerem</translation>
  </message>
  <message>
    <source>much lower than its neighbours</source>
    <translation>muito mais baixo que seus vizinhos</translation>
  </message>
  <message>
    <source>multi-level patches</source>
    <translation>blocos de vários níveis</translation>
  </message>
  <message>
    <source>natural logarithm</source>
    <translation>logaritmo natural</translation>
  </message>
  <message>
    <source>near 1 when the standard deviations are right</source>
    <translation>perto de 1 se os desvios padrão estão certos</translation>
  </message>
  <message>
    <source>nearby values are alike: use ordinary kriging.</source>
    <translation>valores próximos são parecidos: use a krigagem ordinária.</translation>
  </message>
  <message>
    <source>nearby values are no more alike than distant ones, so no method will do much better than the mean.</source>
    <translation>valores próximos não são mais parecidos que os distantes, então nenhum método será muito melhor que a média.</translation>
  </message>
  <message>
    <source>no</source>
    <translation>não</translation>
  </message>
  <message>
    <source>no CRS</source>
    <translation>sem SRC</translation>
  </message>
  <message>
    <source>no mean, because there is no geometry, or no open place with covariates there.</source>
    <translation>sem média, porque não há geometria, ou nenhum local aberto com covariáveis ali.</translation>
  </message>
  <message>
    <source>no-data, because covariate '{name}' has no value there.</source>
    <translation>sem dados, porque a covariável '{name}' não tem valor ali.</translation>
  </message>
  <message>
    <source>no-data, because no sample has class '{label}' of '{node}'.</source>
    <translation>sem dados, porque nenhuma amostra tem a classe '{label}' de '{node}'.</translation>
  </message>
  <message>
    <source>no-data, because their step is missing, or is not one that was mapped.</source>
    <translation>sem dados, porque seu passo está ausente ou não é um dos mapeados.</translation>
  </message>
  <message>
    <source>no-data, because there is no depth there.</source>
    <translation>sem dados, porque ali não há profundidade.</translation>
  </message>
  <message>
    <source>no-data, because they lie inside a barrier or outside the mask.</source>
    <translation>sem dados, por estarem dentro de uma barreira ou fora da máscara.</translation>
  </message>
  <message>
    <source>no-data, because too few samples lie within the radius. Raise it, or lower the minimum.</source>
    <translation>sem dados, porque há poucas amostras dentro do raio. Aumente-o, ou reduza o mínimo.</translation>
  </message>
  <message>
    <source>no-data, because {node} is undefined there.</source>
    <translation>sem dados, porque {node} é indefinido ali.</translation>
  </message>
  <message>
    <source>none</source>
    <translation>nenhuma</translation>
  </message>
  <message>
    <source>normal score</source>
    <translation>escore normal</translation>
  </message>
  <message>
    <source>not used</source>
    <translation>não usada</translation>
  </message>
  <message>
    <source>number</source>
    <translation>número</translation>
  </message>
  <message>
    <source>on a barrier line, where the side is not known: move them to their side</source>
    <translation>sobre uma linha de barreira, onde não se sabe o lado: mova-as para o seu lado</translation>
  </message>
  <message>
    <source>one of {allowed}</source>
    <translation>um de {allowed}</translation>
  </message>
  <message>
    <source>one variogram shape</source>
    <translation>uma forma de variograma</translation>
  </message>
  <message>
    <source>order of day and month</source>
    <translation>ordem de dia e mês</translation>
  </message>
  <message>
    <source>outside I(), ^ crosses terms. For a power, write I(a^2).</source>
    <translation>fora de I(), ^ cruza termos. Para uma potência, escreva I(a^2).</translation>
  </message>
  <message>
    <source>partly beyond a shore or without covariates, so the mean is that of the rest.</source>
    <translation>em parte além de uma margem ou sem covariáveis, então a média é a do restante.</translation>
  </message>
  <message>
    <source>pentaspherical</source>
    <translation>pentaesférico</translation>
  </message>
  <message>
    <source>place</source>
    <translation>local</translation>
  </message>
  <message>
    <source>policy for duplicates</source>
    <translation>regra para duplicados</translation>
  </message>
  <message>
    <source>poly takes one to four covariates and a degree, as in poly(x, y, 2).</source>
    <translation>poly recebe de uma a quatro covariáveis e um grau, como em poly(x, y, 2).</translation>
  </message>
  <message>
    <source>power</source>
    <translation>potência</translation>
  </message>
  <message>
    <source>projected coordinates among degrees</source>
    <translation>coordenadas projetadas entre graus</translation>
  </message>
  <message>
    <source>pure nugget</source>
    <translation>pepita pura</translation>
  </message>
  <message>
    <source>radians</source>
    <translation>radianos</translation>
  </message>
  <message>
    <source>random</source>
    <translation>aleatórios</translation>
  </message>
  <message>
    <source>regression kriging</source>
    <translation>krigagem com regressão</translation>
  </message>
  <message>
    <source>root mean squared error</source>
    <translation>raiz do erro quadrático médio</translation>
  </message>
  <message>
    <source>rough</source>
    <translation>rugoso</translation>
  </message>
  <message>
    <source>rough and very smooth together</source>
    <translation>rugoso e muito suave juntos</translation>
  </message>
  <message>
    <source>rough and very smooth, with a direction</source>
    <translation>rugoso e muito suave, com uma direção</translation>
  </message>
  <message>
    <source>rough, following the bins</source>
    <translation>rugoso, seguindo as classes de distância</translation>
  </message>
  <message>
    <source>row {row} holds names</source>
    <translation>a linha {row} contém nomes</translation>
  </message>
  <message>
    <source>row {row} holds units ({units})</source>
    <translation>a linha {row} contém unidades ({units})</translation>
  </message>
  <message>
    <source>rows</source>
    <translation>linhas</translation>
  </message>
  <message>
    <source>sample to nearest other sample</source>
    <translation>de amostra à outra mais próxima</translation>
  </message>
  <message>
    <source>search radius</source>
    <translation>raio de busca</translation>
  </message>
  <message>
    <source>selected by AICc</source>
    <translation>selecionada por AICc</translation>
  </message>
  <message>
    <source>selected by cross-validation</source>
    <translation>selecionada por validação cruzada</translation>
  </message>
  <message>
    <source>semicolons</source>
    <translation>ponto e vírgula</translation>
  </message>
  <message>
    <source>share inside the {level:g}% interval</source>
    <translation>proporção dentro do intervalo de {level:g}% de probabilidade</translation>
  </message>
  <message>
    <source>share of points given the right class</source>
    <translation>proporção de pontos com a classe certa</translation>
  </message>
  <message>
    <source>smooth</source>
    <translation>suave</translation>
  </message>
  <message>
    <source>smooth terms are s(a), s(a, b) and ti(a, b), each with an optional k=.</source>
    <translation>os termos suaves são s(a), s(a, b) e ti(a, b), cada um com um k= opcional.</translation>
  </message>
  <message>
    <source>smooth, around the barriers</source>
    <translation>suave, contornando as barreiras</translation>
  </message>
  <message>
    <source>so the map is less certain than it claims</source>
    <translation>então o mapa é menos certo do que afirma</translation>
  </message>
  <message>
    <source>so the map is more certain than it claims</source>
    <translation>então o mapa é mais certo do que afirma</translation>
  </message>
  <message>
    <source>so the secondary variable brings no gain</source>
    <translation>então a variável secundária não traz ganho</translation>
  </message>
  <message>
    <source>so the stated uncertainty errs on the safe side</source>
    <translation>então a incerteza informada peca pela cautela</translation>
  </message>
  <message>
    <source>so the stated uncertainty is about right</source>
    <translation>então a incerteza informada está aproximadamente correta</translation>
  </message>
  <message>
    <source>south</source>
    <translation>sul</translation>
  </message>
  <message>
    <source>space and time</source>
    <translation>espaço e tempo</translation>
  </message>
  <message>
    <source>spaces</source>
    <translation>espaços</translation>
  </message>
  <message>
    <source>spherical</source>
    <translation>esférico</translation>
  </message>
  <message>
    <source>square root</source>
    <translation>raiz quadrada</translation>
  </message>
  <message>
    <source>tabs</source>
    <translation>tabulações</translation>
  </message>
  <message>
    <source>terms must be joined with +.</source>
    <translation>os termos devem ser unidos com +.</translation>
  </message>
  <message>
    <source>test point to nearest training point</source>
    <translation>de ponto de teste ao de treino mais próximo</translation>
  </message>
  <message>
    <source>text</source>
    <translation>texto</translation>
  </message>
  <message>
    <source>the O of '{x}' is oeste or ouest, which is west, and not Ost</source>
    <translation>o O de '{x}' é oeste ou ouest, e não Ost, que é leste</translation>
  </message>
  <message>
    <source>the S of a zone means south, and not the latitude band from 32 to 40 degrees north</source>
    <translation>o S de um fuso significa sul, e não a faixa de latitude de 32 a 40 graus norte</translation>
  </message>
  <message>
    <source>the choice of transform</source>
    <translation>a escolha da transformação</translation>
  </message>
  <message>
    <source>the choice of what the steps share</source>
    <translation>a escolha do que os passos compartilham</translation>
  </message>
  <message>
    <source>the columns of '{sheet}' are lined up, so that a cell may hold spaces or be empty</source>
    <translation>as colunas de '{sheet}' estão alinhadas, de modo que uma célula pode ter espaços ou estar vazia</translation>
  </message>
  <message>
    <source>the covariates ({names}) matter, and not in a straight line: use the GAM, or a forest with kriged residuals.</source>
    <translation>as covariáveis ({names}) importam, e não em linha reta: use o GAM, ou uma floresta com resíduos krigados.</translation>
  </message>
  <message>
    <source>the covariates ({names}) matter: use {method}.</source>
    <translation>as covariáveis ({names}) importam: use {method}.</translation>
  </message>
  <message>
    <source>the data in raster '{name}'</source>
    <translation>os dados do raster '{name}'</translation>
  </message>
  <message>
    <source>the date in {names}</source>
    <translation>a data em {names}</translation>
  </message>
  <message>
    <source>the degree</source>
    <translation>o grau</translation>
  </message>
  <message>
    <source>the depth in {names}</source>
    <translation>a profundidade em {names}</translation>
  </message>
  <message>
    <source>the disk has only {free:,.0f} MB of free space</source>
    <translation>o disco só tem {free:,.0f} MB livres</translation>
  </message>
  <message>
    <source>the extent</source>
    <translation>a extensão</translation>
  </message>
  <message>
    <source>the file cannot be read back</source>
    <translation>o arquivo não pode ser relido</translation>
  </message>
  <message>
    <source>the first number in '{column}' is the latitude or the northing</source>
    <translation>o primeiro número de '{column}' é a latitude ou a coordenada norte</translation>
  </message>
  <message>
    <source>the first {count} of the {total:,} polygons</source>
    <translation>os primeiros {count} dos {total:,} polígonos</translation>
  </message>
  <message>
    <source>the fitted parameters</source>
    <translation>os parâmetros ajustados</translation>
  </message>
  <message>
    <source>the header, which is one name short, leaves out the first column, and not the last</source>
    <translation>o cabeçalho, ao qual falta um nome, omite a primeira coluna e não a última</translation>
  </message>
  <message>
    <source>the kind of measurement in {names}</source>
    <translation>o tipo de medição em {names}</translation>
  </message>
  <message>
    <source>the kriged probability fell outside 0 to 1, and was moved to the nearer end.</source>
    <translation>a probabilidade krigada caiu fora de 0 a 1, e foi levada ao extremo mais próximo.</translation>
  </message>
  <message>
    <source>the limit</source>
    <translation>o limite</translation>
  </message>
  <message>
    <source>the limit is {limit:,}</source>
    <translation>o limite é {limit:,}</translation>
  </message>
  <message>
    <source>the limit is {limit:,} (a setting of the provider)</source>
    <translation>o limite é {limit:,} (uma opção do provedor)</translation>
  </message>
  <message>
    <source>the map will be flat</source>
    <translation>o mapa será plano</translation>
  </message>
  <message>
    <source>the map will show the trend alone</source>
    <translation>o mapa mostrará só a tendência</translation>
  </message>
  <message>
    <source>the mask</source>
    <translation>a máscara</translation>
  </message>
  <message>
    <source>the normal score transform</source>
    <translation>a transformação escore normal</translation>
  </message>
  <message>
    <source>the one that needs no settings</source>
    <translation>o que não precisa de configuração</translation>
  </message>
  <message>
    <source>the other</source>
    <translation>a outra</translation>
  </message>
  <message>
    <source>the points</source>
    <translation>os pontos</translation>
  </message>
  <message>
    <source>the points of '{layer}'</source>
    <translation>os pontos de '{layer}'</translation>
  </message>
  <message>
    <source>the polygons of '{layer}'</source>
    <translation>os polígonos de '{layer}'</translation>
  </message>
  <message>
    <source>the power of a sum of terms</source>
    <translation>a potência de uma soma de termos</translation>
  </message>
  <message>
    <source>the raster</source>
    <translation>o raster</translation>
  </message>
  <message>
    <source>the rows that start with '{mark}' are comments, and no samples: row {rows}</source>
    <translation>as linhas que começam com '{mark}' são comentários, e não amostras: linha {rows}</translation>
  </message>
  <message>
    <source>the scale of ranks</source>
    <translation>a escala de postos</translation>
  </message>
  <message>
    <source>the secondary points</source>
    <translation>os pontos secundários</translation>
  </message>
  <message>
    <source>the sheet '{name}' holds the places</source>
    <translation>a planilha '{name}' contém os locais</translation>
  </message>
  <message>
    <source>the simplest</source>
    <translation>o mais simples</translation>
  </message>
  <message>
    <source>the simplest whose uncertainty is well calibrated</source>
    <translation>o mais simples com incerteza bem calibrada</translation>
  </message>
  <message>
    <source>the square root transform, which accepts zeros</source>
    <translation>a transformação raiz quadrada, que aceita zeros</translation>
  </message>
  <message>
    <source>the usual</source>
    <translation>a usual</translation>
  </message>
  <message>
    <source>the value of {name}</source>
    <translation>o valor de {name}</translation>
  </message>
  <message>
    <source>the values as they are</source>
    <translation>os valores como são</translation>
  </message>
  <message>
    <source>the values stand under their own titles, although most rows have more cells than the header</source>
    <translation>os valores estão sob seus próprios títulos, embora a maioria das linhas tenha mais células que o cabeçalho</translation>
  </message>
  <message>
    <source>the values' logarithms</source>
    <translation>os logaritmos dos valores</translation>
  </message>
  <message>
    <source>the values' square roots</source>
    <translation>as raízes quadradas dos valores</translation>
  </message>
  <message>
    <source>the {count} nearest points</source>
    <translation>os {count} pontos mais próximos</translation>
  </message>
  <message>
    <source>the {description} scale</source>
    <translation>a escala de {description} dos dados</translation>
  </message>
  <message>
    <source>the {driver} driver failed</source>
    <translation>o driver {driver} falhou</translation>
  </message>
  <message>
    <source>the {zone} at the start of '{x}' is the zone, and no part of the easting</source>
    <translation>o {zone} no início de '{x}' é o fuso, e não parte da coordenada leste</translation>
  </message>
  <message>
    <source>their logarithms</source>
    <translation>seus logaritmos</translation>
  </message>
  <message>
    <source>their positions</source>
    <translation>suas posições</translation>
  </message>
  <message>
    <source>their square roots</source>
    <translation>suas raízes quadradas</translation>
  </message>
  <message>
    <source>there are too few points for a sound variogram, so use a thin-plate spline or inverse distance.</source>
    <translation>há poucos pontos para um bom variograma, então use um spline de placa fina ou o inverso da distância.</translation>
  </message>
  <message>
    <source>there is a strong regional trend: use kriging with external drift and a degree of 1 or 2.</source>
    <translation>há uma forte tendência regional: use krigagem com deriva externa e grau 1 ou 2.</translation>
  </message>
  <message>
    <source>there is no covariate '{name}'. Add it, or use: {known}.</source>
    <translation>não existe a covariável '{name}'. Adicione-a, ou use: {known}.</translation>
  </message>
  <message>
    <source>there is nothing to remove this term from. To negate it, write I(-a).</source>
    <translation>não há de onde remover este termo. Para negá-lo, escreva I(-a).</translation>
  </message>
  <message>
    <source>these rows are notes, rules or repeated headers</source>
    <translation>estas linhas são notas, traços ou cabeçalhos repetidos</translation>
  </message>
  <message>
    <source>these rows are totals, and no samples</source>
    <translation>estas linhas são totais, e não amostras</translation>
  </message>
  <message>
    <source>these rows are totals, though they do not add up</source>
    <translation>estas linhas são totais, embora não batam</translation>
  </message>
  <message>
    <source>this function takes exactly one argument, with no name.</source>
    <translation>esta função recebe exatamente um argumento, sem nome.</translation>
  </message>
  <message>
    <source>this term uses no covariate.</source>
    <translation>este termo não usa nenhuma covariável.</translation>
  </message>
  <message>
    <source>through a forest</source>
    <translation>por meio de uma floresta</translation>
  </message>
  <message>
    <source>time</source>
    <translation>tempo</translation>
  </message>
  <message>
    <source>transform</source>
    <translation>transformação</translation>
  </message>
  <message>
    <source>treatment of tracks</source>
    <translation>tratamento das passadas</translation>
  </message>
  <message>
    <source>two tables lie side by side, to be joined by '{column}' and '{other}'</source>
    <translation>há duas tabelas lado a lado, que se unem por '{column}' e '{other}'</translation>
  </message>
  <message>
    <source>unlike any sample</source>
    <translation>diferente de toda amostra</translation>
  </message>
  <message>
    <source>validation scheme</source>
    <translation>esquema de validação</translation>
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
    <translation>alcance do variograma</translation>
  </message>
  <message>
    <source>vertical bars</source>
    <translation>barras verticais</translation>
  </message>
  <message>
    <source>way of sharing</source>
    <translation>forma de compartilhar</translation>
  </message>
  <message>
    <source>weighted least squares</source>
    <translation>mínimos quadrados ponderados</translation>
  </message>
  <message>
    <source>west</source>
    <translation>oeste</translation>
  </message>
  <message>
    <source>where {node} is undefined</source>
    <translation>onde {node} é indefinido</translation>
  </message>
  <message>
    <source>with everything refitted each time</source>
    <translation>com tudo reajustado a cada vez</translation>
  </message>
  <message>
    <source>with no usable geometry</source>
    <translation>sem geometria utilizável</translation>
  </message>
  <message>
    <source>with no value in '{name}'</source>
    <translation>sem valor em '{name}'</translation>
  </message>
  <message>
    <source>with no value in {counts}</source>
    <translation>sem valor em {counts}</translation>
  </message>
  <message>
    <source>with no value of covariate '{name}'</source>
    <translation>sem valor da covariável '{name}'</translation>
  </message>
  <message>
    <source>with no {level}</source>
    <translation>sem {level}</translation>
  </message>
  <message>
    <source>x and y swapped</source>
    <translation>x e y trocados</translation>
  </message>
  <message>
    <source>x and y swapped, and a wrong sign</source>
    <translation>x e y trocados, e um sinal errado</translation>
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
    <translation>sim</translation>
  </message>
  <message>
    <source>zero</source>
    <translation>zero</translation>
  </message>
  <message>
    <source>{azimuth:g}° from north</source>
    <translation>{azimuth:g}° a partir do norte</translation>
  </message>
  <message>
    <source>{both} is to be mapped, so it cannot be a covariate too. Remove it from one of the lists.</source>
    <translation>{both} será mapeado, então não pode ser também covariável. Remova-o de uma das listas.</translation>
  </message>
  <message>
    <source>{cause} {how_to_add}, and tick 'Decimal separator is comma'.</source>
    <translation>{cause} {how_to_add}, e marque 'O separador decimal é a vírgula'.</translation>
  </message>
  <message>
    <source>{cells} of '{column}'</source>
    <translation>{cells} de '{column}'</translation>
  </message>
  <message>
    <source>{columns:,} by {rows:,} cells of {size} {units}, in {name}</source>
    <translation>{columns:,} por {rows:,} células de {size} {units}, em {name}</translation>
  </message>
  <message>
    <source>{columns} are swapped</source>
    <translation>{columns} estão trocadas</translation>
  </message>
  <message>
    <source>{columns} are swapped, as they seem to be in {crs}</source>
    <translation>{columns} estão trocadas, como parece ocorrer em {crs}</translation>
  </message>
  <message>
    <source>{columns} hold degrees and minutes run together, as in {x:.10g}, {y:.10g}</source>
    <translation>{columns} contêm graus e minutos juntos, como em {x:.10g}, {y:.10g}</translation>
  </message>
  <message>
    <source>{columns} hold degrees, minutes and seconds run together, as in {x:.10g}, {y:.10g}</source>
    <translation>{columns} contêm graus, minutos e segundos juntos, como em {x:.10g}, {y:.10g}</translation>
  </message>
  <message>
    <source>{columns} hold values such as {x:.10g}, {y:.10g}</source>
    <translation>{columns} contêm valores como {x:.10g}, {y:.10g}</translation>
  </message>
  <message>
    <source>{columns} hold whole degrees, whose minutes and any seconds are in {parts}</source>
    <translation>{columns} contêm graus inteiros, cujos minutos e eventuais segundos estão em {parts}</translation>
  </message>
  <message>
    <source>{columns} were not used. To use them, set the X and Y columns and their CRS.</source>
    <translation>{columns} não foram usadas. Para usá-las, defina as colunas X e Y e seu SRC.</translation>
  </message>
  <message>
    <source>{columns}, taken as longitude and latitude in WGS 84 (EPSG:4326). For another datum, set the CRS</source>
    <translation>{columns}, tomadas como longitude e latitude em WGS 84 (EPSG:4326). Para outro datum, defina o SRC</translation>
  </message>
  <message>
    <source>{count:,} points in {times:,} maps make {total:,} rows, and the limit is {most_points:,}. Use fewer.</source>
    <translation>{count:,} pontos em {times:,} mapas dão {total:,} linhas, e o limite é {most_points:,}. Use menos.</translation>
  </message>
  <message>
    <source>{count:,} points of '{name}' help, with a correlation of {correlation:.2f} in the model.</source>
    <translation>{count:,} pontos de '{name}' ajudam, com correlação de {correlation:.2f} no modelo.</translation>
  </message>
  <message>
    <source>{count:,} realisations, with seed {seed}.</source>
    <translation>{count:,} realizações, com a semente {seed}.</translation>
  </message>
  <message>
    <source>{count:,} trees on {names}, with {tried} tried at each split and a node size of {size}{tuned}.</source>
    <translation>{count:,} árvores sobre {names}, testando {tried} em cada divisão e com tamanho de nó de {size}{tuned}.</translation>
  </message>
  <message>
    <source>{count:,} used, {skipped:,} skipped</source>
    <translation>{count:,} usados, {skipped:,} ignorados</translation>
  </message>
  <message>
    <source>{count} ended early, and the last columns were left empty: {rows}.</source>
    <translation>{count} com fim antecipado, e as últimas colunas ficaram vazias: {rows}.</translation>
  </message>
  <message>
    <source>{count} folds of whole passes</source>
    <translation>{count} partições de passadas inteiras</translation>
  </message>
  <message>
    <source>{count} new sites would lower the mean kriging variance from {before:.4g} to {after:.4g}.{scale}</source>
    <translation>{count} novos locais baixariam a variância média de krigagem de {before:.4g} para {after:.4g}.{scale}</translation>
  </message>
  <message>
    <source>{count} of '{table}' without usable coordinates, kept with no geometry and so left out of maps: {rows}.</source>
    <translation>{count} de '{table}' sem coordenadas utilizáveis, que ficam sem geometria e fora dos mapas: {rows}.</translation>
  </message>
  <message>
    <source>{count} random folds</source>
    <translation>{count} partições aleatórias</translation>
  </message>
  <message>
    <source>{count} spatial folds</source>
    <translation>{count} partições espaciais</translation>
  </message>
  <message>
    <source>{count} zones are suggested, because the values fall into that many natural groups, which explain {explained:.0%} of the variance.</source>
    <translation>{count} zonas é o sugerido, porque os valores formam esse número de grupos naturais, que explicam {explained:.0%} da variância.</translation>
  </message>
  <message>
    <source>{count} zones are suggested: they explain {explained:.0%} of the variance, and one more would add only {gain:.0%}. The values form no natural groups, so choose the number that you can manage.</source>
    <translation>{count} zonas é o sugerido: explicam {explained:.0%} da variância, e mais uma só acrescentaria {gain:.0%}. Os valores não formam grupos naturais, então escolha o número que você consegue manejar.</translation>
  </message>
  <message>
    <source>{criterion} against the {setting}, with the choice in red.</source>
    <translation>{criterion} contra {setting}, com a escolha em vermelho.</translation>
  </message>
  <message>
    <source>{features} of '{layer}' had an invalid geometry, and a repaired copy was used (feature ids {ids}).</source>
    <translation>{features} de '{layer}' com geometria inválida; foi usada uma cópia reparada (IDs de feições {ids}).</translation>
  </message>
  <message>
    <source>{fields} tell them apart.</source>
    <translation>{fields} as distinguem.</translation>
  </message>
  <message>
    <source>{fields} tells them apart.</source>
    <translation>{fields} as distingue.</translation>
  </message>
  <message>
    <source>{gaps} among the numbers of '{column}' means no value</source>
    <translation>{gaps} entre os números de '{column}' significa sem valor</translation>
  </message>
  <message>
    <source>{given!r} is not a known {setting}. Use one of: {choices}.</source>
    <translation>{given!r} não é válido como {setting}. Use um de: {choices}.</translation>
  </message>
  <message>
    <source>{given} distorts distances, so they are measured in metres in {chosen}.</source>
    <translation>{given} distorce as distâncias, então elas são medidas em metros em {chosen}.</translation>
  </message>
  <message>
    <source>{holding}, which are degrees, but {crs} is projected. Set the CRS to the system that the file is in, such as EPSG:4326.</source>
    <translation>{holding}, que são graus, mas {crs} é projetado. Defina como SRC o sistema em que o arquivo está, como EPSG:4326.</translation>
  </message>
  <message>
    <source>{holding}, which are not degrees as {crs} needs. Set a projected CRS.</source>
    <translation>{holding}, que não são graus como {crs} exige. Defina um SRC projetado.</translation>
  </message>
  <message>
    <source>{holding}, which are projected, unless they are degrees that lost their decimal point.</source>
    <translation>{holding}, que são projetadas, a menos que sejam graus que perderam o ponto decimal.</translation>
  </message>
  <message>
    <source>{holding}, which are projected.</source>
    <translation>{holding}, que são projetadas.</translation>
  </message>
  <message>
    <source>{holding}, which could be degrees (EPSG:4326) or a grid.</source>
    <translation>{holding}, que podem ser graus (EPSG:4326) ou uma grade.</translation>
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
    <translation>{marks} em '{flag}' marca um limite, de modo que '{result}' recebe ali um &lt; ou um &gt;</translation>
  </message>
  <message>
    <source>{method} error</source>
    <translation>{method} erro</translation>
  </message>
  <message>
    <source>{method} estimate</source>
    <translation>{method} (estimativa)</translation>
  </message>
  <message>
    <source>{method}, from {count} samples.</source>
    <translation>{method}, a partir de {count} amostras.</translation>
  </message>
  <message>
    <source>{missing:.0%} of the mask has no data in some raster, and was given to the nearest zones.</source>
    <translation>{missing:.0%} da máscara não tem dados em algum raster, e foi atribuído às zonas mais próximas.</translation>
  </message>
  <message>
    <source>{models}, anisotropic</source>
    <translation>{models}, anisotrópico</translation>
  </message>
  <message>
    <source>{model} has no range, so it cannot have one in {axis}. Use a model with a sill.</source>
    <translation>{model} não tem alcance, então não pode tê-lo em {axis}. Use um modelo com patamar.</translation>
  </message>
  <message>
    <source>{model} has no range.</source>
    <translation>{model} não tem alcance.</translation>
  </message>
  <message>
    <source>{model} takes {allowed}, each at most once.</source>
    <translation>{model} aceita {allowed}, cada um no máximo uma vez.</translation>
  </message>
  <message>
    <source>{model}, along {azimuth}°</source>
    <translation>{model}, na direção {azimuth}°</translation>
  </message>
  <message>
    <source>{moran}, with the 8 nearest points. 0 is no pattern, and 1 a smooth one.</source>
    <translation>{moran}, com os 8 pontos mais próximos. 0 é nenhum padrão, e 1 um padrão suave.</translation>
  </message>
  <message>
    <source>{name} as {place}</source>
    <translation>{name} como {place}</translation>
  </message>
  <message>
    <source>{name}() is a smooth term, which only the GAM takes, and not in interactions.</source>
    <translation>{name}() é um termo suave, que só o GAM aceita, e não em interações.</translation>
  </message>
  <message>
    <source>{name}; unit: {unit}</source>
    <translation>{name}; unidade: {unit}</translation>
  </message>
  <message>
    <source>{number:g} (feature id {id})</source>
    <translation>{number:g} (ID de feição {id})</translation>
  </message>
  <message>
    <source>{on_land:,} of the {count:,} samples lie inside the polygons of '{layer}'. Barrier polygons are what is not mapped, such as islands. Give a lake or a field as the mask instead.</source>
    <translation>{on_land:,} das {count:,} amostras estão dentro dos polígonos de '{layer}'. Os polígonos de barreira são o que não é mapeado, como ilhas. Informe um lago ou um talhão como máscara.</translation>
  </message>
  <message>
    <source>{placed:,} of {rows:,} rows have a place. CRS: {crs}.</source>
    <translation>{placed:,} de {rows:,} linhas têm local. SRC: {crs}.</translation>
  </message>
  <message>
    <source>{places} with several points; those that differ most are listed.</source>
    <translation>{places} com vários pontos; são listados os que mais diferem.</translation>
  </message>
  <message>
    <source>{points} outside the map's extent: not shown, but used, since they inform its edges.</source>
    <translation>{points} fora da extensão do mapa: não aparecem, mas são usados, pois informam sobre suas bordas.</translation>
  </message>
  <message>
    <source>{points} share {places} (duplicates; feature ids {ids}).</source>
    <translation>{points} compartilham {places} (duplicados; IDs de feições {ids}).</translation>
  </message>
  <message>
    <source>{points} share {places}, to within {length} (duplicates; feature ids {ids}).</source>
    <translation>{points} compartilham {places}, com margem de {length} (duplicados; IDs de feições {ids}).</translation>
  </message>
  <message>
    <source>{points} within {length}</source>
    <translation>{points} a menos de {length}</translation>
  </message>
  <message>
    <source>{polygons} beyond the map's edge, and {empty:,} with no cell at all. Statistics cover only the mapped cells: use the polygons as the mask too, or a smaller cell size.</source>
    <translation>{polygons} além da borda do mapa, e {empty:,} sem nenhuma célula. As estatísticas cobrem só as células mapeadas: use os polígonos também como máscara, ou células menores.</translation>
  </message>
  <message>
    <source>{question} Set 'Guesses' to {yes} or {no}.</source>
    <translation>{question} Defina 'Suposições' como {yes} ou {no}.</translation>
  </message>
  <message>
    <source>{reason} Nothing was replaced. The finished results are kept in {folders}.</source>
    <translation>{reason} Nada foi substituído. Os resultados concluídos estão guardados em {folders}.</translation>
  </message>
  <message>
    <source>{results} of {subject} in {unit} should be converted to {target}, limits too</source>
    <translation>{results} de {subject} em {unit} deve passar a {target}, os limites também</translation>
  </message>
  <message>
    <source>{samples} in channels or ponds too narrow for the lattice inform only the overall mean (feature ids {ids}).</source>
    <translation>{samples} em canais ou lagoas estreitos demais para a malha só contam para a média geral (IDs de feições {ids}).</translation>
  </message>
  <message>
    <source>{samples} on or just beyond a shore, by up to {length}, were taken to be at the nearest point in the open (feature ids {ids}).</source>
    <translation>{samples} em uma margem ou logo além, até {length}: foi tomado o ponto aberto mais próximo (IDs de feições {ids}).</translation>
  </message>
  <message>
    <source>{share:.0%} of the map lies outside the sampled area, where it is little more than a guess. To leave that out, set 'Area to map' to 'Only the sampled area', or give a mask.</source>
    <translation>{share:.0%} do mapa fica fora da área amostrada, onde é pouco mais que um palpite. Para omitir isso, defina 'Área a mapear' como 'Só a área amostrada', ou informe uma máscara.</translation>
  </message>
  <message>
    <source>{share:.0%} of the rows were removed for doubtful values. Look at the removed rows, and switch off any check that does not suit this variable.</source>
    <translation>{share:.0%} das linhas foram removidas por valores duvidosos. Veja as linhas removidas e desative as verificações que não sirvam para esta variável.</translation>
  </message>
  <message>
    <source>{share:.0%} of the windows have a condition number above 30. There, terms are nearly collinear and single coefficients should not be interpreted.</source>
    <translation>{share:.0%} das janelas têm número de condição acima de 30. Ali os termos são quase colineares, e coeficientes isolados não devem ser interpretados.</translation>
  </message>
  <message>
    <source>{shown} and {more:,} more</source>
    <translation>{shown} e {more:,} outros</translation>
  </message>
  <message>
    <source>{shown} of {count:,} stray points and outliers. A lone extreme value may be real: check it.</source>
    <translation>{shown} de {count:,} pontos errados e atípicos. Um valor extremo isolado pode ser real: verifique-o.</translation>
  </message>
  <message>
    <source>{shown} were taken for different variables. If they are steps in time, set 'The maps are'.</source>
    <translation>{shown} foram tomados como variáveis diferentes. Se forem passos no tempo, defina 'Os mapas são'.</translation>
  </message>
  <message>
    <source>{shown} were taken for steps of one variable. If they are different ones, set 'The maps are'.</source>
    <translation>{shown} foram tomados como passos de uma variável. Se forem variáveis diferentes, defina 'Os mapas são'.</translation>
  </message>
  <message>
    <source>{source}: predictions of {label} typically miss by {rmse} (RMSE), with an R² of {r2}; the intervals hold {coverage:.0%}.</source>
    <translation>{source}: as predições de {label} costumam errar por {rmse} (RMSE), com R² de {r2}; os intervalos contêm {coverage:.0%}.</translation>
  </message>
  <message>
    <source>{source}: predictions of {name} typically miss by {rmse} (RMSE)</source>
    <translation>{source}: as predições de {name} costumam errar por {rmse} (RMSE)</translation>
  </message>
  <message>
    <source>{source}: the Brier score for {name} is {score:.3f}. 0 is perfect, and giving the overall share of {share:.0%} everywhere would score {baseline:.3f}.</source>
    <translation>{source}: o escore de Brier para {name} é {score:.3f}. 0 é perfeito, e dar em toda parte a proporção geral de {share:.0%} daria {baseline:.3f}.</translation>
  </message>
  <message>
    <source>{source}: {accuracy:.0%} of the held-out points get the right class of {name}.</source>
    <translation>{source}: {accuracy:.0%} dos pontos deixados de fora recebem a classe certa de {name}.</translation>
  </message>
  <message>
    <source>{steps} at {stations}, from {first} to {last}. Sharing: {title}.</source>
    <translation>{steps} em {stations}, de {first} a {last}. O que compartilham: {title}.</translation>
  </message>
  <message>
    <source>{subject}: {results} in {unit} could not be converted to {target}, the unit of most. Do not map them together: row {rows}.</source>
    <translation>{subject}: {results} em {unit} sem conversão possível para {target}, a unidade da maioria. Não os mapeie juntos: linha {rows}.</translation>
  </message>
  <message>
    <source>{subject}: {results} in {unit}, not converted to {target}. Do not map them together: row {rows}.</source>
    <translation>{subject}: {results} em {unit}, sem conversão para {target}. Não os mapeie juntos: linha {rows}.</translation>
  </message>
  <message>
    <source>{symbol!r} is not allowed here. Put names with unusual characters in backticks.</source>
    <translation>{symbol!r} não é permitido aqui. Ponha entre crases os nomes com caracteres incomuns.</translation>
  </message>
  <message>
    <source>{terms} uses nearly all its freedom, so it may be too smooth. Raise k, as in s(x, y, k=100).</source>
    <translation>{terms} usa quase toda a sua liberdade, então pode estar suave demais. Aumente k, como em s(x, y, k=100).</translation>
  </message>
  <message>
    <source>{term} needs at least {needed} distinct values. Use it as a linear or class term.</source>
    <translation>{term} precisa de ao menos {needed} valores distintos. Use-o como termo linear ou de classes.</translation>
  </message>
  <message>
    <source>{term} to k={k}</source>
    <translation>{term} para k={k}</translation>
  </message>
  <message>
    <source>{text}. But on {scale} they explain {r2:.0%}, so the pattern holds, and the error comes from a few extreme values: {advice}</source>
    <translation>{text}. Mas usando {scale} explicam {r2:.0%}, então o padrão se sustenta, e o erro vem de poucos valores extremos: {advice}</translation>
  </message>
  <message>
    <source>{text}. That is for the map as a whole, much of which is far from any sample. Among the samples they explain {r2_nearby:.0%}, so rely on the pattern there and not in the empty parts</source>
    <translation>{text}. Isso vale para o mapa inteiro, boa parte do qual fica longe de qualquer amostra. Entre as amostras explicam {r2_nearby:.0%}, portanto confie no padrão ali e não nas partes vazias</translation>
  </message>
  <message>
    <source>{text}. The {level:g}% intervals hold {coverage:.0%} of the held-out values, {judgement}.</source>
    <translation>{text}. Os intervalos de {level:g}% contêm {coverage:.0%} dos valores deixados de fora, {judgement}.</translation>
  </message>
  <message>
    <source>{title} cannot give the mean of a polygon. Use kriging, or the automatic map.</source>
    <translation>{title} não pode dar a média de um polígono. Use krigagem, ou o mapa automático.</translation>
  </message>
  <message>
    <source>{title} cannot give the means of blocks. Use kriging, or polygons.</source>
    <translation>{title} não pode dar as médias de blocos. Use krigagem, ou polígonos.</translation>
  </message>
  <message>
    <source>{title} cannot use measurement errors, so they were ignored. Kriging weighs samples by them.</source>
    <translation>{title} não pode usar erros de medição, por isso foram ignorados. A krigagem pondera as amostras por eles.</translation>
  </message>
  <message>
    <source>{title} has a transform of its own already. Give one or the other.</source>
    <translation>{title} já tem uma transformação própria. Informe uma ou outra.</translation>
  </message>
  <message>
    <source>{title} has no uncertainty of its own, so one was made from its cross-validated errors. It {spread}, however near a sample is.</source>
    <translation>{title} não tem incerteza própria, então ela foi obtida dos erros da validação cruzada. Ela {spread}, por mais perto que haja uma amostra.</translation>
  </message>
  <message>
    <source>{title} maps numbers, not classes. Use the random forest, a decision tree or the nearest neighbour.</source>
    <translation>{title} mapeia números, não classes. Use a floresta aleatória, uma árvore de decisão ou o vizinho mais próximo.</translation>
  </message>
  <message>
    <source>{title} must be refitted to leave a sample out. Use cross_validate.</source>
    <translation>{title} precisa ser reajustado para deixar uma amostra de fora. Use cross_validate.</translation>
  </message>
  <message>
    <source>{title} needs each sample's {level} as the covariate '{column}', and the samples have: {covariates}. Add it, or name the one that holds it.</source>
    <translation>{title} precisa do dado de {level} de cada amostra como covariável '{column}', e as amostras têm: {covariates}. Adicione-a, ou indique a que o contém.</translation>
  </message>
  <message>
    <source>{title} scores a little better (RMSE {its_rmse:.4g} against {rmse:.4g}, CRPS {its_crps:.4g} against {crps:.4g}), but of the {count} methods that are level within the noise, the winner is {merit}.</source>
    <translation>{title} pontua um pouco melhor (RMSE {its_rmse:.4g} contra {rmse:.4g}, CRPS {its_crps:.4g} contra {crps:.4g}), mas dos {count} métodos empatados dentro do ruído, o vencedor é {merit}.</translation>
  </message>
  <message>
    <source>{title} works on a surface, and the samples have a {axis} axis. Make it a covariate.</source>
    <translation>{title} trabalha sobre uma superfície, e as amostras têm {axis} como eixo. Torne-o uma covariável.</translation>
  </message>
  <message>
    <source>{title}: each on its own scale.</source>
    <translation>{title}: cada um em sua própria escala.</translation>
  </message>
  <message>
    <source>{title}: on one scale.</source>
    <translation>{title}: em uma só escala.</translation>
  </message>
  <message>
    <source>{total} ha are divided into {zones}, numbered from low to high.</source>
    <translation>{total} ha são divididos em {zones}, com números da mais baixa à mais alta.</translation>
  </message>
  <message>
    <source>{variables} at {stations}, each with a model of its own.</source>
    <translation>{variables} em {stations}, cada uma com seu próprio modelo.</translation>
  </message>
  <message>
    <source>{what} must be a whole number from {low} to {high}.</source>
    <translation>{what} deve ser um número inteiro de {low} a {high}.</translation>
  </message>
  <message>
    <source>{width} wide, up to {cutoff}</source>
    <translation>{width} de largura, até {cutoff}</translation>
  </message>
  <message>
    <source>≥ {last} (up to {most})</source>
    <translation>≥ {last} (até {most})</translation>
  </message>
</context>
<context>
  <name>geostatmap counted</name>
  <message numerus="yes">
    <source>cell</source>
    <translation><numerusform>célula</numerusform><numerusform>células</numerusform></translation>
  </message>
  <message numerus="yes">
    <source>feature</source>
    <translation><numerusform>feição</numerusform><numerusform>feições</numerusform></translation>
  </message>
  <message numerus="yes">
    <source>line</source>
    <translation><numerusform>linha</numerusform><numerusform>linhas</numerusform></translation>
  </message>
  <message numerus="yes">
    <source>non-detect</source>
    <translation><numerusform>não detectado</numerusform><numerusform>não detectados</numerusform></translation>
  </message>
  <message numerus="yes">
    <source>piece</source>
    <translation><numerusform>pedaço</numerusform><numerusform>pedaços</numerusform></translation>
  </message>
  <message numerus="yes">
    <source>place</source>
    <translation><numerusform>local</numerusform><numerusform>locais</numerusform></translation>
  </message>
  <message numerus="yes">
    <source>point</source>
    <translation><numerusform>ponto</numerusform><numerusform>pontos</numerusform></translation>
  </message>
  <message numerus="yes">
    <source>polygon</source>
    <translation><numerusform>polígono</numerusform><numerusform>polígonos</numerusform></translation>
  </message>
  <message numerus="yes">
    <source>profile</source>
    <translation><numerusform>perfil</numerusform><numerusform>perfis</numerusform></translation>
  </message>
  <message numerus="yes">
    <source>result</source>
    <translation><numerusform>resultado</numerusform><numerusform>resultados</numerusform></translation>
  </message>
  <message numerus="yes">
    <source>row</source>
    <translation><numerusform>linha</numerusform><numerusform>linhas</numerusform></translation>
  </message>
  <message numerus="yes">
    <source>sample</source>
    <translation><numerusform>amostra</numerusform><numerusform>amostras</numerusform></translation>
  </message>
  <message numerus="yes">
    <source>step</source>
    <translation><numerusform>passo</numerusform><numerusform>passos</numerusform></translation>
  </message>
  <message numerus="yes">
    <source>usable point</source>
    <translation><numerusform>ponto utilizável</numerusform><numerusform>pontos utilizáveis</numerusform></translation>
  </message>
  <message numerus="yes">
    <source>value</source>
    <translation><numerusform>valor</numerusform><numerusform>valores</numerusform></translation>
  </message>
  <message numerus="yes">
    <source>variable</source>
    <translation><numerusform>variável</numerusform><numerusform>variáveis</numerusform></translation>
  </message>
  <message numerus="yes">
    <source>zone</source>
    <translation><numerusform>zona</numerusform><numerusform>zonas</numerusform></translation>
  </message>
</context>
</TS>
