<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru">
<context>
    <name>Engine</name>
    <message>
        <source>line %1: %2</source>
        <translation>строка %1: %2</translation>
    </message>
    <message>
        <source>There are only %1 points; a profile needs at least %2.</source>
        <translation>Точек всего %1; профилю нужно не менее %2.</translation>
    </message>
    <message>
        <source>There are more than %1 points, which is the limit.</source>
        <translation>Число точек превышает предел %1.</translation>
    </message>
    <message>
        <source>Point %1 is not a finite position.</source>
        <translation>Координаты точки %1 не конечны.</translation>
    </message>
    <message>
        <source>Points %1 and %2 coincide.</source>
        <translation>Точки %1 и %2 совпадают.</translation>
    </message>
    <message>
        <source>There is no point %1: the profile has %2.</source>
        <translation>Точки %1 нет: в профиле их %2.</translation>
    </message>
    <message>
        <source>There are %1 working points for %2 measured ones.</source>
        <translation>Рабочих точек %1, а измеренных %2.</translation>
    </message>
    <message>
        <source>This needs a whole airfoil, from the trailing edge round the nose and back.</source>
        <translation>Нужен целый профиль крыла: от задней кромки вокруг носка и обратно.</translation>
    </message>
    <message>
        <source>Mirroring needs one side of a section, which stays on one side of its axis.</source>
        <translation>Для отражения нужна одна сторона профиля, лежащая по одну сторону от оси.</translation>
    </message>
    <message>
        <source>The profile is given in chords, so %1 means nothing on it. Use percent of chord, or give it a unit or a chord first.</source>
        <translation>Профиль задан в долях хорды, поэтому %1 не имеет смысла. Укажите проценты хорды или сначала задайте единицу либо хорду.</translation>
    </message>
    <message>
        <source>The profile has no unit; it was taken to be in %1.</source>
        <translation>У профиля нет единицы; принята единица %1.</translation>
    </message>
    <message>
        <source>%1 is not a usable value here: it must be a positive number.</source>
        <translation>Значение %1 не подходит: нужно положительное число.</translation>
    </message>
    <message>
        <source>The number of points must be from %1 to %2.</source>
        <translation>Число точек должно быть от %1 до %2.</translation>
    </message>
    <message>
        <source>“%1” is not a NACA 4-digit section such as 2412 or a 5-digit one such as 23012.</source>
        <translation>«%1» — не четырёхзначный профиль NACA (как 2412) и не пятизначный (как 23012).</translation>
    </message>
    <message>
        <source>The curvature changes sign between points %1 and %2.</source>
        <translation>Кривизна меняет знак между точками %1 и %2.</translation>
    </message>
    <message>
        <source>Points %1 to %2 are concave.</source>
        <translation>Вогнутость в точках с %1 по %2.</translation>
    </message>
    <message>
        <source>The curvature has a spike at point %1.</source>
        <translation>Выброс кривизны в точке %1.</translation>
    </message>
    <message>
        <source>The curvature oscillates from point %1 to %2, turning %3 times.</source>
        <translation>Кривизна колеблется от точки %1 до %2; экстремумов: %3.</translation>
    </message>
    <message>
        <source>Points %1 and %2 are only %3 apart.</source>
        <translation>Между точками %1 и %2 всего %3.</translation>
    </message>
    <message>
        <source>The trailing edge hooks at point %1.</source>
        <translation>Задняя кромка загибается в точке %1.</translation>
    </message>
    <message>
        <source>The outline crosses itself after points %1 and %2.</source>
        <translation>Контур пересекает себя после точек %1 и %2.</translation>
    </message>
    <message>
        <source>There are %1 panels; the panel method takes at most %2. Repanel the section first.</source>
        <translation>Панелей %1, а панельный метод допускает не более %2. Сначала перераспределите точки.</translation>
    </message>
    <message>
        <source>The flow cannot be solved for: the two sides touch or overlap.</source>
        <translation>Течение не удаётся рассчитать: стороны касаются или перекрываются.</translation>
    </message>
    <message>
        <source>These anchors were placed outside the tolerance, and stay there: %1.</source>
        <translation>Эти закреплённые точки поставлены вне допуска и остаются там: %1.</translation>
    </message>
    <message>
        <source>Only the optimal method can meet the shape or symmetry asked for.</source>
        <translation>Заданную форму или симметрию обеспечивает только оптимальный метод.</translation>
    </message>
    <message>
        <source>The stepwise method needs each side to run one way, but it turns back at point %1. Use the optimal method.</source>
        <translation>Для пошагового метода сторона должна идти в одном направлении, но в точке %1 она поворачивает назад. Используйте оптимальный метод.</translation>
    </message>
    <message>
        <source>The forward point needs a neighbour on each side.</source>
        <translation>У передней точки должны быть соседи с обеих сторон.</translation>
    </message>
    <message>
        <source>point %1 raised %2: %3 failed at point %4</source>
        <translation>точка %1 поднята на %2: нарушен %3 в точке %4</translation>
    </message>
    <message>
        <source>point %1 lowered %2: %3 failed at point %4</source>
        <translation>точка %1 опущена на %2: нарушен %3 в точке %4</translation>
    </message>
    <message>
        <source>point %1 cannot move on within the tolerance; from now on the point before it moves instead</source>
        <translation>точка %1 достигла границы допуска; теперь движется предыдущая</translation>
    </message>
    <message>
        <source>The profile is already as fair as the tolerance allows, so nothing was moved.</source>
        <translation>Профиль уже настолько плавен, насколько позволяет допуск; точки не сдвинуты.</translation>
    </message>
    <message>
        <source>point %1 moved %2 onto the straight line</source>
        <translation>точка %1 сдвинута на %2 на прямую</translation>
    </message>
    <message>
        <source>every free point moved by its error; point %1 most, by %2</source>
        <translation>свободные точки сдвинуты на свою погрешность; больше всех точка %1, на %2</translation>
    </message>
    <message>
        <source>Point %1 would have to leave the tolerance: %2 still fails at point %3.</source>
        <translation>Точке %1 пришлось бы выйти из допуска: %2 всё ещё нарушен в точке %3.</translation>
    </message>
    <message>
        <source>Point %1 is an anchor, but would have to move: %2 still fails at point %3.</source>
        <translation>Точка %1 закреплена, но её нужно сдвинуть: %2 всё ещё нарушен в точке %3.</translation>
    </message>
    <message>
        <source>Point %1 cannot reach the straight line: it is an anchor, or the tolerance is too small.</source>
        <translation>Точка %1 не достигает прямой: она закреплена или допуск слишком мал.</translation>
    </message>
    <message>
        <source>The method had not settled after %1 corrections, the last at point %2. Try a larger step, or the optimal method.</source>
        <translation>Метод не сошёлся (поправок: %1, последняя в точке %2). Увеличьте шаг или выберите оптимальный метод.</translation>
    </message>
    <message>
        <source>The errors were still above the threshold after %1 rounds.</source>
        <translation>Погрешности остались выше порога; итераций: %1.</translation>
    </message>
    <message>
        <source>the least change that meets the demanded shape</source>
        <translation>наименьшее изменение, дающее заданную форму</translation>
    </message>
    <message>
        <source>smoothing the curvature graph</source>
        <translation>сглаживание графика кривизны</translation>
    </message>
    <message>
        <source>squeezing out waves and inflections</source>
        <translation>устранение волн и перегибов</translation>
    </message>
    <message>
        <source>polishing, with the remaining waves fixed</source>
        <translation>доводка при неизменных оставшихся волнах</translation>
    </message>
    <message>
        <source>giving back the change that the shape does not need</source>
        <translation>возврат изменений, не нужных для формы</translation>
    </message>
    <message>
        <source>The demanded shape is impossible within the tolerance, at points %1 to %2.</source>
        <translation>Заданная форма невозможна в пределах допуска в точках с %1 по %2.</translation>
    </message>
    <message>
        <source>The demanded shape was not found within the tolerance, at points %1 to %2.</source>
        <translation>Заданная форма не найдена в пределах допуска в точках с %1 по %2.</translation>
    </message>
    <message>
        <source>The points are dense, so a curve through %1 nodes was faired and the points were placed on it.</source>
        <translation>Точки расположены густо, поэтому сглажена кривая по узлам (%1), и точки перенесены на неё.</translation>
    </message>
    <message>
        <source>The demanded shape has more inflections than the profile had.</source>
        <translation>В заданной форме больше перегибов, чем было в профиле.</translation>
    </message>
    <message>
        <source>No fairer shape was found that keeps every promise, so the points were left as they were.</source>
        <translation>Более плавная форма, соблюдающая все условия, не найдена; точки оставлены как были.</translation>
    </message>
    <message>
        <source>Points %1 and %2 are anchors but not mirror images. Free them to make the section symmetric.</source>
        <translation>Точки %1 и %2 закреплены, но не симметричны. Освободите их, чтобы сделать профиль симметричным.</translation>
    </message>
    <message>
        <source>Points %1 and %2 are too far from being mirror images for the tolerance. If the sides have different stations, repanel first.</source>
        <translation>Точки %1 и %2 слишком несимметричны для этого допуска. Если абсциссы сторон различны, сначала перераспределите точки.</translation>
    </message>
    <message>
        <source>There are %1 points; a contour takes at most %2. A polyline takes any number.</source>
        <translation>Точек %1, а обвод допускает не более %2. Для ломаной ограничения нет.</translation>
    </message>
    <message>
        <source>The accuracy must be at least %1.</source>
        <translation>Значение точности должно быть не меньше %1.</translation>
    </message>
    <message>
        <source>Two straight runs meet at point %1, so it was taken as a corner.</source>
        <translation>В точке %1 сходятся два прямых участка, поэтому она принята за излом.</translation>
    </message>
    <message>
        <source>No smooth curve was found on span %1: the points turn too sharply there. Fair them, or mark a corner.</source>
        <translation>На участке %1 гладкая кривая не найдена: поворот слишком резок. Сгладьте точки или отметьте излом.</translation>
    </message>
    <message>
        <source>No conic contour exists: the curvature changes sign at span %1, and a conic cannot inflect.</source>
        <translation>Обвода из коник нет: на участке %1 кривизна меняет знак, а у коники нет перегибов.</translation>
    </message>
    <message>
        <source>No conic contour exists: span %1 is straight, and a conic cannot join it with continuous curvature.</source>
        <translation>Обвода из коник нет: участок %1 прямой, и конику нельзя сопрячь с ним по кривизне.</translation>
    </message>
    <message>
        <source>No usable conic contour exists: by span %1 the arcs have degenerated, since each must take its curvature from the one before.</source>
        <translation>Пригодного обвода из коник нет: к участку %1 дуги вырождаются, так как каждая берёт кривизну от предыдущей.</translation>
    </message>
    <message>
        <source>Span %1 is no ellipse: its weight is %2.</source>
        <translation>Участок %1 — не эллипс: его вес равен %2.</translation>
    </message>
    <message>
        <source>Span %1 has no base integral curve: it does not bend one way throughout.</source>
        <translation>На участке %1 нет базовой интегральной кривой: знак кривизны не постоянен.</translation>
    </message>
    <message>
        <source>Span %1 has no base integral curve: %2 fails.</source>
        <translation>На участке %1 нет базовой интегральной кривой: нарушен %2.</translation>
    </message>
    <message>
        <source>Span %1 has no base integral curve: its ellipses exist but do not meet.</source>
        <translation>На участке %1 нет базовой интегральной кривой: эллипсы существуют, но не пересекаются.</translation>
    </message>
    <message>
        <source>The fair contour stands in on the spans without one: %1 in all.</source>
        <translation>На таких участках взят плавный обвод; всего их %1.</translation>
    </message>
    <message>
        <source>That error bound would take more than %1 points.</source>
        <translation>Для такой погрешности число точек превысило бы %1.</translation>
    </message>
    <message>
        <source>The ends must be given by finite numbers.</source>
        <translation>Концы должны быть заданы конечными числами.</translation>
    </message>
    <message>
        <source>The two ends coincide, so there is nothing to connect.</source>
        <translation>Концы совпадают, соединять нечего.</translation>
    </message>
    <message>
        <source>No loop-free curve was found between these ends. Listing all solutions may give one with a loop.</source>
        <translation>Кривая без петель между этими концами не найдена. Среди всех решений может быть кривая с петлёй.</translation>
    </message>
    <message>
        <source>No curve up to %1 times as long as the distance between the ends was found.</source>
        <translation>Не найдено кривой длиной до %1 расстояний между концами.</translation>
    </message>
    <message>
        <source>A stretch to rebuild needs at least two points.</source>
        <translation>Для восстановления участка нужны хотя бы две точки.</translation>
    </message>
    <message>
        <source>A transition needs two sound points beyond point %1, without a corner, to take its tangent and curvature from.</source>
        <translation>За точкой %1 нужны две надёжные точки без излома, чтобы найти касательную и кривизну.</translation>
    </message>
    <message>
        <source>The result was faired by at most %1, to take out waves that the change put in.</source>
        <translation>Результат сглажен не более чем на %1, чтобы убрать появившиеся волны.</translation>
    </message>
    <message>
        <source>The new shape has more waves than light fairing can take out: inflections %1, extrema %2.</source>
        <translation>В новой форме больше волн, чем убирает лёгкое сглаживание: перегибов %1, экстремумов %2.</translation>
    </message>
    <message>
        <source>The gap must be from 0 to half the chord, and the blend length above 0 and at most the chord.</source>
        <translation>Зазор должен быть от 0 до половины хорды, а длина перехода — больше 0 и не больше хорды.</translation>
    </message>
    <message>
        <source>The blend was lengthened to %1% of chord, so as not to add a wave.</source>
        <translation>Переход удлинён до %1% хорды, чтобы не возникла волна.</translation>
    </message>
    <message>
        <source>With that gap the sides would cross.</source>
        <translation>При таком зазоре стороны пересеклись бы.</translation>
    </message>
    <message>
        <source>It cannot be read: %1.</source>
        <translation>Файл не читается: %1.</translation>
    </message>
    <message>
        <source>It cannot be written: %1. Any old file is unchanged.</source>
        <translation>Файл не записан: %1. Прежний файл не изменён.</translation>
    </message>
    <message>
        <source>It is larger than %1 MB, which is the limit.</source>
        <translation>Размер файла превышает предел %1 МБ.</translation>
    </message>
    <message>
        <source>The extension names no format that can be written.</source>
        <translation>Расширение не соответствует ни одному формату для записи.</translation>
    </message>
    <message>
        <source>It was left out, since its result would overwrite %1.</source>
        <translation>Файл пропущен: результат перезаписал бы %1.</translation>
    </message>
    <message>
        <source>This project has format version %1, and needs a newer Batten; this one reads up to version %2.</source>
        <translation>Версия формата проекта — %1, нужен более новый Batten; этот читает версии до %2.</translation>
    </message>
    <message>
        <source>This project is damaged: “%1” is missing or wrong.</source>
        <translation>Проект повреждён: «%1» отсутствует или неверно.</translation>
    </message>
    <message>
        <source>This project is damaged: it is cut short, or is not valid JSON.</source>
        <translation>Проект повреждён: он оборван или не является JSON.</translation>
    </message>
    <message>
        <source>A project holds its points as they are; it cannot be scaled or resampled on saving.</source>
        <translation>Проект хранит точки как есть; при сохранении их нельзя масштабировать или пересчитать.</translation>
    </message>
    <message>
        <source>DXF R12 has no splines, so a polyline was written.</source>
        <translation>В DXF R12 нет сплайнов, поэтому записана ломаная.</translation>
    </message>
    <message>
        <source>The profile has no physical unit, so one unit was drawn as %1 mm.</source>
        <translation>У профиля нет физической единицы; единица изображена как %1 мм.</translation>
    </message>
    <message>
        <source>A curve in three dimensions can be written only as a table or a DXF spline, and is not scaled.</source>
        <translation>Пространственная кривая записывается только как таблица или сплайн DXF и не масштабируется.</translation>
    </message>
    <message>
        <source>Resampled points have no measured ones, so they have no deviation.</source>
        <translation>У пересчитанных точек нет измеренных, поэтому нет и отклонения.</translation>
    </message>
    <message>
        <source>It is neither a text table, a DXF drawing nor a project.</source>
        <translation>Это не текстовая таблица, не чертёж DXF и не проект.</translation>
    </message>
    <message>
        <source>It has more than %1 rows or %2 cells, which is the limit.</source>
        <translation>Превышен предел: строк %1 или ячеек %2.</translation>
    </message>
    <message>
        <source>It holds no table of points.</source>
        <translation>В файле нет таблицы точек.</translation>
    </message>
    <message>
        <source>Column %1 holds no numbers.</source>
        <translation>В столбце %1 нет чисел.</translation>
    </message>
    <message>
        <source>“%1” is not a row of the table.</source>
        <translation>«%1» — не строка таблицы.</translation>
    </message>
    <message>
        <source>The point (%1, %2) lies far outside the others.</source>
        <translation>Точка (%1, %2) лежит далеко от остальных.</translation>
    </message>
    <message>
        <source>There are %1 more such rows.</source>
        <translation>Таких строк ещё %1.</translation>
    </message>
    <message>
        <source>Rows left out: %1.</source>
        <translation>Пропущено строк: %1.</translation>
    </message>
    <message>
        <source>“%1” was taken as a remark.</source>
        <translation>«%1» принято за примечание.</translation>
    </message>
    <message>
        <source>This row was taken as a name or as the sides&apos; point counts.</source>
        <translation>Эта строка принята за название или за числа точек сторон.</translation>
    </message>
    <message>
        <source>Columns %1 were read as the coordinates.</source>
        <translation>Координаты взяты из столбцов %1.</translation>
    </message>
    <message>
        <source>The columns have different units; all were converted to %1.</source>
        <translation>У столбцов разные единицы; всё переведено в %1.</translation>
    </message>
    <message>
        <source>The outline doubles back here; the row may be mistyped.</source>
        <translation>Здесь контур идёт вспять; возможно, в строке опечатка.</translation>
    </message>
    <message>
        <source>The points lie in a tilted plane, and were laid flat.</source>
        <translation>Точки лежат в наклонной плоскости и развёрнуты в плоскость чертежа.</translation>
    </message>
    <message>
        <source>The two sides were joined into one outline.</source>
        <translation>Две стороны объединены в один контур.</translation>
    </message>
    <message>
        <source>Repeated points were taken as corners: %1.</source>
        <translation>Повторных точек принято за изломы: %1.</translation>
    </message>
    <message>
        <source>The order was reversed, so that the upper side comes first.</source>
        <translation>Порядок обращён, чтобы верхняя сторона шла первой.</translation>
    </message>
    <message>
        <source>The outline was made to start at its trailing edge.</source>
        <translation>Начало контура перенесено на заднюю кромку.</translation>
    </message>
    <message>
        <source>Points on the trailing edge&apos;s base were left out: %1.</source>
        <translation>Пропущено точек на торце задней кромки: %1.</translation>
    </message>
    <message>
        <source>The chord is 100, which may mean percent; the numbers were kept as they are.</source>
        <translation>Хорда равна 100 — возможно, это проценты; числа не изменены.</translation>
    </message>
    <message>
        <source>Outline %1: %2 points, chord %3. %4</source>
        <translation>Контур %1: точек %2, хорда %3. %4</translation>
    </message>
    <message>
        <source>There is no outline %1: there are %2.</source>
        <translation>Контура %1 нет: их всего %2.</translation>
    </message>
    <message>
        <source>The drawing is cut short.</source>
        <translation>Чертёж оборван.</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>«%1» — не число.</translation>
    </message>
    <message>
        <source>This %1 is malformed.</source>
        <translation>Объект %1 задан неверно.</translation>
    </message>
    <message>
        <source>The block “%1” is inserted but not defined.</source>
        <translation>Блок «%1» вставлен, но не определён.</translation>
    </message>
    <message>
        <source>Blocks are nested more than %1 deep, or contain themselves.</source>
        <translation>Вложенность блоков больше %1, или блок содержит сам себя.</translation>
    </message>
    <message>
        <source>The drawing holds no plane outline of three or more points.</source>
        <translation>В чертеже нет плоского контура хотя бы из трёх точек.</translation>
    </message>
    <message>
        <source>Skipped %1 × %2.</source>
        <translation>Пропущено: %1 × %2.</translation>
    </message>
    <message>
        <source>Outlines that do not lie in a plane were skipped: %1.</source>
        <translation>Пропущено неплоских контуров: %1.</translation>
    </message>
    <message>
        <source>The drawing&apos;s unit code %1 is not supported, so the profile has no unit.</source>
        <translation>Код единицы %1 не поддерживается, поэтому у профиля нет единицы.</translation>
    </message>
    <message>
        <source>A spline has only fit points; those were read.</source>
        <translation>У сплайна есть только определяющие точки; прочитаны они.</translation>
    </message>
    <message>
        <source>There are more than %1 loose points in no order, which is the limit.</source>
        <translation>Число неупорядоченных точек превышает предел %1.</translation>
    </message>
