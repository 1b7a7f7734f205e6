'use strict';

// Text from the network reaches the page only through textContent, so it can never become markup.
const tip = document.getElementById('tip');
const count = (number) => number.toLocaleString('en');

function setUpTable(section) {
    const body = section.querySelector('tbody');
    const input = section.querySelector('input');
    const more = section.querySelector('.more');
    const headers = [...section.querySelectorAll('th')];
    const rows = [...body.rows];
    const texts = new Map();
    const collator = new Intl.Collator('en', { numeric: true });
    let limit = rows.filter((row) => !row.hidden).length;

    function textOf(row) {
        if (!texts.has(row)) {
            texts.set(row, [...row.cells].map((cell) => cell.textContent).join('\n').toLowerCase());
        }
        return texts.get(row);
    }

    // Only the rows in view stay in the page, which keeps a long table quick.
    function show() {
        const wanted = input.value.trim().toLowerCase();
        const matches = wanted ? rows.filter((row) => textOf(row).includes(wanted)) : rows;
        const shown = matches.slice(0, limit);
        body.replaceChildren();
        for (const row of shown) {
            row.hidden = false;
            body.append(row);
        }
        more.hidden = shown.length === matches.length;
        section.querySelector('output').textContent =
            (wanted ? `${count(matches.length)} of ` : '') + count(rows.length) +
            (more.hidden ? '' : `, showing the first ${count(shown.length)}`);
    }

    function sortBy(header) {
        const isNumeric = header.classList.contains('number');
        const order = header.getAttribute('aria-sort');
        const sign = (order ? order === 'ascending' : isNumeric) ? -1 : 1;
        const keys = new Map(rows.map((row) => {
            const cell = row.cells[header.cellIndex];
            return [row, cell.dataset.value ?? cell.textContent];
        }));
        const compare = isNumeric ? (a, b) => a - b : collator.compare;
        rows.sort((first, second) => {
            const [a, b] = [keys.get(first), keys.get(second)];
            return (a === '') - (b === '') || sign * compare(a, b);
        });
        headers.forEach((other) => other.removeAttribute('aria-sort'));
        header.setAttribute('aria-sort', sign > 0 ? 'ascending' : 'descending');
        show();
    }

    headers.forEach((header) => header.addEventListener('click', () => sortBy(header)));
    input.addEventListener('input', show);
    more.addEventListener('click', () => {
        limit *= 5;
        show();
    });
    show();
}

function showTip(node, text) {
    tip.textContent = text;
    tip.hidden = false;
    const box = node.getBoundingClientRect();
    const page = document.documentElement;
    const left = Math.min(box.right + 10, page.clientWidth - tip.offsetWidth - 8);
    const fitsBelow = box.bottom + 8 + tip.offsetHeight < page.clientHeight;
    tip.style.left = `${Math.max(8, left)}px`;
    tip.style.top = `${Math.max(8, fitsBelow ? box.bottom + 8 : box.top - 8 - tip.offsetHeight)}px`;
}

function findInTable(text) {
    const section = document.getElementById('nodes');
    const input = section.querySelector('input');
    input.value = text;
    input.dispatchEvent(new Event('input'));
    section.scrollIntoView({ behavior: 'smooth', block: 'nearest' });
}

function setUpPicture(picture) {
    const nodes = [...picture.querySelectorAll('.node')];
    const links = [...picture.querySelectorAll('.link')];
    const endsOf = (link) => link.dataset.ends.split(' ').map((number) => nodes[number]);

    function clear() {
        tip.hidden = true;
        picture.classList.remove('focused');
        picture.querySelectorAll('.lit').forEach((element) => element.classList.remove('lit'));
    }

    for (const node of nodes) {
        // The title is the tooltip where scripts are off. Here it would show on top of ours.
        const title = node.querySelector('title');
        title.remove();
        node.setAttribute('aria-label', title.textContent);
        node.setAttribute('tabindex', '0');

        const explain = () => {
            clear();
            const touching = links.filter((link) => endsOf(link).includes(node));
            [node, ...touching, ...touching.flatMap(endsOf)].forEach((element) => element.classList.add('lit'));
            picture.classList.add('focused');
            showTip(node, title.textContent);
        };
        ['mouseenter', 'focus'].forEach((event) => node.addEventListener(event, explain));
        ['mouseleave', 'blur'].forEach((event) => node.addEventListener(event, clear));
        if (node.dataset.filter) {
            node.addEventListener('click', () => findInTable(node.dataset.filter));
        }
    }
}

document.querySelectorAll('.list').forEach(setUpTable);
document.querySelectorAll('.picture').forEach(setUpPicture);
