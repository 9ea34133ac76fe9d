title: Informe del ensayo
treatment: Tratamiento
control: Control
baseline: Inicial
endline: Final
ancova: ANCOVA
change: Cambio
outcome: Resultado
range: "{{ low }} a {{ high }}"
interval_95: Intervalo del 95%
interval_90: Intervalo del 90%

findings: Lo que encontró el ensayo
findings_intro: El brazo de tratamiento siguió el protocolo de pruebas y el de control no. Las diferencias consideran cómo estaba cada persona al inicio. No encontrar una diferencia no es lo mismo que demostrar que los brazos son equivalentes, así que cada resultado responde ambas preguntas.
secondary: Resultado secundario
tag_equivalent: Equivalente
tag_unconfirmed: Equivalencia no confirmada
tag_not_shown: Equivalencia no demostrada
tag_better: Mejor con tratamiento
tag_worse: Peor con tratamiento
tag_differs: Los brazos difieren
tag_small: "Diferencia pequeña"
ended_apart: "El brazo de tratamiento terminó {{ size }} {{ side }} del de control{{ meaning }} (intervalo del 95%: {{ interval }})."
ended_level: "Los dos brazos terminaron casi igual (intervalo del 95%: {{ interval }})."
above: por encima
below: por debajo
which_is_better: ", lo que en esta escala es mejor"
which_is_worse: ", lo que en esta escala es peor"
could_be_chance: Eso podría deberse al azar.
beyond_chance: Es poco probable que se deba al azar, aun considerando el número de contrastes.
beyond_chance_alone: Por sí solo es poco probable que se deba al azar, pero podría serlo dado el número de contrastes.
beyond_chance_secondary: Por sí solo es poco probable que se deba al azar, pero no está corregido por el número de contrastes.
ignores_clusters: El intervalo no pudo considerar los conglomerados y puede ser demasiado estrecho.
no_effect: No se pudo estimar el efecto.
equivalence_shown: "Los brazos son equivalentes: los datos van en contra de una diferencia de {{ margin }} o más, en cualquier sentido."
equivalence_unconfirmed: "Las medias simples pasan la prueba de equivalencia con un margen de {{ margin }}, pero el modelo que considera conglomerados y covariables no lo confirma."
equivalence_not_shown: "No se demostró la equivalencia: la prueba con las medias simples no descarta una diferencia de {{ margin }} o más."
equivalence_untested: No se pudo probar la equivalencia.

forest: Efectos frente a los márgenes de equivalencia
forest_axis: Efecto, en desviaciones estándar
forest_alt: Un diagrama de bosque con el efecto en cada resultado. La tabla de modelos lineales da los efectos en sus propias unidades.
forest_hint: "Cada punto es la estimación ANCOVA de tratamiento menos control. La barra gruesa es su intervalo del 90% y la delgada, el del 95%. La banda sombreada abarca {{ margin }} desviaciones estándar a cada lado. La equivalencia exige dos cosas: que toda la barra gruesa quede dentro de la banda y que las medias simples pasen su prueba."
forest_left_out: No se dibujan los resultados cuyo efecto o margen no se pudo estimar.
better: mejor

flow: Flujo de participantes
invited: Personas invitadas
consented: Dieron su consentimiento
finished_baseline: Terminaron la encuesta inicial
randomised: Personas aleatorizadas
clusters: Conglomerados
late: Inscripción tardía
alone: De una persona
followed_up: Con encuesta final
lost: Sin encuesta final
withdrew: Se retiraron
analysed: En el análisis
incomplete: Faltan datos

sample: Los dos brazos
balance: Equilibrio inicial
balance_hint: Medias con desviaciones estándar (DE), o proporciones. Los valores p consideran los conglomerados si cada brazo tiene varios. Tras aleatorizar, cerca de uno de cada veinte queda bajo 0.05 por azar.
variable: Variable
difference_in_sd: Diferencia, en DE
density: Utilidades por brazo
density_hint: La utilidad indica cuánto necesita alguien asistir y fija su prioridad para una prueba. Cada curva muestra qué tan común es cada valor en un brazo.
utility: Utilidad
summaries: Resultados en cada encuesta
summaries_hint: Medias con desviaciones estándar, y cuántas personas respondieron.

