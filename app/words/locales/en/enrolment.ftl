step_consent_again = The consent text has changed. Please read it again
step_consent = Read what taking part means, and say yes or no
step_survey = Answer a short survey
step_days = Say which days you want to come in
step_done = Done
step_start = Start
deactivated = The coordinator has paused your place in the programme, so you are not invited and cannot come in.
declined = You said no to taking part
declined_text = We will not invite you or write to you. You can change your mind at any time.
reconsider = Read the information again
get_ready = Three steps, about five minutes
say_no = No, I do not want to take part
your_answer = Your answer
agreed_on = You agreed on { $when }.
download_consent = Download what you agreed to
tick_each = To take part, tick every statement
say_yes = Yes, I agree to take part
consent_title = Taking part
consent_lead = Please read this before you decide. It is your choice.
consent_saved = Thank you. Your consent is saved.
copy_signed = Version { $version }, agreed to by { $name } on { $when } (UTC).
send_survey = Send my answers
unsaved = No connection. Your latest answers are saved as soon as it is back.
unsaved_session = Your latest answers are not saved, perhaps because you were signed out. Keep this page open, and go on here afterwards:
in_another_tab = sign in in another tab
back = Back
survey_lead = Page { $number } of { $pages }. You may skip any question.
no_answer = No answer
in_percent = A percentage, from 0 to 100
survey_sent = Thank you. Your answers are in.
one_less = One token less
one_more = One token more
tokens_left = Tokens left:{ " " }
week_of = Week of { $date }
carry_over = You can change this until { $when }. Your tokens carry over to later weeks.
away_summary = I will be away for a week
away = Do not invite me in these weeks
save_days = Save my days
days_title = When do you want to come in?
days_lead = Spread up to { $total } tokens. The more you put on two days, the likelier you are to be tested for them.
window = { $first } and { $last }
window_hint = { $first } – { $last } · sample on { $day }
days_saved = Your days are saved.
data_text = One file with your details, consent, answers, days and results.
download_data = Download my data
read_consent = Read the information, or change your answer
withdraw = I want to withdraw
withdraw_text = Your name and address are erased at once, your invitations are cancelled, and your pass stops working. Your answers and results stay, without your name, to evaluate the programme. This cannot be undone.
withdraw_now = Withdraw and erase my identity
data_title = Your data
data_copy = A copy for you
your_consent = Your consent
leaving = Leaving the programme
withdrawn = You have withdrawn, and your identity is erased.
stage_consent = Yet to consent
stage_survey = Survey to do
stage_tokens = No days chosen
stage_ready = Ready
stage_declined = Said no
stage_deactivated = Deactivated
stage_withdrawn = Withdrew
no_group = No group
can_be_invited = Can be invited
behind = Yet to finish
progress_lead = { $ready } of { $total } people have consented and answered, and can be invited.
by_stage = By stage
by_group = By group
remind =
    { $count ->
        [one] Remind { $count } person
       *[other] Remind { $count } people
    }
reminders = Reminders
reminders_text = A reminder goes to those who are behind and have had no mail about it for a day. Nobody who said no gets one.
nobody_due = Nobody is due a reminder now.
reminded =
    { $count ->
        [one] { $count } reminder is in the mail queue.
       *[other] { $count } reminders are in the mail queue.
    }
