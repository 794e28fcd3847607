<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="uk">
<context>
    <name>Engine</name>
    <message>
        <source>line %1: %2</source>
        <translation>рядок %1: %2</translation>
    </message>
    <message>
        <source>There are only %1 points; a profile needs at least %2.</source>
        <translation>Точок лише %1; профілю потрібно щонайменше %2.</translation>
    </message>
    <message>
        <source>There are more than %1 points, which is the limit.</source>
        <translation>Кількість точок перевищує межу %1.</translation>
    </message>
    <message>
        <source>Point %1 is not a finite position.</source>
        <translation>Координати точки %1 не скінченні.</translation>
    </message>
    <message>
        <source>Points %1 and %2 coincide.</source>
        <translation>Точки %1 і %2 збігаються.</translation>
    </message>
    <message>
        <source>There is no point %1: the profile has %2.</source>
        <translation>Точки %1 немає: у профілі їх %2.</translation>
    </message>
    <message>
        <source>There are %1 working points for %2 measured ones.</source>
        <translation>Робочих точок %1, а виміряних %2.</translation>
    </message>
    <message>
        <source>This needs a whole airfoil, from the trailing edge round the nose and back.</source>
        <translation>Потрібен цілий профіль крила: від задньої крайки навколо носка й назад.</translation>
    </message>
    <message>
        <source>Mirroring needs one side of a section, which stays on one side of its axis.</source>
        <translation>Для віддзеркалення потрібна одна сторона профілю, що лежить з одного боку від осі.</translation>
    </message>
    <message>
        <source>The profile is given in chords, so %1 means nothing on it. Use percent of chord, or give it a unit or a chord first.</source>
        <translation>Профіль задано в частках хорди, тому %1 не має сенсу. Вкажіть відсотки хорди або спершу задайте одиницю чи хорду.</translation>
    </message>
    <message>
        <source>The profile has no unit; it was taken to be in %1.</source>
        <translation>Профіль не має одиниці; прийнято одиницю %1.</translation>
    </message>
    <message>
        <source>%1 is not a usable value here: it must be a positive number.</source>
        <translation>Значення %1 не підходить: потрібне додатне число.</translation>
    </message>
    <message>
        <source>The number of points must be from %1 to %2.</source>
        <translation>Кількість точок має бути від %1 до %2.</translation>
    </message>
    <message>
        <source>“%1” is not a NACA 4-digit section such as 2412 or a 5-digit one such as 23012.</source>
        <translation>«%1» — не чотиризначний профіль NACA (як 2412) і не п’ятизначний (як 23012).</translation>
    </message>
    <message>
        <source>The curvature changes sign between points %1 and %2.</source>
        <translation>Кривина змінює знак між точками %1 і %2.</translation>
    </message>
    <message>
        <source>Points %1 to %2 are concave.</source>
        <translation>Угнутість у точках з %1 по %2.</translation>
    </message>
    <message>
        <source>The curvature has a spike at point %1.</source>
        <translation>Сплеск кривини в точці %1.</translation>
    </message>
    <message>
        <source>The curvature oscillates from point %1 to %2, turning %3 times.</source>
        <translation>Кривина коливається від точки %1 до %2; екстремумів: %3.</translation>
    </message>
    <message>
        <source>Points %1 and %2 are only %3 apart.</source>
        <translation>Між точками %1 і %2 лише %3.</translation>
    </message>
    <message>
        <source>The trailing edge hooks at point %1.</source>
        <translation>Задня крайка загинається в точці %1.</translation>
    </message>
    <message>
        <source>The outline crosses itself after points %1 and %2.</source>
        <translation>Контур перетинає себе після точок %1 і %2.</translation>
    </message>
    <message>
        <source>There are %1 panels; the panel method takes at most %2. Repanel the section first.</source>
        <translation>Панелей %1, а панельний метод допускає не більше %2. Спершу перерозподіліть точки.</translation>
    </message>
    <message>
        <source>The flow cannot be solved for: the two sides touch or overlap.</source>
        <translation>Течію не вдається розрахувати: сторони торкаються або перекриваються.</translation>
    </message>
    <message>
        <source>These anchors were placed outside the tolerance, and stay there: %1.</source>
        <translation>Ці закріплені точки поставлено поза допуском, і вони там лишаються: %1.</translation>
    </message>
    <message>
        <source>Only the optimal method can meet the shape or symmetry asked for.</source>
        <translation>Задану форму чи симетрію забезпечує лише оптимальний метод.</translation>
    </message>
    <message>
        <source>The stepwise method needs each side to run one way, but it turns back at point %1. Use the optimal method.</source>
        <translation>Для покрокового методу сторона має йти в одному напрямку, але в точці %1 вона повертає назад. Скористайтеся оптимальним методом.</translation>
    </message>
    <message>
        <source>The forward point needs a neighbour on each side.</source>
        <translation>Передня точка повинна мати сусідів з обох боків.</translation>
    </message>
    <message>
        <source>point %1 raised %2: %3 failed at point %4</source>
        <translation>точку %1 піднято на %2: порушено %3 у точці %4</translation>
    </message>
    <message>
        <source>point %1 lowered %2: %3 failed at point %4</source>
        <translation>точку %1 опущено на %2: порушено %3 у точці %4</translation>
    </message>
    <message>
        <source>point %1 cannot move on within the tolerance; from now on the point before it moves instead</source>
        <translation>точка %1 досягла межі допуску; тепер рухається попередня</translation>
    </message>
    <message>
        <source>The profile is already as fair as the tolerance allows, so nothing was moved.</source>
        <translation>Профіль уже настільки плавний, наскільки дозволяє допуск; точки не зсунуто.</translation>
    </message>
    <message>
        <source>point %1 moved %2 onto the straight line</source>
        <translation>точку %1 зсунуто на %2 на пряму</translation>
    </message>
    <message>
        <source>every free point moved by its error; point %1 most, by %2</source>
        <translation>вільні точки зсунуто на їхню похибку; найбільше точку %1, на %2</translation>
    </message>
    <message>
        <source>Point %1 would have to leave the tolerance: %2 still fails at point %3.</source>
        <translation>Точці %1 довелося б вийти з допуску: %2 досі порушено в точці %3.</translation>
    </message>
    <message>
        <source>Point %1 is an anchor, but would have to move: %2 still fails at point %3.</source>
        <translation>Точку %1 закріплено, але її треба зсунути: %2 досі порушено в точці %3.</translation>
    </message>
    <message>
        <source>Point %1 cannot reach the straight line: it is an anchor, or the tolerance is too small.</source>
        <translation>Точка %1 не досягає прямої: її закріплено або допуск замалий.</translation>
    </message>
    <message>
        <source>The method had not settled after %1 corrections, the last at point %2. Try a larger step, or the optimal method.</source>
        <translation>Метод не збігся (поправок: %1, остання в точці %2). Збільште крок або виберіть оптимальний метод.</translation>
    </message>
    <message>
        <source>The errors were still above the threshold after %1 rounds.</source>
        <translation>Похибки лишилися вищими за поріг; ітерацій: %1.</translation>
    </message>
    <message>
        <source>the least change that meets the demanded shape</source>
        <translation>найменша зміна, що дає задану форму</translation>
    </message>
    <message>
        <source>smoothing the curvature graph</source>
        <translation>згладжування графіка кривини</translation>
    </message>
    <message>
        <source>squeezing out waves and inflections</source>
        <translation>усунення хвиль і перегинів</translation>
    </message>
    <message>
        <source>polishing, with the remaining waves fixed</source>
        <translation>доведення за незмінних решти хвиль</translation>
    </message>
    <message>
        <source>giving back the change that the shape does not need</source>
        <translation>повернення змін, не потрібних для форми</translation>
    </message>
    <message>
        <source>The demanded shape is impossible within the tolerance, at points %1 to %2.</source>
        <translation>Задана форма неможлива в межах допуску в точках з %1 по %2.</translation>
    </message>
    <message>
        <source>The demanded shape was not found within the tolerance, at points %1 to %2.</source>
        <translation>Задану форму не знайдено в межах допуску в точках з %1 по %2.</translation>
    </message>
    <message>
        <source>The points are dense, so a curve through %1 nodes was faired and the points were placed on it.</source>
        <translation>Точки розташовані густо, тому згладжено криву за вузлами (%1), і точки перенесено на неї.</translation>
    </message>
    <message>
        <source>The demanded shape has more inflections than the profile had.</source>
        <translation>У заданій формі більше перегинів, ніж було в профілі.</translation>
    </message>
    <message>
        <source>No fairer shape was found that keeps every promise, so the points were left as they were.</source>
        <translation>Плавнішої форми, що дотримує всіх умов, не знайдено; точки залишено як були.</translation>
    </message>
    <message>
        <source>Points %1 and %2 are anchors but not mirror images. Free them to make the section symmetric.</source>
        <translation>Точки %1 і %2 закріплені, але не симетричні. Звільніть їх, щоб зробити профіль симетричним.</translation>
    </message>
    <message>
        <source>Points %1 and %2 are too far from being mirror images for the tolerance. If the sides have different stations, repanel first.</source>
        <translation>Точки %1 і %2 надто несиметричні для цього допуску. Якщо абсциси сторін різні, спершу перерозподіліть точки.</translation>
    </message>
    <message>
        <source>There are %1 points; a contour takes at most %2. A polyline takes any number.</source>
        <translation>Точок %1, а обвід допускає не більше %2. Для ламаної обмеження немає.</translation>
    </message>
    <message>
        <source>The accuracy must be at least %1.</source>
        <translation>Значення точності має бути не менше за %1.</translation>
    </message>
    <message>
        <source>Two straight runs meet at point %1, so it was taken as a corner.</source>
        <translation>У точці %1 сходяться дві прямі ділянки, тому її прийнято за злам.</translation>
    </message>
    <message>
        <source>No smooth curve was found on span %1: the points turn too sharply there. Fair them, or mark a corner.</source>
        <translation>На ділянці %1 гладкої кривої не знайдено: поворот надто різкий. Згладьте точки або позначте злам.</translation>
    </message>
    <message>
        <source>No conic contour exists: the curvature changes sign at span %1, and a conic cannot inflect.</source>
        <translation>Обводу з конік немає: на ділянці %1 кривина змінює знак, а коніка не має перегинів.</translation>
    </message>
    <message>
        <source>No conic contour exists: span %1 is straight, and a conic cannot join it with continuous curvature.</source>
        <translation>Обводу з конік немає: ділянка %1 пряма, і коніку не можна спрягти з нею за кривиною.</translation>
    </message>
    <message>
        <source>No usable conic contour exists: by span %1 the arcs have degenerated, since each must take its curvature from the one before.</source>
        <translation>Придатного обводу з конік немає: до ділянки %1 дуги вироджуються, бо кожна бере кривину від попередньої.</translation>
    </message>
    <message>
        <source>Span %1 is no ellipse: its weight is %2.</source>
        <translation>Ділянка %1 — не еліпс: її вага дорівнює %2.</translation>
    </message>
    <message>
        <source>Span %1 has no base integral curve: it does not bend one way throughout.</source>
        <translation>На ділянці %1 немає базової інтегральної кривої: знак кривини не сталий.</translation>
    </message>
    <message>
        <source>Span %1 has no base integral curve: %2 fails.</source>
        <translation>На ділянці %1 немає базової інтегральної кривої: порушено %2.</translation>
    </message>
    <message>
        <source>Span %1 has no base integral curve: its ellipses exist but do not meet.</source>
        <translation>На ділянці %1 немає базової інтегральної кривої: еліпси існують, але не перетинаються.</translation>
    </message>
    <message>
        <source>The fair contour stands in on the spans without one: %1 in all.</source>
        <translation>На таких ділянках узято плавний обвід; усього їх %1.</translation>
    </message>
    <message>
        <source>That error bound would take more than %1 points.</source>
        <translation>Для такої похибки кількість точок перевищила б %1.</translation>
    </message>
    <message>
        <source>The ends must be given by finite numbers.</source>
        <translation>Кінці мають бути задані скінченними числами.</translation>
    </message>
    <message>
        <source>The two ends coincide, so there is nothing to connect.</source>
        <translation>Кінці збігаються, немає чого з’єднувати.</translation>
    </message>
    <message>
        <source>No loop-free curve was found between these ends. Listing all solutions may give one with a loop.</source>
        <translation>Кривої без петель між цими кінцями не знайдено. Серед усіх розв’язків може бути крива з петлею.</translation>
    </message>
    <message>
        <source>No curve up to %1 times as long as the distance between the ends was found.</source>
        <translation>Не знайдено кривої завдовжки до %1 відстаней між кінцями.</translation>
    </message>
    <message>
        <source>A stretch to rebuild needs at least two points.</source>
        <translation>Для відновлення ділянки потрібні принаймні дві точки.</translation>
    </message>
    <message>
        <source>A transition needs two sound points beyond point %1, without a corner, to take its tangent and curvature from.</source>
        <translation>За точкою %1 потрібні дві надійні точки без зламу, щоб знайти дотичну й кривину.</translation>
    </message>
    <message>
        <source>The result was faired by at most %1, to take out waves that the change put in.</source>
        <translation>Результат згладжено не більш ніж на %1, щоб прибрати нові хвилі.</translation>
    </message>
    <message>
        <source>The new shape has more waves than light fairing can take out: inflections %1, extrema %2.</source>
        <translation>У новій формі більше хвиль, ніж прибирає легке згладжування: перегинів %1, екстремумів %2.</translation>
    </message>
    <message>
        <source>The gap must be from 0 to half the chord, and the blend length above 0 and at most the chord.</source>
        <translation>Зазор має бути від 0 до половини хорди, а довжина переходу — більша за 0 і не більша за хорду.</translation>
    </message>
    <message>
        <source>The blend was lengthened to %1% of chord, so as not to add a wave.</source>
        <translation>Перехід подовжено до %1% хорди, щоб не виникла хвиля.</translation>
    </message>
    <message>
        <source>With that gap the sides would cross.</source>
        <translation>За такого зазору сторони перетнулися б.</translation>
    </message>
    <message>
        <source>It cannot be read: %1.</source>
        <translation>Файл не читається: %1.</translation>
    </message>
    <message>
        <source>It cannot be written: %1. Any old file is unchanged.</source>
        <translation>Файл не записано: %1. Попередній файл не змінено.</translation>
    </message>
    <message>
        <source>It is larger than %1 MB, which is the limit.</source>
        <translation>Розмір файлу перевищує межу %1 МБ.</translation>
    </message>
    <message>
        <source>The extension names no format that can be written.</source>
        <translation>Розширення не відповідає жодному формату для запису.</translation>
    </message>
    <message>
        <source>It was left out, since its result would overwrite %1.</source>
        <translation>Файл пропущено: результат перезаписав би %1.</translation>
    </message>
    <message>
        <source>This project has format version %1, and needs a newer Batten; this one reads up to version %2.</source>
        <translation>Версія формату проєкту — %1, потрібен новіший Batten; цей читає версії до %2.</translation>
    </message>
    <message>
        <source>This project is damaged: “%1” is missing or wrong.</source>
        <translation>Проєкт пошкоджено: «%1» відсутнє або хибне.</translation>
    </message>
    <message>
        <source>This project is damaged: it is cut short, or is not valid JSON.</source>
        <translation>Проєкт пошкоджено: він обірваний або не є JSON.</translation>
    </message>
    <message>
        <source>A project holds its points as they are; it cannot be scaled or resampled on saving.</source>
        <translation>Проєкт зберігає точки як є; під час збереження їх не можна масштабувати чи перерахувати.</translation>
    </message>
    <message>
        <source>DXF R12 has no splines, so a polyline was written.</source>
        <translation>У DXF R12 немає сплайнів, тому записано ламану.</translation>
    </message>
    <message>
        <source>The profile has no physical unit, so one unit was drawn as %1 mm.</source>
        <translation>Профіль не має фізичної одиниці; одиницю зображено як %1 мм.</translation>
    </message>
    <message>
        <source>A curve in three dimensions can be written only as a table or a DXF spline, and is not scaled.</source>
        <translation>Просторова крива записується лише як таблиця або сплайн DXF і не масштабується.</translation>
    </message>
    <message>
        <source>Resampled points have no measured ones, so they have no deviation.</source>
        <translation>Перераховані точки не мають виміряних, тому не мають і відхилення.</translation>
    </message>
    <message>
        <source>It is neither a text table, a DXF drawing nor a project.</source>
        <translation>Це не текстова таблиця, не кресленик DXF і не проєкт.</translation>
    </message>
    <message>
        <source>It has more than %1 rows or %2 cells, which is the limit.</source>
        <translation>Перевищено межу: рядків %1 або комірок %2.</translation>
    </message>
    <message>
        <source>It holds no table of points.</source>
        <translation>У файлі немає таблиці точок.</translation>
    </message>
    <message>
        <source>Column %1 holds no numbers.</source>
        <translation>У стовпці %1 немає чисел.</translation>
    </message>
    <message>
        <source>“%1” is not a row of the table.</source>
        <translation>«%1» — не рядок таблиці.</translation>
    </message>
    <message>
        <source>The point (%1, %2) lies far outside the others.</source>
        <translation>Точка (%1, %2) лежить далеко від інших.</translation>
    </message>
    <message>
        <source>There are %1 more such rows.</source>
        <translation>Таких рядків іще %1.</translation>
    </message>
    <message>
        <source>Rows left out: %1.</source>
        <translation>Пропущено рядків: %1.</translation>
    </message>
    <message>
        <source>“%1” was taken as a remark.</source>
        <translation>«%1» прийнято за примітку.</translation>
    </message>
    <message>
        <source>This row was taken as a name or as the sides&apos; point counts.</source>
        <translation>Цей рядок прийнято за назву або за кількості точок сторін.</translation>
    </message>
    <message>
        <source>Columns %1 were read as the coordinates.</source>
        <translation>Координати взято зі стовпців %1.</translation>
    </message>
    <message>
        <source>The columns have different units; all were converted to %1.</source>
        <translation>Стовпці мають різні одиниці; усе переведено в %1.</translation>
    </message>
    <message>
        <source>The outline doubles back here; the row may be mistyped.</source>
        <translation>Тут контур іде назад; можливо, у рядку помилка.</translation>
    </message>
    <message>
        <source>The points lie in a tilted plane, and were laid flat.</source>
        <translation>Точки лежать у похилій площині, їх розгорнуто в площину кресленика.</translation>
    </message>
    <message>
        <source>The two sides were joined into one outline.</source>
        <translation>Дві сторони об’єднано в один контур.</translation>
    </message>
    <message>
        <source>Repeated points were taken as corners: %1.</source>
        <translation>Повторних точок прийнято за злами: %1.</translation>
    </message>
    <message>
        <source>The order was reversed, so that the upper side comes first.</source>
        <translation>Порядок обернено, щоб верхня сторона йшла першою.</translation>
    </message>
    <message>
        <source>The outline was made to start at its trailing edge.</source>
        <translation>Початок контуру перенесено на задню крайку.</translation>
    </message>
    <message>
        <source>Points on the trailing edge&apos;s base were left out: %1.</source>
        <translation>Пропущено точок на торці задньої крайки: %1.</translation>
    </message>
    <message>
        <source>The chord is 100, which may mean percent; the numbers were kept as they are.</source>
        <translation>Хорда дорівнює 100 — можливо, це відсотки; числа не змінено.</translation>
    </message>
    <message>
        <source>Outline %1: %2 points, chord %3. %4</source>
        <translation>Контур %1: точок %2, хорда %3. %4</translation>
    </message>
    <message>
        <source>There is no outline %1: there are %2.</source>
        <translation>Контуру %1 немає: їх усього %2.</translation>
    </message>
    <message>
        <source>The drawing is cut short.</source>
        <translation>Кресленик обірвано.</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>«%1» — не число.</translation>
    </message>
    <message>
        <source>This %1 is malformed.</source>
        <translation>Об’єкт %1 задано хибно.</translation>
    </message>
    <message>
        <source>The block “%1” is inserted but not defined.</source>
        <translation>Блок «%1» вставлено, але не визначено.</translation>
    </message>
    <message>
        <source>Blocks are nested more than %1 deep, or contain themselves.</source>
        <translation>Вкладеність блоків більша за %1, або блок містить сам себе.</translation>
    </message>
    <message>
        <source>The drawing holds no plane outline of three or more points.</source>
        <translation>У кресленику немає плоского контуру хоча б із трьох точок.</translation>
    </message>
    <message>
        <source>Skipped %1 × %2.</source>
        <translation>Пропущено: %1 × %2.</translation>
    </message>
    <message>
        <source>Outlines that do not lie in a plane were skipped: %1.</source>
        <translation>Пропущено неплоских контурів: %1.</translation>
    </message>
    <message>
        <source>The drawing&apos;s unit code %1 is not supported, so the profile has no unit.</source>
        <translation>Код одиниці %1 не підтримується, тому профіль не має одиниці.</translation>
    </message>
    <message>
        <source>A spline has only fit points; those were read.</source>
        <translation>Сплайн має лише визначальні точки; прочитано їх.</translation>
    </message>
    <message>
        <source>There are more than %1 loose points in no order, which is the limit.</source>
        <translation>Кількість невпорядкованих точок перевищує межу %1.</translation>
    </message>