effects: Estimaciones
models: Modelos lineales
models_hint: Tratamiento menos control, en las unidades de cada resultado. Los intervalos y CR2 consideran los conglomerados. HC1 no.
effect: Efecto
adjusted: Corrección por el número de contrastes
adjusted_hint: Las correcciones de Holm y de Benjamini y Hochberg (BH), sobre ambos modelos de los resultados primarios.
tost: Pruebas de equivalencia
tost_hint: Dos pruebas t unilaterales sobre las medias finales, sin conglomerados ni covariables. Un valor p de equivalencia menor que 0.05 sitúa la diferencia dentro del margen.
difference: Diferencia
margin: Margen
p_equivalence: p, equivalencia
p_difference: p, diferencia

robustness: Robustez
without_late: Sin inscripciones tardías
without_late_hint: Los mismos modelos, para quienes se aleatorizaron con su área.
without_alone_hint: El plan no indica una columna de inscripciones tardías, así que se toman como tales, y se excluyen, los conglomerados de una persona.
ordered: Logit ordenado
ordered_hint: Trata las respuestas como rangos, con las covariables del ANCOVA y sin conglomerados. Por encima de cero, el tratamiento hace más probable una respuesta más alta.
log_odds: Log de la razón de momios
attrition: Abandono
attrition_hint: Por encima de cero, fue más probable no tener ningún resultado final en el brazo de tratamiento.
lee: Cotas de Lee
lee_hint: El rango de la diferencia de medias finales si los brazos perdieron a personas de distinto tipo. El intervalo es el de Imbens y Manski, con un bootstrap de personas dentro de cada brazo.
bounds: Cotas
trimmed: Recorte
icc: Correlación intraconglomerado
icc_hint: "Cuánto se parecen las personas de un conglomerado: 0 es no más que dos cualesquiera y 1 es ser idénticas. Una estimación puede ser menor que 0."
alpha: Alfa de Cronbach
alpha_hint: Cuánto concuerdan las preguntas de una escala, entre quienes las respondieron todas. El máximo es 1.

method: Potencia y método
detectable: "Con {{ people }} personas en la encuesta final, una prueba bilateral al 5% tiene un 80% de probabilidad de detectar una diferencia de {{ effect }} desviaciones estándar."
detectable_clustered: "Al considerar los conglomerados, con una correlación media de {{ icc }} y un efecto de diseño de {{ design }}, se necesita una diferencia de {{ effect }}."
no_power: No se pudo estimar el menor efecto detectable.
method_models: Cada persona se analiza en el brazo que se le asignó. El ANCOVA explica el valor final con el brazo y el valor inicial. El modelo de cambio explica el valor final menos el inicial con el brazo, y nunca ajusta por ese valor inicial. Cada modelo usa a quienes tienen todas sus variables.
method_covariates: "Covariables del ANCOVA: {{ ancova }}. Del modelo de cambio: {{ change }}."
none: ninguna

not_estimated: Sin estimar.
empty_arm: "Nadie en el brazo de {{ arm }} tiene todos los datos necesarios."
too_few_people: "Se necesitan al menos {{ needed }} personas con datos completos, y hay {{ people }}."
arm_size: "Cada brazo necesita de 2 a {{ limit }} personas con encuesta final."
no_variation: Los valores no varían.
collinear: "«{{ column }}» es colineal: es constante, o se deduce del brazo y las demás covariables."
perfect_fit: El modelo ajusta a la perfección, y no queda con qué estimar su error.
one_cluster: "El brazo de {{ arm }} tiene un solo conglomerado."
no_clustering: Se necesitan al menos dos conglomerados, uno de ellos con dos personas o más.
separation: "Hay separación: el brazo o una covariable predice algunas respuestas a la perfección."
uniform_attrition: "En el brazo de {{ arm }} no se perdió a nadie, o se perdió a todos."
too_many_terms: "«{{ column }}» tiene tantos valores distintos que el modelo tendría más de {{ limit }} términos."
too_many_levels: "El resultado tiene más de {{ limit }} valores distintos, demasiados para un modelo ordenado."
