import { Fragment, type ReactElement } from "react";
import { instruction } from "../docs/walk-throughs/actions";
import { WALK_THROUGHS } from "../docs/walk-throughs/index";
import type { Paragraph } from "../docs/walk-throughs/paragraph";
import { BY_HAND, picturePath, type Step, type WalkThrough } from "../docs/walk-throughs/walk-through";
import { html, Page, Table } from "./help-layout";

/** Each mark that a paragraph may hold, and then the plain text up to the next. */
const PIECES = /\*\*(.+?)\*\*|`(.+?)`|\[([^\]]+)\]\((.+?)\)|.[^*`[]*/g;

function Marked({ text }: { text: Paragraph }): ReactElement[] {
  return [...text.matchAll(PIECES)].map(([plain, bold, code, link, address], key) => {
    if (bold) return <strong key={key}>{bold}</strong>;
    if (code) return <code key={key}>{code}</code>;
    if (!address) return <Fragment key={key}>{plain}</Fragment>;
    return (
      <a key={key} href={address.replace(/\.md$/, ".html")} download={address.endsWith(".csv")}>
        {link}
      </a>
    );
  });
}

function Paragraphs({ texts = [] }: { texts?: readonly Paragraph[] }): ReactElement[] {
  return texts.map((text) => (
    <p key={text}>
      <Marked text={text} />
    </p>
  ));
}

function Section({ step, number }: { step: Step; number: number }): ReactElement {
  return (
    <>
      <h2>{`${number}. ${step.title}`}</h2>
      <ul>
        {step.actions.map(instruction).map(({ text, toCopy }, key) => (
          <li key={key}>
            <Marked text={text} />
            {toCopy && <pre>{toCopy}</pre>}
          </li>
        ))}
      </ul>
      <Paragraphs texts={step.result} />
      <img src={picturePath(step)} alt={step.picture.shows} />
      <Paragraphs texts={step.notes} />
    </>
  );
}

function WalkThroughPage({ title, introduction, steps, byHand }: WalkThrough): ReactElement {
  return (
    <Page title={title}>
      <Paragraphs texts={introduction} />
      {steps.map((step, index) => (
        <Section key={step.title} step={step} number={index + 1} />
      ))}
      <h2>{BY_HAND.title}</h2>
      <Table label={BY_HAND.title} header={BY_HAND.header} rows={byHand.map((row) => [...row])} />
    </Page>
  );
}

export function WalkThroughList(): ReactElement {
  return (
    <ul>
      {WALK_THROUGHS.map(({ name, title, summary }) => (
        <li key={name}>
          <a href={`${name}.html`}>{title}</a>. {summary}
        </li>
      ))}
    </ul>
  );
}

/** The pages' text by their paths in the site. */
export function walkThroughPages(): Record<string, string> {
  return Object.fromEntries(
    WALK_THROUGHS.map((each) => [`help/${each.name}.html`, html(<WalkThroughPage {...each} />)]),
  );
}
