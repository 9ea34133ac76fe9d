title = Plan your pools
lead = A negative pool clears everyone in it. Say how many tests you have, and get the pools that do the most good.
needs_script = This is an example. Turn on JavaScript to change it or to use your own roster.
inputs = Your question
people = People
example = Example
made_up = { $n } made-up people
people_count =
    { $count ->
        [one] { $n } person
       *[other] { $n } people
    }
reading = Reading…
not_read = cannot be used yet
choose_file = Choose or drop your roster
stays_here = It never leaves this browser.
use_example = Go back to the example
format_title = What goes in the file?
format = A row for each person, as CSV, xlsx, xls or ods, with the columns id, utility (how much coming in matters to them) and p_healthy or p_infected.
download_example = Download the example
tests = Tests
pool_size = Largest pool
test_everyone = Test everyone
test_everyone_hint = Leave nobody out, even where that lowers the welfare.
answer = What you can achieve
loading = Loading…
improving = Improving…
done = Done
cleared = People expected to be cleared
tested = { $tested } of { $people } are tested.
welfare = Welfare
welfare_meaning = The people cleared, each counted by how much they need to come in.
gap = Proven gap
gap_meaning = The welfare is at most this far below the best possible.
gain = Gain over greedy
gain_meaning = Against taking the best pool, then the next best, and so on.
refused = { $name } needs correcting
bad_tests = Give the tests as a whole number from 0 to { $most }.
bad_pool_size = Give the largest pool as a whole number from 1 to { $most }.
too_few_places = Testing everyone in pools of this size takes at least { $needed } tests. Add tests, or allow larger pools.
failed = The planner stopped. Check your connection and reload the page. { $reason }
chart_figures = Show the figures
line =
    { $count ->
        [one] Single tests
       *[other] Pools of { $count }
    }
your_choice = Your choice
pools =
    { $count ->
        [one] { $count } pool
       *[other] { $count } pools
    }
pool = Pool { $number }
pool_odds = { $chance } negative · welfare { $welfare }
no_pools = There are no pools. That takes at least one test, and someone who gains from being cleared.
show_more = Show { $n } more
download = Download CSV
week = The drafted week
anonymous = { $n } people, shuffled and without ids
use_week = Back to the drafted week
app_name = Poolwise planner
population = Population
preset_pilot = Like the pilot: 0.5% infected
preset_wave = A wave: 10% infected
preset_campus = A large campus: 2% infected
preset_tokens = With tokens for a week
preset_custom = Your own mix
own_file = Your roster
probability_of = The file gives the chance of being
of_infection = Infected
of_health = Healthy
print = Print
stop = Stop here
stopped = Stopped
language_name = English
retests = After a positive pool
retests_none = No retests
retests_all = Retest each member
retests_split = Retest in parts
retests_none_hint = It clears nobody, and takes no more tests.
retests_all_hint = Each member is tested alone. Retests come out of your tests.
retests_split_hint = Its parts are tested, then each member of a positive part. Retests come out of your tests.
test_errs = The test can err
test_errs_hint = Choose the pools for your assay.
test_everyone_retests_hint = Give everyone a result, in the fewest reactions.
reactions = Reactions
reactions_used = Reactions used
reactions_with_retests = Of { $tests }, on average, retests included.
reactions_without_retests = Of { $tests }, one for each pool.
overspending = Chance of overspending
overspending_with_retests = { $most } reactions are enough 19 times in 20.
overspending_without_retests = Nobody is retested.
welfare_with_harm = The healthy people cleared, by their need. Each infected one counts as minus { $harm } people.
gap_is_wide = This proves little: the best possible may be much nearer.
no_gap = No useful bound is known for pools with parts.
fewest = Fewest reactions
proven = Proven
not_proven = Not proven
fewest_proven = No pools give everyone a result with fewer.
fewest_found = These are the fewest that the search found.
infected_meaning = Expected among those cleared, as the test misses some.
per_reaction = Cleared per reaction
per_reaction_meaning = The people cleared, over the reactions used.
too_few_reactions = Giving everyone a result takes { $expected } reactions on average. Raise the tests to { $needed }.
too_few_for_required = The people who must be tested need { $needed } tests. Add tests, or require fewer people.
useless_assay =
    { $count ->
        [one] Sensitivity and specificity add up to 100% or less, so this test tells nothing. Check both.
       *[other] In a pool of { $count }, sensitivity and specificity add up to 100% or less, so the test tells nothing. Use smaller pools, or less dilution.
    }
pool_reactions = { $chance } negative · { $reactions } reactions
part = Part { $number }
