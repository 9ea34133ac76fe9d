tests_a_week = Pruebas en la semana
pool_size = Tamaño máximo del grupo
daily_min = Mínimo de pruebas al día
daily_max = Máximo de pruebas al día
limits = Pruebas: { $tests }, de { $daily_min } a { $daily_max } al día. Grupos de hasta { $pool_size }.
tests =
    { $count ->
        [one] { $count } prueba
       *[other] { $count } pruebas
    }
nobody_invited = No hay invitaciones.
closed = cerrado
today = hoy
came = vino
missed = faltó
declined = cedió
cancelled = cancelada
walk_in = sin cita
published_on = Publicada el { $when }.
freezes_on = Aún sin publicar. Las fichas se cierran el { $when } y entonces se prepara un borrador.
not_published = Sin publicar, así que nadie tiene invitación.
week_before = ← Anterior
week_after = Siguiente →
see_plan = El plan publicado
risk_is_made_up = Los planes usan una tabla de riesgo ficticia hasta que captures la tuya.
people_cleared = Personas con acceso
invitations_sent = Invitaciones: { $n }
turnout = Asistencia
turnout_detail = Vinieron: { $came }. Faltaron: { $missed }. Cedieron: { $declined }. Sin cita: { $walk_ins }.
tests_spent = Pruebas usadas
tests_detail = Planeadas: { $tests_planned }. Libres: { $left }. Individuales y repeticiones, aparte: { $extra_tests }.
positive_people = Personas positivas
positive_pools = Por las pruebas del programa. Grupos positivos: { $n }.
mail_failed = Correos fallidos
mail_waiting = Por enviar: { $n }
review_draft = Revisar el borrador del { $when }
draft = Borrador
limits_heading = Límites
new_invitations = Invitaciones nuevas
expected = Accesos esperados
gap = Brecha demostrada
drafts = Borradores para comparar
top_up = Completar los días que quedan
top_up_text = Las pruebas libres pueden usarse en los días que faltan. No se cancela ninguna invitación y el tamaño de grupo se mantiene.
draft_week = Preparar esta semana
draft_text = Un borrador no envía correos. Primero lo ves y después lo publicas.
draft_again = Preparar otro con límites distintos
make_draft = Preparar un borrador
plan_for = Plan de la semana del { $date }
top_up_for = Complemento de la semana del { $date }
top_up_scope = Un complemento abarca solo los días que faltaban. La página de la semana los muestra todos.
draft_for = Borrador de la semana del { $date }
weeks =
    { $count ->
        [one] { $count } semana
       *[other] { $count } semanas
    }
nobody_waits = No queda fuera nadie que pueda recibir invitación.
longest_waits = Más tiempo sin invitación, contando esta semana
provenance = Hecho el { $when } con el optimizador { $version } y la semilla { $seed }.
expected_detail = Si todos vienen. Quien se hace la prueba dos veces cuenta doble.
people_invited = Personas invitadas
of_candidates = De { $n } posibles. Pruebas usadas: { $tests }.
gap_detail = Ningún plan con estos límites supera a este por más que la brecha.
gain = Mejora sobre el método voraz
gain_detail = Frente a elegir el mejor grupo y luego el siguiente.
explore = Explorar en el planificador
invites_nobody = Este borrador no invita a nadie más: o no quedan pruebas, o no hay a quién invitar.
publish =
    { $count ->
        [one] Publicar y avisar a { $count } persona
       *[other] Publicar y avisar a { $count } personas
    }
publishing_early = Publicar ahora también cierra antes de tiempo las fichas de esta semana.
published =
    { $count ->
        [one] Publicada. Se invitó a { $count } persona.
       *[other] Publicada. Se invitó a { $count } personas.
    }
no_weeks = Las cifras aparecen aquí cuando empieza una semana publicada.
invited = Invitaciones
samples = Muestras
extra_tests = Individuales y repeticiones
trends_lead = Las últimas semanas publicadas. La actual sigue en curso.
so_far = En curso
people_chart = De la invitación al acceso
tests_chart = Pruebas y positivos
by_week = Semana por semana
count_axis = Cantidad
served_less = menos atendida
invitations_each = Invitaciones por persona
never_invited = Sin ninguna invitación
who_is_served = A quién se atiende
served_text = En estas semanas, el promedio es de { $average } invitaciones por persona. Se marca el área que queda bajo el { $share } de eso.
women = Mujeres
men = Hombres
young = menores de 30
middle = de 30 a 59
old = de 60 o más
risk_now = Probabilidad de infección, según lo guardado: { $risk }
cases = % de los casos
population = % de la población
prevalence = Prevalencia: personas infectadas hoy, en %
save_risk = Guardar la tabla de riesgo
risk_lead = La probabilidad de infección de una persona es la prevalencia, por la proporción de casos de su grupo, entre su proporción de la población. Un cambio cuenta desde el siguiente borrador.
figures_made_up = Estas cifras son ficticias. Reemplázalas con las de tu autoridad de salud.
clock = El reloj del servidor
clock_says = Dice que es { $when }.
clock_believed = Los pasos automáticos están en marcha.
clock_jumped = Saltó del { $from } al { $to }.
clock_text = Por eso ninguna recepción se cierra y ninguna semana se planea sola, hasta el { $when }. Si el reloj está mal, pide que lo corrijan y los pasos seguirán solos. Si el servidor solo estuvo apagado, indícalo aquí.
clock_is_right = El reloj está bien: continuar
clock_held = El reloj del servidor se adelantó de golpe, así que los pasos automáticos están detenidos.
check_clock = Revisar el reloj
outdated = Hubo cambios desde que se hizo este borrador
changed_days = Los días que se pueden planear ya no son los mismos.
changed_tests = La semana tiene otro plan, u otro número de pruebas disponibles.
invitees_lost = Ya no se puede invitar a { $count } de sus personas.
changed_availability =
    { $count ->
        [one] { $count } persona más entró, salió o cambió de días disponibles.
       *[other] { $count } personas más entraron, salieron o cambiaron de días disponibles.
    }
