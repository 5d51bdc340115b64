import { icon, panel, readout } from '@tea-core/ui';
import { type Child, div, type Html, h2, img, li, p, span, ul } from 'tea-core/html';
import { nameOf, type User } from '../account.ts';
import { formatDate, formatNumber, type Region } from '../format.ts';
import { bubble, building, calendar, chain, envelope, person, pin } from '../icons.ts';
import { outsideLink } from './link.ts';
import type { Msg } from './model.ts';
import { webAddress } from './web-address.ts';

export const profileCard = (user: User, avatarIsBroken: boolean, region: Region): Html<Msg> =>
  panel({ class: 'profile' }, [
    div({ class: 'profile-head' }, [
      avatar(user, avatarIsBroken),
      div({}, [
        h2({ dir: 'auto' }, [nameOf(user)]),
        p({ class: 'row' }, [
          outsideLink(`@${user.login}`, user.html_url),
          user.type && user.type !== 'User' && span({ class: 'badge' }, [user.type]),
        ]),
      ]),
      user.bio && p({ class: 'bio', dir: 'auto' }, [user.bio]),
      div({ class: 'figures' }, [
        figure('Followers', user.followers, region),
        figure('Following', user.following, region),
      ]),
    ]),
    facts(user, region),
  ]);

const figure = (name: string, count: number | null, region: Region): Child<never> =>
  count !== null && readout(name, formatNumber(count, region), { size: 'small' });

function avatar(user: User, isBroken: boolean): Html<Msg> {
  const src = !isBroken && user.avatar_url && webAddress(user.avatar_url);
  // The key makes a new element for a new address: the old one would show its picture meanwhile.
  return div({ class: 'avatar' }, [
    src ? img({ key: src, src, alt: '', onError: { type: 'AvatarFailed' } }) : icon(person),
  ]);
}

function facts(user: User, region: Region): Html<never> {
  const { company, location, blog, email, twitter_username: handle } = user;
  return ul({ class: 'facts' }, [
    company && fact(building, 'Company', company),
    location && fact(pin, 'Location', location),
    blog && fact(chain, 'Website', outsideLink(blog, blog)),
    email && fact(envelope, 'Email', email),
    handle &&
      fact(bubble, 'On X', outsideLink(`@${handle}`, `x.com/${encodeURIComponent(handle)}`)),
    user.created_at && li({}, [icon(calendar), `Joined ${formatDate(user.created_at, region)}`]),
  ]);
}

const fact = (path: string, name: string, value: Child<never>): Html<never> =>
  li({}, [icon(path), span({ class: 'visually-hidden' }, [`${name}: `]), span({}, [value])]);
