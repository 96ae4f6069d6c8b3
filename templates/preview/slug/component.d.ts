declare const Component: React.ElementType
export default Component
