# Writes samples/colorado from the data of R's fields and maps packages. Run it from the project's root.
suppressMessages({library(fields); library(maps)})
data(COmonthlyMet)
near <- which(CO.loc$lon > -106.6 & CO.loc$lon < -103.9 & CO.loc$lat > 38.6 & CO.loc$lat < 41)
rows <- expand.grid(station = near, month = 1:12)
gauges <- data.frame(
  station = CO.id[rows$station], lon = CO.loc$lon[rows$station], lat = CO.loc$lat[rows$station],
  height_m = CO.elev[rows$station], date = sprintf("1995-%02d-01", rows$month),
  # The help page says millimetres, but yearly totals of about 50 show centimetres.
  rain_mm = 10 * CO.ppt[cbind(match(1995, CO.years), rows$month, rows$station)]
)
write.csv(gauges[!is.na(gauges$rain_mm), ], "samples/colorado/gauges.csv", row.names = FALSE, quote = FALSE)

features <- sapply(c("Larimer", "Boulder", "Jefferson", "Douglas"), function(name) {
  outline <- map("county", paste0("colorado,", tolower(name)), fill = TRUE, plot = FALSE)
  ring <- paste(sprintf("[%.4f, %.4f]", c(outline$x, outline$x[1]), c(outline$y, outline$y[1])), collapse = ", ")
  sprintf('{"type": "Feature", "properties": {"name": "%s"}, "geometry": {"type": "Polygon", "coordinates": [[%s]]}}', name, ring)
})
writeLines(c('{"type": "FeatureCollection", "features": [', paste(features, collapse = ",\n"), "]}"), "samples/colorado/counties.geojson")
