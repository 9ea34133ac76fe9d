tests_a_week = Tests in the week
pool_size = Largest pool
daily_min = Fewest tests a day
daily_max = Most tests a day
limits = Tests: { $tests }, { $daily_min } to { $daily_max } a day. Pools of up to { $pool_size }.
tests =
    { $count ->
        [one] { $count } test
       *[other] { $count } tests
    }
nobody_invited = Nobody is invited.
closed = closed
today = today
came = came
missed = absent
declined = declined
cancelled = cancelled
walk_in = walk-in
published_on = Published on { $when }.
freezes_on = Not published yet. Tokens freeze on { $when }, and a draft is made then.
not_published = Not published, so nobody is invited.
week_before = ← Earlier
week_after = Later →
see_plan = The published plan
risk_is_made_up = Plans rest on a made-up risk table until you enter your own.
people_cleared = People cleared
invitations_sent = Invitations: { $n }
turnout = Turnout
turnout_detail = Came: { $came }. Absent: { $missed }. Declined: { $declined }. Walk-ins: { $walk_ins }.
tests_spent = Tests spent
tests_detail = Planned: { $tests_planned }. Left: { $left }. Retests and repeats, apart: { $extra_tests }.
positive_people = People positive
positive_pools = By the programme’s own tests. Positive pools: { $n }.
mail_failed = Mail failed
mail_waiting = Waiting to be sent: { $n }
review_draft = Review the draft of { $when }
draft = Draft
limits_heading = Limits
new_invitations = New invitations
expected = Expected to be cleared
gap = Proven gap
drafts = Drafts to compare
top_up = Top up the remaining days
top_up_text = Tests that are left can go to the days still to come. No invitation is cancelled, and the pool size stays as published.
draft_week = Draft this week
draft_text = A draft mails nobody. You see it first, and then publish it.
draft_again = Draft again with other limits
make_draft = Make a draft
plan_for = Plan for the week of { $date }
top_up_for = Top-up for the week of { $date }
top_up_scope = A top-up covers only the days that were still to come. The week’s page has them all.
draft_for = Draft for the week of { $date }
weeks =
    { $count ->
        [one] { $count } week
       *[other] { $count } weeks
    }
nobody_waits = Nobody who can be invited is left out.
longest_waits = Longest without an invitation, counting this week
provenance = Made on { $when } by solver { $version }, with the seed { $seed }.
expected_detail = If all come. Someone tested twice counts twice.
people_invited = People invited
of_candidates = Of { $n } who could be. Tests used: { $tests }.
gap_detail = No plan within these limits does more good than this, plus the gap.
gain = Gain over greedy
gain_detail = Against picking the best pool, then the next best.
explore = Explore in the planner
invites_nobody = This draft invites nobody new. Either no test is left, or nobody else can be invited.
publish =
    { $count ->
        [one] Publish, and mail { $count } person
       *[other] Publish, and mail { $count } people
    }
publishing_early = Publishing now also freezes this week’s tokens, ahead of time.
published =
    { $count ->
        [one] Published. { $count } person is invited.
       *[other] Published. { $count } people are invited.
    }
no_weeks = Figures appear here once a published week has begun.
invited = Invitations
samples = Samples
extra_tests = Retests and repeats
trends_lead = The latest published weeks. The current one is still under way.
so_far = So far
people_chart = From invitation to entry
tests_chart = Tests and positives
by_week = Week by week
count_axis = Number
served_less = served less
invitations_each = Invitations a person
never_invited = Never invited
who_is_served = Who is served
served_text = Over these weeks, the average is { $average } invitations a person. A group is marked below { $share } of that.
women = Women
men = Men
young = under 30
middle = 30 to 59
old = 60 and over
risk_now = Chance of infection, as saved: { $risk }
cases = % of cases
population = % of people
prevalence = Prevalence: the share of people infected now, in %
save_risk = Save the risk table
risk_lead = A person’s chance of being infected is the prevalence, times their group’s share of cases, over its share of the population. A change counts from the next draft.
figures_made_up = These figures are made up. Replace them with those of your health authority.
clock = The server’s clock
clock_says = It says that it is { $when }.
clock_believed = The automatic steps are running.
clock_jumped = It jumped from { $from } to { $to }.
clock_text = So no intake closes and no week is drafted by itself, until { $when }. If the clock is wrong, have it set right, and the steps go on by themselves. If the server was only off, say so here.
clock_is_right = The clock is right: go on
clock_held = The server’s clock has jumped ahead, so the automatic steps are held.
check_clock = Check the clock
outdated = Things have changed since this draft was made
changed_days = The days that can be planned are no longer the same.
changed_tests = The week has another plan, or another number of tests left.
invitees_lost = { $count } of its people can no longer be invited.
changed_availability =
    { $count ->
        [one] { $count } other person has joined, left, or become free on other days.
       *[other] { $count } other people have joined, left, or become free on other days.
    }
