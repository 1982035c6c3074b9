import { describe, expect, it } from 'vitest';
import { readJobs } from './readJobs';

/** The rows in short: "Cut=7.5 Weld=!" has a bad second row, and "3 5" has no names. */
async function summary(source, choices) {
  const { rows, named, ambiguities } = await readJobs(source, choices);
  const jobs = rows.map(({ name, time }) => `${named ? `${name}=` : ''}${time ?? '!'}`);
  return [...jobs, ...ambiguities.map(({ choice }) => `?${choice}`)].join(' ');
}

function reads(kind, cases) {
  describe(kind, () => {
    it.each(cases)('reads %j as %s', async (source, expected) => {
      expect(await summary(source)).toBe(expected);
    });
  });
}

reads('bare values', [
  ['7', '7'],
  ['3 5', '3 5'],
  ['3 5 8', '3 5 8'],
  ['3,5,8', '3 5 8'],
  ['3,5,8,', '3 5 8'],
  ['3 ,5 ,8', '3 5 8'],
  ['3;5;8', '3 5 8'],
  ['3\t5\t8', '3 5 8'],
  ['3 + 5 + 8', '3 5 8'],
  ['3 3 2 2 2', '3 3 2 2 2'],
  ['100,200,300', '100 200 300'],
  ['7.5,12', '7.5 12'],
  ['7,5 12 3,25', '7.5 12 3.25'],
  ['7,5; 12; 3,25', '7.5 12 3.25'],
  ['[3 5 8]', '3 5 8'],
  ['{3, 5, 8}', '3 5 8'],
  ['p = [3, 5, 8]', '3 5 8'],
  ['p = (3,5,8)', '3 5 8'],
  ['Processing times: 3, 5 and 8.', '3 5 8'],
  ['times: 3 5', '3 5'],
  ['3, 5, 8,\n2, 4', '3 5 8 2 4'],
  ['3,5,8\n2,4', '3 5 8 2 4'],
  ['Week 12\n3 5 8', '3 5 8'],
  ['List of times\n3 5 8', '3 5 8'],
  ['3, 5 and 8 minutes', '3 5 8'],
  ['3\r\n5\r\n\r\n8\r\n', '3 5 8'],
  ['3\r5\r8', '3 5 8'],
  ['time\n3\n5', '3 5'],
  ['Time, min\n7,5\n12', '7.5 12'],
  ['- 3\n- 5', '3 5'],
  ['1. 30\n2. 50', '30 50'],
  ['1e2 .5 +3', '100 0.5 3'],
  ['3 x 8', '3 ! 8'],
  ['3, 5, abc, 8', '3 5 ! 8'],
  ['3,5,x,8', '3 5 ! 8'],
  ['3 -5 0', '3 ! !'],
  ['3\ntbd\n8', '3 ! 8'],
  ['3\n#DIV/0!\n8', '3 ! 8'],
  ['3\n5\nTotal 8', '3 5'],
  ['3\n2024-05-01\n1/2\n5-7\n5 kg\n4\n6', '3 ! ! ! ! 4 6'],
]);

reads('typed lines', [
  ['Cut 7.5', 'Cut=7.5'],
  ['Cut,7.5', 'Cut=7.5'],
  ['Cut: 7,5', 'Cut=7.5'],
  ['Cut 7.5\nWeld the frame 12', 'Cut=7.5 Weld the frame=12'],
  ['Cut 7,5\nWeld 12', 'Cut=7.5 Weld=12'],
  ['Cut: 7,5\nWeld: 1,5', 'Cut=7.5 Weld=1.5'],
  ['Cut - 7\nWeld – 12', 'Cut=7 Weld=12'],
  ['Cut=7\nWeld=12', 'Cut=7 Weld=12'],
  ['Cut:7\nWeld:12', 'Cut=7 Weld=12'],
  ['Cut (7 min)\nWeld (12 min)', 'Cut=7 Weld=12'],
  ['To do:\n• Cut 7\n• Weld 12', 'Cut=7 Weld=12'],
  ['1.\tCut 7\n2.\tWeld 12', 'Cut=7 Weld=12'],
  ['- [ ] Cut: 7\n- [x] Weld: 12', 'Cut=7 Weld=12'],
  ['Job 1: 5\nJob 2: 3', 'Job 1=5 Job 2=3'],
  ['Job 1 5\nJob 2 3', 'Job 1=5 Job 2=3'],
  ['J1:30\nJ2:45', 'J1=30 J2=45'],
  ['Job 1: 5', 'Job 1=5'],
  ['7 Cut\n12 Weld', 'Cut=7 Weld=12'],
  ['A=3, B=5 and C=8', 'A=3 B=5 C=8'],
  ['A 3 B 5 C 8', 'A=3 B=5 C=8'],
  ['Cut 7; Weld 12', 'Cut=7 Weld=12'],
  ['Job Time\n4 7\n2 12', '4=7 2=12'],
  ['k=1\nl=2\nm=3', 'k=1 l=2 m=3'],
  ['Job Time\nCut 7\nWeld 12', 'Cut=7 Weld=12'],
  ['Job Time Due\nCut 7 20\nWeld 12 25', 'Cut=7 Weld=12'],
  ['Job       Time  Who\nCut it    7     Ann\nWeld      12    Bo', 'Cut it=7 Weld=12'],
  ['Cut 7\nWeld\nPack 3', 'Cut=7 Weld=! Pack=3'],
  ['Cut 7\nWeld tbd\nPack -3', 'Cut=7 Weld=! Pack=!'],
  ['Cut tbd\nWeld 4\nPack 3', 'Cut=! Weld=4 Pack=3'],
  ['Cut 1 250\nWeld 980', 'Cut 1=! Weld=980'],
  ['Cut 7\nWeld 12\nTotal: 19', 'Cut=7 Weld=12'],
]);

