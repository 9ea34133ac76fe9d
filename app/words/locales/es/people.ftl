import = Importar una lista
add = Agregar a una persona
nobody = Todavía no hay nadie en la lista.
any_stage = Cualquiera
search_by = Nombre, correo, identificador o área
stage = Etapa
search = Buscar
name = Nombre
group = Área
found =
    { $count ->
        [one] { $count } persona
       *[other] { $count } personas
    }
no_match = Nadie coincide. Prueba con una parte más corta del nombre.
rejoins = Se había retirado y pidió volver
add_and_invite = Agregar y enviar la bienvenida
added = Listo. Su correo de bienvenida está en la cola.
address_change = Un correo nuevo cierra la sesión de la persona. Si ya contestó el consentimiento, sus páginas se abren de nuevo cuando lo confirme el correo anterior o una segunda persona del personal.
remind = Enviar un recordatorio
resend = Reenviar su invitación
retract = Retirar su aviso de una prueba positiva del { $date }
retract_text = Retíralo solo si la persona dice que fue un error.
retract_now = Anular el aviso
place = Su lugar en el programa
institutional_id = Identificador institucional (opcional)
group_optional = Área, como un departamento (opcional)
language = Idioma
reactivate = Reactivar
deactivate = Desactivar
deactivate_text = No podrá entrar y se cancelan sus invitaciones. Sus datos se conservan y puedes reactivarla.
deactivate_now = Desactivar a esta persona
withdraw = Retirarla, a petición suya
withdraw_text = Su nombre y su correo se borran de inmediato, y ninguna importación la agregará de nuevo. Esto no se puede deshacer.
withdraw_now = Retirarla y borrar su identidad
withdrawn = La persona quedó retirada y su identidad, borrada.
import_text = Una hoja de cálculo o un CSV con una fila por persona, como una exportación de Microsoft 365, Google, Workday, Canvas o Moodle. Necesita nombre y correo. Verás qué cambia antes de que se guarde algo.
template = Descargar una plantilla
file = Archivo
preview = Vista previa
rows_new = Nuevas
rows_changed = Con cambios
rows_unchanged = Sin cambios
rows_faulty = Errores
rows_withdrawn = Estas filas se omiten porque la persona se retiró: { $rows }.
correct_rows = No se importó nada. Corrige estas filas y elige el archivo de nuevo.
nothing_to_change = La lista ya tiene todo esto, así que no hay nada que importar.
apply_text = Cada persona nueva recibe un correo de bienvenida.
apply = Importar
row = Fila
change = Cambio
imported = Lista importada. Nuevas: { $added }. Con cambios: { $changed }.
retrying = De estos, en reintento: { $n }
sent = Enviados
waiting = En espera
failed = Fallidos
unreachable = Ningún servidor de correo lo aceptó
retry = Reintentar
to = Para
cause = Causa
not_delivered = No entregados
all_delivered = Ningún correo ha fallado.
retry_all = Reintentar todos
kind_account = Cuenta
kind_result = Sobre una muestra
email = Correo
outage = No sale ningún correo desde el { $when }
outage_text = Los correos esperan en la cola y saldrán solos cuando eso se corrija.
see_mail = Ver la cola de correo
addresses_confirmed =
    { $count ->
        [one] Se confirmó { $count } correo.
       *[other] Se confirmaron { $count } correos.
    }
addresses_wait =
    { $count ->
        [one] { $count } correo nuevo espera confirmación
       *[other] { $count } correos nuevos esperan confirmación
    }
confirm_all = Confirmarlos todos
confirm_all_text = Para un cambio de toda la institución, como un dominio nuevo. Confirma los cambios de todas las páginas, salvo los tuyos.
confirm_all_now = Confirmar todos estos correos
changed_by = Lo cambió
new_addresses = Correos nuevos
new_addresses_lead = Quien lee un correo confirmado ve los resultados de esa persona. Confirma uno solo si sabes que es suyo.
no_new_address = Ningún correo espera confirmación.
confirm = Confirmar
address_unconfirmed = Su correo nuevo no está confirmado, así que no puede abrir sus páginas.
doubts =
    { $count ->
        [one] { $count } fila solo comparte el identificador o el correo con alguien de la lista. Indica si es la misma persona.
       *[other] { $count } filas solo comparten el identificador o el correo con alguien de la lista. Indica si son las mismas personas.
    }
other_rows = Para cada una de esas filas que no contestes abajo
all_same = La misma persona, que conserva su registro y su pase
all_others = Otra persona: agregarla sin el identificador, u omitirla si el correo ya está en uso
is_same = Fila { $row }: ¿{ $name } es la misma persona que { $known }?
in_file = En el archivo: { $details }
on_roster = En la lista: { $details }
same = Sí: conserva su registro y su pase, con los datos del archivo
another_without_id = No: agregarla como persona nueva, sin ese identificador
another_left_out = No: omitir la fila, porque el correo ya está en uso
rows_in_doubt = Por contestar
rows_left_out = Omitidas porque su correo ya está en uso: { $count }.
probe = Probar el servidor de correo ahora
probing = Se está probando el servidor de correo. Vuelve a cargar esta página en un momento.
deactivated = Desactivadas: { $count }.
absent =
    { $count ->
        [one] { $count } persona de la lista no está en este archivo
       *[other] { $count } personas de la lista no están en este archivo
    }
deactivate_absent =
    { $count ->
        [one] Desactivar a esta persona
       *[other] Desactivar a estas { $count } personas
    }
use_columns_first = Cambiaste las columnas de abajo. Úsalas primero, para importar lo que ves.
listed_inactive =
    { $count ->
        [one] Una persona de esta lista está desactivada
       *[other] { $count } personas de esta lista están desactivadas
    }
reactivate_listed =
    { $count ->
        [one] Reactivar a esta persona
       *[other] Reactivar a estas { $count } personas
    }
turns = Invitaciones, semana a semana
is_paused = En pausa tras faltar varias veces seguidas. Puede reanudar desde su página.
turn_not_enrolled = Sin inscripción, o fuera del grupo con pruebas
turn_away = Ausente, como había avisado
turn_paused = En pausa
turn_no_seat = Los lugares fueron a esperas más largas o mayor necesidad, o ningún día le era posible