changed_tokens =
    { $count ->
        [one] { $count } persona movió sus fichas.
       *[other] { $count } personas movieron sus fichas.
    }
changed_risks = Cambiaron las probabilidades de infección.
changed_priorities = Cambiaron las prioridades de las personas.
new_draft = Hacer un borrador nuevo
left_out = Se omitieron porque ya no se les puede invitar: { $count }.
published_before = Este plan ya estaba publicado.
reactions_used = Reacciones usadas
reactions_detail = Quedan: { $left }. Por correr: { $committed }. Previstas: { $expected }.
reactions_over = Exceso: { $over }. Por correr: { $committed }. Previstas: { $expected }.
carried_savings = El presupuesto de { $budget } tiene { $count } más, que ahorraron semanas anteriores.
carried_debt = El presupuesto de { $budget } tiene { $count } menos, para compensar semanas anteriores.
seats_filled = Lugares ocupados
seats_detail = { $filled } de { $seats }, en los grupos hechos hasta ahora.
no_pools_yet = Aún no se han hecho grupos.
longest_wait = Espera más larga
longest_wait_detail = Sin invitación, contando esta semana. En pausa: { $paused }.
no_wait = Ninguna
evening_added =
    El { $day } por la tarde el servidor envió { $count ->
        [one] una invitación más
       *[other] { $count } invitaciones más
    }, pues { $free ->
        [one] quedaba una reacción libre
       *[other] quedaban { $free } reacciones libres
    }.
evening_spent = El { $day } por la tarde el servidor no invitó a nadie más, pues las pruebas hechas y las invitaciones enviadas ocupan todo el presupuesto.
evening_held = El { $day } por la tarde el servidor no invitó a nadie más, pues el día siguiente ya tiene su parte.
evening_full = El { $day } por la tarde el servidor no invitó a nadie más, pues todos los que pueden venir están invitados o los días están llenos.
held_back = Guarda { $held_back } para la mala suerte, y las repartirá otras tardes.
promise_out_of_reach = El presupuesto o el límite diario no alcanza para invitar a todos en { $weeks } semanas. Harían falta unas { $needed } reacciones por semana. La mitad de los lugares va a las esperas más largas y la otra mitad, según la necesidad.
other_limits = Cambiar los límites de esta semana
other_limits_text = Cada tarde el servidor reparte por sí mismo lo que queda. Usa esto solo si la semana recibe más pruebas, o menos. No se cancela ninguna invitación.
cost_of_turns = Costo de los turnos
cost_of_turns_detail = Del bien que harían estos lugares si solo decidiera la necesidad.
gap_of_need = En los lugares que van según la necesidad, está demostrado que la elección queda a { $gap } o menos de la mejor.
expected_of_arrivals = De quienes se espera que vengan. Quien se analiza dos veces cuenta dos.
of_candidates_in_pools = De { $n } posibles. Grupos: { $pools }.
reactions_expected = Reacciones previstas
estimate = Lo que dicen nuestros resultados
by_results = Prevalencia según nuestros resultados
interval = Nueve de cada diez veces, de { $low } a { $high }.
by_table = Según la tabla de riesgo
by_table_detail = La estimación parte de aquí.
planned_with = Los planes usan
your_figure = Tu propia cifra.
group_prevalence = Prevalencia estimada
recent_invitations = Invitaciones recientes por persona
small_groups_hidden = No se muestran grupos de menos de cinco.
passed_over = Con menos invitaciones pese a su mayor riesgo: { $groups }. Así se da acceso a más personas, pero se encuentran menos casos.
find_cases = Dedicar parte del presupuesto a encontrar casos
steer = Corregir la estimación o buscar casos
planned_prevalence = Prevalencia para planificar, en %
planned_prevalence_hint = Déjalo vacío para seguir la estimación.
case_share = Parte del presupuesto para encontrar casos, en %
case_share_hint = Esos lugares van a quienes tienen más probabilidad de estar infectados, sea cual sea su necesidad.
risk_table = La tabla de riesgo
nobody_invited_yet = Aún no hay invitaciones.
reserve_detail = Otras { $held_back } se guardan para la mala suerte, y se reparten por las tardes.
