// The languages of the server and the page: the shipped texts, plus this application's labels and codes.
import { defineLocale } from 'verdict-dto/lite';
import de from 'verdict-dto/locales/de';
import en from 'verdict-dto/locales/en';
import nl from 'verdict-dto/locales/nl';

export const refusals = {
  articleNotFound: 'We do not sell this article.',
  blocked: 'This account cannot order.',
  orderNotFound: 'This order does not exist.',
  stale: 'The order has changed since you read it.',
  taken: 'An order with this reference exists already.',
};

export const locales = {
  en: defineLocale(en, { messages: refusals }),
  nl: defineLocale(nl, {
    labels: {
      reference: 'Referentie',
      email: 'E-mail',
      lines: 'Bestelling',
      sku: 'Artikel',
      quantity: 'Aantal',
      delivery: 'Bezorging',
      note: 'Opmerking',
    },
    messages: {
      unusualQuantity: 'Meestal bestelt men {min} tot {max} stuks van een artikel.',
      expressCutOff: 'Een spoedbestelling na 15.00 uur vertrekt de volgende ochtend.',
      articleNotFound: 'Dit artikel verkopen we niet.',
      blocked: 'Dit account kan niet bestellen.',
      orderNotFound: 'Deze bestelling bestaat niet.',
      stale: 'De bestelling is intussen gewijzigd.',
      taken: 'Er is al een bestelling met deze referentie.',
    },
  }),
  de: defineLocale(de, {
    labels: {
      reference: 'Referenz',
      email: 'E-Mail',
      lines: 'Bestellung',
      sku: 'Artikel',
      quantity: 'Menge',
      delivery: 'Versand',
      note: 'Anmerkung',
    },
    messages: {
      unusualQuantity: 'Üblich sind {min} bis {max} Stück pro Artikel.',
      expressCutOff: 'Expressbestellungen nach 15 Uhr gehen am nächsten Morgen raus.',
      articleNotFound: 'Diesen Artikel führen wir nicht.',
      blocked: 'Dieses Konto kann nicht bestellen.',
      orderNotFound: 'Diese Bestellung gibt es nicht.',
      stale: 'Die Bestellung wurde inzwischen geändert.',
      taken: 'Eine Bestellung mit dieser Referenz gibt es schon.',
    },
  }),
};
