title: Trial report
treatment: Treatment
control: Control
baseline: Baseline
endline: Endline
ancova: ANCOVA
change: Change
outcome: Outcome
range: "{{ low }} to {{ high }}"
interval_95: "95% interval"
interval_90: "90% interval"

findings: What the trial found
findings_intro: The treatment arm followed the testing protocol, and the control arm did not. The differences allow for how people were at the start. Finding no difference is not the same as showing that the arms are equivalent, so each outcome answers both questions.
secondary: Secondary outcome
tag_equivalent: Equivalent
tag_unconfirmed: Equivalence not confirmed
tag_not_shown: Equivalence not shown
tag_better: Better with treatment
tag_worse: Worse with treatment
tag_differs: The arms differ
tag_small: "Small difference"
ended_apart: "The treatment arm ended {{ size }} {{ side }} the control arm{{ meaning }} (95% interval: {{ interval }})."
ended_level: "The two arms ended about level (95% interval: {{ interval }})."
above: above
below: below
which_is_better: ", which on this scale is better"
which_is_worse: ", which on this scale is worse"
could_be_chance: That could be chance.
beyond_chance: That is unlikely to be chance, even allowing for the number of tests.
beyond_chance_alone: Taken alone that is unlikely to be chance, but it could be, given the number of tests.
beyond_chance_secondary: Taken alone that is unlikely to be chance, but it is not corrected for the number of tests.
ignores_clusters: The interval could not allow for clusters, and may be too narrow.
no_effect: The effect could not be estimated.
equivalence_shown: "The arms are equivalent: the data speaks against a difference of {{ margin }} or more, either way."
equivalence_unconfirmed: "The plain means pass the test of equivalence within {{ margin }}, but the model that allows for clusters and covariates does not confirm it."
equivalence_not_shown: "Equivalence was not shown: the test on the plain means cannot rule out a difference of {{ margin }} or more."
equivalence_untested: Equivalence could not be tested.

forest: Effects against the equivalence margins
forest_axis: Effect, in standard deviations
forest_alt: A forest plot of each outcome's effect. The table of linear models gives the effects in their own units.
forest_hint: "A dot is the ANCOVA's estimate of treatment minus control. The thick bar is its 90% interval and the thin bar its 95% interval. The shaded band reaches {{ margin }} standard deviations each way. Equivalence takes two things: the whole thick bar inside the band, and a passed test on the plain means."
forest_left_out: Outcomes whose effect or margin could not be estimated are not drawn.
better: better

flow: Flow of participants
invited: Invited
consented: Consented
finished_baseline: Finished the baseline
randomised: Randomised
clusters: Clusters
late: Enrolled late
alone: Clusters of one
followed_up: Answered the endline
lost: No endline
withdrew: Withdrew
analysed: Analysed
incomplete: Missing values

sample: The two arms
balance: Balance at baseline
balance_hint: Means with standard deviations (SD), or shares. The p-values allow for clusters where each arm has several. After randomisation, about one in twenty falls below 0.05 by chance.
variable: Variable
difference_in_sd: Difference, in SD
density: Utilities by arm
density_hint: A utility says how much someone needs to come in, and sets their priority for a test. Each curve shows how common each value is in one arm.
utility: Utility
summaries: Outcomes at each wave
summaries_hint: Means with standard deviations, and how many answered.

effects: Estimates
models: Linear models
models_hint: Treatment minus control, in each outcome's own units. The intervals and CR2 allow for clusters. HC1 does not.
effect: Effect
adjusted: Allowing for the number of tests
adjusted_hint: The corrections of Holm and of Benjamini and Hochberg (BH), over both models of the primary outcomes.
tost: Tests of equivalence
tost_hint: Two one-sided t-tests on the endline means, without clusters or covariates. A p-value for equivalence below 0.05 puts the difference within the margin.
difference: Difference
margin: Margin
p_equivalence: p, equivalence
p_difference: p, difference

robustness: Robustness
without_late: Without late enrollers
without_late_hint: The same models, for those who were randomised with their group.
without_alone_hint: The plan names no column of late enrollers, so clusters of one person are taken for them and left out.
ordered: Ordered logit
ordered_hint: Treats the answers as ranks, with the ANCOVA's covariates and without clusters. Above zero, treatment makes a higher answer more likely.
log_odds: Log odds ratio
attrition: Attrition
attrition_hint: Above zero, people in the treatment arm were more likely to have no endline outcome at all.
lee: Lee's bounds
lee_hint: The range of the difference in endline means if the arms lost different kinds of people. The interval is Imbens and Manski's, from a bootstrap of people within arms.
bounds: Bounds
trimmed: Trimmed
icc: Intracluster correlation
icc_hint: "How alike people in one cluster are: 0 is no more than strangers, and 1 is identical. An estimate can fall below 0."
alpha: Cronbach's alpha
alpha_hint: How well the questions of a scale agree, among those who answered them all. The most is 1.

method: Power and method
detectable: "With {{ people }} people at the endline, a two-sided test at 5% has an 80% chance of detecting a difference of {{ effect }} standard deviations."
detectable_clustered: "Allowing for clusters, with a mean correlation of {{ icc }} and a design effect of {{ design }}, it takes a difference of {{ effect }}."
no_power: The smallest detectable effect could not be estimated.
method_models: People are analysed in the arm that they were assigned. The ANCOVA regresses the endline on the arm and the baseline. The change model regresses endline minus baseline on the arm, and never adjusts for that baseline. Each model takes those who have all of its variables.
method_covariates: "Covariates of the ANCOVA: {{ ancova }}. Of the change model: {{ change }}."
none: none

not_estimated: Not estimated.
empty_arm: "Nobody in the {{ arm }} arm has all the values that are needed."
too_few_people: "It takes at least {{ needed }} people with complete values, and the data has {{ people }}."
arm_size: "Each arm needs from 2 to {{ limit }} people with an endline."
no_variation: The values do not vary.
collinear: "“{{ column }}” is collinear: it is constant, or follows from the arm and the other covariates."
perfect_fit: The model fits perfectly, which leaves nothing to estimate its error from.
one_cluster: "The {{ arm }} arm has only one cluster."
no_clustering: It takes at least two clusters, one of them with two people or more.
separation: "There is separation: the arm or a covariate predicts some answers perfectly."
uniform_attrition: "In the {{ arm }} arm, either nobody or everybody was lost."
too_many_terms: "“{{ column }}” has so many distinct values that the model would have over {{ limit }} terms."
too_many_levels: "The outcome has over {{ limit }} distinct values, too many for an ordered model."
