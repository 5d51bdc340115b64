// A parent with a child: the kettle's messages are wrapped on the way up and unwrapped here.
import { REQUEST_TIMEOUT } from '@tea-core/ui';
import { Cmd, Dom, Http, Navigation, RemoteData, Sub, Task, type Url } from 'tea-core';
import * as Kettle from './kettle.ts';
import { listingPath, listingSchema } from './listing.ts';
import { FILE_FIELD, type Flags, fromKettle, HEADING, type Model, type Msg } from './model.ts';
import { type Place, type Route, toHref, toRoute } from './route.ts';

export function init(flags: Flags): [Model, Cmd<Msg>] {
  const [kettle, kettleCmd] = Kettle.init();
  const route = routeOf(Navigation.parse(flags.href), flags);
  const [model, cmd] = loadListing({
    flags,
    route,
    listing: RemoteData.notAsked,
    showsSource: true,
    kettle,
  });
  return [model, Cmd.batch([cmd, Cmd.map(kettleCmd, fromKettle)])];
}

export function update(msg: Msg, model: Model): [Model, Cmd<Msg>] {
  const { route } = model;
  switch (msg.type) {
    case 'ChangedUrl':
      return arrive(routeOf(msg.url, model.flags), model);
    case 'ClickedLink': {
      // Back leaves an app in one step, however many of its files were read.
      const staysOnPage = pageOf(toRoute(msg.url).place) === pageOf(route.place);
      return [model, (staysOnPage ? Navigation.replace : Navigation.push)(msg.url.href)];
    }
    case 'ChoseFile': {
      if (route.place.type !== 'Exhibit') return [model, Cmd.none];
      const place = { ...route.place, file: msg.file };
      return [model, Navigation.replace(toHref({ ...route, place }))];
    }
    case 'SwitchedSample':
      return [model, Navigation.replace(toHref({ ...route, sample: msg.on }))];
    case 'SwitchedSource':
      return [{ ...model, showsSource: msg.on }, Cmd.none];
    case 'AskedAgain': {
      const [loading, cmd] = loadListing(model);
      return [loading, Cmd.batch([cmd, Task.ignore(Dom.focus(FILE_FIELD))])];
    }
    case 'GotListing':
      return [{ ...model, listing: RemoteData.fromResult(msg.result) }, Cmd.none];
    case 'KettleSaid': {
      const [kettle, cmd] = Kettle.update(msg.msg, model.kettle);
      return [{ ...model, kettle }, Cmd.map(cmd, fromKettle)];
    }
  }
}

export const subscriptions = ({ flags, route, kettle }: Model): Sub<Msg> =>
  Sub.batch([
    Navigation.changes((url) => ({ type: 'ChangedUrl', url })),
    Navigation.links(Navigation.parse(flags.href).path, (url) => ({ type: 'ClickedLink', url })),
    route.place.type === 'Front' ? Sub.map(Kettle.subscriptions(kettle), fromKettle) : Sub.none,
  ]);

function routeOf(url: Url, { hasSampleApi }: Flags): Route {
  const { place, sample } = toRoute(url);
  return { place, sample: sample && hasSampleApi };
}

const pageOf = (place: Place): string =>
  place.type === 'Exhibit' ? place.exhibit.name : place.type;

const fileOf = (place: Place): string | null => (place.type === 'Exhibit' ? place.file : null);

function arrive(route: Route, model: Model): [Model, Cmd<Msg>] {
  const [from, to] = [model.route.place, route.place];
  const isNewPage = pageOf(from) !== pageOf(to);
  if (!isNewPage && fileOf(from) === fileOf(to)) return [{ ...model, route }, Cmd.none];

  const [loading, load] = loadListing({ ...model, route });
  const toTop = Dom.focus(HEADING).andThen(() => Dom.scrollPageTo({ top: 0 }));
  return [loading, isNewPage ? Cmd.batch([load, Task.ignore(toTop)]) : load];
}

function loadListing(model: Model): [Model, Cmd<Msg>] {
  const { place } = model.route;
  const { files } = model.flags.contents;
  if (place.type !== 'Exhibit' || !files[place.exhibit.name]?.includes(place.file)) {
    return [{ ...model, listing: RemoteData.notAsked }, Cmd.cancel('listing')];
  }
  const url = listingPath(place.exhibit.name, place.file);
  const request = Http.get({ url, schema: listingSchema, timeout: REQUEST_TIMEOUT });
  return [
    { ...model, listing: RemoteData.loading },
    Cmd.latest(
      'listing',
      Task.attempt(request, (result) => ({ type: 'GotListing', result })),
    ),
  ];
}
