// The root layout around nothing. Under `next dev`, the docs' pages take the app's fonts from here.
export default function Page() {
  return <div data-vitrine-layout="" />
}
