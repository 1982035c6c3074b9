import { useHref, useLocation } from '../../state/location';
import { LESSONS } from './catalogue';
import { Exercises } from './exercises/Exercises';
import { LessonIndex } from './LessonIndex';
import { LessonPage } from './LessonPage';
import './lessons.css';

export default function Lessons() {
  const slug = useLocation(({ path }) => path.slice('/lessons/'.length));
  const href = useHref();
  if (slug === '') return <LessonIndex />;
  if (slug === 'exercises') return <Exercises />;

  const at = LESSONS.findIndex((lesson) => lesson.slug === slug);
  if (at >= 0) {
    const next = `/lessons/${LESSONS[at + 1]?.slug ?? 'exercises'}`;
    return <LessonPage key={slug} lesson={LESSONS[at]} next={next} />;
  }
  return (
    <div className="py-16 text-center">
      <h1 className="text-lg font-semibold wrap-anywhere">There is no lesson named “{slug}”</h1>
      <a href={href('/lessons')} className="text-accent underline">
        See all lessons
      </a>
    </div>
  );
}