</context>
<context>
    <name>Ui</name>
    <message>
        <source>Profile</source>
        <translation>Профіль</translation>
    </message>
    <message>
        <source>Anchor</source>
        <translation>Закріплення</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>Поточний</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Виміряний</translation>
    </message>
    <message>
        <source>Inflection, concave</source>
        <translation>Перегин, угнутість</translation>
    </message>
    <message>
        <source>true scale</source>
        <translation>справжній масштаб</translation>
    </message>
    <message>
        <source>y stretched ×%1</source>
        <translation>y розтягнуто ×%1</translation>
    </message>
    <message>
        <source>deviations and heights ×%1</source>
        <translation>відхилення й висоти ×%1</translation>
    </message>
    <message>
        <source>Curvature</source>
        <translation>Кривина</translation>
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
        <translation>Відхилення</translation>
    </message>
    <message>
        <source>x / chord</source>
        <translation>x / хорда</translation>
    </message>
    <message>
        <source>Cp, inviscid</source>
        <translation>Cp, нев’язка</translation>
    </message>
    <message>
        <source>Inflections</source>
        <translation>Перегини</translation>
    </message>
    <message>
        <source>Extrema</source>
        <translation>Екстремуми</translation>
    </message>
    <message>
        <source>Tolerance (click to choose)</source>
        <translation>Допуск (вибір клацанням)</translation>
    </message>
    <message>
        <source>No result at these tolerances.</source>
        <translation>За цих допусків результату немає.</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Розрахунок…</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Вибрати…</translation>
    </message>
    <message>
        <source>Not written</source>
        <translation>Не записано</translation>
    </message>
    <message>
        <source>Fair a folder</source>
        <translation>Згладити теку</translation>
    </message>
    <message>
        <source>Read from</source>
        <translation>Читати з</translation>
    </message>
    <message>
        <source>Write to</source>
        <translation>Записати в</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Файл</translation>
    </message>
    <message>
        <source>Largest move</source>
        <translation>Найбільший зсув</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Примітки</translation>
    </message>
    <message>
        <source>Choose a folder that holds profiles, a folder to write to, and a tolerance such as 0.05%c.</source>
        <translation>Виберіть теку з профілями, теку для запису й допуск, наприклад 0.05%c.</translation>
    </message>
    <message>
        <source>Faired %1 of %2 files.</source>
        <translation>Згладжено файлів: %1 з %2.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Метод</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Запустити</translation>
    </message>
    <message>
        <source>Compare methods</source>
        <translation>Порівняти методи</translation>
    </message>
    <message>
        <source>Roughness</source>
        <translation>Нерівність</translation>
    </message>
    <message>
        <source>RMS move</source>
        <translation>СКЗ зсуву</translation>
    </message>
    <message>
        <source>Use this method</source>
        <translation>Застосувати цей метод</translation>
    </message>
    <message>
        <source>Change settings</source>
        <translation>Змінити налаштування</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Експорт</translation>
    </message>
    <message>
        <source>Spline of the contour</source>
        <translation>Сплайн обводу</translation>
    </message>
    <message>
        <source>Polyline</source>
        <translation>Ламана</translation>
    </message>
    <message>
        <source>Circular arcs</source>
        <translation>Дуги кіл</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Формат</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>Крива</translation>
    </message>
    <message>
        <source>as it is; or such as 250mm</source>
        <translation>як є або, наприклад, 250mm</translation>
    </message>
    <message>
        <source>Scale to a chord</source>
        <translation>Масштаб за хордою</translation>
    </message>
    <message>
        <source>Resample to points (0: no)</source>
        <translation>Перерахувати в точки (0 — ні)</translation>
    </message>
    <message>
        <source>Decimal commas and semicolons</source>
        <translation>Десяткові коми й крапки з комою</translation>
    </message>
    <message>
        <source>Curvature column</source>
        <translation>Стовпець кривини</translation>
    </message>
    <message>
        <source>Deviation column</source>
        <translation>Стовпець відхилень</translation>
    </message>
    <message>
        <source>Layer of points</source>
        <translation>Шар точок</translation>
    </message>
    <message>
        <source>Layer of the measured profile</source>
        <translation>Шар виміряного профілю</translation>
    </message>
    <message>
        <source>Layer of triangles</source>
        <translation>Шар трикутників</translation>
    </message>
    <message>
        <source>Written: %1</source>
        <translation>Записано: %1</translation>
    </message>
    <message>
        <source>Guide</source>
        <translation>Посібник</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Відкрити</translation>
    </message>
    <message>
        <source>Open, drop or paste a table of points or a DXF. Findings lists where the curvature goes wrong; a click zooms there.</source>
        <translation>Відкрийте, перетягніть або вставте таблицю точок чи DXF. «Зауваження» показують дефекти кривини; клацання наближає це місце.</translation>
    </message>
    <message>
        <source>No point moves farther from its measured place than this. The small graph shows what a wider or narrower one would reach.</source>
        <translation>Жодна точка не відходить далі від виміряного положення. Малий графік показує, що дасть ширший або вужчий допуск.</translation>
    </message>
    <message>
        <source>Anchors</source>
        <translation>Закріплення</translation>
    </message>
    <message>
        <source>Anchors do not move. Double-click a point to set one. Selected points can have their own tolerance and shape.</source>
        <translation>Закріплені точки не рухаються. Подвійне клацання закріплює точку. Вибраним точкам можна задати власний допуск і форму.</translation>
    </message>
    <message>
        <source>Fair</source>
        <translation>Згладити</translation>
    </message>
    <message>
        <source>F5 fairs the profile and plays the solver&apos;s steps. F6 pauses, F7 and F8 step back and forward.</source>
        <translation>F5 згладжує профіль і показує кроки. F6 — пауза, F7 і F8 — крок назад і вперед.</translation>
    </message>
    <message>
        <source>DXF holds a spline that is as fair as the points. A project keeps the measured points and all settings.</source>
        <translation>DXF містить сплайн, такий самий плавний, як точки. Проєкт зберігає виміряні точки й усі налаштування.</translation>
    </message>
    <message>
        <source>Mouse</source>
        <translation>Миша</translation>
    </message>
    <message>
        <source>The wheel zooms, and with Shift stretches. The right button pans. Drag a point to move it, or empty space to select.</source>
        <translation>Коліщатко змінює масштаб, із Shift розтягує. Права кнопка зсуває вигляд. Тягніть точку, щоб зсунути її, або порожнє місце, щоб виділити.</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Клавіші</translation>
    </message>
    <message>
        <source>On the profile, Page Up and Page Down select points, and with Shift add to the selection. Arrows nudge: Shift more, Ctrl less.</source>
        <translation>На профілі Page Up і Page Down вибирають точки, із Shift додають до вибору. Стрілки зсувають: із Shift більше, із Ctrl менше.</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Імпорт</translation>
    </message>
    <message>
        <source>Column numbers: x, y; or x, upper, lower; or x and y of each side.</source>
        <translation>Номери стовпців: x, y; або x, верх, низ; або x та y кожної сторони.</translation>
    </message>
    <message>
        <source>No unit</source>
        <translation>Без одиниці</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Стовпці</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Одиниця</translation>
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
        <translation>Десятковий знак</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Кодування</translation>
    </message>
    <message>
        <source>Bad rows</source>
        <translation>Хибні рядки</translation>
    </message>
    <message>
        <source>Nothing can be read with these choices.</source>
        <translation>Із цими налаштуваннями нічого не читається.</translation>
    </message>
    <message>
        <source>%1 points, chord %2</source>
        <translation>Точок: %1, хорда %2</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>автоматично</translation>
    </message>
    <message>
        <source>Airfoil</source>
        <translation>Профіль крила</translation>
    </message>
    <message>
        <source>Open curve</source>
        <translation>Незамкнена крива</translation>
    </message>
    <message>
        <source>Refuse the file</source>
        <translation>Відхилити файл</translation>
    </message>
    <message>
        <source>Leave them out</source>
        <translation>Пропустити</translation>
    </message>
    <message>
        <source>Keep far points</source>
        <translation>Залишити далекі точки</translation>
    </message>
    <message>
        <source>A repeated point is a corner</source>
        <translation>Повторна точка — злам</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Зупинити</translation>
    </message>
    <message>
        <source>The result becomes the new measured baseline.</source>
        <translation>Результат стане новою вихідною базою.</translation>
    </message>
    <message>
        <source>Chord</source>
        <translation>Хорда</translation>
    </message>
    <message>
        <source>Rotate</source>
        <translation>Повернути</translation>
    </message>
    <message>
        <source>Counter-clockwise about the nose</source>
        <translation>Проти годинникової стрілки навколо носка</translation>
    </message>
    <message>
        <source>Normalise</source>
        <translation>Нормувати</translation>
    </message>
    <message>
        <source>Repanel</source>
        <translation>Перерозподілити точки</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Точки</translation>
    </message>
    <message>
        <source>Trailing-edge gap</source>
        <translation>Зазор задньої крайки</translation>
    </message>
    <message>
        <source>Edge gap</source>
        <translation>Зазор крайки</translation>
    </message>
    <message>
        <source>Blend length (% of chord)</source>
        <translation>Довжина переходу (% хорди)</translation>
    </message>
    <message>
        <source>Scale thickness and camber</source>
        <translation>Змінити товщину й угнутість</translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation>Товщина</translation>
    </message>
    <message>
        <source>Camber</source>
        <translation>Угнутість</translation>
    </message>
    <message>
        <source>New NACA section</source>
        <translation>Новий профіль NACA</translation>
    </message>
    <message>
        <source>4 or 5 digits</source>
        <translation>4 або 5 цифр</translation>
    </message>
    <message>
        <source>Points on each side</source>
        <translation>Точок на сторону</translation>
    </message>
    <message>
        <source>Closed trailing edge</source>
        <translation>Гостра задня крайка</translation>
    </message>
    <message>
        <source>not converged</source>
        <translation>не збіглося</translation>
    </message>
    <message>
        <source>Viscous polars need XFOIL. On Debian, install it with: sudo apt install xfoil xvfb xauth xfonts-base</source>
        <translation>Для в’язких поляр потрібен XFOIL. Встановлення в Debian: sudo apt install xfoil xvfb xauth xfonts-base</translation>
    </message>
    <message>
        <source>Viscous polars by XFOIL</source>
        <translation>В’язкі поляри XFOIL</translation>
    </message>
    <message>
        <source>Reynolds number</source>
        <translation>Число Рейнольдса</translation>
    </message>
    <message>
        <source>First angle</source>
        <translation>Перший кут</translation>
    </message>
    <message>
        <source>Last angle</source>
        <translation>Останній кут</translation>
    </message>
    <message>
        <source>Time limit for each section (s)</source>
        <translation>Час на кожен профіль (с)</translation>
    </message>
    <message>
        <source>Press Start to run XFOIL on both sections.</source>
        <translation>«Запустити» виконає XFOIL для обох профілів.</translation>
    </message>
    <message>
        <source>Rebuild the stretch</source>
        <translation>Відновити ділянку</translation>
    </message>
    <message>
        <source>Take the rebuilt points as the baseline</source>
        <translation>Прийняти нові точки за вихідні</translation>
    </message>
    <message>
        <source>New transition curve</source>
        <translation>Нова перехідна крива</translation>
    </message>
    <message>
        <source>Open as a profile</source>
        <translation>Відкрити як профіль</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Кут</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Початок</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Кінець</translation>
    </message>
    <message>
        <source>Find other solutions</source>
        <translation>Знайти інші розв’язки</translation>
    </message>
    <message>
        <source>Drag a square to move an end, a circle to turn it, and a diamond to bend it.</source>
        <translation>Квадрат переміщує кінець, кружечок повертає його, ромб вигинає.</translation>
    </message>
    <message>
        <source>Length %1, loop-free</source>
        <translation>Довжина %1, без петель</translation>
    </message>
    <message>
        <source>Length %1</source>
        <translation>Довжина %1</translation>
    </message>
    <message>
        <source>Arc length</source>
        <translation>Довжина дуги</translation>
    </message>
    <message>
        <source>Transition</source>
        <translation>Перехід</translation>
    </message>
    <message>
        <source>Type point numbers, such as 4, 9-12.</source>
        <translation>Введіть номери точок, наприклад 4, 9-12.</translation>
    </message>
    <message>
        <source>All points</source>
        <translation>Усі точки</translation>
    </message>
    <message>
        <source>Corners</source>
        <translation>Злами</translation>
    </message>
    <message>
        <source>A click sets an anchor</source>
        <translation>Клацання закріплює точку</translation>
    </message>
    <message>
        <source>Anchor the ends</source>
        <translation>Закріпити кінці</translation>
    </message>
    <message>
        <source>Anchor the nose</source>
        <translation>Закріпити носок</translation>
    </message>
    <message>
        <source>Hold the end tangents</source>
        <translation>Зберегти дотичні</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>Вільна</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Форма</translation>
    </message>
    <message>
        <source>Own tolerance</source>
        <translation>Власний допуск</translation>
    </message>
    <message>
        <source>Type 0.05%c for percent of chord, 0.2mm for a length, 3%y for percent of each ordinate, or none.</source>
        <translation>Введіть 0.05%c для відсотків хорди, 0.2mm для довжини, 3%y для відсотків ординати або none.</translation>
    </message>
    <message>
        <source>Fair the selection</source>
        <translation>Згладити вибране</translation>
    </message>
    <message>
        <source>Select points to set their shape</source>
        <translation>Виберіть точки, щоб задати їхню форму</translation>
    </message>
    <message>
        <source>Selected points: %1</source>
        <translation>Вибрано точок: %1</translation>
    </message>
    <message>
        <source>Table of spans</source>
        <translation>Таблиця ділянок</translation>
    </message>
    <message>
        <source>Span</source>
        <translation>Ділянка</translation>
    </message>
    <message>
        <source>h: chord. δ: width of the monotone area. H, Hᵗ: heights of the chord and tangent triangles. Δ, Δᵗ: error bounds in them. f: the contour&apos;s deflection.</source>
        <translation>h — хорда. δ — ширина монотонної області. H, Hᵗ — висоти трикутників хорд і дотичних. Δ, Δᵗ — похибки в них. f — відхилення обводу.</translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation>Експорт CSV…</translation>
    </message>
    <message>
        <source>Insert points</source>
        <translation>Вставити точки</translation>
    </message>
    <message>
        <source>Largest error bound</source>
        <translation>Найбільша похибка</translation>
    </message>
    <message>
        <source>%1: inflections %2, extrema %3</source>
        <translation>%1: перегинів %2, екстремумів %3</translation>
    </message>
    <message>
        <source>Solutions on a span: up to %1</source>
        <translation>Розв’язків на ділянці: до %1</translation>
    </message>
    <message>
        <source>Show the contour</source>
        <translation>Показати обвід</translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation>Порівняти з</translation>
    </message>
    <message>
        <source>Use the assigned tangents</source>
        <translation>Призначені дотичні</translation>
    </message>
    <message>
        <source>Half-chord handles</source>
        <translation>Відрізки в пів хорди</translation>
    </message>
    <message>
        <source>Solution</source>
        <translation>Розв’язок</translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translation>Точність</translation>
    </message>
    <message>
        <source>How far arcs or an exported spline may stray: a length such as 0.01mm.</source>
        <translation>Допустиме відхилення дуг чи експортованого сплайна: довжина, наприклад 0.01mm.</translation>
    </message>
    <message>
        <source>Preview: inflections %1, extrema %2, largest move %3</source>
        <translation>Прогноз: перегинів %1, екстремумів %2, найбільший зсув %3</translation>
    </message>
    <message>
        <source>Forward point</source>
        <translation>Передня точка</translation>
    </message>
    <message>
        <source>The number of a firmly convex point ahead of the fault.</source>
        <translation>Номер явно опуклої точки перед дефектом.</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Крок</translation>
    </message>
    <message>
        <source>The size of one correction, in the profile&apos;s unit.</source>
        <translation>Величина однієї поправки в одиницях профілю.</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>Мета</translation>
    </message>
    <message>
        <source>Fairest</source>
        <translation>Найбільша плавність</translation>
    </message>
    <message>
        <source>Least change</source>
        <translation>Найменша зміна</translation>
    </message>
    <message>
        <source>Least curvature</source>
        <translation>Мін. кривина</translation>
    </message>
    <message>
        <source>The least bend of a convex or concave point, in 1 / the profile&apos;s unit.</source>
        <translation>Найменший вигин в опуклій чи угнутій точці, 1 / одиниця профілю.</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Поріг</translation>
    </message>
    <message>
        <source>The error at which to stop, in the profile&apos;s unit.</source>
        <translation>Похибка, за якої розрахунок припиняється, в одиницях профілю.</translation>
    </message>
    <message>
        <source>Make symmetric</source>
        <translation>Зробити симетричним</translation>
    </message>
    <message>
        <source>Fair with %1</source>
        <translation>Згладити з %1</translation>
    </message>
    <message>
        <source>Nothing to report.</source>
        <translation>Зауважень немає.</translation>
    </message>
    <message>
        <source>… and %1 more</source>
        <translation>… і ще %1</translation>
    </message>
    <message>
        <source>Measured points</source>
        <translation>Виміряні точки</translation>
    </message>
    <message>
        <source>Tolerance band</source>
        <translation>Поле допуску</translation>
    </message>
    <message>
        <source>Curvature comb</source>
        <translation>Епюра кривини</translation>
    </message>
    <message>
        <source>Inflection marks</source>
        <translation>Позначки перегинів</translation>
    </message>
    <message>
        <source>Chord triangles</source>
        <translation>Трикутники хорд</translation>
    </message>
    <message>
        <source>Tangent triangles</source>
        <translation>Трикутники дотичних</translation>
    </message>
    <message>
        <source>Monotone areas</source>
        <translation>Монотонні області</translation>
    </message>
    <message>
        <source>Live preview</source>
        <translation>Живий прогноз</translation>
    </message>
    <message>
        <source>Logarithmic curvature axis</source>
        <translation>Логарифмічна вісь кривини</translation>
    </message>
    <message>
        <source>Magnifies deviations, the band and the heights of triangles.</source>
        <translation>Збільшує відхилення, поле допуску й висоти трикутників.</translation>
    </message>
    <message>
        <source>Magnify</source>
        <translation>Збільшення</translation>
    </message>
    <message>
        <source>By correction</source>
        <translation>За поправками</translation>
    </message>
    <message>
        <source>By sweep</source>
        <translation>За проходами</translation>
    </message>
    <message>
        <source>To the start</source>
        <translation>На початок</translation>
    </message>
    <message>
        <source>Step back</source>
        <translation>Крок назад</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Пуск або пауза</translation>
    </message>
    <message>
        <source>Step forward</source>
        <translation>Крок уперед</translation>
    </message>
    <message>
        <source>To the end</source>
        <translation>У кінець</translation>
    </message>
    <message>
        <source>Playback speed</source>
        <translation>Швидкість показу</translation>
    </message>
    <message>
        <source>Press Fair to see the steps.</source>
        <translation>Натисніть «Згладити», щоб побачити кроки.</translation>
    </message>
    <message>
        <source>Before the first step</source>
        <translation>До першого кроку</translation>
    </message>
    <message>
        <source>%1/%2 · sweep %3, %4</source>
        <translation>%1/%2 · прохід %3, %4</translation>
    </message>
    <message>
        <source>%1/%2 · round %3, %4</source>
        <translation>%1/%2 · ітерація %3, %4</translation>
    </message>
    <message>
        <source>Moved</source>
        <translation>Зсув</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>«%1» — не число.</translation>
    </message>
    <message>
        <source>… at % of chord</source>
        <translation>… на % хорди</translation>
    </message>
    <message>
        <source>Nose radius</source>
        <translation>Радіус носка</translation>
    </message>
    <message>
        <source>Edge angle</source>
        <translation>Кут крайки</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Площа</translation>
    </message>
    <message>
        <source>cl, inviscid</source>
        <translation>cl, нев’язка</translation>
    </message>
    <message>
        <source>cm, inviscid</source>
        <translation>cm, нев’язка</translation>
    </message>
    <message>
        <source>Angle of attack</source>
        <translation>Кут атаки</translation>
    </message>
    <message>
        <source>From %1 to %2</source>
        <translation>Від %1 до %2</translation>
    </message>
    <message>
        <source>Change, inviscid: cl %1, cm %2</source>
        <translation>Зміна без в’язкості: cl %1, cm %2</translation>
    </message>
    <message>
        <source>Move points</source>
        <translation>Зсунути точки</translation>
    </message>
    <message>
        <source>The measured points stay as they were, and the tolerance is still taken from them. To keep this edit through fairing, anchor it or accept it as the baseline.</source>
        <translation>Виміряні точки не змінилися, і допуск відлічується від них. Щоб правка збереглася під час згладжування, закріпіть її або прийміть за вихідну.</translation>
    </message>
    <message>
        <source>Autosave failed: %1</source>
        <translation>Автозбереження не вдалося: %1</translation>
    </message>
    <message>
        <source>Upper ← arc from the nose → lower</source>
        <translation>Верх ← дуга від носка → низ</translation>
    </message>
    <message>
        <source>within tolerance</source>
        <translation>у допуску</translation>
    </message>
    <message>
        <source>points outside the tolerance: %1</source>
        <translation>точок поза допуском: %1</translation>
    </message>
    <message>
        <source>inflections %1 → %2 · extrema %3 → %4 · largest move %5</source>
        <translation>перегини %1 → %2 · екстремуми %3 → %4 · найбільший зсув %5</translation>
    </message>
    <message>
        <source>The running job was stopped, because the profile changed.</source>
        <translation>Розрахунок зупинено, бо профіль змінився.</translation>
    </message>
    <message>
        <source>Every point already meets this method&apos;s criteria.</source>
        <translation>Усі точки вже задовольняють критерії цього методу.</translation>
    </message>
    <message>
        <source>Write a PDF report and exit.</source>
        <translation>Записати звіт PDF і вийти.</translation>
    </message>
    <message>
        <source>Profiles and projects</source>
        <translation>Профілі та проєкти</translation>
    </message>
    <message>
        <source>Optimal</source>
        <translation>Оптимальний</translation>
    </message>
    <message>
        <source>Stepwise</source>
        <translation>Покроковий</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Звільнення</translation>
    </message>
    <message>
        <source>Fair contour</source>
        <translation>Плавний обвід</translation>
    </message>
    <message>
        <source>B-spline</source>
        <translation>B-сплайн</translation>
    </message>
    <message>
        <source>Conics</source>
        <translation>Коніки</translation>
    </message>
    <message>
        <source>Bézier</source>
        <translation>Безьє</translation>
    </message>
    <message>
        <source>Integral curve</source>
        <translation>Інтегральна крива</translation>
    </message>
    <message>
        <source>Convex</source>
        <translation>Опукла</translation>
    </message>
    <message>
        <source>Concave</source>
        <translation>Угнута</translation>
    </message>
    <message>
        <source>Straight</source>
        <translation>Пряма</translation>
    </message>
    <message>
        <source>Monotone curvature</source>
        <translation>Монотонна кривина</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Усі файли</translation>
    </message>
    <message>
        <source>Clipboard</source>
        <translation>Буфер обміну</translation>
    </message>
    <message>
        <source>The reference was laid onto this profile&apos;s chord.</source>
        <translation>Зразок суміщено з хордою цього профілю.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Зберегти</translation>
    </message>
    <message>
        <source>Save the changes to this project?</source>
        <translation>Зберегти зміни в проєкті?</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Відновлення</translation>
    </message>
    <message>
        <source>Batten did not end properly. Recover the unsaved work?</source>
        <translation>Batten завершився аварійно. Відновити незбережену роботу?</translation>
    </message>
    <message>
        <source>PDF report</source>
        <translation>Звіт PDF</translation>
    </message>
    <message>
        <source>Export a view</source>
        <translation>Експорт вигляду</translation>
    </message>
    <message>
        <source>Pressure</source>
        <translation>Тиск</translation>
    </message>
    <message>
        <source>As opened</source>
        <translation>Як під час відкриття</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Зауваження</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>Переріз</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Історія</translation>
    </message>
    <message>
        <source>Fairing</source>
        <translation>Згладжування</translation>
    </message>
    <message>
        <source>Contour</source>
        <translation>Обвід</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Шари</translation>
    </message>
    <message>
        <source>Playback</source>
        <translation>Відтворення</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Інструменти</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Файл</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Редагування</translation>
    </message>
    <message>
        <source>F&amp;airing</source>
        <translation>&amp;Згладжування</translation>
    </message>
    <message>
        <source>&amp;Profile</source>
        <translation>&amp;Профіль</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Вигляд</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Довідка</translation>
    </message>
    <message>
        <source>About Batten</source>
        <translation>Про Batten</translation>
    </message>
    <message>
        <source>Batten fairs wing and tail profiles within a tolerance. It is free software under the GNU GPL, version 3. Its German, Russian and Ukrainian texts are machine-translated.</source>
        <translation>Batten згладжує профілі крила й оперення в межах допуску. Це вільна програма під GNU GPL версії 3. Німецький, російський та український тексти перекладено машинно.</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Недавні файли</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Приклади</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Зберегти як</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Вийти</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Скасувати</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Повторити</translation>
    </message>
    <message>
        <source>Paste a profile</source>
        <translation>Вставити профіль</translation>
    </message>
    <message>
        <source>Select all</source>
        <translation>Вибрати все</translation>
    </message>
    <message>
        <source>Delete points</source>
        <translation>Видалити точки</translation>
    </message>
    <message>
        <source>Corner</source>
        <translation>Злам</translation>
    </message>
    <message>
        <source>Accept as the baseline</source>
        <translation>Прийняти за вихідні</translation>
    </message>
    <message>
        <source>Return to the measured points</source>
        <translation>Повернути виміряні точки</translation>
    </message>
    <message>
        <source>Flip</source>
        <translation>Перевернути</translation>
    </message>
    <message>
        <source>Mirror into a symmetric section</source>
        <translation>Віддзеркалити в симетричний профіль</translation>
    </message>
    <message>
        <source>Stretches the view vertically; ×1 is true scale.</source>
        <translation>Розтягує вигляд по вертикалі; ×1 — справжній масштаб.</translation>
    </message>
    <message>
        <source>Stretch</source>
        <translation>Розтяг</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Вписати</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Наблизити</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Віддалити</translation>
    </message>
    <message>
        <source>Overlay a reference</source>
        <translation>Накласти зразок</translation>
    </message>
    <message>
        <source>Remove the reference</source>
        <translation>Прибрати зразок</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>Панелі</translation>
    </message>
    <message>
        <source>Reset the layout</source>
        <translation>Скинути розташування</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Кольори</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Світлі</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Темні</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Мова</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Налаштування</translation>
    </message>
    <message>
        <source>Points (one in %1)</source>
        <translation>Точки (одна з %1)</translation>
    </message>
    <message>
        <source>Vertical tail, measured</source>
        <translation>Кіль, виміряний</translation>
    </message>
    <message>
        <source>NACA 4412, rounded to 0.1 mm</source>
        <translation>NACA 4412, округлений до 0,1 мм</translation>
    </message>
    <message>
        <source>Spiral of %1 points</source>
        <translation>Спіраль із %1 точок</translation>
    </message>
    <message>
        <source>De Laval nozzle wall</source>
        <translation>Стінка сопла Лаваля</translation>
    </message>
    <message>
        <source>Export as</source>
        <translation>Експортувати як</translation>
    </message>
    <message>
        <source>An export is still being written.</source>
        <translation>Експорт ще записується.</translation>
    </message>
    <message>
        <source>Quit anyway?</source>
        <translation>Усе одно вийти?</translation>
    </message>
    <message>
        <source>such as %1</source>
        <translation>наприклад, %1</translation>
    </message>
    <message>
        <source>chord</source>
        <translation>хорда</translation>
    </message>
    <message>
        <source>%1 (%2% of chord)</source>
        <translation>%1 (%2% хорди)</translation>
    </message>
    <message>
        <source>See “%1” in the import preview.</source>
        <translation>Див. «%1» у вікні імпорту.</translation>
    </message>
    <message>
        <source>It cannot be read as %1.</source>
        <translation>Файл не читається як %1.</translation>
    </message>
    <message>
        <source>Its letters were read as %1.</source>
        <translation>Текст прочитано як %1.</translation>
    </message>
    <message>
        <source>The comma in “%1” may mark decimals or thousands.</source>
        <translation>Кома в «%1» може відділяти дробову частину або тисячі.</translation>
    </message>
    <message>
        <source>It is not clear which of the %1 columns of numbers are x and y.</source>
        <translation>Неясно, які з числових стовпців (%1) є x та y.</translation>
    </message>
    <message>
        <source>Mend those rows, or leave them out.</source>
        <translation>Виправте ці рядки або пропустіть їх.</translation>
    </message>
    <message>
        <source>Repeated points were merged: %1, the first at point %2.</source>
        <translation>Об’єднано повторних точок: %1, перша — точка %2.</translation>
    </message>
    <message>
        <source>Outline %1 of %2 was read.</source>
        <translation>Прочитано контур %1 з %2.</translation>
    </message>
    <message>
        <source>There are %1 outlines, and none stands out.</source>
        <translation>Контурів %1, і головний не ясний.</translation>
    </message>
</context>
</TS>
