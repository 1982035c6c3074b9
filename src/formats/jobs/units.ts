export const UNITS = {
  milliseconds: { ms: 1, spelling: /^(ms|msecs?|milliseconds?)$/ },
  seconds: { ms: 1e3, spelling: /^(s|se[ck]s?|seconde?s?|sekunden?|segundos?|秒)$/ },
  minutes: { ms: 6e4, spelling: /^(m|mn|mins?|minut(es?|en|os?|i)|分钟?|мин)$/ },
  hours: { ms: 36e5, spelling: /^(h|hrs?|hours?|std|stunden?|heures?|horas?|小时|ч)$/ },
  days: { ms: 864e5, spelling: /^(d|days?|tage?|jours?|d[ií]as?|天)$/ },
  weeks: { ms: 6048e5, spelling: /^(wks?|weeks?|wochen?)$/ },
};

export type Unit = keyof typeof UNITS;

const UNIT_NAMES = Object.keys(UNITS) as Unit[];

export function unitNamed(word: string): Unit | undefined {
  const spelled = word.toLowerCase().replace(/^[([]|[.)\]]$/g, '');
  return UNIT_NAMES.find((unit) => UNITS[unit].spelling.test(spelled));
}

export function smallestUnit(units: Set<Unit>): Unit | undefined {
  return UNIT_NAMES.find((unit) => units.has(unit));
}
