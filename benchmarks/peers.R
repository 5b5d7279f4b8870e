# One job in R. Usage: peers.R JOB FOLDER [ARGUMENTS]. Only the computing is timed, not reading or writing.
arguments <- commandArgs(TRUE)
folder <- arguments[2]
points <- read.csv(file.path(folder, "points.csv"))
read_cells <- function(names = c("x", "y")) {
  path <- file.path(folder, "cells.bin")
  values <- readBin(path, "double", file.size(path) / 8)
  as.data.frame(matrix(values, ncol = length(names), byrow = TRUE, dimnames = list(NULL, names)))
}

# Each job prepares its input and returns the function to time.
soap_film <- function(known) {
  shore <- list(as.list(read.csv(file.path(folder, "shore.csv"))))
  knots <- read.csv(file.path(folder, "knots.csv"))
  mgcv::gam(z ~ s(x, y, k = 40, bs = "so", xt = list(bnd = shore)), data = known, knots = knots, method = "REML")
}

jobs <- list(
  krige = function(model, range, neighbours) {
    suppressMessages({library(sp); library(gstat)})
    cells <- read_cells()
    coordinates(points) <- coordinates(cells) <- ~ x + y
    function() {
      result <- krige(z ~ 1, points, cells, vgm(1, model, as.numeric(range), 0.09), nmax = as.numeric(neighbours), debug.level = 0)
      c(result$var1.pred, sqrt(result$var1.var))
    }
  },
  series = function(days) {
    suppressMessages({library(sp); library(gstat)})
    cells <- read_cells()
    coordinates(points) <- coordinates(cells) <- ~ x + y
    function() {
      for (day in seq_len(as.numeric(days)) - 1) {
        result <- krige(z ~ 1, points[points$day == day, ], cells, vgm(1, "Exp", 1500, 0.09), debug.level = 0)
      }
      c(result$var1.pred, sqrt(result$var1.var))
    }
  },
  reml = function(model) {
    library(nlme)
    correlation <- list(Exp = corExp, Sph = corSpher)[[model]]
    function() logLik(gls(z ~ 1, points, correlation(form = ~ x + y, nugget = TRUE)))
  },
  spline = function() {
    suppressMessages(library(fields))
    cells <- as.matrix(read_cells())
    function() predict(Tps(as.matrix(points[c("x", "y")]), points$z, scale.type = "unscaled"), cells)
  },
  soap = function() {
    cells <- read_cells()
    function() predict(soap_film(points), cells, se.fit = TRUE, block.size = 50000)$fit
  },
  soap_folds = function() {
    function() unsplit(lapply(split(points, points$fold), function(test) {
      as.vector(predict(soap_film(points[points$fold != test$fold[1], ]), test))
    }), points$fold)
  },
  forest = function(trees, threads) {
    library(ranger)
    cells <- read_cells(setdiff(names(points), "z"))
    function() {
      fit <- ranger(z ~ ., points, num.trees = as.numeric(trees), num.threads = as.numeric(threads), verbose = FALSE)
      blocks <- split(cells, ceiling(seq_len(nrow(cells)) / 50000))
      unlist(lapply(blocks, function(block) predict(fit, block, num.threads = as.numeric(threads), verbose = FALSE)$predictions))
    }
  },
  automatic = function() {
    suppressMessages({library(sp); library(gstat)})
    cells <- read_cells(c("x", "y", "case"))
    one <- function(case) {
      known <- points[points$case == case, ]
      places <- cells[cells$case == case, ]
      coordinates(known) <- coordinates(places) <- ~ x + y
      tryCatch(suppressWarnings({
        model <- fit.variogram(variogram(z ~ 1, known), vgm(c("Exp", "Sph", "Gau", "Mat")))
        krige(z ~ 1, known, places, model, nmax = 200, debug.level = 0)$var1.pred
      }), error = function(e) rep(NA, nrow(places)))
    }
    function() unlist(lapply(unique(points$case), one))
  },
  simulate = function(realisations) {
    suppressMessages({library(sp); library(gstat)})
    cells <- read_cells()
    coordinates(points) <- coordinates(cells) <- ~ x + y
    gridded(cells) <- TRUE
    function() {
      drawn <- as.matrix(krige(z ~ 1, points, cells, vgm(1, "Exp", 1500, 0.09), nmax = 32, nsim = as.numeric(realisations), debug.level = 0)@data)
      mean(rowMeans(drawn^2) - rowMeans(drawn)^2)
    }
  }
)

job <- do.call(jobs[[arguments[1]]], as.list(arguments[-(1:2)]))
seconds <- system.time(answer <- job())[["elapsed"]]
writeBin(as.double(answer), file.path(folder, "answer.bin"))
cat(sprintf('\n{"seconds": %f}\n', seconds))