</context>
<context>
    <name>Ui</name>
    <message>
        <source>Profile</source>
        <translation>Профиль</translation>
    </message>
    <message>
        <source>Anchor</source>
        <translation>Закрепление</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>Текущий</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Измеренный</translation>
    </message>
    <message>
        <source>Inflection, concave</source>
        <translation>Перегиб, вогнутость</translation>
    </message>
    <message>
        <source>true scale</source>
        <translation>истинный масштаб</translation>
    </message>
    <message>
        <source>y stretched ×%1</source>
        <translation>y растянут ×%1</translation>
    </message>
    <message>
        <source>deviations and heights ×%1</source>
        <translation>отклонения и высоты ×%1</translation>
    </message>
    <message>
        <source>Curvature</source>
        <translation>Кривизна</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Прогноз</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Допуск</translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation>Отклонение</translation>
    </message>
    <message>
        <source>x / chord</source>
        <translation>x / хорда</translation>
    </message>
    <message>
        <source>Cp, inviscid</source>
        <translation>Cp, невязкое</translation>
    </message>
    <message>
        <source>Inflections</source>
        <translation>Перегибы</translation>
    </message>
    <message>
        <source>Extrema</source>
        <translation>Экстремумы</translation>
    </message>
    <message>
        <source>Tolerance (click to choose)</source>
        <translation>Допуск (выбор щелчком)</translation>
    </message>
    <message>
        <source>No result at these tolerances.</source>
        <translation>При этих допусках результата нет.</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Расчёт…</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Выбрать…</translation>
    </message>
    <message>
        <source>Not written</source>
        <translation>Не записан</translation>
    </message>
    <message>
        <source>Fair a folder</source>
        <translation>Сгладить папку</translation>
    </message>
    <message>
        <source>Read from</source>
        <translation>Читать из</translation>
    </message>
    <message>
        <source>Write to</source>
        <translation>Записать в</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Файл</translation>
    </message>
    <message>
        <source>Largest move</source>
        <translation>Наибольший сдвиг</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Примечания</translation>
    </message>
    <message>
        <source>Choose a folder that holds profiles, a folder to write to, and a tolerance such as 0.05%c.</source>
        <translation>Выберите папку с профилями, папку для записи и допуск, например 0.05%c.</translation>
    </message>
    <message>
        <source>Faired %1 of %2 files.</source>
        <translation>Сглажено файлов: %1 из %2.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Метод</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Запустить</translation>
    </message>
    <message>
        <source>Compare methods</source>
        <translation>Сравнить методы</translation>
    </message>
    <message>
        <source>Roughness</source>
        <translation>Неровность</translation>
    </message>
    <message>
        <source>RMS move</source>
        <translation>СКЗ сдвига</translation>
    </message>
    <message>
        <source>Use this method</source>
        <translation>Применить этот метод</translation>
    </message>
    <message>
        <source>Change settings</source>
        <translation>Изменить настройки</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Экспорт</translation>
    </message>
    <message>
        <source>Spline of the contour</source>
        <translation>Сплайн обвода</translation>
    </message>
    <message>
        <source>Polyline</source>
        <translation>Ломаная</translation>
    </message>
    <message>
        <source>Circular arcs</source>
        <translation>Дуги окружностей</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Формат</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>Кривая</translation>
    </message>
    <message>
        <source>as it is; or such as 250mm</source>
        <translation>как есть или, например, 250mm</translation>
    </message>
    <message>
        <source>Scale to a chord</source>
        <translation>Масштаб по хорде</translation>
    </message>
    <message>
        <source>Resample to points (0: no)</source>
        <translation>Пересчитать в точки (0 — нет)</translation>
    </message>
    <message>
        <source>Decimal commas and semicolons</source>
        <translation>Десятичные запятые и точки с запятой</translation>
    </message>
    <message>
        <source>Curvature column</source>
        <translation>Столбец кривизны</translation>
    </message>
    <message>
        <source>Deviation column</source>
        <translation>Столбец отклонений</translation>
    </message>
    <message>
        <source>Layer of points</source>
        <translation>Слой точек</translation>
    </message>
    <message>
        <source>Layer of the measured profile</source>
        <translation>Слой измеренного профиля</translation>
    </message>
    <message>
        <source>Layer of triangles</source>
        <translation>Слой треугольников</translation>
    </message>
    <message>
        <source>Written: %1</source>
        <translation>Записано: %1</translation>
    </message>
    <message>
        <source>Guide</source>
        <translation>Руководство</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Открыть</translation>
    </message>
    <message>
        <source>Open, drop or paste a table of points or a DXF. Findings lists where the curvature goes wrong; a click zooms there.</source>
        <translation>Откройте, перетащите или вставьте таблицу точек или DXF. «Замечания» показывают дефекты кривизны; щелчок приближает это место.</translation>
    </message>
    <message>
        <source>No point moves farther from its measured place than this. The small graph shows what a wider or narrower one would reach.</source>
        <translation>Ни одна точка не уходит дальше от измеренного положения. Малый график показывает, что даст более широкий или узкий допуск.</translation>
    </message>
    <message>
        <source>Anchors</source>
        <translation>Закрепления</translation>
    </message>
    <message>
        <source>Anchors do not move. Double-click a point to set one. Selected points can have their own tolerance and shape.</source>
        <translation>Закреплённые точки не движутся. Двойной щелчок закрепляет точку. Выбранным точкам можно задать свой допуск и форму.</translation>
    </message>
    <message>
        <source>Fair</source>
        <translation>Сгладить</translation>
    </message>
    <message>
        <source>F5 fairs the profile and plays the solver&apos;s steps. F6 pauses, F7 and F8 step back and forward.</source>
        <translation>F5 сглаживает профиль и показывает шаги. F6 — пауза, F7 и F8 — шаг назад и вперёд.</translation>
    </message>
    <message>
        <source>DXF holds a spline that is as fair as the points. A project keeps the measured points and all settings.</source>
        <translation>DXF содержит сплайн, столь же плавный, как точки. Проект хранит измеренные точки и все настройки.</translation>
    </message>
    <message>
        <source>Mouse</source>
        <translation>Мышь</translation>
    </message>
    <message>
        <source>The wheel zooms, and with Shift stretches. The right button pans. Drag a point to move it, or empty space to select.</source>
        <translation>Колесо меняет масштаб, с Shift растягивает. Правая кнопка сдвигает вид. Тяните точку, чтобы сдвинуть её, или пустое место, чтобы выделить.</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Клавиши</translation>
    </message>
    <message>
        <source>On the profile, Page Up and Page Down select points, and with Shift add to the selection. Arrows nudge: Shift more, Ctrl less.</source>
        <translation>На профиле Page Up и Page Down выбирают точки, с Shift добавляют к выбору. Стрелки сдвигают: с Shift больше, с Ctrl меньше.</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Импорт</translation>
    </message>
    <message>
        <source>Column numbers: x, y; or x, upper, lower; or x and y of each side.</source>
        <translation>Номера столбцов: x, y; или x, верх, низ; или x и y каждой стороны.</translation>
    </message>
    <message>
        <source>No unit</source>
        <translation>Без единицы</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Столбцы</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Единица</translation>
    </message>
    <message>
        <source>Outline</source>
        <translation>Контур</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Вид</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Десятичный знак</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Кодировка</translation>
    </message>
    <message>
        <source>Bad rows</source>
        <translation>Плохие строки</translation>
    </message>
    <message>
        <source>Nothing can be read with these choices.</source>
        <translation>С этими настройками ничего не читается.</translation>
    </message>
    <message>
        <source>%1 points, chord %2</source>
        <translation>Точек: %1, хорда %2</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>автоматически</translation>
    </message>
    <message>
        <source>Airfoil</source>
        <translation>Профиль крыла</translation>
    </message>
    <message>
        <source>Open curve</source>
        <translation>Незамкнутая кривая</translation>
    </message>
    <message>
        <source>Refuse the file</source>
        <translation>Отклонить файл</translation>
    </message>
    <message>
        <source>Leave them out</source>
        <translation>Пропустить</translation>
    </message>
    <message>
        <source>Keep far points</source>
        <translation>Оставить далёкие точки</translation>
    </message>
    <message>
        <source>A repeated point is a corner</source>
        <translation>Повторная точка — излом</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Остановить</translation>
    </message>
    <message>
        <source>The result becomes the new measured baseline.</source>
        <translation>Результат станет новой исходной базой.</translation>
    </message>
    <message>
        <source>Chord</source>
        <translation>Хорда</translation>
    </message>
    <message>
        <source>Rotate</source>
        <translation>Повернуть</translation>
    </message>
    <message>
        <source>Counter-clockwise about the nose</source>
        <translation>Против часовой стрелки вокруг носка</translation>
    </message>
    <message>
        <source>Normalise</source>
        <translation>Нормировать</translation>
    </message>
    <message>
        <source>Repanel</source>
        <translation>Перераспределить точки</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Точки</translation>
    </message>
    <message>
        <source>Trailing-edge gap</source>
        <translation>Зазор задней кромки</translation>
    </message>
    <message>
        <source>Edge gap</source>
        <translation>Зазор кромки</translation>
    </message>
    <message>
        <source>Blend length (% of chord)</source>
        <translation>Длина перехода (% хорды)</translation>
    </message>
    <message>
        <source>Scale thickness and camber</source>
        <translation>Изменить толщину и вогнутость</translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation>Толщина</translation>
    </message>
    <message>
        <source>Camber</source>
        <translation>Вогнутость</translation>
    </message>
    <message>
        <source>New NACA section</source>
        <translation>Новый профиль NACA</translation>
    </message>
    <message>
        <source>4 or 5 digits</source>
        <translation>4 или 5 цифр</translation>
    </message>
    <message>
        <source>Points on each side</source>
        <translation>Точек на сторону</translation>
    </message>
    <message>
        <source>Closed trailing edge</source>
        <translation>Острая задняя кромка</translation>
    </message>
    <message>
        <source>not converged</source>
        <translation>не сошлось</translation>
    </message>
    <message>
        <source>Viscous polars need XFOIL. On Debian, install it with: sudo apt install xfoil xvfb xauth xfonts-base</source>
        <translation>Для вязких поляр нужен XFOIL. Установка в Debian: sudo apt install xfoil xvfb xauth xfonts-base</translation>
    </message>
    <message>
        <source>Viscous polars by XFOIL</source>
        <translation>Вязкие поляры XFOIL</translation>
    </message>
    <message>
        <source>Reynolds number</source>
        <translation>Число Рейнольдса</translation>
    </message>
    <message>
        <source>First angle</source>
        <translation>Первый угол</translation>
    </message>
    <message>
        <source>Last angle</source>
        <translation>Последний угол</translation>
    </message>
    <message>
        <source>Time limit for each section (s)</source>
        <translation>Время на каждый профиль (с)</translation>
    </message>
    <message>
        <source>Press Start to run XFOIL on both sections.</source>
        <translation>«Запустить» выполнит XFOIL для обоих профилей.</translation>
    </message>
    <message>
        <source>Rebuild the stretch</source>
        <translation>Восстановить участок</translation>
    </message>
    <message>
        <source>Take the rebuilt points as the baseline</source>
        <translation>Принять новые точки за исходные</translation>
    </message>
    <message>
        <source>New transition curve</source>
        <translation>Новая переходная кривая</translation>
    </message>
    <message>
        <source>Open as a profile</source>
        <translation>Открыть как профиль</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Угол</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Начало</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Конец</translation>
    </message>
    <message>
        <source>Find other solutions</source>
        <translation>Найти другие решения</translation>
    </message>
    <message>
        <source>Drag a square to move an end, a circle to turn it, and a diamond to bend it.</source>
        <translation>Квадрат перемещает конец, кружок поворачивает его, ромб изгибает.</translation>
    </message>
    <message>
        <source>Length %1, loop-free</source>
        <translation>Длина %1, без петель</translation>
    </message>
    <message>
        <source>Length %1</source>
        <translation>Длина %1</translation>
    </message>
    <message>
        <source>Arc length</source>
        <translation>Длина дуги</translation>
    </message>
    <message>
        <source>Transition</source>
        <translation>Переход</translation>
    </message>
    <message>
        <source>Type point numbers, such as 4, 9-12.</source>
        <translation>Введите номера точек, например 4, 9-12.</translation>
    </message>
    <message>
        <source>All points</source>
        <translation>Все точки</translation>
    </message>
    <message>
        <source>Corners</source>
        <translation>Изломы</translation>
    </message>
    <message>
        <source>A click sets an anchor</source>
        <translation>Щелчок закрепляет точку</translation>
    </message>
    <message>
        <source>Anchor the ends</source>
        <translation>Закрепить концы</translation>
    </message>
    <message>
        <source>Anchor the nose</source>
        <translation>Закрепить носок</translation>
    </message>
    <message>
        <source>Hold the end tangents</source>
        <translation>Сохранить касательные</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>Свободная</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Форма</translation>
    </message>
    <message>
        <source>Own tolerance</source>
        <translation>Свой допуск</translation>
    </message>
    <message>
        <source>Type 0.05%c for percent of chord, 0.2mm for a length, 3%y for percent of each ordinate, or none.</source>
        <translation>Введите 0.05%c для процентов хорды, 0.2mm для длины, 3%y для процентов ординаты или none.</translation>
    </message>
    <message>
        <source>Fair the selection</source>
        <translation>Сгладить выбранное</translation>
    </message>
    <message>
        <source>Select points to set their shape</source>
        <translation>Выберите точки, чтобы задать их форму</translation>
    </message>
    <message>
        <source>Selected points: %1</source>
        <translation>Выбрано точек: %1</translation>
    </message>
    <message>
        <source>Table of spans</source>
        <translation>Таблица участков</translation>
    </message>
    <message>
        <source>Span</source>
        <translation>Участок</translation>
    </message>
    <message>
        <source>h: chord. δ: width of the monotone area. H, Hᵗ: heights of the chord and tangent triangles. Δ, Δᵗ: error bounds in them. f: the contour&apos;s deflection.</source>
        <translation>h — хорда. δ — ширина монотонной области. H, Hᵗ — высоты треугольников хорд и касательных. Δ, Δᵗ — погрешности в них. f — отклонение обвода.</translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation>Экспорт CSV…</translation>
    </message>
    <message>
        <source>Insert points</source>
        <translation>Вставить точки</translation>
    </message>
    <message>
        <source>Largest error bound</source>
        <translation>Наибольшая погрешность</translation>
    </message>
    <message>
        <source>%1: inflections %2, extrema %3</source>
        <translation>%1: перегибов %2, экстремумов %3</translation>
    </message>
    <message>
        <source>Solutions on a span: up to %1</source>
        <translation>Решений на участке: до %1</translation>
    </message>
    <message>
        <source>Show the contour</source>
        <translation>Показать обвод</translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation>Сравнить с</translation>
    </message>
    <message>
        <source>Use the assigned tangents</source>
        <translation>Назначенные касательные</translation>
    </message>
    <message>
        <source>Half-chord handles</source>
        <translation>Отрезки в полхорды</translation>
    </message>
    <message>
        <source>Solution</source>
        <translation>Решение</translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translation>Точность</translation>
    </message>
    <message>
        <source>How far arcs or an exported spline may stray: a length such as 0.01mm.</source>
        <translation>Допустимое отклонение дуг или экспортируемого сплайна: длина, например 0.01mm.</translation>
    </message>
    <message>
        <source>Preview: inflections %1, extrema %2, largest move %3</source>
        <translation>Прогноз: перегибов %1, экстремумов %2, наибольший сдвиг %3</translation>
    </message>
    <message>
        <source>Forward point</source>
        <translation>Передняя точка</translation>
    </message>
    <message>
        <source>The number of a firmly convex point ahead of the fault.</source>
        <translation>Номер явно выпуклой точки перед дефектом.</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Шаг</translation>
    </message>
    <message>
        <source>The size of one correction, in the profile&apos;s unit.</source>
        <translation>Величина одной поправки в единицах профиля.</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>Цель</translation>
    </message>
    <message>
        <source>Fairest</source>
        <translation>Наибольшая плавность</translation>
    </message>
    <message>
        <source>Least change</source>
        <translation>Наименьшее изменение</translation>
    </message>
    <message>
        <source>Least curvature</source>
        <translation>Мин. кривизна</translation>
    </message>
    <message>
        <source>The least bend of a convex or concave point, in 1 / the profile&apos;s unit.</source>
        <translation>Наименьший изгиб в выпуклой или вогнутой точке, 1 / единица профиля.</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Порог</translation>
    </message>
    <message>
        <source>The error at which to stop, in the profile&apos;s unit.</source>
        <translation>Погрешность, при которой расчёт прекращается, в единицах профиля.</translation>
    </message>
    <message>
        <source>Make symmetric</source>
        <translation>Сделать симметричным</translation>
    </message>
    <message>
        <source>Fair with %1</source>
        <translation>Сгладить с %1</translation>
    </message>
    <message>
        <source>Nothing to report.</source>
        <translation>Замечаний нет.</translation>
    </message>
    <message>
        <source>… and %1 more</source>
        <translation>… и ещё %1</translation>
    </message>
    <message>
        <source>Measured points</source>
        <translation>Измеренные точки</translation>
    </message>
    <message>
        <source>Tolerance band</source>
        <translation>Поле допуска</translation>
    </message>
    <message>
        <source>Curvature comb</source>
        <translation>Эпюра кривизны</translation>
    </message>
    <message>
        <source>Inflection marks</source>
        <translation>Метки перегибов</translation>
    </message>
    <message>
        <source>Chord triangles</source>
        <translation>Треугольники хорд</translation>
    </message>
    <message>
        <source>Tangent triangles</source>
        <translation>Треугольники касательных</translation>
    </message>
    <message>
        <source>Monotone areas</source>
        <translation>Монотонные области</translation>
    </message>
    <message>
        <source>Live preview</source>
        <translation>Живой прогноз</translation>
    </message>
    <message>
        <source>Logarithmic curvature axis</source>
        <translation>Логарифмическая ось кривизны</translation>
    </message>
    <message>
        <source>Magnifies deviations, the band and the heights of triangles.</source>
        <translation>Увеличивает отклонения, поле допуска и высоты треугольников.</translation>
    </message>
    <message>
        <source>Magnify</source>
        <translation>Увеличение</translation>
    </message>
    <message>
        <source>By correction</source>
        <translation>По поправкам</translation>
    </message>
    <message>
        <source>By sweep</source>
        <translation>По проходам</translation>
    </message>
    <message>
        <source>To the start</source>
        <translation>В начало</translation>
    </message>
    <message>
        <source>Step back</source>
        <translation>Шаг назад</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Пуск или пауза</translation>
    </message>
    <message>
        <source>Step forward</source>
        <translation>Шаг вперёд</translation>
    </message>
    <message>
        <source>To the end</source>
        <translation>В конец</translation>
    </message>
    <message>
        <source>Playback speed</source>
        <translation>Скорость показа</translation>
    </message>
    <message>
        <source>Press Fair to see the steps.</source>
        <translation>Нажмите «Сгладить», чтобы увидеть шаги.</translation>
    </message>
    <message>
        <source>Before the first step</source>
        <translation>До первого шага</translation>
    </message>
    <message>
        <source>%1/%2 · sweep %3, %4</source>
        <translation>%1/%2 · проход %3, %4</translation>
    </message>
    <message>
        <source>%1/%2 · round %3, %4</source>
        <translation>%1/%2 · итерация %3, %4</translation>
    </message>
    <message>
        <source>Moved</source>
        <translation>Сдвиг</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>«%1» — не число.</translation>
    </message>
    <message>
        <source>… at % of chord</source>
        <translation>… на % хорды</translation>
    </message>
    <message>
        <source>Nose radius</source>
        <translation>Радиус носка</translation>
    </message>
    <message>
        <source>Edge angle</source>
        <translation>Угол кромки</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Площадь</translation>
    </message>
    <message>
        <source>cl, inviscid</source>
        <translation>cl, невязкое</translation>
    </message>
    <message>
        <source>cm, inviscid</source>
        <translation>cm, невязкое</translation>
    </message>
    <message>
        <source>Angle of attack</source>
        <translation>Угол атаки</translation>
    </message>
    <message>
        <source>From %1 to %2</source>
        <translation>От %1 до %2</translation>
    </message>
    <message>
        <source>Change, inviscid: cl %1, cm %2</source>
        <translation>Изменение без вязкости: cl %1, cm %2</translation>
    </message>
    <message>
        <source>Move points</source>
        <translation>Сдвинуть точки</translation>
    </message>
    <message>
        <source>The measured points stay as they were, and the tolerance is still taken from them. To keep this edit through fairing, anchor it or accept it as the baseline.</source>
        <translation>Измеренные точки не изменились, и допуск отсчитывается от них. Чтобы правка сохранилась при сглаживании, закрепите её или примите за исходную.</translation>
    </message>
    <message>
        <source>Autosave failed: %1</source>
        <translation>Автосохранение не удалось: %1</translation>
    </message>
    <message>
        <source>Upper ← arc from the nose → lower</source>
        <translation>Верх ← дуга от носка → низ</translation>
    </message>
    <message>
        <source>within tolerance</source>
        <translation>в допуске</translation>
    </message>
    <message>
        <source>points outside the tolerance: %1</source>
        <translation>точек вне допуска: %1</translation>
    </message>
    <message>
        <source>inflections %1 → %2 · extrema %3 → %4 · largest move %5</source>
        <translation>перегибы %1 → %2 · экстремумы %3 → %4 · наибольший сдвиг %5</translation>
    </message>
    <message>
        <source>The running job was stopped, because the profile changed.</source>
        <translation>Расчёт остановлен, так как профиль изменился.</translation>
    </message>
    <message>
        <source>Every point already meets this method&apos;s criteria.</source>
        <translation>Все точки уже удовлетворяют критериям этого метода.</translation>
    </message>
    <message>
        <source>Write a PDF report and exit.</source>
        <translation>Записать отчёт PDF и выйти.</translation>
    </message>
    <message>
        <source>Profiles and projects</source>
        <translation>Профили и проекты</translation>
    </message>
    <message>
        <source>Optimal</source>
        <translation>Оптимальный</translation>
    </message>
    <message>
        <source>Stepwise</source>
        <translation>Пошаговый</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Освобождение</translation>
    </message>
    <message>
        <source>Fair contour</source>
        <translation>Плавный обвод</translation>
    </message>
    <message>
        <source>B-spline</source>
        <translation>B-сплайн</translation>
    </message>
    <message>
        <source>Conics</source>
        <translation>Коники</translation>
    </message>
    <message>
        <source>Bézier</source>
        <translation>Безье</translation>
    </message>
    <message>
        <source>Integral curve</source>
        <translation>Интегральная кривая</translation>
    </message>
    <message>
        <source>Convex</source>
        <translation>Выпуклая</translation>
    </message>
    <message>
        <source>Concave</source>
        <translation>Вогнутая</translation>
    </message>
    <message>
        <source>Straight</source>
        <translation>Прямая</translation>
    </message>
    <message>
        <source>Monotone curvature</source>
        <translation>Монотонная кривизна</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Все файлы</translation>
    </message>
    <message>
        <source>Clipboard</source>
        <translation>Буфер обмена</translation>
    </message>
    <message>
        <source>The reference was laid onto this profile&apos;s chord.</source>
        <translation>Образец совмещён с хордой этого профиля.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Сохранить</translation>
    </message>
    <message>
        <source>Save the changes to this project?</source>
        <translation>Сохранить изменения в проекте?</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Восстановление</translation>
    </message>
    <message>
        <source>Batten did not end properly. Recover the unsaved work?</source>
        <translation>Batten завершился аварийно. Восстановить несохранённую работу?</translation>
    </message>
    <message>
        <source>PDF report</source>
        <translation>Отчёт PDF</translation>
    </message>
    <message>
        <source>Export a view</source>
        <translation>Экспорт вида</translation>
    </message>
    <message>
        <source>Pressure</source>
        <translation>Давление</translation>
    </message>
    <message>
        <source>As opened</source>
        <translation>Как при открытии</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Замечания</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>Сечение</translation>
    </message>
    <message>
        <source>History</source>
        <translation>История</translation>
    </message>
    <message>
        <source>Fairing</source>
        <translation>Сглаживание</translation>
    </message>
    <message>
        <source>Contour</source>
        <translation>Обвод</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Слои</translation>
    </message>
    <message>
        <source>Playback</source>
        <translation>Воспроизведение</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Инструменты</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Файл</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Правка</translation>
    </message>
    <message>
        <source>F&amp;airing</source>
        <translation>С&amp;глаживание</translation>
    </message>
    <message>
        <source>&amp;Profile</source>
        <translation>П&amp;рофиль</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Вид</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Справка</translation>
    </message>
    <message>
        <source>About Batten</source>
        <translation>О программе Batten</translation>
    </message>
    <message>
        <source>Batten fairs wing and tail profiles within a tolerance. It is free software under the GNU GPL, version 3. Its German, Russian and Ukrainian texts are machine-translated.</source>
        <translation>Batten сглаживает профили крыла и оперения в пределах допуска. Это свободная программа под GNU GPL версии 3. Немецкий, русский и украинский тексты переведены машинно.</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Недавние файлы</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Примеры</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Сохранить как</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Выход</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Отменить</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Повторить</translation>
    </message>
    <message>
        <source>Paste a profile</source>
        <translation>Вставить профиль</translation>
    </message>
    <message>
        <source>Select all</source>
        <translation>Выбрать всё</translation>
    </message>
    <message>
        <source>Delete points</source>
        <translation>Удалить точки</translation>
    </message>
    <message>
        <source>Corner</source>
        <translation>Излом</translation>
    </message>
    <message>
        <source>Accept as the baseline</source>
        <translation>Принять за исходные</translation>
    </message>
    <message>
        <source>Return to the measured points</source>
        <translation>Вернуть измеренные точки</translation>
    </message>
    <message>
        <source>Flip</source>
        <translation>Перевернуть</translation>
    </message>
    <message>
        <source>Mirror into a symmetric section</source>
        <translation>Отразить в симметричный профиль</translation>
    </message>
    <message>
        <source>Stretches the view vertically; ×1 is true scale.</source>
        <translation>Растягивает вид по вертикали; ×1 — истинный масштаб.</translation>
    </message>
    <message>
        <source>Stretch</source>
        <translation>Растяжение</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Вписать</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Приблизить</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Отдалить</translation>
    </message>
    <message>
        <source>Overlay a reference</source>
        <translation>Наложить образец</translation>
    </message>
    <message>
        <source>Remove the reference</source>
        <translation>Убрать образец</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>Панели</translation>
    </message>
    <message>
        <source>Reset the layout</source>
        <translation>Сбросить расположение</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Цвета</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Светлые</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Тёмные</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Язык</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Настройки</translation>
    </message>
    <message>
        <source>Points (one in %1)</source>
        <translation>Точки (одна из %1)</translation>
    </message>
    <message>
        <source>Vertical tail, measured</source>
        <translation>Киль, измеренный</translation>
    </message>
    <message>
        <source>NACA 4412, rounded to 0.1 mm</source>
        <translation>NACA 4412, округлён до 0,1 мм</translation>
    </message>
    <message>
        <source>Spiral of %1 points</source>
        <translation>Спираль из %1 точек</translation>
    </message>
    <message>
        <source>De Laval nozzle wall</source>
        <translation>Стенка сопла Лаваля</translation>
    </message>
    <message>
        <source>Export as</source>
        <translation>Экспортировать как</translation>
    </message>
    <message>
        <source>An export is still being written.</source>
        <translation>Экспорт ещё записывается.</translation>
    </message>
    <message>
        <source>Quit anyway?</source>
        <translation>Всё равно выйти?</translation>
    </message>
    <message>
        <source>such as %1</source>
        <translation>например, %1</translation>
    </message>
    <message>
        <source>chord</source>
        <translation>хорда</translation>
    </message>
    <message>
        <source>%1 (%2% of chord)</source>
        <translation>%1 (%2% хорды)</translation>
    </message>
    <message>
        <source>See “%1” in the import preview.</source>
        <translation>См. «%1» в окне импорта.</translation>
    </message>
    <message>
        <source>It cannot be read as %1.</source>
        <translation>Файл не читается как %1.</translation>
    </message>
    <message>
        <source>Its letters were read as %1.</source>
        <translation>Текст прочитан как %1.</translation>
    </message>
    <message>
        <source>The comma in “%1” may mark decimals or thousands.</source>
        <translation>Запятая в «%1» может отделять дробную часть или тысячи.</translation>
    </message>
    <message>
        <source>It is not clear which of the %1 columns of numbers are x and y.</source>
        <translation>Неясно, какие из числовых столбцов (%1) — x и y.</translation>
    </message>
    <message>
        <source>Mend those rows, or leave them out.</source>
        <translation>Исправьте эти строки или пропустите их.</translation>
    </message>
    <message>
        <source>Repeated points were merged: %1, the first at point %2.</source>
        <translation>Объединено повторных точек: %1, первая — точка %2.</translation>
    </message>
    <message>
        <source>Outline %1 of %2 was read.</source>
        <translation>Прочитан контур %1 из %2.</translation>
    </message>
    <message>
        <source>There are %1 outlines, and none stands out.</source>
        <translation>Контуров %1, и главный не ясен.</translation>
    </message>
</context>
</TS>
