-- Made up. What pg_dump gave after the release had restored poolwise.backup into PostgreSQL 15.
CREATE TABLE public.absence (
    id bigint NOT NULL,
    person bigint NOT NULL,
    first_day text NOT NULL
);
CREATE TABLE public.api_token (
    id bigint NOT NULL,
    name text NOT NULL,
    token_hash text NOT NULL,
    roles text NOT NULL,
    created_at bigint NOT NULL,
    revoked boolean NOT NULL
);
CREATE TABLE public.assignment (
    id bigint NOT NULL,
    draw bigint NOT NULL,
    arm text NOT NULL,
    cluster text,
    utility bytea NOT NULL
);
CREATE TABLE public.audit (
    id bigint NOT NULL,
    at bigint NOT NULL,
    agent text NOT NULL,
    event text NOT NULL,
    subject bigint
);
CREATE TABLE public.consent (
    id bigint NOT NULL,
    person bigint NOT NULL,
    record bytea NOT NULL
);
CREATE TABLE public.document (
    id bigint NOT NULL,
    kind text NOT NULL,
    version bigint NOT NULL,
    source text NOT NULL,
    created_at bigint NOT NULL
);
CREATE TABLE public.draw (
    id bigint NOT NULL,
    at bigint NOT NULL,
    record text NOT NULL
);
CREATE TABLE public.frozen_week (
    id text NOT NULL
);
CREATE TABLE public.invitation (
    id bigint NOT NULL,
    person bigint NOT NULL,
    date text NOT NULL,
    planned_pool bigint NOT NULL,
    alone boolean NOT NULL,
    state text NOT NULL
);
CREATE TABLE public.lab_day (
    id bigint NOT NULL,
    date text NOT NULL,
    tests bigint NOT NULL,
    pool_size bigint NOT NULL,
    reminded boolean NOT NULL,
    closed boolean NOT NULL
);
CREATE TABLE public.link (
    id text NOT NULL,
    purpose text NOT NULL,
    owner bigint,
    code_hash text,
    tries bigint NOT NULL,
    expires_at bigint NOT NULL
);
CREATE TABLE public.mail (
    id bigint NOT NULL,
    recipient bigint NOT NULL,
    notice text NOT NULL,
    urgent boolean NOT NULL,
    state text NOT NULL,
    attempts bigint NOT NULL,
    reply_code bigint,
    queued_at bigint NOT NULL,
    due_at bigint NOT NULL
);
CREATE TABLE public.milestone (
    id text NOT NULL,
    at bigint NOT NULL
);
CREATE TABLE public.person (
    id bigint NOT NULL,
    code text NOT NULL,
    identity bytea,
    email_hash text,
    institutional_id_hash text,
    group_name text,
    language text NOT NULL,
    active boolean NOT NULL,
    revision bigint NOT NULL,
    consented_to bigint,
    declined boolean NOT NULL,
    survey_done boolean NOT NULL,
    tokens_placed boolean NOT NULL,
    created_at bigint NOT NULL,
    reminded_at bigint NOT NULL,
    address_changed_at bigint
);
CREATE TABLE public."placing" (
    id bigint NOT NULL,
    person bigint NOT NULL,
    from_week text NOT NULL,
    tokens text NOT NULL
);
CREATE TABLE public.plan (
    id bigint NOT NULL,
    week text NOT NULL,
    based_on bigint,
    limits text NOT NULL,
    seed bigint NOT NULL,
    solver_version text NOT NULL,
    inputs bytea NOT NULL,
    drafted text NOT NULL,
    created_at bigint NOT NULL,
    published_at bigint
);
CREATE TABLE public.pool (
    id bigint NOT NULL,
    code text NOT NULL,
    date text NOT NULL,
    size bigint NOT NULL,
    parent bigint,
    retest_of bigint,
    cancelled boolean NOT NULL,
    started boolean NOT NULL,
    entered text,
    entered_by text,
    cqs text NOT NULL,
    call text,
    repeats bigint NOT NULL,
    version bigint NOT NULL
);
CREATE TABLE public.pool_event (
    id bigint NOT NULL,
    pool bigint NOT NULL,
    at bigint NOT NULL,
    agent text NOT NULL,
    step text NOT NULL,
    before text,
    after text,
    reason bytea,
    run bigint
);
CREATE TABLE public.programme (
    id bigint NOT NULL,
    key_check text NOT NULL,
    last_id bigint NOT NULL,
    settings text NOT NULL
);
CREATE TABLE public.report (
    id bigint NOT NULL,
    person bigint NOT NULL,
    sampled_at bigint NOT NULL,
    retracted boolean NOT NULL
);
CREATE TABLE public.response (
    id bigint NOT NULL,
    person bigint NOT NULL,
    wave text NOT NULL,
    survey_version bigint NOT NULL,
    answers bytea NOT NULL,
    next_page bigint NOT NULL,
    submitted_at bigint
);
CREATE TABLE public.run (
    id bigint NOT NULL,
    file_hash text NOT NULL,
    file_name bytea NOT NULL,
    assay text NOT NULL,
    uploaded_at bigint NOT NULL,
    confirmed_at bigint,
    controls_vouched boolean NOT NULL
);
CREATE TABLE public.run_file (
    id bigint NOT NULL,
    content bytea NOT NULL
);
CREATE TABLE public.sample (
    id bigint NOT NULL,
    person bigint NOT NULL,
    date text NOT NULL,
    tube text NOT NULL,
    taken_at bigint NOT NULL,
    invitation bigint,
    alone boolean NOT NULL,
    pool bigint,
    rejected text,
    destroyed boolean NOT NULL
);
CREATE TABLE public.seaql_migrations (
    version character varying NOT NULL,
    applied_at bigint NOT NULL
);
CREATE TABLE public.second_factor (
    id bigint NOT NULL,
    secret bytea NOT NULL,
    confirmed boolean NOT NULL,
    last_step bigint NOT NULL
);
CREATE TABLE public.session (
    id text NOT NULL,
    staff bigint,
    person bigint,
    expires_at bigint NOT NULL
);
CREATE TABLE public.staff (
    id bigint NOT NULL,
    email_hash text NOT NULL,
    identity bytea NOT NULL,
    language text NOT NULL,
    roles text NOT NULL,
    password_hash text
);
CREATE TABLE public.suppressed (
    id text NOT NULL
);
CREATE TABLE public.throttle (
    id text NOT NULL,
    tries bigint NOT NULL,
    expires_at bigint NOT NULL
);
CREATE TABLE public.withdrawn (
    id bigint NOT NULL
);
INSERT INTO public.api_token VALUES
	(5, 'tests', '0o3tMryx-DFE2IzPUmlAiv8Fz93ejklatZOlB_gbfhM', '["coordinator","lab","gate","researcher","admin"]', 1799326800, false),
	(580, 'lab system', 'mdCBWihfc9wknx126Tak87OdUnjg6cpm8VfUkyk-Zd8', '["coordinator","lab","gate","researcher","admin"]', 1799829000, false);
INSERT INTO public.audit VALUES
	(4, 1799326800, '{"staff":3}', '"first_admin_created"', NULL),
	(6, 1799326800, '{"staff":3}', '"token_created"', 5),
	(7, 1799326800, '{"token":5}', '"settings_changed"', NULL),
	(10, 1799326800, '{"token":5}', '"person_added"', 8),
	(11, 1799326800, '{"person":8}', '"signed_in"', NULL),
	(13, 1799326800, '{"person":8}', '"consent_answered"', NULL),
	(15, 1799326800, '{"person":8}', '"survey_submitted"', NULL),
	(17, 1799326800, '{"person":8}', '"days_chosen"', NULL),
	(20, 1799326800, '{"token":5}', '"person_added"', 18),
	(21, 1799326800, '{"person":18}', '"signed_in"', NULL),
	(23, 1799326800, '{"person":18}', '"consent_answered"', NULL),
	(25, 1799326800, '{"person":18}', '"survey_submitted"', NULL),
	(27, 1799326800, '{"person":18}', '"days_chosen"', NULL),
	(30, 1799326800, '{"token":5}', '"person_added"', 28),
	(31, 1799326800, '{"person":28}', '"signed_in"', NULL),
	(33, 1799326800, '{"person":28}', '"consent_answered"', NULL),
	(35, 1799326800, '{"person":28}', '"survey_submitted"', NULL),
	(37, 1799326800, '{"person":28}', '"days_chosen"', NULL),
	(40, 1799326800, '{"token":5}', '"person_added"', 38),
	(41, 1799326800, '{"person":38}', '"signed_in"', NULL),
	(43, 1799326800, '{"person":38}', '"consent_answered"', NULL),
	(45, 1799326800, '{"person":38}', '"survey_submitted"', NULL),
	(47, 1799326800, '{"person":38}', '"days_chosen"', NULL),
	(50, 1799326800, '{"token":5}', '"person_added"', 48),
	(51, 1799326800, '{"person":48}', '"signed_in"', NULL),
	(53, 1799326800, '{"person":48}', '"consent_answered"', NULL),
	(55, 1799326800, '{"person":48}', '"survey_submitted"', NULL),
	(57, 1799326800, '{"person":48}', '"days_chosen"', NULL),
	(60, 1799326800, '{"token":5}', '"person_added"', 58),
	(61, 1799326800, '{"person":58}', '"signed_in"', NULL),
	(63, 1799326800, '{"person":58}', '"consent_answered"', NULL),
	(65, 1799326800, '{"person":58}', '"survey_submitted"', NULL),
	(67, 1799326800, '{"person":58}', '"days_chosen"', NULL),
	(70, 1799326800, '{"token":5}', '"person_added"', 68),
	(71, 1799326800, '{"person":68}', '"signed_in"', NULL),
	(73, 1799326800, '{"person":68}', '"consent_answered"', NULL),
	(75, 1799326800, '{"person":68}', '"survey_submitted"', NULL),
	(77, 1799326800, '{"person":68}', '"days_chosen"', NULL),
	(80, 1799326800, '{"token":5}', '"person_added"', 78),
	(81, 1799326800, '{"person":78}', '"signed_in"', NULL),
	(83, 1799326800, '{"person":78}', '"consent_answered"', NULL),
	(85, 1799326800, '{"person":78}', '"survey_submitted"', NULL),
	(87, 1799326800, '{"person":78}', '"days_chosen"', NULL),
	(90, 1799326800, '{"token":5}', '"person_added"', 88),
	(91, 1799326800, '{"person":88}', '"signed_in"', NULL),
	(93, 1799326800, '{"person":88}', '"consent_answered"', NULL),
	(95, 1799326800, '{"person":88}', '"survey_submitted"', NULL),
	(97, 1799326800, '{"person":88}', '"days_chosen"', NULL),
	(100, 1799326800, '{"token":5}', '"person_added"', 98),
	(101, 1799326800, '{"person":98}', '"signed_in"', NULL),
	(103, 1799326800, '{"person":98}', '"consent_answered"', NULL),
	(105, 1799326800, '{"person":98}', '"survey_submitted"', NULL),
	(107, 1799326800, '{"person":98}', '"days_chosen"', NULL),
	(110, 1799326800, '{"token":5}', '"person_added"', 108),
	(111, 1799326800, '{"person":108}', '"signed_in"', NULL),
	(113, 1799326800, '{"person":108}', '"consent_answered"', NULL),
	(115, 1799326800, '{"person":108}', '"survey_submitted"', NULL),
	(117, 1799326800, '{"person":108}', '"days_chosen"', NULL),
	(120, 1799326800, '{"token":5}', '"person_added"', 118),
	(121, 1799326800, '{"person":118}', '"signed_in"', NULL),
	(123, 1799326800, '{"person":118}', '"consent_answered"', NULL),
	(125, 1799326800, '{"person":118}', '"survey_submitted"', NULL),
	(127, 1799326800, '{"person":118}', '"days_chosen"', NULL),
	(130, 1799326800, '{"token":5}', '"person_added"', 128),
	(131, 1799326800, '{"person":128}', '"signed_in"', NULL),
	(133, 1799326800, '{"person":128}', '"consent_answered"', NULL),
	(135, 1799326800, '{"person":128}', '"survey_submitted"', NULL),
	(137, 1799326800, '{"person":128}', '"days_chosen"', NULL),
	(140, 1799326800, '{"token":5}', '"person_added"', 138),
	(141, 1799326800, '{"person":138}', '"signed_in"', NULL),
	(143, 1799326800, '{"person":138}', '"consent_answered"', NULL),
	(145, 1799326800, '{"person":138}', '"survey_submitted"', NULL),
	(147, 1799326800, '{"person":138}', '"days_chosen"', NULL),
	(150, 1799326800, '{"token":5}', '"person_added"', 148),
	(151, 1799326800, '{"person":148}', '"signed_in"', NULL),
	(153, 1799326800, '{"person":148}', '"consent_answered"', NULL),
	(155, 1799326800, '{"person":148}', '"survey_submitted"', NULL),
	(157, 1799326800, '{"person":148}', '"days_chosen"', NULL),
	(160, 1799326800, '{"token":5}', '"person_added"', 158),
	(161, 1799326800, '{"person":158}', '"signed_in"', NULL),
	(163, 1799326800, '{"person":158}', '"consent_answered"', NULL),
	(165, 1799326800, '{"person":158}', '"survey_submitted"', NULL),
	(167, 1799326800, '{"person":158}', '"days_chosen"', NULL),
	(170, 1799326800, '{"token":5}', '"person_added"', 168),
	(171, 1799326800, '{"person":168}', '"signed_in"', NULL),
	(173, 1799326800, '{"person":168}', '"consent_answered"', NULL),
	(175, 1799326800, '{"person":168}', '"survey_submitted"', NULL),
	(177, 1799326800, '{"person":168}', '"days_chosen"', NULL),
	(180, 1799326800, '{"token":5}', '"person_added"', 178),
	(181, 1799326800, '{"person":178}', '"signed_in"', NULL),
	(183, 1799326800, '{"person":178}', '"consent_answered"', NULL),
	(185, 1799326800, '{"person":178}', '"survey_submitted"', NULL),
	(187, 1799326800, '{"person":178}', '"days_chosen"', NULL),
	(190, 1799326800, '{"token":5}', '"person_added"', 188),
	(191, 1799326800, '{"person":188}', '"signed_in"', NULL),
	(193, 1799326800, '{"person":188}', '"consent_answered"', NULL),
	(195, 1799326800, '{"person":188}', '"survey_submitted"', NULL),
	(197, 1799326800, '{"person":188}', '"days_chosen"', NULL),
	(200, 1799326800, '{"token":5}', '"person_added"', 198),
	(201, 1799326800, '{"person":198}', '"signed_in"', NULL),
	(203, 1799326800, '{"person":198}', '"consent_answered"', NULL),
	(205, 1799326800, '{"person":198}', '"survey_submitted"', NULL),
	(207, 1799326800, '{"person":198}', '"days_chosen"', NULL),
	(210, 1799326800, '{"token":5}', '"person_added"', 208),
	(211, 1799326800, '{"person":208}', '"signed_in"', NULL),
	(213, 1799326800, '{"person":208}', '"consent_answered"', NULL),
	(215, 1799326800, '{"person":208}', '"survey_submitted"', NULL),
	(217, 1799326800, '{"person":208}', '"days_chosen"', NULL),
	(220, 1799326800, '{"token":5}', '"person_added"', 218),
	(221, 1799326800, '{"person":218}', '"signed_in"', NULL),
	(223, 1799326800, '{"person":218}', '"consent_answered"', NULL),
	(225, 1799326800, '{"person":218}', '"survey_submitted"', NULL),
	(227, 1799326800, '{"person":218}', '"days_chosen"', NULL),
	(230, 1799326800, '{"token":5}', '"person_added"', 228),
	(231, 1799326800, '{"person":228}', '"signed_in"', NULL),
	(233, 1799326800, '{"person":228}', '"consent_answered"', NULL),
	(235, 1799326800, '{"person":228}', '"survey_submitted"', NULL),
	(237, 1799326800, '{"person":228}', '"days_chosen"', NULL),
	(240, 1799326800, '{"token":5}', '"person_added"', 238),
	(241, 1799326800, '{"person":238}', '"signed_in"', NULL),
	(243, 1799326800, '{"person":238}', '"consent_answered"', NULL),
	(245, 1799326800, '{"person":238}', '"survey_submitted"', NULL),
	(247, 1799326800, '{"person":238}', '"days_chosen"', NULL),
	(250, 1799326800, '{"token":5}', '"person_added"', 248),
	(251, 1799326800, '{"person":248}', '"signed_in"', NULL),
	(253, 1799326800, '{"person":248}', '"consent_answered"', NULL),
	(255, 1799326800, '{"person":248}', '"survey_submitted"', NULL),
	(257, 1799326800, '{"person":248}', '"days_chosen"', NULL),
	(260, 1799326800, '{"token":5}', '"person_added"', 258),
	(261, 1799326800, '{"person":258}', '"signed_in"', NULL),
	(263, 1799326800, '{"person":258}', '"consent_answered"', NULL),
	(265, 1799326800, '{"person":258}', '"survey_submitted"', NULL),
	(267, 1799326800, '{"person":258}', '"days_chosen"', NULL),
	(270, 1799326800, '{"token":5}', '"person_added"', 268),
	(271, 1799326800, '{"person":268}', '"signed_in"', NULL),
	(273, 1799326800, '{"person":268}', '"consent_answered"', NULL),
	(275, 1799326800, '{"person":268}', '"survey_submitted"', NULL),
	(277, 1799326800, '{"person":268}', '"days_chosen"', NULL),
	(280, 1799326800, '{"token":5}', '"person_added"', 278),
	(281, 1799326800, '{"person":278}', '"signed_in"', NULL),
	(283, 1799326800, '{"person":278}', '"consent_answered"', NULL),
	(285, 1799326800, '{"person":278}', '"survey_submitted"', NULL),
	(287, 1799326800, '{"person":278}', '"days_chosen"', NULL),
	(290, 1799326800, '{"token":5}', '"person_added"', 288),
	(291, 1799326800, '{"person":288}', '"signed_in"', NULL),
	(293, 1799326800, '{"person":288}', '"consent_answered"', NULL),
	(295, 1799326800, '{"person":288}', '"survey_submitted"', NULL),
	(297, 1799326800, '{"person":288}', '"days_chosen"', NULL),
	(300, 1799326800, '{"token":5}', '"person_added"', 298),
	(301, 1799326800, '{"person":298}', '"signed_in"', NULL),
	(303, 1799326800, '{"person":298}', '"consent_answered"', NULL),
	(305, 1799326800, '{"person":298}', '"survey_submitted"', NULL),
	(307, 1799326800, '{"person":298}', '"days_chosen"', NULL),
	(310, 1799326800, '{"token":5}', '"person_added"', 308),
	(311, 1799326800, '{"person":308}', '"signed_in"', NULL),
	(313, 1799326800, '{"person":308}', '"consent_answered"', NULL),
	(315, 1799326800, '{"person":308}', '"survey_submitted"', NULL),
	(317, 1799326800, '{"person":308}', '"days_chosen"', NULL),
	(320, 1799326800, '{"token":5}', '"person_added"', 318),
	(321, 1799326800, '{"person":318}', '"signed_in"', NULL),
	(323, 1799326800, '{"person":318}', '"consent_answered"', NULL),
	(325, 1799326800, '{"person":318}', '"survey_submitted"', NULL),
	(327, 1799326800, '{"person":318}', '"days_chosen"', NULL),
	(330, 1799326800, '{"token":5}', '"person_added"', 328),
	(331, 1799326800, '{"person":328}', '"signed_in"', NULL),
	(333, 1799326800, '{"person":328}', '"consent_answered"', NULL),
	(335, 1799326800, '{"person":328}', '"survey_submitted"', NULL),
	(337, 1799326800, '{"person":328}', '"days_chosen"', NULL),
	(340, 1799326800, '{"token":5}', '"person_added"', 338),
	(341, 1799326800, '{"person":338}', '"signed_in"', NULL),
	(343, 1799326800, '{"person":338}', '"consent_answered"', NULL),
	(345, 1799326800, '{"person":338}', '"survey_submitted"', NULL),
	(347, 1799326800, '{"person":338}', '"days_chosen"', NULL),
	(350, 1799326800, '{"token":5}', '"person_added"', 348),
	(351, 1799326800, '{"person":348}', '"signed_in"', NULL),
	(353, 1799326800, '{"person":348}', '"consent_answered"', NULL),
	(355, 1799326800, '{"person":348}', '"survey_submitted"', NULL),
	(357, 1799326800, '{"person":348}', '"days_chosen"', NULL),
	(359, 1799326800, '{"token":5}', '"week_drafted"', 358),
	(449, 1799326800, '{"token":5}', '"week_published"', 358),
	(451, 1799656200, '{"token":5}', '"checked_in"', 450),
	(453, 1799656200, '{"token":5}', '"checked_in"', 452),
	(455, 1799656200, '{"token":5}', '"checked_in"', 454),
	(457, 1799656200, '{"token":5}', '"checked_in"', 456),
	(459, 1799656200, '{"token":5}', '"checked_in"', 458),
	(461, 1799656200, '{"token":5}', '"checked_in"', 460),
	(463, 1799656200, '{"token":5}', '"checked_in"', 462),
	(465, 1799656200, '{"token":5}', '"checked_in"', 464),
	(467, 1799656200, '{"token":5}', '"checked_in"', 466),
	(469, 1799656200, '{"token":5}', '"checked_in"', 468),
	(471, 1799656200, '{"token":5}', '"checked_in"', 470),
	(473, 1799656200, '{"token":5}', '"checked_in"', 472),
	(478, 1799683200, '"system"', '"intake_closed"', 360),
	(480, 1799683200, '{"token":5}', '"result_entered"', 474),
	(482, 1799683200, '{"token":5}', '"result_entered"', 475),
	(484, 1799683200, '{"token":5}', '"result_entered"', 476),
	(486, 1799683200, '{"token":5}', '"result_entered"', 477),
	(491, 1799683200, '{"token":5}', '"result_released"', 474),
	(499, 1799683200, '{"token":5}', '"result_released"', 475),
	(504, 1799683200, '{"token":5}', '"result_released"', 476),
	(512, 1799683200, '{"token":5}', '"result_released"', 477),
	(513, 1799683200, '{"token":5}', '"tube_destroyed"', 450),
	(514, 1799683200, '{"token":5}', '"tube_destroyed"', 452),
	(515, 1799683200, '{"token":5}', '"tube_destroyed"', 454),
	(517, 1799742600, '{"token":5}', '"checked_in"', 516),
	(519, 1799742600, '{"token":5}', '"checked_in"', 518),
	(521, 1799742600, '{"token":5}', '"checked_in"', 520),
	(523, 1799742600, '{"token":5}', '"checked_in"', 522),
	(525, 1799742600, '{"token":5}', '"checked_in"', 524),
	(527, 1799742600, '{"token":5}', '"checked_in"', 526),
	(529, 1799742600, '{"token":5}', '"checked_in"', 528),
	(531, 1799742600, '{"token":5}', '"checked_in"', 530),
	(533, 1799742600, '{"token":5}', '"checked_in"', 532),
	(535, 1799742600, '{"token":5}', '"checked_in"', 534),
	(537, 1799742600, '{"token":5}', '"checked_in"', 536),
	(543, 1799769600, '"system"', '"intake_closed"', 361),
	(544, 1799769600, '{"token":5}', '"check_in_undone"', 534),
	(545, 1799769600, '{"token":5}', '"check_in_undone"', 536),
	(547, 1799769600, '{"token":5}', '"result_entered"', 540),
	(549, 1799769600, '{"token":5}', '"run_uploaded"', 548),
	(550, 1799769600, '{"token":5}', '"pool_started"', 539),
	(563, 1799829000, '{"token":5}', '"result_corrected"', 477),
	(565, 1799829000, '{"token":5}', '"result_entered"', 493),
	(567, 1799829000, '{"token":5}', '"tube_rejected"', 460),
	(569, 1799829000, '{"token":5}', '"checked_in"', 568),
	(571, 1799829000, '{"token":5}', '"checked_in"', 570),
	(573, 1799829000, '{"token":5}', '"checked_in"', 572),
	(575, 1799829000, '{"token":5}', '"tube_rejected"', 572),
	(576, 1799829000, '{"person":318}', '"invitation_declined"', NULL),
	(579, 1799829000, '{"person":348}', '"withdrew"', 348),
	(581, 1799829000, '{"token":5}', '"token_created"', 580);
