# Answers of lm, nlme, fields and mgcv.
suppressMessages({library(nlme); library(fields); library(mgcv)})
points <- as.data.frame(meuse)
cells <- as.data.frame(meuse.grid)
xy <- function(frame) as.matrix(frame[c("x", "y")])

linear <- lm(z ~ ffreq * dist, points)
save_table("meuse_ols_coefficients", cbind(coef(summary(linear)), confint(linear)) |> unname())
generalised <- gls(z ~ ffreq * dist, points, corExp(c(300, 0.1), ~ x + y, nugget = TRUE))
save_table("meuse_gls_coefficients", summary(generalised)$tTable |> unname())
limits <- intervals(generalised)
save_table("meuse_gls_limits", rbind(limits$corStruct, limits$sigma))

spline <- Tps(xy(points), points$z, scale.type = "unscaled")
exact <- Tps(xy(points), points$z, scale.type = "unscaled", lambda = 0)
given <- Tps(xy(points), points$z, scale.type = "unscaled", lambda = 5000)
partial <- Tps(xy(points), points$z, Z = points$dist, scale.type = "unscaled", lambda = 5000)
spatial <- gam(z ~ s(x, y) + s(dist) + ffreq, data = points)
save_table("meuse_regression", data.frame(
  ols = predict(linear, cells, interval = "prediction"),
  spline = predict(spline, xy(cells)), exact = predict(exact, xy(cells)), given = predict(given, xy(cells)),
  given_se = predictSE(given, xy(cells)), given_noise = given$best.model[2],
  partial = predict(partial, xy(cells), Z = cells$dist),
  gam = predict(spatial, cells, se.fit = TRUE), gam_scale = spatial$sig2
))
save_table("meuse_gam_fitted", data.frame(
  additive = fitted(gam(z ~ s(dist) + s(elev), data = points)),
  interaction = fitted(gam(z ~ s(dist) + s(elev) + ti(dist, elev), data = points))
))

if (has_public_data) {
  wells <- as.data.frame(kansas)
  plain <- as.data.frame(kansas_grid)
  save_table("kansas_regression", data.frame(
    ols = predict(lm(z ~ poly(u, v, degree = 2, raw = TRUE), wells), plain, interval = "prediction")[, 1:2],
    gam = signif(predict(gam(z ~ s(x, y), data = wells), plain), 6)
  ))
}
