skip: Ir al contenido