INSERT INTO public.consent VALUES
	(12, 8, '\x193214ac8ea579548a35de161bded3595d9535da4db69cdf202bb7aee26b5d651ad837323c596a97329215d35fa2a59010d9c06990a536ff635017a7d53b1700780044fd8313b7aba0bce0c7c88d564f2da07d0b3dba2de07932e3a0b5510f9f16cdf6bfa069ebfbcba50628ee2d49'),
	(22, 18, '\xc2471c1906ca363b9e929d3d07a41722ea965d00f55e99732b991757c131e7dccff1cad8fe7ea16893974f871ae22b3638a8c7b22ab2955e8febee3235d03ea527285f038559a1f9c43708ff7d01198c6e762a2e2b680f2b1463747d6a6b4287f5e483620f2318c10240d4159f9ef1'),
	(32, 28, '\xc490c08bbb8f7ec6e47d018355ae65eabd0bff45776638dd2dd4db3ef45a71b6454315f6e772c30bac71e9a236621f8611a9c5cdb1ddbfffaacd6ddaf41423d582c0eb2c05e3bd33a5c72568255abe6e724ffeaa90f977b44188b39002c2c8f94887e712a2faead5a426b5eb8ec913'),
	(42, 38, '\xfae7b5643dc74f5afcb51139d63f27bd134f6344a2bdd2178e50ce5afe5e9d80f27a29454fd6edaabd6e5987eb2273f54d7fa617f641984979647f7b843f5e4ff5258184229baecd8703ce0e437f540fcb0709111918e9218686459dfdbaf1aef9c3be41aa68b2dbe9a27c21155c53'),
	(52, 48, '\xab0ef449678bc14b9b056c122b0d65099df83d1ff64327343288fc962e78dbd5d5bf44d9609d709119a2427469b2f39eb4297a5b3b184fc0aa80f4f2a46e4cc241a21fcdecff106c57f4987a746bf416e82dd57dbd4e1dc4d0b3ef84ecb92b80b0c5f3a10e0503c978cafa7ff0e91d'),
	(62, 58, '\x396d80a7f11d3325b0eb45b3c957fc92b766e4ca1287d04255b8ae0282c70b5ea40f2b5e8d8332ed7a53a584efeeadb734a982289da4ce3cb6a321ece4c6d49d8f248c797d5fee0d4d497d066c27349148a491326b1f882dae0ad567894e7b2211bfc7ee21c5a15a1a0b346eb0d767'),
	(72, 68, '\x1b00c39017f71e9f5d59ba60aaf3c382ed3f3bf3417a8d6f2f1c1a9c1ace192488a3f536e25101d188a16d8178e2f26bc8ca7ef6b162ec4e54edc7a8701282d3f76c7af4e5b6fc91fa4bdcaec7d192c035ce328811c82029f786de4057ee2c3a50b8c913486e9a89b76a1bda371c7b'),
	(82, 78, '\x0b09c97d8be88eff8b718aa5507f25b4f8c5d1d0317059b1aa17a272ed989dafa1dedadb668382dfd83817c5226cb3ce2db53d3c3c670019c5ad15581422b97830537a88492758f2f8190182800493af3d3b7858ad9c15e9b6bcbe146b6f6ba6754dc25682ddac6ed9dd4419bc809b'),
	(92, 88, '\x374b5b2b34f9dbe84b7bba4614874db4d9a6e588c0dd85289a096caa5cca2520695aa9c5c75dfaf6d93c327e4278cd82a27982342da3811a2571e6aae6fd78700a20242643b3db0238a5f915fddaace9aa77bd22e4ba9c8ea072af160d920934399b4fb6ee73c4bffdf3a0c476674a'),
	(102, 98, '\x6a57c3da163829cbfdef9aeddb9e6576cc2b6cab147fa6d47568e3b7377e21ddf5dee22c4db7351b364d216a8408b91e12589bd47a4acda5bc912f01febd16adf9aef609f043b545cf6f3a12cea0247b4e7fbfe5e1720f26fbe64d0a04d3780009cd7ba02ca730b96a6c972cb90763'),
	(112, 108, '\x9dd2d6155a5a4c2250c5fc528040c924e1b3061c6296f7f9ce10d78ae2c459bb3e58daa81ef74d27c9f5ab679a7cfd8fdc2ef6d11f3e50cad8fd2a454853f7c3a12eafa1855cfadb725f3703e159eb9937d8809df908f76fb723566b9d378a1671dd88959461f59d62dd6eda1be9e4'),
	(122, 118, '\xad369d72bb6fa37578f851498b1a883ef995940d56a03a853e1847e05eab555cccd50034c6d8ec7cc095eddfcc76a6b68f6a5b44f8c073f91f8b0ff9885d5539583c2f85d4aeffcafaf725bf6facc0ee655fb99830eb22bf404d9967c7463ab150901005a656d4e1e02776e9284ffc'),
	(132, 128, '\x974b678251a310e79271dd9d4b606dbefc0975007dd0557596fd24d399b82b207ae276441109a1efb73ca4fecd89cb553b2e086f05a6e6424e4bc285fcfd44caad3968a76af5c24a3933debda5e1c91294b92265ede0765d980ae04ddfd3b09e456ebf8c9586b01af4e157a17aa5a6'),
	(142, 138, '\xbccbc163963dcbb146396a4b4d0f7095fa5545a8e82e4f945006bee12f9db5c6dd77a479ea91432dd3a81d12c4294c72bc3e41333ba14fe9478849f38edf8ab647886cfe0ab397c7a237a7d394d56fd817d4448178bd47982317ffbc065afc58a403020d50baec4535aebf035da54a'),
	(152, 148, '\xabe8fcb91a50e5fd3c09926603b05ce6a9e4c924a3b288dff9ce39d62e20f40734e306484ff5d10e8f6332e364373dea43df1ba85f18e3c29ff4fca4a9912f733f0e8c2c96b9071986b49bc933fed1f43dfb008f4c916a26971bb4c60aed8dca371c70fc35ae3c58a9ee76f0399755'),
	(162, 158, '\x19bb01c66903d9be4facaa4502e17b5c5d7e6de08d55d119b800d4b087bc673f6add4dce1affe56dc2e8cd5eed831567460f90c287efa00c1464aa677c516a97cd877237f5775c6f06ea9da1ca2a5a9f4397fbed9a3e4002452b3a303082f7c82b7c405ee24cffe40cec7e98ada311'),
	(172, 168, '\xe7185becee48697278293af3829de437863135463000eb6a839ed62af4f47065b3fc7850abbef9b41470196fee73a92651699c33ac97effe4fd9721725ec5e07634ad056ca4a722930b9627a0a48acdb9e1b02f2440049d7c7577f22772538f75c8546226a8e3817a2c9d1ec7a5f2f'),
	(182, 178, '\x58c1fb1acdd50f6ece5e571213f08ca76b7f607a33d52996ec91255069ae3ffa25a459a99ed142577705f47401a5de31eb522e6176f2e7097816db48e5b10db29402faf84499e211188f311d2e51009e9eca81b4186f45e0502f74a16a595b9c5b3d21459e196599ad7a6f55be4de3'),
	(192, 188, '\x25d30369543212d8c228c571af58a64e89c32521ddb7cc6104e86184d8d45978f77f0804c4e9b0026565212bd5c5271914e5f1490d508da3c6bd2fbd0b915cbcacacfbacafc4063f965a267ada2c7aa4b139263927e3006f2e6aa53fe1e400e37ee8151255ec6d23e30a04f3b6209b'),
	(202, 198, '\x209c57dc3171664cdc921aa03b96e40db3903798223f3907b0357e8a591c32a9f25c29648641266bac34f664eee5f05006067cdd682da725a4dd012b9c08cb637202abd7ac679deeefd066c821b5c2e6100b4ab6f64d680d79f14c88906b00913b076e8f197028c673fbe51c1936ed'),
	(212, 208, '\xeefa5b2b13d423470c9e1db874184297def27546f534c187af950ca540b815e97e345f320db3c49f8cfde48c08833d23468af56452520608d833f4a27dd098755c754a68f50bcdf209743285f2b012bb04b0bee487085967e53033f4ad9bfc8379f6608f701cfb293cbfc2bbb0ec3b'),
	(222, 218, '\x50248715fc5f3c5915dcc135cd407de3fdbf8f31dcfedce4420ddf899399048abb14f2b2563af7117fd8d24bdb45e4a5779958ed2e29a3f5341224b32f6861bba34f9bc25162d4eab51afcb423a2869d3cf9b03d380369abe0253ae7870e4c9f3a1f459ffeeb1c4553dcf6bbf05dc2'),
	(232, 228, '\xe2e8191f10148afdda25198c5bbd4b547f5ed1ddffa72149904376bc6110985506bb485acb00003ddf1996ccc34425c317bf8531c67b6433a7887707cd800d4f2ed86a8c2ca207d0380fd54612dfeba68708785ebc234241d6af2f4e2e3db0a1d2b1cd179e7039d11b38530744ab4c'),
	(242, 238, '\xf3caf404968f8abe60bb2bcbcd89930a0415c3d1112508ce9fe48feaa55eb1ed2e8f5526e17e64faa3bdab02af69ceeb866555b18812abdf18801e9154d923a0df9c58911a44ba6d17303df22ec86af6387d5ad4e78c5904d45bc752fa54974c00af0af9d84024ab7529a84e6094c2'),
	(252, 248, '\x416cf4f0d8d20d5912627e2523d95a1a85fe78aab5a83522ff60fee95a92dcc186173203826e8f17a1e1d3369740642cfd7c3e838d35bcbe5bf7b429d7a6d58061fa306a175132816e052a0b5789a2d2e759110a3dcec70f8fb8b8b30e0406c871d98eb55271d2679e406c180bd46a'),
	(262, 258, '\x9b399b0eb9bb95bbc7504eafb170dd19be2fa61615b5215cdcb22589c55ef50efbf41b77301cc1dd0b840789c704116163d9818519d476bc13f7d0bc479b4379862dfdc10cc1e2a94cd81ec7b5606e6edf2c61e00cf21c3a6810c9965dee0087224c0bee988c3f75d5744de58185bb'),
	(272, 268, '\x67f4e8bcc8c6cf077e8000f000f15ba311351bbbd6fa21f31aad4abb51e17f9b5570c5b1837cf60454ad4904130105b32940bc1127459d33633a2907bb2552f9d2902eff7fc75ce58f604251159eb4a1dee28ffa496fdf22efce6e88749004c3c719b791a9b6cc52fa4dfc50f22c79'),
	(282, 278, '\x91c3d6fcfed7d7aad608c969d4cd60d76d04e3ba48ca8e61b41d22b580e7f64fc2feff1790cde62f553f91ebbd51cbe8297fb847dbcb14750b3a236fd90bbe811c5fb7645265fcadce0be0bcce7b91dc58a9928d9331683c09d65578d9def5c3ea88396caca7d99788e7d0f1bf5e99'),
	(292, 288, '\x062435a95fbdcc079c6c0c75f3401429e41c1940a280a9fa0a881a164e17fc13cd122faf8df4d3c7c81455ddb38196eec8ff7fce0ce7efcd6ddfa55071c8f8c5f6721a0d672433ab2dcc9a639b6309e1bb4ed274aec0c5d891b7e5db7fe8cefecc33e6007ed2d3767beb077e3742f1'),
	(302, 298, '\x38729163b239152b6008aab4814bbfad9d3d6d1b78f713de077ece1cd5640ad81c47b5025018f00519ff79ee65977c290e0197c28bae130e331ebafbcb19e0f0322e5fb0f2f922254e781d63ec68c0f0456021f574765170e06776a004724f1b10a3a9086af04035abe3b5327ba2b5'),
	(312, 308, '\x6a2f159083895ace9de1385961ec8b5ec05d4cbb5fe58a897adf7535dfaf7e67db2caaf9cc62886d32f98dff1ede8a7b345d523b39cd60e248c34703ee43096384d0abf6fab20feeff141cb61ab65981a05b6802052288fd09eec2ab224e8b26cb7bf8d578adea22c667d8aa29c48b'),
	(322, 318, '\x173db97b4b5675a65b131bd71c94d700e4de92e284cce554a2c0a82eabfab56c09aceede5070201c4a3a8906744aedc899ade88dadefa2821793887d6ba8fc6cbdc258ba625bc215d3fdf5a50b8dec47992cce02ef4036361fcedd52cb4409e9ece17bea86683bb6d9d9ce3e14a823'),
	(332, 328, '\xf89a25eb5846341cfd60c1372af408dee388d969c23ae293d973db32000296ac4f15d1731671e3581becc1274663bfc0a3d12108b7bad12318394ad016dcab42db357d51f9a6726568a0b27573352ae84e4274034bb0074c4ad22c45d82a9f9ddf23c74c29486f25fc7273fcaf30fc'),
	(342, 338, '\x5e1a3232ca117dbc7deebe4ad89a58765bfceb04b88409cd7773148cf5c80140438d19c08f0733ed471100cebd0375ceaa0b594027375c73abe390857750963654292d9608a9eddb2dab04cacdbb8070d4d3f30fcf2b63022f38bd58cc676ccb7de6b8b3ab9d8cb0511982a2cd58f5'),
	(352, 348, '\x813e1511586d57df0b0f253d81aa89a9ae02018b42398dba36a43fdf8602413ce03939a4b82656b5ebddb5f537043d7a2f8354e85ae41df96cfa717882c97bef51cd6a3198d44dfb47d5fa34fe4351679dc790e106458c966680d11302b82e98d1d675c04c1fffa853a8ff1728d4ab');
