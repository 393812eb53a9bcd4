import { StrictMode, useEffect, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { negotiateLocale } from 'verdict-dto/lite';
import { useValidation } from 'verdict-dto/react';
import { type Order, PlaceOrder } from '../dto.js';
import { locales } from '../locales.js';
import { AnswerPanel } from './answer-panel.js';
import { type Example, Examples } from './examples.js';
import { OrderForm } from './order-form.js';
import { type Answer, postOrder } from './post-order.js';
import { type Language, translations } from './words.js';

const preferred = negotiateLocale(navigator.languages.join(), Object.values(locales)).tag as Language;

function App() {
  const [language, setLanguage] = useState(preferred);
  const [answer, setAnswer] = useState<Answer>();
  const words = translations[language];
  const form = useValidation(PlaceOrder, {
    initialValues: { lines: [{ quantity: 1 }], delivery: 'standard' },
    locale: locales[language],
    stopAtFirstError: 'member',
  });
  useEffect(() => void (document.documentElement.lang = language), [language]);

  /** Sends the form's input rather than the instance, which the server would clean and convert a second time. */
  async function send() {
    const latest = await postOrder(form.input, language);
    setAnswer(latest);
    if (!latest) form.setProblem({ status: 503, detail: words.offline });
    else if (!latest.ok) form.setProblem(latest.data);
  }

  /** An example goes out even when the form finds errors, to show that the server finds the same. */
  async function sendExample({ order, isRepeat }: Example) {
    form.reset(order);
    await form.validate();
    if (isRepeat) await postOrder(form.input, language);
    await send();
  }

  return (
    <>
      <header>
        <h1>
          <img src="/icon.svg" alt="" /> verdict-dto
        </h1>
        <select
          aria-label={words.language}
          value={language}
          onChange={(event) => setLanguage(event.target.value as Language)}
        >
          {Object.entries(translations).map(([tag, { name }]) => (
            <option key={tag} value={tag} lang={tag}>
              {name}
            </option>
          ))}
        </select>
        <p>
          {words.intro}{' '}
          <a href="/dto.ts">
            <code>dto.ts</code>
          </a>{' '}
          · <a href="/docs">{words.docs}</a>
        </p>
      </header>
      <main>
        <OrderForm
          form={form}
          words={words}
          placed={answer?.ok ? (answer.data as Order) : undefined}
          onOrder={send}
          onClear={() => setAnswer(undefined)}
        />
        <aside>
          <Examples words={words} onPick={sendExample} />
          <AnswerPanel answer={answer} words={words} />
        </aside>
      </main>
    </>
  );
}

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
