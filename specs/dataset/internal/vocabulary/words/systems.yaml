# Whole headers of SAP PM (in English, Polish, Spanish, Portuguese and German), Maximo, Cat MineStar,
# Wenco, Modular Dispatch and historians. They outrank the words of any language.
machine: Equipment, Urządzenie, Equipo, Equipamento, Asset, TARGET_MACHINE, Target Machine Name, equip_ident, FieldEqmt, TagName
place: Functional Loc., Functional Location, Lokalizacja funkc., Ubicación técnica, Local de instalação, Techn. Platz
group: Target Machine Class Name
start: Malfunct. start, Start Malfn (T), Początek zakłócenia, Pocz. zakłóc. (godz.), Inicio avería, Hora in.avería, Início avaria,
  Hora início avaria, Störungsbeginn, Actual Start, ACTSTART, START1_UTC, start_timestamp, Status Date, CHANGEDATE, FieldTime
end: Malfunct.end, Malfunction end, Koniec zakłócenia, Koniec zakłóc.(godz.), Fin de avería, Hora fin avería, Fim avaria,
  Hora do fim da avaria, Störungsende, Actual Finish, ACTFINISH, FINISH_UTC, end_timestamp
duration: Breakdown dur., Breakdown duration, Czas przestoju, Duración parada, Duração da parada, Ausfalldauer
cause: Cause code, Damage Code, Kod przyczyny, Kod uszkodzenia, Causa, Problem Code, PROBLEMCODE, FAILURECODE, DELAY_CLASS_NAME, FieldReason, status_desc
cost: Actual Total Cost
category: Work Type, Delay Class Category Name, statuscat_code, FieldStatus, Notifictn type, Rodzaj zawiadomienia, Clase de aviso, Tipo de nota
running: Up, ISRUNNING
