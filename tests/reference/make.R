# Writes R's answers to the files beside this script, so that the tests need no R.
# Usage: Rscript tests/reference/make.R [folder of public data]
suppressMessages({library(sp); library(gstat)})
here <- dirname(sub("--file=", "", grep("--file=", commandArgs(), value = TRUE)))
public <- commandArgs(TRUE)[1]
has_public_data <- !is.na(public) && dir.exists(public)

save_table <- function(name, table, digits = 10) {
  table <- as.data.frame(table)
  table[] <- lapply(table, function(column) if (is.double(column)) signif(column, digits) else column)
  write.csv(table, gzfile(file.path(here, paste0(name, ".csv.gz"))), row.names = FALSE, quote = FALSE, na = "nan")
}

data(meuse, meuse.grid, meuse.area, sic97)
save_table("meuse", meuse[c("x", "y", "cadmium", "copper", "lead", "zinc", "elev", "dist", "om", "ffreq", "soil", "lime")])
save_table("meuse_grid", meuse.grid[c("x", "y", "dist", "ffreq", "soil")])
save_table("meuse_area", data.frame(x = meuse.area[, 1], y = meuse.area[, 2]))
save_table("sic97", data.frame(x = coordinates(sic_full)[, 1], y = coordinates(sic_full)[, 2],
                               rainfall = sic_full$rainfall, observed = as.integer(sic_full$ID %in% sic_obs$ID)))
meuse$z <- log10(meuse$zinc)
coordinates(meuse) <- coordinates(meuse.grid) <- ~ x + y

if (has_public_data) {
  centred <- function(frame) {
    frame <- transform(frame, u = (x - 537500) / 1e4, v = (y - 4199500) / 1e4)
    coordinates(frame) <- ~ x + y
    frame
  }
  kansas <- centred(with(read.csv(file.path(public, "kansas/aquifer.csv")), data.frame(x = E, y = N, z = water_table_ft * 0.3048)))
  kansas_grid <- centred(expand.grid(x = seq(500500, 574500, 1000), y = seq(4248500, 4150500, -1000)))
  stations <- transform(read.csv(file.path(public, "growing_degree_days/stations.csv")), x = E, y = N)
  coordinates(stations) <- ~ x + y
}

for (script in setdiff(list.files(here, "\\.R$"), "make.R")) source(file.path(here, script))
