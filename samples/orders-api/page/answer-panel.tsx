import type { Answer } from './post-order.js';
import type { Words } from './words.js';

/** A JSON string, and the colon that makes it a key. */
const STRING = /("(?:[^"\\]|\\.)*":?)/;

function Json({ data }: { data: unknown }) {
  return JSON.stringify(data, null, 2)
    .split(STRING)
    .map((piece, index) => (
      <span key={index} className={index % 2 ? (piece.endsWith(':') ? 'key' : 'string') : undefined}>
        {piece}
      </span>
    ));
}

export function AnswerPanel({ answer, words }: { answer: Answer | undefined; words: Words }) {
  return (
    <section className="answer" aria-labelledby="answer-title">
      <div className="bar">
        <h2 id="answer-title">{words.answer}</h2>
        <code>POST /orders</code>
      </div>
      {answer ? (
        <pre tabIndex={0}>
          <strong data-ok={answer.ok}>HTTP {answer.status}</strong>
          {answer.headers.map(([name, value]) => (
            <span key={name}>
              {'\n'}
              <span className="key">{name}:</span> {value}
            </span>
          ))}
          {'\n\n'}
          <Json data={answer.data} />
        </pre>
      ) : (
        <p>{words.noAnswer}</p>
      )}
    </section>
  );
}
