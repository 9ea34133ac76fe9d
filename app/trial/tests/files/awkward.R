# Makes awkward.csv, a made-up trial, and awkward-expected.csv, what R finds in it under awkward.toml.
# Its clusters are very unequal, one covariate is constant within clusters, and one site is a single
# cluster, which makes that cluster's CR2 adjustment singular. Run it with Rscript in this folder.
library(sandwich)
suppressMessages(library(clubSandwich))
set.seed(8)

sizes <- c(40, 25, 12, 9, 7, 7, 5, 4, 3, 2, 2, 1, rep(1, 10))
team <- rep(seq_along(sizes), sizes)
n <- length(team)
treated <- team %% 2
shared <- rnorm(length(sizes), sd = 0.9)[team]
rating <- function(x) pmin(5, pmax(1, round(3 + x + rnorm(n))))
d <- data.frame(
  arm = ifelse(treated == 1, "treatment", "control"), team = paste0("t", team), late = as.integer(team > 12),
  site = ifelse(team == 3, "annex", sample(c("north", "south"), n, TRUE)), team_size = sizes[team],
  floor = sample(c(1, 2, 10), n, TRUE), age = sample(20:65, n, TRUE), utility = round(rexp(n), 2)
)
for (wave in c("baseline", "endline")) {
  effect <- shared + 0.5 * treated * (wave == "endline")
  calm <- rnorm(n)
  values <- list(
    mood = round(effect + rnorm(n, sd = 1 + treated), 2), grade = rating(effect), goal = rating(-effect),
    a = rating(calm), b = rating(-calm), c = rating(calm)
  )
  gone <- wave == "endline" & runif(n) < ifelse(treated == 1, 0.05, 0.2)
  for (name in names(values)) d[[paste0(name, "_", wave)]] <- ifelse(gone | runif(n) < 0.03, NA, values[[name]])
}
write.csv(d, "awkward.csv", row.names = FALSE, quote = FALSE)

d$treated <- treated
rows <- list()
put <- function(outcome, analysis, ...) {
  values <- sapply(list(...), unname)
  rows[[length(rows) + 1]] <<- data.frame(outcome, analysis, term = names(values), value = signif(values, 9))
}
linear <- function(outcome, analysis, formula, data) {
  data <- na.omit(data[c("team", all.vars(formula))])
  fit <- lm(formula, data)
  estimate <- coef(fit)["treated"]
  se <- sqrt(vcovHC(fit, "HC1")["treated", "treated"])
  cr2 <- conf_int(fit, "CR2", cluster = data$team, coefs = "treated", p_values = TRUE)
  put(outcome, analysis,
    n = nrow(data), estimate = estimate, se_hc1 = se, ci_upper_hc1 = estimate + se * qt(0.975, df.residual(fit)),
    se_cr2 = cr2$SE, df_cr2 = cr2$df, p_cr2 = cr2$p_val, ci_lower_cr2 = cr2$CI_L
  )
  2 * pt(-abs(estimate / se), df.residual(fit))
}
icc <- function(y, team) {
  counts <- table(team[!is.na(y)])
  squares <- anova(lm(y ~ team))$"Mean Sq"
  size <- (sum(counts) - sum(counts^2) / sum(counts)) / (length(counts) - 1)
  (squares[1] - squares[2]) / (squares[1] + (size - 1) * squares[2])
}
lee <- function(arms) {
  share <- min(sapply(arms, function(y) mean(!is.na(y))))
  means <- sapply(arms, function(y) {
    weights <- pmin(1, pmax(0, share * length(y) - seq_along(sort(y)) + 1))
    c(weighted.mean(sort(y), weights), weighted.mean(rev(sort(y)), weights))
  })
  means[, "treatment"] - rev(means[, "control"])
}

family <- list()
for (outcome in c("mood", "grade", "goal")) {
  d$start <- d[[paste0(outcome, "_baseline")]]
  d$end <- d[[paste0(outcome, "_endline")]]
  ancova <- end ~ treated + start + site + team_size + age
  change <- I(end - start) ~ treated + factor(floor)
  if (outcome != "mood") change <- update(change, . ~ . + mood_baseline)
  family[[outcome]] <- c(linear(outcome, "ancova", ancova, d), linear(outcome, "change", change, d))
  first <- d[d$late == 0, ]
  linear(outcome, "ancova_without_late", ancova, first)
  linear(outcome, "change_without_late", change, first)
  put(outcome, "icc_without_late", baseline = icc(first$start, first$team), endline = icc(first$end, first$team))
  arms <- split(d$end, d$arm)
  put(outcome, "endline", mean_control = mean(arms$control, na.rm = TRUE), sd_treatment = sd(arms$treatment, na.rm = TRUE))
  put(outcome, "tost", ci90_lower = t.test(arms$treatment, arms$control, var.equal = TRUE, conf.level = 0.9)$conf.int[1])
  bounds <- lee(arms)
  se <- apply(replicate(10000, lee(lapply(arms, sample, replace = TRUE))), 1, sd)
  reach <- uniroot(function(c) pnorm(c + diff(bounds) / max(se)) - pnorm(-c) - 0.95, c(1, 3))$root
  put(outcome, "lee", lower = bounds[1], upper = bounds[2], ci_lower = bounds[1] - reach * se[1], ci_upper = bounds[2] + reach * se[2])
  if (outcome != "mood") {
    fit <- MASS::polr(update(ancova, factor(.) ~ .), d, Hess = TRUE, control = list(reltol = 1e-14))
    put(outcome, "ordered_logit", estimate = coef(fit)["treated"], se = sqrt(vcov(fit)["treated", "treated"]))
  }
}
primary <- unlist(family[c("mood", "grade")])
for (i in 1:4) {
  put(c("mood", "grade")[(i + 1) %/% 2], c("change", "ancova")[i %% 2 + 1], p_holm = p.adjust(primary, "holm")[i], p_bh = p.adjust(primary, "BH")[i])
}

alpha <- function(wave) {
  items <- na.omit(d[paste0(c("a", "b", "c"), "_", wave)])
  items[[2]] <- 6 - items[[2]]
  3 / 2 * (1 - sum(diag(var(items))) / sum(var(items)))
}
put("calm", "alpha", baseline = alpha("baseline"), endline = alpha("endline"))

for (name in c("age", "site=north")) {
  fit <- lm(if (name == "age") age ~ treated else I(1 * (site == "north")) ~ treated, d)
  put(name, "balance", standardised_difference = coef(fit)[2] / sigma(fit), p = coef_test(fit, "CR2", cluster = d$team)$p_Satt[2])
}

kept <- d[rowSums(!is.na(d[c("mood_endline", "grade_endline", "goal_endline")])) > 0, ]
power <- function(effect, df) {
  critical <- qt(0.975, df)
  shift <- effect / sqrt(sum(1 / table(kept$arm)))
  pt(-critical, df, shift) + 1 - pt(critical, df, shift)
}
detectable <- function(df) uniroot(function(effect) power(effect, df) - 0.8, c(0, 2), tol = 1e-12)$root
rho <- mean(pmax(0, c(icc(d$mood_endline, d$team), icc(d$grade_endline, d$team))))
size <- sum(table(kept$team)^2) / nrow(kept)
design <- 1 + (size - 1) * rho
put("", "power", detectable = detectable(nrow(kept) - 2), design_effect = design,
    detectable_clustered = detectable(nrow(kept) / size - 2) * sqrt(design))
write.csv(do.call(rbind, rows), "awkward-expected.csv", row.names = FALSE, quote = FALSE)
