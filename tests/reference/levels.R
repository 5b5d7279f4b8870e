# Kriging in depth, in space and time, and of polygons. The depths and dates are made up.
local({
  suppressMessages(library(spacetime))
  set.seed(17)
  rows <- sort(sample(rep(seq_len(nrow(meuse)), 4), 260))
  known <- data.frame(coordinates(meuse)[rows, ], dist = meuse$dist[rows], depth = round(runif(260, 0, 2), 2), day = sample(0:59, 260, TRUE))
  known <- known[!duplicated(known[c("x", "y", "depth")]) & !duplicated(known[c("x", "y", "day")]), ]
  known$z <- round(meuse$z[rows][seq_len(nrow(known))] - 0.3 * known$depth + 0.2 * sin(known$day / 9) + rnorm(nrow(known), 0, 0.05), 4)
  save_table("levels", known)
  cells <- as.data.frame(meuse.grid)[seq(1, nrow(meuse.grid), 40), c("x", "y", "dist")]
  cells$depth <- rep_len(c(0.1, 0.55, 1.3), nrow(cells))
  cells$day <- rep_len(c(3, 20, 41, 58), nrow(cells))
  solid <- function(frame) SpatialPointsDataFrame(frame[c("x", "y", "depth")], frame)
  model <- vgm(0.05, "Sph", 900, anis = c(0, 0, 0, 1, 1.5 / 900), add.to = vgm(0.08, "Exp", 400, 0.01, anis = c(40, 0, 0, 0.6, 0.5 / 400)))
  for (case in list(list("plain", z ~ 1), list("drift", z ~ dist + depth))) {
    kriged <- krige(case[[2]], solid(known), solid(cells), model, debug.level = 0)
    cells[paste0(case[[1]], c("_pred", "_var"))] <- kriged@data
  }
  in_time <- function(frame) STIDF(SpatialPoints(frame[c("x", "y")]), as.POSIXct("2024-01-01", tz = "UTC") + 86400 * frame$day, frame)
  metric <- vgmST("metric", joint = vgm(0.1, "Exp", 400, 0.01), stAni = 400 / 12)
  attr(metric, "temporal unit") <- "days"
  cells <- cells[order(cells$day), ]
  kriged <- krigeST(z ~ 1, in_time(known[order(known$day), ]), in_time(cells), metric, computeVar = TRUE, progress = FALSE)
  cells[c("time_pred", "time_var")] <- kriged@data[c("var1.pred", "var1.var")]
  save_table("levels_kriged", cells)

  corners <- list(
    cbind(c(179000, 179900, 179700, 179100), c(330000, 330200, 331100, 330800)),
    cbind(c(180300, 181300, 181000), c(332000, 333200, 333500)),
    cbind(c(179800, 180000, 180000, 179800), c(331300, 331300, 331420, 331420))
  )
  polygons <- SpatialPolygons(lapply(1:3, function(i) Polygons(list(Polygon(rbind(corners[[i]], corners[[i]][1, ]))), i)))
  means <- lapply(list(z ~ 1, z ~ x + y), function(trend) {
    # Each polygon as 5,000 points, whose mean is that of the trend too.
    do.call(rbind, lapply(1:3, function(i) {
      inside <- coordinates(spsample(polygons[i], 5000, "regular", offset = c(0.5, 0.5)))
      centre <- SpatialPoints(cbind(x = mean(inside[, 1]), y = mean(inside[, 2])))
      block <- data.frame(x = inside[, 1] - mean(inside[, 1]), y = inside[, 2] - mean(inside[, 2]))
      krige(trend, meuse, centre, vgm(0.115, "Sph", 967, 0.01), block = block, debug.level = 0)@data
    }))
  })
  usual <- krige(z ~ 1, meuse, polygons, vgm(0.115, "Sph", 967, 0.01), debug.level = 0)@data
  outline <- sapply(corners, function(ring) paste(apply(rbind(ring, ring[1, ]), 1, function(p) sprintf("%.0f %.0f", p[1], p[2])), collapse = ";"))
  save_table("meuse_polygons", data.frame(outline, pred = usual$var1.pred, var = usual$var1.var, fine_pred = means[[1]][[1]], fine_var = means[[1]][[2]], drift_pred = means[[2]][[1]], drift_var = means[[2]][[2]]))
})
