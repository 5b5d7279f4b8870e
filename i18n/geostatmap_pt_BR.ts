<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated. Corrections are welcome. -->
<TS version="2.1" language="pt_BR" sourcelanguage="en">
<context>
  <name>geostatmap</name>
  <message>
    <source>0 selects it. If adaptive, it is a number of points; otherwise, a distance.</source>
    <translation>0 a seleciona. Se for adaptativa, é um número de pontos; senão, uma distância.</translation>
  </message>
  <message>
    <source>1 where the covariates resemble some sample's; 0 where they are unlike any, and the map is a guess.</source>
    <translation>1 onde as covariáveis se parecem com as de alguma amostra; 0 onde não se parecem com nenhuma e o mapa é um palpite.</translation>
  </message>
  <message>
    <source>3-D kriging</source>
    <translation>Krigagem 3D</translation>
  </message>
  <message>
    <source>A band for each realisation.</source>
    <translation>Uma banda para cada realização.</translation>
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
    <source>A named band for each term's local coefficient.</source>
    <translation>Uma banda nomeada para o coeficiente local de cada termo.</translation>
  </message>
  <message>
    <source>A run is under way. Stop it and close?</source>
    <translation>Há uma execução em andamento. Interrompê-la e fechar?</translation>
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
    <source>AIC</source>
    <translation>AIC</translation>
  </message>
  <message>
    <source>AICc</source>
    <translation>AICc</translation>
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
    <source>Advanced</source>
    <translation>Avançado</translation>
  </message>
  <message>
    <source>Advice</source>
    <translation>Recomendação</translation>
  </message>
  <message>
    <source>After a run, makes a page with the map, its uncertainty and their legends.</source>
    <translation>Após uma execução, cria uma página com o mapa, sua incerteza e suas legendas.</translation>
  </message>
  <message>
    <source>All</source>
    <translation>Todas</translation>
  </message>
  <message>
    <source>All files</source>
    <translation>Todos os arquivos</translation>
  </message>
  <message>
    <source>All the other rows, with the field 'reason'.</source>
    <translation>Todas as outras linhas, com o motivo no campo 'reason'.</translation>
  </message>
  <message>
    <source>Anisotropy</source>
    <translation>Anisotropia</translation>
  </message>
  <message>
    <source>Answers to guesses and questions, as the log names them, such as west=no; totals=yes.</source>
    <translation>Respostas a suposições e perguntas, com os nomes do registro, como west=no; totals=yes.</translation>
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
    <source>Best method</source>
    <translation>Melhor método</translation>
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
    <source>Blend of the others</source>
    <translation>Combinação dos demais</translation>
  </message>
  <message>
    <source>Block size</source>
    <translation>Tamanho do bloco</translation>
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
    <translation>Limites de classe</translation>
  </message>
  <message>
    <source>Brier score</source>
    <translation>Escore de Brier</translation>
  </message>
  <message>
    <source>CRS of the coordinates</source>
    <translation>SRC das coordenadas</translation>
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
    <translation>Tamanho da célula</translation>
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
    <source>Chooses the predictors per split, the node size and the split rule by out-of-bag error.</source>
    <translation>Escolhe os preditores por divisão, o tamanho do nó e a regra de divisão pelo erro out-of-bag.</translation>
  </message>
  <message>
    <source>Circular</source>
    <translation>Circular</translation>
  </message>
  <message>
    <source>Class probabilities</source>
    <translation>Probabilidades das classes</translation>
  </message>
  <message>
    <source>Class rasters</source>
    <translation>Rasters de classes</translation>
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
    <source>Cloud</source>
    <translation>Nuvem</translation>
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
    <source>Comma</source>
    <translation>Vírgula</translation>
  </message>
  <message>
    <source>Committees</source>
    <translation>Comitês</translation>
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
    <source>Conditional simulation</source>
    <translation>Simulação condicional</translation>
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
    <source>Correlation</source>
    <translation>Correlação</translation>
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
    <source>Cressie-Hawkins</source>
    <translation>Cressie-Hawkins</translation>
  </message>
  <message>
    <source>Cross variogram</source>
    <translation>Variograma cruzado</translation>
  </message>
  <message>
    <source>Cross-validation</source>
    <translation>Validação cruzada</translation>
  </message>
  <message>
    <source>Cross-validation: predictions typically miss by {rmse} (RMSE), and R² is {r2}.</source>
    <translation>Validação cruzada: o erro típico das predições é {rmse} (RMSE) e o R² é {r2}.</translation>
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
    <source>Depth</source>
    <translation>Profundidade</translation>
  </message>
  <message>
    <source>Depths to map</source>
    <translation>Profundidades a mapear</translation>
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
    <source>Difference</source>
    <translation>Diferença</translation>
  </message>
  <message>
    <source>Different variables</source>
    <translation>Variáveis diferentes</translation>
  </message>
  <message>
    <source>Direction</source>
    <translation>Direção</translation>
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
    <source>Distance power</source>
    <translation>Potência da distância</translation>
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
    <source>Each term's estimate, standard error, t, p and 95 percent limits, on the scale of any transform.</source>
    <translation>Estimativa, erro padrão, t, p e limites de 95 por cento de cada termo, na escala da transformação.</translation>
  </message>
  <message>
    <source>Each zone, with its area and each raster's mean.</source>
    <translation>Cada zona, com sua área e a média de cada raster.</translation>
  </message>
  <message>
    <source>Effective degrees of freedom</source>
    <translation>Graus de liberdade efetivos</translation>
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
    <source>Exponential</source>
    <translation>Exponencial</translation>
  </message>
  <message>
    <source>Extent</source>
    <translation>Extensão</translation>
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
    <translation type="unfinished"></translation>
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
    <source>Formula</source>
    <translation>Fórmula</translation>
  </message>
  <message>
    <source>GLS allows for spatial correlation in the residuals, using the variogram settings.</source>
    <translation>GLS leva em conta a correlação espacial dos resíduos, usando as configurações do variograma.</translation>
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
    <translation>Escore de validação cruzada generalizada</translation>
  </message>
  <message>
    <source>Generalised least squares (GLS)</source>
    <translation>Mínimos quadrados generalizados (GLS)</translation>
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
    <source>Gives each place the value of its nearest sample, as a raster or as Thiessen polygons.</source>
    <translation>Dá a cada local o valor da amostra mais próxima, como raster ou como polígonos de Thiessen.</translation>
  </message>
  <message>
    <source>Grid: {columns} × {rows} = {cells} cells of size {size}.</source>
    <translation>Grade: {columns} × {rows} = {cells} células de tamanho {size}.</translation>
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
    <source>Highest possible value</source>
    <translation>Maior valor possível</translation>
  </message>
  <message>
    <source>How a point's weight falls with distance.</source>
    <translation>Como o peso de um ponto diminui com a distância.</translation>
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
    <source>In any CRS and resolution. It is subtracted from the first.</source>
    <translation>Em qualquer SRC e resolução. É subtraído do primeiro.</translation>
  </message>
  <message>
    <source>In cross-validation, predictions typically miss by {rmse} (RMSE).</source>
    <translation>Na validação cruzada, as predições costumam errar por {rmse} (RMSE).</translation>
  </message>
  <message>
    <source>In the output's units. Unset follows the template or first covariate, or gives about 250,000 cells.</source>
    <translation>Nas unidades da saída. Se não definido, segue o raster modelo ou a primeira covariável, ou gera cerca de 250.000 células.</translation>
  </message>
  <message>
    <source>In the units of the points' CRS; in metres if that is lon/lat or Web Mercator.</source>
    <translation>Nas unidades do SRC dos pontos; em metros se for lon/lat ou Web Mercator.</translation>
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
    <source>Inverse distance</source>
    <translation>Inverso da distância</translation>
  </message>
  <message>
    <source>It cannot say which map is right. For that, use Compare methods.</source>
    <translation>Não diz qual mapa está certo. Para isso, use Comparar métodos.</translation>
  </message>
  <message>
    <source>It makes no map. To test which method predicts best, use Compare methods.</source>
    <translation>Não gera nenhum mapa. Para testar qual método prediz melhor, use Comparar métodos.</translation>
  </message>
  <message>
    <source>Iterated GLS</source>
    <translation>GLS iterado</translation>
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
    <source>Kernel</source>
    <translation>Núcleo</translation>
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
    <source>Leave them out</source>
    <translation>Excluí-los</translation>
  </message>
  <message>
    <source>Leave-one-out</source>
    <translation>Deixar um de fora</translation>
  </message>
  <message>
    <source>Level</source>
    <translation>Nivelar</translation>
  </message>
  <message>
    <source>Linear</source>
    <translation>Linear</translation>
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
    <source>Local grid</source>
    <translation>Grade local</translation>
  </message>
  <message>
    <source>Local regressions</source>
    <translation>Regressões locais</translation>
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
    <source>Lower limit</source>
    <translation>Limite inferior</translation>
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
    <source>Matheron</source>
    <translation>Matheron</translation>
  </message>
  <message>
    <source>Matérn</source>
    <translation>Matérn</translation>
  </message>
  <message>
    <source>Maximum likelihood</source>
    <translation>Máxima verossimilhança</translation>
  </message>
  <message>
    <source>Mean absolute error</source>
    <translation>Erro absoluto médio</translation>
  </message>
  <message>
    <source>Mean error</source>
    <translation>Erro médio</translation>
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
    <source>Mean squared z-score</source>
    <translation>Média dos escores z ao quadrado</translation>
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
    <source>Method</source>
    <translation>Método</translation>
  </message>
  <message>
    <source>Methods (none selected tries all)</source>
    <translation>Métodos (sem seleção, testa todos)</translation>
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
    <source>Missing values</source>
    <translation>Valores ausentes</translation>
  </message>
  <message>
    <source>Model tree</source>
    <translation>Árvore de modelos</translation>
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
    <source>More trees are steadier, and slower.</source>
    <translation>Mais árvores são mais estáveis, e mais lentas.</translation>
  </message>
  <message>
    <source>Most cells in a raster</source>
    <translation>Máximo de células em um raster</translation>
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
    <source>Neighbours (0 for all)</source>
    <translation>Vizinhos (0 para todos)</translation>
  </message>
  <message>
    <source>Nests another model with the first, for variation at two scales.</source>
    <translation>Aninha outro modelo ao primeiro, para variação em duas escalas.</translation>
  </message>
  <message>
    <source>No</source>
    <translation>Não</translation>
  </message>
  <message>
    <source>No-data</source>
    <translation>Sem dados</translation>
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
    <source>Normal score</source>
    <translation>Escore normal</translation>
  </message>
  <message>
    <source>Not set</source>
    <translation>Não definido</translation>
  </message>
  <message>
    <source>Nugget</source>
    <translation>Pepita</translation>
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
    <source>Observed</source>
    <translation>Observado</translation>
  </message>
  <message>
    <source>Of a text file, such as UTF-8, Windows-1250 or GBK.</source>
    <translation>De um arquivo de texto, como UTF-8, Windows-1250 ou GBK.</translation>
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
    <source>Open a file…</source>
    <translation>Abrir um arquivo…</translation>
  </message>
  <message>
    <source>Open report</source>
    <translation>Abrir relatório</translation>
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
    <source>Ordinary least squares (OLS)</source>
    <translation>Mínimos quadrados ordinários (OLS)</translation>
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
    <source>Out-of-bag share misclassified</source>
    <translation>Proporção de erros de classificação out-of-bag</translation>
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
    <source>Pairs, mean distance and semivariance of each bin.</source>
    <translation>Pares, distância média e semivariância de cada classe de distância.</translation>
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
    <source>Polygon means</source>
    <translation>Médias dos polígonos</translation>
  </message>
  <message>
    <source>Polygon statistics</source>
    <translation>Estatísticas dos polígonos</translation>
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
    <source>Power</source>
    <translation>Potência</translation>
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
    <source>Prediction</source>
    <translation>Predição</translation>
  </message>
  <message>
    <source>Predicts the mean of a square with this side, which is more certain than the value at a point.</source>
    <translation>Prediz a média de um quadrado com este lado, que é menos incerta do que o valor em um ponto.</translation>
  </message>
  <message>
    <source>Print layout</source>
    <translation>Layout de impressão</translation>
  </message>
  <message>
    <source>REML</source>
    <translation>REML</translation>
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
    <source>Range parameter</source>
    <translation>Parâmetro de alcance</translation>
  </message>
  <message>
    <source>Ranking</source>
    <translation>Classificação dos métodos</translation>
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
    <source>Remove stray coordinates</source>
    <translation>Remover coordenadas erradas</translation>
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
    <source>Residuals</source>
    <translation>Resíduos</translation>
  </message>
  <message>
    <source>Root mean squared error</source>
    <translation>Raiz do erro quadrático médio</translation>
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
    <source>Scores</source>
    <translation>Métricas</translation>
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
    <source>Secondary variogram</source>
    <translation>Variograma secundário</translation>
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
    <source>Sets aside codes such as -9999, impossible values, stray coordinates and outliers; in a harvester's log, also the ends of passes, stops and overlaps.</source>
    <translation>Separa códigos como -9999, valores impossíveis, coordenadas erradas e valores atípicos; no registro de uma colhedora, também as pontas das passadas, as paradas e as sobreposições.</translation>
  </message>
  <message>
    <source>Sets of rules that are averaged. Each corrects the one before.</source>
    <translation>Conjuntos de regras dos quais se tira a média. Cada um corrige o anterior.</translation>
  </message>
  <message>
    <source>Share classified correctly</source>
    <translation>Proporção classificada corretamente</translation>
  </message>
  <message>
    <source>Share of values inside the interval</source>
    <translation>Proporção de valores dentro do intervalo</translation>
  </message>
  <message>
    <source>Sheet</source>
    <translation>Planilha</translation>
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
    <source>Smoothing</source>
    <translation>Suavização</translation>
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
    <source>Spatial folds</source>
    <translation>Partições espaciais</translation>
  </message>
  <message>
    <source>Spherical</source>
    <translation>Esférico</translation>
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
    <source>Standard deviation of the first map</source>
    <translation>Desvio padrão do primeiro mapa</translation>
  </message>
  <message>
    <source>Standard deviation of the second map</source>
    <translation>Desvio padrão do segundo mapa</translation>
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
    <source>Steps help each other and share a colour scale. Automatic goes by their names, and the log says how.</source>
    <translation>Os passos se ajudam e compartilham uma escala de cores. Automático se guia pelos nomes, e o registro diz como.</translation>
  </message>
  <message>
    <source>Steps of one variable</source>
    <translation>Passos de uma variável</translation>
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
    <source>Suggest sample sites</source>
    <translation>Sugerir locais de amostragem</translation>
  </message>
  <message>
    <source>Suggested sites</source>
    <translation>Locais sugeridos</translation>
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
    <source>The Python call is on the clipboard.</source>
    <translation>A chamada Python está na área de transferência.</translation>
  </message>
  <message>
    <source>The area nearest to each sample, clipped to the mask or the extent.</source>
    <translation>A área mais próxima de cada amostra, recortada pela máscara ou pela extensão.</translation>
  </message>
  <message>
    <source>The coordinates are a site's own, with no CRS.</source>
    <translation>As coordenadas são próprias do local, sem SRC.</translation>
  </message>
  <message>
    <source>The difference takes its grid. Of several bands, the one shown is used, or else the first.</source>
    <translation>A diferença usa a sua grade. Havendo várias bandas, usa-se a que é mostrada ou, senão, a primeira.</translation>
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
    <source>The file holds several constituents. Choose the one to map, or none to import them all.</source>
    <translation>O arquivo contém vários constituintes. Escolha o que deseja mapear, ou nenhum para importar todos.</translation>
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
    <source>The latitude or northing. Found by its name if empty.</source>
    <translation>A latitude ou coordenada norte. Se vazia, é encontrada pelo nome.</translation>
  </message>
  <message>
    <source>The layer is not changed. To undo this, clear 'Points to leave out'.</source>
    <translation>A camada não é alterada. Para desfazer, limpe 'Pontos a excluir'.</translation>
  </message>
  <message>
    <source>The limit</source>
    <translation>O limite</translation>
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
    <source>The map takes this raster's grid and CRS.</source>
    <translation>O mapa adota a grade e o SRC deste raster.</translation>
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
    <source>The mask's edge is a barrier</source>
    <translation type="unfinished"></translation>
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
    <source>The most useful first, with the mean variance once each is added.</source>
    <translation>Os mais úteis primeiro, com a variância média depois de acrescentar cada um.</translation>
  </message>
  <message>
    <source>The number of the row that names the columns, or 0 if there is none.</source>
    <translation>O número da linha que nomeia as colunas, ou 0 se não houver.</translation>
  </message>
  <message>
    <source>The part of the map that the trend explains.</source>
    <translation>A parte do mapa explicada pela tendência.</translation>
  </message>
  <message>
    <source>The points on a map</source>
    <translation>Os pontos em um mapa</translation>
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
    <source>The polygons to summarise, each with its mean, the standard deviation of that, and an interval.</source>
    <translation>Os polígonos a resumir, cada um com sua média, o desvio padrão dela e um intervalo.</translation>
  </message>
  <message>
    <source>The polygons, with the mean and the share above the threshold, each with its interval.</source>
    <translation>Os polígonos, com a média e a proporção acima do limiar, cada uma com o seu intervalo.</translation>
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
    <source>The right-hand side, as in R: sqrt(elev) + y, ffreq * dist, I(dist^2), factor(soil). Use the names of layers and fields, in backticks if they hold spaces, or c1, c2 for the rasters in order. Empty means all the covariates; for trees and forests, with x and y.</source>
    <translation>O lado direito, como no R: sqrt(elev) + y, ffreq * dist, I(dist^2), factor(soil). Use os nomes de camadas e campos, entre crases se tiverem espaços, ou c1, c2 para os rasters em ordem. Vazio significa todas as covariáveis; em árvores e florestas, com x e y.</translation>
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
    <source>The same seed gives the same result.</source>
    <translation>A mesma semente dá o mesmo resultado.</translation>
  </message>
  <message>
    <source>The sampled area follows the points, with a margin. Cells beyond it, and in large gaps, are no-data.</source>
    <translation>A área amostrada acompanha os pontos, com uma margem. As células fora dela e em grandes lacunas ficam sem dados.</translation>
  </message>
  <message>
    <source>The two variables should be related in a straight line after their transforms.</source>
    <translation>Após as transformações, as duas variáveis devem ter uma relação linear.</translation>
  </message>
  <message>
    <source>The upper end of the prediction interval.</source>
    <translation>O extremo superior do intervalo de predição.</translation>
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
    <source>The variable is never above this. All outputs allow for that.</source>
    <translation>A variável nunca é maior que isto. Todas as saídas levam isso em conta.</translation>
  </message>
  <message>
    <source>The variable is never below this. All outputs allow for that.</source>
    <translation>A variável nunca é menor que isto. Todas as saídas levam isso em conta.</translation>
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
    <source>The zones fill these polygons exactly, with no gap or overlap.</source>
    <translation>As zonas preenchem exatamente estes polígonos, sem lacunas nem sobreposições.</translation>
  </message>
  <message>
    <source>The {level} intervals hold {coverage} of the held-out values.</source>
    <translation>Os intervalos de {level} contêm {coverage} dos valores deixados de fora.</translation>
  </message>
  <message>
    <source>There is no preview. The reason is below.</source>
    <translation>Não há prévia. O motivo está abaixo.</translation>
  </message>
  <message>
    <source>Thiessen polygons</source>
    <translation>Polígonos de Thiessen</translation>
  </message>
  <message>
    <source>Thin-plate spline</source>
    <translation>Spline de placa fina</translation>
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
    <source>Threshold</source>
    <translation>Limiar</translation>
  </message>
  <message>
    <source>Tracks</source>
    <translation>Passadas</translation>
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
    <source>Trend</source>
    <translation>Tendência</translation>
  </message>
  <message>
    <source>Trend surface</source>
    <translation>Superfície de tendência</translation>
  </message>
  <message>
    <source>Tune</source>
    <translation>Otimizar</translation>
  </message>
  <message>
    <source>Uncertainty (standard deviation)</source>
    <translation>Incerteza (desvio padrão)</translation>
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
    <source>Upper limit</source>
    <translation>Limite superior</translation>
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
    <source>Validation</source>
    <translation>Validação</translation>
  </message>
  <message>
    <source>Value at the mask's edge</source>
    <translation>Valor na borda da máscara</translation>
  </message>
  <message>
    <source>Variable</source>
    <translation>Variável</translation>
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
    <translation>Mínimos quadrados ponderados</translation>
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
    <source>With all their attributes, unchanged.</source>
    <translation>Com todos os seus atributos, sem alterações.</translation>
  </message>
  <message>
    <source>Words and codes that mean no value, such as MM, -999.</source>
    <translation>Palavras e códigos que significam sem valor, como MM, -999.</translation>
  </message>
  <message>
    <source>X column</source>
    <translation>Coluna X</translation>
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
    <source>You do not need it before kriging, which fits its own. Use the same transform in both steps.</source>
    <translation>Não é necessário antes da krigagem, que ajusta o seu próprio. Use a mesma transformação nas duas etapas.</translation>
  </message>
  <message>
    <source>Zero</source>
    <translation>Zero</translation>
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
    <source>dates</source>
    <translation>datas</translation>
  </message>
  <message>
    <source>en</source>
    <translation>pt_BR</translation>
  </message>
  <message>
    <source>number</source>
    <translation>número</translation>
  </message>
  <message>
    <source>place</source>
    <translation>local</translation>
  </message>
  <message>
    <source>text</source>
    <translation>texto</translation>
  </message>
  <message>
    <source>up to {most}</source>
    <translation>até {most}</translation>
  </message>
  <message>
    <source>{method}, from {count} samples.</source>
    <translation>{method}, a partir de {count} amostras.</translation>
  </message>
  <message>
    <source>{model}, along {azimuth}°</source>
    <translation>{model}, na direção {azimuth}°</translation>
  </message>
  <message>
    <source>{placed} of {rows} rows have a place. CRS: {crs}.</source>
    <translation>{placed} de {rows} linhas têm local. SRC: {crs}.</translation>
  </message>
</context>
</TS>