reads('tables', [
  ['TIME,JOB\n7,Cut\n12,Weld', 'Cut=7 Weld=12'],
  ['Order,5\nLoad,7\nShip,2', 'Order=5 Load=7 Ship=2'],
  ['Job,Time\nMax,3\nB,4\nTotal,7\nMax,4', 'Max=3 B=4'],
  ['7,Cut\n12,Weld', 'Cut=7 Weld=12'],
  ['\tJob\tTime\n\tCut\t7,5\n\tWeld\t12', 'Cut=7.5 Weld=12'],
  ['job, time\nCut, 7\n"Weld, then file", 12', 'Cut=7 Weld, then file=12'],
  ['"job", "time"\n"Cut", "7"\n"Weld", "12"', 'Cut=7 Weld=12'],
  ['job,time\n1,5\n2,3', '1=5 2=3'],
  ['job,time\n3" pipe,5\n# later\nWeld,3', '3" pipe=5 Weld=3'],
  ['job,time\n"Big" cut,5\nWeld,3', '"Big" cut=5 Weld=3'],
  ['1\t5\n2\t3\n3\t8', '1=5 2=3 3=8'],
  ['101,Cut,7\n102,Weld,12', 'Cut=7 Weld=12'],
  ['Job 1,5\nJob 2,3\nJob 3,8', 'Job 1=5 Job 2=3 Job 3=8'],
  ['#,Job,Time\n1,Cut,7\n2,Weld,12', 'Cut=7 Weld=12'],
  ['# from Ann\njob,time\n// later\n#1,7', '#1=7'],
  ['Week,12\nJob,Time\nCut,7', 'Cut=7'],
  ['Job,Start time,Setup time,Processing time\nCut,8:00,1,7', 'Cut=7'],
  ['Job,Due day,Hours\nCut,3,7\nWeld,4,12', 'Cut=7 Weld=12'],
  ['Job,Time\n-,min\nCut,7\nWeld,1 h', 'Cut=7 Weld=60'],
  ['Job,Time\nCut,7\nJob,Time\nWeld,12', 'Cut=7 Weld=12'],
  ['Job,Time\nCut,7\nWeld,12\n,19', 'Cut=7 Weld=12'],
  ['Job,Time\nA,1\nB,2\nSubtotal,3\nC,4\nGrand total,7', 'A=1 B=2 C=4'],
  ['Job,Time\nTotal recall,7\nSum,2\nC,4', 'Total recall=7 Sum=2 C=4'],
  ['Job,Time\nCut,7\n\nExported on a Monday', 'Cut=7'],
  ['Job,Time\nTime study,tbd\nCut,7', 'Time study=! Cut=7'],
  ['Job,Time\nCut,7\nWork order,soon\nPack,3', 'Cut=7 Work order=! Pack=3'],
  ['Cut,7\nWork order,soon\nPack,3', 'Cut=7 Work order=! Pack=3'],
  ['Job,Time\nCut,7,5\nWeld,12', 'Cut=! Weld=12'],
  ['Cut,about 7\nWeld,12', 'Cut=! Weld=12'],
  ['Cut,\nWeld,12', 'Cut=! Weld=12'],
  ['Job,Time\n,7\nWeld,12', 'J1=7 Weld=12'],
  ['Job,Time\nCut,\nWeld,', 'Cut=! Weld=!'],
  ['| Job | Time |\n|:-|-:|\n| a\\|b | **7** |', 'a|b=7'],
]);

reads('sideways tables', [
  ['Job\tA\tB\tC\nTime\t3\t5\t8', 'A=3 B=5 C=8'],
  ['A,B,C\n3,5,8', 'A=3 B=5 C=8'],
  ['A B C\n3 5 8', 'A=3 B=5 C=8'],
  ['j 1 2 3\npj 3 5 8', '1=3 2=5 3=8'],
  ['1 2 3\n3 5 8', '1=3 2=5 3=8'],
  ['Table 1\nJob,A,B,Total\nDue,9,9,\nTime,3,5,8', 'A=3 B=5'],
  ['Job,A,B,C\nTime,3,,8', 'A=3 B=! C=8'],
]);

