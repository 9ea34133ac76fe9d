import = Import a roster
add = Add a person
nobody = Nobody is on the roster yet.
any_stage = Any
search_by = Name, address, id or group
stage = Stage
search = Search
name = Name
group = Group
found =
    { $count ->
        [one] { $count } person
       *[other] { $count } people
    }
no_match = Nobody matches. Try a shorter part of the name.
rejoins = They withdrew earlier, and have asked to come back
add_and_invite = Add, and send the welcome mail
added = Added. Their welcome mail is in the queue.
address_change = A new address signs the person out. If they have answered the consent form, their pages open again once the old address, or a second member of staff, has confirmed it.
remind = Send a reminder
resend = Resend their invitation
retract = Take back their report of a positive test of { $date }
retract_text = Take it back only if they say that it was a mistake.
retract_now = Take the report back
place = Their place in the programme
institutional_id = Institutional id (optional)
group_optional = Group, such as a department (optional)
language = Language
reactivate = Reactivate
deactivate = Deactivate
deactivate_text = They cannot come in, and their invitations are cancelled. Their data stays, and you can reactivate them.
deactivate_now = Deactivate this person
withdraw = Withdraw them, at their request
withdraw_text = Their name and address are erased at once, and no later import adds them again. This cannot be undone.
withdraw_now = Withdraw and erase their identity
withdrawn = They have been withdrawn, and their identity is erased.
import_text = A spreadsheet or CSV file with a row for each person, such as an export of Microsoft 365, Google, Workday, Canvas or Moodle. It needs a name and an email address. You will see what it changes before anything is saved.
template = Download a template
file = File
preview = Preview
rows_new = New
rows_changed = Changed
rows_unchanged = Unchanged
rows_faulty = Faults
rows_withdrawn = These rows are left out, because the person withdrew: { $rows }.
correct_rows = Nothing was imported. Correct these rows, and choose the file again.
nothing_to_change = The roster already says all this, so there is nothing to import.
apply_text = Each new person gets a welcome mail.
apply = Import
row = Row
change = Change
imported = Imported. New: { $added }. Changed: { $changed }.
retrying = Of these, being tried again: { $n }
sent = Sent
waiting = Waiting
failed = Failed
unreachable = No mail server took it
retry = Try again
to = To
cause = Cause
not_delivered = Not delivered
all_delivered = No mail has failed.
retry_all = Try all again
kind_account = Account
kind_result = About a sample
email = Email
outage = No mail has gone out since { $when }
outage_text = Mail waits in the queue, and goes out by itself once that is mended.
see_mail = See the mail queue
addresses_confirmed =
    { $count ->
        [one] { $count } address is confirmed.
       *[other] { $count } addresses are confirmed.
    }
addresses_wait =
    { $count ->
        [one] { $count } new address waits for confirmation
       *[other] { $count } new addresses wait for confirmation
    }
confirm_all = Confirm them all
confirm_all_text = For a move of the whole institution, such as to a new domain. It confirms the changes on every page, but for your own.
confirm_all_now = Confirm all these addresses
changed_by = Changed by
new_addresses = New addresses
new_addresses_lead = Whoever reads mail at a confirmed address sees that person’s results. Confirm one only if you know that it is theirs.
no_new_address = No address waits for confirmation.
confirm = Confirm
address_unconfirmed = Their new address is not confirmed, so they cannot open their pages.
doubts =
    { $count ->
        [one] { $count } row shares only its id or its address with someone on the roster. Say whether it is the same person.
       *[other] { $count } rows share only their id or their address with someone on the roster. Say whether they are the same people.
    }
other_rows = For each such row that you do not answer below
all_same = The same person, who keeps their record and pass
all_others = Someone else: add them without the id, or leave them out if the address is taken
is_same = Row { $row }: is { $name } the same person as { $known }?
in_file = In the file: { $details }
on_roster = On the roster: { $details }
same = Yes: they keep their record and pass, with the file’s details
another_without_id = No: add them as a new person, without that id
another_left_out = No: leave the row out, since the address is taken
rows_in_doubt = To answer
rows_left_out = Left out, as their address is taken: { $count }.
probe = Try the mail server now
probing = The mail server is being tried. Load this page again in a moment.
deactivated = Deactivated: { $count }.
absent =
    { $count ->
        [one] { $count } person on the roster is not in this list
       *[other] { $count } people on the roster are not in this list
    }
deactivate_absent =
    { $count ->
        [one] Deactivate this person
       *[other] Deactivate these { $count } people
    }
use_columns_first = You have changed the columns below. Use them first, so that you import what you see.
listed_inactive =
    { $count ->
        [one] One person in this list is deactivated
       *[other] { $count } people in this list are deactivated
    }
reactivate_listed =
    { $count ->
        [one] Reactivate this person
       *[other] Reactivate these { $count } people
    }
turns = Invitations, week by week
is_paused = Paused after missing several in a row. They can resume on their own page.
turn_not_enrolled = Not enrolled, or not in the tested group
turn_away = Away, as they had said
turn_paused = Paused
turn_no_seat = The seats went to longer waits or greater need, or no day was possible for them
