# gstat's answers for variograms and kriging.
meuse_cases <- list(
  constant = list(z ~ 1, vgm(0.115257, "Sph", 967.264, 0.01004124)),
  ffreq = list(z ~ ffreq, vgm(0.07406146, "Sph", 752.1326, 0.00409497)),
  ffreq_dist = list(z ~ ffreq * dist, vgm(0.02896527, "Sph", 664.879, 0.008494))
)
basic <- vgm(0.12, "Exp", 400, 0.01)
variants <- list(
  anisotropic = list(z ~ 1, vgm(0.12, "Sph", 1200, 0.01, anis = c(40, 0.45))),
  nested = list(z ~ 1, vgm(0.08, "Exp", 700, anis = c(120, 0.6), add.to = vgm(0.04, "Sph", 300, 0.005))),
  matern = list(z ~ 1, vgm(0.12, "Mat", 200, 0.015, kappa = 1.3)),
  gaussian = list(z ~ 1, vgm(0.1, "Gau", 400, 0.02)),
  circular = list(z ~ 1, vgm(0.1, "Cir", 800, 0.01)),
  pentaspherical = list(z ~ 1, vgm(0.1, "Pen", 1100, 0.01)),
  linear = list(z ~ 1, vgm(0.0001, "Lin", 0, 0.02)),
  power = list(z ~ 1, vgm(0.00002, "Pow", 1.3, 0.02)),
  error = list(z ~ 1, vgm(0.12, "Exp", 400, 0.01, Err = 0.02)),
  simple = list(z ~ 1, basic, beta = 2.5),
  nearest = list(z ~ 1, basic, nmax = 20),
  nearest_simple = list(z ~ 1, basic, nmax = 12, beta = 2.5),
  nearest_drift = list(z ~ sqrt(dist), basic, nmax = 40),
  radius = list(z ~ 1, basic, maxdist = 300.5, nmin = 4),
  block = list(z ~ 1, basic, block = c(80, 80)),
  block_nearest = list(z ~ 1, basic, block = c(80, 80), nmax = 20),
  known_trend = list(z ~ sqrt(dist), basic, beta = c(3, -1.1))
)

kriged <- function(case, points, cells) {
  result <- do.call(krige, c(list(case[[1]], points, cells, case[[2]], debug.level = 0), case[-(1:2)]))
  data.frame(pred = result$var1.pred, sd = sqrt(pmax(result$var1.var, 0)))
}
left_out <- function(case, points) {
  result <- do.call(krige.cv, c(list(case[[1]], points, case[[2]], verbose = FALSE), case[-(1:2)]))
  data.frame(pred = result$var1.pred, sd = sqrt(result$var1.var))
}

save_table("meuse_kriging", lapply(c(meuse_cases, variants), kriged, meuse, meuse.grid))
save_table("meuse_at_samples", lapply(variants[c("error", "nearest")], kriged, meuse, meuse))
save_table("meuse_left_out", lapply(c(meuse_cases, variants[c("simple", "nearest", "nearest_drift")]), left_out, meuse))

bins <- function(name, ...) cbind(case = name, variogram(..., data = meuse)[c("np", "dist", "gamma")])
save_table("meuse_bins", rbind(
  bins("default", z ~ 1),
  bins("constant", z ~ 1, cutoff = 1300, width = 90),
  bins("cressie", z ~ 1, cutoff = 1300, width = 90, cressie = TRUE),
  bins("ffreq", z ~ ffreq, cutoff = 1300, width = 90),
  bins("ffreq_dist", z ~ ffreq * dist, cutoff = 1300, width = 90),
  bins("northeast", z ~ 1, cutoff = 1300, width = 90, alpha = 45, tol.hor = 22.5)
))

if (has_public_data) {
  save_table("kansas_kriging", kriged(list(z ~ u + v + I(u^2) + I(u * v) + I(v^2), vgm(35.5515, "Exp", 10471.76)), kansas, kansas_grid))
  drift <- list(gdd50 ~ sqrt(elev_ft) + N, vgm(37382.603, "Exp", 12106.96, 1435.842))
  cases <- list(drift = drift, nearest = c(drift, nmax = 61), ordinary = list(gdd50 ~ 1, vgm(232353.41, "Sph", 297706.6, 41816.39)))
  save_table("stations_left_out", lapply(cases, left_out, stations))
}