reads('numbers and units', [
  ['a;1.250,5\nb;2.000', 'a=1250.5 b=2000'],
  ["a;1 250\nb;1'300.5\nc;2\u202f000", 'a=1250 b=1300.5 c=2000'],
  ['a,1.250\nb,980', 'a=1.25 b=980'],
  ['1.234 2.345', '1.234 2.345'],
  ['9,250\n7,5', '9.25 7.5'],
  ['1,250,000\n980', '1250000 980'],
  ['a,1.5 h\nb,20 MIN\nc,0.07h', 'a=90 b=20 c=4.2'],
  ['a 1 h 30 min\nb 1h15\nc 2h 5m', 'a=90 b=75 c=125'],
  ['1 h, 30 min', '60 30'],
  ['30s 2min', '30 120'],
  ['a,0:01:30\nb,1:00:00', 'a=90 b=3600'],
  ['job,time (mm:ss)\na,1:30', 'a=90'],
  ['job,hours\na,2\nb,0:45', 'a=120 b=45'],
  ['job,time,unit\na,2,h\nb,45,min', 'a=120 b=45'],
  ['a,1:30\nb,2\nc,0:45', 'a=90 b=! c=45'],
  ['a,30\nb,45\nc,2 h', 'a=30 b=45 c=!'],
  ['a,30\nb,2 h', 'a=30 b=!'],
  ['a,1\nb,1:75\nc,1e99\nd,0.0000001', 'a=1 b=! c=! d=!'],
]);

reads('JSON', [
  ['[1,250]', '1 250'],
  ['[null, 3, 5]', '! 3 5'],
  ['[3, "5", null, true]', '3 5 ! !'],
  ['{"2": 5, "1": 3, "1": 4}', '2=5 1=3 1=4'],
  ['[{"id": 9, "Name": "Cut", "processingTime": 7}, {"name": "Weld"}]', 'Cut=7 Weld=!'],
  ['[["Cut", 7], ["Weld", 12]]', 'Cut=7 Weld=12'],
  ['[{"Cut": 7}, {"Weld": 12}]', 'Cut=7 Weld=12'],
  ['{"Cut": {"time": 7}, "Weld": {"time": 12}}', 'Cut=7 Weld=12'],
  ['{"names": ["Cut", "Weld"], "times": [7, 12]}', 'Cut=7 Weld=12'],
  ['{"jobs": [{"name": "Total", "time": 1.234}], "results": []}', 'Total=1.234'],
  ['{"name": "Cut", "time": 7}\n{"name": "Weld", "time": 12}', 'Cut=7 Weld=12'],
  ["```json\n{'Cut': 7, // first\n Weld: 12,}\n```", 'Cut=7 Weld=12'],
]);

describe('a source that can be read in two ways', () => {
  it.each([
    ['a\t1,250\nb\t980', 'decimalMark', { '.': 'a=1250 b=980', ',': 'a=1.25 b=980' }],
    ['a;1.250\nb;2', 'decimalMark', { '.': 'a=1.25 b=2', ',': 'a=1250 b=2' }],
    ['3,5', 'decimalMark', { '.': '3 5', ',': '3.5' }],
    ['3,5, 8', 'decimalMark', { '.': '3 5 8', ',': '3.5 8' }],
    ['1,5\n2,3', 'decimalMark', { '.': '1=5 2=3', ',': '1.5 2.3' }],
    ['Bay 7,5\nBay 3,2', 'decimalMark', { '.': 'Bay 7=5 Bay 3=2', ',': 'Bay=7.5 Bay=3.2' }],
    ['Job,Setup time,Wait time\nCut,1,7', 'timeColumn', { 2: 'Cut=1', 'wait time': 'Cut=7' }],
    ['Cut,7,20\nWeld,12,25', 'timeColumn', { 2: 'Cut=7 Weld=12', 3: 'Cut=20 Weld=25' }],
    ['Load,7,1\nShip,2,3', 'timeColumn', { 2: 'Load=7 Ship=2' }],
    ['Job,Due\nCut,20', 'timeColumn', { Due: 'Cut=20' }],
    ['2\n3\n5\n7\n9', 'layout', { list: '2 3 5 7 9', 'm-n-times': '5 7 9' }],
    ['2\n5\n9 7 7 4', 'layout', { list: '2 5 9 7 7 4' }],
    ['3 5 8\n2 4 6', 'layout', { list: '3 5 8 2 4 6' }],
    ['1 250\n980', 'layout', { list: '1 250 980', table: '1250 980' }],
  ])('%j asks for the %s, and follows the answer', async (source, choice, outcomes) => {
    const { ambiguities } = await readJobs(source);
    expect(ambiguities).toEqual([{ choice, message: expect.stringMatching(/^Line \d+: .*“/) }]);
    for (const [answer, expected] of Object.entries(outcomes)) {
      expect(await summary(source, { [choice]: answer })).toBe(expected);
    }
  });
});
