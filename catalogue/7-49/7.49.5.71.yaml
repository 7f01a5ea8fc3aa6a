format: 1
label: "7.49.5.71"
order: 7
weight: 49
max_entry: 5
representative: [[-5,-4,-2,-1,-1,-1,-1], [-3,2,-1,0,1,3,5], [-3,4,3,-3,-1,-1,-2], [-2,0,3,5,1,-3,1], [-1,0,1,3,-2,5,-3], [-1,2,-3,1,5,0,-3], [0,-3,4,-2,4,2,0]]
primitive: true
components: ["7.49.5.71"]
transpose: "7.49.5.44"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [5,-7,-3,2,-1,4,6], columns: [-6,-7,5,1,-4,3,-2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
