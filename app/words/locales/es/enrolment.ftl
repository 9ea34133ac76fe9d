step_consent_again = El consentimiento cambió. Léelo de nuevo
step_consent = Lee qué implica participar y di sí o no
step_survey = Contesta una encuesta breve
step_days = Di qué días quieres venir
step_done = Listo
step_start = Empezar
deactivated = La coordinación pausó tu lugar en el programa, así que no recibes invitaciones ni puedes entrar.
declined = Dijiste que no participarías
declined_text = No te invitaremos ni te escribiremos. Puedes cambiar de opinión cuando quieras.
reconsider = Leer de nuevo la información
get_ready = Tres pasos, unos cinco minutos
say_no = No, no quiero participar
your_answer = Tu respuesta
agreed_on = Aceptaste el { $when }.
download_consent = Descargar lo que aceptaste
tick_each = Para participar, marca todas las afirmaciones
say_yes = Sí, acepto participar
consent_title = Tu participación
consent_lead = Lee esto antes de decidir. Tú eliges.
consent_saved = Gracias. Tu consentimiento quedó guardado.
copy_signed = Versión { $version }, aceptada por { $name } el { $when } (UTC).
send_survey = Enviar mis respuestas
unsaved = Sin conexión. Tus últimas respuestas se guardarán en cuanto vuelva.
unsaved_session = Tus últimas respuestas no se guardaron, quizá porque se cerró tu sesión. Deja esta página abierta y continúa aquí después:
in_another_tab = entra en otra pestaña
back = Atrás
survey_lead = Página { $number } de { $pages }. Puedes saltarte cualquier pregunta.
no_answer = Sin respuesta
in_percent = Un porcentaje, de 0 a 100
survey_sent = Gracias. Recibimos tus respuestas.
one_less = Una ficha menos
one_more = Una ficha más
tokens_left = Fichas restantes:{ " " }
week_of = Semana del { $date }
carry_over = Puedes cambiarlo hasta el { $when }. Tus fichas se conservan para las semanas siguientes.
away_summary = No estaré alguna semana
away = No me inviten en estas semanas
save_days = Guardar mis días
days_title = ¿Cuándo quieres venir?
days_lead = Reparte hasta { $total } fichas. Cuantas más pongas en un par de días, más probable es que te toque la prueba para ellos.
window = { $first } y { $last }
window_hint = { $first } – { $last } · muestra el { $day }
days_saved = Tus días quedaron guardados.
data_text = Un archivo con tus datos, consentimiento, respuestas, días y resultados.
download_data = Descargar mis datos
read_consent = Leer la información o cambiar tu respuesta
withdraw = Quiero retirarme
withdraw_text = Tu nombre y tu correo se borran de inmediato, tus invitaciones se cancelan y tu pase deja de servir. Tus respuestas y resultados se conservan, sin tu nombre, para evaluar el programa. Esto no se puede deshacer.
withdraw_now = Retirarme y borrar mi identidad
data_title = Tus datos
data_copy = Una copia para ti
your_consent = Tu consentimiento
leaving = Dejar el programa
withdrawn = Te retiraste y tu identidad quedó borrada.
stage_consent = Falta consentimiento
stage_survey = Falta encuesta
stage_tokens = Sin días elegidos
stage_ready = Completa
stage_declined = Dijo que no
stage_deactivated = Desactivada
stage_withdrawn = Se retiró
no_group = Sin área
can_be_invited = Pueden recibir invitación
behind = Por terminar
progress_lead = { $ready } de { $total } personas ya aceptaron y contestaron, y pueden recibir invitación.
by_stage = Por etapa
by_group = Por área
remind =
    { $count ->
        [one] Enviar un recordatorio a { $count } persona
       *[other] Enviar un recordatorio a { $count } personas
    }
reminders = Recordatorios
reminders_text = El recordatorio llega a quienes tienen pasos pendientes y llevan un día sin correo al respecto. Nunca a quien dijo que no.
nobody_due = Por ahora a nadie le toca recordatorio.
reminded =
    { $count ->
        [one] Hay { $count } recordatorio en la cola de correo.
       *[other] Hay { $count } recordatorios en la cola de correo.
    }