INSERT INTO public.document VALUES
	(1, 'consent', 1, '# A starting point for any institution and any infection. Have your ethics committee review it.
[[section]]
heading.en = "Why we are asking"
heading.es = "Por qué te lo pedimos"
body.en = "We have few tests and many people who need to come in. By mixing several samples into one test, a single negative result can clear a whole group. We would also like to learn how well this works."
body.es = "Tenemos pocas pruebas y mucha gente que necesita venir. Al mezclar varias muestras en una sola prueba, un resultado negativo da acceso a todo un grupo. También queremos saber qué tan bien funciona."
[[section]]
heading.en = "What happens"
heading.es = "En qué consiste"
body.en = """You answer a short survey and tell us which days you want to come in. In some weeks we invite you to hand in a sample. If your pool tests negative, you can come in for a limited time. If it does not, your sample may be tested again on its own.
Your answers help decide who is invited first. You may skip any question, but skipping can lower your priority."""
body.es = """Contestas una encuesta breve y nos dices qué días quieres venir. Algunas semanas te invitamos a entregar una muestra. Si tu grupo sale negativo, puedes entrar durante un tiempo limitado. Si no, tu muestra puede analizarse de nuevo por separado.
Tus respuestas ayudan a decidir a quién se invita primero. Puedes saltarte cualquier pregunta, pero eso puede bajar tu prioridad."""
[[section]]
heading.en = "If this is a trial"
heading.es = "Si se trata de un ensayo"
body.en = "To learn what testing changes, we may run the programme as a trial. A lottery then decides, usually for a whole team at once, who is offered tests and who is not. Nobody can choose or change the outcome. We tell you yours, and what it means for coming in. At the end, we ask everyone some of the survey''s questions again."
body.es = "Para saber qué cambia con las pruebas, podemos llevar el programa como un ensayo. En ese caso un sorteo decide, casi siempre por equipos completos, a quién se le ofrecen pruebas y a quién no. Nadie puede elegir ni cambiar el resultado. Te diremos el tuyo y qué significa para tu acceso. Al final, volvemos a hacer a todas las personas algunas preguntas de la encuesta."
[[section]]
heading.en = "Risks"
heading.es = "Riesgos"
body.en = "Giving a sample can be briefly uncomfortable. No test is perfect, and a pooled test can miss an infection. You may have to stay away for a while because of someone else in your pool. Some questions may feel personal."
body.es = "Dar una muestra puede causar una molestia breve. Ninguna prueba es perfecta, y una prueba en grupo puede pasar por alto una infección. Quizá no puedas entrar por un tiempo a causa de otra persona de tu grupo. Algunas preguntas pueden parecerte personales."
[[section]]
heading.en = "Benefits"
heading.es = "Beneficios"
body.en = "Testing costs you nothing, and lets you come in among people who have also tested negative. We cannot promise an invitation every week."
body.es = "Las pruebas no te cuestan nada y te permiten venir entre personas que también dieron negativo. No podemos prometerte una invitación cada semana."
[[section]]
heading.en = "Your data"
heading.es = "Tus datos"
body.en = """Your name, address and answers are stored encrypted. Coordinators and the lab see your name and your tests, but never your answers. The door only learns whether you may enter. Researchers get data without your name or address.
You can download your data or withdraw at any time. Withdrawing erases your name and address at once. The rest stays, without them, for evaluating the programme."""
body.es = """Tu nombre, tu correo y tus respuestas se guardan cifrados. La coordinación y el laboratorio ven tu nombre y tus pruebas, pero nunca tus respuestas. En la puerta solo se sabe si puedes entrar. El equipo de investigación recibe datos sin tu nombre ni tu correo.
Puedes descargar tus datos o retirarte cuando quieras. Al retirarte se borran de inmediato tu nombre y tu correo. Lo demás se conserva, sin ellos, para evaluar el programa."""
[[section]]
heading.en = "Questions and complaints"
heading.es = "Dudas y quejas"
body.en = "The page “About and contact”, linked at the foot of every page, says whom to ask. A question or a complaint never affects your invitations."
body.es = "La página «Información y contacto», enlazada al pie de cada página, dice a quién acudir. Una duda o una queja nunca afecta tus invitaciones."
[[statement]]
en = "I have read the information above, and know where to ask about it."
es = "Leí la información anterior y sé dónde preguntar sobre ella."
[[statement]]
en = "I take part by my own choice, and can leave at any time without giving a reason."
es = "Participo por decisión propia y puedo retirarme en cualquier momento sin dar motivos."
[[statement]]
en = "I understand the risks."
es = "Entiendo los riesgos."
[[statement]]
en = "My samples may be tested for this infection, alone or mixed with others, and are then destroyed."
es = "Mis muestras pueden analizarse para esta infección, solas o mezcladas con otras, y después se destruyen."
[[statement]]
en = "I will not ask for a sample back, nor claim any payment for it."
es = "No pediré que me devuelvan una muestra ni reclamaré pago alguno por ella."
[[statement]]
en = "I know who can see my data, and accept that it may be published in a form that does not identify me."
es = "Sé quién puede ver mis datos y acepto que se publiquen de forma que no me identifique."
[[statement]]
en = "I know that I can ask how this programme was reviewed for ethics."
es = "Sé que puedo preguntar cómo fue la revisión ética de este programa."
[[statement]]
en = "My name and address are kept until I withdraw or the programme closes."
es = "Mi nombre y mi correo se conservan hasta que me retire o cierre el programa."
[[statement]]
en = "Findings may appear in reports and articles, as figures about groups."
es = "Los hallazgos pueden aparecer en informes y artículos, como cifras sobre grupos."
[[statement]]
en = "I know how to complain."
es = "Sé cómo presentar una queja."
[[statement]]
en = "I agree to take part."
es = "Acepto participar."
', 1799326800),
	(2, 'survey', 1, '# The default survey. Its stress questions are our own wording, not a validated scale.
[[page]]
title = { en = "About you", es = "Sobre ti" }
[[page.question]]
key = "role"
text.en = "What do you do here?"
text.es = "¿Qué haces aquí?"
kind = "choice"
choices = [
  { value = "student", en = "I study", es = "Estudio" },
  { value = "academic", en = "I teach or do research", es = "Doy clases o investigo" },
  { value = "staff", en = "I do other work", es = "Tengo otro trabajo" },
  { value = "other", en = "Something else", es = "Otra cosa" },
]
[[page.question]]
key = "department"
text.en = "Which department or team are you in?"
text.es = "¿En qué departamento o equipo estás?"
kind = "text"
[[page.question]]
key = "gender"
text.en = "What is your gender?"
text.es = "¿Cuál es tu género?"
kind = "choice"
choices = [
  { value = "female", en = "Woman", es = "Mujer" },
  { value = "male", en = "Man", es = "Hombre" },
  { value = "other", en = "Another", es = "Otro" },
]
[[page.question]]
key = "age"
text.en = "How old are you?"
text.es = "¿Cuántos años tienes?"
kind = "number"
min = 0
max = 120
[[page.question]]
key = "ethnicity"
text.en = "How would you describe your ethnic background?"
text.es = "¿Cómo describirías tu origen étnico?"
kind = "text"
[[page.question]]
key = "recent_illness"
text.en = "Have you had this infection in the last six months?"
text.es = "¿Has tenido esta infección en los últimos seis meses?"
kind = "choice"
choices = [
  { value = "yes", en = "Yes", es = "Sí" },
  { value = "no", en = "No", es = "No" },
  { value = "unsure", en = "I am not sure", es = "No lo sé" },
]
[[page]]
title = { en = "Your home", es = "Tu hogar" }
[[page.question]]
key = "dependants"
text.en = "How many people rely on you for care or money?"
text.es = "¿Cuántas personas dependen de tus cuidados o de tus ingresos?"
kind = "number"
min = 0
max = 50
component = "social"
points = "count"
[[page.question]]
key = "household"
text.en = "How many people share your home with you?"
text.es = "¿Con cuántas personas compartes tu casa?"
kind = "number"
min = 0
max = 50
component = "social"
points = "count"
[[page.question]]
key = "ladder"
text.en = "Compared with others in your country, how well off is your family?"
text.es = "Comparada con otras de tu país, ¿cómo está tu familia?"
kind = "scale"
min = 1
max = 10
low = { en = "Worst off", es = "De las que peor están" }
high = { en = "Best off", es = "De las que mejor están" }
component = "social"
points = "ten"
[[page.question]]
key = "social_class"
text.en = "Which class do you feel closest to?"
text.es = "¿Con qué clase te identificas más?"
kind = "choice"
choices = [
  { value = "1", en = "Upper", es = "Alta" },
  { value = "2", en = "Upper middle", es = "Media alta" },
  { value = "3", en = "Lower middle", es = "Media baja" },
  { value = "4", en = "Working", es = "Trabajadora" },
  { value = "5", en = "Lower", es = "Baja" },
  { value = "0", en = "I would rather not say", es = "Prefiero no decirlo", declines = true },
]
component = "social"
points = "value"
[[page]]
title = { en = "Your working day", es = "Tu jornada" }
[[page.question]]
key = "computer_time"
text.en = "How much of your working day is spent at a computer?"
text.es = "¿Qué parte de tu jornada pasas frente a una computadora?"
kind = "percent"
component = "resources"
points = "share"
reversed = true
[[page.question]]
key = "colleague_time"
text.en = "How much of it is spent talking with colleagues?"
text.es = "¿Qué parte pasas hablando con colegas?"
kind = "percent"
component = "resources"
points = "share"
[[page.question]]
key = "team_time"
text.en = "How much of it is teamwork?"
text.es = "¿Qué parte es trabajo en equipo?"
kind = "percent"
component = "resources"
points = "share"
[[page.question]]
key = "internet_work"
text.en = "How much of it are you online?"
text.es = "¿Qué parte pasas en internet?"
kind = "percent"
component = "resources"
points = "share"
reversed = true
[[page.question]]
key = "internet_leisure"
text.en = "And how much of your free time are you online?"
text.es = "¿Y qué parte de tu tiempo libre pasas en internet?"
kind = "percent"
component = "resources"
points = "share"
reversed = true
[[page.question]]
key = "home_internet"
text.en = "How do you mostly get online at home?"
text.es = "¿Cómo te conectas normalmente en casa?"
kind = "choice"
choices = [
  { value = "1", en = "A computer, on Wi-Fi", es = "Con computadora y wifi" },
  { value = "2", en = "A computer, on mobile data", es = "Con computadora y datos móviles" },
  { value = "3", en = "A phone, on Wi-Fi", es = "Con teléfono y wifi" },
  { value = "4", en = "A phone, on mobile data", es = "Con teléfono y datos móviles" },
  { value = "5", en = "I cannot get online at home", es = "No tengo conexión en casa" },
]
component = "resources"
points = "value"
[[page]]
title = { en = "How you have been", es = "Cómo has estado" }
[[page.question]]
key = "sociability"
text.en = "What share of the people you know would say that you visit friends a lot?"
text.es = "De la gente que conoces, ¿qué parte diría que visitas mucho a tus amistades?"
kind = "percent"
component = "psychosocial"
points = "share"
reversed = true
[[page.question]]
key = "stress_1"
text.en = "Over the past month, did your life seem to be out of your hands?"
text.es = "En el último mes, ¿sentiste que tu vida se te iba de las manos?"
kind = "scale"
min = 1
max = 5
low = { en = "Never", es = "Nunca" }
high = { en = "Very often", es = "Muy seguido" }
component = "psychosocial"
points = "value"
item = "stress"
[[page.question]]
key = "stress_2"
text.en = "Did you feel up to whatever came your way?"
text.es = "¿Sentiste que podías con lo que se presentara?"
kind = "scale"
min = 1
max = 5
low = { en = "Never", es = "Nunca" }
high = { en = "Very often", es = "Muy seguido" }
component = "psychosocial"
points = "value"
reversed = true
item = "stress"
[[page.question]]
key = "stress_3"
text.en = "Did your days turn out well?"
text.es = "¿Tus días salieron bien?"
kind = "scale"
min = 1
max = 5
low = { en = "Never", es = "Nunca" }
high = { en = "Very often", es = "Muy seguido" }
component = "psychosocial"
points = "value"
reversed = true
item = "stress"
[[page.question]]
key = "stress_4"
text.en = "Did it all get to be too much?"
text.es = "¿Llegó a ser demasiado para ti?"
kind = "scale"
min = 1
max = 5
low = { en = "Never", es = "Nunca" }
high = { en = "Very often", es = "Muy seguido" }
component = "psychosocial"
points = "value"
item = "stress"
[[page]]
title = { en = "How things are going", es = "Cómo van las cosas" }
[[page.question]]
key = "life_satisfaction"
text.en = "How content are you with your life just now?"
text.es = "¿Qué tan a gusto estás con tu vida en este momento?"
kind = "scale"
min = 1
max = 10
low = { en = "Not at all", es = "Nada" }
high = { en = "Completely", es = "Totalmente" }
component = "psychosocial"
points = "ten"
[[page.question]]
key = "fear"
text.en = "How much does catching this infection frighten you?"
text.es = "¿Cuánto miedo te da contraer esta infección?"
kind = "scale"
min = 1
max = 5
low = { en = "Not at all", es = "Nada" }
high = { en = "A great deal", es = "Muchísimo" }
[[page.question]]
key = "safety_satisfaction"
text.en = "How content are you with what this institution does to keep you safe?"
text.es = "¿Qué tan conforme estás con lo que hace esta institución para protegerte?"
kind = "scale"
min = 1
max = 10
low = { en = "Not at all", es = "Nada" }
high = { en = "Completely", es = "Totalmente" }
[[page.question]]
key = "learning"
text.en = "How much have you learned lately in your work or studies?"
text.es = "¿Cuánto has aprendido últimamente en tu trabajo o tus estudios?"
kind = "scale"
min = 1
max = 10
low = { en = "Very little", es = "Muy poco" }
high = { en = "A great deal", es = "Muchísimo" }
[[page]]
title = { en = "Your last four weeks", es = "Tus últimas cuatro semanas" }
[[page.question]]
key = "performance"
text.en = "How would you rate the quality of your work or studies?"
text.es = "¿Cómo calificas la calidad de tu trabajo o tus estudios?"
kind = "scale"
min = 1
max = 5
low = { en = "Very high", es = "Muy alta" }
high = { en = "Poor", es = "Baja" }
component = "performance"
points = "value"
[[page.question]]
key = "productivity"
text.en = "How would you rate your productivity?"
text.es = "¿Cómo calificas tu productividad?"
kind = "scale"
min = 1
max = 5
low = { en = "Very high", es = "Muy alta" }
high = { en = "Poor", es = "Baja" }
component = "performance"
points = "value"
[[page.question]]
key = "supervisor_goals"
text.en = "How did you do on the goals that others set for you?"
text.es = "¿Cómo te fue con las metas que te pusieron?"
kind = "scale"
min = 1
max = 5
low = { en = "I met them all", es = "Las cumplí todas" }
high = { en = "I am struggling", es = "Me está costando" }
component = "performance"
points = "value"
[[page.question]]
key = "own_goals"
text.en = "And on the goals that you set yourself?"
text.es = "¿Y con las metas que tú te pusiste?"
kind = "scale"
min = 1
max = 5
low = { en = "I met them all", es = "Las cumplí todas" }
high = { en = "I am struggling", es = "Me está costando" }
component = "performance"
points = "value"
', 1799326800);
INSERT INTO public.invitation VALUES
	(365, 8, '2027-01-11', 364, false, '"attended"'),
	(366, 38, '2027-01-11', 364, false, '"attended"'),
	(367, 88, '2027-01-11', 364, false, '"attended"'),
	(369, 18, '2027-01-11', 368, false, '"attended"'),
	(370, 48, '2027-01-11', 368, false, '"attended"'),
	(371, 78, '2027-01-11', 368, false, '"attended"'),
	(373, 28, '2027-01-11', 372, false, '"attended"'),
	(374, 98, '2027-01-11', 372, false, '"attended"'),
	(375, 118, '2027-01-11', 372, false, '"attended"'),
	(377, 58, '2027-01-11', 376, false, '"attended"'),
	(378, 68, '2027-01-11', 376, false, '"attended"'),
	(379, 108, '2027-01-11', 376, false, '"attended"'),
	(381, 128, '2027-01-12', 380, false, '"attended"'),
	(382, 158, '2027-01-12', 380, false, '"attended"'),
	(383, 218, '2027-01-12', 380, false, '"missed"'),
	(385, 138, '2027-01-12', 384, false, '"attended"'),
	(386, 228, '2027-01-12', 384, false, '"missed"'),
	(387, 238, '2027-01-12', 384, false, '"missed"'),
	(389, 148, '2027-01-12', 388, false, '"attended"'),
	(390, 188, '2027-01-12', 388, false, '"attended"'),
	(391, 198, '2027-01-12', 388, false, '"attended"'),
	(393, 168, '2027-01-12', 392, false, '"attended"'),
	(394, 178, '2027-01-12', 392, false, '"attended"'),
	(395, 208, '2027-01-12', 392, false, '"attended"'),
	(397, 248, '2027-01-13', 396, false, '"attended"'),
	(398, 258, '2027-01-13', 396, false, '"attended"'),
	(400, 268, '2027-01-13', 399, false, '"invited"'),
	(401, 298, '2027-01-13', 399, false, '"invited"'),
	(403, 278, '2027-01-13', 402, false, '"invited"'),
	(404, 308, '2027-01-13', 402, false, '"invited"'),
	(406, 288, '2027-01-13', 405, false, '"invited"'),
	(407, 318, '2027-01-13', 405, false, '"declined"'),
	(409, 328, '2027-01-14', 408, false, '"invited"'),
	(411, 338, '2027-01-14', 410, false, '"invited"'),
	(413, 348, '2027-01-14', 412, false, '"cancelled"');
INSERT INTO public.lab_day VALUES
	(360, '2027-01-11', 4, 3, true, true),
	(361, '2027-01-12', 3, 3, true, true),
	(362, '2027-01-13', 4, 3, true, false),
	(363, '2027-01-14', 3, 3, false, false);
INSERT INTO public.mail VALUES
	(9, 8, '"welcome"', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(19, 18, '"welcome"', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(29, 28, '"welcome"', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(39, 38, '"welcome"', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(49, 48, '"welcome"', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(59, 58, '"welcome"', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(69, 68, '"welcome"', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(79, 78, '"welcome"', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(89, 88, '"welcome"', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(99, 98, '"welcome"', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(109, 108, '"welcome"', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(119, 118, '"welcome"', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(129, 128, '"welcome"', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(139, 138, '"welcome"', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(149, 148, '"welcome"', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(159, 158, '"welcome"', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(169, 168, '"welcome"', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(179, 178, '"welcome"', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(189, 188, '"welcome"', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(199, 198, '"welcome"', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(209, 208, '"welcome"', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(219, 218, '"welcome"', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(229, 228, '"welcome"', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(239, 238, '"welcome"', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(249, 248, '"welcome"', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(259, 258, '"welcome"', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(269, 268, '"welcome"', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(279, 278, '"welcome"', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(289, 288, '"welcome"', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(299, 298, '"welcome"', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(309, 308, '"welcome"', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(319, 318, '"welcome"', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(329, 328, '"welcome"', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(339, 338, '"welcome"', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(349, 348, '"welcome"', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(414, 8, '{"invitation":{"week":"2027-01-10","plan":358}}', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(415, 18, '{"invitation":{"week":"2027-01-10","plan":358}}', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(416, 28, '{"invitation":{"week":"2027-01-10","plan":358}}', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(417, 38, '{"invitation":{"week":"2027-01-10","plan":358}}', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(418, 48, '{"invitation":{"week":"2027-01-10","plan":358}}', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(419, 58, '{"invitation":{"week":"2027-01-10","plan":358}}', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(420, 68, '{"invitation":{"week":"2027-01-10","plan":358}}', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(421, 78, '{"invitation":{"week":"2027-01-10","plan":358}}', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(422, 88, '{"invitation":{"week":"2027-01-10","plan":358}}', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(423, 98, '{"invitation":{"week":"2027-01-10","plan":358}}', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(424, 108, '{"invitation":{"week":"2027-01-10","plan":358}}', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(425, 118, '{"invitation":{"week":"2027-01-10","plan":358}}', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(426, 128, '{"invitation":{"week":"2027-01-10","plan":358}}', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(427, 138, '{"invitation":{"week":"2027-01-10","plan":358}}', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(428, 148, '{"invitation":{"week":"2027-01-10","plan":358}}', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(429, 158, '{"invitation":{"week":"2027-01-10","plan":358}}', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(430, 168, '{"invitation":{"week":"2027-01-10","plan":358}}', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(431, 178, '{"invitation":{"week":"2027-01-10","plan":358}}', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(432, 188, '{"invitation":{"week":"2027-01-10","plan":358}}', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(433, 198, '{"invitation":{"week":"2027-01-10","plan":358}}', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(434, 208, '{"invitation":{"week":"2027-01-10","plan":358}}', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(435, 218, '{"invitation":{"week":"2027-01-10","plan":358}}', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(436, 228, '{"invitation":{"week":"2027-01-10","plan":358}}', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(437, 238, '{"invitation":{"week":"2027-01-10","plan":358}}', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(438, 248, '{"invitation":{"week":"2027-01-10","plan":358}}', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(439, 258, '{"invitation":{"week":"2027-01-10","plan":358}}', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(440, 268, '{"invitation":{"week":"2027-01-10","plan":358}}', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(441, 278, '{"invitation":{"week":"2027-01-10","plan":358}}', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(442, 288, '{"invitation":{"week":"2027-01-10","plan":358}}', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(443, 298, '{"invitation":{"week":"2027-01-10","plan":358}}', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(444, 308, '{"invitation":{"week":"2027-01-10","plan":358}}', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(445, 318, '{"invitation":{"week":"2027-01-10","plan":358}}', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(446, 328, '{"invitation":{"week":"2027-01-10","plan":358}}', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(447, 338, '{"invitation":{"week":"2027-01-10","plan":358}}', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(448, 348, '{"invitation":{"week":"2027-01-10","plan":358}}', false, '"sent"', 1, NULL, 1799326800, 1799326860),
	(488, 8, '{"result":{"sample":450,"pool":474,"version":2}}', false, '"sent"', 1, NULL, 1799683200, 1799683260),
	(489, 18, '{"result":{"sample":452,"pool":474,"version":2}}', false, '"sent"', 1, NULL, 1799683200, 1799683260),
	(490, 28, '{"result":{"sample":454,"pool":474,"version":2}}', false, '"sent"', 1, NULL, 1799683200, 1799683260),
	(496, 38, '{"result":{"sample":456,"pool":475,"version":2}}', false, '"sent"', 1, NULL, 1799683200, 1799683260),
	(497, 48, '{"result":{"sample":458,"pool":475,"version":2}}', false, '"sent"', 1, NULL, 1799683200, 1799683260),
	(498, 58, '{"result":{"sample":460,"pool":475,"version":2}}', false, '"sent"', 1, NULL, 1799683200, 1799683260),
	(501, 68, '{"result":{"sample":462,"pool":476,"version":2}}', false, '"sent"', 1, NULL, 1799683200, 1799683260),
	(502, 78, '{"result":{"sample":464,"pool":476,"version":2}}', false, '"sent"', 1, NULL, 1799683200, 1799683260),
	(503, 88, '{"result":{"sample":466,"pool":476,"version":2}}', false, '"sent"', 1, NULL, 1799683200, 1799683260),
	(509, 98, '{"result":{"sample":468,"pool":477,"version":2}}', false, '"sent"', 1, NULL, 1799683200, 1799683260),
	(510, 108, '{"result":{"sample":470,"pool":477,"version":2}}', false, '"sent"', 1, NULL, 1799683200, 1799683260),
	(511, 118, '{"result":{"sample":472,"pool":477,"version":2}}', false, '"sent"', 1, NULL, 1799683200, 1799683260),
	(542, 238, '{"missed":{"date":"2027-01-12"}}', false, '"sent"', 1, NULL, 1799769600, 1799769660),
	(551, 248, '{"day_reminder":{"date":"2027-01-13"}}', false, '"sent"', 1, NULL, 1799776800, 1799776860),
	(552, 258, '{"day_reminder":{"date":"2027-01-13"}}', false, '"sent"', 1, NULL, 1799776800, 1799776860),
	(553, 268, '{"day_reminder":{"date":"2027-01-13"}}', false, '"sent"', 1, NULL, 1799776800, 1799776860),
	(554, 298, '{"day_reminder":{"date":"2027-01-13"}}', false, '"sent"', 1, NULL, 1799776800, 1799776860),
	(555, 278, '{"day_reminder":{"date":"2027-01-13"}}', false, '"sent"', 1, NULL, 1799776800, 1799776860),
	(556, 308, '{"day_reminder":{"date":"2027-01-13"}}', false, '"sent"', 1, NULL, 1799776800, 1799776860),
	(557, 288, '{"day_reminder":{"date":"2027-01-13"}}', false, '"sent"', 1, NULL, 1799776800, 1799776860),
	(558, 318, '{"day_reminder":{"date":"2027-01-13"}}', false, '"sent"', 1, NULL, 1799776800, 1799776860),
	(560, 98, '{"correction":{"sample":468,"pool":477,"version":3}}', false, '"queued"', 0, NULL, 1799829000, 1799829000),
	(561, 108, '{"correction":{"sample":470,"pool":477,"version":3}}', false, '"queued"', 0, NULL, 1799829000, 1799829000),
	(562, 118, '{"correction":{"sample":472,"pool":477,"version":3}}', false, '"queued"', 0, NULL, 1799829000, 1799829000),
	(566, 58, '{"tube_rejected":{"sample":460}}', false, '"queued"', 0, NULL, 1799829000, 1799829000),
	(574, 268, '{"tube_rejected":{"sample":572}}', false, '"queued"', 0, NULL, 1799829000, 1799829000),
	(578, 348, '{"cancelled":{"invitation":413,"date":"2027-01-14"}}', false, '"dropped"', 0, NULL, 1799829000, 1799829000);
INSERT INTO public.person VALUES
	(8, 'HGNUJPF8W9ET', '\xa6a435e447952969a95e7cdeb6b13231d590b8a82c722988e10aa129f0eff09851ddf1594821105dbcabc3c6028271feeb86f08c4c3751764693d5dd32e2e3a424e0e84028362190474e302efadb62d5fb93dc0103a4341036b64d3cc20ef7c5008b480a97887aad8d14c4316cfd2cbcb16e8122bb4b9e93cb29f1289173fabb424965968f4f0e2a84fb140b72b6389e', 'fef66uMgxJ9cbVRQebrkz8cGGRsgI38286Svp_Fr_UY', NULL, NULL, '"en"', true, 8, 1, false, true, true, 1799326800, 1799326800, NULL),
	(18, '2WDK91S1H2EN', '\xdea9d57d9fc778bafc586b1e323eca9ee28bb512f012235ffade8f9b911ea8084a1fd7df60877f6f963e5c86b36f338c605d957f4ee803ad3393fedabf3a8055055864d0e15955c00f4f698856add326243eb689c2ebe21774fb6ff6c7cfa31b259f929529f7b70388aeb7799474a4e1341eeaadcfa0cccf876a1ff668ae6de783dbe17a5222c77823cfa49128dd3842', 'WoasVrH4FFVac6xoEMMUht_oLj9YVkL8Oylk0GpOsEI', NULL, NULL, '"en"', true, 18, 1, false, true, true, 1799326800, 1799326800, NULL),
	(28, 'H0W6HUFD5EHQ', '\x9632406b66228474153c3b92713579231d823e120066785d18587e3f63efc6ac1ea34d268bb1c22fb1dd4dabf6b2fee704055b8e6dc094ef7f19d11d07b7d79165744e0dca1a19295fafe428af395d96dcdc6b05ccbd1a52b75851a5217b990277cf80c0f2c92b8fa86f5f0e382fd146ff3c23bc45089b571c118e4e2b9707758d88040017cda46d5a18325a3f4bfcb1', 'baF1fP_C1ERdUvJiXqKuFbkqLN3p3hW0O9Zx0sJzo9k', NULL, NULL, '"en"', true, 28, 1, false, true, true, 1799326800, 1799326800, NULL),
	(38, '3V30MBQPR6GH', '\x3749ed5c5112d6ebcd1ad32ab89be26a9cb96f9fbfaccc9fe748304a549878933fafbfae5b747d24d16768f3df719281d981fc143b968cbbcd301440787761267ac4d7ee95ca923a3c3e924c10de0d7eb0cf9b05993e5937aaf72038ea34f5d160a71593b0182d2037938ca0eb764edaca6be2c9b6a07cd7522e9c23dc4433810716974043e1f60cc0a4c92cb51f4f3d', 'moq8e_SeL1TCB7hz93rKD3JEQ4Upt6B94r90FvcifcY', NULL, NULL, '"en"', true, 38, 1, false, true, true, 1799326800, 1799326800, NULL),
	(48, 'NCTB2918FQ4A', '\xaa5fb0e351362f2f974926b1e4ce102bfdd68315d56183f7387cbd0e10cfc0e7fc87fc2b8a5833db9a9ef221081edc86cbb3491402f1571b36466e0bee4ddab5f8524e8ded7e9049f3477af43f8597a62e5c6dc1b9128c63968bf44314dc0e9d03dce0d951f262a6bf728f4a3dcbb0da20bd1ff80b7f1cbcf5a83174918f052a92194ac0a95be338f5dc893b0ffa6d5b', 'K_M46CKYMH53HzYq_6q6PcVRqNJ09F3JawBOD_D8RHU', NULL, NULL, '"en"', true, 48, 1, false, true, true, 1799326800, 1799326800, NULL),
	(58, 'XQWXSX5FDQAK', '\x7725e115af7a4a320efe6c61f77ca95610173904fb71af02e8222bd65a8059abb8bdb093c5dd7299578e09cd5c34d52d49e7ebae19a817ff835a8bfc777ce4bf5a4c49915bc449e1f7c90d358e8a2b2eafa11871d18df2bb0de89a5a5a44564e7753238b1792e90024e43dcace79eb6ff698150e6ffa45aca81cf9b181cfe87c3987565385860f821d540455e9245780', '07dzCigV0ErIF_G_SG-yqH9shc65zxG3_8EcndMkEjE', NULL, NULL, '"en"', true, 58, 1, false, true, true, 1799326800, 1799326800, NULL),
	(68, 'VLALJ7D66V4A', '\x78bc0d13415cb719bd9ac1abc1200e4f4aa62030878bb95e6d48cd7dccdd3782a3598adb59b19e5b580e933060954e064b56ed8f29915468d519ccb158aee425a0de4cf6cacb4f91de90f3bf01bf768449caadb7045bd61fe2db073bd3604d3671bf91a17f22564a975e88b228636b98f90a1fbc0692dca1d93ae9a1e46e508949cbb1796794ad51b24eb8b3b5eed3d7', '1p7Ht_m_OtMgbe-2a6dpgRcK_qWikATtJQg2ZzorEww', NULL, NULL, '"en"', true, 68, 1, false, true, true, 1799326800, 1799326800, NULL),
	(78, 'P6ATLUVFUT0B', '\x7279319a7985340c59a288fa35f39b25a9d3176d29e508e27bf8805cea890a8ef308f1e7f231d884eac2ac50e74d0347b469053a15662a7adbf8b9040f4a4ea558c96a0993876605b320ad3494c83faed12e2cf6d50884f6a2901ab1529ede9ef6a784c991ffaaf2be3ae7a348a069e441e919f9d18374635009bdeeba6c78633e9a0428573a2c12ba10ad5c00ff9424', 'Yu2gctwtX7pTJbOJKSnnA7Xm4XHp4bk1XKFgiSReBvo', NULL, NULL, '"en"', true, 78, 1, false, true, true, 1799326800, 1799326800, NULL),
	(88, 'AM7RSBTV0UP2', '\x137462ee20e403185b496d142dda990d4cfad32dccd465b3bce72e3fc15c4d8b331b42f0719b98219522d404e9809dc9db8fb9b38e855448c65bf5ff7761ba5f92930a9f7156997b0c40a9b1d6e5e9b644f970295bdbd029c520ed775316bfb73dceed02766b3a392e5d762b62a0655248890e9bf43500254509a0c5ff0e65c9521d6258b9ac400732734389a8803937', '1OUoZqUfDtV7a-zFcd2h5pN_txeI5m8k-pjqWXh2UE0', NULL, NULL, '"en"', true, 88, 1, false, true, true, 1799326800, 1799326800, NULL),
	(98, 'H6MDS5URHWL1', '\xf8f6b901e46f8be28b552151cfca3b9c9cd23d425fe187b2ec526d6c287e373f50382125dad0327a9c85324f17e4e1cef4d730fa960c34126573b7d1d7daef6caa8f5f6a814d40dda87a2a3221f0a10ed43d4a7a2520623fe22efd35d0925124be7de32924dfa33c647c3c54d7e2fb416b9e613f7a4c37aee7f3eb7e65ef9b8c63d806cc0bc7c3bca6af68f1288e8b72', 'uQz9jBAMPqEW5AVMGjC6UqaXoBNbDtwg8CDBt0gN2Q8', NULL, NULL, '"en"', true, 98, 1, false, true, true, 1799326800, 1799326800, NULL),
	(108, '9LNHAJFWCWXC', '\x4d6d2df71f6a73d62f5f8865fa95d1451265bbbad7e670880189ee1f60eded9fc75e1461797882609d7d5a5b3a44e1a81acf60a99ff30750ded804f16ea205edc0505ab6d39a5dd4bfffa494cb6ee878bb687c9f9aa6ea454e5c8894b68fdfe9517be01680824b41423813e544fb9181eed034db488666d44439c48ab7f54a5037800dd69d2b2b470eaf948f24606406', '78gTkJnLU49_TJ-Jcqw_7oWXSwqqfA5PtCen5gLxTyI', NULL, NULL, '"en"', true, 108, 1, false, true, true, 1799326800, 1799326800, NULL),
	(118, '23CLT9JKH4A9', '\x9a33d6e89d1a38cd957045276c6b00e4ded98c3a2add7648dabd797ccbfe3a40b21e69008ffbde14ed30ca4c743e39f9fa5f248bea7f4212fbff8c569ff42f776d6f51d8a4d4304f3fe56a7b68510b06ecef6f499deae64f2f4c81691e12c3a762defbedf10cfa4aaaaa44b498d4f950ab53a27f697a355af6962344d7e2c5436f72cc5a8b5d7ddb3d32df3c9a3f9027', 'DY5IXrFcTqv3n701j3KkGGnXhWen5EwGFdNRtaLqWtI', NULL, NULL, '"en"', true, 118, 1, false, true, true, 1799326800, 1799326800, NULL),
	(128, '704ABBBXQHNX', '\x3568b00c7914f04a6c3092049692bae0897fc758bb718836513de07918466e5a503fa507f0c8965af5792a25d18900ce4e8092bc467d7e3122e0f7b9c07fdffc6878da6b4089a81f01f2cb4969bd929bae39459066dd98b1134f2850c6912915c885b2046a7bebf9a07b8fb8a128f13dfb1fe1457d83eb6c736d6de4047f9909bd4665cfbaafe45332e7b01f8ec8e8c9', 'hLpINxKnVvx-xey1ouPwz2G-8ZfR3ovupFFL4UNxoWU', NULL, NULL, '"en"', true, 128, 1, false, true, true, 1799326800, 1799326800, NULL),
	(138, 'D8ST4UTKTKGM', '\x54035f8ceb6c2d487503bb3b36bd28c9253950cf2223a8d9646977273a14560949ce3d8861d1a81816972b1f13f0db364f052404a9b37dc97b6f38b998e8c21fc5099a9fe2e08e944646c9159f141a6c68ffb9406941999118d482be3c10d5a63d2802caa3f2a8d67f16b436496682b86cbb24c60de6d3373bcdc77bc043097b6b5cd0c10e9913a6dbcc057d41cbefa3', '7Tq4U5ngwsHJ8OnE-csSF6xFwAuV2rI-bGho1Seklag', NULL, NULL, '"en"', true, 138, 1, false, true, true, 1799326800, 1799326800, NULL),
	(148, 'CKXMXBL7CHAC', '\xcf174e58353c20ca77f59fcd373b2b0c6a3fda3a9d38fe9e053f3c483d1cff6045419e5d9f5a64cd37220a8ba84b0b0ecf846c1183140c08cbb27496a1f9aa62c5ca84dcbf1527de5098d824a3a5be0213207b23b5ac852c800c302b6a5a390f1b698a32f2c457c7647372ba94ff81c3a1cac7bdcfee8420a560c6d9052ab31743e4f639ecd573a4c0a3c28e08bc12e2', '8XY5tzYMjjpD_WagKRKN1Y2ixi_NjtfBgkXmqFLQiYs', NULL, NULL, '"en"', true, 148, 1, false, true, true, 1799326800, 1799326800, NULL),
	(158, 'U0U16698S5G6', '\x36dbf1b56aaf5a8bf1fe30f763bcfc3401c43539f203b1d5cb50232fb63c50306918b0b7e2cced149655b093a916b105c750764d4918fb9df7cf586a0808799bae203c5cc7c7c55e743263b1116400224ad7505d846fe624dc7de5087228f03c303baeb99e71ec479ef1168b55bc2348be93d310bc99af6b7e55a80d66f11cb20a40ad6d24c3a4a814235d4fae446443', 'd7GuH7TFm9-bXPbTAZwV5p5hsl93OjXgwPCAyjn7hMU', NULL, NULL, '"en"', true, 158, 1, false, true, true, 1799326800, 1799326800, NULL),
	(168, '5B6QX1N95VEG', '\xc9741417a65bc2603b7c0fd481bf3922da4a0669627f1fb8169bcd3128c2ad478d90146b7eafca39c5f02243ce76f98f5294806534259f1efb7006d6eb5382e68349d3662f20954243723d5390e056049eb9f15c0ae23e0c18fb7220aac1870ae87fe67187cf4e60923fc49fec8b33d2a7a1517fec7809898f002e83bacfc3cee7a4fd6bc276f53d59708bdefc9a81f8', 'RnLvLB9eteLlSC_9P3ED4Zbp_oMLCD-fqIFbi-DbWzw', NULL, NULL, '"en"', true, 168, 1, false, true, true, 1799326800, 1799326800, NULL),
	(178, '5NJEXCQ9PXR5', '\xd8d7a983f0c6909ea4b7db119794c5d386cf7ac2eab0ef8498c8f2416ff9a25c8732393924bfa42a69dca38e8f461b0d8c275329f8b8606d2a44971f140972fa7eb27d37830ebdac49a66f9184e065f32e357cdda7cfa76dbbfc001d6a5706c1358e7e1143a2faeaa906021c66bc5fbfa5800e0385c8b6b1ececfba27740651bade3bf009d2e8aad896992804f085739', '6a6p7ZhwpOKarzWtin8sOtmB2hcpejPPXXKgJxtF6kE', NULL, NULL, '"en"', true, 178, 1, false, true, true, 1799326800, 1799326800, NULL),
	(188, '0AK9XKJH9NW0', '\xd465b4a819941c3aa74a76ab55e667501c1cd2b276b3d9a7e931cffc42704e00e5dd0b00c2b8e6ca20a1a8d626942c30d723a91864c4149da7c78bb6af9cec71d771f572b09d0a3e9579224410ec8dab8858a4091ba8991fe69d973068b1561e84e6d3789d04f677f0c0e12d3e2957267d9acfd6ccda40022fc69f9cab011417dc582fa064bf1ac3f64da4e68138e766', 'rHspkHADtvxlIUAU66AKEnYtIa19vPqjPq81iYIGsjI', NULL, NULL, '"en"', true, 188, 1, false, true, true, 1799326800, 1799326800, NULL),
	(198, '2XKJPC8CA5NF', '\xc105fd5110c21f84dac625692a8a9aaf7368017909435224eb5b7535e3a6eac4565f51c67f3a289ba85e1225a4e5766ed437f9b91af10e867d87c7dcf2a77194f58bcf4bcff9d91980c056b3085a9d24303417527c4a393231a5b459ab782c97ae68ff665f497eb03c5290c46c50c27eda2dcebace742d1758e6079a592e840ad81d6de3e0cbee3e21d2f013464e1268', '_35xLjsldgS7oYrNlqJefafCXtrxNStnlu7BU4WDA5Q', NULL, NULL, '"en"', true, 198, 1, false, true, true, 1799326800, 1799326800, NULL),
	(208, 'EKEBE9XPQ6SP', '\x0b03bbc0d04de7f9426da516e81ee80d3916c400c69f087893339d6cdb52fe1e52b8d45e0c29f09076aee5484a2d97db03e06c2b4b3d32bb5c3107e1801c29bb65f8b64efaeb585785c72a16f116c8072fa8561fc95bc2d61fe03b7033a5b4b6f2df913a53e6e32d0a067f6b35ca7cf4c1c389f7c50c4d7a13bc93e4ae37230b3baba250216df10ef5ffe2ee91b61cf4', 'Tw2dxWxn-CPv_WMFmDu_iLnC2wgWgy-A_dLlSdIThnk', NULL, NULL, '"en"', true, 208, 1, false, true, true, 1799326800, 1799326800, NULL),
	(218, '79QBLRMB5UGX', '\x7b9c24ed82bc399d4fca2a3705db33f1262e23bbbd8a10a6cf2608920ccabf563e7db871b4de9dc3d63b62c5523b47f2f923c1b223fa785ac71f9a878734fb96a2c4b242e9a76cea7c6d3dc2968b0b2d699403e38228453c721143cc55fb8166329b8e826a4907d25c3258d871ecf37befdff8252ee9adc2548b2c517a7d7add5267049684c2e7c1658a21fde8af68e0', '87sZl6Wl5ylOm4NYHcDj_GpyGTkkxQeV_2zcDq6MW6M', NULL, NULL, '"en"', true, 218, 1, false, true, true, 1799326800, 1799326800, NULL),
	(228, 'DL6THLSC3D5X', '\x449cf01299726e6b7c5bede1fb1fd85cb9e0ae1d4fa1fa5a5dd6400c934f0a63cf209d15fab9598c9c662c545b36a0f8abaf3b34239b2a3a582fa8f08b69a54a971012775f19de7f242c364a4f5b81abb7ef9a02dbb9e78122a4dad766a4ec4bd132c09a350b3653d1c4e780696097e10b58a2459a0dde66ba6943e00655092540d1b80dca6267e5443d0276a6ea3651', 'gq_h97NhcRgNe4IMflAB7YcYeALTr_hQv9qWPpXoCCY', NULL, NULL, '"en"', true, 228, 1, false, true, true, 1799326800, 1799326800, NULL),
	(238, 'VLG0LNBFWBM1', '\x7b5e19fcba824a7b3e8ce5a1d58fa1ef8b383638d15d5132c1debb69d1a5d1e151ba4dd3a785f963db5c01a2b1c3b328092c42415bf94d8a457f404450d608b83734162433877d2716109871a2976c0569138c262210f270b56106b0e0f3a7543a22a98f6bce36ff8e3a4ab168fa526102e1607a467528d217807c5a441a8c641d87137b995ae3ae1d78a6967fc762f7', '9ZAMbza1rSMPJFgb_hr3csIvO_l4-FKsYC-n5BHJKKA', NULL, NULL, '"en"', true, 238, 1, false, true, true, 1799326800, 1799326800, NULL),
	(248, 'NMNN6VPW86Q5', '\xe5578d35390f13c07bdb08ce3fd554e52406501b2170c9fc8d79d240dba1a662f92b42257d8cdf5724b26b8b588acf582c74af2224bf5ff4b3b566972a1bdb285fe29562cb5f23dbba75d16f21490255bc1a56dc2c2fe8af25268e99b27551397ecdae94671b191f4c6ef4d094b464d7ecbe83b52c4e50def272eb3fd457b876e546acf6312a8095b1eb6c7e549a98f9', 'BLPK_15_oyz68kE96b0xGDFWfKlAbZYf-ZwLDm3fsjA', NULL, NULL, '"en"', true, 248, 1, false, true, true, 1799326800, 1799326800, NULL),
	(258, 'J5GHX348H5MX', '\x71771047c32892337a89dcead8f9aa6eb97cf6cae8e51a60acdf5553da3973737a21376d716495a8ca4927514b3236cc6885d90487f318217b672f8d330411cd69f367f8a33087a8bfa23255c656585852a8d8cbe84b19b8a85be772b9bb50a875f5261b9114d39b67531d8164dc261fb71a879c5f1f07a50177c7f99089a8847df6c976c21bfc2589f97bf7ee9ea42a', 'AztXDcDYK81raHvJ4qFBq1qb8CeqdwZFzrk8jlBVC5Q', NULL, NULL, '"en"', true, 258, 1, false, true, true, 1799326800, 1799326800, NULL),
	(268, '4WU9XJCQFG7U', '\xe63860ce93f6ae8a56796e806b2d7d7ca85738de352e2d1168ea43b2703d5674b813621c840f85ca69dd286238ea3d879104043a54935dbc3fbf660a4794691ac981f73bb556eca37f849e5c40b7911d95051a98add5f40ecbfbc9195fa00b36ca5f0c8e717348391584f852d7d8347bb536b010fdf635a5723920b4d17bbb2d58e52221d71a561e1b382f256e9c7468', '6tUXquofkzJNL48XfQAl03NveC7hR2ykf-VVtzDiZU4', NULL, NULL, '"en"', true, 268, 1, false, true, true, 1799326800, 1799326800, NULL),
	(278, 'CVGMSXV8X0CC', '\xbcebd6e65f10e4c2e53e46eb4e404b2c09071e0a74c78e21fe42762ce9a25330d19c736172e82779caf873fb80373f585c8c09093de99f3ddffadafc5c96dca6d8146f4739181825aa82ee4640807b10b51a3d8872016c402900f341ceb3ef824d4bc85d976f97d3398d38d2a07829a1435a54040b9279b4532cf4f68557b98d76e314f32ab93d4b380b4f58fea3c002', 'mTrIib3iw6B5SPtRWkCisqthSPGbyGsScOPDLGvazmw', NULL, NULL, '"en"', true, 278, 1, false, true, true, 1799326800, 1799326800, NULL),
	(288, 'E5KX805RQH54', '\x7e0dce9a764ffae1a3784a0f953add009711af0197d32436a43b1fa93f72dde60fda19e667800a5a66fbf2720850aa2676f7b386f80143fe4bbd32fde1fd3e8cb2e4107a555cd446678bf44ffa4245558a79869719967571f56a94de8391222eaccf9ddf512d0c88def92fdf33e4d8f002a2181b57179001212407da46d3b07e9d521c160d74e75700b458e2a7654f47', 'v13_YKMq4mg1U0mqxNJyHpaqskdnxPE3kvFeTKVafUo', NULL, NULL, '"en"', true, 288, 1, false, true, true, 1799326800, 1799326800, NULL),
	(298, 'DP5VNH5T9A58', '\x0b14c730c5e0bed68151042b479fd4ba0af61c4071581fd6c47d40491b19953124d26ac485c4a08c450917a39ec37ba3e0dab313a4db9cdc38f3225beefbd4a5238c5c39ac1000fee8b2d0e507bdf62e43c127dd6133a21b5d9c126b30a6f5d735345c41aaaee04e1d26a4049b89968ade18fb83f4e4b7bab9ecb5f20c6189e01c5d45b8cea83434d1785a8362228f07', 'bITULmsuYXhEnvVPVS_cMpT8Lt9uyg0dX50hcVBsiKA', NULL, NULL, '"en"', true, 298, 1, false, true, true, 1799326800, 1799326800, NULL),
	(308, 'AQXKR2QX1XRG', '\x5be3f0aeeba0bd15ab8a5e27b24da2e41ac86fcd99fa0ac89da3b51281cb0a004e7deb5bfe046b0e984e8267f00cf3cb000a3a187e5fa5687da9f6f6d5577aa396f75c0a9a2ef9d47a010d0f301e4cd46fe91bd045456244696a2bc2ebb0a2eeb476f1b52153dffbdf47c7656477458df1629cdae9bc742779c8db267066488cd288afc804ef5f2e79f244c633cb60f7', 'V-94aZTtiTkuQRKf7NbCAsbBwNkzv12corvtGfkxcQw', NULL, NULL, '"en"', true, 308, 1, false, true, true, 1799326800, 1799326800, NULL),
	(318, '1808FVSHCANP', '\xdbc5f6ff0838b32820c74908384f2e58fd3096309e889ce0f3dd4123cd4c6abb23a3c2e04179446226519f330347e3db4397731080d7c600acc7256fd7f75be205b6ea48709210b26128bbe32aa076a7589b0437f1caa543a0bca03e8115290c031d6cb223716e36fb983754df5a0325f339127dbf85d32ddddfddd1c7b06f4af331a9e6577f2ccd5f8a13713e488943', 'JWfgPM5H-pqvWWwGHTvY_IyNl6tThWU_AS6xzDYJxQQ', NULL, NULL, '"en"', true, 318, 1, false, true, true, 1799326800, 1799326800, NULL),
	(328, '0SQVT274N7WS', '\xef080cd9fbe8fb60ae591f60085c0769cb22224d519258cce0c8788b704b25bbd9292e45b07f9edabe65aa7c4e2f79907f6a0f554e05910effe9144c5756a18ea599afa7471131c36d005b9dd3f43dcbfcc98d48b2fbea258aa97f60f844f05742283edadb44b257c46b913f9e8542078cf05e38aaff41ab85cec6ae3164788ed5cbba6782baf7516914f407cc442e99', 'UwbiPH0mUVvF2if_C5XCC-0JjKV1W4yGLT7tXCIAOFs', NULL, NULL, '"en"', true, 328, 1, false, true, true, 1799326800, 1799326800, NULL),
	(338, '03T3VHFCNH9N', '\x7d9271eac45d74851b36fbdc40ed0b368dd424b8e96445c7755d9833d7748e72b6825eb4dcf4ccbec8820afbae5300162faa1910f713602c2b9af45fed7206304eb3ceff58f219b723cfdbb85217f94e5ecac0203fe88d111d8d449993f5baf9cfa3b3cc203687ca3efb9657b9b86d9364762ddfdfd1baf385374d1ad6dc345661f2a20de38940439ec132655a7db840', 'Tl6l3ke8L6l7HDUs_JizOCFnFznVKTgCobqVG6rZU9Y', NULL, NULL, '"en"', true, 338, 1, false, true, true, 1799326800, 1799326800, NULL),
	(348, 'L9CA42AG42UA', NULL, NULL, NULL, NULL, '"en"', true, 577, 1, false, true, true, 1799326800, 1799326800, NULL);
INSERT INTO public."placing" VALUES
	(16, 8, '2027-01-10', '{"mon":10}'),
	(26, 18, '2027-01-10', '{"mon":10}'),
	(36, 28, '2027-01-10', '{"mon":10}'),
	(46, 38, '2027-01-10', '{"mon":10}'),
	(56, 48, '2027-01-10', '{"mon":10}'),
	(66, 58, '2027-01-10', '{"mon":10}'),
	(76, 68, '2027-01-10', '{"mon":10}'),
	(86, 78, '2027-01-10', '{"mon":10}'),
	(96, 88, '2027-01-10', '{"mon":10}'),
	(106, 98, '2027-01-10', '{"mon":10}'),
	(116, 108, '2027-01-10', '{"mon":10}'),
	(126, 118, '2027-01-10', '{"mon":10}'),
	(136, 128, '2027-01-10', '{"tue":10}'),
	(146, 138, '2027-01-10', '{"tue":10}'),
	(156, 148, '2027-01-10', '{"tue":10}'),
	(166, 158, '2027-01-10', '{"tue":10}'),
	(176, 168, '2027-01-10', '{"tue":10}'),
	(186, 178, '2027-01-10', '{"tue":10}'),
	(196, 188, '2027-01-10', '{"tue":10}'),
	(206, 198, '2027-01-10', '{"tue":10}'),
	(216, 208, '2027-01-10', '{"tue":10}'),
	(226, 218, '2027-01-10', '{"tue":10}'),
	(236, 228, '2027-01-10', '{"tue":10}'),
	(246, 238, '2027-01-10', '{"tue":10}'),
	(256, 248, '2027-01-10', '{"wed":10}'),
	(266, 258, '2027-01-10', '{"wed":10}'),
	(276, 268, '2027-01-10', '{"wed":10}'),
	(286, 278, '2027-01-10', '{"wed":10}'),
	(296, 288, '2027-01-10', '{"wed":10}'),
	(306, 298, '2027-01-10', '{"wed":10}'),
	(316, 308, '2027-01-10', '{"wed":10}'),
	(326, 318, '2027-01-10', '{"wed":10}'),
	(336, 328, '2027-01-10', '{"thu":10}'),
	(346, 338, '2027-01-10', '{"thu":10}'),
	(356, 348, '2027-01-10', '{"thu":10}');
INSERT INTO public.plan VALUES
	(358, '2027-01-10', NULL, '{"tests":16,"pool_size":3,"daily_min":0,"daily_max":4}', 2027010, '3', '\x5e22a6c4ec5bbca354e077a734026420897e27518ac0a8da8e78d11de261b7fa997f879b105d88e71a09c24f7ce54796621af8466f99a29b1a02b79f18032740096f4f7b18ed48a7f2946f556aebdaef8e2349951283aef3a8f028297883495d889adf3b56af629fda315d32f978264f1f7328301c28f0284cfba5e06b93475fb33ad4a622f63231738b9277b992a9b86429e179a8f0a1cc38b437c9a35c2b1ffb97eff7d1136abd1fa0faf8acf7cfb80f28b9ebe2a2c926473a05acb8a1e47fce17a35b27521fc165b860428945b27968a2adcf6b6855634e61a6b44973af64bc42c528f8ca8223576bc3618e902864dbfeff94e6e6c55d6833be7f1c2e46bb017ce10ffa0c44f1c495839339b1fc76ca31335dbdecb9920d96970245596fc56f514b74c086620d73c4e0bae41ac0f554cd19e3e0faf8fff07ea6c9f2f503584e8af1f74e67e4a96403f3463d51980ba265af89fec946c679ceba911c20f53f1570106aadf786a1a9a7faf1541170724e2ad6e6f58a32e9c4765327880829ff7cab4c374134c0e201607ea8d99786542971e7ad7fa2a870522f8ef4f2b5760693ba0cc9f2ececb0184285d64a65ed3716d8001f43f1e5301b9ed8a82e2182a31767b297e784baafa8704a91dd35017b3a066f1a1f930286a9b3e4e1b2edb2c18ba1c25d87efac4d046473f71fb5c4bc27cbbe684d2e1ab64a219bb5ed831b96acd2b0e413bacebc205a20dfde87120db9fb06ecf9979c678deb96e80998071267858a78aa24a069b199c7c26270a909ce93dc14f73c3478928d9b78b2d1a45fe27d541ca13d73ac9806a7c227e03a63538ac419e7f22685d0f8416067beefad7f06378aa0ddb8ca13380baa88a177e0af9cb0a4e6b2981b97eea8ab737e74ef4db5e083b02f2ede5413d3c25d166ada2f00e2a1eca2638656b177c9b7f6dd0de17811fd7c7941e7632b7106d10ecd9138a614ed0e08bfd7ccd9a31ebebf0d27a9d43031eaec4ed7306e07d0ce8ba07c20c407973adbc9546b1043ac9ad4ad626d103357bc2fdb1d677474fa5f9d13efcafab92812971d226968817633e97e911be355abaa817c5318f16939aa03b5d727f8285c8139ae1e894cd7d16641cd51fb8bcc23f5d53188ed374a9c522bc77c92a4fd6377c7c9872be7afab74f25b0d5231710fb817056660d1bda0f72f1a2004382c66171ac8ee7c977001521e2bf916d1613fd745d1faa19691da7b38b3353a938e663c124a7bbcbb20a0672af219fbf512d37d584a8bb79f955ae0c775b3eddba5e80ad13dd0ce8f179400fee4cb7f3816780ca7dd6cab699aa663e67cccaedad670c2948f202fa9c1ba63bb502bd17dcb644180547011b0eedc6bc710e362007a5d81913b38f0ebe0eae91d4c55c2046c06a1fd285aa84bcf21bf30eef4940f79b9b0785b479319a1efde6e1d08cef05299018fb5cecc4302920f9f9dbaae62797d95f1552169cc8ea63b6b778f26969cc840069f5554c92e9d83645dfafc8e67e46581fee9339271a769a5fe3911b7f2e77ca0ec592375f39d2255006c9d019bfd008dac81a8286b8f1848f1b562c12370ff393f3ee9021d8dd78cc12e593a223613e5bf07cc2424772beecae11cae4c46f0d78b2b23e73c737629f63b5ab4c8c1a607069fcd3044a5f708a77498fa9e53a4009f16fc1c2f9c7bef7b5829d2b1fcf4482e4fada39e41d5bd4987bffc03cffe724347106899380df190a96db7b0e8a3abc332ecc6392082a5312fb914433f8779c481eafc0676f2bc27bdb1f0a0e74fbc5612096584a0d46d3358b4347e9f99a9ccc15485de82227b0b94da395ba629fd47d1e91f10367b44d5b64a46b9b64df379128339a164f8224819ea164755298c6f189a0d529ef76b8069e0aca1c516b3c89f3229ac0900e8e7b3d2ef5cb3c24a37a88c18024231b853edfed66e9c09a704bb0584b0232ad7afcb5144a90100582e24dfaa795a053b9c49f2a5f12c1043a554ecbdab14accd6fbfe114a4cd6fe3b6e5b18b6fa00a9b332569c4efbb88fd56c128fbbc048da0166d6cae3f2cce1351aa0a43c80a6fb60afb9a0a2e9608309c05a22b83dee79fe4b8086303f55214deb2acf0df22a71da178e0eeef8abea786e57af101009ed0e4ae1576f423928bf3490f211f24a6abd07d1bc74b30153e4f5ade84139a2f434aa5f557d4a1b189cedfa5c01198ea049eb243472c964831abdeb8aa284538c0ec41c119b0b977faff1aa6382d00787221a7b5d12c533fb7802f7fcb079f8deaae4531ac3c524a87a635a291a745666c9c09f69d12dcc6fd8913e796b932fa9e96313e5b87a3e1b4cd95ec6050d27a81d441038817d88bf0f4b0628fc59a9677c047a3bdc05d05cba724eda0833fddabbdb89920984f7870bfba5d20d4e391163e00196595eb061d0d6170704ea75a6d18f964ea579bf5772eb354766b4af888b82f53f3e4e2278668fcc0764076beb26f68fe3bdf06b3955bff035d81951016500893df4c18df67fe4f9e33c685add5e90e25ae34fb133819ae41e14277d3099182202554b333a8d1d4371afb52c1441ad7f832566c5b8023551c1d1bd1d45424f24bda4dbc3147d100e6f3d64adcb3e638bc677b448867fbab2b6f3cde13a4b74216b638ea45df55d6bd9e63e7fc9526c077b25ad0fbc6da5a7f320364f994fa801cbdc71c74f55badb3cdf60ab09e20c64b3d79bf4d018b3dba12855f371ae2ccdfdf15d3a9e3702f9e588f2d77b3db84205878826f1b5beb8cc19baa72fbe90f1dcaa3a5243662e1494d200330b9dab5031c76dc012084f2df7ba633e67661f28f0931b670fc32129f164a4557e2e4093bc510262d1ead013231ca297bd062a4ddcdbdcda72d90e550850b88232a7b803f709d60ebb2e27394748cbd056535cb6264a62996a5dc5cb08ed717a3d51a06469c49efec4c969c634c77cc7ed0e589200cb7f8772196ec5f355f6979fdfcbaccf8bd63834e113d27dd15c2e05eeed4869c02962d14738dd2d9b3eec7942d69695a97367e8d037b3dc614bd1a65eb03a511cf3f7ca7535e111b40469850b6c98997fd5b62b77f5fa429f700507dce6592ea333570c98143a40668646217f7a1d31f28fc28098bafcb90983fa4d83bffadefea2aa697c506097b87288f4951232ae0004eeedbd9be359d11f7b806c0fe6cd3c72791edd5466bb13183a1bdde14473f5e2641c019389db655d51ce9dfd857f0987e38907481a9232828f451d030f59a93d946875bf3f0b1eb1a69246958a0c45f4d4d91ab7722a1bc223d618b6df33390f796c6fe36b4bf550b679cdcda27e54cee2b606086c8ed4a9783d539f1635511bf5b0659cac645d95cdb823047ee310e1d06728cf822bd11741c6b733e4bf1c167f604811b7b5f4a62a2e655d1269bc0b5fb5eaf9118e09c71afd256569a4971df378f9931c5720d064a07f877ad710a9ebf33be84a716a0347b9de75b591290ec1831a8c2e5554e47d7c3450072887fdabb401003c8196bb9372e42a7d5a9fe7932d9461ff1a86fd5786ef67eb43d7cf1de70c78fa9885853c74bd996eff4465c0dd4ca244bf2bbc5a4a8cea64713ab8bd6023bb8fc4db4013ebf73f181754b852094ce6e9584e3760f497f977e9d680f8b2d6815f9671e9621c941a3490cc89d733d07c8930b504b4f8619b839e8fd66b86e41d66936cb33808a933493e79cb48d1ae53e1467f0a8d6d15f73e136e57a8c6852327df0f2fb9534b32ecfc50d3458564ce6fcf494a03d2d659ccd7ddf2ab0fad6e4840737f1906a0b553b9d31cc7716273fdd7edf5015b3688cf6bbb93e5700c4e47ed73e21ed19ff29f5da3ff34b30dff44978fe0d1d8418e7b4231aefc2c691a1d0f728d08ddd9f99a47b7f4a6eafdf018c19fbfc469d506735b23275c387d0628949c5045b73099b4bc358b47526c283d9351b355152fb607731327384c59824fe03403ada12c5d4630a3b8d3e14af6a3985dbc7dc9df5daf4d0508ace4b2c8f11aed53512e7a91efbd0301010a14eec9d2e04f3b430ca9e559fbbce868fd8e596872c1773898033a36e8304c582c9db1287902fb1f7eb13e6a541f808272e2580f789e8fb49ced5fcc557459f7261cd396b12d0e88a82837f374c429285f329424af19a61efaaf340c24066e66d6f325352ec00b912ec6028f2afdab4813b2ba157dd79cc328ba7cd1238f0b6618be0e7ced4b7256b9cd1f4768e219790541d710d50c580288312a0b5c225045fae016aa4fec16df0c471dd67b430f6503db6f76a055338d2376b0f68c1c2a840366da657b58fdb3aab25d95858704f6a54f00947785dd5fdb76fb9b215ecdfa0ecfa758f9e2e016551152b0d17cb7aa8ec9cad638e94e92f76e4e8cee5eada0ace4152b2876dcfd36c4bae9ea0c2810131da7d4a221a6b4fc4dd0103337eab970dd0ce7944e44ed6786da410a557232d9bda73a9380a07c3a6c4947fed622e4bec9f8add3b8f8cffbf937573127ee92247f529d48b7f910dc1eba79d5d3af74ab9a04a574069e57c96c54845eacaa3fb528d89af57b242d26337d0eaf53e3eeb6d4e14d8014b67beeb154ea12e3637a11db29de899a45e9edc4a470875253da7949dead0dc2cee7047f6468f97eb50d29bfd97117f76f98a9d85b3930e758bc5e9903ff14c8e673dc3a13dbe41c4ac80a4f1491795c6c879c97d55fe32da931f1b5f485498c1d5a6873acce4981b144771196537370f72cc481f9ad05a4c0a9a046249599d938a4aed4d508feca5df28e4cfee436faf393de7ca6e3cb06487371c981d889b4d863271cdde6e9bbc5d73b4fa6783e52854d4be8c79f3e747a56607fc977308be39875a9540969a4d44cae7fbc4f8e984a13f15a0d9727f4833ff8c311f0b7b3f6925c8f35093f2b6a4a861ca6a16f7eebd6e1e3e98918de16b010341efd6fe3c5da2a418703084bfaafe05eea63f009f118ee3cb9b01ccaea3ad06ac1bf98e473c8cdc3131e3441175ce28034db4218f7312d932173c8d80466681e06de24b3d522db3152b8012f736a2aaea9c6e537d5a807bec72c72164f95d31524cd1efebdba2fe4b04546812c52b864042bbb123a7d9044f1df4ab3f7c21aef61d44bde872653fa98a4a2282d5219e5229654d5cde0dfab16f8964297b2625ff7e817e5337030c89c6b4a6679c9845e44fc54a3e632088b6ddf5d4c814d25045ca8e5a3fccdce20d9eda55bc14ef2e60908c52608a2eff39b5a1c60565902e711fcf2be1a1480b9848f28e8042da63140f5c768dcaeccce52def998c66e615b058559a6aeaeba3efbf0cae8456c9725cd995a5dd493c3fb357013641eb2b1e02676e972a4fa6ba786f49320eec40688048a0c792c3004811fdc387c26086e0e1531c44e73d7dbe4f64d247390b1df4b0334e084cb980ac6ad01dc76892083b886fd8a7a89c1f0068efac1cd8df79246267078801b0dcbb7ad679b671e1e6deec232c17866b64d89327383c7ef07e8c528f6e12dd9490b54fef0d18799a9a12eccfcbabc6e03684909ccce767e9a8d472c00c1f42e04bad806d2f2150e56604d94432a25f19eba15117e677956bb2dbd43846a5b6203bc6d1e1aeef17b43fad284e461d7860c72ed4c8a1ab3384233a95dacf6165473f83d18dca6d578dbc57fea1fe1c1a0f2f4012a84bdfb24c0f7f96fb5074cdfb736b8bf328b2ad63f7ebb6a9953bbb2d574b7c6635e50488a733b576be42d2a0aa8e5a39563055979becdaab7c3e6e75d7c234522681bd505016e8cc251883b5aa21c346cedaefb0f738652ce4dcf4dfa72762452b7def84d99b1736f541e530eeb5fdbcc230be7de9a1fdd0cae54abb36d304d1def39862750ca62299ae0fda24ed6f296e8bcf419272775b40749a95f3374f94a48f6d76ec6c51cf534c6d7ff84b11ef4401a455a3bf502a0b45f443039ec2cbd8527a41c0075f114b719b847b077205015f63ec6483221fd8aafdd178718e83cd2618b6b5d74d791f9d818286680dad7b90c537f750eb196bcfbeeb208344c18fc78e8e29914029667e3b2250474008a464e456e29ad7eef0bbaafc039afb01a8efbbfa435a9d2fddb72c7c1c08190f0cbde757253d17e1d8713df17acb07f7555f6350ee7fd6f082d810bbc23e18a628d907eef665ed96c8b45647a6ceea2415ee7b23fb37bc0637b2b2899aa214a69db44e0f568b85ddc64b4760666718a21c004547733d5e84ad805e77a97af278d76a42cf644578ac21ce4f9f5343005ba0f99cd35189044c434dd76286c44a08d2a4ba6f7f12dc394a0d9ce9aa1cde5a5011e080c1138fdadc34e540793dc5a22b4c2ebe19f0ee7125ec75e0ecaed229d4f7763c294c43c39fac0c9946c3d3b0ba54765122bf9b18b1bd48e887d3215d8a16e9bfacd2f1dfc284a273c2fad38605cbe3816b438652fb4cf387040ca19fc549a16652e5899d3751bfc0116c0a8de04e1a2009e3828891ce92a51f0aab6629967575d90895937ded482bf6cefe99b12cf91988da7cfa0aa953d1ddc01598ce491f0255f8656e17d125c585a1eeb356e876c19a591884e4e7c76e69b5bcc01220264ea2749177533712fc01feb84f41b2a910925c30fe4850ca5066d5afd24a8e4cbc314a736d05f5b889b05c6e5c28d77d8fff1854511f9834aafd712241bf34e82f42a7ac9eb3d5c2aaeedaea72a5f6518c5be4a1aaa52492525f65dcee98392b4a108efb0b1dea9ff795a6512fcb2ac4409ba5854c8c1def9a7e03605097dd0165580c00ff57d98e00994ebfe57ffddd1226edef4af9fb7b2bd08ea8ced6e0014204880ab60d4500e50aea214c22b8eecb7a7bf3cc274bdaea6d9b8a1a0d9e51c268a8aa', '{"pools":[{"date":"2027-01-11","members":[8,38,88],"alone":false,"is_new":true},{"date":"2027-01-11","members":[18,48,78],"alone":false,"is_new":true},{"date":"2027-01-11","members":[28,98,118],"alone":false,"is_new":true},{"date":"2027-01-11","members":[58,68,108],"alone":false,"is_new":true},{"date":"2027-01-12","members":[128,158,218],"alone":false,"is_new":true},{"date":"2027-01-12","members":[138,228,238],"alone":false,"is_new":true},{"date":"2027-01-12","members":[148,188,198],"alone":false,"is_new":true},{"date":"2027-01-12","members":[168,178,208],"alone":false,"is_new":true},{"date":"2027-01-13","members":[248,258],"alone":false,"is_new":true},{"date":"2027-01-13","members":[268,298],"alone":false,"is_new":true},{"date":"2027-01-13","members":[278,308],"alone":false,"is_new":true},{"date":"2027-01-13","members":[288,318],"alone":false,"is_new":true},{"date":"2027-01-14","members":[328],"alone":false,"is_new":true},{"date":"2027-01-14","members":[338],"alone":false,"is_new":true},{"date":"2027-01-14","members":[348],"alone":false,"is_new":true}],"candidates":35,"expected_cleared":34.46611079067416,"gap":1.6387413830504036e-12,"gain_over_greedy":0.0020362995492615443}', 1799326800, 1799326800);
INSERT INTO public.pool VALUES
	(474, 'P270111-01', '2027-01-11', 3, NULL, NULL, false, true, NULL, NULL, '{}', '"negative"', 0, 2),
	(475, 'P270111-02', '2027-01-11', 3, NULL, NULL, false, true, NULL, NULL, '{}', '"positive"', 0, 2),
	(476, 'P270111-03', '2027-01-11', 3, NULL, NULL, false, true, NULL, NULL, '{}', NULL, 1, 2),
	(477, 'P270111-04', '2027-01-11', 3, NULL, NULL, false, true, NULL, NULL, '{}', '"negative"', 0, 3),
	(493, 'P270111-02R1', '2027-01-11', 1, 475, 456, false, true, '"positive"', '{"token":5}', '{"E":24.5,"N":25.0}', NULL, 0, 1),
	(494, 'P270111-02R2', '2027-01-11', 1, 475, 458, false, false, NULL, NULL, '{}', NULL, 0, 0),
	(495, 'P270111-02R3', '2027-01-11', 1, 475, 460, true, false, NULL, NULL, '{}', NULL, 0, 1),
	(506, 'P270111-04R1', '2027-01-11', 1, 477, 468, true, false, NULL, NULL, '{}', NULL, 0, 1),
	(507, 'P270111-04R2', '2027-01-11', 1, 477, 470, true, false, NULL, NULL, '{}', NULL, 0, 1),
	(508, 'P270111-04R3', '2027-01-11', 1, 477, 472, true, false, NULL, NULL, '{}', NULL, 0, 1),
	(538, 'P270112-01', '2027-01-12', 3, NULL, NULL, false, false, NULL, NULL, '{}', NULL, 0, 0),
	(539, 'P270112-02', '2027-01-12', 3, NULL, NULL, false, true, NULL, NULL, '{}', NULL, 0, 0),
	(540, 'P270112-03', '2027-01-12', 3, NULL, NULL, false, true, '"negative"', '{"token":5}', '{"IC":27.5}', NULL, 0, 1),
	(541, 'P270112-04', '2027-01-12', 0, NULL, NULL, true, false, NULL, NULL, '{}', NULL, 0, 2);
INSERT INTO public.pool_event VALUES
	(479, 474, 1799683200, '{"token":5}', '"entered"', NULL, '"negative"', NULL, NULL),
	(481, 475, 1799683200, '{"token":5}', '"entered"', NULL, '"positive"', NULL, NULL),
	(483, 476, 1799683200, '{"token":5}', '"entered"', NULL, '"invalid"', NULL, NULL),
	(485, 477, 1799683200, '{"token":5}', '"entered"', NULL, '"positive"', NULL, NULL),
	(487, 474, 1799683200, '{"token":5}', '"released"', NULL, '"negative"', NULL, NULL),
	(492, 475, 1799683200, '{"token":5}', '"released"', NULL, '"positive"', NULL, NULL),
	(500, 476, 1799683200, '{"token":5}', '"released"', NULL, '"invalid"', NULL, NULL),
	(505, 477, 1799683200, '{"token":5}', '"released"', NULL, '"positive"', NULL, NULL),
	(546, 540, 1799769600, '{"token":5}', '"entered"', NULL, '"negative"', NULL, NULL),
	(559, 477, 1799829000, '{"token":5}', '"corrected"', '"positive"', '"negative"', '\x0ef685293e1ae62b1f98e9811241f1da9fe33139275d82e665bc4ba2ebeefb578619d57dbba3e5c1bceff9d1668bb4c251f2837dffd69e9681480428', NULL),
	(564, 493, 1799829000, '{"token":5}', '"entered"', NULL, '"positive"', NULL, NULL);
INSERT INTO public.programme VALUES
	(1, 't193eEIxcL7d9EVjKcy0Tuwu1L0TKmk4GOxQpJAVJ2Q', 10000581, '{"name":"Made-up Institute","contact":"","time_zone":"Europe/Madrid","language":"en","week_starts_on":"sun","lab_days":["mon","tue","wed","thu"],"tokens":10,"freeze_hours":12,"limits":{"tests":16,"pool_size":3,"daily_min":0,"daily_max":4},"waiting_boost":0.0,"auto_publish":false,"place":"Room 7","intake_opens":"08:00:00","intake_closes":"12:00:00","reminder_at":"18:00:00","clearance_hours":72,"isolation_days":7,"retests":true,"second_person_release":false,"results_in_mail":true,"advice":{"en":"","es":""},"trial":false,"control_may_enter":true,"require_second_factor":false,"assays":[{"name":"SARS-CoV-2","viral_targets":["E","N"],"internal_control":"IC","cutoff":40.0,"targets_for_positive":2,"negative_controls":["NTC"],"positive_controls":["PC"]}],"scoring":{"weights":[0.25,0.25,0.25,0.25],"impute":false},"risk":null}');
INSERT INTO public.response VALUES
	(14, 8, 'baseline', 1, '\x46ea7bb90c450ffa5903eb64268bd191aea329bddece9d2a762d2848f98d733a4e87f9770312458bbc0a660e6aa1bfb348b628202ae04c03775b', 5, 1799326800),
	(24, 18, 'baseline', 1, '\x738f31694d3f722ef55d58060bd4add91e8507097a894fe2c897022df04b41663f0a4ba663e8a53726bced903f2b6b69c40d9052e4b8a2c521f6', 5, 1799326800),
	(34, 28, 'baseline', 1, '\xddd0b608747bc9e169d175070aa1300c46e6fcd3ddab3b2ca601ecffe9dc2e06386bc189521d5b49f03704b53f9f1c9246d061b8bb81b103a24b', 5, 1799326800),
	(44, 38, 'baseline', 1, '\x1755c20f9b5c7a2451844875595baaba28a074f35e02e072fbe12bf2002efeb142f21ccc59ab7339031d06a9d2e5facab605ba7801c6775e350c', 5, 1799326800),
	(54, 48, 'baseline', 1, '\x4673ca6370b7776497b6f10c05cb199d6c0399195546e1781d9c6335a106209ebc947bd64b01bc42feff04632df4fff999abb8ee3c46e0d2dbdf', 5, 1799326800),
	(64, 58, 'baseline', 1, '\x28c0a3438d9d4a8bed9b515a5484da2c39a3c9c22e72cd8b247644f149803568c2dd4511c230941a9ae178415bba2a62ee63f757e381bce072f0', 5, 1799326800),
	(74, 68, 'baseline', 1, '\xd7d65025099734b6ccdad748644315509ad98faba811e52bca5a2d40d22b05e8e4fe08f0fc91823d22ad76bfa9336ebd3b415cc1fa9dceea714f', 5, 1799326800),
	(84, 78, 'baseline', 1, '\xfb699a7d13619330f2ff75fc89637320ba66075d7e1f5866ca83b055ca6b7222dbec6f7440e35fe464a279d54f079b5c61cc26bc2a9399c27e22', 5, 1799326800),
	(94, 88, 'baseline', 1, '\xfc6d003aecdc58ba4953e11e3a20f1376a6ef3173975a6f6fe4e3b524538538d0a5f8a04b18bd5c138178e456e47f82ec66e4d481dfacebd3f57', 5, 1799326800),
	(104, 98, 'baseline', 1, '\x4e6bdf79416b0e83a5f266ace60455c718f1d38413a185da17f001ebd5ea45963b4d2a688f79ccd4d08c94bdc9696865e3b1a9e7d23a7881add8', 5, 1799326800),
	(114, 108, 'baseline', 1, '\x642f107d8e5df2928dd6594d365f4ad32979efa910bfed5e700c047660d4126797ade5f5bfdfee23b82b1fb5b89b9e5e58e8d200af6cebef394c', 5, 1799326800),
	(124, 118, 'baseline', 1, '\x0c12c7d962ae71b9afb294291a4144c8698ac23bc94b4f9ad8a664d26d97f8d1f336889f2fd980af8dc2ebe2693fa82d1f9ff06360c55642e5fb', 5, 1799326800),
	(134, 128, 'baseline', 1, '\x449649998bc787786c3fde961c06bf073a52321610e8d43462e8d9b61db6f1dc0bd31f92fd4703acc92584d40602f66d052adfac037900af06d7', 5, 1799326800),
	(144, 138, 'baseline', 1, '\x7a731770ba633c16e8336a5dd10cd37ce93095b1b27fe93f84de8c775661d069f6ffbf67d553e97ea153a686a5fb09311533a94c3dfb7ccc69b0', 5, 1799326800),
	(154, 148, 'baseline', 1, '\x36d49447138bda3e1488e4baa2f66ad0bb7302b7496d79a5225f7f3db552584f01eeb72d8291e379e582b2442dd876410d29e0f42a4ff6ea517d', 5, 1799326800),
	(164, 158, 'baseline', 1, '\xa7a257348cffadd14714dc8477c36386bec1287576a404f72c2ae0501acca1f9b1bd76ebe72ab18db847e497d909deaa34301f6715240c582a7b', 5, 1799326800),
	(174, 168, 'baseline', 1, '\xa1b7aa72862808fbbb185567ab8d6d465127e0f762c9656a82abb9e58f69b4951d5b7414fac66e65d069e2b45a4a362e3341ed3d9abbaaa18a03', 5, 1799326800),
	(184, 178, 'baseline', 1, '\x989fbb3e3ba4abc4beb5fe72145775b84d5886c7805e540c9b427e4f0315cb049c75a54984bfcafb96be682dffe7e25c674453f5ab97626dc848', 5, 1799326800),
	(194, 188, 'baseline', 1, '\xeaf6d0c877b639e6d44b6f68b1b52b7f748852b2ab98ef016c25540b1ae1c4cbecfac76360e8bf54022e385bfc7194b4d44b7b71aa41212990c0', 5, 1799326800),
	(204, 198, 'baseline', 1, '\x16ba1f588cdffb5dc4ebbf84ec393caff7cd8ffee8df6cbc974630b04aaf8b463bdc2b7e72092b17b72612b0006213f62e6a0aae57c8332e11c0', 5, 1799326800),
	(214, 208, 'baseline', 1, '\x00b4ea426419c784ec9af82203847228e1233868a27a6103c66b01442c24888f8a7823cbeeb84279ca1fd5e4c09badd5bfce6fb3e456115be30f', 5, 1799326800),
	(224, 218, 'baseline', 1, '\x37b5afcccc17143ca6f3f680d60fb28d0c9159619a705c22ff4e024865e8479ff6b7f524be6f396f007b916f82e82b515684ca42b5169c770a9b', 5, 1799326800),
	(234, 228, 'baseline', 1, '\x80af9fdcd38cac0e6a12f9a843b391f8ac89daeeca3bfac212900352682018ecb231eef2ec432115081e4cfa6a14fae9bda84462e179cafdec55', 5, 1799326800),
	(244, 238, 'baseline', 1, '\xf874f719036b7d7d031f1b01bf0981c2f9e661e825957bb22f4ebf955fe4a346d2496c57fba33272048771add2912e16bd5b722bad89e15bc14c', 5, 1799326800),
	(254, 248, 'baseline', 1, '\x1c52610a77d12fe99c2eacf7b989442c54ed3f3466ac05274980207ea8f71de68635c418c9a6505b3fb3fc0a49419b76881039dd1c71ab23377e', 5, 1799326800),
	(264, 258, 'baseline', 1, '\xb1810b256b37cc62b9fada0eaeec8805bdf64ade8fe8dfd077741ee6140483f7f618677f03e801c2b476e377ca1bc4f65a61b24ca1495d9a48ce', 5, 1799326800),
	(274, 268, 'baseline', 1, '\xa04ce8a4a2180c9768cbdc4d8abe5fbdfb83b729805a32314a04c69e4218b29cb2ebef6dbec159635ec8399b2b9ea1529ceb58e3eaddbb1a1833', 5, 1799326800),
	(284, 278, 'baseline', 1, '\x97b3b75ea8d06097e8c5e4ea384c78782b5ac0f09e697ac7b066c05e666751a01098e33189323458693aa976cdce6ee8c8df916623ca19d11bd7', 5, 1799326800),
	(294, 288, 'baseline', 1, '\x53d3d4259a1db12c915c65aa85e4c0c2c752aee272d30e69069374d263dfec00ac913ef53756bd78496df98e25057088c568629829243e6622c6', 5, 1799326800),
	(304, 298, 'baseline', 1, '\xe702bc8e8e3970e2565d6667a5e8a1284058eebdd2d08f4a8d7bf49a2aa91701b542b01a1afa7e87581dfdf332193f196958474138cfa7a52c24', 5, 1799326800),
	(314, 308, 'baseline', 1, '\xedc22d3b003c35cf4a540ce9a333614f3e24b2844b7c1d8dcde9258315814daa0de2c744363313a6fd090659a4bf0afb0e128a9088962fd17449', 5, 1799326800),
	(324, 318, 'baseline', 1, '\xdad0bee29de4608f11136f9e3698d175ccade43b96264cf548739eeff600b11dfe6f9dcbe6e64cee84f24fba439713d75ec3cc91a9afec08faff', 5, 1799326800),
	(334, 328, 'baseline', 1, '\xde529d2cdf8a29ee233b5d4a860aeff9954d07befc10174c8189d4bf0bb1c61a35d7643ffd607051e4dbfcff17252886795743d7a3d397e8d7ec', 5, 1799326800),
	(344, 338, 'baseline', 1, '\x5d33075e73453f81071ec311f32fb423b7a3472d023eded4260f2794da4594c7455c68dc2fd5149586288b1e2ad7d4057ccf7a49e91aa4f1203b', 5, 1799326800),
	(354, 348, 'baseline', 1, '\xb0dbee1942132e87a0855747729b058cb163d6eacf9681dc9b6fcfb6989e9865ba26866505320bd9aa5f7b361d6db6e303a1c741d8f162bf74da', 5, 1799326800);
INSERT INTO public.run VALUES
	(548, 'M9WKt2WhDsI06eD_h7YX0kIOeH-ut8qGup2D_0SXvYM', '\x4635276ce5ff3341ecf05435eff27471be8a1e2c9561322f1fd10c7a1e3b35744fc4516ef0c293a1ae05f58d94e07d7274bdfb3f4b', '{"name":"SARS-CoV-2","viral_targets":["E","N"],"internal_control":"IC","cutoff":40.0,"targets_for_positive":2,"negative_controls":["NTC"],"positive_controls":["PC"]}', 1799769600, NULL, false);
INSERT INTO public.run_file VALUES
	(548, '\xf5ccbb9db0e0d445482c1a141e3617c5840ed7871cd3f7e23e74c306a56c361f2cfd51e9acfd38cb9fa77b641857dc9551f4b89ccb42e234b692aa8e0f8066a811c35a1c5e1ed556e4d716969205f33bdcdbcced1bf7d43101069a452ae81ede98862c895154e8cce41e0dbe4e4867c26eefa08030a7b7a975aea0795a081fa8406b097d8ba77eff793d045ca0e9e0b60bfb17348fce3139c3da38e3bd81bd17913de565b46b36efd99b231e770c945f15f06d697b42df26c03e95877aaa0f1bed5e4dfd64b1ca0932590210483974d1ef82c727e026d9ea41fee9b617f99556b94059a0bac12d102fd7bd46deffe7503fee4792fe3afc6be84412d2af384b6ef26c3d77b52b8372abf8cd702483319a8345e96d9d2e0c04719544514a208b96bebcd7b1439aa10f4f678f63dcbd483709bfb8a5');
INSERT INTO public.sample VALUES
	(450, 8, '2027-01-11', 'T-8-1799656200', 1799656200, 365, false, 474, NULL, true),
	(452, 18, '2027-01-11', 'T-18-1799656200', 1799656200, 369, false, 474, NULL, true),
	(454, 28, '2027-01-11', 'T-28-1799656200', 1799656200, 373, false, 474, NULL, true),
	(456, 38, '2027-01-11', 'T-38-1799656200', 1799656200, 366, false, 475, NULL, false),
	(458, 48, '2027-01-11', 'T-48-1799656200', 1799656200, 370, false, 475, NULL, false),
	(460, 58, '2027-01-11', 'T-58-1799656200', 1799656200, 377, false, 475, '"too_little"', false),
	(462, 68, '2027-01-11', 'T-68-1799656200', 1799656200, 378, false, 476, NULL, false),
	(464, 78, '2027-01-11', 'T-78-1799656200', 1799656200, 371, false, 476, NULL, false),
	(466, 88, '2027-01-11', 'T-88-1799656200', 1799656200, 367, false, 476, NULL, false),
	(468, 98, '2027-01-11', 'T-98-1799656200', 1799656200, 374, false, 477, NULL, false),
	(470, 108, '2027-01-11', 'T-108-1799656200', 1799656200, 379, false, 477, NULL, false),
	(472, 118, '2027-01-11', 'T-118-1799656200', 1799656200, 375, false, 477, NULL, false),
	(516, 128, '2027-01-12', 'T-128-1799742600', 1799742600, 381, false, 538, NULL, false),
	(518, 138, '2027-01-12', 'T-138-1799742600', 1799742600, 385, false, 538, NULL, false),
	(520, 148, '2027-01-12', 'T-148-1799742600', 1799742600, 389, false, 538, NULL, false),
	(522, 158, '2027-01-12', 'T-158-1799742600', 1799742600, 382, false, 539, NULL, false),
	(524, 168, '2027-01-12', 'T-168-1799742600', 1799742600, 393, false, 539, NULL, false),
	(526, 178, '2027-01-12', 'T-178-1799742600', 1799742600, 394, false, 539, NULL, false),
	(528, 188, '2027-01-12', 'T-188-1799742600', 1799742600, 390, false, 540, NULL, false),
	(530, 198, '2027-01-12', 'T-198-1799742600', 1799742600, 391, false, 540, NULL, false),
	(532, 208, '2027-01-12', 'T-208-1799742600', 1799742600, 395, false, 540, NULL, false),
	(568, 248, '2027-01-13', 'T-248-1799829000', 1799829000, 397, false, NULL, NULL, false),
	(570, 258, '2027-01-13', 'T-258-1799829000', 1799829000, 398, false, NULL, NULL, false),
	(572, 268, '2027-01-13', 'T-268-1799829000', 1799829000, 400, false, NULL, '"leaked"', false);
INSERT INTO public.seaql_migrations VALUES
	('m1_enrolment', 1798140737),
	('m2_testing', 1798140737),
	('m3_trial', 1798140737);
INSERT INTO public.session VALUES
	('-MSGvd471xi4ih_2W7PUt9SM3i4E4RJiRwe7_KnpBRI', NULL, 278, 1801918800),
	('3N3AMPiCpUfb6ir7AW86Eqd3ErMXa8Lqy98MaiOf1sc', NULL, 18, 1801918800),
	('99PkFyE_q5IB72CzoWHXxI32R2OmhF_0ndkbHt2W5Iw', NULL, 128, 1801918800),
	('9ulWyCt9_YVGg3Hpa911rh_ioZzhxrTbPTd7QRyA-IA', NULL, 88, 1801918800),
	('AfyVkMx_k-s9i9cXauJZLXw5WdrAbjRipBQjbr7CDDo', NULL, 298, 1801918800),
	('C-6QvGzrvGbkBRtcT4Ve0UxIr6ZukolvbBIqQkrELAY', NULL, 68, 1801918800),
	('C3_RkuqXHbr2lMTgQDnRd4mxEerGRyWHJRhr1PJlLr4', NULL, 208, 1801918800),
	('Dv0qZrNuFwn6-ghknsWjueHm7CM-IvACNl1_P1Tz9HU', NULL, 218, 1801918800),
	('EQ-VYRXxQc9ER-gPe_gpQUEp9Hd4Avq3Ygrmh6Mjtuo', NULL, 178, 1801918800),
	('Efz-_G1l3D0KK-fgq2NDkWu5aogSm0lJJ0GOkDaAebc', NULL, 338, 1801918800),
	('KJTqXAkynYZCzcnzFu2frfwnPgvmT24f2zvpqMDF5z0', NULL, 188, 1801918800),
	('QXUC4ok6jmGe9AyfcPLKmLkHu3kEa5aWZLplYxTeiOw', NULL, 248, 1801918800),
	('S6SPgznNuXKUMMV2_7GiZxvTVz6WYQSo00tPOGqtMbw', NULL, 98, 1801918800),
	('Te2UKWkbTXDLfMJqxbakWWEE5vqI2g4WTgXLiruyycU', NULL, 108, 1801918800),
	('Tqqp8GHLts1_vYvRYI-Ipr_V1NZjoDX3jdSBJLsq0Ho', NULL, 78, 1801918800),
	('U5O4KLWIigfm4F_E3aLJgcUKQSKimFG91ALx-pE0M4Q', NULL, 318, 1801918800),
	('Wmp52BbcdPtuZH120uDNQFw4sdAbMt_Hb6VozuWle44', 3, NULL, 1799370000),
	('Z_iMlxm7qwmdTYmGpvM8cUV8gY_cjd4xK94zJHG40Sg', NULL, 148, 1801918800),
	('dp4hgx6Y0d9FySwagwJZMirY2y_sOnQD86FQVb5hgoM', NULL, 38, 1801918800),
	('eDh001h5UFXsctTKhdWvf4jyfBzFe51RWcFdIawQ11o', NULL, 8, 1801918800),
	('etc-SGzbUs6CGZ4ZNJbJsJNWzsJ2vKDQOZt3d4fagcY', NULL, 198, 1801918800),
	('fkPYKarQPZtknDidAz0pe19VruTbWFt7hjca_mna_sQ', NULL, 228, 1801918800),
	('gtMRzkxOF7_zL2WMgtc92o2Gw4kI2g_hmq7VMvxCbGg', NULL, 58, 1801918800),
	('jCaRaheeMJMYJRkQNwLLv_Ryttzi2r5c_p_DblZAIWw', NULL, 328, 1801918800),
	('nLM4mD0KqIoRsy6NN_DHnzFx4iRUsYtxoCcfUgAxlWc', NULL, 288, 1801918800),
	('o5VOtEw_dUdtidQD_A7-Qfz9HuvGueqZidU2zu9NRIg', NULL, 268, 1801918800),
	('ppOYPpHL0SoFtCYAoPZvEBptWHzK9t08TmO3WuOVr9E', NULL, 238, 1801918800),
	('qEIwkZHJIdqsenNWlOyo2rul8DZMeoMy8b4KbY-rOdI', NULL, 258, 1801918800),
	('qlozAljNLF6Pey-I0Wb6Uy2J_-s6d1lygN3cIlswjzs', NULL, 138, 1801918800),
	('rRqNDX2j2iaEJFlPeT3nPsoByZ5c2vUTr3WoWIOm5Co', NULL, 28, 1801918800),
	('s54Wbo0aj7T52WvPX7ZdUQ-dQ3yDvHwywRZHHoi-I24', NULL, 48, 1801918800),
	('vQm6Hhqd2bnzjUKmNZu5JvuITd9nlyHk1c7Qx5nX0dI', NULL, 168, 1801918800),
	('wbkko99x9Qx29MGGmVxeFGB7aRBwwE3_mB8jmUanRl0', NULL, 308, 1801918800),
	('yJiOzCyjOO9YPpzq2N6hWTTp9-aTwAhjU-5k2JrVKI4', NULL, 118, 1801918800),
	('ylmzwLHF5tCchwgVtFBFwi4t2ugvYPEET1XVCKBlC9w', NULL, 158, 1801918800);
INSERT INTO public.staff VALUES
	(3, 'mQfNdOZJArSjj66pZWeRuvIe30YPjWU21Lkx0-pkIBM', '\x7069f3dfbbd0616951968c5e97507d551c30231add86e13bacc91553681a964ac6cc48cc6be3f177a30b8dcfbb1ce37408e487d737f5a7cbca40d344b86b38ed88507148f533befcd120fd7625bfdc54477ca79029016fbd5af648c17cfa0e7235f3df796ee787f0dcccc6f8f93e3b059cd2a54e5ac8b132b67038180c0bdbfb3f76ed01', '"en"', '["coordinator","admin"]', '$argon2id$v=19$m=19456,t=2,p=1$/1GgdUeg9HKdHrCDHWz1rQ$oxirr0REIml3igbZOUnIDNVaA5RKOm076bgw7dATnpk');
INSERT INTO public.suppressed VALUES
	('LCsNYOgR9B4Lseya9giYCcViO7wuBYU8VITg9ea5Ry8');
INSERT INTO public.withdrawn VALUES
	(348);
ALTER TABLE ONLY public.absence
    ADD CONSTRAINT absence_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.api_token
    ADD CONSTRAINT api_token_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.api_token
    ADD CONSTRAINT api_token_token_hash_key UNIQUE (token_hash);
ALTER TABLE ONLY public.assignment
    ADD CONSTRAINT assignment_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.audit
    ADD CONSTRAINT audit_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.consent
    ADD CONSTRAINT consent_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.document
    ADD CONSTRAINT document_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.draw
    ADD CONSTRAINT draw_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.frozen_week
    ADD CONSTRAINT frozen_week_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.invitation
    ADD CONSTRAINT invitation_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.lab_day
    ADD CONSTRAINT lab_day_date_key UNIQUE (date);
ALTER TABLE ONLY public.lab_day
    ADD CONSTRAINT lab_day_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.link
    ADD CONSTRAINT link_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.mail
    ADD CONSTRAINT mail_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.milestone
    ADD CONSTRAINT milestone_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.person
    ADD CONSTRAINT person_code_key UNIQUE (code);
ALTER TABLE ONLY public.person
    ADD CONSTRAINT person_email_hash_key UNIQUE (email_hash);
ALTER TABLE ONLY public.person
    ADD CONSTRAINT person_institutional_id_hash_key UNIQUE (institutional_id_hash);
ALTER TABLE ONLY public.person
    ADD CONSTRAINT person_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public."placing"
    ADD CONSTRAINT placing_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.plan
    ADD CONSTRAINT plan_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.pool
    ADD CONSTRAINT pool_code_key UNIQUE (code);
ALTER TABLE ONLY public.pool_event
    ADD CONSTRAINT pool_event_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.pool
    ADD CONSTRAINT pool_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.pool
    ADD CONSTRAINT pool_retest_of_key UNIQUE (retest_of);
ALTER TABLE ONLY public.programme
    ADD CONSTRAINT programme_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.report
    ADD CONSTRAINT report_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.response
    ADD CONSTRAINT response_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.run
    ADD CONSTRAINT run_file_hash_key UNIQUE (file_hash);
ALTER TABLE ONLY public.run_file
    ADD CONSTRAINT run_file_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.run
    ADD CONSTRAINT run_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.sample
    ADD CONSTRAINT sample_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.sample
    ADD CONSTRAINT sample_tube_key UNIQUE (tube);
ALTER TABLE ONLY public.seaql_migrations
    ADD CONSTRAINT seaql_migrations_pkey PRIMARY KEY (version);
ALTER TABLE ONLY public.second_factor
    ADD CONSTRAINT second_factor_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.session
    ADD CONSTRAINT session_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.staff
    ADD CONSTRAINT staff_email_hash_key UNIQUE (email_hash);
ALTER TABLE ONLY public.staff
    ADD CONSTRAINT staff_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.suppressed
    ADD CONSTRAINT suppressed_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.throttle
    ADD CONSTRAINT throttle_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.withdrawn
    ADD CONSTRAINT withdrawn_pkey PRIMARY KEY (id);
CREATE INDEX absence_person ON public.absence USING btree (person);
CREATE INDEX audit_event ON public.audit USING btree (event);
CREATE INDEX audit_subject ON public.audit USING btree (subject);
CREATE INDEX consent_person ON public.consent USING btree (person);
CREATE INDEX invitation_date ON public.invitation USING btree (date);
CREATE INDEX invitation_person ON public.invitation USING btree (person);
CREATE INDEX link_expires_at ON public.link USING btree (expires_at);
CREATE INDEX link_owner ON public.link USING btree (owner);
CREATE INDEX mail_recipient ON public.mail USING btree (recipient);
CREATE INDEX mail_state ON public.mail USING btree (state);
CREATE INDEX person_revision ON public.person USING btree (revision);
CREATE INDEX placing_person ON public."placing" USING btree (person);
CREATE INDEX plan_published ON public.plan USING btree (published_at, week);
CREATE INDEX plan_week ON public.plan USING btree (week);
CREATE INDEX pool_date ON public.pool USING btree (date);
CREATE INDEX pool_event_pool ON public.pool_event USING btree (pool);
CREATE INDEX pool_parent ON public.pool USING btree (parent);
CREATE INDEX report_person ON public.report USING btree (person);
CREATE INDEX response_person ON public.response USING btree (person);
CREATE INDEX sample_date ON public.sample USING btree (date);
CREATE INDEX sample_person ON public.sample USING btree (person);
CREATE INDEX sample_pool ON public.sample USING btree (pool);
CREATE INDEX session_expires_at ON public.session USING btree (expires_at);
CREATE INDEX session_person ON public.session USING btree (person);
CREATE INDEX session_staff ON public.session USING btree (staff);
CREATE INDEX throttle_expires_at ON public.throttle USING btree (expires_at);