changed_tokens =
    { $count ->
        [one] { $count } person has moved their tokens.
       *[other] { $count } people have moved their tokens.
    }
changed_risks = The chances of infection have changed.
changed_priorities = People’s priorities have changed.
new_draft = Make a new draft
left_out = Left out, as they can no longer be invited: { $count }.
published_before = This plan had been published already.
reactions_used = Reactions used
reactions_detail = Left: { $left }. Waiting to be run: { $committed }. Expected: { $expected }.
reactions_over = Over by { $over }. Waiting to be run: { $committed }. Expected: { $expected }.
carried_savings = The budget of { $budget } has { $count } more, which earlier weeks saved.
carried_debt = The budget of { $budget } has { $count } fewer, to make up for earlier weeks.
seats_filled = Seats filled
seats_detail = { $filled } of { $seats }, in the pools made so far.
no_pools_yet = No pools have been made yet.
longest_wait = Longest wait
longest_wait_detail = Without an invitation, counting this week. Paused: { $paused }.
no_wait = None
evening_added =
    On { $day } evening the server sent { $count ->
        [one] one more invitation
       *[other] { $count } more invitations
    }, as { $free ->
        [one] a reaction was
       *[other] { $free } reactions were
    } still free.
evening_spent = On { $day } evening the server invited nobody more, as the tests run and the invitations out take the whole budget.
evening_held = On { $day } evening the server invited nobody more, as the next day has its share.
evening_full = On { $day } evening the server invited nobody more, as everyone who can come is invited or the days are full.
held_back = It holds back { $held_back } for bad luck, to hand out on later evenings.
promise_out_of_reach = The budget or the daily limit is too small to invite everyone within { $weeks } weeks. That takes about { $needed } reactions a week. Half of the seats go to the longest waits, and half by need.
other_limits = Change this week’s limits
other_limits_text = Each evening the server hands out what is left by itself. Use this only if the week gets more tests, or fewer. No invitation is cancelled.
cost_of_turns = Cost of fair turns
cost_of_turns_detail = Of the good that these seats would do if need alone decided.
gap_of_need = For the seats that go by need, the solver’s choice is proven to be within { $gap } of the best.
expected_of_arrivals = Of those expected to come. Someone tested twice counts twice.
of_candidates_in_pools = Of { $n } who could be. Pools: { $pools }.
reactions_expected = Reactions expected
estimate = What our results say
by_results = Prevalence, by our results
interval = Nine times in ten, from { $low } to { $high }.
by_table = By the risk table
by_table_detail = The estimate starts from this.
planned_with = Plans use
your_figure = Your own figure.
group_prevalence = Estimated prevalence
recent_invitations = Recent invitations a person
small_groups_hidden = Groups of under five are not shown.
passed_over = Invited less, though at higher risk: { $groups }. That clears more people, but finds fewer cases.
find_cases = Give a share of the budget to finding cases
steer = Overrule the estimate, or look for cases
planned_prevalence = Prevalence to plan with, in %
planned_prevalence_hint = Leave it empty to follow the estimate.
case_share = Share of the budget for finding cases, in %
case_share_hint = Those seats go to the people most likely to be infected, whatever their need.
risk_table = The risk table
nobody_invited_yet = Nobody is invited yet.
reserve_detail = Another { $held_back } are held back for bad luck, and go out on the evenings.
