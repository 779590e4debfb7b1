import { definePlugin, type StarlightExpressiveCodeOptions } from '@astrojs/starlight/expressive-code';
import { h } from '@astrojs/starlight/expressive-code/hast';

const LANGUAGES: Record<string, string> = {
  js: 'javascript',
  javascript: 'javascript',
  ts: 'typescript',
  typescript: 'typescript',
};

const NEEDS_NODE = /from 'node:|\bBuffer\./;

/**
 * Puts a bar under each script, which `src/code-examples` brings to life. `norun` leaves it out, and
 * `exercise="NAME"` has the script's `decode` checked against the vectors of that exercise.
 */
const exampleBars = definePlugin({
  name: 'example-bars',
  hooks: {
    postprocessRenderedBlockGroup({ renderedGroupContents: [first], renderData: { groupAst } }) {
      const language = first && LANGUAGES[first.codeBlock.language];
      if (!language || first.codeBlock.metaOptions.getBoolean('norun')) return;
      const { code, metaOptions } = first.codeBlock;
      const bar = { class: 'run-bar example-bar', dataPagefindIgnore: '' };
      groupAst.children.push(
        NEEDS_NODE.test(code)
          ? h('div', bar, h('span', 'This example needs Node, so it cannot run here.'))
          : h('div', { ...bar, dataLanguage: language, dataExercise: metaOptions.getString('exercise') }, [
              h('button.run-button', { type: 'button', value: 'run' }, 'Run'),
              h('button', { type: 'button', value: 'edit' }, 'Edit code'),
            ]),
      );
    },
  },
});

/** How code blocks are drawn. */
export const codeBlocks: StarlightExpressiveCodeOptions = {
  plugins: [exampleBars],
  themes: ['github-dark-default', 'github-light-default'],
  useStarlightUiThemeColors: true,
  // A terminal's output often has columns, which wrapping would break.
  defaultProps: { frame: 'code', wrap: true, overridesByLang: { console: { wrap: false } } },
  styleOverrides: {
    borderRadius: '0.625rem',
    codeFontSize: 'clamp(0.78rem, 3vw, 0.875rem)',
    borderColor: 'var(--border)',
    frames: { frameBoxShadowCssValue: 'none' },
  },
};
